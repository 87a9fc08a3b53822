import { Type } from "@sinclair/typebox";
import { messageOf } from "../problem.ts";
import { Refusal } from "../refusal.ts";
import { StoreUnavailable } from "../store/engines/engine.ts";
import { errorPage } from "../ui/error-page.tsx";
import type { Call } from "./call.ts";
import { json } from "./responses.ts";
import type { Route } from "./route.ts";

export const ErrorBody = Type.Object({ error: Type.String(), error_description: Type.String() });

/** RFC 6749 §5.2 allows only printable ASCII without `"` and `\` in a description. */
export function errorMembers(refusal: Refusal): { error: string; error_description: string } {
  const description = refusal.message.replaceAll('"', "'").replace(/[^\x20-\x5b\x5d-\x7e]/g, "?");
  return { error: refusal.code, error_description: description };
}

function asRefusal(call: Call, error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  if (error instanceof StoreUnavailable) {
    call.services.log.error("The store cannot be written", { cause: error.message });
    const text = {
      en: "The server cannot save anything just now. Try again shortly.",
      ja: "現在サーバーに保存できません。しばらくしてからもう一度お試しください。",
    };
    return new Refusal("temporarily_unavailable", text, { headers: { "retry-after": "5" } });
  }
  const stack = error instanceof Error ? error.stack : undefined;
  call.services.log.error("A request failed", { cause: messageOf(error), stack });
  return new Refusal("server_error", {
    en: "Something went wrong on the server.",
    ja: "サーバーで問題が発生しました。",
  });
}

/** Tells the operator why a protocol request was refused. */
export function report(call: Call, refusal: Refusal): void {
  // These two are how the protocol says "not yet".
  if (["authorization_pending", "login_required", "consent_required"].includes(refusal.code)) return;
  const { fault, sent, expected } = refusal.options.reason ?? {};
  call.services.log.info("Refused", {
    path: call.path,
    error: refusal.code,
    why: fault ?? refusal.message,
    client: call.clientId?.slice(0, 128),
    sent: sent?.slice(0, 300),
    expected: expected?.join(" ").slice(0, 300),
  });
}

function wantsPage(call: Call, errors: Route["errors"]): boolean {
  if (errors !== "negotiated") return errors === "page";
  return call.credentials("bearer") === undefined && (call.header("accept") ?? "").includes("text/html");
}

/** The one place where a failure becomes a response. */
export async function writeError(
  call: Call,
  route: Pick<Route, "errors" | "diagnosed">,
  error: unknown,
): Promise<Response> {
  const refusal = asRefusal(call, error);
  if (route.diagnosed && refusal === error) report(call, refusal);
  const response = wantsPage(call, route.errors)
    ? await errorPage(call, refusal)
    : json(errorMembers(refusal), refusal.status);
  if (refusal.status === 401) {
    // RFC 6750 §3.1: no error code for a request that carried no token.
    const rejected =
      refusal.code === "invalid_token" &&
      (call.header("authorization") !== null || call.body.includes("access_token="));
    response.headers.set("www-authenticate", `Bearer realm="tegata"${rejected ? ', error="invalid_token"' : ""}`);
  }
  for (const [name, value] of Object.entries(refusal.options.headers ?? {})) response.headers.set(name, value);
  return response;
}
