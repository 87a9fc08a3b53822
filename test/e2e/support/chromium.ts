import { afterAll, beforeAll } from "bun:test";
import { chromium } from "playwright-core";

/** The path of a program that a test needs. Its absence is a failure, never a skip. */
export function program(name, debianPackage = name) {
  const path = Bun.which(name, { PATH: `${process.env.PATH}:/usr/sbin` });
  if (!path) throw new Error(`${name} is not installed. On Debian: apt-get install ${debianPackage}`);
  return path;
}

function launchChromium(args = []) {
  return chromium.launch({
    executablePath: process.env.CHROMIUM ?? program("chromium"),
    args: ["--disable-gpu", "--disable-quic", ...args],
  });
}

/** One Chromium for a file's tests. Each `newPage` has cookies of its own, and collects script errors and CSP violations. */
export function useChromium(args) {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium(args);
  });
  afterAll(() => browser.close());
  return {
    async newPage(options = {}) {
      const context = await browser.newContext({ locale: "en-US", ...options });
      context.setDefaultTimeout(20_000);
      const page = await context.newPage();
      page.problems = [];
      page.on("pageerror", (error) => page.problems.push(error.message));
      page.on(
        "console",
        (message) => /Content.Security.Policy/.test(message.text()) && page.problems.push(message.text()),
      );
      page[Symbol.asyncDispose] = () => context.close();
      return page;
    },
  };
}

export async function signInWithPassword(page, { username, password }) {
  await page.getByLabel("Username or email").fill(username);
  await page.getByLabel("Password", { exact: true }).fill(password);
  await page.getByRole("button", { name: "Sign in", exact: true }).click();
}
