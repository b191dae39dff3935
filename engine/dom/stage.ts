import type { Axis } from "../layout";
import type { Geometry } from "../pages";
import { endOf, type Path } from "../path";
import { planSeats, seatRange, type Sweep } from "../seats";
import { createBody, translate, type Body } from "./body";
import type { Track } from "./track";

/** A body that seats the cells before each of its moves, so that no move shows a hole. */
export interface Stage extends Body {
  /** With no geometry it stops, and empties the seats. */
  setGeometry(geometry: Geometry | undefined, axis: Axis): void;
  /** Seats this many more cells on each side, for styles that pull them into view. */
  setOverscan(cells: number): void;
  /** Seats the cells again, and goes on with whatever it was doing. */
  reseat(): void;
  markCurrent(index: number): void;
}

export function createStage(track: Track): Stage {
  let geometry: Geometry | undefined;
  let axis: Axis = "x";
  let overscan = 0;
  let onArrival: (() => void) | undefined;
  let seatedRange = "";
  let current: HTMLElement | undefined;

  const body = createBody(track.element, (position, resting) => {
    const length = (track.origin() - position) * (geometry?.sign ?? 1);
    const onPixel = Math.round(length * devicePixelRatio) / devicePixelRatio;
    return translate(axis, resting ? onPixel : length);
  });

  function seat(sweep: Sweep): void {
    if (!geometry) return;
    // Most steps of a drag show the same seats as the one before, and cost nothing here.
    const range = sweep.min === sweep.max ? seatRange(geometry, sweep.min).join() : "";
    if (range && range === seatedRange) return;
    seatedRange = range;
    track.seat(
      planSeats(geometry, sweep, Math.max(overscan, track.overscan?.() ?? 0)),
      geometry,
      axis,
    );
  }

  function moveTo(position: number): void {
    seat({ min: position, max: position, rest: position });
    body.moveTo(position);
  }

  function play(path: Path, onEnd?: () => void, elapsed?: number): void {
    seat({
      min: Math.min(...path.positions),
      max: Math.max(...path.positions),
      rest: path.endless ? undefined : endOf(path),
    });
    body.play(path, (onArrival = onEnd), elapsed);
  }

  function reseat(): void {
    const flight = body.flight();
    seatedRange = "";
    if (flight) play(flight.path, onArrival, Number(flight.animation.currentTime));
    else moveTo(body.position());
  }

  return {
    ...body,
    moveTo,
    play,
    reseat,
    setGeometry(next, nextAxis) {
      if (geometry && !next) track.seat([], geometry, axis);
      geometry = next;
      axis = nextAxis;
      seatedRange = "";
      if (!next) body.moveTo(0);
    },
    setOverscan(cells) {
      overscan = cells;
      reseat();
    },
    markCurrent(index) {
      const cell = track.cellOf(index);
      if (cell !== current) current?.removeAttribute("data-current");
      cell?.toggleAttribute("data-current", true);
      current = cell;
    },
  };
}
