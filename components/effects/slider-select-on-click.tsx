"use client";

import { selectOnClick } from "../../engine/dom/select-on-click";
import { useEngineEffect } from "../../hooks/use-engine";

/** A click on a neighbour brings it in, instead of following a link in it. */
export function SliderSelectOnClick(): null {
  useEngineEffect(selectOnClick);
  return null;
}
