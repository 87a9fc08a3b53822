import { Conflict } from "../conflict.ts";
import { type Database, keyOf, type Transaction } from "../database.ts";
import type { Link, LinkPurpose } from "../records/account.ts";
import { type Page, type PageRequest, pageBy } from "../search.ts";
import * as tables from "../tables.ts";
import { ensureGroups } from "./groups.ts";

/** A link is spent by the write to a user that it allows. */
export interface LinkRepository {
  get(id: string): Promise<Link | undefined>;
  findBySecret(secretHash: string): Promise<Link | undefined>;
  /** Newest first. */
  listInvitations(page: PageRequest): Promise<Page<Link>>;
  /** Except for invitations, a new link replaces the user's earlier one of the same purpose. */
  add(link: Link): Promise<void>;
  remove(id: string): Promise<void>;
}

export function removeLinksOf(tx: Transaction, userId: string, purposes: LinkPurpose[]): void {
  for (const purpose of purposes) {
    for (const link of tx.listBy(tables.links, "byPurpose", { prefix: keyOf(purpose, userId, "") })) {
      tx.remove(tables.links, link.id);
    }
  }
}

export function spendLink(tx: Transaction, id: string): void {
  const link = tx.get(tables.links, id);
  if (!link) throw new Conflict("link");
  if (link.usesLeft > 1) tx.put(tables.links, { ...link, usesLeft: link.usesLeft - 1 });
  else tx.remove(tables.links, id);
}

export function linkRepository(db: Database): LinkRepository {
  return {
    get: async (id) => db.get(tables.links, id),
    findBySecret: async (secretHash) => db.findBy(tables.links, "bySecret", secretHash),
    listInvitations: async (page) =>
      pageBy(db, tables.links, "byPurpose", { ...page, prefix: keyOf("invitation", ""), reverse: true }),
    add: (link) =>
      db.write((tx) => {
        if (link.purpose !== "invitation") removeLinksOf(tx, link.userId ?? "", [link.purpose]);
        ensureGroups(tx, link.groups ?? []);
        tx.put(tables.links, link);
      }),
    remove: (id) => db.write((tx) => tx.remove(tables.links, id)),
  };
}
