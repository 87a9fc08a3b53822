import { expect } from "bun:test";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { TEGATA } from "../support/process.ts";
import { eventually, scratchDir } from "../support/scratch.ts";

/** The whole of a refusal: a non-zero exit, and one line that names the cause. */
export function expectRefusal({ exitCode, stdout, stderr }, cause) {
  expect(stderr).toMatch(/^tegata: [^\n]+\n$/);
  expect(stderr).toMatch(cause);
  expect({ exitCode, stdout }).toEqual({ exitCode: 1, stdout: "" });
}

/** A hash of each file in a data directory. Lock files hold no data, and are left out. */
export function fingerprint(directory) {
  const names = existsSync(directory) ? readdirSync(directory).filter((name) => !name.endsWith("lock")) : [];
  return Object.fromEntries(names.map((name) => [name, Bun.hash(readFileSync(join(directory, name)))]));
}

/** A `tegata` command on a pseudo-terminal. `screen` is all that a person would have seen. */
export function onTerminal(args, env = {}) {
  const session = { screen: "" };
  const child = Bun.spawn([...TEGATA, ...args], {
    cwd: scratchDir(),
    env: { PATH: process.env.PATH, TERM: "xterm", ...env },
    terminal: {
      data(_, bytes) {
        session.screen += Buffer.from(bytes).toString();
      },
    },
  });
  return Object.assign(session, {
    child,
    type: (keys) => child.terminal.write(keys),
    shows: (pattern) => eventually(() => pattern.exec(session.screen), `${pattern} on the terminal`),
    async [Symbol.asyncDispose]() {
      child.kill("SIGKILL");
      await child.exited;
      child.terminal.close();
    },
  });
}
