// Answers every request with one fixed text the size of a discovery document: elysia.ts PORT
import { Elysia } from "elysia";

const body: string = JSON.stringify({ issuer: "x".repeat(1600) });

new Elysia()
  .get("/.well-known/openid-configuration", () => body)
  .listen({ hostname: "127.0.0.1", port: Number(process.argv[2]) });
