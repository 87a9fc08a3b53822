import { createHash, randomUUID } from "node:crypto";

export const ADMIN = { username: "root", password: "correct horse battery" };
export const PASSWORD = "a perfectly good password";
export const CALLBACK = "https://app.example/callback";

export const unique = (prefix) => `${prefix}-${randomUUID().slice(0, 8)}`;
export const basic = (id, secret) => `Basic ${btoa(`${id}:${secret}`)}`;

export function pkce() {
  const verifier = `${randomUUID()}${randomUUID()}`;
  const code_challenge = createHash("sha256").update(verifier).digest("base64url");
  return { verifier, challenge: { code_challenge, code_challenge_method: "S256" } };
}

export function encode(parameters) {
  if (typeof parameters === "string") return parameters;
  return new URLSearchParams(Object.entries(parameters).filter(([, value]) => value !== undefined)).toString();
}

/** Status, headers, text, parsed JSON as `body`, and a redirect's parameters as `returned`. */
export async function readReply(response) {
  const text = await response.text();
  const location = response.headers.get("location") ?? undefined;
  const isJson = /json/.test(response.headers.get("content-type") ?? "") && text !== "";
  const returned = location && Object.fromEntries(new URLSearchParams(location.replace(/^[^?]*/, "")));
  return {
    status: response.status,
    headers: response.headers,
    text,
    body: isJson ? JSON.parse(text) : undefined,
    location,
    returned,
  };
}

function bodyOf(reply, status, what) {
  if (reply.status !== status) throw new Error(`${what} answered ${reply.status}: ${reply.text}`);
  return reply.body;
}

/** Speaks to a running Tegata over HTTP, as a script or an app would. */
export class Api {
  constructor(issuer) {
    this.issuer = issuer;
  }

  /** Follows no redirect. `bearer` and `client` authenticate; `json`, `form` and `query` carry the input. */
  async request(method, path, { bearer, client, json, form, query, headers = {}, body } = {}) {
    const sent = new Headers();
    if (bearer !== undefined) sent.set("authorization", `Bearer ${bearer}`);
    if (client?.clientSecret) sent.set("authorization", basic(client.clientId, client.clientSecret));
    else if (client) form = { client_id: client.clientId, ...form };
    if (json !== undefined) sent.set("content-type", "application/json");
    if (form !== undefined) sent.set("content-type", "application/x-www-form-urlencoded");
    for (const [name, value] of Object.entries(headers)) sent.set(name, value);
    const url = `${this.issuer}${path}${query ? `?${encode(query)}` : ""}`;
    const content = body ?? (json !== undefined ? JSON.stringify(json) : form && encode(form));
    return readReply(await fetch(url, { method, headers: sent, body: content, redirect: "manual" }));
  }

  get(path, options) {
    return this.request("GET", path, options);
  }

  post(path, options) {
    return this.request("POST", path, options);
  }

  async login({ username, password, totp }) {
    return bodyOf(await this.post("/auth/login", { json: { username, password, totp } }), 200, "login").access_token;
  }

  /** A call with the first admin's account token, which is renewed if the clock has outrun it. */
  async asAdmin(method, path, json) {
    this.adminToken ??= await this.login(ADMIN);
    const reply = await this.request(method, path, { bearer: this.adminToken, json });
    if (reply.status !== 401) return reply;
    this.adminToken = await this.login(ADMIN);
    return this.request(method, path, { bearer: this.adminToken, json });
  }

  /** A new user, with their `password` and an account `token`. */
  async addUser(fields = {}) {
    const username = fields.username ?? unique("user");
    const input = { username, password: PASSWORD, email: `${unique("mail")}@example.com`, ...fields };
    const user = bodyOf(await this.asAdmin("POST", "/api/users", input), 201, "creating a user");
    return { ...user, password: input.password, token: await this.login(input) };
  }

  /** A new client, owned by `owner` or else by the admin. */
  async addClient(fields = {}, owner = undefined) {
    const json = { name: unique("App"), redirectUris: [CALLBACK], scopes: ["openid", "profile", "email"], ...fields };
    const reply = await (owner
      ? this.post("/oauth/client", { bearer: owner.token, json })
      : this.asAdmin("POST", "/oauth/client", json));
    return bodyOf(reply, 200, "creating a client");
  }

  authorizeQuery(client, parameters = {}) {
    return {
      response_type: "code",
      client_id: client.clientId,
      redirect_uri: client.redirectUris[0],
      state: "xyz",
      ...parameters,
    };
  }

  authorizeUrl(client, parameters) {
    return `${this.issuer}/oauth/authorize?${encode(this.authorizeQuery(client, parameters))}`;
  }

  authorize(user, client, parameters) {
    return this.get("/oauth/authorize", { bearer: user.token, query: this.authorizeQuery(client, parameters) });
  }

  async code(user, client, parameters) {
    const reply = await this.authorize(user, client, parameters);
    if (!reply.returned?.code) throw new Error(`authorize gave no code: ${reply.location ?? reply.text}`);
    return reply.returned.code;
  }

  exchange(client, code, parameters = {}) {
    return this.post("/oauth/token", {
      client,
      form: { grant_type: "authorization_code", code, redirect_uri: client.redirectUris[0], ...parameters },
    });
  }

  refresh(client, refresh_token, parameters = {}) {
    return this.post("/oauth/token", { client, form: { grant_type: "refresh_token", refresh_token, ...parameters } });
  }

  /** The token response of a whole code flow with PKCE. */
  async tokens(user, client, parameters) {
    const { verifier, challenge } = pkce();
    const code = await this.code(user, client, { ...challenge, ...parameters });
    return bodyOf(await this.exchange(client, code, { code_verifier: verifier }), 200, "the code exchange");
  }

  userinfo(accessToken) {
    return this.get("/oauth/userinfo", { bearer: accessToken });
  }
}
