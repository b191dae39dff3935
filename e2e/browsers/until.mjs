import { setTimeout as sleep } from "node:timers/promises";

/** Tries `check` until it stops throwing, and returns its result. */
export async function until(check, timeout = 15_000) {
  const deadline = Date.now() + timeout;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(100);
    }
  }
}
