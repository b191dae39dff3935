"use client";

import type { ReactNode } from "react";
import { HERO_LABELS } from "../../engine/hero-labels";
import { useLabels } from "../../hooks/use-labels";
import { usePlayer } from "../../hooks/use-player";
import { useSliderState } from "../../hooks/use-slider";
import { SliderPlayButton } from "../slider/slider-play-button";

/** Lets the visitor pause the videos and zooms of a banner that has no autoplay. */
export function BackgroundPlayer(): ReactNode {
  const { playBackground, pauseBackground } = useLabels(HERO_LABELS);
  const playing = useSliderState((state) => state.playing || !state.playback);
  usePlayer({});
  return (
    <SliderPlayButton
      className="glissade-background-play"
      aria-label={playing ? pauseBackground : playBackground}
    />
  );
}
