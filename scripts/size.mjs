// Fails if the kit has outgrown a budget. With --files, it lists what weighs most.
import { BUDGETS, weighKit } from "./weigh.mjs";

for (const { work, exports, limit } of BUDGETS) {
  const { size, inputs } = await weighKit(exports);
  console.log(`${work}: ${size.toFixed(2)} kB of ${limit}`);
  if (size > limit) process.exitCode = 1;
  if (!process.argv.includes("--files")) continue;
  const files = Object.entries(inputs).map(([file, { bytesInOutput }]) => [bytesInOutput, file]);
  for (const [bytes, file] of files.sort(([one], [other]) => other - one)) {
    if (bytes) console.log(String(bytes).padStart(8), file);
  }
}
