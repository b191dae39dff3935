"use client";

import { useStepper } from "glissade";
import { useRef, useState, type ReactNode } from "react";

const STEPS = ["Size", "Caption", "Review"];
const SIZES = ["30 × 40 cm", "50 × 70 cm", "70 × 100 cm"];
const BUTTON = "h-11 rounded-full px-6 font-medium aria-disabled:opacity-40";
const FIELD = "border-line bg-paper rounded-xl border px-4 py-3";

export function OrderForm(): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const [step, setStep] = useState(0);
  const [size, setSize] = useState(SIZES[0]);
  const [caption, setCaption] = useState("");
  const { next, getRootProps, getStepProps, getPreviousProps, getNextProps } = useStepper({
    count: STEPS.length,
    swipeable: false,
    step,
    // A controlled stepper may refuse. This one goes on by one step, if its fields are valid.
    onStepChange(wanted) {
      const fields = form.current!.querySelectorAll<HTMLInputElement>("[data-current] input");
      if (wanted < step) setStep(wanted);
      else if ([...fields].every((field) => field.reportValidity())) setStep(step + 1);
    },
  });

  return (
    <form
      ref={form}
      aria-label="Order a print"
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        next();
      }}
      className="bg-surface grid min-h-[30rem] rounded-2xl p-5 sm:p-8"
    >
      <div {...getRootProps()} className="grid grid-rows-[auto_1fr_auto] gap-8">
        <div aria-live="polite">
          <p className="text-muted text-sm">{`Step ${step + 1} of ${STEPS.length}`}</p>
          <h2 className="font-serif text-4xl">{STEPS[step]}</h2>
        </div>
        <div {...getStepProps(0)} className="grid content-start gap-2">
          {SIZES.map((name) => (
            <label
              key={name}
              className={`${FIELD} has-checked:border-accent flex items-center gap-3`}
            >
              <input
                type="radio"
                name="size"
                checked={size === name}
                onChange={() => setSize(name)}
              />
              {name}
            </label>
          ))}
        </div>
        <div {...getStepProps(1)}>
          <label className="grid gap-2">
            The words under the picture
            <input
              required
              value={caption}
              onChange={(event) => setCaption(event.target.value)}
              className={`${FIELD} min-w-0`}
            />
          </label>
        </div>
        <div {...getStepProps(2)}>
          <p className="text-lg wrap-anywhere">{`One print, ${size}, with the caption “${caption}”.`}</p>
          <p className="text-muted mt-2">This is a demo, so nothing is sent.</p>
        </div>
        <div className="flex justify-between">
          <button {...getPreviousProps()} className={`${BUTTON} border-line border`}>
            Back
          </button>
          <button {...getNextProps()} className={`${BUTTON} bg-ink text-paper`}>
            Continue
          </button>
        </div>
      </div>
    </form>
  );
}
