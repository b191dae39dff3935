import type { Axis } from "../layout";
import type { Geometry } from "../pages";
import { endOf, type Path } from "../path";
import { planSeats, seatRange, type Sweep } from "../seats";
import { createBody, translate, type Body } from "./body";
import type { Track } from "./track";

/** A body that seats the cells before each of its moves, so that no move shows a hole. */
export interface Stage extends Body {
  setGeometry(geometry: Geometry, axis: Axis): void;
  /** Seats this many more cells on each side, for styles that pull them into view. */
  setOverscan(cells: number): void;
  markCurrent(index: number): void;
  /** Stops, and forgets the geometry. */
  clear(): void;
}

export function createStage(track: Track): Stage {
  let geometry: Geometry | undefined;
  let axis: Axis = "x";
  let overscan = 0;
  let sweep: Sweep = { min: 0, max: 0, rest: 0 };
  let seatedRange = "";
  let current: HTMLElement | undefined;

  const body = createBody(track.element, (position, resting) => {
    const length = (track.origin() - position) * (geometry?.sign ?? 1);
    const onPixel = Math.round(length * devicePixelRatio) / devicePixelRatio;
    return translate(axis, resting ? onPixel : length);
  });

  function seat(next: Sweep): void {
    sweep = next;
    if (!geometry) return;
    // Most steps of a drag show the same seats as the one before, and cost nothing here.
    const range = sweep.min === sweep.max ? seatRange(geometry, sweep.min).join() : "";
    if (range && range === seatedRange) return;
    seatedRange = range;
    track.seat(planSeats(geometry, sweep, overscan), geometry, axis);
  }

  function moveTo(position: number): void {
    seat({ min: position, max: position, rest: position });
    body.moveTo(position);
  }

  return {
    ...body,
    moveTo,
    play(path: Path, onEnd, elapsed) {
      seat({
        min: Math.min(...path.positions),
        max: Math.max(...path.positions),
        rest: path.endless ? undefined : endOf(path),
      });
      body.play(path, onEnd, elapsed);
    },
    setGeometry(nextGeometry, nextAxis) {
      geometry = nextGeometry;
      axis = nextAxis;
      seatedRange = "";
    },
    setOverscan(cells) {
      overscan = cells;
      seatedRange = "";
      if (body.flight()) seat(sweep);
      else moveTo(body.position());
    },
    clear() {
      if (geometry) track.seat([], geometry, axis);
      geometry = undefined;
      body.moveTo(0);
    },
    markCurrent(index) {
      const cell = track.cellOf(index);
      if (cell !== current) current?.removeAttribute("data-current");
      cell?.toggleAttribute("data-current", true);
      current = cell;
    },
  };
}
