import type { TOTP } from "otpauth";
import { type Actor, auditChange } from "../../audit/audit.ts";
import { SECOND } from "../../clock.ts";
import { invalidField, type Refusal } from "../../refusal.ts";
import type { Services } from "../../services.ts";
import type { User } from "../../store/records/account.ts";
import { changeUser } from "../users.ts";
import { newRecoveryCodes } from "./recovery-codes.ts";

const PERIOD: number = 30 * SECOND;

/** Loaded on first use, to keep idle memory low. */
async function generatorFor(secret: string, issuer?: string, label?: string): Promise<TOTP> {
  const { TOTP } = await import("otpauth");
  return new TOTP({ secret, issuer, label });
}

export async function newTotpSecret(): Promise<string> {
  const { Secret } = await import("otpauth");
  return new Secret({ size: 20 }).base32;
}

/** What an authenticator app reads from the QR code. */
export async function totpUri(secret: string, instanceName: string, username: string): Promise<string> {
  // A colon separates the two names there.
  return (await generatorFor(secret, instanceName.replaceAll(":", " "), username)).toString();
}

/** The time step that `code` belongs to, allowing one step of drift (RFC 6238 §5.2). */
export async function stepOf(secret: string, code: string, now: number): Promise<number | undefined> {
  if (!/^\d{6}$/.test(code)) return undefined;
  const drift = (await generatorFor(secret)).validate({ token: code, timestamp: now, window: 1 });
  return drift === null ? undefined : Math.floor(now / PERIOD) + drift;
}

/** Codes come with spaces from apps, and in full width from Japanese keyboards. */
export function tidyCode(typed: string): string {
  return typed.slice(0, 100).normalize("NFKC").toLowerCase().replace(/[\s-]/g, "");
}

export function wrongCode(): Refusal {
  return invalidField("code", {
    en: "That code is wrong or was already used.",
    ja: "コードが正しくないか、すでに使用されています。",
  });
}

/** Turns TOTP on once `code` shows that the app has the secret. The recovery codes cannot be read again. */
export async function enableTotp(
  services: Services,
  actor: Actor,
  userId: string,
  secret: string,
  code: string,
): Promise<{ user: User; recoveryCodes: string[] }> {
  const lastStep = await stepOf(secret, tidyCode(code), services.clock());
  if (lastStep === undefined) throw wrongCode();
  const { codes, hashes } = newRecoveryCodes();
  const user = await changeUser(services, userId, (user) => {
    // Sending the form again must not be a way to use a code twice.
    if (user.totp?.secret === secret) throw wrongCode();
    return { ...user, totp: { secret, lastStep }, recoveryCodeHashes: hashes };
  });
  await auditChange(services, actor, "totp.enabled", user.username);
  return { user, recoveryCodes: codes };
}

export function withoutTotp(user: User): User {
  return { ...user, totp: undefined, recoveryCodeHashes: [] };
}

export async function disableTotp(services: Services, actor: Actor, userId: string): Promise<void> {
  const user = await changeUser(services, userId, withoutTotp);
  await auditChange(services, actor, "totp.disabled", user.username);
}
