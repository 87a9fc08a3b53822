export const REDACTED: string = "…";

const SECRET_PARAMETER: RegExp =
  /([?&#][^=&#]*(?:token|secret|pass|key|code|session|sig|auth|state|nonce|jwt)[^=&#]*=)[^&#]+/gi;

/** A URI is the app's own text, but a careless app puts credentials in it. */
export function withoutSecrets(sent: string): string {
  return sent.replace(/^([a-z][\w+.-]*:\/\/)[^/?#]*@/i, `$1${REDACTED}@`).replace(SECRET_PARAMETER, `$1${REDACTED}`);
}

/** An unknown client id may be the secret, pasted into the wrong field. Its start is enough to recognise it. */
export function hintAt(unknownId: string): string {
  return unknownId.length <= 12 ? unknownId : unknownId.slice(0, 6) + REDACTED;
}
