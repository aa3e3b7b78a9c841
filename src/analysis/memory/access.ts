import type { Span } from "../../yul/ast.js";
import { baseOf, findSource, isControlled, isIteration } from "../values/flow.js";
import type { Knowledge } from "../values/knowledge.js";
import { type Linear, minus, negate, plus, shift, single } from "../values/linear.js";
import type { Term } from "../values/term.js";
import { Searches, type Witness } from "../values/witness.js";
import type { Access, AccessCause, Breach } from "./breach.js";
import { HEAP_START, MEMORY_LIMIT, type MemoryObject, objectAt } from "./objects.js";
import { FREE, LOW, type Place, type Region } from "./write.js";

/** Memory that a block allocated by moving the free pointer. */
export interface Reservation {
  readonly start: Linear;
  readonly end: Linear;
  /** When that block was entered. */
  readonly since: number;
  readonly readOnly?: boolean;
}

/** The `since` of memory that a caller vouches for. It may be the data of any object, and no object may be made of it. */
export const BORROWED = -Infinity;

/** What a block may use, beside low memory and objects. */
export interface Rights {
  readonly pointer: Term;
  readonly reserved: readonly Reservation[];
}

/** The region in which an access is proved to lie, if the memory model allows it there. */
export function allowedRegion(access: Access, known: Knowledge, { pointer, reserved }: Rights): Region | undefined {
  const { address, start, end } = access;
  if (address.lo < HEAP_START && known.proves(shift(negate(end), HEAP_START))) return LOW;
  if (access.region.kind === "object" && liesWithin(access, access.region.object, known)) return access.region;
  if (known.proves(minus(start, known.integer(pointer)))) return FREE;
  for (const range of reserved) {
    if (range.readOnly && access.mode === "write") continue;
    const isInside = known.proves(minus(start, range.start)) && known.proves(minus(range.end, end));
    if (isInside) return { kind: "reserved", since: range.since };
  }
  // An address that was rounded or chosen has its object behind it.
  const source = access.region.kind === "unknown" && findSource(address, (term) => objectAt(term) !== undefined);
  const object = source ? objectAt(source) : undefined;
  return object && liesWithin(access, object, known) ? { kind: "object", object } : undefined;
}

/** A read may run on to the end of the last word. So may a write, where the allocation is known to. */
export function liesWithin(
  access: Pick<Access, "start" | "end" | "mode">,
  object: MemoryObject,
  known: Knowledge,
): boolean {
  const base = object.address.linear;
  if (!known.proves(minus(access.start, base))) return false;
  const sizes = object.sizes(known, object.padded || access.mode === "read");
  return sizes.some((size) => known.proves(minus(plus(base, size), access.end)));
}

/** Says why an access is not allowed, and looks for values that show it to be wrong. */
export function accessBreach(access: Access, known: Knowledge, rights: Rights, span: Span): Breach {
  const cause = causeOf(access, known, rights);
  const searches = new Searches();
  const witness = showBreach(access, cause, known, rights, searches);
  return { kind: "access", span, access, cause, certain: witness !== undefined, witness, gaveUp: searches.gaveUp };
}

function causeOf({ address, region }: Place, known: Knowledge, { pointer }: Rights): AccessCause {
  switch (region.kind) {
    case "low":
      return "low-overflow";
    case "object":
      return known.interval(minus(address.linear, region.object.address.linear)).hi < 0n
        ? "before-object"
        : "past-object";
    case "free":
      return baseOf(address) === baseOf(pointer) ? "below-pointer" : "stale-pointer";
    default:
      return address.value === undefined ? "unknown-address" : "fixed-address";
  }
}

export const isLength = ({ origin }: Term): boolean =>
  origin?.kind === "object-length" || origin?.kind === "calldata-length";

/** Inputs of the transaction, and the first iterations of a loop. */
export const isChoosable = (symbol: Term): boolean => isControlled(symbol) || isIteration(symbol);

function showBreach(
  access: Access,
  cause: AccessCause,
  known: Knowledge,
  rights: Rights,
  searches: Searches,
): Witness | undefined {
  const { end, region, size } = access;
  const touching = known.assume(size, true);
  if (!touching) return undefined;
  switch (cause) {
    case "low-overflow":
    case "fixed-address":
      return showsOverflow(access, HEAP_START, touching, searches);
    case "below-pointer":
    case "unknown-address":
      return wildWitness(access, touching, searches);
    case "past-object": {
      if (region.kind !== "object") return undefined;
      const { object } = region;
      const [capacity] = object.sizes(touching, true);
      const excess = capacity && minus(minus(end, object.address.linear), capacity);
      if (!excess || !object.fresh || object.lengths.length > 1) return wildWitness(access, touching, searches);
      // Past the latest allocation lies free memory, and a word that is read may be masked or checked afterwards.
      const isLatest = rights.pointer.origin?.kind === "free-pointer" && rights.pointer.origin.object === object;
      if (isLatest || (access.mode === "read" && size.value === 32n)) return wildWitness(access, touching, searches);
      return searches.find(touching, shift(excess, -1n), isChoosable) ?? wildWitness(access, touching, searches);
    }
    case "stale-pointer":
      return access.mode === "write" && overlappedAllocation(access, touching, rights.pointer) ? new Map() : undefined;
    default:
      return undefined;
  }
}

/** The free pointer after compiled code allocated an object in the place of an access that counts from an older one. */
export function overlappedAllocation(
  { address, start, end }: Place,
  known: Knowledge,
  current: Term,
): Term | undefined {
  for (let pointer = baseOf(current); pointer?.origin?.kind === "free-pointer";) {
    const { floor, object } = pointer.origin;
    if (!floor) return undefined;
    const edge = known.integer(floor);
    const coversEdge = known.proves(minus(edge, start)) && known.proves(shift(minus(end, edge), -1n));
    if (object && baseOf(floor) === baseOf(address) && coversEdge) return pointer;
    pointer = baseOf(floor);
  }
  return undefined;
}

/** Shows that the caller can put the access anywhere: its offset is an input that nothing has bounded. */
function wildWitness({ address }: Access, known: Knowledge, searches: Searches): Witness | undefined {
  for (const { atom } of address.linear.parts) {
    if (!isControlled(atom)) continue;
    const witness = searches.find(known, shift(single(atom), -(MEMORY_LIMIT << 200n)), isControlled);
    if (witness) return witness;
  }
  return undefined;
}

/** Shows that a range at a fixed address can reach the byte at `limit`. Any array or returndata can be long. */
export function showsOverflow(
  { end }: Place,
  limit: bigint,
  known: Knowledge,
  searches = new Searches(),
): Witness | undefined {
  const isSize = (symbol: Term): boolean =>
    isChoosable(symbol) ||
    isLength(symbol) ||
    (symbol.origin?.kind === "returndata-size" && !symbol.origin.precompiled);
  return searches.find(known, shift(end, -limit - 1n), isSize);
}
