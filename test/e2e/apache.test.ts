import { afterAll, beforeAll, expect, test } from "bun:test";
import { useProvider } from "../support/provider.ts";
import { eventually, freePort } from "../support/scratch.ts";
import { startApache } from "./support/apache.ts";
import { signInWithPassword, useChromium } from "./support/chromium.ts";
import { press } from "./support/site.ts";

const browser = useChromium();
const provider = useProvider({ realTime: true });
let apache;
let origin;

beforeAll(async () => {
  const port = freePort();
  origin = `http://127.0.0.1:${port}`;
  const client = await provider.addClient({
    scopes: ["openid", "profile", "email", "groups"],
    redirectUris: [`${origin}/callback`],
    postLogoutRedirectUris: [`${origin}/bye`],
    backchannelLogoutUri: `${origin}/callback?logout=backchannel`,
  });
  apache = await startApache({ port, issuer: provider.issuer, client });
});
afterAll(() => apache?.[Symbol.asyncDispose]());

async function signIn(page, user) {
  await page.goto(`${origin}/private`);
  await signInWithPassword(page, user);
  await press(page, "Allow");
  await page.getByRole("heading", { name: "private" }).waitFor();
}

/** Asks Apache with the page's cookies, and does not follow it to the provider. */
async function ask(page, path) {
  const cookie = (await page.context().cookies(origin)).map(({ name, value }) => `${name}=${value}`).join("; ");
  return fetch(origin + path, { headers: { cookie, accept: "text/html" }, redirect: "manual" });
}

test("Apache signs a user in, reads their claims, and signs them out of the provider too", async () => {
  await using page = await browser.newPage();
  const user = await provider.addUser({ groups: ["family", "staff"] });
  await signIn(page, user);
  const reply = await ask(page, "/staff");
  expect(reply.status).toBe(200);
  expect(reply.headers.get("claims").split("|")).toEqual([user.id, user.username, user.email, "family,staff"]);
  expect(apache.errors()).toEqual([]);

  await page.goto(`${origin}/callback?logout=${encodeURIComponent(`${origin}/bye`)}`);
  expect(page.url()).toBe(`${origin}/bye`);
  await page.goto(`${origin}/private`);
  expect(page.url()).toStartWith(`${provider.issuer}/signin`);
  expect(page.problems).toEqual([]);
});

test("signing out at the provider ends that browser's Apache session, and no other", async () => {
  await using page = await browser.newPage();
  await using otherDevice = await browser.newPage();
  const user = await provider.addUser();
  await signIn(page, user);
  await otherDevice.goto(`${origin}/private`);
  await signInWithPassword(otherDevice, user);
  await otherDevice.getByRole("heading", { name: "private" }).waitFor();
  expect((await ask(page, "/private")).status).toBe(200);
  expect((await ask(page, "/staff")).status).toBe(401);

  const { body: discovery } = await provider.get("/.well-known/openid-configuration");
  await page.goto(discovery.end_session_endpoint);
  await press(page, "Sign out");
  await eventually(async () => (await ask(page, "/private")).status === 302, "the back-channel logout");
  expect((await ask(otherDevice, "/private")).status).toBe(200);
});
