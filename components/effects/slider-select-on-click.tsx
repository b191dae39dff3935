"use client";

import { useEffect } from "react";
import { selectOnClick } from "../../engine/dom/select-on-click";
import { useEngine } from "../../hooks/use-engine";

/** A click on a neighbour brings it in, instead of following a link in it. */
export function SliderSelectOnClick(): null {
  const engine = useEngine();
  useEffect(() => engine && selectOnClick(engine), [engine]);
  return null;
}
