import { expect, test } from "bun:test";
import { decodeJwt } from "jose";
import { ADMIN } from "../support/api.ts";
import { spawnServer } from "../support/process.ts";
import { useProvider } from "../support/provider.ts";
import { signInWithPassword, useChromium } from "./support/chromium.ts";
import { html, press, startSite } from "./support/site.ts";

const browser = useChromium();
const provider = useProvider({ realTime: true });

const clientAt = (site, api = provider) => api.addClient({ redirectUris: [`${site.origin}/callback`] });

async function arrival(page, site) {
  await page.getByRole("heading", { name: "Back at the app" }).waitFor();
  expect(new URL(page.url()).origin).toBe(site.origin);
  return site.arrivals.at(-1);
}

async function subjectOf(client, { code }, api = provider) {
  return decodeJwt((await api.exchange(client, code)).body.id_token).sub;
}

test("the printed link makes the first admin, who is then signed in for apps", async () => {
  await using server = await spawnServer({ env: {} });
  await using app = startSite();
  await using page = await browser.newPage();
  await page.goto(server.ready.setupUrl);
  await page.getByLabel("Username").fill(ADMIN.username);
  await page.getByLabel("Password", { exact: true }).fill(ADMIN.password);
  await press(page, "Create account");
  await page.waitForURL(`${server.issuer}/admin**`);

  const client = await clientAt(app, server);
  await page.goto(server.authorizeUrl(client));
  await press(page, "Allow");
  expect(await subjectOf(client, (await arrival(page, app)).parameters, server)).toBe(client.ownerId);
  expect((await page.goto(server.ready.setupUrl)).ok()).toBe(false);
  expect(page.problems).toEqual([]);
});

test.each([
  ["query", "on"],
  ["query", "off"],
  ["form_post", "on"],
  ["form_post", "off"],
])("denial, consent and remembered consent by %s, with JavaScript %s", async (response_mode, javaScript) => {
  await using app = startSite();
  await using page = await browser.newPage({ javaScriptEnabled: javaScript === "on" });
  const [user, client] = [await provider.addUser(), await clientAt(app)];
  const state = '{"to":"/a b?c=<d>&é"}';
  const start = () => page.goto(provider.authorizeUrl(client, { response_mode, state }), { waitUntil: "commit" });
  const answer = async () => {
    if (response_mode === "form_post" && javaScript === "off") await press(page, "Continue");
    const { method, parameters } = await arrival(page, app);
    expect(method).toBe(response_mode === "form_post" ? "POST" : "GET");
    expect(parameters).toMatchObject({ state, iss: provider.issuer });
    return parameters;
  };

  await start();
  await signInWithPassword(page, { ...user, password: "not the password" });
  await page.getByRole("alert").waitFor();
  await signInWithPassword(page, user);
  await page.getByRole("heading", { name: `Continue to ${client.name}?` }).waitFor();
  expect(await page.locator("main").innerText()).toContain("See your email address");
  await press(page, "Deny");
  const denial = await answer();
  expect([denial.error, denial.code]).toEqual(["access_denied", undefined]);

  await start();
  await press(page, "Allow");
  expect(await subjectOf(client, await answer())).toBe(user.id);
  await start();
  expect(await subjectOf(client, await answer())).toBe(user.id);
  expect(page.problems).toEqual([]);
});

test.each(["query", "form_post"])("an app's callback may redirect on to a third origin, by %s", async (mode) => {
  await using third = startSite();
  await using app = startSite({ "/callback": () => Response.redirect(`${third.origin}/home`, 303) });
  await using page = await browser.newPage();
  const [user, client] = [await provider.addUser(), await clientAt(app)];
  await page.goto(provider.authorizeUrl(client, { response_mode: mode }));
  await signInWithPassword(page, user);
  await press(page, "Allow");
  await arrival(page, third);

  // With consent remembered, it is the sign-in form that leads there.
  await page.goto(provider.authorizeUrl(client, { response_mode: mode, prompt: "login" }));
  await signInWithPassword(page, user);
  await arrival(page, third);
  expect(third.arrivals).toHaveLength(2);
  expect(page.problems).toEqual([]);
});

test.each([
  ["both sign in before either consents", [0, 1, 0, 1]],
  ["the later tab finishes first", [1, 1, 0, 0]],
])("two tabs sign in to two apps when %s", async (_, turns) => {
  await using app = startSite({ "/": () => html(links.join(" ")) });
  await using page = await browser.newPage();
  const user = await provider.addUser();
  const clients = [await clientAt(app), await clientAt(app)];
  const tabs = [page, await page.context().newPage()];
  // Following a link makes the navigation cross-site, as it is from a real app.
  const links = clients.map(
    (client, state) => `<a href="${provider.authorizeUrl(client, { state })}">App ${state}</a>`,
  );
  for (const [index, tab] of tabs.entries()) {
    await tab.goto(app.origin);
    await tab.getByRole("link", { name: `App ${index}` }).click();
    await tab.getByLabel("Username or email").waitFor();
  }
  for (const [step, index] of turns.entries()) {
    const tab = tabs[index];
    if (turns.indexOf(index) === step) {
      await signInWithPassword(tab, user);
      await tab.getByRole("heading", { name: `Continue to ${clients[index].name}?` }).waitFor();
    } else {
      await press(tab, "Allow");
      await arrival(tab, app);
    }
  }
  expect(app.arrivals.map(({ parameters }) => parameters.state).sort()).toEqual(["0", "1"]);
  for (const { parameters } of app.arrivals)
    expect(await subjectOf(clients[parameters.state], parameters)).toBe(user.id);
  expect(page.problems).toEqual([]);
});
