import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout } from "node:timers/promises";
import { freePort } from "./free-port.mjs";

/** Runs a Node script that serves on `--port`, for as long as `task(url)` takes. */
export async function withServer(args, options, task) {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const server = spawn(process.execPath, [...args, "--port", String(port)], {
    stdio: ["ignore", "ignore", "inherit"],
    ...options,
  });
  const ended = once(server, "exit");
  const stop = () => server.kill();
  process.once("exit", stop);
  try {
    const deadline = Date.now() + 60_000;
    while (!(await fetch(url).catch(() => false))) {
      if (server.exitCode !== null || Date.now() > deadline) {
        throw new Error(`The server did not start: ${args.join(" ")}`);
      }
      await setTimeout(100);
    }
    return await task(url);
  } finally {
    process.off("exit", stop);
    stop();
    await ended;
  }
}

/** The same for a Next app that has been built. */
export function withNext(options, task) {
  const args = ["node_modules/next/dist/bin/next", "start", "--hostname", "127.0.0.1"];
  return withServer(args, options, task);
}
