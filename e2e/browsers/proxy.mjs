import { once } from "node:events";
import { createServer } from "node:http";
import { Readable } from "node:stream";

const LOG_ERRORS = `<script>window.errors = []; addEventListener("error", (e) => errors.push(e.message))</script>`;

/**
 * Serves the site at `target` with two changes that these drivers cannot make themselves: pages log
 * their errors in `window.errors`, and with `?held` their scripts wait in `data-held` attributes.
 */
export async function startProxy(target) {
  const server = createServer(async (request, response) => {
    const { accept, range, rsc } = request.headers;
    const headers = Object.entries({ accept, range, rsc }).filter(([, value]) => value);
    const reply = await fetch(target + request.url, { headers });
    const kept = [...reply.headers].filter(([name]) =>
      /^(content-(type|range)|accept-ranges)$/.test(name),
    );
    const type = reply.headers.get("content-type") ?? "";
    if (type.startsWith("video"))
      kept.push(["content-length", reply.headers.get("content-length")]);
    response.writeHead(reply.status, Object.fromEntries(kept));
    if (!type.startsWith("text/html")) return Readable.from(reply.body ?? []).pipe(response);

    const html = (await reply.text()).replace("</head>", `${LOG_ERRORS}</head>`);
    const held = new URL(request.url, target).searchParams.has("held");
    response.end(held ? html.replaceAll("<script src=", "<script data-held=") : html);
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  return `http://127.0.0.1:${server.address().port}`;
}
