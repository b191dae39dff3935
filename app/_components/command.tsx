"use client";

import { useSyncExternalStore, type ReactNode } from "react";
import { BASE_PATH, ORIGIN, PLACEHOLDER_URL, SITE_URL } from "../_lib/site";
import { CodeFrame } from "./code-frame";

const never = () => () => {};
const served = (): string => (ORIGIN || location.origin) + BASE_PATH;

/** A shell command. The placeholder address in it becomes the one that the site is served from. */
export function Command({ command, title }: { command: string; title?: string }): ReactNode {
  const url = useSyncExternalStore(never, served, () => SITE_URL);
  return (
    <CodeFrame title={title}>
      {/* Its least width is fixed, so that a shorter address takes no scrollbar away. */}
      <code className="block" style={{ minWidth: `${longestLine(command)}ch` }}>
        {command.replaceAll(PLACEHOLDER_URL, url)}
      </code>
    </CodeFrame>
  );
}

function longestLine(command: string): number {
  const lines = command.replaceAll(PLACEHOLDER_URL, SITE_URL).split("\n");
  return Math.max(...lines.map((line) => line.length));
}
