import { Database } from "bun:sqlite";
import { accessSync, constants, writeFileSync } from "node:fs";
import { errorCodeOf, messageOf, Problem } from "../../problem.ts";
import { FILE_MODE, matchOwner } from "./files.ts";

/**
 * Keeps other writers out until the returned function is called or the process ends, however it ends. SQLite is here
 * only as Bun's portable way to a kernel file lock, which needs no process id and cannot go stale. The lock file stays
 * empty and is never removed: two processes could otherwise lock two files of one name.
 */
export function lockForWriting(file: string): () => void {
  const lockFile = `${file}.lock`;
  try {
    // Never opens an existing file: closing it would drop a POSIX lock that this process holds.
    writeFileSync(lockFile, "", { flag: "wx", mode: FILE_MODE });
    matchOwner(lockFile, file);
  } catch (error) {
    if (errorCodeOf(error) !== "EEXIST") throw error;
  }
  // SQLite would fall back to reading, and lock nobody out.
  accessSync(lockFile, constants.R_OK | constants.W_OK);
  const lock = new Database(lockFile);
  try {
    // The short wait lets one of two simultaneous starters through, where both might give up.
    lock.run("PRAGMA busy_timeout = 200");
    lock.run("PRAGMA journal_mode = MEMORY");
    lock.run("BEGIN EXCLUSIVE");
  } catch (error) {
    lock.close();
    if (errorCodeOf(error) !== "SQLITE_BUSY") throw new Problem(`Cannot lock ${lockFile}: ${messageOf(error)}`);
    throw new Problem(`${file} is in use by another process: with the JSON store, the server must be stopped first`);
  }
  return () => lock.close();
}
