import type { ReactNode } from "react";
import { CodeBlock } from "../_components/code-block";
import { PLACEHOLDER_URL } from "../_lib/site";
import { Section } from "./section";

const STEPS = [
  {
    title: "Copy what you need",
    language: "sh",
    code: `npx shadcn@latest add ${PLACEHOLDER_URL}/r/thumbnail-slider.json`,
  },
  {
    title: "Import it, and one stylesheet",
    language: "tsx",
    code: `import { ThumbnailSlider } from "@/components/glissade/thumbnail-slider";
import "@/components/glissade/styles/glissade.css";`,
  },
  {
    title: "Give it your pictures",
    language: "tsx",
    code: `<ThumbnailSlider aria-label="Our trip" urls={["/trail.jpg", "/walk.mp4"]} />`,
  },
];

export function Install(): ReactNode {
  return (
    <Section
      eyebrow="Install"
      title="In your app in three steps."
      lead="Copy the source with shadcn and make it yours, or install it as a package from a tarball or a git URL. Next.js and Tailwind are optional."
      more={{ href: "/docs/getting-started", title: "Read the guide" }}
    >
      <ol className="column grid gap-x-8 gap-y-6">
        {STEPS.map(({ title, language, code }, index) => (
          <li
            key={title}
            className="grid items-center gap-x-8 gap-y-2 lg:grid-cols-[18rem_minmax(0,1fr)]"
          >
            <p className="flex items-center gap-4 font-medium">
              <span aria-hidden="true" className="text-accent text-heading w-4 font-serif">
                {index + 1}
              </span>
              {title}
            </p>
            <CodeBlock language={language} code={code} />
          </li>
        ))}
      </ol>
    </Section>
  );
}
