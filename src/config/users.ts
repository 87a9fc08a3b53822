import { checkNewPassword, hashPassword, passwordMatches } from "../accounts/password/hashing.ts";
import { blankUser, withUserFields } from "../accounts/user-fields.ts";
import { randomId } from "../basics/secrets.ts";
import type { Services } from "../services.ts";
import type { User } from "../store/records/account.ts";
import type { DirectoryView } from "../store/repositories/directory.ts";
import { fold } from "../store/search.ts";
import { checkPasswordHash, looksLikeHash } from "./password-hashes.ts";
import type { UserEntry } from "./schema.ts";
import { type Reveal, refuse } from "./secrets.ts";

export interface WantedUser {
  id?: string;
  username: string;
  email?: string;
  fields: Omit<UserEntry, "id" | "password" | "passwordHash">;
  password?: string;
  passwordHash?: string;
}

export function readUser({ id, password, passwordHash, ...fields }: UserEntry, reveal: Reveal): WantedUser {
  if (id !== undefined && !/^[A-Za-z0-9][\w.:@|+=-]*$/.test(id)) {
    refuse("id", "Use letters, digits and . _ : @ | + = -, starting with a letter or digit.");
  }
  const { username, email } = withUserFields(blankUser(0), fields);
  const user = { id, username, email, fields };
  if (password !== undefined && passwordHash !== undefined) refuse("passwordHash", "Give it or password, not both.");
  const field = passwordHash === undefined ? "password" : "passwordHash";
  const given = reveal(field, password ?? passwordHash);
  if (given === undefined) return user;
  if (field === "passwordHash" || looksLikeHash(given))
    return { ...user, passwordHash: checkPasswordHash(field, given) };
  checkNewPassword(given);
  return { ...user, password: given };
}

/** Finds the stored user that an entry stands for: by its id, or else by a username that no other entry's id claims. */
export function userFinder(view: DirectoryView, all: readonly WantedUser[]): (wanted: WantedUser) => User | undefined {
  const claimed = new Set(all.map(({ id }) => id));
  return ({ id, username }) => {
    if (id !== undefined) return view.user(id);
    const user = view.userByLogin(username);
    return user && fold(user.username) === fold(username) && !claimed.has(user.id) ? user : undefined;
  };
}

/** Few enough that sign-ins still get their turn in the hash queue. */
const HASHED_AT_ONCE: number = 8;

/**
 * The hash for each plain password: the stored one if it matches, since a new one would end the user's sessions.
 * A rehearsal needs only to know that the hash differs.
 */
export async function hashPasswords(
  services: Services,
  users: readonly WantedUser[],
  rehearsal: boolean,
): Promise<Map<WantedUser, string>> {
  const stored = await services.store.directory.inspect((view) => users.map(userFinder(view, users)));
  const hashes = new Map<WantedUser, string>();
  const settle = async (user: WantedUser, before: string | undefined): Promise<void> => {
    const { password } = user;
    if (password === undefined) return;
    const same = before && (await services.hashQueue.run("config", () => passwordMatches(password, before)));
    hashes.set(user, same ? before : rehearsal ? randomId() : await hashPassword(services, password, "config"));
  };
  for (let start = 0; start < users.length; start += HASHED_AT_ONCE) {
    const batch = users.slice(start, start + HASHED_AT_ONCE);
    await Promise.all(batch.map((user, index) => settle(user, stored[start + index]?.passwordHash)));
  }
  return hashes;
}

const UNSET = { name: "", email: "", phoneNumber: "", address: {}, groups: [], claims: {} };
const OFF = { emailVerified: false, phoneNumberVerified: false, admin: false, disabled: false };

/** What an entry leaves out returns to its default, except the password. */
export function buildUser(base: User, { fields }: WantedUser, hash: string | undefined, managed: boolean): User {
  const user = withUserFields(base, { ...UNSET, ...OFF, ...fields });
  const passwordManaged = (managed && hash !== undefined) || undefined;
  return { ...user, passwordHash: hash ?? user.passwordHash, passwordManaged };
}

/** Newcomers choose their own usernames, so a name alone must not make whoever took it first an admin. */
export function requireIntendedAdmin(
  view: DirectoryView,
  { id }: WantedUser,
  before: User | undefined,
  user: User,
): void {
  if (id !== undefined || !before || before.managed || before.admin || !user.admin) return;
  if (user.passwordManaged && !view.hasPasskey(user.id)) return;
  refuse(
    "admin",
    `The stored user ${before.username} would become an admin and keep their own way to sign in. If you mean that person, write id: ${before.id} here.`,
  );
}

/** A stored user whom the config does not list keeps their username and email. */
export function requireFreeLogins(view: DirectoryView, user: User, listed: ReadonlySet<string>): void {
  for (const field of ["username", "email"] as const) {
    const login = user[field];
    const holder = login === undefined ? undefined : view.userByLogin(login);
    if (!holder || listed.has(holder.id)) continue;
    refuse(
      field,
      `This belongs to the stored user ${holder.username}. If that is the same person, write id: ${holder.id} here. ` +
        "If not, change or delete that user first.",
    );
  }
}
