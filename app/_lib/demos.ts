import { exists, list, read } from "./files";

/** The `about.json` in a demo's folder. */
export interface DemoAbout {
  title: string;
  summary: string;
  group: string;
  /** Its place among all demos. */
  order: number;
  /** The exports that it shows, the main one first. */
  components: string[];
}

export interface Demo extends DemoAbout {
  slug: string;
  href: string;
}

const FOLDER = "app/demos";

export function demoOf(slug: string): Demo {
  return { slug, href: `/demos/${slug}`, ...JSON.parse(read(FOLDER, slug, "about.json")) };
}

/** The demos by group. A group stands where its first demo does. */
export function groupDemos(): [group: string, demos: Demo[]][] {
  const demos = list(FOLDER)
    .filter((slug) => exists(FOLDER, slug, "about.json"))
    .map(demoOf)
    .sort((one, other) => one.order - other.order);
  const groups = new Set(demos.map(({ group }) => group));
  return [...groups].map((name) => [name, demos.filter(({ group }) => group === name)]);
}

export function listDemos(): Demo[] {
  return groupDemos().flatMap(([, demos]) => demos);
}

/** A demo's `demo.tsx`, and then the other source files beside it. */
export function sourcesOf(slug: string): { name: string; code: string }[] {
  const others = list(FOLDER, slug).filter((name) =>
    /^(?!demo\.tsx|page\.).*\.(tsx?|css)$/.test(name),
  );
  return ["demo.tsx", ...others].map((name) => ({ name, code: read(FOLDER, slug, name) }));
}
