import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { damaged } from "./files.ts";
import { TABLE_NAME } from "./keys.ts";

// LMDB's data format 2 on a little-endian 64-bit machine: the structs MDB_page_header, MDB_meta, MDB_db and MDB_node.
const PAGE = { number: 0, transaction: 8, flags: 18, lower: 20, upper: 22, body: 24 };
const META = { magic: 24, version: 28, mapSize: 40, free: 48, main: 96, lastPage: 144, transaction: 152, end: 160 };
const TREE = { pageSize: 0, flags: 4, depth: 6, entries: 32, root: 40 };
const NODE = { flags: 4, keySize: 6, key: 8 };
const [BRANCH, LEAF, OVERFLOW] = [1, 2, 4];
const BIG_VALUE = 1;
const MAGIC = 0xbeefc0de;
const MAX_DEPTH = 32;
const MAX_MAP_SIZE = 2 ** 44;

class Damage extends Error {}

/**
 * LMDB trusts its file: a missing or garbled page kills the process. So every page in use is first read here, without
 * mapping it. Size alone would not do, because a sound file can end before free pages that were never written.
 * There are no checksums, so a changed character inside a record passes.
 */
export function checkLmdbFile(file: string): void {
  const descriptor = openSync(file, "r");
  let metas: Buffer[] = [];
  try {
    metas = readMetas(descriptor);
    const newest = metas.reduce((a, b) => (number64(b, META.transaction) > number64(a, META.transaction) ? b : a));
    checkTree(descriptor, newest, META.free);
    checkTree(descriptor, newest, META.main);
  } catch (error) {
    if (!(error instanceof Damage || error instanceof RangeError)) throw error;
    // Pages move under a process that is committing, and that one checked the file when it opened it.
    if (metas.length > 0 && !Buffer.concat(metas).equals(Buffer.concat(readMetas(descriptor)))) return;
    throw damaged(file, error instanceof Damage ? error.message : "is damaged: a record runs past its page");
  } finally {
    closeSync(descriptor);
  }
}

function readMetas(descriptor: number): Buffer[] {
  if (fstatSync(descriptor).size === 0) throw new Damage("is empty");
  const first = Buffer.alloc(META.end);
  readSync(descriptor, first, 0, first.length, 0);
  if (first.readUInt32LE(META.magic) !== MAGIC) throw new Damage("is damaged or is not an LMDB file");
  const pageSize = pageSizeOf(first);
  if (pageSize < 4096 || pageSize > 65536) throw new Damage("is truncated or its header is damaged");
  const metas = [first, read(descriptor, Buffer.alloc(pageSize), pageSize).subarray(0, META.end)];
  for (const meta of metas) {
    const sound =
      meta.readUInt32LE(META.magic) === MAGIC &&
      meta.readUInt16LE(META.version) === 2 &&
      meta.readUInt16LE(META.main + TREE.flags) === 0 &&
      pageSizeOf(meta) === pageSize &&
      Math.max(number64(meta, META.mapSize), number64(meta, META.lastPage) * pageSize) < MAX_MAP_SIZE;
    if (!sound) throw new Damage("has a damaged header");
  }
  return metas;
}

function checkTree(descriptor: number, meta: Buffer, tree: number): void {
  const pageSize = pageSizeOf(meta);
  const depth = meta.readUInt16LE(tree + TREE.depth);
  if (depth > MAX_DEPTH) throw new Damage("has a damaged header");
  const buffers: Buffer[] = [];
  const seen = new Set<number>();
  let entries = 0;

  function load(number: number, kind: number, into: Buffer): Buffer {
    ensure(number >= 2 && number <= number64(meta, META.lastPage) && !seen.has(number), number);
    seen.add(number);
    const page = read(descriptor, into, number * pageSize);
    ensure(number64(page, PAGE.number) === number && (page.readUInt16LE(PAGE.flags) & 0xff) === kind, number);
    ensure(number64(page, PAGE.transaction) <= number64(meta, META.transaction), number);
    return page;
  }

  function checkRecord(page: Buffer, node: number, number: number): void {
    const key = node + NODE.key;
    const value = key + page.readUInt16LE(node + NODE.keySize);
    const size = page.readUInt32LE(node);
    const flags = page.readUInt16LE(node + NODE.flags);
    const big = flags === BIG_VALUE;
    ensure(big ? size < fstatSync(descriptor).size : flags === 0 && value + size <= pageSize, number);
    const bytes = big
      ? load(number64(page, value), OVERFLOW, Buffer.alloc(PAGE.body + size)).subarray(PAGE.body)
      : page.subarray(value, value + size);
    entries++;
    if (tree === META.free) return;
    // A key is a table's name, a NUL and the rest. JSON text never holds a NUL, so one there is a lost sector.
    const separator = page.indexOf(0, key);
    ensure(separator < value && TABLE_NAME.test(page.toString("latin1", key, separator)), number);
    ensure(size > 0 && !bytes.includes(0), number);
  }

  function visit(number: number, level: number): void {
    buffers[level] ??= Buffer.alloc(pageSize);
    const page = load(number, level === depth ? LEAF : BRANCH, buffers[level]);
    const [lower, upper] = [page.readUInt16LE(PAGE.lower), page.readUInt16LE(PAGE.upper)];
    ensure(lower > 0 && lower <= upper && PAGE.body + upper <= pageSize, number);
    for (let slot = 0; slot < lower; slot += 2) {
      const node = PAGE.body + page.readUInt16LE(PAGE.body + slot);
      ensure(node >= PAGE.body + upper && node + NODE.key + page.readUInt16LE(node + NODE.keySize) <= pageSize, number);
      if (level === depth) checkRecord(page, node, number);
      else visit(page.readUIntLE(node, 6), level + 1);
    }
  }

  const hasRoot = meta.readBigInt64LE(tree + TREE.root) !== -1n;
  if (hasRoot !== depth > 0) throw new Damage("has a damaged header");
  if (hasRoot) visit(number64(meta, tree + TREE.root), 1);
  if (tree === META.main && entries !== number64(meta, tree + TREE.entries)) {
    throw new Damage("is damaged: records are missing");
  }
}

function read(descriptor: number, into: Buffer, position: number): Buffer {
  if (readSync(descriptor, into, 0, into.length, position) < into.length) throw new Damage("is truncated");
  return into;
}

function ensure(sound: boolean, page: number): void {
  if (!sound) throw new Damage(`is damaged at page ${page}, or is not a Tegata store`);
}

function pageSizeOf(meta: Buffer): number {
  return meta.readUInt32LE(META.free + TREE.pageSize);
}

function number64(bytes: Buffer, offset: number): number {
  return bytes.readUInt32LE(offset) + bytes.readUInt32LE(offset + 4) * 2 ** 32;
}
