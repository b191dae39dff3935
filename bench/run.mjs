// Runs every scenario on every contender, interleaved, and prints a Markdown table of medians.
// Options: --runs 7, --only <part of a scenario's name>, --with Glissade,Bare
import { existsSync } from "node:fs";
import { cpus } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import { chromium } from "@playwright/test";
import { build } from "esbuild";
import { BROWSER_ARGS, findBrowser } from "../scripts/browser.mjs";
import { run } from "../scripts/run.mjs";
import { SCENARIOS } from "./scenarios.mjs";
import { sizeRows } from "./sizes.mjs";

const ALL = ["Glissade", "Embla", "Swiper", "Splide", "keen-slider", "Bare"];
const { values: options } = parseArgs({
  options: {
    runs: { type: "string", default: "7" },
    only: { type: "string", default: "" },
    with: { type: "string", default: ALL.join() },
  },
});
const names = options.with.split(",");

async function bundle(name) {
  const { outputFiles } = await build({
    entryPoints: [`bench/contenders/${name.toLowerCase()}.jsx`],
    outdir: "unused",
    write: false,
    bundle: true,
    minify: true,
    jsx: "automatic",
    logLevel: "error",
  });
  const text = (extension) => outputFiles.find(({ path }) => path.endsWith(extension)).text;
  return { script: text(".js"), style: text(".css") };
}

async function measure(browser, { script, style }, scenario) {
  const page = await browser.newPage({ viewport: { width: 1000, height: 600 } });
  try {
    await page.setContent(
      `<!doctype html><style>${style}</style><p>Benchmark</p><div id="root"></div>`,
    );
    await page.addScriptTag({ content: script });
    if (!(await page.evaluate((kind) => window.bench.has(kind), scenario.kind))) return;

    const session = await page.context().newCDPSession(page);
    await session.send("Performance.enable", { timeDomain: "threadTicks" });
    async function spent() {
      const { metrics } = await session.send("Performance.getMetrics");
      return metrics.find(({ name }) => name === "TaskDuration").value * 1000;
    }
    async function cpu(act) {
      const before = await spent();
      await act();
      return (await spent()) - before;
    }
    // Unlike `page.evaluate`, this runs none of Playwright's own script, which would be counted.
    async function call(expression) {
      const reply = await session.send("Runtime.evaluate", { expression, userGesture: true });
      if (reply.exceptionDetails) throw new Error(reply.result.description);
    }
    const mount = (kind, count) => call(`bench.mount("${kind}", ${count})`).then(() => sleep(600));
    const next = () => call(`document.getElementById("next").click()`);
    await sleep(200);
    return await scenario.run({ page, session, cpu, mount, next });
  } finally {
    await page.close();
  }
}

const median = (values) => values.toSorted((one, other) => one - other)[values.length >> 1];
const figure = (value) => (value === undefined ? "–" : value.toFixed(value < 100 ? 1 : 0));
const printRow = (cells) => console.log(`| ${cells.join(" | ")} |`);

if (!existsSync("bench/node_modules")) run("npm", ["ci"], { cwd: "bench" });
const bundles = await Promise.all(names.map(bundle));
const browser = await chromium.launch({ executablePath: findBrowser(), args: BROWSER_ARGS });

console.log(
  `Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}, ${options.runs} runs\n`,
);
printRow(["Work", "Unit", ...names]);
printRow(["---", "---", ...names.map(() => "--:")]);
for (const scenario of SCENARIOS.filter(({ work }) => work.includes(options.only))) {
  const results = names.map(() => []);
  for (let round = 0; round < options.runs * (scenario.close ? 3 : 1); round++) {
    // Each round starts with another contender, so that none always follows the same one.
    for (const at of names.map((_, turn) => (turn + round) % names.length)) {
      if (names[at] === scenario.without) continue;
      results[at].push(await measure(browser, bundles[at], scenario));
    }
  }
  printRow([scenario.work, "ms", ...results.map((values) => figure(median(values)))]);
}
await browser.close();

for (const { work, sizes } of await sizeRows(options.only)) {
  printRow([work, "kB", ...names.map((name) => figure(sizes[name]))]);
}
