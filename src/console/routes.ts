import { publicPage } from "../accounts/guards.ts";
import { redirect } from "../http/responses.ts";
import type { Route } from "../http/route.ts";
import { joinRoutes } from "./join/pages.tsx";
import { codeRoute } from "./sign-in/code.tsx";
import { signInRoutes } from "./sign-in/sign-in.tsx";
import { strongerRoute } from "./sign-in/stronger.tsx";

export const consoleRoutes: Route[] = [
  publicPage("/", (call) => redirect(call, call.url("/account"))),
  ...signInRoutes,
  codeRoute,
  strongerRoute,
  ...joinRoutes,
];
