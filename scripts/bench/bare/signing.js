// Prints RS256 signatures a second with jose and nothing else, on every core. Runs on Bun and Node: signing.js SECONDS
import { CompactSign, generateKeyPair } from "jose";

const { privateKey } = await generateKeyPair("RS256");
const payload = new TextEncoder().encode(JSON.stringify({ filler: "x".repeat(250) }));
const start = performance.now();
let count = 0;

async function signAway() {
  for (; performance.now() - start < process.argv[2] * 1000; count++) {
    await new CompactSign(payload).setProtectedHeader({ alg: "RS256" }).sign(privateKey);
  }
}

await Promise.all(Array.from({ length: 32 }, signAway));
console.log(`${(count / (performance.now() - start)) * 1000}`);
