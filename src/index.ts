import { silentLog } from "./basics/log.ts";
import { check } from "./basics/validation/check.ts";
import { seed } from "./config/apply.ts";
import type { ConfigFile } from "./config/schema.ts";
import type { TokenResponse } from "./oauth/token/issue.ts";
import { type MintRequest, mintTokens } from "./oauth/token/mint.ts";
import { startServer } from "./server/server.ts";
import { createServices } from "./services.ts";
import { SettingsInput } from "./settings/schema.ts";
import { resolveSettings } from "./settings/settings.ts";
import { openMemoryStore } from "./store/open.ts";

export type { MintRequest, TokenResponse };

/** Entries have the shapes of the config file. */
export interface TegataOptions extends Pick<ConfigFile, "users" | "clients" | "groups" | "scopes"> {
  /** By default a free one. */
  port?: number;
}

export interface Tegata extends AsyncDisposable {
  issuer: string;
  /** Real tokens, without a browser. The client's scopes and allowed groups still apply. */
  mintTokens(request: MintRequest): Promise<TokenResponse>;
  stop(): Promise<void>;
}

/** Starts a provider for a test suite: in memory, on loopback, and silent. */
export async function startTegata({ port = 0, ...entries }: TegataOptions = {}): Promise<Tegata> {
  const settings = resolveSettings(check(SettingsInput, { port }));
  const services = await createServices(settings, await openMemoryStore(Date.now), Date.now, silentLog());
  await seed(services, entries, "startTegata");
  const { stop } = await startServer(services);
  return {
    issuer: services.settings.issuer,
    mintTokens: (request) => mintTokens(services, request),
    stop,
    [Symbol.asyncDispose]: stop,
  };
}
