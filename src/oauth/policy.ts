import { meets, requirementFor } from "../accounts/sessions/requirements.ts";
import type { SignedIn } from "../accounts/sessions/sessions.ts";
import { type ErrorCode, Refusal } from "../basics/refusal.ts";
import { customScopes, isStandardScope } from "../clients/scopes.ts";
import type { Services } from "../services.ts";
import type { SignInMethod, User } from "../store/records/account.ts";
import { type Client, type GrantType, scopeRemovalsOf } from "../store/records/client.ts";
import type { Fault } from "../store/records/finding.ts";
import type { Approval, Consent } from "../store/records/grant.ts";

/** What an approval is worth at this moment. */
export interface Standing {
  user: User;
  client: Client;
  scopes: string[];
}

/** Those of `scopes` that the client is registered for and that still exist. */
export async function availableScopes(
  services: Services,
  client: Client,
  scopes: readonly string[],
): Promise<string[]> {
  const registered = scopes.filter((scope) => client.scopes.includes(scope));
  if (registered.every(isStandardScope)) return registered;
  const custom = await customScopes(services, registered);
  return registered.filter((name) => isStandardScope(name) || custom.some((scope) => scope.name === name));
}

export async function isInAllowedGroup(
  { store }: Services,
  user: User,
  allowedGroups: readonly string[],
): Promise<boolean> {
  const shared = user.groups.filter((group) => allowedGroups.includes(group));
  return (await store.groups.active(shared)).length > 0;
}

export async function mayOpen(services: Services, user: User, client: Client): Promise<boolean> {
  return client.allowedGroups.length === 0 || isInAllowedGroup(services, user, client.allowedGroups);
}

/** The one answer to "may this user have these scopes at this client now". Refuses with `code`. */
export async function permittedScopes(
  services: Services,
  { user, client, scopes }: Standing,
  method: SignInMethod,
  code: ErrorCode,
): Promise<string[]> {
  if (!(await mayOpen(services, user, client))) {
    const text = {
      en: "This account is not allowed to use this app.",
      ja: "このアカウントはこのアプリの利用を許可されていません。",
    };
    const reason = {
      fault: "group_refused",
      username: user.username,
      sent: user.groups.join(", "),
      expected: client.allowedGroups,
    } as const;
    throw new Refusal(code, text, { reason });
  }
  const requirement = await requirementFor(services, client.requiredSignIn);
  if (!meets(method, requirement)) {
    const text = { en: "This app needs a stronger sign-in.", ja: "このアプリにはより強力なサインインが必要です。" };
    throw new Refusal(code, text, {
      reason: { fault: "sign_in_too_weak", username: user.username, sent: method, expected: [requirement] },
    });
  }
  return availableScopes(services, client, scopes);
}

/** Every use of a code or token comes through here, so a change to its user, client or consent bites at once. */
export async function standingOf(
  services: Services,
  approval: Approval,
  code: ErrorCode,
  known?: Client,
): Promise<Standing> {
  const { store } = services;
  const ended = (fault: Fault): Refusal => new Refusal(code, "The authorization has ended.", { reason: { fault } });
  const client = known ?? (await store.clients.get(approval.clientId));
  if (!client || client.disabled) throw ended("client_disabled");
  if (client.generation !== approval.clientGeneration) throw ended("secret_regenerated");
  const user = await store.users.get(approval.userId);
  if (!user || user.disabled || user.generation !== approval.userGeneration) throw ended("user_gone");
  const consent = await store.consents.get(user.id, client.clientId);
  if (consent?.id !== approval.consentId) throw ended("consent_withdrawn");
  const droppedSince = Object.entries(client.droppedScopes ?? {}).filter(
    ([, removal]) => removal > approval.scopeRemovals,
  );
  const kept = approval.scopes.filter((scope) => !droppedSince.some(([dropped]) => dropped === scope));
  const scopes = await permittedScopes(services, { user, client, scopes: kept }, approval.method, code);
  return { user, client, scopes };
}

export async function rememberedConsent(
  { store }: Services,
  { user, client, scopes }: Standing,
): Promise<Consent | undefined> {
  const consent = await store.consents.get(user.id, client.clientId);
  return consent && scopes.every((scope) => consent.scopes.includes(scope)) ? consent : undefined;
}

export function approvalOf({ user, session }: SignedIn, client: Client, scopes: string[], consent: Consent): Approval {
  return {
    clientId: client.clientId,
    clientGeneration: client.generation,
    userId: user.id,
    userGeneration: user.generation,
    consentId: consent.id,
    scopes,
    scopeRemovals: scopeRemovalsOf(client),
    sessionId: session.id,
    authTime: session.authTime,
    method: session.method,
  };
}

export function requireGrantType(client: Client, grantType: GrantType): void {
  if (client.grantTypes.includes(grantType)) return;
  throw new Refusal("unauthorized_client", `This client is not registered for the grant type ${grantType}.`, {
    reason: { fault: "grant_type_unregistered", sent: grantType, expected: client.grantTypes },
  });
}
