import type { Metadata } from "next";
import type { ReactNode } from "react";
import { DemoCard } from "../_components/demo-card";
import { PageHeading } from "../_components/page-heading";
import { groupDemos } from "../_lib/demos";
import { slugify } from "../_lib/docs";

const description = "Each is live, with its source, a few props to try and one command to copy it.";

export const metadata: Metadata = { title: "Demos", description };

export default function Demos(): ReactNode {
  const groups = groupDemos();
  return (
    <>
      <PageHeading eyebrow="Demos" title="Find your slider">
        {description}
      </PageHeading>
      <nav aria-label="Groups" className="flex flex-wrap gap-2">
        {groups.map(([group, demos]) => (
          <a key={group} href={`#${slugify(group)}`} className="button h-9 px-4 text-sm">
            {group} <span className="text-muted font-mono text-xs">{demos.length}</span>
          </a>
        ))}
      </nav>
      {groups.map(([group, demos]) => (
        <section key={group} id={slugify(group)} className="border-line mt-12 border-t pt-6">
          <h2 className="text-heading font-serif">{group}</h2>
          <ul className="mt-6 grid gap-x-6 gap-y-9 sm:grid-cols-2 lg:grid-cols-3">
            {demos.map((demo) => (
              <li key={demo.slug}>
                <DemoCard {...demo} />
              </li>
            ))}
          </ul>
        </section>
      ))}
    </>
  );
}
