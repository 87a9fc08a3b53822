import type { Bounds } from "./keys.ts";

const MAX_CHUNK = 512;

/** A sorted set of strings, kept in short chunks so that a change moves hundreds of them and not all. */
export class SortedKeys {
  readonly #chunks: string[][] = [];

  /** The key must be new. */
  add(key: string): void {
    const { index, chunk, offset } = this.#locate(key);
    if (chunk.length === 0) this.#chunks.push(chunk);
    chunk.splice(offset, 0, key);
    if (chunk.length > MAX_CHUNK) this.#chunks.splice(index + 1, 0, chunk.splice(MAX_CHUNK / 2));
  }

  /** The key must be present. */
  delete(key: string): void {
    const { index, chunk, offset } = this.#locate(key);
    chunk.splice(offset, 1);
    if (chunk.length === 0) this.#chunks.splice(index, 1);
  }

  within({ low, high, reverse, limit }: Bounds): string[] {
    const found: string[] = [];
    const step = reverse ? -1 : 1;
    let { index, chunk, offset } = this.#locate(reverse ? high : low);
    if (reverse) offset--;
    while (found.length < limit) {
      if (offset < 0 || offset >= chunk.length) {
        index += step;
        chunk = this.#chunks[index] ?? [];
        offset = reverse ? chunk.length - 1 : 0;
      }
      const key = chunk[offset];
      if (key === undefined || key < low || key >= high) break;
      found.push(key);
      offset += step;
    }
    return found;
  }

  /** Where the key is, or would go. */
  #locate(key: string): { index: number; chunk: string[]; offset: number } {
    const index = firstNotBelow(key, this.#chunks.length - 1, (at) => this.#chunks[at]?.at(-1));
    const chunk = this.#chunks[index] ?? [];
    return { index, chunk, offset: firstNotBelow(key, chunk.length, (at) => chunk[at]) };
  }
}

function firstNotBelow(key: string, count: number, keyAt: (index: number) => string | undefined): number {
  let low = 0;
  let high = count;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((keyAt(middle) ?? key) < key) low = middle + 1;
    else high = middle;
  }
  return low;
}
