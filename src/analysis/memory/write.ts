import type { Step } from "../trace.js";
import { baseOf } from "../values/flow.js";
import type { Knowledge } from "../values/knowledge.js";
import { type Linear, plus } from "../values/linear.js";
import { type Term, termClock } from "../values/term.js";
import { HEAP_START, type MemoryObject, objectAt } from "./objects.js";

/** The part of memory that an access was proved to lie in or, failing that, appears to. */
export type Region =
  | { readonly kind: "low" }
  /** From the free pointer at the block's entry on. */
  | { readonly kind: "free" }
  /** Allocated by an earlier block, which was entered at the time `since`. */
  | { readonly kind: "reserved"; readonly since: number }
  | { readonly kind: "object"; readonly object: MemoryObject }
  | { readonly kind: "unknown" };

export const LOW: Region = { kind: "low" };
export const FREE: Region = { kind: "free" };
export const UNKNOWN: Region = { kind: "unknown" };

/** The bytes from `start` up to `end`, which are `address` and `address + size` as integers. */
export interface Place {
  readonly address: Term;
  readonly size: Term;
  readonly start: Linear;
  readonly end: Linear;
  readonly region: Region;
}

export type Content =
  | { readonly kind: "word" | "byte"; readonly value: Term }
  /** `from` is the builtin, such as `calldatacopy`. */
  | { readonly kind: "copy"; readonly from: string; readonly source: Term }
  /** A call's output. Bytes past the end of the returndata keep what they held. */
  | { readonly kind: "output"; readonly call: Term }
  /** Whatever compiled code leaves in scratch space, or past the free pointer. */
  | { readonly kind: "solidity" }
  /** It differs between merged paths, or between the iterations of a loop. */
  | { readonly kind: "merged"; readonly value: Term };

/** Something that happened to memory. It holds what loads after it gave. */
export interface Event {
  readonly time: number;
  loads?: Map<string, Term>;
}

export interface Write extends Place, Event {
  readonly kind: "write";
  readonly content: Content;
  /** False when it happened on only some of the merged paths, or in some iteration of a loop. */
  readonly certain: boolean;
  /** Undefined for what memory holds at the start, and for merged contents. */
  readonly step: Step | undefined;
  /** A loop made it, and its object may be another one in each iteration. */
  readonly roams?: boolean;
  /** A loop made it, and `start` and `end` cover all iterations. This is one of them, in which older terms are the same. */
  readonly each?: { readonly start: Linear; readonly end: Linear; readonly since: number };
  /** Kept by `mayHitLength`. */
  hitsLength?: boolean;
}

/** The bytes `from` up to `to` of a range that is read, with where they come from. */
export interface Piece {
  readonly from: number;
  readonly to: number;
  /**
   * - `written`: they are the bytes of `write`, from its byte `skip` on.
   * - `maybe`: `write` is the latest that may have reached them.
   * - `unwritten`: nothing in this run wrote them.
   * - `initial`: they are an object's contents as compiled code left them.
   */
  readonly source: "written" | "maybe" | "unwritten" | "initial" | "unknown";
  readonly write?: Write;
  readonly skip?: number;
  /** The latest event that decides them. */
  readonly event?: Event;
}

export function placeOf(known: Knowledge, address: Term, size: Term, region = apparentRegion(known, address)): Place {
  const start = known.integer(address);
  return { address, size, start, end: plus(start, known.integer(size)), region };
}

function apparentRegion(known: Knowledge, address: Term): Region {
  const base = baseOf(address);
  const object = base && objectAt(base);
  if (base) return object ? { kind: "object", object } : FREE;
  return known.range(address).hi < HEAP_START ? LOW : UNKNOWN;
}

export function writeOf({ address, size, start, end, region }: Place, content: Content, step?: Step): Write {
  return { kind: "write", address, size, start, end, region, content, certain: true, step, time: tick() };
}

let lastTime = 0;

/** A time later than every event and term so far, and earlier than every term to come. */
export function tick(): number {
  lastTime = Math.max(termClock() - 0.5, lastTime + 2 ** -20);
  return lastTime;
}
