"use client";

import { useState, type ReactNode } from "react";

const PRICES = { A5: 36, A4: 58, A3: 94 };
type Size = keyof typeof PRICES;

export function OrderForm(): ReactNode {
  const [size, setSize] = useState<Size>("A4");
  const [added, setAdded] = useState<Size>();

  return (
    <form
      className="mt-5"
      onSubmit={(event) => {
        event.preventDefault();
        setAdded(size);
      }}
    >
      <p className="text-heading font-serif">€{PRICES[size]}</p>
      <fieldset className="mt-4 grid grid-cols-3 gap-2">
        <legend className="mb-2 text-sm font-medium">Size</legend>
        {(Object.keys(PRICES) as Size[]).map((option) => (
          <label
            key={option}
            className="border-line has-checked:border-accent has-checked:bg-accent/10 outline-accent cursor-pointer rounded-md border py-2.5 text-center outline-offset-2 has-checked:font-semibold has-focus-visible:outline-2"
          >
            <input
              type="radio"
              name="size"
              className="sr-only"
              checked={option === size}
              onChange={() => setSize(option)}
            />
            {option}
          </label>
        ))}
      </fieldset>
      <button className="button button-solid mt-4 h-12 w-full rounded-md">Add to basket</button>
      <p role="status" className="text-muted mt-2 min-h-6 text-center text-sm/6">
        {added && `A real shop would now add the ${added} set.`}
      </p>
    </form>
  );
}
