"use client";

import { createContext } from "react";

/** The attributes that tell an `<img>` what to load. */
export interface ImageSource {
  src: string;
  srcSet?: string;
  sizes?: string;
}

/** Swaps a source for an optimised one. `NextImages` provides it; by default nothing changes. */
export const OptimiseContext = createContext((source: ImageSource): ImageSource => source);
