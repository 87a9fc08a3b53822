import { Type } from "@sinclair/typebox";
import { type SignedIn, withUser } from "../accounts/sessions/sessions.ts";
import { MINUTE } from "../basics/clock.ts";
import { digest, equalSecrets, randomId } from "../basics/secrets.ts";
import type { Services } from "../services.ts";

// A protected host never sees the provider's session. It gets a cookie of its own, worthless anywhere else, through a
// code that works once, for one minute, in the browser that asked for it.

export const CALLBACK_PATH: string = "/.tegata/callback";
const LIFETIME: number = MINUTE;

const HandOff = Type.Object({ jti: Type.String(), sid: Type.String(), url: Type.String(), browser: Type.String() });

/** Cookies do not tell ports apart, so neither does this. */
function siteOf(url: URL): string {
  return `${url.protocol}//${url.hostname}`;
}

/** `browser` is the hash of a cookie that the protected host set. */
export function issueHandOff(
  { seals, clock }: Services,
  { session }: SignedIn,
  url: URL,
  browser: string,
): Promise<string> {
  return seals.seal("hand-off", { jti: randomId(), sid: session.id, url: url.href, browser }, clock() + LIFETIME);
}

function passFor({ seals }: Services, sessionId: string, site: URL): string {
  return `${sessionId}.${seals.keyedHash("host-pass", `${siteOf(site)} ${sessionId}`)}`;
}

/** Trades the code in a callback URL for the host's cookie and the page first asked for. */
export async function redeemHandOff(
  services: Services,
  callback: URL,
  browserCookies: string[],
): Promise<{ pass: string; returnTo: string } | undefined> {
  const handOff = await services.seals.open("hand-off", callback.searchParams.get("code") ?? "", HandOff);
  // Spent even in the wrong place, or a code made for someone else's browser could be picked out of a log and used.
  if (!handOff || !(await services.store.spent.spend(handOff.jti, services.clock() + LIFETIME))) return undefined;
  if (siteOf(new URL(handOff.url)) !== siteOf(callback)) return undefined;
  if (!browserCookies.some((cookie) => equalSecrets(digest(cookie), handOff.browser))) return undefined;
  return { pass: passFor(services, handOff.sid, callback), returnTo: handOff.url };
}

/** The cookie lasts exactly as long as the session behind it. */
export async function holderOf(services: Services, pass: string | undefined, site: URL): Promise<SignedIn | undefined> {
  const [sessionId = ""] = pass?.split(".") ?? [];
  if (pass === undefined || !equalSecrets(passFor(services, sessionId, site), pass)) return undefined;
  return withUser(services, await services.store.sessions.get(sessionId));
}
