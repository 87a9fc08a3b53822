import { expect, test } from "bun:test";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { useProvider } from "../support/provider.ts";
import { Visitor } from "../support/visitor.ts";

/** Debian's own interpreter, the one that sees python3-authlib. */
const APP = ["/usr/bin/python3", join(import.meta.dir, "clients/authlib_app.py")];

const provider = useProvider({ realTime: true });

test.each(["client_secret_basic", "client_secret_post", "none"])(
  "Authlib signs in, validates ID tokens, refreshes and revokes with the method %s",
  async (method) => {
    const user = await provider.addUser({ name: "アリス" });
    const client = await provider.addClient({ public: method === "none" });
    const { clientId, clientSecret = "", redirectUris } = client;
    await using app = Bun.spawn([...APP, provider.issuer, clientId, clientSecret, redirectUris[0], method], {
      env: {},
      stdin: "pipe",
      stderr: "pipe",
    });
    const lines = createInterface({ input: Readable.fromWeb(app.stdout) })[Symbol.asyncIterator]();
    const nextLine = async () => {
      const { done, value } = await lines.next();
      if (done) throw new Error(`The app ended: ${await app.stderr.text()}`);
      return value;
    };

    const visitor = new Visitor(provider);
    const { location } = await visitor.allow(await visitor.signIn(user, await nextLine()));
    app.stdin.write(`${location}\n`);
    await app.stdin.end();

    const claims = { sub: user.id, name: "アリス", preferred_username: user.username, email: user.email };
    expect(JSON.parse(await nextLine())).toMatchObject({
      idToken: claims,
      renewedIdToken: claims,
      userinfo: claims,
      revocation: 200,
      userinfoAfterwards: 401,
    });
    expect(await app.exited).toBe(0);
  },
);
