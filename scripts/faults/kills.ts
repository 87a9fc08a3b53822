import { parseArgs } from "node:util";
import { ADMIN_ENV, spawnServer } from "../../test/support/process.ts";
import { eventually, freePort, scratchDir } from "../../test/support/scratch.ts";
import { Ledger } from "./ledger.ts";
import { runScript } from "./run.ts";

const USAGE = "Usage: bun scripts/faults/kills.ts [--kills 1..2000] [--store lmdb|json]";
const LONGEST_LOAD_MILLISECONDS = 400;

/** Kills a server of its own under writes, `kills` times. After each restart, checks what it had acknowledged. */
export async function killUnderWrites(store: string, kills: number): Promise<Ledger> {
  // Tokens name the issuer, so the port stays the same.
  const place = { cwd: scratchDir(), env: { ...ADMIN_ENV, TEGATA_STORE: store, TEGATA_PORT: `${freePort()}` } };
  let server = await spawnServer(place);
  try {
    const ledger = await Ledger.open(server.issuer);
    for (let round = 0; round < kills; round++) {
      const stop = new AbortController();
      const load = ledger.load(stop.signal);
      // However slow the machine, the first round has every kind of fact. Later ones strike at any moment.
      const moment =
        round === 0
          ? eventually(() => ledger.coversEveryFact, "every kind of write")
          : Bun.sleep(20 + Math.random() * LONGEST_LOAD_MILLISECONDS);
      await Promise.race([load, moment]).finally(() => stop.abort());
      await server.stop("SIGKILL");
      await load;
      server = await spawnServer(place);
      await ledger.verify();
    }
    return ledger;
  } finally {
    await server.stop("SIGKILL");
  }
}

function readOptions(): { kills: number; stores: string[] } {
  const { values } = parseArgs({ options: { kills: { type: "string", default: "200" }, store: { type: "string" } } });
  const kills = Number(values.kills);
  const stores = ["lmdb", "json"].filter((store) => store === (values.store ?? store));
  if (!Number.isInteger(kills) || kills < 1 || kills > 2000 || stores.length === 0) throw new Error(USAGE);
  return { kills, stores };
}

async function main(): Promise<void> {
  const { kills, stores } = readOptions();
  for (const store of stores) {
    const { writes, checked, broken } = await killUnderWrites(store, kills);
    console.log(`${store}: ${kills} kills, ${writes} acknowledged writes, ${broken.length} failed checks`);
    for (const [fact, count] of Object.entries(checked)) {
      const failed = broken.filter((other) => other === fact).length;
      console.log(`  ${fact.padEnd(22)} ${`${count}`.padStart(7)} checked ${`${failed}`.padStart(5)} failed`);
    }
    if (broken.length > 0) process.exitCode = 1;
  }
}

if (import.meta.main) await runScript(main);
