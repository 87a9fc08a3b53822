import { Api, pkce } from "../../test/support/api.ts";

interface Client {
  clientId: string;
  clientSecret?: string;
}

interface Reply {
  status: number;
  text: string;
  body?: { error?: string; access_token: string; refresh_token: string };
}

/** What the server has said about one grant. */
interface Story {
  client: Client;
  code: string;
  verifier: string;
  /** Set once the code is spent. */
  tokens?: { access: string; refresh: string };
  /** `tokens.refresh` is a successor, which works only if the rotation was stored. */
  rotated?: boolean;
  revoked?: "access" | "refresh";
  /** A request about it got no answer, so that change may or may not have been made. */
  inDoubt?: "exchange" | "rotation" | "access" | "refresh";
}

export const FACTS = [
  "issued code",
  "spent code",
  "access token",
  "refresh token",
  "rotated refresh token",
  "revoked access token",
  "revoked refresh token",
  "account token",
  "ended account token",
] as const;
export type Fact = (typeof FACTS)[number];

/** How far each grant is taken, in turn. */
const ENDINGS = ["code", "tokens", "rotation", "access", "refresh"] as const;

function acknowledged(reply: Reply, status: number): Reply {
  if (reply.status !== status) throw new Error(`Expected ${status} but got ${reply.status}: ${reply.text}`);
  return reply;
}

function tokensOf(reply: Reply): { access: string; refresh: string } {
  const { body } = acknowledged(reply, 200);
  return { access: body?.access_token ?? "", refresh: body?.refresh_token ?? "" };
}

const isRefused = (reply: Reply): boolean => reply.status === 400 && reply.body?.error === "invalid_grant";

/**
 * Puts a server under writes, notes each one that it acknowledges, and later checks that they all still hold. The
 * server may be killed in between, as long as it comes back under the same issuer within a code's 60 seconds.
 */
export class Ledger {
  readonly checked: Record<string, number> = Object.fromEntries(FACTS.map((fact) => [fact, 0]));
  /** One entry for each acknowledged fact that did not hold. */
  readonly broken: Fact[] = [];
  writes = 0;
  private readonly stories: Story[] = [];
  private readonly accounts: { token: string; ended: boolean }[] = [];
  private turn = 0;

  private constructor(
    private readonly api: Api,
    private readonly user: { username: string; password: string; token: string },
    private readonly client: Client,
  ) {}

  /** Needs the test harness's first admin on the server. */
  static async open(issuer: string): Promise<Ledger> {
    const api = new Api(issuer);
    return new Ledger(api, await api.addUser(), await api.addClient({ public: true }));
  }

  /** Writes until `stop`. A failure before then is thrown; one after it is taken for the fault's doing. */
  async load(stop: AbortSignal, writers: number = 8): Promise<void> {
    const repeat = async (step: () => Promise<void>): Promise<void> => {
      try {
        while (!stop.aborted) await step();
      } catch (error) {
        if (!stop.aborted) throw error;
      }
    };
    const grants = Array.from({ length: writers }, () => repeat(() => this.writeGrant()));
    await Promise.all([...grants, repeat(() => this.writeAccountTokens())]);
  }

  /** Whether every kind of fact is waiting to be checked. */
  get coversEveryFact(): boolean {
    const settled = this.stories.filter((story) => !story.inDoubt);
    const endings = new Set(settled.map((story) => story.revoked ?? (story.rotated ? "rotation" : !story.tokens)));
    return endings.size === ENDINGS.length && new Set(this.accounts.map(({ ended }) => ended)).size === 2;
  }

  private async writeGrant(): Promise<void> {
    const { api, client } = this;
    const ending = ENDINGS[this.turn++ % ENDINGS.length];
    const { verifier, challenge } = pkce();
    const story: Story = { client, verifier, code: await api.code(this.user, client, challenge) };
    this.stories.push(story);
    this.writes++;
    if (ending === undefined || ending === "code") return;

    story.inDoubt = "exchange";
    const tokens = tokensOf(await this.exchange(story));
    Object.assign(story, { tokens, inDoubt: undefined });
    this.writes++;
    if (ending === "tokens") return;

    story.inDoubt = ending;
    if (ending === "rotation") {
      story.tokens = tokensOf(await api.refresh(client, tokens.refresh));
      story.rotated = true;
    } else {
      acknowledged(await api.post("/oauth/token/revoke", { client, form: { token: tokens[ending] } }), 200);
      story.revoked = ending;
    }
    story.inDoubt = undefined;
    this.writes++;
  }

  private async writeAccountTokens(): Promise<void> {
    const token: string = await this.api.login(this.user);
    const ended = this.accounts.length % 2 === 0;
    if (ended) acknowledged(await this.api.post("/auth/logout", { bearer: token }), 204);
    this.accounts.push({ token, ended });
    this.writes++;
  }

  private exchange({ client, code, verifier }: Story): Promise<Reply> {
    return this.api.exchange(client, code, { code_verifier: verifier });
  }

  private note(fact: Fact, holds: boolean): void {
    this.checked[fact] = (this.checked[fact] ?? 0) + 1;
    if (!holds) this.broken.push(fact);
  }

  /** Checks all that was acknowledged since the last call. Checking uses the codes and grants up. */
  async verify(): Promise<void> {
    for (const { token, ended } of this.accounts.splice(0)) {
      const { status } = await this.api.get("/oauth/client", { bearer: token });
      this.note(ended ? "ended account token" : "account token", status === (ended ? 401 : 200));
    }
    const stories = this.stories.splice(0).values();
    const checkers = Array.from({ length: 8 }, async () => {
      for (const story of stories) await this.verifyStory(story);
    });
    await Promise.all(checkers);
  }

  private async verifyStory(story: Story): Promise<void> {
    const { client, tokens, revoked, inDoubt } = story;
    if (inDoubt === "exchange") return;
    if (!tokens) return this.note("issued code", (await this.exchange(story)).status === 200);

    const { status } = await this.api.userinfo(tokens.access);
    if (revoked) this.note(`revoked ${revoked} token`, status === 401);
    else if (!inDoubt || inDoubt === "rotation") this.note("access token", status === 200);

    // After an unanswered rotation the token held here may be a spent one, whose use would end the grant.
    if (inDoubt !== "refresh" && inDoubt !== "rotation") {
      const reply = await this.api.refresh(client, tokens.refresh);
      if (revoked === "refresh") this.note("revoked refresh token", isRefused(reply));
      else this.note(story.rotated ? "rotated refresh token" : "refresh token", reply.status === 200);
    }
    // Last, since a replay revokes the grant.
    this.note("spent code", isRefused(await this.exchange(story)));
  }
}
