import type { ImageLoaderProps } from "next/image";

/** Names the resized copies of a photograph that scripts/export.mjs writes. */
export default function exportLoader({ src, width }: ImageLoaderProps): string {
  return src.replace(/(\/media\/photos\/[^/]+)\.jpg$/, `$1.${width}.webp`);
}
