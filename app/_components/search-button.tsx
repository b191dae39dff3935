"use client";

import { lazy, Suspense, useEffect, useState, type ReactNode } from "react";
import { Glyph } from "./glyph";

const SearchDialog = lazy(() => import("./search-dialog"));

export function SearchButton(): ReactNode {
  const [open, setOpen] = useState(false);

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      if (event.key !== "k" || !(event.metaKey || event.ctrlKey)) return;
      event.preventDefault();
      setOpen(true);
    }
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, []);

  return (
    <>
      <button
        type="button"
        aria-keyshortcuts="Control+K Meta+K"
        className="icon-button border-line text-sm md:flex md:w-48 md:gap-2 md:border md:px-3"
        onClick={() => setOpen(true)}
      >
        <Glyph name="search" />
        <span className="max-md:sr-only">Search</span>
        <kbd aria-hidden="true" className="ms-auto font-mono text-xs max-md:hidden">
          Ctrl K
        </kbd>
      </button>
      <Suspense>{open && <SearchDialog onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
