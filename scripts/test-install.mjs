// Installs Glissade into fresh apps outside the checkout, and drives each in a browser.
// Arguments name the cases to run; the default is all. With --no-build, the registry is served
// from the last build of `npm run test:e2e`.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CASES } from "../e2e/install/cases.mjs";

const args = process.argv.slice(2);
const names = args.filter((arg) => arg !== "--no-build");
const unknown = names.find((name) => !Object.hasOwn(CASES, name));
if (unknown) {
  console.error(`There is no case "${unknown}". Choose from: ${Object.keys(CASES).join(", ")}.`);
  process.exit(1);
}

process.env.NEXT_TELEMETRY_DISABLED = "1";
const folder = mkdtempSync(join(tmpdir(), "glissade-install-"));

for (const name of names.length ? names : Object.keys(CASES)) {
  console.log(`\n=== ${name}, in ${folder}`);
  const start = Date.now();
  await CASES[name](join(folder, name), { build: !args.includes("--no-build") });
  console.log(`=== ${name} passed in ${Math.round((Date.now() - start) / 1000)} s`);
}

// After a failure the apps are left, to be looked at.
rmSync(folder, { recursive: true });
