import type { Type } from "../../solidity/model.js";
import type { Step } from "../trace.js";
import type { Knowledge } from "../values/knowledge.js";
import { isMultipleOf, type Linear, number, scale, shift } from "../values/linear.js";
import { offsetBy, shiftRight, sub } from "../values/operations.js";
import { symbol, type Term, termClock } from "../values/term.js";
import type { Reservation } from "./access.js";

/** No transaction can pay for touching more memory than this, nor for more calldata or returndata. */
export const MEMORY_LIMIT = 1n << 32n;
export const SIZE = { lo: 0n, hi: MEMORY_LIMIT - 1n };
/** solc refuses a longer array. Gas is no bound here, as memory that is never touched costs none. */
export const LENGTH_LIMIT = 1n << 64n;
/** Where the free pointer can get to, if every allocation keeps to `isModestGrowth`. */
export const POINTER_LIMIT = 1n << 168n;

export const FREE_POINTER = 0x40n;
export const ZERO_SLOT = 0x60n;
export const HEAP_START = 0x80n;

/** Where a block built an object, in a reservation that holds no other. */
export interface Home {
  readonly address: Term;
  readonly reservation: Reservation;
  readonly exit: Step;
}

export interface ObjectTraits {
  /** Compiled code allocated it during this run, so its size is exact and no older object shares its memory. */
  readonly fresh?: boolean;
  /** Its allocation is rounded up to whole words. */
  readonly padded?: boolean;
  /** It was decoded from calldata, or returned by another contract. */
  readonly controlled?: boolean;
  /** It is the default value of a dynamic type, which points to the zero slot. */
  readonly empty?: boolean;
  /** It lies inside another object, as what ABI coder v1 decodes from memory does. */
  readonly isView?: boolean;
  readonly home?: Home | undefined;
  readonly length?: Term | undefined;
  /** The values that its contents were made from. */
  readonly inputs?: readonly Term[];
}

/** A Solidity array, string or struct in memory. Two objects are the same or do not overlap. */
export class MemoryObject {
  readonly time = termClock();
  readonly address: Term;
  readonly fresh: boolean;
  readonly padded: boolean;
  readonly controlled: boolean;
  readonly empty: boolean;
  readonly isView: boolean;
  readonly home: Home | undefined;
  /** Bytes per element, if it has a length word. */
  readonly stride: bigint | undefined;
  /** The lengths that it had while it was well-formed, the first one first. Its allocation holds each of them. */
  readonly lengths: Term[] = [];

  constructor(
    readonly name: string,
    readonly type: Type,
    traits: ObjectTraits = {},
  ) {
    this.fresh = traits.fresh ?? false;
    this.padded = traits.padded ?? false;
    this.controlled = traits.controlled ?? false;
    this.empty = traits.empty ?? false;
    this.isView = traits.isView ?? false;
    this.home = traits.home;
    this.stride = strideOf(type);
    const bounds = { lo: this.mayBeZeroSlot ? ZERO_SLOT : HEAP_START, hi: POINTER_LIMIT };
    this.address = symbol(name, { kind: "object", object: this }, { bounds, type, inputs: traits.inputs ?? [] });
    if (traits.length) this.lengths.push(traits.length);
    else if (this.stride) this.newLength();
  }

  get mayBeZeroSlot(): boolean {
    return this.stride !== undefined && !this.fresh;
  }

  newLength(): Term {
    const bounds = { lo: 0n, hi: LENGTH_LIMIT };
    const length = symbol(`${this.name}.length`, { kind: "object-length", object: this }, { bounds });
    this.lengths.push(length);
    return length;
  }

  /** Whether a value is known to be at most a length that it had, and so to fit its allocation. */
  hadLength(value: Term, known: Knowledge): boolean {
    return this.lengths.slice(-4).some((length) => known.provesAtMost(value, length));
  }

  /** Sizes in bytes that its allocation is known to have, the likeliest first. */
  sizes(known: Knowledge, withPadding: boolean): Linear[] {
    if (!this.stride) return [number(fixedSize(this.type) ?? 0n)];
    const [first, ...later] = this.lengths;
    return [...later.slice(-2).reverse(), first].flatMap((length) => {
      if (!length) return [];
      const exact = sizeWith(this.type, known.integer(length));
      if (this.stride !== 1n || !withPadding) return [exact];
      return [shift(scale(known.integer(shiftRight(offsetBy(length, 31n), 5)), 32n), 32n), exact];
    });
  }

  /** The type of the member or element at an address, if the address is aligned to one. */
  typeAt(address: Term): Type | undefined {
    const offset = sub(address, this.address).linear;
    if (!isMultipleOf(offset, 32n)) return undefined;
    const { type } = this;
    if (type.kind === "array") return address === this.address && this.stride ? undefined : type.element;
    return type.kind === "struct" && offset.parts.length === 0
      ? type.members[Number(offset.constant / 32n)]?.type
      : undefined;
  }
}

export function isInMemory(type: Type): boolean {
  return type.kind === "other" ? type.pointsTo === "memory" : "location" in type && type.location === "memory";
}

export function strideOf(type: Type): bigint | undefined {
  return type.kind === "bytes" ? 1n : type.kind === "array" && type.length === undefined ? 32n : undefined;
}

export function fixedSize(type: Type): bigint | undefined {
  if (type.kind === "struct") return 32n * BigInt(type.members.length);
  return type.kind === "array" && type.length !== undefined ? 32n * type.length : undefined;
}

/** The bytes that a dynamic object takes, with its length word. */
export const sizeWith = (type: Type, length: Linear): Linear => shift(scale(length, strideOf(type) ?? 0n), 32n);

export function holdsPointers(type: Type): boolean {
  if (type.kind === "struct") return type.members.some((member) => isInMemory(member.type));
  return type.kind === "array" ? isInMemory(type.element) : type.kind === "other";
}

/**
 * Whether an object of one type is a well-formed object of the other. A struct or a fixed-size array is also one of a
 * type that has only its first members.
 */
export function servesAs(actual: Type, wanted: Type, depth = 4): boolean {
  if (actual === wanted) return true;
  if (depth === 0 || strideOf(actual) !== strideOf(wanted)) return false;
  const [has, needs] = [fixedSize(actual), fixedSize(wanted)];
  if (!strideOf(actual) && (has === undefined || needs === undefined || has < needs)) return false;
  if (!holdsPointers(actual) && !holdsPointers(wanted)) return true;
  const words = actual.kind === "struct" || wanted.kind === "struct" ? Number((needs ?? 0n) / 32n) : 1;
  return Array.from({ length: words }, (_, index) => [memberType(actual, index), memberType(wanted, index)]).every(
    ([held, seen]) =>
      held && seen && isInMemory(held) === isInMemory(seen) && (!isInMemory(held) || servesAs(held, seen, depth - 1)),
  );
}

export const sameLayout = (a: Type, b: Type): boolean => servesAs(a, b) && servesAs(b, a);

const memberType = (type: Type, index: number): Type | undefined =>
  type.kind === "array" ? type.element : type.kind === "struct" ? type.members[index]?.type : undefined;

export const objectAt = ({ origin }: Term): MemoryObject | undefined =>
  origin?.kind === "object" ? origin.object : undefined;
