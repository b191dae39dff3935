"use client";

import { useLayoutEffect } from "react";
import type { Controller } from "../engine/dom/controller";
import type { Cleanup } from "../engine/dom/listen";
import type { Driver } from "../engine/driver";
import { useSliderStore } from "./context";

/**
 * Runs something on the nearest slider's engine from the moment that it exists. `useEngine` hears
 * of it only after the first paint, which is too late for styles. `run` must keep its identity.
 */
export function useEngineEffect(run: (engine: Controller) => Cleanup | undefined): void {
  const store = useSliderStore();

  useLayoutEffect(() => {
    let running: Driver | undefined;
    let stop: Cleanup | undefined;
    function update(): void {
      const { driver } = store.getState();
      if (driver === running) return;
      running = driver;
      stop?.();
      stop = driver && "stage" in driver ? run(driver as Controller) : undefined;
    }

    update();
    const unsubscribe = store.subscribe(update);
    return () => {
      unsubscribe();
      stop?.();
    };
  }, [store, run]);
}
