import { expect, test } from "bun:test";
import { join } from "node:path";
import { PROJECT } from "../support/process.ts";
import { useProvider } from "../support/provider.ts";
import { signInWithPassword, useChromium } from "./support/chromium.ts";
import { html, press, startSite } from "./support/site.ts";

const LIBRARY = join(PROJECT, "node_modules/oidc-client-ts/dist/browser/oidc-client-ts.min.js");

const browser = useChromium();
const provider = useProvider({ realTime: true });

/** A single-page app whose every page has a `manager`. It shares the provider's host name, as silent renewal needs. */
async function startApp() {
  const page = (script = "") =>
    html(`<script src="/library.js"></script>
      <script>window.manager = new oidc.UserManager(${JSON.stringify(settings)}); ${script}</script>
      <button onclick="manager.signinRedirect()">Enter</button>
      <button onclick="manager.signoutRedirect({ state: 'left' })">Leave</button>`);
  const site = startSite({
    "/library.js": () => new Response(Bun.file(LIBRARY)),
    "/silent": () => page("manager.signinSilentCallback()"),
    "/*": () => page(),
  });
  const origin = site.origin.replace("127.0.0.1", "localhost");
  const client = await provider.addClient({
    public: true,
    redirectUris: [`${origin}/callback`, `${origin}/silent`],
    postLogoutRedirectUris: [`${origin}/bye`],
  });
  const settings = {
    authority: provider.issuer,
    client_id: client.clientId,
    redirect_uri: `${origin}/callback`,
    silent_redirect_uri: `${origin}/silent`,
    post_logout_redirect_uri: `${origin}/bye`,
    scope: "openid profile email",
    loadUserInfo: true,
  };
  return { ...site, origin };
}

/** What a method of the manager resolves to, or the OAuth error that it rejects with. */
function call(page, method) {
  return page.evaluate((name) => window.manager[name]().catch((error) => error.error ?? error.message), method);
}

test("oidc-client-ts, as a public client, signs in, renews, revokes and signs out", async () => {
  await using app = await startApp();
  await using page = await browser.newPage();
  const user = await provider.addUser({ name: "Alice" });
  const profile = { sub: user.id, name: "Alice", email: user.email };
  await page.goto(app.origin);
  await press(page, "Enter");
  await signInWithPassword(page, user);
  await press(page, "Allow");
  await page.waitForURL(`${app.origin}/callback?**`);
  const first = await call(page, "signinCallback");
  expect(first).toMatchObject({ profile });

  const refreshed = await call(page, "signinSilent");
  expect(refreshed).toMatchObject({ profile });
  expect(refreshed.refresh_token).not.toBe(first.refresh_token);
  expect((await provider.userinfo(refreshed.access_token)).status).toBe(200);
  expect(await call(page, "revokeTokens")).toBeUndefined();
  expect((await provider.userinfo(refreshed.access_token)).status).toBe(401);

  // With no refresh token left, it renews in a hidden frame with prompt=none.
  expect(await call(page, "signinSilent")).toMatchObject({ profile });

  await press(page, "Leave");
  await page.waitForURL(`${app.origin}/bye?**`);
  expect(await call(page, "signoutCallback")).toMatchObject({ userState: "left" });
  expect(await call(page, "signinSilent")).toBe("login_required");
  expect(page.problems).toEqual([]);
});
