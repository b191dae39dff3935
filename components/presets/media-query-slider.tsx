import type { ReactNode } from "react";
import { MediaTrack } from "../media/media-track";
import { Preset, type PresetProps } from "./preset";
import { PresetControls } from "./preset-controls";

const COLUMNS = { 0: 2, 767: 3, 1024: 4, 1500: 5 };

/** Equal columns, more of them as the window widens. */
export function MediaQuerySlider({ children, ...props }: PresetProps): ReactNode {
  return (
    <Preset name="columns" loop cellRatio={4 / 5} perView={COLUMNS} {...props}>
      {children}
      <MediaTrack />
      <PresetControls />
    </Preset>
  );
}
