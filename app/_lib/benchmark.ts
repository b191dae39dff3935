import type { Tokens } from "marked";
import { docOf, plainText } from "./docs";

export interface BenchmarkRow {
  work: string;
  unit: string;
  /** Only what was measured. */
  results: { name: string; value: number; text: string }[];
}

/** Reads a table whose columns are `Work`, `Unit` and then one for each library. */
export function benchmarkOf({ header, rows }: Tokens.Table): BenchmarkRow[] | undefined {
  const [work, unit, ...names] = header.map(({ text }) => text);
  if (work !== "Work" || unit !== "Unit") return;
  return rows.map((row) => {
    const [work, unit, ...figures] = row.map(({ tokens }) => plainText(tokens));
    const results = figures
      .map((text, at) => ({ name: names[at], value: parseFloat(text.replaceAll(",", "")), text }))
      .filter(({ value }) => Number.isFinite(value));
    return { work, unit, results };
  });
}

/** The results in docs/performance.md, which is the one place where the figures stand. */
export function readBenchmark(): BenchmarkRow[] {
  const tables = docOf("performance")?.body.filter(({ type }) => type === "table") ?? [];
  return tables.flatMap((table) => benchmarkOf(table as Tokens.Table) ?? []);
}
