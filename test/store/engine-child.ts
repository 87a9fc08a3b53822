// A second process for the engine tests: one JSON command a line in, one JSON answer a line out.
import type { Engine } from "../../src/store/engines/engine.ts";
import { type EngineOptions, openEngine } from "../../src/store/engines/open.ts";

let engine: Engine;

const outcome = (work: Promise<unknown>) =>
  work.then(
    () => "ok",
    (error) => `${error.constructor.name}: ${error.message}`,
  );

const increment = () =>
  engine.transaction((tx) => {
    const next = Number(tx.get("t", "count") ?? 0) + 1;
    tx.put("t", "count", String(next));
    tx.put("log", String(next), JSON.stringify("x".repeat((next * 997) % 9000)));
  });

const commands = {
  open: (options: EngineOptions) => outcome(openEngine(options).then((opened) => (engine = opened))),
  close: () => outcome(engine.close()),
  get: (key: string) => engine.get("t", key)?.length ?? null,
  put: (key: string, size: number) =>
    outcome(engine.transaction((tx) => tx.put("t", key, `"${"x".repeat(size - 2)}"`))),
  /** A write, and beside it a transaction that only reads it. */
  putAndPeek: (key: string, size: number) =>
    Promise.all([
      commands.put(key, size),
      engine.transaction((tx) => tx.get("t", key) !== undefined).catch(() => false),
    ]),
  async count(times: number) {
    for (let done = 0; done < times; done++) await increment();
    return Number(engine.get("t", "count"));
  },
  countForever() {
    void commands.count(Infinity);
    return "ok";
  },
  /** File modes do not bind root. */
  async dropRoot() {
    await Promise.all([import("../../src/store/engines/lmdb.ts"), import("../../src/store/engines/json.ts")]);
    if (process.getuid() === 0) process.setuid(65534);
    return process.getuid();
  },
};

for await (const line of console) {
  if (!line) continue;
  const [command, ...args] = JSON.parse(line);
  console.log(JSON.stringify(await commands[command](...args)));
}
