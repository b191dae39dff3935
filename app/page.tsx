import Link from "next/link";
import type { ReactNode } from "react";
import { listDemos } from "./_lib/demos";

export default function Home(): ReactNode {
  return (
    <>
      <h1 className="text-3xl font-semibold tracking-tight">Sliders for React and Next.js</h1>
      <ul className="mt-8 grid gap-4 sm:grid-cols-2 lg:grid-cols-4">
        {listDemos().map(({ slug, title, summary }) => (
          <li key={slug}>
            <Link href={`/demos/${slug}`} className="bg-surface block h-full rounded-xl p-5">
              <h2 className="font-semibold">{title}</h2>
              <p className="text-muted mt-1 text-sm">{summary}</p>
            </Link>
          </li>
        ))}
      </ul>
    </>
  );
}
