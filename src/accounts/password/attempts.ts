import { type Clock, MINUTE, toSeconds } from "../../basics/clock.ts";
import { Refusal } from "../../basics/refusal.ts";

export const ATTEMPT_WINDOW: number = 15 * MINUTE;
const MOST_KEYS_A_KIND: number = 20_000;

interface Tally {
  count: number;
  endsAt: number;
}

/** Counts attempts over a fixed window, in bounded memory. Kinds are kept apart, so a flood of one evicts no other. */
export class AttemptCounter {
  private readonly kinds = new Map<string, Map<string, Tally>>();
  private readonly clock: Clock;

  constructor(clock: Clock) {
    this.clock = clock;
  }

  private live(kind: string, key: string): Tally | undefined {
    const tally = this.kinds.get(kind)?.get(key);
    return tally && tally.endsAt > this.clock() ? tally : undefined;
  }

  count(kind: string, key: string): number {
    return this.live(kind, key)?.count ?? 0;
  }

  add(kind: string, key: string): void {
    const tallies = this.kinds.get(kind) ?? new Map<string, Tally>();
    this.kinds.set(kind, tallies);
    const tally = this.live(kind, key) ?? { count: 0, endsAt: this.clock() + ATTEMPT_WINDOW };
    tally.count++;
    tallies.delete(key);
    tallies.set(key, tally);
    for (const [stalest, { endsAt }] of tallies) {
      if (tallies.size <= MOST_KEYS_A_KIND && endsAt > this.clock()) break;
      tallies.delete(stalest);
    }
  }

  /** Takes back one attempt that turned out well. */
  refund(kind: string, key: string): void {
    const tally = this.live(kind, key);
    if (tally && tally.count > 0) tally.count--;
  }

  clear(kind: string, key: string): void {
    this.kinds.get(kind)?.delete(key);
  }

  requireBelow(kind: string, key: string, limit: number): void {
    const tally = this.live(kind, key);
    if (!tally || tally.count < limit) return;
    const wait = tally.endsAt - this.clock();
    const minutes = Math.ceil(wait / MINUTE);
    const text = {
      en: `Too many attempts. Try again in ${minutes} ${minutes === 1 ? "minute" : "minutes"}.`,
      ja: `試行回数が多すぎます。${minutes} 分後にもう一度お試しください。`,
    };
    throw new Refusal("too_many_requests", text, { headers: { "retry-after": String(toSeconds(wait) + 1) } });
  }

  /** Checks and counts in one step, so that parallel attempts cannot slip past the limit. */
  take(kind: string, key: string, limit: number): void {
    this.requireBelow(kind, key, limit);
    this.add(kind, key);
  }
}
