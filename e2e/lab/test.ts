import { build, transform } from "esbuild";
import { RailModel } from "../support/rail";
import { expect, test as base } from "../support/test";

export { expect };

export async function bundle(entry) {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    minifyWhitespace: true,
    jsx: "automatic",
    define: { "process.env.NODE_ENV": '"development"' },
    logLevel: "error",
  });
  return outputFiles[0].text;
}

// The margin keeps the slider from under the mouse, which starts in the corner.
const PAGE = `<!doctype html><html lang="en"><title>Lab</title><link rel="stylesheet" href="/lab.css">
<body style="margin: 10px 0"><main style="width: 900px"></main><script src="/lab.js"></script>`;

/** An app with no framework: a development build under StrictMode, with only the kit's CSS. */
class Lab {
  /** The kit's development messages. */
  messages = [];

  constructor(page) {
    this.page = page;
    page.on("console", (message) => {
      if (message.text().startsWith("[glissade]")) this.messages.push(message.text());
    });
  }

  open() {
    return this.page.goto("/lab");
  }

  /** Makes a function of JSX that uses the names in scope.tsx, and returns its handle. */
  async compile(jsx) {
    if (!this.page.url().includes("/lab")) await this.open();
    const { code } = await transform(`return (<>${jsx}</>)`, { loader: "jsx" });
    return this.page.evaluateHandle((code) => {
      const scene = new Function(...Object.keys(harness.scope), code);
      return () => scene(...Object.values(harness.scope));
    }, code);
  }

  /** Renders JSX. A second call updates what the first has mounted. */
  async show(jsx, container) {
    const scene = await this.compile(jsx);
    await scene.evaluate((scene, container) => harness.render(scene(), container), container);
  }
}

export const test = base.extend({
  bundles: [
    async ({}, use) =>
      use({ js: await bundle("e2e/lab/scope.tsx"), css: await bundle("styles/glissade.css") }),
    { scope: "worker" },
  ],

  lab: async ({ page, bundles }, use) => {
    await page.route(/\/lab(\?|$)/, (route) =>
      route.fulfill({ contentType: "text/html", body: PAGE }),
    );
    await page.route("/lab.js", (route) =>
      route.fulfill({ contentType: "text/javascript; charset=utf-8", body: bundles.js }),
    );
    await page.route("/lab.css", (route) =>
      route.fulfill({ contentType: "text/css", body: bundles.css }),
    );
    await use(new Lab(page));
  },

  /** Its `settled` asks the slider's `ref`, so it suits any kind of track. */
  rail: ({ page }, use) => use(new RailModel(page)),
});

/** The two kinds of slider, by the names of their root and track. */
export const KINDS = [
  ["Slider", "SliderTrack"],
  ["Rail", "RailTrack"],
];
