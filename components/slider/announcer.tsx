"use client";

import { useEffect, useRef, type ReactNode } from "react";
import { formatLabel, SLIDER_LABELS } from "../../engine/labels";
import { useSliderStore } from "../../hooks/context";
import { useLabels } from "../../hooks/use-labels";

/** Tells a screen reader, once, where the visitor's move has led. Autoplay stays silent. */
export function Announcer(): ReactNode {
  const store = useSliderStore();
  const { announcement } = useLabels(SLIDER_LABELS);
  const ref = useRef<HTMLDivElement>(null);

  useEffect(() => {
    let announced = store.getState().index;
    return store.subscribe(({ index, count, source, dragging }) => {
      if (dragging || index === announced) return;
      announced = index;
      // A script's move is the visitor's if it answers their click.
      const byVisitor =
        source === "api" ? navigator.userActivation?.isActive : source !== "autoplay";
      ref.current!.textContent = byVisitor ? formatLabel(announcement, index, count) : "";
    });
  }, [store, announcement]);

  return <div ref={ref} className="glissade-announcer" aria-live="polite" aria-atomic="true" />;
}
