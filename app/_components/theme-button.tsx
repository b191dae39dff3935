"use client";

import type { ReactNode } from "react";
import { toggleTheme } from "../_lib/theme";
import { Glyph } from "./glyph";

export function ThemeButton(): ReactNode {
  return (
    <button type="button" className="icon-button" onClick={toggleTheme}>
      <span className="dark:hidden">
        <Glyph name="moon" />
        <span className="sr-only">Use the dark theme</span>
      </span>
      <span className="hidden dark:block">
        <Glyph name="sun" />
        <span className="sr-only">Use the light theme</span>
      </span>
    </button>
  );
}
