import { listDocs } from "../_lib/docs";
import { describeProps } from "../_lib/props";
import { PLACEHOLDER_URL, SITE_URL } from "../_lib/site";

export const dynamic = "force-static";

function listProps(type: string): string {
  const { own = [], base } = describeProps(type) ?? {};
  const lines = own.map(({ name, type, fallback, description }) =>
    `- \`${name}: ${type}\` ${description} ${fallback ? `Default: \`${fallback}\`` : ""}`.trim(),
  );
  return [`\`${type}\`${base ? `, beside those of \`${base}\`` : ""}:`, "", ...lines].join("\n");
}

export function GET(): Response {
  const manual = listDocs()
    .map(({ source }) => source)
    .join("\n")
    .replace(/^<!-- props: (\w+) -->/gm, (_, type) => listProps(type))
    .replaceAll(`${PLACEHOLDER_URL}/`, `${SITE_URL}/`);
  return new Response(manual);
}
