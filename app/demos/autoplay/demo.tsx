import { Autoplay, type AutoplayProps } from "glissade";
import type { ReactNode } from "react";
import { landscapes } from "@/app/_lib/media";

export default function Demo(props: AutoplayProps): ReactNode {
  return <Autoplay aria-label="Photographs" items={landscapes} {...props} />;
}
