"use client";

import { useStepper, type StepperOptions } from "glissade";
import Image from "next/image";
import type { ReactNode } from "react";
import { media } from "@/app/_lib/media";

const photos = ["two-dogs-looking-out", "forest-stream", "apple-blossom", "nuthatch-on-trunk"].map(
  media,
);

export function Story(options: Partial<StepperOptions>): ReactNode {
  const { step, swipe, playing, getRootProps, getStepProps, getDotProps, getPlayProps } =
    useStepper({
      count: photos.length,
      loop: true,
      defaultPlaying: true,
      ...options,
    });

  return (
    <section
      aria-label="Story"
      {...getRootProps()}
      className="relative h-[30rem] cursor-grab overflow-clip rounded-2xl bg-neutral-900 text-white"
    >
      <div className="absolute inset-x-0 top-0 z-1 flex items-center gap-1.5 bg-linear-to-b from-black/70 p-3 pb-8">
        <button
          {...getPlayProps()}
          className="order-1 ms-1 h-8 w-16 rounded-full bg-black/60 text-sm"
          aria-label={undefined}
        >
          {/* A new element, since centred text that changes in place counts as a layout shift. */}
          <span key={`${playing}`}>{playing ? "Pause" : "Play"}</span>
        </button>
        {photos.map(({ src }, at) => (
          <button key={src} {...getDotProps(at)} className="h-8 grow">
            <span className={`block h-1 rounded-full ${at <= step ? "bg-white" : "bg-white/40"}`} />
          </button>
        ))}
      </div>
      {photos.map(({ src, alt }, at) => (
        <div
          key={src}
          {...getStepProps(at)}
          className="absolute inset-0 transition-opacity duration-500 motion-reduce:transition-none starting:opacity-0"
          style={{ translate: `${swipe.ratio * 40}%`, rotate: `${swipe.ratio * 8}deg` }}
        >
          <Image fill src={src} alt={alt} sizes="400px" loading="eager" className="object-cover" />
        </div>
      ))}
    </section>
  );
}
