const KEY = "glissade-theme";

/** Runs before the first paint, so that a chosen theme never flashes. */
export const RESTORE_THEME = `try{const t=localStorage["${KEY}"];if(t)document.documentElement.dataset.theme=t}catch{}`;

/** Swaps light and dark. Choosing the system's own theme goes back to following the system. */
export function toggleTheme(): void {
  const { dataset } = document.documentElement;
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  const theme = (dataset.theme ?? system) === "dark" ? "light" : "dark";
  if (theme === system) delete dataset.theme;
  else dataset.theme = theme;
  try {
    localStorage.setItem(KEY, dataset.theme ?? "");
  } catch {
    // With storage blocked, the choice lasts until the next page load.
  }
}
