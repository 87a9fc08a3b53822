import { statSync } from "node:fs";
import { parseArgs } from "node:util";
import { type StoreKind, storeFile } from "../../src/store/engines/open.ts";
import { MOST_AUDIT_EVENTS } from "../../src/store/repositories/audit.ts";
import { Api, pkce, unique } from "../../test/support/api.ts";
import { ADMIN_ENV, spawnServer } from "../../test/support/process.ts";
import { scratchDir } from "../../test/support/scratch.ts";
import { Visitor } from "../../test/support/visitor.ts";
import { runScript } from "./run.ts";

const USAGE = "Usage: bun scripts/faults/flood.ts [--seconds 20..1800] [--store lmdb|json]";
const SAMPLES = 12;
const MIB = 1024 * 1024;
/** Measuring starts once the log of failures is full, however long this machine takes to fill it. */
const WARM_UP_GUESSES = 1.2 * MOST_AUDIT_EVENTS.failure;
/** How far the second half of the samples may lie above the first. */
const ALLOWED_GROWTH = { memory: 16 * MIB, store: MIB / 4 };
const METRICS_TOKEN = crypto.randomUUID();

/** The flood names its source addresses as a proxy would, so the server must trust loopback. */
export const TRUSTED_PROXIES = ["127.0.0.1", "::1"];

export class Flood {
  /** Answers by kind of request and status. */
  readonly answers: Record<string, number> = {};
  private turn = 0;

  private constructor(
    private readonly api: Api,
    private readonly user: { username: string; password: string },
    private readonly client: { clientId: string; clientSecret: string; redirectUris: string[] },
  ) {}

  /** Needs the test harness's first admin on the server. */
  static async open(issuer: string): Promise<Flood> {
    const api = new Api(issuer);
    return new Flood(api, await api.addUser(), await api.addClient({ skipConsent: true }));
  }

  /** A new address each time, from the range for documentation (RFC 3849). Only a header carries it. */
  private nextSource(): Record<string, string> {
    const turn = ++this.turn;
    return { "x-forwarded-for": `2001:db8:${(turn >> 16).toString(16)}:${(turn & 0xffff).toString(16)}::1` };
  }

  private note(kind: string, { status }: { status: number }): void {
    this.answers[`${kind} ${status}`] = (this.answers[`${kind} ${status}`] ?? 0) + 1;
  }

  async guessPassword(): Promise<void> {
    const json = { username: Math.random() < 0.5 ? this.user.username : unique("nobody"), password: unique("guess") };
    this.note("wrong password", await this.api.post("/auth/login", { json, headers: this.nextSource() }));
  }

  async abandonAuthorize(): Promise<void> {
    const url = this.api.authorizeUrl(this.client, { state: unique("state"), ...pkce().challenge });
    this.note("abandoned authorize", await new Visitor(this.api, this.nextSource()).open(url));
  }

  /** `more` is asked before each guess. Authorize requests go on beside the guesses. */
  async runWhile(more: () => boolean): Promise<void> {
    let going = true;
    const guess = async (): Promise<void> => {
      while (more()) await this.guessPassword();
      going = false;
    };
    const abandon = async (): Promise<void> => {
      while (going) await this.abandonAuthorize();
    };
    await Promise.all([...Array.from({ length: 16 }, guess), ...Array.from({ length: 4 }, abandon)]);
  }

  /** The user whose password is being guessed goes from a new browser all the way to tokens. */
  async realUserSignsIn(): Promise<boolean> {
    const { api, client } = this;
    const { returned } = await new Visitor(api, this.nextSource()).signIn(this.user, api.authorizeUrl(client));
    return returned?.code !== undefined && (await api.exchange(client, returned.code)).status === 200;
  }
}

interface Sample {
  memory: number;
  store: number;
  signedIn: boolean;
}

/** Compares peaks, since memory dips whenever the collector has just run or no hash is in progress. */
export function growth(values: number[]): number {
  const half = Math.floor(values.length / 2);
  return Math.max(...values.slice(half)) - Math.max(...values.slice(0, half));
}

const mib = (bytes: number): string => `${(bytes / MIB).toFixed(2)} MiB`;

async function floodServer(store: StoreKind, seconds: number): Promise<boolean> {
  const dataDir = scratchDir();
  const env = { TEGATA_STORE: store, TEGATA_DATA_DIR: dataDir, TEGATA_METRICS_TOKEN: METRICS_TOKEN };
  await using server = await spawnServer({
    env: { ...ADMIN_ENV, ...env, TEGATA_TRUSTED_PROXIES: `${TRUSTED_PROXIES}` },
  });
  const flood = await Flood.open(server.issuer);
  const sample = async (label: string): Promise<Sample> => {
    const start = performance.now();
    const signedIn = await flood.realUserSignsIn();
    const outcome = `${signedIn ? "signed in" : "REFUSED"} in ${Math.round(performance.now() - start)} ms`;
    const { text } = await server.get("/metrics", { bearer: METRICS_TOKEN });
    const memory = Number(/^process_resident_memory_bytes (\d+)/m.exec(text)?.[1]);
    const { size } = statSync(storeFile(dataDir, store));
    console.log(
      `${store} ${label.padStart(6)}  memory ${mib(memory).padStart(10)}  store ${mib(size)}  user ${outcome}`,
    );
    return { memory, store: size, signedIn };
  };

  await sample("before");
  let guesses = 0;
  await flood.runWhile(() => guesses++ < WARM_UP_GUESSES);
  const start = performance.now();
  const during: Sample[] = [];
  const takeSamples = async (): Promise<void> => {
    for (let index = 1; index <= SAMPLES; index++) {
      await Bun.sleep(Math.max(0, start + (index * seconds * 1000) / SAMPLES - performance.now()));
      during.push(await sample(`${Math.round((performance.now() - start) / 1000)} s`));
    }
  };
  await Promise.all([flood.runWhile(() => during.length < SAMPLES), takeSamples()]);
  const after = await sample("after");

  for (const [answer, count] of Object.entries(flood.answers)) console.log(`  ${answer}: ${count}`);
  const flat = (["memory", "store"] as const).map((what) => {
    const grown = growth(during.map((one) => one[what]));
    console.log(`  ${what} grew by ${mib(grown)}; ${mib(ALLOWED_GROWTH[what])} is allowed`);
    return grown <= ALLOWED_GROWTH[what];
  });
  const crashed = Object.keys(flood.answers).some((answer) => / 5\d\d$/.test(answer));
  return !crashed && flat.every(Boolean) && [...during, after].every(({ signedIn }) => signedIn);
}

async function main(): Promise<void> {
  const { values } = parseArgs({ options: { seconds: { type: "string", default: "60" }, store: { type: "string" } } });
  const seconds = Number(values.seconds);
  const stores = (["lmdb", "json"] as const).filter((store) => store === (values.store ?? store));
  if (!(seconds >= 20 && seconds <= 1800) || stores.length === 0) throw new Error(USAGE);
  for (const store of stores) {
    const passed = await floodServer(store, seconds);
    console.log(`${store}: ${passed ? "passed" : "FAILED"}`);
    if (!passed) process.exitCode = 1;
  }
}

if (import.meta.main) await runScript(main);
