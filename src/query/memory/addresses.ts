import { type History, writesIn } from "../../analysis/memory/history.js";
import { objectAt } from "../../analysis/memory/objects.js";
import { baseOf, findSource, isPointer } from "../../analysis/values/flow.js";
import { minus } from "../../analysis/values/linear.js";
import type { Term } from "../../analysis/values/term.js";
import { bitLength, trailingZeros } from "../../analysis/values/word.js";
import * as shown from "../../analysis/violations/addresses.js";
import type { Value } from "../value.js";
import { HeapObject, objectOf } from "./objects.js";

/** The one memory pointer, calldata offset or storage slot that a value is an offset from. */
export function referenceIn({ term, site }: Value): Value | undefined {
  const reference = shown.referenceIn(term);
  return reference && site.value(reference);
}

/** The length of a memory object, in a value that is made of nothing but counts. */
export function lengthIn({ term, site }: Value): Value | undefined {
  const length = shown.lengthIn(term);
  return length && site.value(length);
}

/** Whether a value varies, and only with lengths and the counters of loops. */
export const isCount = ({ term: { linear } }: Value): boolean =>
  linear.parts.length > 0 && linear.parts.every(({ atom }) => shown.isCount(atom));

/** The one summand of an offset that does not count whole words, if it counts single bytes. */
export function indexIn({ term, site }: Value): Value | undefined {
  const [index, other] = term.linear.parts.filter(({ factor }) => factor % 32n !== 0n);
  return index?.factor === 1n && !other && (index.atom.possible & 31n) !== 0n ? site.value(index.atom) : undefined;
}

const MAX_DEPTH = 16;
/** Nobody adds up more addresses than this. A larger weight is that of an address in a higher field. */
const MAX_ADDED = 4;

/**
 * By how much a value moves if all of memory moves by one: 1 for an address, however it was rounded, packed or advanced
 * in a loop, and 0 for a size. NaN where that is not known. `open` holds the loop variables that are being worked out.
 */
function weightOf(term: Term, depth = MAX_DEPTH, open = new Map<Term, number>()): number {
  if (term.value !== undefined || term.isBoolean || shown.isCount(term)) return 0;
  if (isPointer(term) || depth === 0) return isPointer(term) ? 1 : NaN;
  const weigh = (input: Term): number => weightOf(input, depth - 1, open);
  const [first, second] = term.inputs;
  switch (term.operator) {
    case "sum":
      // What is added to an address is an offset. What is taken from one may be another address.
      return term.linear.parts.reduce((sum, { atom, factor }) => {
        const weight = weigh(atom);
        return sum + Number(factor) * (factor > 0n && atom.operator === "symbol" ? weight || 0 : weight);
      }, 0);
    case "or":
      return term.inputs.reduce((sum, field) => sum + weigh(field), 0);
    case "shr":
      return first?.value === undefined || !second ? NaN : weigh(second) / 2 ** Number(first.value);
    case "and": {
      // A mask keeps an address if it is wide enough for one, and the address is the lowest field.
      const mask = second?.value ?? 0n;
      const weight = first && bitLength(mask) >= 32 && trailingZeros(mask) <= 5 ? weigh(first) : NaN;
      return mask === 31n ? 0 : weight <= MAX_ADDED ? weight : NaN;
    }
    case "symbol":
      return weightOfSymbol(term, weigh, open);
    default:
      return NaN;
  }
}

function weightOfSymbol(symbol: Term, weigh: (term: Term) => number, open: Map<Term, number>): number {
  const { origin } = symbol;
  // Of addresses with one base, only the offsets are merged.
  if (origin?.kind === "merged" && !origin.loop && !origin.alternatives) return 0;
  // What an unproved block gives is not trusted for a proof, but is most likely what it computed.
  const isDistrusted = origin?.kind === "unknown" && symbol.inputs.length === 1;
  const [first, ...others] = origin?.kind === "merged" || isDistrusted ? symbol.inputs : wordsLeftFor(symbol);
  if (!first || open.has(symbol)) return open.get(symbol) ?? NaN;
  open.set(symbol, NaN);
  const weight = weigh(first);
  open.set(symbol, weight);
  if (others.some((other) => weigh(other) !== weight)) open.set(symbol, NaN);
  return open.get(symbol) ?? NaN;
}

/** For a load from a stack or a table in free memory, whose place is not known: the words that its block put there first. */
function wordsLeftFor({ origin }: Term): Term[] {
  const [piece, other] = origin?.kind === "load" ? origin.pieces : [];
  const isUnplaced = !other && (piece?.source === "maybe" || piece?.source === "unknown");
  const write = isUnplaced && piece.event ? writesIn(piece.event as History["event"])[0] : undefined;
  const words: Term[] = [];
  for (
    let node = write?.step?.memory.history;
    node && node.event.time > (write?.step?.visit?.time ?? 0);
    node = node.previous
  ) {
    const { event } = node;
    if (event.kind === "fog") words.length = 0;
    else if (event.kind === "write" && event.content.kind === "word") words.push(event.content.value);
  }
  return words;
}

/** The memory pointer with which a value moves, if it is an address. */
export function addressIn({ term, site }: Value): Value | undefined {
  const weight = weightOf(term);
  const pointer = weight >= 1 && weight <= MAX_ADDED ? pointerBehind(term) : undefined;
  return pointer && site.value(pointer);
}

function pointerBehind(term: Term): Term | undefined {
  const loaded = baseOf(term) ? undefined : findSource(term, (source) => wordsLeftFor(source).length > 0);
  return baseOf(term) ?? findSource((loaded && wordsLeftFor(loaded)[0]) ?? term, isPointer);
}

/** The object whose own address went into the rounding of an address to whole words, in the site's block. */
export function roundedObjectIn({ term, site }: Value): HeapObject | undefined {
  const isRemainder = (atom: Term): boolean => atom.operator === "and" && atom.input(1).value === 31n;
  const { parts } = term.linear;
  // What the rounding took may be added back.
  if (parts.some(({ atom, factor }) => factor > 0n && isRemainder(atom) && pointerBehind(atom))) return undefined;
  for (const { atom, factor } of parts) {
    if (atom.id < (site.step.visit?.time ?? Infinity)) continue;

    const isQuotient = factor === 32n && atom.operator === "shr";
    const weight = factor === -1n && isRemainder(atom) ? weightOf(atom.input(0)) : isQuotient ? 32 * weightOf(atom) : 0;
    const pointer = weight === 1 ? pointerBehind(atom) : undefined;
    const object = pointer && objectAt(pointer);
    if (object) return new HeapObject(object, site);
  }
  return undefined;
}

/** Whether a value is another plus amounts that are not negative. */
export function isGrowthOf({ term }: Value, old: Value): boolean {
  const { constant, parts } = minus(term.linear, old.term.linear);
  return constant >= 0n && parts.every(({ factor }) => factor > 0n);
}

/** Whether an address within an object may be that of an ABI-encoded value, which has a length of its own. */
export function pointsToInnerLength(address: Value): boolean {
  const object = objectOf(address);
  const offset = object && address.op("sub", object.address);
  const isPastHead = object?.stride === 1n && (offset?.term.linear.constant ?? 0n) >= 32n;
  return isPastHead || offset?.dependsOn(({ term }) => term.origin?.kind === "load") === true;
}
