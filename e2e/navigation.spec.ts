import { expect, test } from "./lab/test";
import { layoutShift, openHydrated } from "./support/page-checks";
import { RailModel } from "./support/rail";

const middleOf = async (locator) => {
  const { x, width } = await locator.boundingBox();
  return x + width / 2;
};

for (const [name, config] of [
  ["a slider", { dir: "ltr" }],
  ["a right-to-left rail", { dir: "rtl", rail: true }],
]) {
  const sign = config.dir === "ltr" ? 1 : -1;

  test(`tabs steer ${name}, and their indicator follows a drag`, async ({ page }) => {
    const slider = new RailModel(page);
    const props = { perView: 1, draggable: true };
    await slider.fixture({ rail: false, ...config, count: 4, tabs: {}, props });
    const tabs = page.getByRole("tab");
    const indicator = slider.part("tab-indicator");
    const expectUnder = async (at) =>
      expect.poll(() => middleOf(indicator)).toBeCloseTo(await middleOf(tabs.nth(at)), -0.5);

    await tabs.nth(1).click();
    await expectUnder(1);
    await slider.settled();
    const panel = page.getByRole("tabpanel", { name: "Tab 1 and more" });
    await expect(panel).toHaveText("Item 1");
    await expect(tabs.nth(1)).toHaveAttribute("aria-controls", await panel.getAttribute("id"));

    const pointer = await slider.drag({ by: -360 * sign, hold: true });
    const [from, to] = [await middleOf(tabs.nth(1)), await middleOf(tabs.nth(2))];
    await expect.poll(() => middleOf(indicator)).toBeCloseTo(from + 0.4 * (to - from), -0.5);
    await pointer.release();

    await tabs.nth(1).press("End");
    await expect(tabs.nth(3)).toBeFocused();
    await page.keyboard.press(sign > 0 ? "ArrowRight" : "ArrowLeft");
    await expect(page.getByRole("tab", { selected: true })).toHaveText("Tab 0");
    await expect(tabs.first()).toBeFocused();
    await expectUnder(0);
  });

  test(`the scrollbar of ${name} follows, drags, and takes clicks and keys`, async ({ page }) => {
    const slider = new RailModel(page);
    await slider.fixture({
      rail: false,
      ...config,
      count: 6,
      scrollbar: {},
      props: { perView: 1 },
    });
    const bar = page.getByRole("scrollbar");
    const thumb = slider.part("scrollbar-thumb");
    const middle = await slider.centre(bar);
    const expectThumbAt = (item) =>
      expect.poll(() => middleOf(thumb)).toBeCloseTo(middle.x + sign * (item - 2.5) * 150, 0);
    expect((await thumb.boundingBox()).width).toBeCloseTo(150, 0);

    const from = await slider.centre(thumb);
    const pointer = await slider.drag({ from, by: 270 * sign, hold: true });
    await expectThumbAt(1.8);
    await pointer.release();
    await slider.expectAtStart("3 of 6");
    await expectThumbAt(2);

    await page.mouse.click(middle.x + 230 * sign, middle.y);
    await slider.expectAtStart("5 of 6");
    await bar.press("End");
    await expectThumbAt(5);
    await expect(bar).toHaveAttribute("aria-valuenow", "100");
  });
}

test("rows count items, and keep the current one through changes", async ({ slider }) => {
  const props = { perView: 3, loop: true, defaultIndex: 7 };
  await slider.fixture({ count: 17, track: { rows: 2 }, props });
  const counter = slider.part("counter");
  await expect(counter).toHaveText("8 / 17");
  await expect(slider.dots).toHaveCount(3);
  await expect(slider.root.getByRole("group", { name: "8 of 17" })).toHaveText("Item 7");
  expect(await slider.visibleTexts()).toEqual(["Item 6Item 7", "Item 8Item 9", "Item 10Item 11"]);

  await slider.dots.last().click();
  await slider.expectAtStart("Column 7 of 9");
  await slider.drag({ by: -600 });
  await slider.expectAtStart("Column 1 of 9");
  await slider.expectNoGaps();
  await slider.call("goTo", 9);
  expect((await slider.events("change")).map(({ index }) => index)).toEqual([12, 0, 9]);

  await slider.update({ keys: ["a", "b", "c", ...Array(17).keys()] });
  await expect(counter).toHaveText("13 / 20");
  await slider.update({ track: { rows: 4 } });
  await slider.expectAtStart("Column 4 of 5");
  await expect(counter).toHaveText("13 / 20");
});

test("a rail's rows count items too", async ({ page }) => {
  const rail = new RailModel(page);
  await rail.fixture({ count: 17, track: { rows: 2 }, props: { perView: 3 } });
  await expect(rail.dots).toHaveCount(3);
  await rail.next.click();
  await rail.expectAt(900, "7 of 17");
  await rail.call("goTo", 9);
  await rail.expectAt(1200, "10 of 17");
});

test("a deep link follows the slide, opens on it, and adds no history", async ({
  page,
  slider,
}) => {
  await slider.fixture({ count: 4, deepLink: { names: ["a", "b & c"] } });
  const start = page.url();
  const entries = await page.evaluate(() => history.length);
  await slider.next.click();
  await expect(page).toHaveURL(`${start}&slide=b+%26+c`);
  await slider.next.click();
  await expect(page).toHaveURL(`${start}&slide=3`);
  expect(await page.evaluate(() => history.length)).toBe(entries);

  await page.reload();
  await slider.expectAtStart("3 of 4");
  await page.evaluate((url) => history.pushState(null, "", url), `${start}&slide=a`);
  await slider.expectAtStart("1 of 4");
  await page.goBack();
  await slider.expectAtStart("3 of 4");

  // An item that has yet to be loaded is shown when it comes.
  await page.goto(`${start}&slide=6`);
  await slider.ready();
  await slider.expectAtStart("1 of 4");
  await slider.update({ count: 8 });
  await slider.expectAtStart("6 of 8");
});

test("a deep link keeps the slide that was reached in the viewer", async ({
  page,
  lab,
  slider,
}) => {
  await lab.show(`
    <ThumbnailSlider items={pictures(5)}><SliderDeepLink /><FullscreenHistory /></ThumbnailSlider>`);
  await slider.next.click();
  await expect(page).toHaveURL(/slide=2$/);
  await slider.current.getByRole("button").click();
  await expect(page.getByRole("dialog")).toBeVisible();
  await page.getByRole("dialog").getByRole("button", { name: "Next slide" }).click();
  await page.goBack();
  await expect(page.getByRole("dialog")).toBeHidden();
  await expect(page).toHaveURL(/slide=3$/);
  await slider.expectCurrent("3 of 5");
});

const DEMOS = "rail feature-tabs full-view stepper rows vertical rtl cards headless".split(" ");

test("the navigation demos do not shift on a small phone, with motion on", async ({ page }) => {
  test.slow();
  await page.setViewportSize({ width: 320, height: 700 });
  for (const slug of DEMOS) {
    await openHydrated(page, `/demos/${slug}`);
    await page.waitForLoadState("networkidle");
    expect(await layoutShift(page), slug).toBe(0);
  }
});
