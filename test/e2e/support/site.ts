import { escapeHTML } from "bun";

/** Another origin on loopback. It shows what it was sent, unless `routes` says otherwise. */
export function startSite(routes = {}) {
  const arrivals = [];
  const server = Bun.serve({
    hostname: "127.0.0.1",
    port: 0,
    routes: { "/favicon.ico": new Response(null, { status: 204 }), ...routes },
    async fetch(request) {
      const sent = request.method === "POST" ? await request.text() : new URL(request.url).search;
      arrivals.push({ method: request.method, parameters: Object.fromEntries(new URLSearchParams(sent)) });
      return html(`<h1>Back at the app</h1><pre>${escapeHTML(sent)}</pre>`);
    },
  });
  return { origin: server.url.origin, arrivals, [Symbol.asyncDispose]: () => server.stop(true) };
}

export function html(body) {
  return new Response(`<!doctype html>${body}`, { headers: { "content-type": "text/html; charset=utf-8" } });
}

export function press(page, name) {
  return page.getByRole("button", { name, exact: true }).click();
}
