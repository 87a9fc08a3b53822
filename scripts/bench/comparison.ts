import { join } from "node:path";
import { decodeProtectedHeader } from "jose";
import { bareSigningRate } from "./bare.ts";
import { Connection, type Message } from "./connection.ts";
import { type Contender, peer, tegata } from "./contenders.ts";
import { CONNECTIONS, cycle, drive, forSeconds, hammer, median } from "./load.ts";
import { clientCredentials, codeFlow, introspection, refresh, userinfo } from "./messages.ts";
import { DISCOVERY, type Server } from "./process.ts";
import { type Options, row, table, times, whole } from "./report.ts";

const DISTINCT_TOKENS: number = 10_000;

/** A running contender with what the work needs. */
interface Side extends Contender {
  server: Server;
  dir: string;
  cookies: string[];
  accessTokens: string[];
  refreshTokens: string[];
}

interface Workload {
  name: string;
  /** RS256 signatures that Tegata makes for one. */
  signatures?: number;
  run(side: Side, seconds: number): Promise<number>;
}

function endpoint(name: string, mark: string, messages: (side: Side) => Message[], signatures?: number): Workload {
  return {
    name,
    signatures,
    run: (side, seconds) => hammer({ port: side.server.port, dir: side.dir }, messages(side), mark, seconds),
  };
}

const WORKLOADS: readonly Workload[] = [
  endpoint("discovery", '"issuer"', () => [{ path: DISCOVERY }]),
  endpoint("userinfo, one token", '"email"', ({ paths, accessTokens }) => [userinfo(paths, cycle(accessTokens, 0))]),
  endpoint("userinfo, 10,000 tokens", '"email"', ({ paths, accessTokens }) =>
    accessTokens.map((token) => userinfo(paths, token)),
  ),
  endpoint("introspection, one token", '"active":true', ({ paths, accessTokens }) => [
    introspection(paths, cycle(accessTokens, 0)),
  ]),
  endpoint("introspection, 10,000 tokens", '"active":true', ({ paths, accessTokens }) =>
    accessTokens.map((token) => introspection(paths, token)),
  ),
  endpoint("client credentials, ES256", '"access_token"', ({ paths }) => [clientCredentials(paths, "ES256")]),
  endpoint("client credentials, RS256", '"access_token"', ({ paths }) => [clientCredentials(paths, "RS256")], 1),
  endpoint(
    "refresh",
    '"id_token"',
    ({ paths, jwtClient, refreshTokens }) => refreshTokens.map((token) => refresh(paths, jwtClient, token)),
    2,
  ),
  {
    name: "authorize + code exchange + userinfo",
    signatures: 2,
    async run({ server, paths, cookies }, seconds) {
      const driven = await drive(server.port, CONNECTIONS, forSeconds(seconds), async (connection, _turn, lane) => {
        const tokens = await codeFlow(connection, paths, "app", cycle(cookies, lane));
        await connection.expect(userinfo(paths, tokens.access_token), '"email"');
      });
      return driven.perSecond;
    },
  },
];

/** Fails the run if a side signs with anything but what the table says. */
async function checkAlgorithms({ server, paths, jwtClient, refreshTokens, name }: Side): Promise<void> {
  const connection = await Connection.open(server.port);
  const cases = [
    ["ES256", clientCredentials(paths, "ES256")],
    ["RS256", clientCredentials(paths, "RS256")],
    ["RS256", refresh(paths, jwtClient, cycle(refreshTokens, 0))],
  ] as const;
  for (const [expected, message] of cases) {
    const { alg } = decodeProtectedHeader(JSON.parse(await connection.expect(message, '"access_token"')).access_token);
    if (alg !== expected) throw new Error(`${name} signed with ${alg}, not ${expected}`);
  }
  connection.close();
}

async function prepare(contender: Contender, server: Server, dir: string): Promise<Side> {
  const { paths, jwtClient } = contender;
  const side: Side = {
    ...contender,
    server,
    dir,
    cookies: await contender.signIn(server.port, "app"),
    accessTokens: [],
    refreshTokens: [],
  };
  await drive(
    server.port,
    CONNECTIONS,
    (turn) => turn < DISTINCT_TOKENS,
    async (connection, _turn, lane) => {
      side.accessTokens.push((await codeFlow(connection, paths, "app", cycle(side.cookies, lane))).access_token);
    },
  );
  const cookies = await contender.signIn(server.port, jwtClient);
  await drive(
    server.port,
    CONNECTIONS,
    (turn) => turn < 500,
    async (connection, _turn, lane) => {
      side.refreshTokens.push((await codeFlow(connection, paths, jwtClient, cycle(cookies, lane))).refresh_token);
    },
  );
  await checkAlgorithms(side);
  return side;
}

/** The sides take turns, and each ratio is the median of the rounds' own ratios, so drift in the machine cancels. */
async function compare(workload: Workload, ours: Side, theirs: Side, { seconds, rounds }: Options): Promise<void> {
  for (const side of [ours, theirs]) await workload.run(side, 1);
  const results: { ours: number; theirs: number; bare: number }[] = [];
  for (let round = 0; round < rounds; round++) {
    const bare = workload.signatures ? (await bareSigningRate(seconds)) / workload.signatures : Number.NaN;
    results.push({ bare, ours: await workload.run(ours, seconds), theirs: await workload.run(theirs, seconds) });
  }
  const middle = (pick: (result: (typeof results)[number]) => number): number => median(results.map(pick));
  const ofBare = workload.signatures
    ? `${whole(100 * middle((result) => result.ours / result.bare))}% of ${whole(middle((result) => result.bare))}/s`
    : "";
  row(
    workload.name,
    `${whole(middle((result) => result.ours))}/s`,
    `${whole(middle((result) => result.theirs))}/s`,
    times(middle((result) => result.ours / result.theirs)),
    ofBare,
  );
}

async function startTimes(contenders: Contender[]): Promise<number[]> {
  const samples = contenders.map((): number[] => []);
  for (let round = 0; round < 7; round++) {
    for (const [index, contender] of contenders.entries()) {
      await using server = await contender.start();
      samples[index]?.push(server.startTime);
    }
  }
  return samples.map(median);
}

function footprintRow(name: string, unit: string, [ours = 0, theirs = 0]: number[]): void {
  row(name, `${whole(ours)} ${unit}`, `${whole(theirs)} ${unit}`, times(ours / theirs), "");
}

export async function comparison(options: Options): Promise<void> {
  const { dir, command } = options;
  const executable = await tegata("Tegata", command, join(dir, "executable"));
  const fromSource = await tegata(
    "Tegata from source",
    [process.execPath, join(import.meta.dir, "../../src/cli/main.ts")],
    join(dir, "source"),
  );
  const other = await peer(join(dir, "peer"));
  table(`Work, ${CONNECTIONS} connections`, "Tegata", "node-oidc-provider", "Ratio", "Of the bare signing rate");

  const [compiledStart = 0, peerStart = 0, sourceStart = 0] = await startTimes([executable, other, fromSource]);
  await using ourServer = await executable.start();
  await using theirServer = await other.start();
  await using sourceServer = await fromSource.start();
  await Bun.sleep(5000);
  const [idle, idleFromSource] = [
    [ourServer, theirServer],
    [sourceServer, theirServer],
  ].map((pair) => pair.map((server) => server.memory().resident));

  const ours = await prepare(executable, ourServer, dir);
  const theirs = await prepare(other, theirServer, dir);
  for (const workload of WORKLOADS)
    if (options.work.test(workload.name)) await compare(workload, ours, theirs, options);

  // Each is measured straight after a load of its own, before it can give anything back.
  const loaded = [];
  for (const side of [ours, theirs])
    loaded.push(
      await cycle(WORKLOADS, WORKLOADS.length - 1)
        .run(side, options.seconds)
        .then(side.server.memory),
    );
  footprintRow("start to first answer", "ms", [compiledStart, peerStart]);
  footprintRow("start to first answer, from source", "ms", [sourceStart, peerStart]);
  footprintRow("memory, idle", "MB", idle ?? []);
  footprintRow("memory, idle, from source", "MB", idleFromSource ?? []);
  footprintRow(
    "memory after load",
    "MB",
    loaded.map(({ resident }) => resident),
  );
  footprintRow(
    "memory after load, without mapped files",
    "MB",
    loaded.map(({ anonymous }) => anonymous),
  );
}
