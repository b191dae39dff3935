"use client";

import { HeroSlider, type MediaItem, type SliderHandle } from "glissade";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { CodeFrame } from "../_components/code-frame";
import { Field } from "../_components/fields";
import { writeProps } from "../_lib/controls";
import { PathPlot } from "./path-plot";
import { describePath, FEELS, pathOfSpring, RANGES } from "./spring";
import { SpringPad } from "./spring-pad";

const PANEL = "border-line grid min-w-0 content-between gap-5 rounded-2xl border p-4 sm:p-5";

export function Playground({ items }: { items: MediaItem[] }): ReactNode {
  const [spring, setSpring] = useState(FEELS.Default);
  const path = pathOfSpring(spring);
  const slider = useRef<SliderHandle>(null);

  // Once the hand has come to rest, the slider shows what the new spring does.
  const shown = useRef(spring);
  useEffect(() => {
    if (spring === shown.current) return;
    shown.current = spring;
    const timer = setTimeout(() => slider.current?.next(), 250);
    return () => clearTimeout(timer);
  }, [spring]);

  return (
    <>
      <HeroSlider
        ref={slider}
        aria-label="Photographs"
        fullscreen={false}
        items={items}
        physics={spring}
        height="min(230px, 46vw)"
        sizes="420px"
      />
      <div className="mt-5 grid gap-4 lg:grid-cols-[minmax(0,5fr)_minmax(0,6fr)]">
        <section aria-label="Spring" className={PANEL}>
          <div className="flex flex-wrap gap-2">
            {Object.entries(FEELS).map(([name, feel]) => (
              <button
                key={name}
                type="button"
                aria-pressed={feel === spring}
                className="button aria-pressed:bg-ink aria-pressed:text-paper h-9 px-2.5 text-sm sm:px-3.5"
                onClick={() => setSpring(feel)}
              >
                {name}
              </button>
            ))}
          </div>
          <SpringPad spring={spring} onChange={setSpring} />
          <div className="flex flex-wrap gap-x-6 gap-y-2 sm:*:min-w-40 sm:*:flex-1">
            {(["attraction", "friction"] as const).map((prop) => (
              <Field
                key={prop}
                control={{ prop, value: spring[prop], ...RANGES[prop] }}
                value={spring[prop]}
                onChange={(value) => setSpring({ ...spring, [prop]: value })}
              />
            ))}
          </div>
        </section>

        <section aria-label="Path" className={PANEL}>
          <dl className="grid grid-cols-3 gap-2">
            {Object.entries(describePath(path)).map(([name, figure]) => (
              <div key={name}>
                <dt className="eyebrow">{name}</dt>
                <dd className="sm:text-heading font-serif text-2xl">{figure}</dd>
              </div>
            ))}
          </dl>
          <PathPlot path={path} />
        </section>
      </div>
      <div className="mt-4">
        <CodeFrame title="Props for any slider or preset">
          <code>{writeProps({ physics: { ...spring } })}</code>
        </CodeFrame>
      </div>
    </>
  );
}
