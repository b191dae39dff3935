// Runs the main stories in Firefox and WebKit, against a production build.
// Options: --no-build, --in firefox|webkit, --only <part of a story's name>
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { freePort } from "../../scripts/free-port.mjs";
import { run } from "../../scripts/run.mjs";
import { startProxy } from "./proxy.mjs";
import { STORIES } from "./stories.mjs";
import { until } from "./until.mjs";
import { createVisitor } from "./visitor.mjs";

const { values: options } = parseArgs({
  options: {
    "no-build": { type: "boolean" },
    in: { type: "string", default: "firefox,webkit" },
    only: { type: "string", default: "" },
  },
});

const env = { ...process.env, GLISSADE_FIXTURES: "1", NEXT_TELEMETRY_DISABLED: "1" };
if (!existsSync("e2e/browsers/node_modules")) run("npm", ["ci"], { cwd: "e2e/browsers" });
if (!options["no-build"]) run("npm", ["run", "build"], { env });

const port = await freePort();
const next = [
  "node_modules/next/dist/bin/next",
  "start",
  "--hostname",
  "127.0.0.1",
  "--port",
  port,
];
const site = spawn(process.execPath, next, { env, stdio: "ignore" });
process.once("exit", () => site.kill());
await until(() => fetch(`http://127.0.0.1:${port}`));
const origin = await startProxy(`http://127.0.0.1:${port}`);
mkdirSync("test-results/browsers", { recursive: true });

const counts = { passed: 0, failed: 0 };
for (const engine of options.in.split(",")) {
  const browser = await (await import(`./${engine}.mjs`)).launch();
  const visitor = createVisitor(browser, origin);
  console.log(browser.version);
  for (const [name, story] of Object.entries(STORIES).filter(([name]) =>
    name.includes(options.only),
  )) {
    try {
      await story(visitor);
      assert.deepEqual(await visitor.evaluate(() => window.errors), []);
      counts.passed++;
      console.log(`  ✓ ${name}`);
    } catch (error) {
      counts.failed++;
      console.log(`  ✗ ${name}\n    ${error.message}`);
    }
    writeFileSync(
      `test-results/browsers/${engine}-${name.replace(/\W+/g, "-")}.png`,
      await browser.screenshot(),
    );
  }
  await browser.close();
}
console.log(`${counts.passed} passed, ${counts.failed} failed`);
process.exit(counts.failed ? 1 : 0);
