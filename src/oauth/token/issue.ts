import { type Static, Type } from "@sinclair/typebox";
import { DAY, toSeconds } from "../../clock.ts";
import { TOKEN_LIFETIME } from "../../keys/ring.ts";
import { Refusal } from "../../refusal.ts";
import { digest, randomSecret } from "../../secrets.ts";
import type { Services } from "../../services.ts";
import type { Fault } from "../../store/records/finding.ts";
import type { Approval, Grant } from "../../store/records/grant.ts";
import { signAccessToken } from "../access-tokens.ts";
import { signIdToken } from "../id-tokens.ts";
import type { Standing } from "../policy.ts";

export const REFRESH_LIFETIME: number = 30 * DAY;

export const TokenResponse = Type.Object({
  access_token: Type.String(),
  token_type: Type.Literal("Bearer"),
  expires_in: Type.Integer(),
  refresh_token: Type.Optional(Type.String()),
  scope: Type.Optional(Type.String()),
  id_token: Type.Optional(Type.String()),
});
export type TokenResponse = Static<typeof TokenResponse>;

export interface HeldGrant {
  grant: Grant;
  refreshToken?: string;
}

/** One description for every cause, so a caller learns nothing about a code or token that is not theirs. */
export function invalidGrant(what: string, fault: Fault): Refusal {
  return new Refusal("invalid_grant", `The ${what} is invalid, expired or revoked.`, { reason: { fault } });
}

export function newGrant({ clock }: Services, id: string, approval: Approval, { client, scopes }: Standing): HeldGrant {
  const refreshToken = client.grantTypes.includes("refresh_token") ? randomSecret() : undefined;
  const expiresAt = clock() + (refreshToken ? REFRESH_LIFETIME : TOKEN_LIFETIME);
  return {
    grant: { id, approval: { ...approval, scopes }, refreshHash: refreshToken && digest(refreshToken), expiresAt },
    refreshToken,
  };
}

export function bearerResponse(accessToken: string, scopes: string[]): TokenResponse {
  return {
    access_token: accessToken,
    token_type: "Bearer",
    expires_in: toSeconds(TOKEN_LIFETIME),
    scope: scopes.join(" ") || undefined,
  };
}

/** Where every grant type that involves a user ends. */
export async function issueTokens(
  services: Services,
  standing: Standing,
  { grant, refreshToken }: HeldGrant,
  nonce?: string,
): Promise<TokenResponse> {
  const { client, scopes } = standing;
  const [accessToken, idToken] = await Promise.all([
    signAccessToken(services, client, scopes, grant),
    scopes.includes("openid") ? signIdToken(services, standing, grant.approval, nonce) : undefined,
  ]);
  return { ...bearerResponse(accessToken, scopes), refresh_token: refreshToken, id_token: idToken };
}
