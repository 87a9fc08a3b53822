import { closest, distance } from "fastest-levenshtein";

const simplify = (word: string): string => word.toLowerCase().replace(/[-_ ]/g, "");

/** The known word that `typed` most likely stands for, if one is near. */
export function suggest(typed: string, known: readonly string[]): string | undefined {
  if (known.length === 0) return undefined;
  const wanted = simplify(typed.slice(0, 100));
  const nearest = closest(wanted, known.map(simplify));
  if (distance(wanted, nearest) > Math.max(1, Math.round(nearest.length / 4))) return undefined;
  return known.find((word) => simplify(word) === nearest);
}
