import type { Settings } from "./settings.ts";

/** Where a program on this machine reaches the listener, as host:port. */
export function ownAddress({ host, port }: Settings): string {
  const address = host === "0.0.0.0" ? "127.0.0.1" : host === "::" ? "::1" : host;
  return `${address.includes(":") ? `[${address}]` : address}:${port}`;
}
