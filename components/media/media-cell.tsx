"use client";

import type { ReactNode } from "react";
import { part } from "../slider/part";
import { MediaPicture, type MediaPictureProps } from "./media-picture";

export interface MediaCellProps extends MediaPictureProps {
  index: number;
}

/** What a preset puts in the cell of one item. */
export function MediaCell({ item, sizes, priority }: MediaCellProps): ReactNode {
  const picture = <MediaPicture item={item} sizes={sizes} priority={priority} />;
  if (item.kind === "video" || !item.href) return picture;
  return (
    <a
      {...part("link")}
      href={item.href}
      aria-label={item.alt ? undefined : (item.caption ?? item.href)}
    >
      {picture}
    </a>
  );
}
