import { wheel } from "./pointer";

/** Seeded choices, so that a failing run can be run again. */
export function createDice(seed) {
  let state = seed;
  const roll = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const between = (min, max) => min + Math.floor(roll() * (max - min + 1));
  for (let warmUp = 0; warmUp < 5; warmUp++) roll();
  return { between, pick: (...choices) => choices[between(0, choices.length - 1)] };
}

const EFFECTS = ["fade", "wipe", "fill", "scale", "parallax", "coverflow", "cards", "flip", "cube"];

export function randomSetup({ between, pick }) {
  const effect = pick(undefined, undefined, `${pick(...EFFECTS)}Effect`);
  return {
    effect,
    // Above 60 items, the preset mounts only those near the view.
    ids: Array.from({ length: pick(2, 3, 5, 9, 14, 200) }, (_, id) => id),
    dir: pick("ltr", "rtl"),
    width: between(320, 1000),
    props: {
      loop: pick(true, true, false, "rewind"),
      axis: pick("x", "x", "y"),
      align: pick("start", "center", "end"),
      perView: effect ? 1 : pick(1, 1.4, 3, "auto", "auto"),
      perMove: pick("page", 1),
      freeScroll: !effect && pick(false, false, false, true),
    },
  };
}

/** Everything that the monkey can do. Nothing waits for what came before to finish. */
export function createActs(slider, { between, pick }, setup) {
  const { page } = slider;
  let nextId = 1000;

  async function somewhere() {
    const { x, y, width, height } = await slider.viewport.boundingBox();
    return { x: x + (width * between(10, 90)) / 100, y: y + (height * between(10, 90)) / 100 };
  }

  function alongAxis(length, drift) {
    return setup.props.axis === "x" ? [length, drift] : [drift, length];
  }

  async function drag(hold) {
    const [by, down] = alongAxis(pick(-1, 1) * between(20, 500), between(-15, 15));
    const type = pick("mouse", "mouse", "touch", "pen");
    return slider.drag({
      from: await somewhere(),
      by,
      down,
      type,
      hold,
      steps: 2,
      flick: pick(true, false),
    });
  }

  async function click(part) {
    const box = await slider
      .part(part)
      .evaluateAll(
        (all, choice) => all[choice % all.length]?.getBoundingClientRect().toJSON(),
        between(0, 99),
      );
    if (box) await page.mouse.click(box.x + box.width / 2, box.y + box.height / 2);
  }

  const resize = () => slider.update({ width: between(320, 1000) + pick(0, 0.33) });

  function changeItems() {
    const at = between(0, setup.ids.length - 1);
    setup.ids = pick(
      setup.ids.toSpliced(at, 0, nextId++),
      [nextId++, nextId++, ...setup.ids],
      setup.ids.length > 1 ? setup.ids.toSpliced(at, 1) : setup.ids,
      setup.ids.toReversed(),
    );
    return slider.update({ ids: setup.ids });
  }

  async function key() {
    await slider.viewport.evaluate((viewport) => viewport.focus({ preventScroll: true }));
    await page.keyboard.press(
      pick("ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown", "Home", "End"),
    );
  }

  return {
    key,
    resize,
    changeItems,
    drag: () => drag(false),
    async disturbedDrag() {
      const pointer = await drag(true);
      await pick(resize, changeItems, key)();
      await pointer.release({ flick: pick(true, false) });
    },
    async wheel() {
      const delta = pick(-1, 1) * between(10, 200);
      await wheel(page, await somewhere(), [alongAxis(delta, 0), alongAxis(delta / 2, 1)]);
    },
    arrow: () => click(pick("next", "previous")),
    dot: () => click("dot"),
    goTo: () =>
      slider.call("goTo", between(0, setup.ids.length - 1), { instant: pick(true, false) }),
    async viewer() {
      const { x, y } = await somewhere();
      await page.mouse.click(x, y);
      for (let press = between(0, 3); press > 0; press--)
        await page.keyboard.press(pick("ArrowLeft", "ArrowRight", "+"));
      await page.keyboard.press("Escape");
    },
  };
}
