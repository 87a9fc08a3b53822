import { HOUR, MINUTE, SECOND, toSeconds } from "../../clock.ts";
import { errorCodeOf, messageOf } from "../../problem.ts";
import { randomId } from "../../secrets.ts";
import type { Services } from "../../services.ts";
import type { LogoutNotice } from "../../store/records/grant.ts";

const TIMEOUT: number = 5 * SECOND;
const RETRY_DELAYS: readonly number[] = [5 * SECOND, 30 * SECOND, 5 * MINUTE, 30 * MINUTE, 2 * HOUR];
const MOST_IN_FLIGHT: number = 32;

/** Back-Channel Logout §2.4. */
function signLogoutToken({ keys, settings, clock }: Services, notice: LogoutNotice): Promise<string> {
  const iat = toSeconds(clock());
  return keys.sign("logout+jwt", {
    iss: settings.issuer,
    aud: notice.clientId,
    sub: notice.userId,
    sid: notice.sessionId,
    iat,
    exp: iat + toSeconds(2 * MINUTE),
    jti: randomId(),
    events: { "http://schemas.openid.net/event/backchannel-logout": {} },
  });
}

/** Says what went wrong, or nothing on success. */
async function post(uri: string, logoutToken: string, stop: AbortSignal): Promise<string | undefined> {
  try {
    const response = await fetch(uri, {
      method: "POST",
      headers: { "content-type": "application/x-www-form-urlencoded" },
      body: `logout_token=${logoutToken}`,
      redirect: "manual",
      signal: AbortSignal.any([stop, AbortSignal.timeout(TIMEOUT)]),
    });
    await response.body?.cancel();
    return response.ok ? undefined : `HTTP ${response.status}`;
  } catch (error) {
    return error instanceof DOMException ? error.name : (errorCodeOf(error) ?? messageOf(error));
  }
}

/** Tells apps that a session has ended. Notices wait in the store, so a dead app delays nobody and a restart loses none. */
export class LogoutCourier {
  private readonly services: Services;
  private readonly stop: AbortSignal;
  private readonly inFlight = new Set<string>();

  constructor(services: Services, stop: AbortSignal) {
    this.services = services;
    this.stop = stop;
  }

  /** May be called again while earlier deliveries are still under way. */
  async deliverDue(): Promise<void> {
    const due = await this.services.store.logoutNotices.due(MOST_IN_FLIGHT);
    const fresh = due.filter(({ id }) => !this.inFlight.has(id)).slice(0, MOST_IN_FLIGHT - this.inFlight.size);
    for (const { id } of fresh) this.inFlight.add(id);
    await Promise.all(fresh.map((notice) => this.deliver(notice).finally(() => this.inFlight.delete(notice.id))));
  }

  private async deliver(notice: LogoutNotice): Promise<void> {
    const { store, clock, log } = this.services;
    const uri = (await store.clients.get(notice.clientId))?.backchannelLogoutUri;
    const failure = uri && (await post(uri, await signLogoutToken(this.services, notice), this.stop));
    if (!failure) return store.logoutNotices.remove(notice.id);
    if (this.stop.aborted) return;
    const delay = RETRY_DELAYS[notice.attempts];
    log.warn("A back-channel logout failed", {
      client: notice.clientId,
      cause: failure,
      willRetry: delay !== undefined,
    });
    if (delay === undefined) return store.logoutNotices.remove(notice.id);
    await store.logoutNotices.reschedule({ ...notice, attempts: notice.attempts + 1, dueAt: clock() + delay });
  }
}
