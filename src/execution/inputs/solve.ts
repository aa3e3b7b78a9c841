import type { Comparison } from "../machine/trace.js";
import type { Scenario } from "../scenario.js";
import { asBytes, asParts, asWord, hasLength } from "../shape.js";
import { bytesOfWord, wordOfBytes, wrapped } from "../words.js";
import type { Part } from "./parts.js";
import type { Random } from "./random.js";
import { fitted, mostBytes, type Values } from "./values.js";

const mostDirect = 3;

/**
 * Scenarios in which a comparison's operands may be equal. One operand usually comes from the input unchanged, or
 * shifted, cut out or added to, so the other is put in its place.
 */
export function solutionsOf(
  { left, right }: Comparison,
  parts: readonly Part[],
  values: Values,
  random: Random,
): Scenario[] {
  // A large input has thousands of candidates, so only those that are drawn are made.
  const direct: (() => Scenario)[] = [];
  const guessed: (() => Scenario)[] = [];
  for (const [seen, wanted] of [
    [left, right],
    [right, left],
  ] as const) {
    const distance = BigInt.asIntN(256, wanted - seen);
    for (const part of parts) {
      const { shape, value } = part;
      if (shape.kind === "word" && shape.role !== "slot") {
        const word = asWord(value);
        const spliced = word === seen ? undefined : replaced(bytesOfWord(word), seen, wanted, random);
        if (word === seen) direct.push(() => part.with(fitted(shape, wanted)));
        else if (spliced) (seen > 0xffn ? direct : guessed).push(() => part.with(fitted(shape, wordOfBytes(spliced))));
        if (word !== seen && part.role !== "sender")
          guessed.push(() => part.with(fitted(shape, wrapped(word + distance))));
      }
      if (shape.kind === "bytes") {
        const spliced = replaced(asBytes(value), seen, wanted, random);
        if (spliced) (seen > 0n ? direct : guessed).push(() => part.with(spliced));
      }
      if (hasLength(shape)) {
        const length = (shape.kind === "bytes" ? asBytes(value) : asParts(value)).length;
        const other = length + Number(shape.kind === "array" && distance % 32n === 0n ? distance / 32n : distance);
        if (other < 0 || other > (BigInt(length) === seen ? mostBytes : 300)) continue;
        (BigInt(length) === seen ? direct : guessed).push(() => part.with(values.resized(shape, value, other)));
      }
    }
  }
  const drawn = [...sample(direct, mostDirect, random), ...sample(guessed, direct.length > 0 ? 1 : 2, random)];
  return drawn.map((make) => make());
}

/** The bytes with one word's significant part, if they hold it, replaced by the other's. */
function replaced(bytes: Uint8Array, seen: bigint, wanted: bigint, random: Random): Uint8Array | undefined {
  const [from, to, either] = [bytesOfWord(seen), bytesOfWord(wanted), bytesOfWord(seen | wanted)];
  const [start, end] = [either.findIndex(Boolean), either.findLastIndex(Boolean) + 1];
  const haystack = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const needle = from.subarray(start, end);
  const first = haystack.indexOf(needle);
  if (first < 0) return undefined;
  // Where it occurs often, the likeliest places are the first, and the same place in some word.
  const at = random.pick([
    first,
    start,
    start + 32 * random.below(bytes.length >> 5),
    haystack.indexOf(needle, random.below(bytes.length)),
  ]);
  const changed = bytes.slice();
  changed.set(to.subarray(start, end), at >= 0 && haystack.indexOf(needle, at) === at ? at : first);
  return changed;
}

function sample<T>(items: T[], count: number, random: Random): T[] {
  return Array.from({ length: Math.min(count, items.length) }).flatMap(() =>
    items.splice(random.below(items.length), 1),
  );
}
