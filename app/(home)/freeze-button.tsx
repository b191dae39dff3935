"use client";

import { useEffect, useState, type ReactNode } from "react";

const DURATION = 2000;
/** Time for the button's new text to be painted before everything stops. */
const NOTICE = 100;

export function FreezeButton(): ReactNode {
  const [frozen, setFrozen] = useState(false);

  useEffect(() => {
    if (!frozen) return;
    const timer = setTimeout(() => {
      const end = performance.now() + DURATION;
      while (performance.now() < end);
      setFrozen(false);
    }, NOTICE);
    return () => clearTimeout(timer);
  }, [frozen]);

  return (
    <p className="column mt-7 text-center">
      <button
        type="button"
        className={`button button-solid w-full max-w-xs transition-none ${frozen ? "bg-accent" : ""}`}
        onClick={() => setFrozen(true)}
      >
        {frozen ? "Blocked. No script can run…" : "Block the main thread for 2 s"}
      </button>
    </p>
  );
}
