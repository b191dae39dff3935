import {
  parallaxEffect,
  Slider,
  SliderCounter,
  SliderEffect,
  SliderNext,
  SliderPrevious,
  SliderProgress,
  SliderSelectOnClick,
  SliderTrack,
} from "glissade";
import type { ReactNode } from "react";
import { Photo } from "../_components/photo";

const PHOTOS = [
  "hilltop-sunset",
  "fig-in-red-bowl",
  "tropical-jetty",
  "dandelions-at-sunset",
  "wildflower-meadow",
  "rolling-green-hills",
];

export function Showcase(): ReactNode {
  return (
    <Slider aria-label="Photographs" loop perView="auto" perMove={1} align="center" gap={12}>
      <SliderEffect effect={parallaxEffect} />
      <SliderSelectOnClick />
      <SliderTrack cellClassName="rounded-2xl">
        {PHOTOS.map((name, index) => (
          <Photo
            key={name}
            name={name}
            priority={index === 0}
            sizes="(min-width: 640px) max(70vw, 1000px), 100vw"
            className="h-[min(72vw,clamp(20rem,50svh,36rem))] w-[min(82vw,max(46rem,50vw))] rounded-2xl"
          />
        ))}
      </SliderTrack>
      <div className="column mt-4 flex items-center gap-2">
        <p className="eyebrow me-4 max-sm:hidden">Drag, flick, scroll or use the arrow keys</p>
        <SliderProgress className="h-0.5 flex-1 [--glissade-accent:var(--color-accent)]" />
        <SliderCounter className="text-code font-mono" />
        <SliderPrevious />
        <SliderNext />
      </div>
    </Slider>
  );
}
