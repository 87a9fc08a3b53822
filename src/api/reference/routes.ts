import { publicPage } from "../../accounts/sessions/guards.ts";
import { json } from "../../http/responses.ts";
import type { Route } from "../../http/route.ts";
import { openApiDocument } from "./openapi.ts";
import { referencePage } from "./page.tsx";

export function referenceRoutes(routes: readonly Route[]): Route[] {
  return [
    publicPage("/openapi", (call) => referencePage(call, routes)),
    {
      method: "GET",
      path: "/openapi.json",
      errors: "json",
      cors: true,
      handle: (call) => json(openApiDocument(routes, call.services.settings.issuer)),
    },
  ];
}
