import { ResponsiveSlider, type ResponsiveSliderProps } from "glissade";
import type { ReactNode } from "react";
import { photos } from "@/app/_lib/media";

export default function Demo(props: ResponsiveSliderProps): ReactNode {
  return <ResponsiveSlider aria-label="Photographs" items={photos} {...props} />;
}
