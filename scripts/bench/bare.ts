// The ceiling: RS256 signatures with jose and nothing else, on every core.
import { CompactSign, generateKeyPair } from "jose";
import { CONNECTIONS, forSeconds } from "./load.ts";

const { privateKey } = await generateKeyPair("RS256");
const payload: Uint8Array = new TextEncoder().encode(JSON.stringify({ filler: "x".repeat(250) }));

export async function bareSigningRate(seconds: number): Promise<number> {
  const goOn = forSeconds(seconds);
  const start = performance.now();
  let count = 0;
  const signAway = async (): Promise<void> => {
    for (; goOn(); count++) await new CompactSign(payload).setProtectedHeader({ alg: "RS256" }).sign(privateKey);
  };
  await Promise.all(Array.from({ length: CONNECTIONS }, signAway));
  return (count / (performance.now() - start)) * 1000;
}
