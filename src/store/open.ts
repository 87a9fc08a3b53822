import type { Clock } from "../clock.ts";
import { Problem } from "../problem.ts";
import { randomSecret } from "../secrets.ts";
import { Database } from "./database.ts";
import type { Engine } from "./engines/engine.ts";
import { memoryEngine } from "./engines/memory.ts";
import { openEngine, storeFile } from "./engines/open.ts";
import { createStore, type Store } from "./store.ts";
import * as tables from "./tables.ts";

export const FORMAT_VERSION: number = 1;

export interface StoreLocation {
  dataDir: string;
  kind?: "lmdb" | "json";
  readOnly?: boolean;
}

function isEmpty(engine: Engine): boolean {
  for (const _ of engine.snapshot()) return false;
  return true;
}

function initialise(db: Database): Promise<void> {
  return db.write((tx) => {
    // Another process may have got here first.
    if (tx.get(tables.format, tables.format.name)) return;
    tx.put(tables.format, { version: FORMAT_VERSION });
    tx.put(tables.instance, { secret: randomSecret(), setupDone: false, options: {} });
  });
}

function checkFormat(db: Database, file: string): void {
  const version: unknown = db.get(tables.format, tables.format.name)?.version;
  if (typeof version !== "number" || !Number.isInteger(version) || version < 1) {
    throw new Problem(`${file} is damaged or is not a Tegata store: it has no format version.`);
  }
  if (version > FORMAT_VERSION) {
    throw new Problem(
      `${file} has format ${version}, newer than this Tegata reads (${FORMAT_VERSION}). Upgrade Tegata.`,
    );
  }
  const secret: unknown = db.get(tables.instance, tables.instance.name)?.secret;
  if (typeof secret !== "string" || secret === "") throw new Problem(`${file} is damaged: it has no instance secret.`);
}

export async function openStore(location: StoreLocation, clock: Clock): Promise<Store> {
  const engine = await openEngine(location);
  try {
    const db = new Database(engine, clock);
    if (!location.readOnly && isEmpty(engine)) await initialise(db);
    checkFormat(db, storeFile(location.dataDir, engine.kind === "json" ? "json" : "lmdb"));
    return createStore(engine, clock);
  } catch (error) {
    await engine.close();
    throw error;
  }
}

export async function openMemoryStore(clock: Clock): Promise<Store> {
  const engine = memoryEngine();
  await initialise(new Database(engine, clock));
  return createStore(engine, clock);
}
