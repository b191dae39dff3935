import Image from "next/image";
import type { ReactNode } from "react";
import { media } from "../_lib/media";

interface PhotoProps {
  /** A file in public/media, without its extension. */
  name: string;
  /** Gives the box its size. */
  className: string;
  sizes?: string;
  /** `true` loads it first. `false` lets it give way to other pictures, even when it is in view. */
  priority?: boolean;
}

/** One of the site's photographs, cropped to a box. */
export function Photo({ name, className, sizes = "360px", priority }: PhotoProps): ReactNode {
  const { src, alt } = media(name);
  return (
    <div className={`bg-surface relative overflow-clip ${className}`}>
      <Image
        fill
        src={src}
        alt={alt}
        sizes={sizes}
        loading={priority ? "eager" : "lazy"}
        fetchPriority={priority === undefined ? undefined : priority ? "high" : "low"}
        className="object-cover"
      />
    </div>
  );
}
