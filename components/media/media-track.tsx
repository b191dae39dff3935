"use client";

import { useContext, type ReactNode } from "react";
import { clamp } from "../../engine/math";
import { useScope } from "../../hooks/context";
import { SliderTrack } from "../slider/slider-track";
import { MediaCell } from "./media-cell";
import { MediaContext } from "./media-context";

/** The track of a preset: one cell for each of its items. */
export function MediaTrack(): ReactNode {
  const { items, sizesOf, priority } = useContext(MediaContext);
  const start = clamp(useScope().start ?? 0, 0, items.length - 1);

  return (
    <SliderTrack>
      {items.map((item, index) => (
        <MediaCell
          key={item.id}
          item={item}
          index={index}
          sizes={sizesOf?.(item)}
          priority={priority && index === start}
        />
      ))}
    </SliderTrack>
  );
}
