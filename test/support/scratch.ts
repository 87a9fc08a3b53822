import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const root = mkdtempSync(join(tmpdir(), "tegata-test-"));

/** A new empty directory, removed when the test run ends. */
export function scratchDir() {
  return mkdtempSync(join(root, "d-"));
}

export function removeScratch() {
  rmSync(root, { recursive: true, force: true });
}

/** A loopback port that was free a moment ago, for programs that cannot pick their own. */
export function freePort() {
  const listener = Bun.listen({ hostname: "127.0.0.1", port: 0, socket: { data() {} } });
  const { port } = listener;
  listener.stop(true);
  return port;
}

/** Polls for something that another process does. Time inside the provider is moved with `advance` instead. */
export async function eventually(check, what = "the condition", timeout = 15_000) {
  const deadline = Date.now() + timeout;
  for (;;) {
    const result = await Promise.try(check).catch(() => undefined);
    if (result) return result;
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${what}`);
    await Bun.sleep(25);
  }
}
