import { Type } from "@sinclair/typebox";
import { json } from "../http/responses.ts";
import type { Route } from "../http/route.ts";

export const healthRoute: Route = {
  method: "GET",
  path: "/healthz",
  rootPaths: () => ["/healthz"],
  errors: "json",
  handle: () => json({ status: "ok" }),
  doc: {
    tag: "Operations",
    summary: "Whether the server is ready",
    responses: { 200: ["Ready", Type.Object({ status: Type.Literal("ok") })] },
  },
};
