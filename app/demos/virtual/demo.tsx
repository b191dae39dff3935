"use client";

import {
  Slider,
  SliderCounter,
  SliderDots,
  SliderNext,
  SliderPrevious,
  SliderVirtualTrack,
  useSlider,
  type CellState,
  type SliderProps,
} from "glissade";
import type { ReactNode } from "react";

const COUNT = 10_000;

/** A swatch whose width and colour follow from its number. */
function renderCell(index: number, { current }: CellState): ReactNode {
  const hue = (index * 23) % 360;
  return (
    <div
      className="flex h-72 flex-col justify-between rounded-2xl p-5 text-zinc-950 sm:h-80"
      style={{
        width: 150 + ((index * 67) % 170),
        background: `linear-gradient(160deg, oklch(0.9 0.08 ${hue}), oklch(0.76 0.14 ${hue + 40}))`,
      }}
    >
      <span className="text-sm font-medium">{current ? "Current" : `Hue ${hue}°`}</span>
      <span className="text-4xl font-semibold tracking-tight tabular-nums">
        {(index + 1).toLocaleString("en")}
      </span>
    </div>
  );
}

function Jumps(): ReactNode {
  const goTo = useSlider((slider) => slider.goTo);
  return [1, 5_000, COUNT].map((number) => (
    <button
      key={number}
      type="button"
      className="border-line hover:bg-surface cursor-pointer rounded-full border px-3 py-2 text-sm"
      onClick={() => goTo(number - 1)}
    >
      Go to {number.toLocaleString("en")}
    </button>
  ));
}

export default function Demo(props: SliderProps): ReactNode {
  return (
    <Slider
      aria-label="Ten thousand swatches"
      loop
      perView="auto"
      gap={12}
      className="gap-y-4"
      {...props}
    >
      <SliderVirtualTrack
        count={COUNT}
        estimateSize={235}
        renderCell={renderCell}
        className="rounded-2xl"
      />
      <div className="mx-auto grid w-full max-w-84 grid-cols-[auto_1fr_auto] items-center">
        <SliderPrevious />
        <SliderDots max={7} />
        <SliderNext />
      </div>
      <SliderCounter className="text-muted text-sm" />
      <div className="flex flex-wrap justify-center gap-2">
        <Jumps />
      </div>
    </Slider>
  );
}
