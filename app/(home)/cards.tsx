import { Slider, SliderDots, SliderNext, SliderTrack } from "glissade";
import type { ReactNode } from "react";
import { Photo } from "../_components/photo";

const names = ["apple-blossom", "nuthatch-on-trunk", "two-dogs-looking-out"];

export function Cards(): ReactNode {
  return (
    <Slider aria-label="Cards" loop perView={1.4} gap={12}>
      <SliderTrack>
        {names.map((name) => (
          <Photo key={name} name={name} className="h-112 rounded-2xl" />
        ))}
      </SliderTrack>
      <div className="mt-4 flex items-center justify-between">
        <SliderDots />
        <SliderNext className="bg-accent text-paper" />
      </div>
    </Slider>
  );
}
