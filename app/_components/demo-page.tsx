import type { Metadata } from "next";
import type { ReactNode } from "react";
import { demoOf } from "../_lib/demos";

export function demoMetadata(slug: string): Metadata {
  const { title, summary } = demoOf(slug);
  return { title, description: summary };
}

export function DemoPage({ slug, children }: { slug: string; children: ReactNode }): ReactNode {
  const { title, summary } = demoOf(slug);
  return (
    <>
      <h1 className="text-3xl font-semibold tracking-tight">{title}</h1>
      <p className="text-muted mt-2 mb-8 max-w-prose">{summary}</p>
      <div data-demo>{children}</div>
    </>
  );
}
