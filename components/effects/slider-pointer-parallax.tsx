"use client";

import { useEffect } from "react";
import { useSliderStore } from "../../hooks/context";
import { useEngine } from "../../hooks/use-engine";
import { runPointerParallax } from "../../stores/pointer-parallax";

/** In the current cell, each `data-drift` element drifts with the mouse, by its `--glissade-drift`. */
export function SliderPointerParallax(): null {
  const store = useSliderStore();
  const engine = useEngine();
  useEffect(() => engine && runPointerParallax(store, engine), [store, engine]);
  return null;
}
