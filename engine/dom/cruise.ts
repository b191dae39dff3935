import { firstLap } from "../anchor";
import { clamp } from "../math";
import type { Controller } from "./controller";

/** The fastest that the current page is brought up to date, in milliseconds. */
const MIN_TICK = 250;

/**
 * Moves the track at a constant `speed`, in pixels per second, as one endless animation: round
 * a loop, or else to and fro. The function returned stops it where it is, and tells the speed
 * to go on with.
 */
export function cruise(controller: Controller, speed: number): () => number {
  const { stage } = controller;
  const geometry = controller.geometry()!;
  const { period, max, pages } = geometry;
  const timeFor = (distance: number): number => (1000 * distance) / Math.abs(speed);
  const from = firstLap(geometry, stage.position());

  if (period) {
    const positions = [from, from + Math.sign(speed) * period];
    stage.play({ positions, duration: timeFor(period), endless: true });
  } else {
    const along = clamp(from, 0, max);
    const path = { positions: [0, max, 0], duration: timeFor(2 * max), endless: true };
    stage.play(path, undefined, timeFor(speed > 0 ? along : 2 * max - along));
  }

  const flight = stage.flight();
  const adopt = (): void => controller.adoptPosition({ source: "autoplay" });
  const tick = setInterval(
    () => stage.flight() === flight && adopt(),
    clamp(timeFor((period || max) / pages.length / 2), MIN_TICK, 60_000),
  );

  return () => {
    clearInterval(tick);
    if (stage.flight() !== flight) return speed;
    const heading = Math.sign(stage.speed());
    stage.moveTo(firstLap(geometry, stage.position()));
    adopt();
    return heading * Math.abs(speed);
  };
}
