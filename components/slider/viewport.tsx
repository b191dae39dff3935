"use client";

import type { ComponentProps, ReactNode } from "react";
import { useSettings } from "../../hooks/use-controller";
import { part } from "./part";

/** The box that clips a track. With `hydrating`, it scrolls natively instead. */
export function Viewport({
  hydrating,
  className,
  ...attributes
}: ComponentProps<"div"> & { hydrating: boolean }): ReactNode {
  const { axis, align, loop } = useSettings();
  return (
    <div
      tabIndex={0}
      {...attributes}
      {...part("viewport", className)}
      data-axis={axis}
      data-static={hydrating ? `${align}${loop === true ? " loop" : ""}` : undefined}
    />
  );
}
