"use client";

import { useLayoutEffect } from "react";
import { useSliderStore } from "../../hooks/context";
import { useSliderState } from "../../hooks/use-slider";

/**
 * Keeps a controlled slider on its `index`. The visitor's move plays out first, so a parent that
 * answers late causes no stutter, and one that refuses gets its slide back.
 */
export function ControlledIndex({ index }: { index: number }): null {
  const store = useSliderStore();
  const settles = useSliderState((state) => state.settles);

  useLayoutEffect(() => {
    const state = store.getState();
    const exists = Math.max(0, Math.min(Math.round(index) || 0, (state.count || Infinity) - 1));
    if (exists !== state.index && !state.dragging) state.goTo(index);
  }, [store, index, settles]);

  return null;
}
