import { randomId } from "../../basics/secrets.ts";
import { type Database, keyOf } from "../database.ts";
import type { Consent } from "../records/grant.ts";
import * as tables from "../tables.ts";

export interface ConsentRepository {
  get(userId: string, clientId: string): Promise<Consent | undefined>;
  listFor(userId: string): Promise<Consent[]>;
  /** Adds `scopes` to what the user has allowed the client. */
  give(userId: string, clientId: string, scopes: readonly string[]): Promise<Consent>;
  withdraw(userId: string, clientId: string): Promise<void>;
}

export function consentRepository(db: Database): ConsentRepository {
  return {
    get: async (userId, clientId) => db.get(tables.consents, keyOf(userId, clientId)),
    listFor: async (userId) => db.list(tables.consents, { prefix: keyOf(userId, "") }),
    give: (userId, clientId, scopes) =>
      db.write((tx) => {
        const first: Consent = { id: randomId(), userId, clientId, scopes: [], createdAt: tx.now() };
        const before = tx.get(tables.consents, keyOf(userId, clientId)) ?? first;
        const consent = { ...before, scopes: [...new Set([...before.scopes, ...scopes])] };
        tx.put(tables.consents, consent);
        return consent;
      }),
    withdraw: (userId, clientId) => db.write((tx) => tx.remove(tables.consents, keyOf(userId, clientId))),
  };
}
