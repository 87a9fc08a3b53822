import { AttemptCounter } from "./accounts/password/attempts.ts";
import { HashQueue } from "./accounts/password/hash-queue.ts";
import type { Clock } from "./basics/clock.ts";
import type { Log } from "./basics/log.ts";
import type { Demo } from "./demo/demo.ts";
import { FindingRecorder } from "./doctor/recorder.ts";
import { Seals } from "./keys/seals.ts";
import { SigningKeys } from "./keys/signing-keys.ts";
import { Metrics } from "./operations/metrics.ts";
import { StoreHealth } from "./operations/store-health.ts";
import { PlaygroundRuns } from "./playground/runs.ts";
import type { Settings } from "./settings/settings.ts";
import type { Store } from "./store/store.ts";

/** What every feature is handed. Nothing is global, so one process can run many providers. */
export interface Services {
  /** Replaced whole when the settings change. */
  settings: Settings;
  readonly store: Store;
  readonly clock: Clock;
  readonly log: Log;
  readonly keys: SigningKeys;
  readonly seals: Seals;
  readonly hashQueue: HashQueue;
  readonly attempts: AttemptCounter;
  readonly findings: FindingRecorder;
  readonly playgroundRuns: PlaygroundRuns;
  readonly health: StoreHealth;
  readonly metrics: Metrics;
  readonly demo?: Demo;
}

export async function createServices(settings: Settings, store: Store, clock: Clock, log: Log): Promise<Services> {
  const { secret } = await store.instance.get();
  const metrics = new Metrics();
  return {
    settings,
    store: metrics.watch(store),
    clock,
    log,
    keys: new SigningKeys(store.instance, clock),
    seals: new Seals(secret, clock),
    hashQueue: new HashQueue(),
    attempts: new AttemptCounter(clock),
    findings: new FindingRecorder(store.findings, clock),
    playgroundRuns: new PlaygroundRuns(),
    health: new StoreHealth(store.instance, clock, log),
    metrics,
  };
}
