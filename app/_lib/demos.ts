import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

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
}

const FOLDER = join(process.cwd(), "app/demos");

export function demoOf(slug: string): Demo {
  return { slug, ...JSON.parse(readFileSync(join(FOLDER, slug, "about.json"), "utf8")) };
}

export function listDemos(): Demo[] {
  return readdirSync(FOLDER)
    .filter((slug) => existsSync(join(FOLDER, slug, "about.json")))
    .map(demoOf)
    .sort((one, other) => one.order - other.order);
}
