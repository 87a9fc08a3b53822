import { join } from "node:path";
import type { Clock } from "../basics/clock.ts";
import { Problem } from "../basics/problem.ts";
import { randomSecret } from "../basics/secrets.ts";
import { Database } from "./database.ts";
import type { Engine } from "./engines/engine.ts";
import type { LockMode } from "./engines/lock.ts";
import { memoryEngine } from "./engines/memory.ts";
import { lockDataDir, openEngine, storeFile } from "./engines/open.ts";
import { formatOf, MIGRATIONS, type Migration, migrate, newestFormat } from "./migrations.ts";
import { createStore, type Store } from "./store.ts";
import * as tables from "./tables.ts";

export const FORMAT_VERSION: number = newestFormat(MIGRATIONS);

export interface StoreLocation {
  dataDir: string;
  kind?: "lmdb" | "json";
  readOnly?: boolean;
}

interface Opened {
  engine: Engine;
  file: string;
  format: number;
}

function isEmpty(engine: Engine): boolean {
  for (const _ of engine.snapshot()) return false;
  return true;
}

function initialise(db: Database, version: number): Promise<void> {
  return db.write((tx) => {
    // Another process may have got here first.
    if (tx.get(tables.format, tables.format.name)) return;
    tx.put(tables.format, { version });
    tx.put(tables.instance, { secret: randomSecret(), setupDone: false, options: {} });
  });
}

async function openLocked(location: StoreLocation, mode: LockMode): Promise<Engine> {
  if (location.readOnly) return openEngine(location);
  const unlock = await lockDataDir(location.dataDir, mode, location.kind);
  try {
    const engine = await openEngine(location);
    return { ...engine, close: () => engine.close().finally(unlock) };
  } catch (error) {
    unlock();
    throw error;
  }
}

/** The store's engine, in whichever known format it is. */
export async function openAnyFormat(
  location: StoreLocation,
  clock: Clock,
  migrations: readonly Migration[] = MIGRATIONS,
  mode: LockMode = "shared",
): Promise<Opened> {
  const engine = await openLocked(location, mode);
  try {
    if (!location.readOnly && isEmpty(engine)) await initialise(new Database(engine, clock), newestFormat(migrations));
    const file = storeFile(location.dataDir, engine.kind === "json" ? "json" : "lmdb");
    return { engine, file, format: formatOf(engine, file, migrations) };
  } catch (error) {
    await engine.close();
    throw error;
  }
}

/** Runs alone, because an older server on the same file would go on writing the old format. */
async function upgrade(location: StoreLocation, clock: Clock, migrations: readonly Migration[]): Promise<void> {
  const { writeBackup } = await import("./backup/write.ts");
  const { engine, file, format } = await openAnyFormat(location, clock, migrations, "exclusive");
  try {
    if (format === newestFormat(migrations)) return;
    // One name for each format, so that a server which fails and restarts in a loop does not fill the disk.
    await writeBackup(engine, join(location.dataDir, `format-${format}.backup`), { now: clock(), replace: true });
    await migrate(engine, file, migrations);
  } finally {
    await engine.close();
  }
}

export async function openStore(
  location: StoreLocation,
  clock: Clock,
  migrations: readonly Migration[] = MIGRATIONS,
): Promise<Store> {
  const { engine, file, format } = await openAnyFormat(location, clock, migrations);
  if (format === newestFormat(migrations)) return createStore(engine, clock);
  await engine.close();
  if (location.readOnly) {
    throw new Problem(
      `${file} has format ${format}, and this command only reads. ` +
        `Start \`tegata serve\` once: it backs the store up and upgrades it to format ${newestFormat(migrations)}.`,
    );
  }
  await upgrade(location, clock, migrations).catch((error: unknown) => {
    if (!(error instanceof Problem)) throw error;
    throw new Problem(`The store needs an upgrade from format ${format}. ${error.message}`, { cause: error });
  });
  return openStore(location, clock, migrations);
}

export async function openMemoryStore(clock: Clock): Promise<Store> {
  const engine = memoryEngine();
  await initialise(new Database(engine, clock), FORMAT_VERSION);
  return createStore(engine, clock);
}
