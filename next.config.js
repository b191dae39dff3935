/** The browser tests build the site with their fixture pages, which the public site leaves out. */
const withFixtures = Boolean(process.env.GLISSADE_FIXTURES);

/** @type {import("next").NextConfig} */
const config = {
  pageExtensions: withFixtures ? ["tsx", "ts", "fixture.tsx"] : ["tsx", "ts"],
  distDir: withFixtures ? ".next-e2e" : ".next",
  // `npm run types` checks them, once.
  typescript: {
    ignoreBuildErrors: true,
    tsconfigPath: withFixtures ? "e2e/tsconfig.json" : "tsconfig.json",
  },
};

export default config;
