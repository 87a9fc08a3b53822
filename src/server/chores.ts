import { MINUTE, SECOND } from "../basics/clock.ts";
import { abandonedCodeWatcher } from "../doctor/abandoned-codes.ts";
import { maintainKeys } from "../keys/rotation.ts";
import { LogoutCourier } from "../oauth/logout/back-channel.ts";
import type { Services } from "../services.ts";
import type { Chore } from "./background.ts";

async function purgeExpired({ store }: Services, stop: AbortSignal): Promise<void> {
  // Each batch is a turn of its own, so requests are served in between.
  while (!stop.aborted && (await store.purge()) > 0);
}

async function backUp(services: Services, stop: AbortSignal): Promise<void> {
  const { backupDir } = services.settings;
  // A demo's sample data must not push real backups out.
  if (backupDir === undefined || services.demo) return;
  const { backUpIfDue } = await import("../operations/scheduled-backups.ts");
  await backUpIfDue(services, backupDir, stop);
}

/** The work that no request starts. */
export function chores(services: Services, stop: AbortSignal): Chore[] {
  const courier = new LogoutCourier(services, stop);
  return [
    { name: "purge", every: MINUTE, run: () => purgeExpired(services, stop) },
    { name: "findings", every: SECOND / 2, run: () => services.findings.flush() },
    { name: "abandoned codes", every: 5 * SECOND, run: abandonedCodeWatcher(services) },
    { name: "keys", every: 10 * MINUTE, run: () => maintainKeys(services) },
    { name: "backup", every: 5 * MINUTE, run: () => backUp(services, stop) },
    { name: "logout", every: SECOND / 2, overlaps: true, run: () => courier.deliverDue() },
  ];
}
