"use client";

import { useId, type ReactNode } from "react";
import type { ChoiceControl, Control, ControlValue, RangeControl } from "../_lib/controls";

interface FieldProps<Kind extends Control> {
  control: Kind;
  value: ControlValue;
  onChange: (value: ControlValue) => void;
}

const LABEL = "font-mono text-code";

function RangeField({ control, value, onChange }: FieldProps<RangeControl>): ReactNode {
  const id = useId();
  const { prop, min, max, step } = control;
  return (
    <div className="w-full sm:w-auto sm:min-w-56">
      <div className={`${LABEL} flex justify-between gap-4`}>
        <label htmlFor={id}>{prop}</label>
        <span aria-hidden="true" className="text-muted">
          {value}
        </span>
      </div>
      <input
        id={id}
        type="range"
        className="mt-1 block h-9 w-full cursor-pointer"
        {...{ min, max, step }}
        value={Number(value)}
        onChange={(event) => onChange(event.target.valueAsNumber)}
      />
    </div>
  );
}

function ChoiceField({ control, value, onChange }: FieldProps<ChoiceControl>): ReactNode {
  const name = useId();
  return (
    <fieldset className="min-w-0">
      <legend className={LABEL}>{control.prop}</legend>
      <div className="bg-surface mt-1 flex w-fit flex-wrap rounded-[1.125rem] p-0.5 text-sm">
        {control.options.map((option) => (
          <label
            key={String(option)}
            className="text-muted hover:text-ink has-checked:bg-ink has-checked:text-paper outline-accent relative rounded-full px-3 py-1.5 outline-offset-2 has-focus-visible:outline-2 has-checked:forced-colors:underline"
          >
            <input
              type="radio"
              name={name}
              className="absolute inset-0 size-full cursor-pointer opacity-0"
              checked={option === value}
              onChange={() => onChange(option)}
            />
            {String(option)}
          </label>
        ))}
      </div>
    </fieldset>
  );
}

/** The input for one prop. */
export function Field({ control, ...props }: FieldProps<Control>): ReactNode {
  return "options" in control ? (
    <ChoiceField control={control} {...props} />
  ) : (
    <RangeField control={control} {...props} />
  );
}
