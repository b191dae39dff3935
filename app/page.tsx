import { HeroSlider } from "glissade";
import type { ReactNode } from "react";
import { Glyph } from "./_components/glyph";
import { Link } from "./_components/link";
import { Shell } from "./_components/shell";
import { landscapes } from "./_lib/media";

export default function Home(): ReactNode {
  return (
    <Shell>
      <div className="column grid items-end gap-x-12 gap-y-5 pt-8 pb-8 sm:pt-12 sm:pb-12 lg:grid-cols-[auto_24rem] lg:justify-between">
        <h1 className="text-display font-serif">
          Sliders that glide
          <span className="text-accent block">from the first paint.</span>
        </h1>
        <div>
          <p className="text-lead text-muted max-w-xl">
            Carousels, galleries and heroes for React and Next.js. Real physics, no script per
            frame, and source that is yours to keep.
          </p>
          <p className="mt-5 flex flex-wrap gap-2.5">
            <Link href="/docs/getting-started" className="button button-solid">
              Get started <Glyph name="arrow" />
            </Link>
            <Link href="/demos" className="button">
              See the demos
            </Link>
          </p>
        </div>
      </div>
      <HeroSlider aria-label="Photographs" items={landscapes} />
    </Shell>
  );
}
