import { HeroSlider, type PresetProps } from "glissade";
import type { ReactNode } from "react";
import { landscapes } from "@/app/_lib/media";

export default function Demo(props: PresetProps): ReactNode {
  return <HeroSlider aria-label="Photographs" items={landscapes} {...props} />;
}
