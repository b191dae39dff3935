import assert from "node:assert/strict";
import { until } from "./until.mjs";

const VIEWPORT = "main [data-part=viewport]";

function firstPaint(config, label, share) {
  return async (visitor) => {
    await visitor.fixture(config, "&held");
    await visitor.sees("[data-static]");
    await visitor.restsOn(label, share);
    // The other cells become snap points a moment later, and the browser must stay where it is.
    await until(async () =>
      assert.equal(await visitor.evaluate(() => document.getAnimations().length), 0),
    );
    await visitor.restsOn(label, share);
    await visitor.hydrate();
    await visitor.restsOn(label, share);
  };
}

export const STORIES = {
  async "drag, buttons, keys and wheel"(visitor) {
    await visitor.fixture({ content: "link", props: { gap: 10 } });
    await visitor.drag(VIEWPORT, -460);
    await visitor.restsOn("2 of 8");
    await visitor.click("[data-part=next]");
    await visitor.restsOn("3 of 8");
    await visitor.evaluate((viewport) => document.querySelector(viewport).focus(), VIEWPORT);
    await visitor.press("ArrowRight");
    await visitor.restsOn("4 of 8");
    await visitor.wheel(await visitor.box(VIEWPORT), 120, 0);
    await visitor.restsOn("5 of 8");
  },

  async "loop across the seam"(visitor) {
    await visitor.open("/demos/hero");
    const count = await visitor.count("main [data-part=cell]:not([data-clone])");
    await visitor.drag(VIEWPORT, 420);
    await visitor.restsOn(`${count} of`, 0.5);
  },

  async "loop with clones"(visitor) {
    await visitor.fixture({
      count: 2,
      content: "counter",
      props: { loop: true, perView: 1.5, align: "center", gap: 12 },
    });
    await visitor.click("[data-part=previous]");
    await visitor.restsOn("2 of 2", 0.5);
    const { left, top, width } = await visitor.box(VIEWPORT);
    for (const x of [left + 20, left + width - 20])
      await visitor.mouse([{ x, y: top + 20 }, "down", "up"]);
    await until(async () => {
      const texts = (await visitor.view()).cells.map(({ text }) => text);
      assert.deepEqual(texts, ["Counter 0: 2", "Counter 1: 0", "Counter 0: 2"]);
    });
  },

  "first paint at a start index": firstPaint(
    { props: { defaultIndex: 4, perView: { 0: 1.2, 767: 3 }, gap: 16 } },
    "5 of 8",
  ),
  "first paint of a centred loop": firstPaint(
    { sizes: [400, 250], props: { loop: true, perView: "auto", align: "center" } },
    "1 of 8",
    0.5,
  ),
  "first paint, right to left": firstPaint(
    { dir: "rtl", props: { defaultIndex: 4, perView: 2 } },
    "5 of 8",
  ),

  async "right to left"(visitor) {
    await visitor.fixture({ dir: "rtl", props: { loop: true, perView: 2.5, perMove: 1, gap: 10 } });
    await visitor.drag(VIEWPORT, -300);
    await visitor.restsOn("8 of 8");
    await visitor.click("[data-part=next]");
    await visitor.restsOn("1 of 8");
  },

  async "a timed move"(visitor) {
    await visitor.fixture({ props: { physics: { duration: 300, easing: "ease-in" } } });
    await visitor.click("[data-part=next]");
    await visitor.restsOn("2 of 8");
  },

  async thumbnails(visitor) {
    await visitor.open("/demos/thumbnails");
    assert.equal((await visitor.box("[data-part=thumbnails]")).width, 100);
    await visitor.click("[data-part=thumbnail]:nth-child(3)");
    await visitor.restsOn("3 of");
  },

  async marquee(visitor) {
    await visitor.fixture({
      marquee: { speed: 900, pauseOnHover: false },
      props: { loop: true, perView: 3 },
    });
    await visitor.sees("[data-current][aria-label^='4 of']");
  },

  async "ten thousand cells"(visitor) {
    await visitor.open("/demos/virtual");
    await visitor.drag(VIEWPORT, 600);
    await visitor.restsOn("999");
    assert.ok((await visitor.count("main [data-part=cell]")) < 30);
  },
};
