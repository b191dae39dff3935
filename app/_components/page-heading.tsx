import type { ReactNode } from "react";

interface PageHeadingProps {
  eyebrow: ReactNode;
  title: string;
  /** The lead paragraph. */
  children?: ReactNode;
}

export function PageHeading({ eyebrow, title, children }: PageHeadingProps): ReactNode {
  return (
    <div className="pt-6 pb-7 sm:pt-9 sm:pb-9">
      <p className="eyebrow">{eyebrow}</p>
      <h1 className="text-title mt-2 font-serif text-balance">{title}</h1>
      {children && <p className="text-lead text-muted mt-3 max-w-3xl text-pretty">{children}</p>}
    </div>
  );
}
