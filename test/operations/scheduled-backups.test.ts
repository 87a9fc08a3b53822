import { expect, test } from "bun:test";
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { DAY, HOUR } from "../../src/basics/clock.ts";
import { fileStamp } from "../../src/store/backup/format.ts";
import { restoreBackup } from "../../src/store/backup/restore.ts";
import { DURABLE_STORES, startProvider } from "../support/provider.ts";
import { scratchDir } from "../support/scratch.ts";
import { modeOf } from "./support.ts";

const nameAt = (time) => `tegata-scheduled-${fileStamp(time)}.backup`;

async function filesAfter(provider, wait) {
  provider.advance(wait);
  await provider.runChores();
  return readdirSync(provider.input.backupDir).sort();
}

test.each(DURABLE_STORES)("on %s, keeps to its schedule across restarts and keeps the newest", async (store) => {
  const backupDir = join(scratchDir(), "not", "yet");
  await using provider = await startProvider({ store, backupDir, backupHours: 6, backupKeep: 2 });
  const at = (hours) => nameAt(provider.startedAt + hours * HOUR);
  expect(await filesAfter(provider, 0)).toEqual([at(0)]);
  await provider.restart();
  expect(await filesAfter(provider, 5 * HOUR)).toEqual([at(0)]);
  expect(await filesAfter(provider, HOUR)).toEqual([at(0), at(6)]);
  expect(await filesAfter(provider, 6 * HOUR)).toEqual([at(6), at(12)]);
  expect([modeOf(backupDir), modeOf(join(backupDir, at(12)))]).toEqual([0o700, 0o600]);
  const { records } = await restoreBackup(join(backupDir, at(12)), { dataDir: scratchDir(), now: 0 });
  expect(records).toBe([...provider.services.store.snapshot()].length);
});

test("prunes only its own files, and only after a success", async () => {
  const backupDir = scratchDir();
  await using provider = await startProvider({ store: "memory", backupDir, backupKeep: 1 });
  const [first] = await filesAfter(provider, 0);
  const foreign = ["notes.txt", "tegata.backup", `${nameAt(0)}.gpg`, nameAt(provider.now() + 900 * DAY)];
  for (const name of [...foreign, `${nameAt(provider.now() + HOUR)}.${crypto.randomUUID()}.tmp`]) {
    writeFileSync(join(backupDir, name), "");
  }
  const obstacle = nameAt(provider.now() + DAY);
  mkdirSync(join(backupDir, obstacle));
  expect(await filesAfter(provider, DAY)).toEqual([...foreign, obstacle, first].sort());
  expect(provider.logLines.map((line) => JSON.parse(line))).toContainEqual(
    expect.objectContaining({ level: "error", job: "backup", cause: expect.stringContaining(obstacle) }),
  );
  expect(await filesAfter(provider, HOUR)).toEqual([...foreign, obstacle, nameAt(provider.now())].sort());
});
