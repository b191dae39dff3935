// Builds the site with its fixtures and runs the browser tests. Arguments go to Playwright, but
// for --no-build, which uses the last build.
import { findBrowser } from "./browser.mjs";
import { freePort } from "./free-port.mjs";
import { run } from "./run.mjs";

const args = process.argv.slice(2);
const env = {
  ...process.env,
  CHROMIUM_PATH: findBrowser(),
  GLISSADE_FIXTURES: "1",
  NEXT_TELEMETRY_DISABLED: "1",
  E2E_PORT: String(await freePort()),
};

if (!args.includes("--no-build")) run("npm", ["run", "build"], { env });
run("npx", ["playwright", "test", ...args.filter((arg) => arg !== "--no-build")], { env });
