import type { Route } from "../http/route.ts";
import { authRoutes } from "./auth.ts";
import { clientRoutes } from "./clients.ts";
import { groupRoutes } from "./groups.ts";
import { scopeRoutes } from "./scopes.ts";
import { userRoutes } from "./users.ts";

export const apiRoutes: Route[] = [...authRoutes, ...clientRoutes, ...userRoutes, ...groupRoutes, ...scopeRoutes];
