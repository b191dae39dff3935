"use client";

import { useState, type ComponentType, type ReactNode } from "react";
import { propsOf, writeProps, type Control, type ControlValues } from "../_lib/controls";
import { CodeFrame } from "./code-frame";
import { Field } from "./fields";

interface LiveDemoProps {
  slug: string;
  controls: Control[];
  /** The demo as the server rendered it. */
  children: ReactNode;
}

/**
 * A demo and its controls. The page ships the server's rendering, as an app would; the demo's own
 * module is fetched when a control is first used, and takes the props from then on.
 */
export function LiveDemo({ slug, controls, children }: LiveDemoProps): ReactNode {
  const [live, setLive] = useState<{ default: ComponentType<object> }>();
  const [failed, setFailed] = useState(false);
  const [changes, setChanges] = useState<ControlValues>({});
  const changed = controls.filter(({ prop, value }) => (changes[prop] ?? value) !== value);
  const props = propsOf(changed, changes);

  function change(values: ControlValues): void {
    setChanges(values);
    if (!live) import(`../demos/${slug}/demo.tsx`).then(setLive, () => setFailed(true));
  }

  return (
    <>
      <div data-demo>{live ? <live.default {...props} /> : children}</div>
      {controls.length > 0 && (
        <form
          aria-label="Props"
          className="border-line mt-10 grid gap-4 rounded-2xl border p-4 sm:p-5"
        >
          <div className="flex flex-wrap gap-x-8 gap-y-4">
            {controls.map((control) => (
              <Field
                key={control.prop}
                control={control}
                value={changes[control.prop] ?? control.value}
                onChange={(value) => change({ ...changes, [control.prop]: value })}
              />
            ))}
          </div>
          {failed && !live && (
            <p role="alert">The live demo could not be loaded. Reload the page.</p>
          )}
          {changed.length > 0 && (
            <div className="grid grid-cols-[minmax(0,1fr)_auto] items-center gap-3">
              <CodeFrame>
                <code>{writeProps(props).join(" ")}</code>
              </CodeFrame>
              <button type="button" className="button" onClick={() => change({})}>
                Reset
              </button>
            </div>
          )}
        </form>
      )}
    </>
  );
}
