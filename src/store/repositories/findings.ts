import { type Database, keyOf, type Transaction } from "../database.ts";
import type { Finding } from "../records/finding.ts";
import * as tables from "../tables.ts";

export interface FindingRepository {
  get(id: string): Promise<Finding | undefined>;
  /** Newest first. */
  list(): Promise<Finding[]>;
  /** Adds to the counts of those already known, and drops the oldest past the bounds. */
  merge(findings: readonly Finding[]): Promise<void>;
  remove(ids: readonly string[]): Promise<void>;
}

/** The second bound keeps a flood of one kind from pushing out the rest. */
export const MOST_FINDINGS = { inAll: 200, ofOneKind: 5 } as const;

function keepNewest(tx: Transaction, index: "byTime" | "byKind", prefix: string, most: number): void {
  for (const { id } of tx.listBy(tables.findings, index, { prefix }).slice(0, -most)) tx.remove(tables.findings, id);
}

function merge(tx: Transaction, findings: readonly Finding[]): void {
  for (const finding of findings) {
    const known = tx.get(tables.findings, finding.id);
    tx.put(tables.findings, { ...finding, count: finding.count + (known?.count ?? 0) });
    if (!known) keepNewest(tx, "byKind", keyOf(finding.fault, finding.clientId ?? "", ""), MOST_FINDINGS.ofOneKind);
  }
  keepNewest(tx, "byTime", "", MOST_FINDINGS.inAll);
}

export function findingRepository(db: Database): FindingRepository {
  return {
    get: async (id) => db.get(tables.findings, id),
    list: async () => db.listBy(tables.findings, "byTime", { reverse: true }),
    merge: (findings) => db.write((tx) => merge(tx, findings)),
    remove: (ids) =>
      db.write((tx) => {
        for (const id of ids) tx.remove(tables.findings, id);
      }),
  };
}
