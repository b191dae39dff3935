import { buildItem, listItems } from "../../_lib/registry";
import { SITE_URL } from "../../_lib/site";

export const dynamic = "force-static";
export const dynamicParams = false;

const INDEX = "registry";

export function generateStaticParams(): { file: string }[] {
  return [INDEX, ...listItems().map(({ name }) => name)].map((name) => ({ file: `${name}.json` }));
}

export async function GET(
  _: Request,
  context: { params: Promise<{ file: string }> },
): Promise<Response> {
  const name = (await context.params).file.replace(/\.json$/, "");
  if (name !== INDEX) return Response.json(buildItem(name));
  return Response.json({
    $schema: "https://ui.shadcn.com/schema/registry.json",
    name: "glissade",
    homepage: SITE_URL,
    items: listItems().map((item) => ({ ...item, type: "registry:block" })),
  });
}
