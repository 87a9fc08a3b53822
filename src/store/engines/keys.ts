import type { Range } from "./engine.ts";

/** Leaves room for the table's name within LMDB's 1,978 bytes. */
export const MAX_KEY_BYTES = 1500;
export const TABLE_NAME = /^[A-Za-z.]{1,100}$/;
/** Sorts after every key, since UTF-8 never uses this byte. */
export const PAST_ALL_KEYS = "\xff";

const NOT_ASCII = /[^\0-\x7f]/;
const CODE_POINT = /[^\0-\x7f]/gu;
const BYTE_SEQUENCE = /[\xc0-\xf7][\x80-\xbf]+/g;

/**
 * A key as UTF-8, one character a byte, so that `<` here and LMDB's byte order agree. A lone surrogate is encoded like
 * any other code point (WTF-8), where Buffer would merge them all into U+FFFD. An overlong key is cut to one byte more
 * than any stored key: it matches none, and still sorts in its place.
 */
export function toBytes(key: string): string {
  const bounded = key.length > MAX_KEY_BYTES ? key.slice(0, MAX_KEY_BYTES + 1) : key;
  return NOT_ASCII.test(bounded) ? bounded.replace(CODE_POINT, encode).slice(0, MAX_KEY_BYTES + 1) : bounded;
}

export function fromBytes(bytes: string): string {
  return NOT_ASCII.test(bytes) ? bytes.replace(BYTE_SEQUENCE, decode) : bytes;
}

function encode(character: string): string {
  if (character.isWellFormed()) return Buffer.from(character).toString("latin1");
  const unit = character.charCodeAt(0);
  return String.fromCharCode(0xed, 0x80 | ((unit >> 6) & 0x3f), 0x80 | (unit & 0x3f));
}

function decode(bytes: string): string {
  if (bytes[0] !== "\xed") return Buffer.from(bytes, "latin1").toString();
  return String.fromCharCode(0xd000 | ((bytes.charCodeAt(1) & 0x3f) << 6) | (bytes.charCodeAt(2) & 0x3f));
}

/** A range in bytes: from `low` up to but not including `high`. */
export interface Bounds {
  low: string;
  high: string;
  reverse: boolean;
  limit: number;
}

/** Undefined when no key can be in the range. */
export function boundsOf({ prefix = "", after, reverse = false, limit = Infinity }: Range = {}): Bounds | undefined {
  let low = toBytes(prefix);
  let high = low + PAST_ALL_KEYS;
  if (after !== undefined) {
    const edge = toBytes(after);
    if (reverse && edge < high) high = edge;
    if (!reverse && edge >= low) low = `${edge}\0`;
  }
  return low < high && limit > 0 ? { low, high, reverse, limit } : undefined;
}
