"use client";

import type { Controller } from "../engine/dom/controller";
import { useSliderState } from "./use-slider";

/** The nearest slider's physics engine, once it runs. A slider that scrolls natively has none. */
export function useEngine(): Controller | undefined {
  return useSliderState(({ driver }) =>
    driver && "stage" in driver ? (driver as Controller) : undefined,
  );
}
