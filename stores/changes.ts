import { together, type Cleanup } from "../engine/dom/listen";
import type { SliderSource } from "../engine/driver";
import { timeToHalfway } from "../engine/halfway";
import type { SliderStore } from "./slider-store";

interface Change {
  index: number;
  previous: number;
  source: SliderSource;
}

type Moment = "before" | "halfway" | "after";

/** Tells of the three moments of each change, in order. One that is overtaken gets no further. */
export function watchChanges(
  store: SliderStore,
  tell: (moment: Moment, change: Change) => void,
): Cleanup {
  let change: Change;
  let due: Moment[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;

  // A listener may start the next change, so each moment is struck off before it is told.
  function reach(moment: Moment, of: Change): void {
    while (of === change && due.includes(moment)) tell(due.shift()!, of);
  }

  const unsubscribe = store.subscribe((_, before) => {
    const { index, source, moving, driver } = store.getState();
    if (before.count && index !== (change?.index ?? before.index)) {
      const begun = (change = { index, previous: change?.index ?? before.index, source });
      due = ["before", "halfway", "after"];
      clearTimeout(timer);
      if (moving) timer = setTimeout(reach, timeToHalfway(driver?.flight()), "halfway", begun);
      reach("before", begun);
    }
    if (!store.getState().moving) reach("after", change);
  });
  return together(unsubscribe, () => clearTimeout(timer));
}
