import { Lexer, walkTokens } from "marked";
import ts from "typescript";
import { expect, test } from "vitest";
import { benchmarkOf } from "./benchmark";
import { listDocs, propsTypeOf, resolveLink, slugify } from "./docs";
import { exists, locate, read } from "./files";
import { describeProps } from "./props";

const pages = ["README.md", ...listDocs().map(({ slug }) => `docs/${slug}.md`)];

/** Every token of the README and the manual, with its file. */
const tokens = pages.flatMap((page) => {
  const found = [];
  walkTokens(Lexer.lex(read(page)), (token) => void found.push({ page, token }));
  return found;
});

test("every tsx snippet is a module that type-checks", () => {
  const snippets = new Map(
    tokens
      .filter(({ token }) => token.type === "code" && /^tsx\b/.test(token.lang))
      .map(({ page, token }, at) => [locate(`${page}.${at}.tsx`), token.text]),
  );
  const { config } = ts.readConfigFile(locate("tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, locate());
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => snippets.get(file) ?? ts.sys.readFile(file);
  const program = ts.createProgram([...snippets.keys(), locate("app/globals.d.ts")], options, host);

  const errors = [...snippets.keys()].flatMap((file) => {
    const source = program.getSourceFile(file);
    return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
  });
  expect(snippets.size).toBeGreaterThan(20);
  expect(ts.formatDiagnostics(errors, host)).toBe("");
});

test("every prop table names an exported type", () => {
  const types = tokens.flatMap(({ token }) => propsTypeOf(token) ?? []);
  expect(types).toContain("SliderProps");
  expect(types.filter((type) => !describeProps(type))).toEqual([]);
});

test("a prop table has types, defaults and descriptions from the source", () => {
  const { own, attributes } = describeProps("SliderProps");
  expect(own.find(({ name }) => name === "align")).toEqual({
    name: "align",
    type: '"start" | "center" | "end"',
    required: false,
    fallback: '"start"',
    description: expect.stringContaining("viewport"),
  });
  expect(attributes).toBe(true);
  expect(own.map(({ name }) => name)).not.toContain("onClick");

  const responsive = describeProps("ResponsiveSliderProps");
  expect(responsive.base).toBe("PresetProps");
  expect(responsive.own.map(({ name }) => name)).toEqual(["maxWidth", "minColumns"]);
});

test("every relative link leads to a file", () => {
  const broken = tokens
    .filter(({ token }) => ["link", "image"].includes(token.type))
    .filter(({ token }) => !/^(\w+:|[#/])/.test(token.href))
    .filter(({ page, token }) => !exists(page, "..", token.href.split("#")[0]));
  expect(broken.map(({ page, token }) => `${page}: ${token.href}`)).toEqual([]);
});

test("no page tells anyone to install the bare name", () => {
  const bare = /(npm|pnpm|yarn|bun) (i|install|add) glissade\b(?!-)/;
  expect(pages.filter((page) => bare.test(read(page)))).toEqual([]);
});

test("links and anchors are those of GitHub", () => {
  expect(slugify("A move, from input to pixels")).toBe("a-move-from-input-to-pixels");
  expect(resolveLink("slider.md#hooks")).toBe("/docs/slider#hooks");
  expect(resolveLink("../bench/run.mjs")).toBeUndefined();
  expect(resolveLink("javascript:alert(1)")).toBeUndefined();
});

test("the chart reads a table's figures, and leaves out what was not measured", () => {
  const [table] = Lexer.lex("|Work|Unit|A|B|C|\n|-|-|-|-|-|\n|`Mount`|ms|**1.5**|2,900|–|");
  expect(benchmarkOf(table)).toMatchObject([
    { work: "Mount", unit: "ms", results: [{ value: 1.5 }, { name: "B", value: 2900 }] },
  ]);
});
