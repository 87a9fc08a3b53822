/** What `tegata demo` relaxes. Only that command makes one: no setting, file or request can. */
export interface Demo {
  /** Takes any loopback callback. */
  client: { clientId: string; clientSecret: string };
  /** Anyone may sign in as one of these with a click. */
  users: readonly { username: string; password: string; groups: string[]; admin?: boolean }[];
}
