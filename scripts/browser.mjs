import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";
import { attempt } from "./run.mjs";

/** The headless shell comes first: it opens a page in half the time. */
const NAMES = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome",
];

/** Keeps the browser from calling home, and from emulating a GPU, which is slow. */
export const BROWSER_ARGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-gpu",
];

export function onPath(names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** Installs Debian packages, which takes root. Returns whether it worked. */
export function aptInstall(packages) {
  if (process.getuid?.() !== 0 || !onPath(["apt-get"])) return false;
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  attempt("apt-get", ["update", "-qq"], { env });
  return attempt("apt-get", ["install", "-y", "-qq", "--no-install-recommends", ...packages], {
    env,
  });
}

/** The path of a Chromium: the one in CHROMIUM_PATH, or on PATH, or one that is installed now. */
export function findBrowser() {
  const setting = process.env.CHROMIUM_PATH;
  if (setting && !existsSync(setting)) throw new Error(`CHROMIUM_PATH is not a file: ${setting}`);

  const find = () => setting || onPath(NAMES) || [chromium.executablePath()].find(existsSync);
  if (!find() && !aptInstall(["chromium", "chromium-headless-shell", "fonts-liberation"])) {
    attempt("npx", ["playwright", "install", "--no-shell", "chromium"]);
  }
  if (!find()) throw new Error("No browser could be installed. Set CHROMIUM_PATH to a Chromium.");
  return find();
}

/** Opens Chromium for as long as `task(browser)` takes. */
export async function withBrowser(task) {
  const browser = await chromium.launch({ executablePath: findBrowser(), args: BROWSER_ARGS });
  try {
    return await task(browser);
  } finally {
    await browser.close();
  }
}
