// Writes the site to out/ as static files. SITE_URL and BASE_PATH say where it will be served.
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { IMAGE_WIDTHS } from "./image-widths.mjs";
import { run } from "./run.mjs";

const PHOTOS = "out/media/photos";

run("npm", ["run", "build"], {
  env: { ...process.env, GLISSADE_EXPORT: "1", GLISSADE_FIXTURES: "" },
});

// A file server cannot resize, so every width that app/_lib/export-loader.ts may name is written.
const copies = readdirSync(PHOTOS).flatMap((name) =>
  Object.values(IMAGE_WIDTHS)
    .flat()
    .map((width) =>
      sharp(join(PHOTOS, name))
        .resize({ width, withoutEnlargement: true })
        .webp({ quality: 75, effort: 2 })
        .toFile(join(PHOTOS, name.replace(/jpg$/, `${width}.webp`))),
    ),
);
await Promise.all(copies);

// Without it, GitHub Pages leaves out the _next folder.
writeFileSync("out/.nojekyll", "");

console.log(`The site is in out/, with ${copies.length} resized photographs.`);
if (!process.env.SITE_URL) {
  console.log("SITE_URL is not set, so the sitemap and llms.txt name a placeholder address.");
}
