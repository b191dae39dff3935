/** Stands for the site's address until `SITE_URL` gives it one. `.example` is never a real host. */
export const PLACEHOLDER_URL = "https://glissade.example";

/** Where the site is published, with its base path and no final slash. See next.config.js. */
export const SITE_URL = process.env.SITE_URL || PLACEHOLDER_URL;
export const BASE_PATH = process.env.BASE_PATH ?? "";

export const DESCRIPTION =
  "Sliders, galleries and heroes for React and Next.js. Right at first paint, played by the " +
  "compositor, accessible by default, and yours to copy.";
