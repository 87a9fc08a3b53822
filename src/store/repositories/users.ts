import { randomId } from "../../basics/secrets.ts";
import { Conflict } from "../conflict.ts";
import { type Database, keyOf, type Transaction } from "../database.ts";
import type { Passkey, Session, User } from "../records/account.ts";
import { loginKey, type Page, type PageRequest, pageBy, searchPage } from "../search.ts";
import * as tables from "../tables.ts";
import { ensureGroups } from "./groups.ts";
import { changeInstance } from "./instance.ts";
import { removeLinksOf, spendLink } from "./links.ts";
import { addPasskey, removePasskeysOf } from "./passkeys.ts";
import { endSessionsOf, requireLiveSession } from "./sessions.ts";

export interface UserQuery extends PageRequest {
  search?: string;
  group?: string;
}

/** What happens in the same transaction as a write to a user. */
export interface UserWrite {
  spendLinkId?: string;
  addPasskey?: Passkey;
  removePasskeys?: boolean;
  /** The session that a password change spares. */
  keepSessionId?: string;
  /** The session that asks for the write, and must still be there. */
  askedIn?: Session;
}

/** Writes throw `Conflict` for a taken name, a spent link, an ended session, or the loss of the last admin. */
export interface UserRepository {
  get(id: string): Promise<User | undefined>;
  /** By username or email. */
  findByLogin(login: string): Promise<User | undefined>;
  list(query: UserQuery): Promise<Page<User>>;
  /** Whoever joins by a link gets the groups that it names at that moment. */
  create(user: User, also?: UserWrite): Promise<void>;
  /** Disabling or a new password also ends the user's sessions and outstanding links. */
  update(id: string, change: (user: User) => User, also?: UserWrite): Promise<User | undefined>;
  remove(id: string): Promise<void>;
}

function requireFreeLogins(tx: Transaction, user: User): void {
  for (const field of ["username", "email"] as const) {
    const login = user[field];
    const holder = login === undefined ? undefined : tx.findBy(tables.users, "byLogin", loginKey(login));
    if (holder && holder.id !== user.id) throw new Conflict(field, user.id);
  }
}

function hasActiveAdmin(tx: Transaction): boolean {
  return tx.countBy(tables.users, "activeAdmins", { limit: 1 }) > 0;
}

/** Runs `write`, and undoes it if it leaves an instance that had an admin without one. */
export function keepingAnAdmin<T>(tx: Transaction, write: () => T): T {
  const hadAdmin = hasActiveAdmin(tx);
  const result = write();
  if (hadAdmin && !hasActiveAdmin(tx)) throw new Conflict("lastAdmin");
  return result;
}

export function saveUser(tx: Transaction, wanted: User, also: UserWrite = {}): User {
  const before = tx.get(tables.users, wanted.id);
  const disabling = before !== undefined && wanted.disabled && !before.disabled;
  const user = disabling ? { ...wanted, generation: randomId() } : wanted;
  requireLiveSession(tx, also.askedIn);
  if (also.spendLinkId) spendLink(tx, also.spendLinkId);
  requireFreeLogins(tx, user);
  tx.put(tables.users, user);
  ensureGroups(tx, user.groups);
  if (also.removePasskeys) removePasskeysOf(tx, user.id);
  if (also.addPasskey) addPasskey(tx, also.addPasskey);
  if (disabling || (before && before.passwordHash !== user.passwordHash)) {
    endSessionsOf(tx, user.id, disabling ? undefined : also.keepSessionId);
    removeLinksOf(tx, user.id, ["recovery", "reset"]);
  }
  if (before && before.email !== user.email) removeLinksOf(tx, user.id, ["reset", "verifyEmail"]);
  if (user.admin && !user.disabled) {
    changeInstance(tx, (instance) => ({ ...instance, setupDone: true }));
    removeLinksOf(tx, "", ["setup"]);
  }
  return user;
}

function removeUser(tx: Transaction, id: string): void {
  const prefix = keyOf(id, "");
  endSessionsOf(tx, id);
  removePasskeysOf(tx, id);
  removeLinksOf(tx, id, ["recovery", "reset", "verifyEmail"]);
  for (const consent of tx.list(tables.consents, { prefix })) tx.remove(tables.consents, tables.consents.key(consent));
  // Other people may depend on the user's apps, so those pass to the admins.
  for (const client of tx.listBy(tables.clients, "byOwner", { prefix })) {
    tx.put(tables.clients, { ...client, ownerId: undefined });
  }
  tx.remove(tables.users, id);
}

export function userRepository(db: Database): UserRepository {
  return {
    get: async (id) => db.get(tables.users, id),
    findByLogin: async (login) => db.findBy(tables.users, "byLogin", loginKey(login)),
    list: async ({ search, group, ...page }) => {
      if (search) return searchPage(db, tables.users, search, page, (user) => !group || user.groups.includes(group));
      if (group) return pageBy(db, tables.users, "byGroup", { ...page, prefix: keyOf(group, "") });
      return pageBy(db, tables.users, "byName", page);
    },
    create: (user, also) =>
      db.write((tx) => {
        if (tx.get(tables.users, user.id)) throw new Conflict("username");
        const link = also?.spendLinkId === undefined ? undefined : tx.get(tables.links, also.spendLinkId);
        saveUser(tx, { ...user, groups: link?.groups ?? user.groups }, also);
      }),
    update: (id, change, also) =>
      db.write((tx) => {
        const user = tx.get(tables.users, id);
        return user && keepingAnAdmin(tx, () => saveUser(tx, change(user), also));
      }),
    remove: (id) => db.write((tx) => keepingAnAdmin(tx, () => removeUser(tx, id))),
  };
}
