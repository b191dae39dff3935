import { gzipSync } from "node:zlib";
import { build } from "esbuild";

/** What CI guards, in kB of 1000 bytes. */
export const BUDGETS = [
  {
    work: "JS of a slider with track, arrows and dots",
    exports: ["Slider", "SliderTrack", "SliderPrevious", "SliderNext", "SliderDots"],
    limit: 11.5,
  },
  { work: "JS of a gallery with viewer and zoom", exports: ["ThumbnailSlider"], limit: 30.4 },
];

/** All the JS that `code` brings, lazy imports included, minified and gzipped. React and Plyr are left out. */
export async function weigh(code, resolveDir = process.cwd()) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: code, resolveDir },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    metafile: true,
    external: ["react", "react-dom", "plyr", "plyr-react"],
    logLevel: "error",
  });
  const { inputs } = Object.values(metafile.outputs)[0];
  return { size: gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000, inputs };
}

export const weighKit = (exports) => weigh(`export { ${exports} } from "./index";`);
