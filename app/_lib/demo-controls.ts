import { choice, range, type Control } from "./controls";

const loop = choice("loop", true, false, "rewind");
const dir = choice("dir", "ltr", "rtl");
const gap = (value: number): Control => range("gap", value, 0, 48, 2);
const direction = choice("direction", "forward", "backward");
const pauseOnHover = choice("pauseOnHover", true, false);
const attraction = range("physics.attraction", 0.025, 0.005, 0.2, 0.005);

/** The live controls of each demo, by its slug. They set props on its `demo.tsx`. */
export const DEMO_CONTROLS: Record<string, Control[] | undefined> = {
  thumbnails: [loop, dir, gap(12), attraction],
  "grouped-cells": [
    loop,
    choice("align", "start", "center", "end"),
    choice("perMove", "page", 1, 2),
    gap(12),
  ],
  responsive: [range("maxWidth", 220, 100, 500, 10), range("minColumns", 2, 1, 6), gap(12), loop],
  hero: [loop, choice("align", "center", "start", "end"), gap(12), attraction],
  "auto-scroll": [range("speed", 60, 10, 400, 10), direction, pauseOnHover],
  autoplay: [range("interval", 3000, 1000, 8000, 250), direction, pauseOnHover],
  "media-query": [loop, choice("perMove", "page", 1, 2), dir, gap(12)],
  "free-scroll": [
    range("physics.freeScrollFriction", 0.075, 0.02, 0.3, 0.005),
    choice("loop", false, true),
    choice("freeScroll", true, false),
    gap(12),
  ],
};
