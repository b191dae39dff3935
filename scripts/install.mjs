// Installs the dependencies, unless the locked version of each is already there.
import { existsSync, readFileSync } from "node:fs";
import { run } from "./run.mjs";

const read = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {});

const { packages } = read("package-lock.json");
const { dependencies, devDependencies } = read("package.json");
const missing = Object.keys({ ...dependencies, ...devDependencies })
  .map((name) => `node_modules/${name}`)
  .some((folder) => read(`${folder}/package.json`).version !== packages[folder]?.version);

if (missing) run("npm", ["ci", "--include=dev", "--ignore-scripts"]);
