import type { ReactNode } from "react";
import { CopyButton } from "./copy-button";

interface CodeFrameProps {
  /** A file name, shown above the code. */
  title?: string;
  /** A `<code>` element. */
  children: ReactNode;
}

/** A box of code that scrolls sideways and can be copied. */
export function CodeFrame({ title, children }: CodeFrameProps): ReactNode {
  return (
    <div className="code bg-surface relative min-w-0 rounded-xl">
      {title && (
        <p className="text-muted border-line truncate border-b ps-4 pe-12 font-mono text-xs/[2.875rem]">
          {title}
        </p>
      )}
      <div className="bg-surface absolute end-0 top-0 rounded-xl p-1.5 pb-1">
        <CopyButton label={`Copy ${title ?? "code"}`} />
      </div>
      <pre
        tabIndex={0}
        className={`text-code overflow-x-auto rounded-xl px-4 py-3.5 [scrollbar-width:thin] ${title ? "" : "pe-12"}`}
      >
        {children}
      </pre>
    </div>
  );
}
