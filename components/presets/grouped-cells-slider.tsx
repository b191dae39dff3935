import type { ReactNode } from "react";
import { MediaTrack } from "../media/media-track";
import { Preset, type PresetProps } from "./preset";
import { PresetControls } from "./preset-controls";

/** Pictures of mixed widths at one height, paged by as many as fit. */
export function GroupedCellsSlider({ children, ...props }: PresetProps): ReactNode {
  return (
    <Preset name="grouped" loop perView="auto" {...props}>
      {children}
      <MediaTrack />
      <PresetControls />
    </Preset>
  );
}
