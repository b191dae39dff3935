import { frames } from "./support/page-checks";
import { expect, test } from "./support/test";

const visited = async (slider, count) =>
  (await slider.events("change")).slice(0, count).map(({ index }) => index);
const counting = (slider) =>
  slider.part("progress-bar").evaluate((bar) => bar.getAnimations().length > 0);
const filled = async (slider) => (await slider.part("progress-bar").boundingBox()).width;

const setHidden = (page, hidden) =>
  page.evaluate((hidden) => {
    Object.defineProperty(document, "hidden", { value: hidden, configurable: true });
    document.dispatchEvent(new Event("visibilitychange"));
  }, hidden);

for (const [autoplay, order] of [
  [{}, [1, 2, 0, 1]],
  [{ atEnd: "bounce" }, [1, 2, 1, 0, 1]],
  [{ direction: "backward" }, [2, 1, 0, 2]],
]) {
  test(`autoplay with ${JSON.stringify(autoplay)} visits ${order}`, async ({ slider }) => {
    await slider.fixture({ count: 3, autoplay: { interval: 60, ...autoplay } });
    await expect.poll(() => visited(slider, order.length)).toEqual(order);
  });
}

test("autoplay can stop at the end, and be started again", async ({ slider }) => {
  await slider.fixture({ count: 3, autoplay: { interval: 60, atEnd: "stop" } });
  await expect(slider.part("play")).toHaveAccessibleName("Start automatic sliding");
  expect(await visited(slider)).toEqual([1, 2]);
  await slider.part("play").click();
  await expect.poll(() => visited(slider)).toEqual([1, 2, 0, 1, 2]);
});

test("hover keeps the time that is left, and never undoes a pause", async ({ page, slider }) => {
  await slider.fixture({ autoplay: { interval: 60_000 } });
  await expect.poll(() => filled(slider)).toBeGreaterThan(3);
  await slider.viewport.hover();
  await expect.poll(() => counting(slider)).toBe(false);
  const kept = await filled(slider);
  expect(kept).toBeGreaterThan(3);
  await page.mouse.move(0, 0);
  await expect.poll(() => counting(slider)).toBe(true);
  expect(await filled(slider)).toBeGreaterThan(kept - 1);

  await slider.part("play").click();
  await page.mouse.move(0, 0);
  await frames(page);
  expect(await counting(slider)).toBe(false);
  await slider.call("stop");
  await expect.poll(() => filled(slider)).toBe(0);
});

test("keyboard focus stops autoplay until the visitor restarts it", async ({ page, slider }) => {
  await slider.fixture({ autoplay: { interval: 60_000 } });
  await page.getByRole("heading").click();
  await page.keyboard.press("Tab");
  await expect(slider.part("play")).toBeFocused();
  await expect.poll(() => counting(slider)).toBe(false);
  await page.keyboard.press("Tab");
  await page.getByRole("heading").click();
  await expect(slider.part("play")).toHaveAccessibleName("Start automatic sliding");
  await slider.part("play").press("Enter");
  await expect.poll(() => counting(slider)).toBe(true);
});

test("autoplay waits for its resume delay after the visitor's move", async ({ page, slider }) => {
  await page.clock.install();
  await slider.fixture({
    autoplay: { interval: 600_000, resumeDelay: 100_000, pauseOnHover: false },
  });
  await slider.next.click();
  await expect.poll(() => slider.events("settle")).toHaveLength(1);
  expect(await counting(slider)).toBe(false);
  await page.clock.fastForward(100_000);
  await expect.poll(() => counting(slider)).toBe(true);
});

for (const player of ["autoplay", "marquee"]) {
  test(`${player} rests off screen and in a hidden tab`, async ({ page, slider }) => {
    await slider.fixture({ [player]: { interval: 60_000 }, below: 4000, props: { loop: true } });
    const running = () => page.evaluate(() => document.getAnimations().length > 0);
    await expect.poll(running).toBe(true);
    await page.evaluate(() => scrollTo(0, 2000));
    await expect.poll(running).toBe(false);
    await page.evaluate(() => scrollTo(0, 0));
    await expect.poll(running).toBe(true);
    await setHidden(page, true);
    await expect.poll(running).toBe(false);
    await setHidden(page, false);
    await expect.poll(running).toBe(true);
  });
}

for (const [direction, sign] of [
  ["forward", -1],
  ["backward", 1],
]) {
  test(`a marquee runs ${direction} at its speed, with no hole in a whole lap`, async ({
    slider,
  }) => {
    await slider.fixture({
      count: 4,
      marquee: { speed: 100, direction },
      props: { loop: true, perView: 3, gap: 15 },
    });
    await expect.poll(() => slider.animations()).toBe(1);
    const offsets = [];
    for (const share of [0, 0.5, 0.999]) {
      await slider.freeze(share);
      await slider.expectNoGaps();
      offsets.push(await slider.offset());
    }
    const duration = await slider.track.evaluate(
      (track) => track.getAnimations()[0].effect.getTiming().duration,
    );
    expect((offsets[1] - offsets[0]) / (duration / 2000)).toBeCloseTo(sign * 100, 1);
  });
}

test("a marquee stops where it is painted, can be dragged, and goes on", async ({
  page,
  slider,
}) => {
  await slider.fixture({ marquee: {}, props: { loop: true, freeScroll: true, perView: 3 } });
  await expect.poll(() => slider.animations()).toBe(1);
  await slider.freeze(0.25);
  const painted = await slider.offset();
  const pointer = await slider.drag({ by: -100, hold: true });
  expect(Math.abs((await slider.offset()) - (painted - 100))).toBeLessThan(1);
  await pointer.release();
  await slider.settled();
  await page.mouse.move(0, 0);
  await expect.poll(() => slider.animations()).toBe(1);
  await slider.freeze(0);
  expect(Math.abs((await slider.offset()) - (painted - 100))).toBeLessThan(1);
});

test("a marquee with no loop goes to and fro, and survives a resize", async ({ slider }) => {
  await slider.fixture({ count: 3, marquee: { speed: 3000 } });
  await expect
    .poll(async () =>
      (await slider.events("change")).some(({ index, previous }) => index < previous),
    )
    .toBe(true);
  await slider.update({ box: { width: 500 } });
  await expect(async () => {
    await slider.freeze(0.5);
    expect(await slider.offset()).toBeCloseTo(-1000);
  }).toPass();
});
