import { significantBits } from "../analysis/interpreter/solidity/values.js";
import { isResultOf } from "../analysis/values/flow.js";
import { divide } from "../analysis/values/linear.js";
import { sum, type Term } from "../analysis/values/term.js";
import { bitLength, lowMask, trailingZeros, wrap } from "../analysis/values/word.js";
import { rootsOf } from "./chooser.js";
import { declaredFieldOf } from "./storage/layout.js";
import type { Value } from "./value.js";

/** How values are cut out of words and packed into them. */

export { significantBits };

/** A value that was cut out of a word by a constant shift, a mask or both. */
export interface Extract {
  readonly word: Value;
  /** The bit of the word at which it starts. */
  readonly from: number;
  /** The slot that the word was loaded from. */
  readonly slot: Value | undefined;
  /** Whether the word is one that the code was given or loaded, and not one that it worked out. */
  readonly isPlain: boolean;
}

export function extractOf({ term, site }: Value): Extract {
  const whole = term.operator === "signextend" ? term.input(1) : term;
  const inner = whole.operator === "and" && whole.input(1).value !== undefined ? whole.input(0) : whole;
  const shift = inner.operator === "shr" ? inner.input(0).value : undefined;
  const word = shift === undefined ? inner : inner.input(1);
  const slot = isResultOf(word, "sload", "tload") ? site.value(word.input(0)) : undefined;
  return { word: site.value(word), from: Number(shift ?? 0n), slot, isPlain: word.operator === "symbol" };
}

/** One of the values that a word is packed from. */
export interface Part {
  /** Before it is shifted to its place. */
  readonly value: Value;
  readonly start: number;
  /** The bits of the word that it can set. */
  readonly bits: bigint;
}

const MAX_PARTS = 96;

/** The values that are joined in a word by `or` and by constant shifts. */
export function partsOf({ term: word, site }: Value): Part[] {
  const parts: Part[] = [];
  const pending = [{ term: word, start: 0 }];
  for (const { term, start } of pending) {
    if (pending.length > MAX_PARTS) break;
    const { constant, parts: summands } = term.linear;
    const shift = Math.min(...[constant, ...summands.map(({ factor }) => factor)].map((n) => trailingZeros(wrap(n))));
    if (term.operator === "or") pending.push(...term.inputs.map((input) => ({ term: input, start })));
    else if (term.operator === "sum" && shift > 0)
      pending.push({ term: sum(divide(term.linear, 1n << BigInt(shift))), start: start + shift });
    else parts.push({ value: site.value(term), start, bits: wrap(term.possible << BigInt(start)) });
  }
  return parts;
}

/** How many bits a value can set, where its type or a mask says so. */
export function declaredWidth({ cleaned: { term } }: Value): number | undefined {
  if (term.operator === "signextend") return 256;
  if (term.type?.kind === "enum") return bitLength(BigInt(term.type.members - 1));
  const isDeclared = term.operator === "symbol" ? term.type !== undefined : term.operator === "and";
  const width = bitLength(term.hi);
  return isDeclared && width < 256 && term.hi === lowMask(width) ? width : undefined;
}

export function shareInputs(a: Value, b: Value): boolean {
  const roots = rootsOf(a.term);
  return rootsOf(b.term).some((root) => roots.includes(root));
}

/** It is a mask, or a field that was cut out of a word: raw bits, whatever it was converted to. */
export const isBitPattern = ({ term }: Value): boolean =>
  term.linear.parts.some(({ atom }) => ["and", "shr", "shl"].includes(atom.operator) && atom.type === undefined);

/** It is a count of bytes turned into bits, or a distance from the end of the word. */
export const isBitPosition = ({ term: { operator, linear } }: Value): boolean =>
  operator === "sum" && linear.parts.every(({ factor }) => factor < 0n || factor % 2n === 0n);

/** Whether a value is meant as a signed or an unsigned integer, where its type or the way it was made says so. */
export function signOf(value: Value): "int" | "uint" | undefined {
  const { site, reference } = value;
  const signs = new Set(
    site.variables.flatMap((each) =>
      each.is(value) && value.constant !== 0n && !each.reference?.suffix
        ? (each.reference?.variable.type.kind ?? [])
        : [],
    ),
  );
  // A conversion keeps the value, so only the variable tells its sign.
  if (signs.has("int") !== signs.has("uint")) return signs.has("int") ? "int" : "uint";
  if (signs.has("int")) return undefined;
  const { type } = (value.nature === "loaded" && (reference?.variable ?? declaredFieldOf(value))) || {};
  if (type?.kind === "int" && type.bits === 256) return "int";
  const { operator, inputs, linear } = value.term;
  const isSigned = (term: Term): boolean => signOf(site.value(term)) === "int";
  // A difference may be a distance, and an added constant may move the range to start at zero.
  const isTotal = operator === "sum" && linear.constant === 0n && linear.parts.every(({ factor }) => factor === 1n);
  return ["signextend", "sdiv", "smod"].includes(operator) ||
    ((operator === "mul" || isTotal) && inputs.every(isSigned))
    ? "int"
    : undefined;
}
