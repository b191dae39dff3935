import { FreeScrollSlider, type PresetProps } from "glissade";
import type { ReactNode } from "react";
import { photos } from "@/app/_lib/media";

export default function Demo(props: PresetProps): ReactNode {
  return <FreeScrollSlider aria-label="Photographs" items={photos} {...props} />;
}
