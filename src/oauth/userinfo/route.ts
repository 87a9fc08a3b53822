import { Type } from "@sinclair/typebox";
import { Refusal } from "../../basics/refusal.ts";
import { mediaTypeOf } from "../../http/body.ts";
import type { Call } from "../../http/call.ts";
import { readParameters } from "../../http/parameters.ts";
import { json } from "../../http/responses.ts";
import type { Route, RouteDoc } from "../../http/route.ts";
import { findAccessToken } from "../access-tokens.ts";
import { userClaims } from "../claims.ts";
import { PATHS } from "../paths.ts";

const TokenInBody = Type.Object({ access_token: Type.Optional(Type.String({ maxLength: 16_384 })) });

/** RFC 6750 §2: the header or a form body. Never the query, which ends up in logs. */
function presentedToken(call: Call): string {
  const inHeader = call.credentials("bearer");
  const hasForm = call.body.length > 0 && mediaTypeOf(call.request) === "application/x-www-form-urlencoded";
  const inBody = hasForm ? readParameters(call.form, TokenInBody).access_token : undefined;
  if (inHeader !== undefined && inBody !== undefined && inHeader !== inBody) {
    throw new Refusal("invalid_request", "The header and the body hold different access tokens.");
  }
  const token = inHeader ?? inBody;
  if (token === undefined) throw new Refusal("invalid_token", "This call needs an access token.");
  return token;
}

async function userinfo(call: Call): Promise<Response> {
  const live = await findAccessToken(call.services, presentedToken(call));
  if (!live?.user) throw new Refusal("invalid_token", "The Bearer token is not a live access token of a user.");
  return json(await userClaims(call.services, { user: live.user, client: live.client, scopes: live.scopes }));
}

const doc: RouteDoc = {
  tag: "OAuth and OpenID Connect",
  summary: "Read the user's claims",
  credentials: ["accessToken"],
  responses: {
    200: ["sub, and the claims of the token's scopes", Type.Object({ sub: Type.String() })],
    401: "invalid_token",
  },
};

const endpoint = { path: PATHS.userinfo, errors: "json", cors: true, handle: userinfo } as const;

export const userinfoRoutes: Route[] = [
  { ...endpoint, method: "GET", doc },
  { ...endpoint, method: "POST", doc: { ...doc, form: TokenInBody } },
];
