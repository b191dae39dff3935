import { alignCells, boundsOf } from "./layout";
import { clamp, fold, nearestLap, slotAt } from "./math";
import { pageOfItem, type Geometry } from "./pages";

/** An item, and a position of the track that shows it. */
export interface Place {
  index: number;
  position: number;
}

/** The position of the page that holds an item, in the lap nearest to `near`. */
export function pagePosition(geometry: Geometry, item: number, near: number): number {
  return nearestLap(geometry.pages[pageOfItem(geometry, item)], near, geometry.period);
}

/** The same position, in the lap where the originals need no transform. */
export function firstLap({ pages, period }: Geometry, position: number): number {
  return period ? fold(position - pages[0] + 0.5, period) + pages[0] - 0.5 : position;
}

/** How far positions must shift for a cell to stay put when the geometry changes under it. */
export function shiftBetween(
  before: Geometry,
  place: Place,
  after: Geometry,
  index: number,
): number {
  const { starts, sizes, period, view } = before;
  const centred = place.position + (view - sizes[place.index]) / 2;
  return after.starts[index] - nearestLap(starts[place.index], centred, period);
}

/** The same, for the cell that is in the middle of the view at `position`. */
export function shiftOnScreen(before: Geometry, position: number, after: Geometry): number {
  const { starts, period, view } = before;
  const slot = slotAt(starts, period, position + view / 2);
  const index = period ? fold(slot, starts.length) : Math.max(slot, 0);
  return shiftBetween(before, { index, position }, after, index);
}

/** The place of a track that the browser has scrolled to `position`, having started on `index`. */
export function placeOfScroll(geometry: Geometry, position: number, index: number): Place {
  const { starts, period, align, view } = geometry;
  const placeOf = (item: number): Place => ({
    index: item,
    position: nearestLap(alignCells(geometry, align, item), position, period),
  });
  const error = (place: Place): number => Math.abs(place.position - position);

  let best = placeOf(index);
  const last = slotAt(starts, period, position + view);
  for (let slot = slotAt(starts, period, position); slot <= last; slot++) {
    const place = placeOf(fold(slot, starts.length));
    if (error(place) < error(best) - 1) best = place;
  }
  // Scroll offsets are rounded. Anything further off is a scroll in progress, and stays as it is.
  return error(best) < 2 ? best : { ...best, position: clamp(position, ...boundsOf(geometry)) };
}
