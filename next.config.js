import { IMAGE_WIDTHS } from "./scripts/image-widths.mjs";

/** The browser tests build the site with their fixture pages, which the public site leaves out. */
const withFixtures = Boolean(process.env.GLISSADE_FIXTURES);

/** The site's public address, such as `https://example.com/glissade`. Its path is the base path. */
function readSiteUrl(setting) {
  if (!setting) return { SITE_URL: "", BASE_PATH: "" };
  if (!/^https?:\/\//.test(setting) || !URL.canParse(setting)) {
    throw new Error(`SITE_URL must be like https://example.com/glissade, not "${setting}".`);
  }
  const { origin, pathname } = new URL(setting);
  const path = pathname.replace(/\/+$/, "");
  return { SITE_URL: origin + path, BASE_PATH: path };
}

const env = readSiteUrl(process.env.SITE_URL);

/** `npm run export` writes a folder for each page, and resizes the photographs ahead. */
const staticExport = {
  output: "export",
  trailingSlash: true,
  images: { ...IMAGE_WIDTHS, loader: "custom", loaderFile: "./app/_lib/export-loader.ts" },
};

/** @type {import("next").NextConfig} */
const config = {
  env,
  basePath: env.BASE_PATH,
  pageExtensions: withFixtures ? ["tsx", "ts", "fixture.tsx"] : ["tsx", "ts"],
  distDir: withFixtures ? ".next-e2e" : ".next",
  images: IMAGE_WIDTHS,
  // `npm run types` checks them, once.
  typescript: {
    ignoreBuildErrors: true,
    tsconfigPath: withFixtures ? "e2e/tsconfig.json" : "tsconfig.json",
  },
  ...(process.env.GLISSADE_EXPORT && staticExport),
};

export default config;
