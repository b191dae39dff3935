import type { MediaItem } from "glissade";
import { asset } from "./media";

const MARKS: [name: string, width: number, alt: string][] = [
  ["rings", 104, "Two linked rings"],
  ["peaks", 96, "Two green peaks"],
  ["quarters", 64, "Squares and quarter circles"],
  ["waves", 112, "Two blue waves"],
  ["spark", 64, "A pink spark"],
  ["steps", 88, "Three rising bars"],
  ["sunrise", 104, "Arcs round a sun"],
  ["cube", 64, "A teal cube"],
  ["chevrons", 96, "Three chevrons"],
  ["petals", 64, "Four petals"],
];

/** Abstract marks that stand in for logos. They belong to no one. */
export const marks: MediaItem[] = MARKS.map(([name, width, alt]) => ({
  kind: "image",
  src: asset(`marks/${name}.svg`),
  width,
  height: 64,
  alt,
}));
