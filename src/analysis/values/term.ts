import type { Type } from "../../solidity/model.js";
import { type Linear, number, shift, single } from "./linear.js";
import type { Origin } from "./origin.js";
import { bitLength, isPowerOfTwo, lowMask, MAX_WORD, min, MODULUS, signed, trailingZeros, wrap } from "./word.js";

export interface Range {
  readonly lo: bigint;
  readonly hi: bigint;
}

export interface Bounds extends Range {
  /** The bits that can be set. */
  readonly possible?: bigint;
  /** The bits that are always set. */
  readonly ones?: bigint;
}

/**
 * `add`, `sub`, `not`, and `mul` or `shl` by a constant all give a `sum`. `gt` and `sgt` appear as `lt` and `slt`.
 * `select(c, a, b)` is `a` when `c` is 1 and `b` when it is 0.
 */
export type Operator =
  | "constant"
  | "symbol"
  | "sum"
  | "select"
  | "mul"
  | "div"
  | "sdiv"
  | "mod"
  | "smod"
  | "exp"
  | "addmod"
  | "mulmod"
  | "signextend"
  | "clz"
  | "lt"
  | "slt"
  | "eq"
  | "iszero"
  | "and"
  | "or"
  | "xor"
  | "byte"
  | "shl"
  | "shr"
  | "sar";

export const ANY_WORD: Range = { lo: 0n, hi: MAX_WORD };

let nextId = 0;

/** Terms made from now on have at least this id. */
export const termClock = (): number => nextId;

/**
 * A 256-bit value as an expression over symbols. Equal expressions are one object, so `===` means "always equal".
 * Its bounds hold on every path; what a branch adds is in `Knowledge`.
 */
export class Term implements Range {
  readonly id = nextId++;
  readonly lo: bigint;
  readonly hi: bigint;
  /** Equal to the value modulo 2^256. */
  readonly linear: Linear;
  /** Equal to the value as an integer: `linear` if that never wraps, else the term itself as one atom. */
  integer: Linear;
  /** Only for symbols. */
  origin: Origin | undefined;
  name: string | undefined;
  /** The Solidity type that the value was declared with. */
  type: Type | undefined;
  /** Forms that mention this atom and are never negative. */
  laws: Linear[] | undefined;
  hasOwnLaws = false;
  /** The terms whose newest operand is this one. Kept here so that they are collected along with it. */
  derived: Map<string | number, Term> | undefined;
  private possibleBits: bigint | undefined;
  readonly ones: bigint;

  constructor(
    readonly operator: Operator,
    /** The operands; for a symbol, the values that it depends on. */
    public inputs: readonly Term[],
    bounds: Bounds,
    linear?: Linear,
  ) {
    this.ones = bounds.ones ?? 0n;
    this.lo = bounds.lo > this.ones ? bounds.lo : this.ones;
    this.hi = bounds.possible === undefined ? bounds.hi : min(bounds.hi, bounds.possible);
    this.possibleBits = bounds.possible === undefined ? undefined : bounds.possible & lowMask(bitLength(this.hi));
    this.linear = linear ?? single(this);
    this.integer = this.linear;
  }

  /** The value of a constant. */
  get value(): bigint | undefined {
    return this.operator === "constant" ? this.lo : undefined;
  }

  /** The bits that can be set. */
  get possible(): bigint {
    this.possibleBits ??= lowMask(bitLength(this.hi)) & (this.operator === "sum" ? bitsOfSum(this.linear) : MAX_WORD);
    return this.possibleBits;
  }

  get isBoolean(): boolean {
    return this.hi <= 1n;
  }

  /** An operand that the operator is known to have. */
  input(index: number): Term {
    const input = this.inputs[index];
    if (!input) throw new Error(`${this.operator} has no operand ${index}`);
    return input;
  }
}

function bitsOfSum({ constant, parts }: Linear): bigint {
  let possible = wrap(constant);
  for (const { atom, factor } of parts) {
    const unsigned = wrap(factor);
    const bits = isPowerOfTwo(unsigned)
      ? wrap(atom.possible * unsigned)
      : MAX_WORD ^ lowMask(trailingZeros(unsigned) + trailingZeros(atom.possible));
    const overlap = possible & bits;
    possible |= overlap === 0n ? bits : bits | (MAX_WORD ^ lowMask(trailingZeros(overlap)));
  }
  return possible;
}

/** V8 hashes a big integer by its lowest 64 bits, which most masks and powers of two share. */
const constants = new Map<number, Term[]>();
const BUCKETS = 1_000_000_007n;

export function constant(value: bigint): Term {
  const word = wrap(value);
  const key = Number(word < BUCKETS ? word : word % BUCKETS);
  let bucket = constants.get(key);
  if (!bucket) constants.set(key, (bucket = []));
  for (const term of bucket) if (term.lo === word) return term;
  const term = makeConstant(word);
  bucket.push(term);
  return term;
}

function makeConstant(word: bigint): Term {
  const term = new Term("constant", [], { lo: word, hi: word, possible: word, ones: word }, number(signed(word)));
  term.integer = number(word);
  return term;
}

export const ZERO = constant(0n);
export const ONE = constant(1n);
export const WORD = constant(32n);

export interface SymbolOptions {
  readonly bounds?: Bounds;
  readonly inputs?: readonly Term[];
  readonly type?: Type;
}

/** A new value, equal to no other. The name is for messages. */
export function symbol(name: string, origin: Origin, options: SymbolOptions = {}): Term {
  const term = new Term("symbol", options.inputs ?? [], options.bounds ?? ANY_WORD);
  term.name = name;
  term.origin = origin;
  term.type = options.type;
  return term;
}

function intern(operands: readonly Term[], key: string | number, create: () => Term): Term {
  let holder: Term | undefined;
  for (const operand of operands) {
    if (operand.operator !== "constant" && (!holder || operand.id > holder.id)) holder = operand;
  }
  if (!holder) return create();
  holder.derived ??= new Map();
  let term = holder.derived.get(key);
  if (!term) holder.derived.set(key, (term = create()));
  return term;
}

/** The term for an operator that could not be simplified. At least one operand is not a constant. */
export function operation(operator: Operator, inputs: readonly Term[], boundsOf: () => Bounds): Term {
  let key: string = operator;
  for (const input of inputs) key += `,${input.id}`;
  return intern(inputs, key, () => {
    const bounds = boundsOf();
    const term = new Term(operator, inputs, bounds);
    return term.lo === term.hi ? constant(term.lo) : term;
  });
}

/** The least and greatest integer that a form can be, given the range of each atom. */
export function interval(form: Linear, rangeOf: (atom: Term) => Range = (atom) => atom): Range {
  let lo = form.constant;
  let hi = lo;
  for (const { atom, factor } of form.parts) {
    const range = rangeOf(atom);
    if (factor === 1n) {
      lo += range.lo;
      hi += range.hi;
      continue;
    }
    lo += factor * (factor > 0n ? range.lo : range.hi);
    hi += factor * (factor > 0n ? range.hi : range.lo);
  }
  return { lo, hi };
}

function reduced(form: Linear): Linear {
  const isReduced =
    signed(form.constant) === form.constant && form.parts.every(({ factor }) => signed(factor) === factor);
  if (isReduced) return form;
  const parts = form.parts.map(({ atom, factor }) => ({ atom, factor: signed(factor) }));
  return { constant: signed(form.constant), parts: parts.filter(({ factor }) => factor !== 0n) };
}

function keyOfSum({ constant: offset, parts }: Linear): string | number {
  const { id } = constant(offset);
  // One atom and an offset is the usual sum, and that atom holds it.
  if (parts.length === 1 && parts[0]?.factor === 1n) return id;
  let key = `${id}`;
  for (const { atom, factor } of parts) key += factor === 1n ? `+${atom.id}` : `+${atom.id}*${constant(factor).id}`;
  return key;
}

/** The value of a form modulo 2^256. Its atoms must not be sums themselves. */
export function sum(unreduced: Linear): Term {
  const form = reduced(unreduced);
  const [first] = form.parts;
  if (!first) return constant(form.constant);
  if (form.parts.length === 1 && first.factor === 1n && form.constant === 0n) return first.atom;
  const atoms = form.parts.map(({ atom }) => atom);
  return intern(atoms, keyOfSum(form), () => {
    const { lo, hi } = interval(form);
    const excess = lo >= 0n && lo < MODULUS ? 0n : (lo >> 256n) << 256n;
    const wraps = hi - excess >= MODULUS;
    const term = new Term("sum", atoms, wraps ? ANY_WORD : { lo: lo - excess, hi: hi - excess }, form);
    term.integer = wraps ? single(term) : excess === 0n ? form : shift(form, -excess);
    return term;
  });
}
