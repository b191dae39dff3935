"use client";

import { useCallback, useMemo, type ReactNode } from "react";
import { runEffect } from "../../engine/dom/run-effect";
import type { Effect, EffectContext, EffectDefinition } from "../../engine/effect";
import { effectCss } from "../../engine/effect-css";
import { checkChoice } from "../../engine/options";
import { checkNumber, describe, warn } from "../../engine/warn";
import { useSettings } from "../../hooks/use-controller";
import { useEngineEffect } from "../../hooks/use-engine";
import { useHydrating } from "../../hooks/use-hydrating";

export interface SliderEffectProps {
  /** One of the kit's effects, or your own. `null` leaves the plain slide. */
  effect: Effect | null;
  /** Which way the effect travels when the slider goes forward. @default "auto" */
  direction?: "auto" | "left" | "right" | "up" | "down";
  /** For the `<style>` of the first paint, under a Content-Security-Policy. */
  nonce?: string;
}

const CONTEXTS: Record<string, EffectContext> = {
  left: { axis: "x", sign: 1 },
  right: { axis: "x", sign: -1 },
  up: { axis: "y", sign: 1 },
  down: { axis: "y", sign: -1 },
};

function checkEffect(effect: Effect | null): Required<EffectDefinition> | undefined {
  if (!effect) return;
  const given: EffectDefinition = typeof effect === "function" ? { style: effect } : effect;
  if (typeof given.style === "function") {
    const overscan = Math.ceil(checkNumber("overscan", given.overscan, 0, 0, 20));
    return { style: given.style, stacked: !!given.stacked, overscan };
  }
  if (process.env.NODE_ENV !== "production") {
    warn(`effect must be a function or an effect such as fadeEffect, not ${describe(effect)}.`);
  }
}

/** Styles each cell by its distance from the current place. Put it beside the track. */
export function SliderEffect({ effect, direction, nonce }: SliderEffectProps): ReactNode {
  const hydrating = useHydrating();
  const { axis, loop } = useSettings();
  const definition = useMemo(() => checkEffect(effect), [effect]);
  const way = checkChoice("direction", direction, ["auto", "left", "right", "up", "down"]);
  const contextOf = useCallback(
    (sign: 1 | -1): EffectContext => CONTEXTS[way] ?? { axis, sign: axis === "x" ? sign : 1 },
    [way, axis],
  );

  useEngineEffect(
    useCallback(
      (engine) => definition && runEffect(engine, definition, contextOf),
      [definition, contextOf],
    ),
  );

  const css =
    hydrating && definition && effectCss(definition, { axis, loops: loop === true }, contextOf);
  return css ? <style nonce={nonce}>{css}</style> : null;
}
