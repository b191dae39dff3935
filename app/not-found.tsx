import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Link } from "./_components/link";
import { Shell } from "./_components/shell";

export const metadata: Metadata = { title: "Page not found" };

export default function NotFound(): ReactNode {
  return (
    <Shell className="column pt-[14vh]">
      <p className="eyebrow">404</p>
      <h1 className="text-display mt-3 font-serif">Past the last slide.</h1>
      <p className="text-lead text-muted mt-5">There is no page at this address.</p>
      <p className="mt-8 flex flex-wrap gap-3">
        <Link href="/" className="button button-solid">
          Back to the start
        </Link>
        <Link href="/docs" className="button">
          Read the docs
        </Link>
      </p>
    </Shell>
  );
}
