import type { ReactNode } from "react";
import { Link } from "./link";

interface NeighboursProps {
  pages: { href: string; title: string }[];
  current: string;
}

/** Links to the pages before and after the one at `current`. */
export function Neighbours({ pages, current }: NeighboursProps): ReactNode {
  const at = pages.findIndex(({ href }) => href === current);
  const sides = [
    { page: pages[at - 1], label: "Before", className: "" },
    { page: pages[at + 1], label: "After", className: "col-start-2 text-end" },
  ];
  return (
    <nav aria-label="Neighbouring pages" className="mt-16 grid grid-cols-2 gap-3">
      {sides.map(
        ({ page, label, className }) =>
          page && (
            <Link
              key={label}
              href={page.href}
              className={`border-line hover:border-ink rounded-xl border px-4 py-3.5 transition-colors ${className}`}
            >
              <span className="eyebrow block">{label}</span>
              <span className="mt-1 block font-medium">{page.title}</span>
            </Link>
          ),
      )}
    </nav>
  );
}
