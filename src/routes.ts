import { referenceRoutes } from "./api/reference/routes.ts";
import { apiRoutes } from "./api/routes.ts";
import { configRoutes } from "./config/routes.ts";
import { consoleRoutes } from "./console/routes.ts";
import { doctorApi } from "./doctor/api.ts";
import { doctorPages } from "./doctor/page.tsx";
import { forwardAuthRoutes } from "./forward-auth/routes.ts";
import type { Route } from "./http/route.ts";
import { oauthRoutes } from "./oauth/routes.ts";
import { operationRoutes } from "./operations/routes.ts";
import { testSignInRoutes } from "./playground/test-sign-in.tsx";
import { assetRoutes } from "./ui/assets/routes.ts";

const served: Route[] = [
  ...oauthRoutes,
  ...apiRoutes,
  ...consoleRoutes,
  ...configRoutes,
  ...doctorPages,
  ...doctorApi,
  ...testSignInRoutes,
  ...forwardAuthRoutes,
  ...assetRoutes,
  ...operationRoutes,
];

/** Everything that `tegata serve` answers. */
export const routes: readonly Route[] = [...served, ...referenceRoutes(served)];
