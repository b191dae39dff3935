import type { ReactNode } from "react";
import { part } from "../slider/part";
import { SliderNext, SliderPrevious } from "../slider/slider-arrows";
import { SliderDots } from "../slider/slider-dots";

/** The row under a preset: the dots, between the two arrows. */
export function PresetControls(): ReactNode {
  return (
    <div {...part("controls")}>
      <SliderPrevious />
      <SliderDots />
      <SliderNext />
    </div>
  );
}
