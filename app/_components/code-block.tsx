import type { ReactNode } from "react";
import { highlight } from "../_lib/highlight";
import { CodeFrame } from "./code-frame";
import { Command } from "./command";

interface CodeBlockProps {
  code: string;
  language?: string;
  title?: string;
}

/** Code, highlighted when the site is built. */
export async function CodeBlock({
  code,
  language = "tsx",
  title,
}: CodeBlockProps): Promise<ReactNode> {
  if (language === "sh") return <Command title={title} command={code} />;
  return (
    <CodeFrame title={title}>
      <code dangerouslySetInnerHTML={{ __html: await highlight(code.trimEnd(), language) }} />
    </CodeFrame>
  );
}
