import type { Command } from "./command.ts";

export interface CommandEntry {
  name: string;
  summary: string;
  /** Commands load on demand, so each starts with only the code it needs. */
  load(): Promise<Command>;
}

const user = () => import("./commands/user.ts");
const client = () => import("./commands/client.ts");

export const COMMANDS: readonly CommandEntry[] = [
  { name: "serve", summary: "Run the provider", load: async () => (await import("./commands/serve.ts")).serve },
  { name: "user add", summary: "Create a user", load: async () => (await user()).add },
  { name: "user list", summary: "List the users", load: async () => (await user()).list },
  {
    name: "user passwd",
    summary: "Set a user's password and end their sessions",
    load: async () => (await user()).passwd,
  },
  { name: "client add", summary: "Register an app", load: async () => (await client()).add },
  { name: "client list", summary: "List the apps", load: async () => (await client()).list },
];
