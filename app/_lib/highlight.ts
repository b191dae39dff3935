import { createCssVariablesTheme, createHighlighter, type BundledLanguage } from "shiki";

const theme = createCssVariablesTheme({ name: "site", variablePrefix: "--code-" });
const highlighter = createHighlighter({ themes: [theme], langs: ["tsx", "css", "json"] });

const GRAMMARS: Record<string, BundledLanguage> = {
  tsx: "tsx",
  ts: "tsx",
  jsx: "tsx",
  js: "tsx",
  html: "tsx",
  css: "css",
  json: "json",
};

const escape = (text: string): string => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

/** Code as HTML. Its colours are variables, so one rendering serves both themes. */
export async function highlight(code: string, language: string): Promise<string> {
  const lang = GRAMMARS[language];
  if (!lang) return escape(code);
  const lines = (await highlighter).codeToTokensBase(code, { lang, theme, tokenizeTimeLimit: 0 });
  const paint = ({ content, color }: (typeof lines)[0][0]): string =>
    color === "var(--code-foreground)"
      ? escape(content)
      : `<span style="color:${color}">${escape(content)}</span>`;
  return lines.map((tokens) => tokens.map(paint).join("")).join("\n");
}
