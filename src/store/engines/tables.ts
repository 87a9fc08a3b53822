import type { Entry, Range, Reader } from "./engine.ts";
import { boundsOf, fromBytes, toBytes } from "./keys.ts";
import { SortedKeys } from "./sorted-keys.ts";

export interface Change {
  table: string;
  key: string;
  before: string | undefined;
  after: string | undefined;
}

/** The ordered in-memory tables behind the memory and JSON engines. */
export class Tables implements Reader {
  readonly #tables = new Map<string, { records: Map<string, string>; order: SortedKeys }>();

  get(table: string, key: string): string | undefined {
    return this.#tables.get(table)?.records.get(toBytes(key));
  }

  range(table: string, range?: Range): Entry[] {
    const found = this.#tables.get(table);
    const bounds = boundsOf(range);
    if (!found || !bounds) return [];
    return found.order.within(bounds).map((bytes) => [fromBytes(bytes), found.records.get(bytes) ?? ""]);
  }

  /** The tables that hold records, in order. */
  names(): string[] {
    return [...this.#tables].flatMap(([name, { records }]) => (records.size > 0 ? [name] : [])).sort();
  }

  /** Removes the record when `json` is undefined. */
  set(table: string, key: string, json: string | undefined): void {
    const found = this.#tables.get(table) ?? { records: new Map<string, string>(), order: new SortedKeys() };
    this.#tables.set(table, found);
    const bytes = toBytes(key);
    if (json === undefined) {
      if (found.records.delete(bytes)) found.order.delete(bytes);
      return;
    }
    if (!found.records.has(bytes)) found.order.add(bytes);
    found.records.set(bytes, json);
  }

  undo(changes: Change[]): void {
    for (const { table, key, before } of changes.toReversed()) this.set(table, key, before);
  }

  redo(changes: Change[]): void {
    for (const { table, key, after } of changes) this.set(table, key, after);
  }
}
