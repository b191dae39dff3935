import { spawnSync } from "node:child_process";

/** Runs a command in sight of the user, and returns whether it succeeded. */
export function attempt(command, args, options) {
  const shell = process.platform === "win32";
  return spawnSync(command, args, { stdio: "inherit", shell, ...options }).status === 0;
}

/** Runs a command, and ends this script if it fails. */
export function run(command, args, options) {
  if (attempt(command, args, options)) return;
  console.error(`Failed: ${command} ${args.join(" ")}`);
  process.exit(1);
}
