// Finishes a build of the site, so that a page is painted before any of its scripts is fetched, and
// the scripts are compiled off the main thread. Next has no option for either.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import config from "../next.config.js";

const SCRIPT = /<script src="([^"]+)"[^>]* async=""><\/script>/g;
const SCRIPT_PRELOAD = /<link rel="preload" as="script"[^>]*>/g;

/** V8 compiles such a file whole while it downloads, and not each function at its first call. */
const COMPILE_HINT = "//# allFunctionsCalledOnLoad\n";

/** Runs in the page. The timer is for one that reports no paint, as in a tab in the background. */
function loadAfterPaint(sources) {
  function load() {
    for (const src of sources.splice(0)) {
      document.head.append(Object.assign(document.createElement("script"), { src, async: true }));
    }
  }
  new PerformanceObserver(load).observe({ type: "paint", buffered: true });
  setTimeout(load, document.hidden ? 0 : 2000);
}

const [pages, assets] =
  config.output === "export"
    ? ["out", "out/_next"]
    : [join(config.distDir, "server/app"), config.distDir];

const chunks = new Set();
for (const name of readdirSync(pages, { recursive: true })) {
  // The fixtures stand for other people's apps, and stay as Next writes them.
  if (!name.endsWith(".html") || name.startsWith("fixtures")) continue;
  const html = readFileSync(join(pages, name), "utf8");
  const sources = [...html.matchAll(SCRIPT)].map(([, source]) => source);
  if (!sources.length) continue;
  const loader = `<script>(${loadAfterPaint})(${JSON.stringify(sources)})</script>`;
  writeFileSync(
    join(pages, name),
    html
      .replace(SCRIPT, "")
      .replace(SCRIPT_PRELOAD, "")
      .replace("</body>", () => `${loader}</body>`),
  );
  sources.forEach((source) => chunks.add(join(assets, source.split(/\/_next\/|\?/)[1])));
}

for (const chunk of chunks) {
  const code = readFileSync(chunk, "utf8");
  if (!code.startsWith(COMPILE_HINT)) writeFileSync(chunk, COMPILE_HINT + code);
}
