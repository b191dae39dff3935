"use client";

import type { ReactNode } from "react";
import { MEDIA_LABELS } from "../../engine/labels";
import type { Media } from "../../engine/media";
import { useLabels } from "../../hooks/use-labels";
import { Icon } from "../slider/icon";
import { part, variables } from "../slider/part";
import { Picture } from "./picture";

export interface MediaPictureProps {
  item: Media;
  /** How wide it is shown, as the `sizes` of an `<img>`. The item's own comes first. */
  sizes?: string;
  priority?: boolean;
  /** Show the item's `thumb`, as decoration. */
  thumbnail?: boolean;
}

/** The still picture of an item: the image, or a video's poster. */
export function MediaPicture({ item, sizes, priority, thumbnail }: MediaPictureProps): ReactNode {
  const labels = useLabels(MEDIA_LABELS);
  const { width, height } = item;
  const common = { width, height, sizes, priority, alt: thumbnail ? "" : item.alt };

  if (item.kind === "image") {
    if (thumbnail && item.thumb) return <Picture {...common} src={item.thumb} />;
    const { src, srcSet, blurDataURL } = item;
    return (
      <Picture
        {...common}
        {...{ src, srcSet, blurDataURL }}
        sizes={thumbnail ? sizes : (item.sizes ?? sizes)}
      />
    );
  }

  const badge = (
    <span {...part("video-badge")}>
      <Icon path="M8.5 6v12l10-6z" />
    </span>
  );
  if (item.thumb)
    return (
      <Picture {...common} src={item.thumb}>
        {badge}
      </Picture>
    );
  return (
    <span
      {...part("media")}
      role="img"
      aria-label={item.alt || labels.video}
      style={variables({ ratio: width && height && width / height })}
    >
      {badge}
    </span>
  );
}
