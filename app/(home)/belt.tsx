import { Slider, SliderMarquee, SliderPlayButton, SliderTrack } from "glissade";
import type { ReactNode } from "react";
import { Photo } from "../_components/photo";

const PHOTOS = [
  "swallowtail-butterfly",
  "citrus-slices",
  "two-dogs-looking-out",
  "dewdrop-on-grass",
  "paintbrushes",
  "nuthatch-on-trunk",
  "honey-bee-on-aster",
  "fog-over-field",
  "apple-blossom",
  "clouds-at-dusk",
];

export function Belt(): ReactNode {
  return (
    <Slider aria-label="A belt of photographs" loop freeScroll perView="auto" gap={12}>
      <SliderMarquee speed={90} pauseOnHover={false} />
      <SliderPlayButton className="absolute end-4 top-3 z-1 bg-black/60 text-white" />
      <SliderTrack>
        {PHOTOS.map((name) => (
          <Photo
            key={name}
            name={name}
            sizes="(min-width: 640px) 384px, 200px"
            className="size-40 rounded-2xl sm:size-64"
          />
        ))}
      </SliderTrack>
    </Slider>
  );
}
