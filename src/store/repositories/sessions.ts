import { randomId } from "../../basics/secrets.ts";
import { type Database, keyOf, type Transaction } from "../database.ts";
import type { Session, SessionKind, User } from "../records/account.ts";
import { type Page, type PageRequest, pageBy } from "../search.ts";
import * as tables from "../tables.ts";

export interface SessionRepository {
  get(id: string): Promise<Session | undefined>;
  findBySecret(secretHash: string): Promise<Session | undefined>;
  /** Newest first; within one user's, by kind. */
  list(query: PageRequest & { userId?: string; kind?: SessionKind }): Promise<Page<Session>>;
  /**
   * Stores a session unless `proven`, the user as their credentials were checked, has since been disabled or given
   * a new password. A session it `replaces` lives on under the new secret if it is the same user's, and else ends.
   */
  start(session: Session, proven: User, replaces?: string): Promise<Session | undefined>;
  /** Also queues a back-channel logout for each app that was signed in through it. */
  end(id: string): Promise<void>;
  endAllOf(userId: string, except?: string): Promise<void>;
}

function endSession(tx: Transaction, session: Session): void {
  tx.remove(tables.sessions, session.id);
  for (const clientId of session.clientIds) {
    if (!tx.get(tables.clients, clientId)?.backchannelLogoutUri) continue;
    const { userId, id: sessionId } = session;
    tx.put(tables.logoutNotices, { id: randomId(), clientId, userId, sessionId, attempts: 0, dueAt: tx.now() });
  }
}

export function endSessionsOf(tx: Transaction, userId: string, except?: string): void {
  for (const session of tx.listBy(tables.sessions, "byUser", { prefix: keyOf(userId, "") })) {
    if (session.id !== except) endSession(tx, session);
  }
}

/** Notes that an app was signed in through a session. Says whether the session still exists. */
export function joinSession(tx: Transaction, sessionId: string, clientId: string): boolean {
  const session = tx.get(tables.sessions, sessionId);
  if (session && !session.clientIds.includes(clientId)) {
    tx.put(tables.sessions, { ...session, clientIds: [...session.clientIds, clientId] });
  }
  return session !== undefined;
}

function startSession(tx: Transaction, fresh: Session, proven: User, replaces?: string): Session | undefined {
  const user = tx.get(tables.users, proven.id);
  if (!user || user.disabled || user.passwordHash !== proven.passwordHash) return undefined;
  const former = replaces === undefined ? undefined : tx.get(tables.sessions, replaces);
  // Keeping the public id lets apps that signed in earlier still hear of the sign-out.
  const session = former?.userId === user.id ? { ...fresh, id: former.id, clientIds: former.clientIds } : fresh;
  if (former && former.id !== session.id) endSession(tx, former);
  tx.put(tables.sessions, session);
  return session;
}

export function sessionRepository(db: Database): SessionRepository {
  return {
    get: async (id) => db.get(tables.sessions, id),
    findBySecret: async (secretHash) => db.findBy(tables.sessions, "bySecret", secretHash),
    list: async ({ userId, kind, ...page }) => {
      const newestFirst = { ...page, reverse: true };
      if (!userId)
        return pageBy(db, tables.sessions, "byTime", newestFirst, (session) => !kind || session.kind === kind);
      const prefix = kind ? keyOf(userId, kind, "") : keyOf(userId, "");
      return pageBy(db, tables.sessions, "byUser", { ...newestFirst, prefix });
    },
    start: (session, proven, replaces) => db.write((tx) => startSession(tx, session, proven, replaces)),
    end: (id) =>
      db.write((tx) => {
        const session = tx.get(tables.sessions, id);
        if (session) endSession(tx, session);
      }),
    endAllOf: (userId, except) => db.write((tx) => endSessionsOf(tx, userId, except)),
  };
}
