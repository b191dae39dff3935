import { frames, holdScripts, layoutShift } from "./support/page-checks";
import { expect, test } from "./support/test";

const STARTS = {
  "with breakpoints": { props: { perView: { 0: 1.2, 767: 3 }, gap: 16 } },
  "in a loop": { props: { perView: { 0: 1.2, 767: 5 }, loop: true } },
  "right to left": { dir: "rtl", props: { perView: 2 } },
  vertically: { props: { perView: 2, axis: "y" } },
};

for (const [name, config] of Object.entries(STARTS)) {
  test(`the server's HTML starts on defaultIndex ${name}`, async ({ page, slider }) => {
    const hydrate = await holdScripts(page);
    await slider.fixture(
      { ...config, props: { ...config.props, defaultIndex: 4 } },
      { wait: false },
    );
    await frames(page, 20);
    await slider.expectAtStart("5 of 8");
    await slider.expectNoGaps();
    hydrate();
    await slider.ready();
    await slider.expectAtStart("5 of 8");
    expect(await slider.events("change")).toEqual([]);
    expect(await layoutShift(page)).toBe(0);
  });
}

test("hydration takes over where the visitor has scrolled to", async ({ page, slider }) => {
  const hydrate = await holdScripts(page);
  await slider.fixture(
    { props: { loop: true, perView: 2, perMove: 1, defaultIndex: 6 } },
    { wait: false },
  );
  await frames(page, 20);
  await slider.viewport.hover();
  await page.mouse.wheel(1350, 0);
  await expect
    .poll(async () => (await slider.view()).cells[0])
    .toMatchObject({ text: "Item 1", start: 0 });
  hydrate();
  await slider.ready();
  await slider.expectAtStart("2 of 8");
  expect(await layoutShift(page)).toBe(0);
});

test("the last page ends flush, and its button keeps the focus", async ({ page, slider }) => {
  await slider.fixture({ props: { perView: 3, gap: 12 } });
  await expect(slider.dots).toHaveCount(3);
  await expect(slider.previous).toBeDisabled();
  await slider.next.focus();
  await page.keyboard.press("Enter");
  await page.keyboard.press("Enter");
  await slider.settled();
  expect(await slider.visibleTexts()).toEqual(["Item 5", "Item 6", "Item 7"]);
  await expect(slider.next).toBeDisabled();
  await expect(slider.next).toBeFocused();
  await expect
    .poll(() => slider.events("settle"))
    .toContainEqual(expect.objectContaining({ index: 6, source: "control" }));
});

test("a resize and changed children keep the current item", async ({ page, slider }) => {
  await slider.fixture({
    keys: [..."abcdef"],
    box: { width: "100%" },
    props: { loop: true, defaultIndex: 2 },
  });
  await slider.next.click();
  await page.setViewportSize({ width: 700, height: 800 });
  await frames(page);
  await slider.expectAtStart("4 of 6");
  for (const [keys, label] of [
    ["xyabcdef", "6 of 8"],
    ["fedcba", "3 of 6"],
    ["dz", "1 of 2"],
  ]) {
    await slider.update({ keys: [...keys] });
    await slider.expectAtStart(label);
    await expect(slider.current).toHaveText("Item d");
  }
  await slider.update({ keys: [] });
  await expect(slider.dots).toHaveCount(0);
  await slider.update({ keys: [..."pq"] });
  await slider.expectAtStart("1 of 2");
});

test("a controlled slider follows its parent, also when the parent refuses", async ({ slider }) => {
  await slider.fixture({ index: 2 });
  await slider.update({ index: 5 });
  await slider.expectAtStart("6 of 8");
  expect(await slider.events("change")).toEqual([]);
  await slider.next.click();
  await slider.expectAtStart("7 of 8");

  await slider.update({ refuse: true });
  await slider.next.click();
  await expect
    .poll(() => slider.events("change"))
    .toContainEqual({ type: "change", index: 7, previous: 6, source: "control" });
  await slider.expectAtStart("7 of 8");
});

test("the ref moves the slider, at once if asked", async ({ slider }) => {
  await slider.fixture({});
  await slider.call("goTo", 3, { instant: true });
  expect(await slider.offset()).toBe(-2700);
  await slider.call("previous");
  await slider.expectAtStart("3 of 8");
  await expect(slider.part("counter")).toHaveText("3 / 8");
});

test("controls work outside the root", async ({ page, slider }) => {
  await slider.fixture({ outside: true, props: { defaultIndex: 2 } });
  await page.getByRole("button", { name: "Next slide" }).click();
  await slider.expectAtStart("4 of 8");
  await expect(page.locator("[data-part=counter]")).toHaveText("4 / 8");
  expect(await slider.events("change")).toMatchObject([{ index: 3, previous: 2 }]);
});

test("100 pages have nine dots, which follow the current page", async ({ page, slider }) => {
  await slider.fixture({ count: 100, props: { defaultIndex: 50 } });
  await expect(slider.dots).toHaveCount(9);
  await slider.dots.last().click();
  await slider.expectCurrent("55 of 100");
  await expect(page.getByRole("button", { name: "Go to slide 55" })).toBeFocused();
  await page.keyboard.press("End");
  await expect(page.getByRole("button", { name: "Go to slide 100" })).toBeFocused();
});

test("the progress bar and useSliderProgress follow a drag", async ({ page, slider }) => {
  await slider.fixture({ count: 2, progressHook: true });
  const pointer = await slider.drag({ by: -225, hold: true });
  await expect(page.getByTestId("progress")).toHaveText("0.25");
  expect((await slider.part("progress-bar").boundingBox()).width).toBe(225);
  await pointer.release({ flick: true });
  await expect(page.getByTestId("progress")).toHaveText("1.00");
});

test("a timed move takes its duration and easing", async ({ slider }) => {
  await slider.fixture({
    props: { physics: { duration: 5000, easing: "cubic-bezier(0.333, 0, 0.667, 0.333)" } },
  });
  await slider.next.click();
  expect(
    await slider.track.evaluate((track) => track.getAnimations()[0].effect.getTiming().duration),
  ).toBe(5000);
  await slider.freeze(0.5);
  expect(await slider.offset()).toBeCloseTo(-225, 0);
});

test("a gap that changes between cells of their own size is measured again", async ({
  page,
  slider,
}) => {
  const props = { perView: "auto", perMove: 1, defaultIndex: 3 };
  await slider.fixture({ sizes: [300], props: { ...props, gap: 10 } });
  await slider.update({ props: { ...props, gap: "4vw" } });
  await expect(slider.track).toHaveCSS("column-gap", "51.2px");
  await slider.expectAtStart("4 of 8");
  await page.setViewportSize({ width: 1000, height: 800 });
  await frames(page);
  await slider.expectAtStart("4 of 8");
});
