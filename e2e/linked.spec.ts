import {
  expectNothingRunning,
  holdAnimations,
  landingUrl,
  openLanding,
  playOn,
  seek,
} from "./support/landing";
import { frames, holdScripts, layoutShift } from "./support/page-checks";
import { expect, test } from "./support/test";

const LINEAR = { duration: 1000, easing: "linear" };
const ONE = { loop: true, physics: LINEAR };
const FOUR = { loop: true, perView: 4, perMove: 1 };

const startOf = async (slider, label) =>
  Math.round((await slider.view()).cells.find((cell) => cell.label === label).start);
const heightOf = async (slider) => Math.round((await slider.viewport.boundingBox()).height);

for (const dir of ["ltr", "rtl"]) {
  test(`linked sliders move as one, both ways and across the seam, ${dir}`, async ({ page }) => {
    const sign = dir === "rtl" ? -1 : 1;
    const sliders = [ONE, FOUR].map((props) => ({ props, link: "both" }));
    const [large, small] = await openLanding(page, { dir, sliders });

    const pointer = await large.drag({ by: 200 * sign, hold: true });
    expect(await startOf(small, "1 of 6")).toBe(50);
    await small.expectNoGaps();
    await pointer.release();
    await large.call("goTo", 0, { instant: true });
    await small.expectAtStart("1 of 6");

    await holdAnimations(page);
    await large.previous.click();
    await seek(page, 500);
    expect(await startOf(small, "1 of 6")).toBe(100);
    await playOn(page);
    await small.expectAtStart("6 of 6");

    await small.drag({ by: -380 * sign });
    await large.expectAtStart("2 of 6");
    await expectNothingRunning(page);
    const changes = (await large.events("change")).map(
      (one) => `${one.slider} ${one.index} ${one.source}`,
    );
    expect(changes).toEqual(["0 5 control", "1 5 link", "1 1 drag", "0 1 link"]);
    await expect(page.locator("[data-part=root] [aria-live]")).toHaveText(["", "Slide 2 of 6"]);
    await expect(page.locator("[data-dragging]")).toHaveCount(0);
  });
}

test("a one-way link brings a follower back, whatever its pages and length", async ({ page }) => {
  const sliders = [
    { props: { defaultIndex: 2, physics: { duration: 100 } }, link: "lead" },
    { props: { perView: 2 }, link: "follow", count: 5 },
  ];
  const [leader, follower] = await openLanding(page, { sliders });
  await follower.expectAtStart("3 of 5");

  await follower.previous.click();
  await follower.expectAtStart("1 of 5");
  await leader.expectCurrent("3 of 6");

  await leader.dots.nth(5).click();
  await follower.expectAligned("5 of 5", 1);

  await page.emulateMedia({ reducedMotion: "reduce" });
  await leader.dots.nth(0).click();
  await follower.expectAtStart("1 of 5");
  await leader.drag({ by: -100 });
  await follower.expectAtStart("1 of 5");
  await expect(page.locator("[data-dragging]")).toHaveCount(0);
});

test("a follower keeps up with a marquee, and rests when its leader is gone", async ({ page }) => {
  const follow = { props: FOUR, link: "follow" };
  const [, follower] = await openLanding(page, {
    sliders: [{ props: ONE, link: "lead", marquee: { speed: 1500 } }, follow],
  });
  await expect(follower.current).not.toHaveAttribute("aria-label", "1 of 6");
  await follower.expectNoGaps();
  await follower.update({ sliders: [{ props: ONE }, follow] });
  await expectNothingRunning(page);
  await follower.expectAtStart(await follower.current.getAttribute("aria-label"));
});

test("auto height is right at first paint, and follows a drag and a flight", async ({
  page,
  slider,
}) => {
  const release = await holdScripts(page);
  const props = { ...ONE, defaultIndex: 1 };
  await page.goto(landingUrl({ sliders: [{ props, heights: [400, 100, 300] }] }), {
    waitUntil: "commit",
  });
  await expect.poll(() => heightOf(slider)).toBe(100);
  await expectNothingRunning(page);
  release();
  await slider.ready();
  expect([await heightOf(slider), await layoutShift(page)]).toEqual([100, 0]);

  const pointer = await slider.drag({ by: -200, hold: true });
  expect(await heightOf(slider)).toBe(150);
  await pointer.release();
  await slider.call("goTo", 2, { instant: true });

  await holdAnimations(page);
  await slider.next.click();
  await seek(page, 500);
  expect(await heightOf(slider)).toBe(350);
  await playOn(page);
  await slider.expectAtStart("1 of 3");
  expect(await heightOf(slider)).toBe(400);
});

test("auto height grows smoothly for a late image", async ({ page }) => {
  const route = new Promise((resolve) => page.route("**/late.svg", resolve));
  const sliders = [{ heights: ["auto", 100], late: ["/late.svg"] }];
  const [slider] = await openLanding(page, { sliders });
  await slider.cells.first().evaluate((cell) => (cell.style.paddingTop = "20px"));
  await expect.poll(() => heightOf(slider)).toBe(20);
  await expectNothingRunning(page);

  await holdAnimations(page);
  const body = '<svg xmlns="http://www.w3.org/2000/svg" width="300" height="300"/>';
  await (await route).fulfill({ contentType: "image/svg+xml", body });
  await expect(slider.cells.first()).toHaveCSS("height", "320px");
  await frames(page);
  await seek(page, 100);
  const between = await heightOf(slider);
  expect(between > 20 && between < 320).toBe(true);
  await playOn(page);
  expect(await heightOf(slider)).toBe(320);
});
