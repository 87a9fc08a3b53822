import { statSync } from "node:fs";
import type { Commit, Isolate } from "./commit-queue.ts";
import type { Reader, StoreUnavailable } from "./engine.ts";
import { unavailable } from "./files.ts";
import { MAX_KEY_BYTES, toBytes } from "./keys.ts";
import { type Lmdb, probeRoom } from "./lmdb-file.ts";

/** One LMDB transaction a batch, committed off the event loop, with a child transaction for each body. */
export function lmdbCommit(db: Lmdb, file: string, reader: Reader): Commit {
  // LMDB's C code prints to stderr at each failed commit. After one, it gets no write until there is room again.
  let outage = false;

  function write(table: string, bytes: string, json: string | undefined): void {
    if (json === undefined && (bytes.length > MAX_KEY_BYTES || !db.doesExist([table, bytes]))) return;
    if (outage) probeRoom(file, statSync(file).size);
    outage = false;
    if (json === undefined) db.removeSync([table, bytes]);
    else db.putSync([table, bytes], json);
  }

  const isolate: Isolate = (work) => {
    let failure: StoreUnavailable | undefined;
    // Inside a transaction, this runs a child transaction there and then.
    db.transactionSync(() => {
      work({
        ...reader,
        set(table, key, json) {
          try {
            write(table, toBytes(key), json);
          } catch (error) {
            outage = true;
            failure = unavailable(file, error);
            throw failure;
          }
        },
      });
      // A body that caught the failure must not commit the rest.
      if (failure) throw failure;
    });
  };

  db.on("aftercommit", ({ txnId }: { txnId?: number }) => {
    if (txnId === undefined) muteNextReport();
  });

  return async (runBatch) => {
    try {
      await db.transaction(() => runBatch(isolate));
    } catch (error) {
      outage = true;
      throw unavailable(file, await causeOf(error));
    }
  };
}

/** lmdb follows a failed commit's event with `console.error`, in the same tick, and has no setting against it. */
function muteNextReport(): void {
  const report = console.error;
  console.error = () => {};
  queueMicrotask(() => {
    console.error = report;
  });
}

/** lmdb gives the system's error as a second promise, which is rejected by now if it ever will be. */
function causeOf(error: unknown): Promise<unknown> {
  const detail = error instanceof Error && "commitError" in error ? error.commitError : undefined;
  return Promise.race([detail, undefined]).then(
    () => error,
    (cause: unknown) => cause,
  );
}
