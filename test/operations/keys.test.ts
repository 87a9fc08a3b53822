import { expect, test } from "bun:test";
import { decodeProtectedHeader } from "jose";
import { MINUTE } from "../../src/basics/clock.ts";
import { expectRefusal } from "../cli/support.ts";
import { tegata } from "../support/process.ts";
import { startProvider } from "../support/provider.ts";

const rotate = ({ dataDir }, ...flags) => tegata(["keys", "rotate", "--data-dir", dataDir, ...flags]);
const published = async (provider) => (await provider.get("/oauth/jwks.json")).body.keys.map(({ kid }) => kid);
const kidOf = ({ access_token }) => decodeProtectedHeader(access_token).kid;

async function signedIn(provider) {
  const [user, client] = [await provider.addUser(), await provider.addClient()];
  const tokens = await provider.tokens(user, client);
  return { tokens, refresh: async () => (await provider.refresh(client, tokens.refresh_token)).body };
}

test("beside a server, the next key is published at once and signs an hour later", async () => {
  await using provider = await startProvider({ realTime: true });
  const { tokens, refresh } = await signedIn(provider);
  const [next] = JSON.parse((await rotate(provider, "--json")).stdout);
  expect((await rotate(provider)).stdout).toContain(`RS256 key ${next.kid} signs from`);
  expect(await published(provider)).toEqual([kidOf(tokens), next.kid]);
  provider.advance(59 * MINUTE);
  const last = await refresh();
  expect(kidOf(last)).toBe(kidOf(tokens));
  provider.advance(3 * MINUTE);
  expect(kidOf(await refresh())).toBe(next.kid);
  expect((await provider.userinfo(last.access_token)).status).toBe(200);
  provider.advance(65 * MINUTE);
  expect(await published(provider)).toEqual([next.kid]);
});

test("--now voids what the old key signed, and apps carry on with their refresh tokens", async () => {
  await using provider = await startProvider({ realTime: true });
  const { tokens, refresh } = await signedIn(provider);
  expect((await provider.userinfo(tokens.access_token)).status).toBe(200);
  const [next] = JSON.parse((await rotate(provider, "--now", "--json")).stdout);
  expect(await published(provider)).toEqual([next.kid]);
  expect((await provider.userinfo(tokens.access_token)).status).toBe(401);
  expect((await provider.userinfo((await refresh()).access_token)).status).toBe(200);
  const { events } = (await provider.asAdmin("GET", "/api/audit?kind=change")).body;
  expect(events[0]).toMatchObject({ action: "keys.rotated", detail: "now" });
});

test("on the JSON store it waits for the server to stop", async () => {
  await using provider = await startProvider({ store: "json", realTime: true, admin: false });
  expectRefusal(await rotate(provider, "--now"), /server must be stopped first/);
  await provider.stop();
  const [next] = JSON.parse((await rotate(provider, "--now", "--json")).stdout);
  expect(await published(await provider.start())).toEqual([next.kid]);
});
