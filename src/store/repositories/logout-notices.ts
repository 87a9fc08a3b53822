import type { Database } from "../database.ts";
import type { LogoutNotice } from "../records/grant.ts";
import * as tables from "../tables.ts";

/** Notices are queued by the write that ends their session. */
export interface LogoutNoticeRepository {
  due(limit: number): Promise<LogoutNotice[]>;
  reschedule(notice: LogoutNotice): Promise<void>;
  remove(id: string): Promise<void>;
}

export function logoutNoticeRepository(db: Database): LogoutNoticeRepository {
  return {
    due: async (limit) => db.listBy(tables.logoutNotices, "byDue", { limit }).filter(({ dueAt }) => dueAt <= db.now()),
    reschedule: (notice) => db.write((tx) => tx.put(tables.logoutNotices, notice)),
    remove: (id) => db.write((tx) => tx.remove(tables.logoutNotices, id)),
  };
}
