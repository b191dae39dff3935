import {
  firstLap,
  pagePosition,
  placeOfScroll,
  shiftBetween,
  shiftOnScreen,
  type Place,
} from "../anchor";
import {
  describePlace,
  type Driver,
  type DriverState,
  type MoveOptions,
  type Report,
} from "../driver";
import { alignCells, boundsOf, createLayout, sameMeasures } from "../layout";
import { clamp, fold, nearestLap } from "../math";
import type { Settings } from "../options";
import {
  clampStop,
  itemOfStop,
  nearestStop,
  paginate,
  positionOfStop,
  stopBeyond,
  type Geometry,
} from "../pages";
import { endOf, type Path } from "../path";
import { coastPath, resist, springPath } from "../physics";
import { stopOfRelease } from "../release";
import { checkIndex } from "../warn";
import { prefersReducedMotion } from "./environment";
import { endNativeScroll } from "./handover";
import { createStage, type Stage } from "./stage";
import { timedPath } from "./timed-path";
import type { Track } from "./track";

/** A hand on the track. Distances and velocities are along the track, in reading direction. */
export interface Grip {
  drag(distance: number): void;
  /** Without a velocity it was never dragged, and the track goes on to where it was heading. */
  release(velocity?: number): void;
}

/** Decides where the track goes. The stage shows it, and the store is told. */
export interface Controller extends Driver {
  track: Track;
  stage: Stage;
  settings(): Settings;
  geometry(): Geometry | undefined;
  /** The position that the track rests at, or is heading for. */
  target(): number;
  /** Measures again, and stays on the current item. */
  refresh(): void;
  grab(): Grip;
  /** Plays a path of the caller's making, and rests on `item`, or else on the nearest page's. */
  travel(path: Path, options?: MoveOptions, item?: number): void;
  /** Makes the page at the track's present position the current one, without moving. */
  adoptPosition(options?: MoveOptions): void;
}

export function createController(
  track: Track,
  settings: () => Settings,
  initial: Pick<DriverState, "index" | "settles">,
  report: Report,
): Controller {
  const stage = createStage(track);
  let { index, settles } = initial;
  let geometry: Geometry | undefined;
  let target = 0;
  /** Until its first move the track lines up the item itself, as the server's HTML does. */
  let moved = false;
  /** The target is an item's page, and not wherever a coast or a marquee happens to end. */
  let aimed = true;
  let measuredWith: Settings | undefined;
  let held: { from: number } | undefined;

  /** Reports last of all, because a listener may start the next move. */
  function publish(state?: Partial<DriverState>): void {
    stage.markCurrent(index);
    const place = geometry && describePlace(geometry, index, target, !!settings().loop);
    report({ index, ...place, ...state });
  }

  function settle(state?: Partial<DriverState>): void {
    stage.moveTo((target = firstLap(geometry!, target)));
    publish({ ...state, dragging: false, moving: false, settles: ++settles });
  }

  function travel(path: Path, { instant, source = "api" }: MoveOptions = {}, item?: number): void {
    const from = path.positions[0];
    target = endOf(path);
    index = item ?? itemOfStop(geometry!, nearestStop(geometry!, target));
    moved = true;
    aimed = item !== undefined;
    held = undefined;
    const still = path.positions.every((position) => Math.abs(position - from) < 0.1);
    if (instant || still || !path.duration || prefersReducedMotion()) return settle({ source });
    stage.play(path, settle);
    publish({ source, dragging: false, moving: true });
  }

  /** The way to `to` from here. A track that is under way keeps its speed. */
  function pathTo(to: number, velocity?: number, position = stage.position()): Path {
    const { physics, timing } = settings();
    const reach = track.reach * geometry!.view;
    const from = clamp(position, to - reach, to + reach);
    const carried = velocity ?? stage.speed() * (1 - physics.friction);
    if (!timing) return springPath(from, carried, to, physics);
    const underWay = carried || velocity !== undefined;
    return timedPath(from, to, underWay ? { ...timing, delay: 0, easing: "ease-out" } : timing);
  }

  function goToStop(stop: number, options?: MoveOptions, velocity?: number): void {
    const path = pathTo(positionOfStop(geometry!, stop), velocity);
    travel(path, options, itemOfStop(geometry!, stop));
  }

  function adoptPosition({ source = "api" }: MoveOptions = {}): void {
    target = stage.position();
    index = itemOfStop(geometry!, nearestStop(geometry!, target));
    moved = true;
    aimed = false;
    publish({ source });
  }

  function step(direction: number, options?: MoveOptions): void {
    if (!geometry || geometry.pages.length < 2) return;
    const from = stage.flight()?.path.endless ? stage.position() : target;
    const stop = stopBeyond(geometry, from, direction);
    if (stop === clampStop(geometry, stop)) goToStop(stop, options);
    else if (settings().loop) goToStop(fold(stop, geometry.pages.length), options);
  }

  function goTo(wanted: number, options?: MoveOptions): void {
    const item = checkIndex(wanted, geometry?.sizes.length ?? track.collect(index).count);
    if (geometry)
      return travel(pathTo(pagePosition(geometry, item, stage.position())), options, item);
    index = item;
    publish({ source: options?.source ?? "api" });
  }

  function grab(): Grip {
    const flight = stage.flight();
    const hand = (held = { from: stage.position() });
    if (flight?.path.endless) target = hand.from;
    let dragged = false;
    if (flight) stage.moveTo(hand.from);

    return {
      drag(distance) {
        if (held !== hand) return;
        // Caught beyond a bound, the track resists from where it was caught.
        const [min, max] = boundsOf(geometry!);
        const { from } = hand;
        stage.moveTo(
          resist(from + distance, Math.min(min, from), Math.max(max, from), geometry!.view),
        );
        if (!dragged) report({ source: "drag", dragging: true, moving: true });
        dragged = true;
        if (!settings().freeScroll) return;
        const item = itemOfStop(geometry!, nearestStop(geometry!, stage.position()));
        if (item !== index) adoptPosition({ source: "drag" });
      },
      release(velocity) {
        if (held !== hand) return;
        held = undefined;
        const { freeScroll, physics } = settings();
        const position = stage.position();
        if (velocity === undefined && !freeScroll) {
          if (flight) stage.play(pathTo(target, 0), settle);
        } else if (freeScroll) {
          if (!flight && !dragged) return;
          travel(coastPath(position, velocity ?? 0, ...boundsOf(geometry!), physics), {
            source: "drag",
          });
        } else {
          const release = { from: hand.from, heading: target, position, velocity: velocity! };
          goToStop(
            stopOfRelease(geometry!, release, physics.friction),
            { source: "drag" },
            velocity,
          );
        }
      },
    };
  }

  /** The first measurement: carry on from the server's HTML, or else start on the item. */
  function begin(next: Geometry, nativeOffset?: number): void {
    const before = index;
    target = alignCells(next, next.align, index);
    if (nativeOffset !== undefined && next.max) {
      ({ index, position: target } = placeOfScroll(next, next.starts[index] - nativeOffset, index));
    }
    stage.moveTo((target = firstLap(next, target)));
    publish({ source: index === before ? "api" : "drag" });
  }

  /** A later measurement: whatever the track is doing goes on, and what is on screen stays put. */
  function carryOn(before: Geometry, place: Place, next: Geometry, reordered: boolean): void {
    const flight = stage.flight();
    const heading = flight?.path.endless ? stage.position() : target;
    const shift =
      reordered || !(flight || held)
        ? shiftBetween(before, place, next, index)
        : shiftOnScreen(before, stage.position(), next);
    const position = stage.position() + shift;
    const velocity = stage.speed() * (1 - settings().physics.friction);

    target = heading + shift;
    if (!aimed || flight?.path.endless) target = clamp(target, ...boundsOf(next));
    else if (moved) target = pagePosition(next, index, target);
    else target = nearestLap(alignCells(next, next.align, index), target, next.period);

    if (held) {
      held.from += shift;
      stage.moveTo(position);
    } else if (!flight || flight.path.endless) {
      stage.moveTo((target = firstLap(next, target)));
    } else if (Math.abs(target - heading - shift) < 0.01) {
      const positions = flight.path.positions.map((at) => at + shift);
      stage.play({ ...flight.path, positions }, settle, Number(flight.animation.currentTime));
    } else {
      stage.play(pathTo(target, velocity, position), settle);
    }
    if (!aimed && !reordered && flight) index = itemOfStop(next, nearestStop(next, target));
    publish(reordered && index !== place.index ? { source: "api" } : {});
  }

  function refresh(): void {
    const { axis, align, loop, perMove } = settings();
    const before = geometry;
    const place = { index, position: target };
    const items = track.collect(index);
    index = items.count ? checkIndex(items.index, items.count) : index;
    const nativeOffset = endNativeScroll(track, axis, index);
    const measures = items.count ? track.measure(axis) : undefined;
    const steady = before && !items.changed && measuredWith === settings();
    if (steady && measures && sameMeasures(measures, before)) return publish();
    measuredWith = settings();
    geometry = measures && paginate(createLayout(measures, loop === true), perMove, align);

    if (!geometry) {
      // Empty or hidden. Only the index is kept, and the next measurement starts from it.
      held = undefined;
      stage.clear();
      const idle = { pageCount: 0, canPrevious: false, canNext: false, dragging: false };
      return publish({ ...idle, geometry, count: items.count, moving: false, source: "api" });
    }
    stage.setGeometry(geometry, axis);
    if (before) carryOn(before, place, geometry, items.changed);
    else begin(geometry, nativeOffset);
  }

  return {
    position: stage.position,
    flight: stage.flight,
    subscribe: stage.subscribe,
    geometry: () => geometry,
    target: () => target,
    track,
    stage,
    settings,
    refresh,
    step,
    goTo,
    grab,
    travel,
    adoptPosition,
  };
}
