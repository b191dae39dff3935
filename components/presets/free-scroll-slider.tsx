import type { ReactNode } from "react";
import { MediaTrack } from "../media/media-track";
import { Preset, type PresetProps } from "./preset";
import { PresetControls } from "./preset-controls";

/** A strip that coasts to rest anywhere between its two ends. */
export function FreeScrollSlider({
  fullscreen = false,
  children,
  ...props
}: PresetProps): ReactNode {
  return (
    <Preset name="free" freeScroll perView="auto" fullscreen={fullscreen} {...props}>
      {children}
      <MediaTrack />
      <PresetControls />
    </Preset>
  );
}
