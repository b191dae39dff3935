import fc from "fast-check";

// Every run tries the same cases. Set SEED and RUNS to explore others.
fc.configureGlobal({
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? 300),
});
