import type { ReactNode } from "react";

interface PageHeadingProps {
  eyebrow: ReactNode;
  title: string;
  /** The lead paragraph. */
  children?: ReactNode;
  /** On a wide screen, sets the lead beside the title, so that what follows is above the fold. */
  compact?: boolean;
}

export function PageHeading({ eyebrow, title, compact, children }: PageHeadingProps): ReactNode {
  return (
    <div
      className={`grid items-end gap-x-12 gap-y-3 pt-6 pb-7 sm:py-9 ${compact ? "lg:grid-cols-[1fr_30rem] lg:py-7" : ""}`}
    >
      <div>
        <p className="eyebrow">{eyebrow}</p>
        <h1 className="text-title mt-2 font-serif text-balance">{title}</h1>
      </div>
      {children && (
        <p
          className={`text-lead text-muted max-w-3xl text-pretty ${compact ? "lg:text-[1.0625rem]" : ""}`}
        >
          {children}
        </p>
      )}
    </div>
  );
}
