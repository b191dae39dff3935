"use client";

import { useScrollSnap, type ScrollSnapOptions } from "glissade";
import Image from "next/image";
import type { ReactNode } from "react";
import { photos } from "@/app/_lib/media";

const BUTTON = "border-line h-10 min-w-10 rounded-full border text-sm font-medium";

export default function Demo(props: ScrollSnapOptions): ReactNode {
  const { ref, page, pages, snapPoints, canPrevious, canNext, previous, next, goToPage } =
    useScrollSnap(props);

  return (
    <section aria-label="Photographs">
      <ul
        ref={ref}
        tabIndex={0}
        aria-label="Photographs"
        className="flex snap-x snap-mandatory gap-3 overflow-x-auto rounded-xl [scrollbar-width:none]"
      >
        {photos.map(({ src, alt, width, height }, index) => (
          <li
            key={src}
            className={`h-48 max-w-full shrink-0 sm:h-72 ${snapPoints.includes(index) ? "snap-start" : ""}`}
            style={{ aspectRatio: width / height }}
          >
            <Image
              {...{ src, width, height }}
              alt={alt}
              sizes={`${Math.round((288 * width) / height)}px`}
              loading={index < 4 ? "eager" : "lazy"}
              className="bg-surface size-full rounded-xl object-cover"
            />
          </li>
        ))}
      </ul>

      <div className="mt-5 flex items-center gap-2">
        <div className="grow">
          <p className="h-10 content-center text-sm tabular-nums sm:hidden">
            {pages.length > 0 && `Page ${page + 1} of ${pages.length}`}
          </p>
          <div role="group" aria-label="Pages" className="flex h-10 gap-2 max-sm:hidden">
            {pages.map((_, at) => (
              <button
                key={at}
                type="button"
                aria-current={at === page}
                className={`${BUTTON} aria-[current=true]:bg-ink aria-[current=true]:text-paper`}
                onClick={() => goToPage(at)}
              >
                {at + 1}
              </button>
            ))}
          </div>
        </div>
        <button
          type="button"
          aria-disabled={!canPrevious}
          className={`${BUTTON} px-4 aria-disabled:opacity-40`}
          onClick={() => previous()}
        >
          Back
        </button>
        <button
          type="button"
          aria-disabled={!canNext}
          className={`${BUTTON} px-4 aria-disabled:opacity-40`}
          onClick={() => next()}
        >
          More
        </button>
      </div>
    </section>
  );
}
