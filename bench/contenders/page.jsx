// The page that every contender is put on. Each gives it up to three sliders: `paged`, `marquee`
// and `virtual`. A slider shows `count` cards, and tells `onNext` how to move it on by one.
import { useState } from "react";
import { createRoot } from "react-dom/client";
import "./page.css";

export const PER_VIEW = 3;
export const CELL_WIDTH = 300;
/** Pixels per second. */
export const SPEED = 60;

export const range = (count) => Array.from({ length: count }, (_, index) => index);

export function Card({ index }) {
  return (
    <div className="card" style={{ background: `hsl(${index * 37} 70% 80%)` }}>
      <h2>Card {index + 1}</h2>
      <p>A line of text under the heading.</p>
    </div>
  );
}

function Page({ Slider, count }) {
  const [controls] = useState({});
  return (
    <main>
      <Slider count={count} onNext={(next) => Object.assign(controls, { next })} />
      <button id="next" onClick={() => controls.next()}>
        Next
      </button>
    </main>
  );
}

export function contend(sliders) {
  window.bench = {
    has: (kind) => kind in sliders,
    mount(kind, count) {
      const root = createRoot(document.getElementById("root"));
      root.render(<Page Slider={sliders[kind]} count={count} />);
    },
  };
}
