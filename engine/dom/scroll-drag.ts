import type { Axis } from "../layout";
import type { Point } from "../velocity";
import { watchDrag } from "./drag";
import type { Cleanup } from "./listen";
import type { TrackDriver } from "./scroll-driver";

/** Lets a mouse drag and throw a native scroller. Touch and pen scroll it by themselves. */
export function bindMouseDrag(driver: TrackDriver, axis: Axis): Cleanup {
  const { viewport } = driver.track;
  return watchDrag(viewport, (press) => {
    const geometry = driver.geometry();
    const onScrollbar =
      press.target === viewport &&
      (press.offsetY > viewport.clientHeight ||
        press.offsetX > viewport.clientWidth ||
        press.offsetX < 0);
    if (press.pointerType !== "mouse" || !geometry?.max || onScrollbar) return;

    const along = (point: Point): number => -point[axis] * geometry.sign;
    const grip = driver.grab();
    return {
      claims: ({ x, y }) => Math.abs(x) > Math.abs(y) === (axis === "x"),
      move: (offset) => grip.drag(along(offset)),
      end: (velocity) => grip.release(velocity && along(velocity)),
    };
  });
}
