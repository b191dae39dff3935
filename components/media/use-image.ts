"use client";

import { useCallback, useContext, useState, type ComponentProps } from "react";
import { OptimiseContext, type ImageSource } from "./image-source";

export interface ImageState {
  status: "loading" | "loaded" | "error";
  /** Width over height as decoded, so after any EXIF rotation. */
  ratio?: number;
  /** For the `<img>`. */
  attributes: ImageSource & Pick<ComponentProps<"img">, "ref" | "onLoad" | "onError">;
}

interface Outcome extends Omit<ImageState, "attributes"> {
  src: string;
  /** The optimiser failed, as it does for a host that it has not been told of. */
  plain?: boolean;
}

/** Follows the loading of an image, including whatever happened to it before hydration. */
export function useImage(source: ImageSource): ImageState {
  const { src } = source;
  const [last, setOutcome] = useState<Outcome>();
  const outcome: Outcome = last?.src === src ? last : { src, status: "loading" };
  const { plain } = outcome;
  const optimise = useContext(OptimiseContext);
  const shown = plain || !src ? source : optimise(source);
  const optimised = shown.src !== src;

  const loaded = useCallback(
    ({ naturalWidth, naturalHeight }: HTMLImageElement) =>
      setOutcome({
        src,
        plain,
        status: "loaded",
        ratio: naturalWidth / naturalHeight || undefined,
      }),
    [src, plain],
  );
  const failed = useCallback(
    () => setOutcome({ src, plain: true, status: optimised ? "loading" : "error" }),
    [src, optimised],
  );
  const ref = useCallback(
    (image: HTMLImageElement | null) => {
      if (!image?.complete || !image.currentSrc) return;
      // A broken image has no size, but nor has some SVG. Only the broken one fails to decode.
      if (image.naturalWidth) loaded(image);
      else image.decode().then(() => loaded(image), failed);
    },
    [loaded, failed],
  );

  return {
    status: outcome.status,
    ratio: outcome.ratio,
    attributes: {
      // Set first, `sizes` and `srcSet` keep a browser from fetching `src` as well.
      sizes: shown.srcSet && shown.sizes,
      srcSet: shown.srcSet,
      src: shown.src,
      ref,
      onLoad({ currentTarget: image }) {
        // Whatever stands in for the image stays until that can be painted.
        const show = (): void => loaded(image);
        image.decode().then(show, show);
      },
      onError: failed,
    },
  };
}
