import { CommitQueue, refuseWrites } from "./commit-queue.ts";
import type { Engine, Entry, Reader } from "./engine.ts";
import { boundsOf, fromBytes, PAST_ALL_KEYS, toBytes } from "./keys.ts";
import { lmdbCommit } from "./lmdb-commit.ts";
import { type Lmdb, openLmdbFile } from "./lmdb-file.ts";

/** Reads share a view that lmdb renews after each commit and each millisecond, which brings in other processes' writes. */
export async function openLmdb(file: string, readOnly: boolean): Promise<Engine> {
  const db = await openLmdbFile(file, readOnly);
  const reader = readerOf(db);
  const queue = new CommitQueue(readOnly ? refuseWrites(file) : lmdbCommit(db, file, reader));
  return {
    kind: "lmdb",
    ...reader,
    transaction: (body) => queue.add(body),
    *snapshot() {
      for (const { key, value } of db.getRange({ start: ["", ""], end: [PAST_ALL_KEYS, ""] })) {
        yield [key[0], fromBytes(key[1]), value];
      }
    },
    close: () => queue.close(() => db.close()),
  };
}

function readerOf(db: Lmdb): Reader {
  return {
    get: (table, key) => db.get([table, toBytes(key)]),
    range(table, range) {
      const bounds = boundsOf(range);
      if (!bounds) return [];
      const { low, high, reverse, limit } = bounds;
      const span = reverse
        ? { start: [table, high], end: [table, low], reverse, limit, exclusiveStart: true, inclusiveEnd: true }
        : { start: [table, low], end: [table, high], limit };
      const entries: Entry[] = [];
      for (const { key, value } of db.getRange(span)) entries.push([fromBytes(key[1]), value]);
      return entries;
    },
  };
}
