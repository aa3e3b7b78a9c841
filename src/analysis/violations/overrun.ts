import type { Sighting } from "../facts.js";
import { isLength } from "../memory/access.js";
import type { Access } from "../memory/breach.js";
import { fixedSize, type MemoryObject, sizeWith } from "../memory/objects.js";
import type { BuiltinStep } from "../trace.js";
import { isIteration, isPointer, symbolsOf, wasTested } from "../values/flow.js";
import { type Linear, minus, number, plus, scale, shift, single } from "../values/linear.js";
import { offsetBy, shiftRight } from "../values/operations.js";
import type { Term } from "../values/term.js";
import { findWitness, formAt, hasTooManyTests, type Witness } from "../values/witness.js";
import { isCallerPicked, isComparedElsewhere } from "./inputs.js";
import { type Choice, executionsOf } from "./replay.js";

/** Shows that an access runs past the end of its object. */

/** A range that a builtin reads or writes. */
export interface Touch extends Sighting<BuiltinStep> {
  readonly place: Access;
}

interface Shown {
  readonly witness: Witness;
  /** `always`: however long the object is. `input`: for values that the caller picks. */
  readonly kind: "always" | "input";
}

export interface Overrun extends Shown {
  /** Not even its first byte is inside. */
  readonly startsOutside: boolean;
}

const WORD_COUNTS = [2n, 3n] as const;
const BYTE_COUNTS = [33n, 64n] as const;
/** Longer than the constant bound of a loop is likely to be. */
const LONG = 128n;
/** Words that start with a small count of one, two or four bytes. */
const PACKED_COUNTS = [248n, 240n, 224n].map((bits) => 3n << bits);

export function overrunOf(at: Touch, object: MemoryObject): Overrun | undefined {
  const { step, place } = at;
  const [length] = object.lengths;
  const fixed = fixedSize(object.type);
  const size = length ? sizeWith(object.type, single(length)) : fixed === undefined ? undefined : number(fixed);
  if (!size || hasTooManyTests(step.known)) return undefined;
  const offset = minus(single(place.address), single(object.address));
  const padded =
    length && object.stride === 1n ? shift(scale(single(shiftRight(offsetBy(length, 31n), 5)), 32n), 32n) : size;
  // Each form is not negative when that end of the access is out of bounds.
  const [startPast, endPast] = [minus(offset, size), shift(minus(plus(offset, single(place.size)), padded), -1n)];
  // A word that is partly inside may be masked, so a load counts only if it is all outside.
  const excess = step.name === "mload" ? startPast : endPast;
  const shown = byItsOwnLength(at, object, excess) ?? (object.fresh ? byInput(at, object, excess) : undefined);
  return shown && { ...shown, startsOutside: (formAt(startPast, shown.witness) ?? -1n) >= 0n };
}

/** The symbols that the object's length is made of, and the later readings of a length that nothing is known of. */
function ownSymbols({ lengths }: MemoryObject): readonly Term[] {
  const [first] = lengths;
  if (!first) return [];
  return first.origin?.kind === "object-length" ? lengths : symbolsOf(first);
}

function firstOverrun({ step, place }: Touch, excess: Linear, choose: Choice): Witness | undefined {
  const terms = excess.parts.map(({ atom }) => atom);
  return executionsOf(step, terms, choose)?.find(
    (witness) => (formAt(excess, witness) ?? -1n) >= 0n && formAt(single(place.size), witness) !== 0n,
  );
}

function byItsOwnLength(at: Touch, object: MemoryObject, excess: Linear): Shown | undefined {
  const { step, place } = at;
  const variables = [place.address, place.size].flatMap(symbolsOf).filter((symbol) => !isPointer(symbol));
  const sizing = ownSymbols(object);
  // The lengths of other arrays are taken to be equal to those that it was sized by, as callers may ensure.
  const own = object.fresh && sizing.some(isLength) ? [...sizing, ...variables.filter(isLength)] : sizing;
  const [index, ...others] = variables.filter((symbol) => !own.includes(symbol) && !isIteration(symbol));
  if (others.length > 0 || (index && !isCheckedIndex(at, object, index))) return undefined;
  // An access that stays put as the object grows only needs it to be long enough, which callers may ensure.
  const isFixed = own.every((symbol) => step.known.valueIfKnown(symbol) !== undefined);
  if (!isFixed && variables.length === 0) return undefined;

  const sample = (size: bigint): Witness | undefined => {
    const withIndex = (position: bigint): Witness | undefined =>
      firstOverrun(at, excess, (symbol) => (own.includes(symbol) ? size : symbol === index ? position : undefined));
    return withIndex(size) ?? (index && withIndex(size - 1n));
  };
  const [short, other] = object.stride === 1n ? BYTE_COUNTS : WORD_COUNTS;
  // A word at the tail of a byte array stays within the padding at some lengths.
  const isTailStore = object.stride === 1n && step.name === "mstore";
  const witness = isTailStore ? (sample(other) ?? sample(short)) : sample(short) && sample(other);
  if (!witness) return undefined;
  return isFixed || sample(LONG) || (isTailStore && sample(LONG + 1n)) ? { witness, kind: "always" } : undefined;
}

/** An argument that was tested against the length, so that the test is all that is asked of it. */
function isCheckedIndex({ step }: Touch, { lengths, stride }: MemoryObject, symbol: Term): boolean {
  // Loading a word from the very end of a byte array is how a slice of no bytes is read.
  if (symbol.origin?.kind !== "parameter" || (stride === 1n && step.name !== "mstore")) return false;
  return lengths.some((length) => step.known.provesAtMost(symbol, length));
}

function byInput(at: Touch, object: MemoryObject, excess: Linear): Shown | undefined {
  const { step, place } = at;
  const own = ownSymbols(object);
  if (wasTested(step.known, (source) => object.lengths.includes(source, 1))) return undefined;
  const isLooping = [place.address, place.size].flatMap(symbolsOf).some(isIteration);
  const touching = step.known.assume(place.size, true);
  const pick: Choice = (symbol) => (isCallerPicked(symbol) ? (own.includes(symbol) ? 1n : 100n) : undefined);
  const isFree = (symbol: Term): boolean => isCallerPicked(symbol) || isIteration(symbol);
  const searched = (): Witness | undefined => {
    const found =
      touching && findWitness(touching, excess, isFree, place.address.inputs.some(isIteration) ? PACKED_COUNTS : []);
    const isLate = [...(found ?? [])].some(([symbol, word]) => isIteration(symbol) && word > 0n);
    // The search does not replay earlier iterations.
    return found && isLate ? firstOverrun(at, excess, (symbol) => found.get(symbol)) : found;
  };
  const witness = (isLooping ? firstOverrun(at, excess, pick) : undefined) ?? searched();
  const involved = excess.parts.flatMap(({ atom }) => symbolsOf(atom));
  const inputs = [...(witness?.keys() ?? [])].filter(
    (symbol) => isCallerPicked(symbol) && (!isLength(symbol) || isLooping || involved.includes(symbol)),
  );
  return witness && inputs.length > 0 && !isComparedElsewhere(at, [...inputs, ...object.lengths], object)
    ? { witness, kind: "input" }
    : undefined;
}
