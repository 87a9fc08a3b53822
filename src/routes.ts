import { referenceRoutes } from "./api/reference/routes.ts";
import { apiRoutes } from "./api/routes.ts";
import { consoleRoutes } from "./console/routes.ts";
import type { Route } from "./http/route.ts";
import { oauthRoutes } from "./oauth/routes.ts";
import { healthRoute } from "./operations/health.ts";
import { assetRoutes } from "./ui/assets/routes.ts";

const served: Route[] = [...oauthRoutes, ...apiRoutes, ...consoleRoutes, ...assetRoutes, healthRoute];

/** Everything that `tegata serve` answers. */
export const routes: readonly Route[] = [...served, ...referenceRoutes(served)];
