import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** A path in the checkout. Every page is rendered at build time, so no file needs tracing. */
export function locate(...path: string[]): string {
  return join(/* turbopackIgnore: true */ process.cwd(), ...path);
}

export function read(...path: string[]): string {
  return readFileSync(locate(...path), "utf8");
}

export function list(...path: string[]): string[] {
  return readdirSync(locate(...path)).sort();
}

export function exists(...path: string[]): boolean {
  return existsSync(locate(...path));
}

/** Works a value out once in a build, and each time in development, where files change. */
export function once<Value>(compute: () => Value): () => Value {
  let value: Value | undefined;
  return process.env.NODE_ENV === "development" ? compute : () => (value ??= compute());
}
