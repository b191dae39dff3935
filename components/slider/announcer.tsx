"use client";

import { useLayoutEffect, useState, type ReactNode } from "react";
import type { SliderSource } from "../../engine/driver";
import { formatLabel } from "../../engine/labels";
import { useScope } from "../../hooks/context";

/** A script's move is the visitor's if it answers their click. */
function isVisitors(source: SliderSource): boolean {
  return source === "api"
    ? navigator.userActivation?.isActive
    : source !== "autoplay" && source !== "link";
}

/** The live region that says where a visitor's move has led. */
export function Announcer({ label }: { label: string }): ReactNode {
  const { store } = useScope();
  // As state, it makes React render once more before the first paint. So the parts, which would
  // subscribe only after it, show what the track has measured in that same frame.
  const [region, setRegion] = useState<HTMLElement | null>(null);

  useLayoutEffect(() => {
    if (!region) return;
    let announced = store.getState().index;
    return store.subscribe(({ index, count, source, dragging }) => {
      if (dragging || index === announced) return;
      announced = index;
      region.textContent = isVisitors(source) ? formatLabel(label, index, count) : "";
    });
  }, [store, region, label]);

  return <div ref={setRegion} className="glissade-announcer" aria-live="polite" />;
}
