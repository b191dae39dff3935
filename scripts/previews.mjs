// Photographs the site into public/previews: each demo and example in both themes, for their
// cards, and the home page, for the README and for link previews. Arguments name the only ones to
// take. Run `npm run build` first.
import { mkdirSync } from "node:fs";
import sharp from "sharp";
import { withBrowser } from "./browser.mjs";
import { withNext } from "./serve.mjs";

const FOLDER = "public/previews";
const CARD = { width: 720, height: 450 };
const MARGIN = 28;
const CLEAR = "#0000";
const only = process.argv.slice(2);

async function open(browser, url, colorScheme, viewport) {
  const page = await browser.newPage({ colorScheme, viewport, reducedMotion: "reduce" });
  await page.goto(url, { waitUntil: "networkidle" });
  return page;
}

/** The demo alone, at most as tall as a card allows, on a clear ground. */
async function takeDemo(browser, url, theme) {
  const page = await open(browser, url, theme, { width: 860, height: 1000 });
  await page.addStyleTag({
    content: "body { background: none } :root { color-scheme: " + theme + " }",
  });
  const box = await page.locator("[data-demo]").boundingBox();
  const clip = { ...box, height: Math.min(box.height, 600) };
  const picture = await page.screenshot({ clip, omitBackground: true });
  await page.close();
  const room = { width: CARD.width - 2 * MARGIN, height: CARD.height - 2 * MARGIN };
  return sharp(picture)
    .resize({ ...room, fit: "contain", background: CLEAR })
    .extend({ top: MARGIN, right: MARGIN, bottom: MARGIN, left: MARGIN, background: CLEAR });
}

async function takePage(browser, url, theme) {
  const page = await open(browser, url, theme, { width: 1280, height: 800 });
  const picture = await page.screenshot();
  await page.close();
  return sharp(picture);
}

mkdirSync(FOLDER, { recursive: true });
await withNext({}, (site) =>
  withBrowser(async (browser) => {
    const wanted = (slug) => !only.length || only.includes(slug);
    const sitemap = await (await fetch(`${site}/sitemap.xml`)).text();

    for (const [path, kind, slug] of sitemap.matchAll(/\/(demos|examples)\/([\w-]+)/g)) {
      for (const theme of wanted(slug) ? ["light", "dark"] : []) {
        const picture =
          kind === "demos"
            ? await takeDemo(browser, site + path, theme)
            : (await takePage(browser, site + path, theme)).resize(CARD);
        await picture.webp({ quality: 70 }).toFile(`${FOLDER}/${slug}.${theme}.webp`);
      }
    }
    if (wanted("home")) {
      const picture = await takePage(browser, site, "light");
      await picture.jpeg({ quality: 85, mozjpeg: true }).toFile(`${FOLDER}/home.jpg`);
    }
  }),
);
