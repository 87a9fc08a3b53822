import { mkdir, readdir, rm } from "node:fs/promises";
import { join } from "node:path";
import { HOUR } from "../basics/clock.ts";
import { errorCodeOf } from "../basics/problem.ts";
import type { Services } from "../services.ts";
import { fileStamp } from "../store/backup/format.ts";
import { writeBackup } from "../store/backup/write.ts";
import { DIRECTORY_MODE } from "../store/engines/open.ts";

const OWN_NAME: RegExp = /^tegata-scheduled-(\d{4})(\d\d)(\d\dT\d\d)(\d\d)(\d\d)Z\.backup(\.[\da-f-]{36}\.tmp)?$/;

interface OwnFile {
  name: string;
  time: number;
  /** What a killed server left. */
  unfinished: boolean;
}

/** Newest first. Files dated ahead, by a clock that was wrong, neither put off a backup nor push one out. */
async function ownFiles(directory: string, now: number): Promise<OwnFile[]> {
  const entries = await readdir(directory, { withFileTypes: true }).catch((error: unknown) =>
    errorCodeOf(error) === "ENOENT" ? [] : Promise.reject(error),
  );
  return entries
    .filter((entry) => entry.isFile() && OWN_NAME.test(entry.name))
    .map(({ name }) => ({
      name,
      time: Date.parse(name.replace(OWN_NAME, "$1-$2-$3:$4:$5Z")),
      unfinished: name.endsWith(".tmp"),
    }))
    .filter(({ time }) => time <= now)
    .sort((a, b) => b.time - a.time);
}

export async function lastBackupTime(directory: string, now: number): Promise<number | undefined> {
  return (await ownFiles(directory, now)).find(({ unfinished }) => !unfinished)?.time;
}

/** The files alone say when a backup is due, so a restart changes nothing. */
export async function backUpIfDue(services: Services, directory: string, stop: AbortSignal): Promise<void> {
  const { store, settings, clock, log } = services;
  const now = clock();
  const last = await lastBackupTime(directory, now);
  if (last !== undefined && now - last < settings.backupHours * HOUR) return;

  await mkdir(directory, { recursive: true, mode: DIRECTORY_MODE });
  const earlier = await ownFiles(directory, now);
  const remove = (files: OwnFile[]): Promise<unknown> =>
    Promise.all(files.map(({ name }) => rm(join(directory, name), { force: true })));
  // First, since they may be what fills the disk.
  await remove(earlier.filter(({ unfinished }) => unfinished));
  const file = join(directory, `tegata-scheduled-${fileStamp(now)}.backup`);
  try {
    const { records, bytes } = await writeBackup(store, file, { now, signal: stop });
    log.info("Wrote a backup", { file, records, bytes });
  } catch (error) {
    if (stop.aborted) return;
    throw error;
  }
  await remove(earlier.filter(({ unfinished }) => !unfinished).slice(settings.backupKeep - 1));
}
