import { baseOf } from "../values/flow.js";
import type { Knowledge } from "../values/knowledge.js";
import { isMultipleOf, type Linear, plus, scale, single } from "../values/linear.js";
import { type Alternative, boundsOfAll } from "../values/merge.js";
import { add, sub } from "../values/operations.js";
import { ANY_WORD, type Bounds, sum, symbol, type Term } from "../values/term.js";
import { abs, bitLength, lowMask, max } from "../values/word.js";
import type { Key } from "./state.js";

/** Gas ends every loop long before this many iterations. */
export const MAX_ITERATIONS = 1n << 40n;
const MAX_STEP_BITS = 160;

/** How a value at a loop's head relates to its value on entry. Each kind gives way to a later one. */
export type Shape =
  | { readonly kind: "same" }
  /** Every iteration adds `step`. */
  | { readonly kind: "stride"; readonly step: bigint }
  /** Every iteration adds `unit` times a number of at most `bits` bits. */
  | { readonly kind: "drift"; readonly unit: bigint; readonly bits: number }
  /** It is a pointer that iterations move by any amount, so that it may wrap. */
  | { readonly kind: "advance" }
  /** It is its entry value, or within the bounds. */
  | { readonly kind: "range"; readonly bounds: Required<Bounds> }
  | { readonly kind: "any" };

/** A variable, or the low word at that address. */
export type Slot = Key | number;

/** What a loop is thought to change. A pass over the body that finds nothing beyond it proves it. */
export interface Guess {
  readonly shapes: Map<Slot, Shape>;
  /** The values after one iteration: where a range starts from, if a value does not step. */
  readonly firstBounds: Map<Slot, Required<Bounds>>;
  readonly cells: Set<number>;
  heap: "same" | "data" | "lengths";
  returndata: boolean;
  world: boolean;
  /** What earlier blocks reserved may become an object. */
  reserved: boolean;
}

export const emptyGuess = (): Guess => ({
  shapes: new Map(),
  firstBounds: new Map(),
  cells: new Set(),
  heap: "same",
  returndata: false,
  world: false,
  reserved: false,
});

/** A slot's value at the head, and the symbol that was made for it, if any. */
export interface Head {
  readonly value: Term;
  readonly symbol?: Term;
}

export function headValue(name: string, shape: Shape, entry: Alternative, iterations: Term): Head {
  const fresh = (label: string, bounds: Bounds): Term =>
    symbol(label, { kind: "merged", loop: true }, { bounds, inputs: [entry.value] });
  switch (shape.kind) {
    case "same":
      return entry;
    case "stride":
      return { value: sum(plus(entry.value.linear, scale(single(iterations), shape.step))) };
    case "drift": {
      const total = fresh(`${name}'s advance`, { lo: 0n, hi: lowMask(shape.bits) * MAX_ITERATIONS });
      return { value: sum(plus(entry.value.linear, scale(single(total), shape.unit))), symbol: total };
    }
    case "advance": {
      const total = fresh(`${name}'s advance`, ANY_WORD);
      return { value: add(entry.value, total), symbol: total };
    }
    default: {
      const value = fresh(name, shape.kind === "any" ? ANY_WORD : unite(shape.bounds, boundsOfAll([entry])));
      return { value, symbol: value };
    }
  }
}

function unite(a: Required<Bounds>, b: Required<Bounds>): Required<Bounds> {
  return {
    lo: a.lo < b.lo ? a.lo : b.lo,
    hi: max(a.hi, b.hi),
    possible: a.possible | b.possible,
    ones: a.ones & b.ones,
  };
}

/** The shape itself if every back edge keeps to it, else the next to try. */
export function refine(
  shape: Shape,
  head: Term,
  backs: readonly Alternative[],
  first: Required<Bounds> | undefined,
): Shape {
  if (shape.kind === "any" || shape.kind === "advance") return shape;
  const bounds = boundsOfAll(backs);
  if (shape.kind === "range") {
    if (
      bounds.lo >= head.lo &&
      bounds.hi <= head.hi &&
      (bounds.possible & ~head.possible & lowMask(bitLength(bounds.hi))) === 0n
    )
      return shape;
    const bits = bitLength(max(bounds.hi, head.hi));
    const isWidened = shape.bounds.lo === 0n && shape.bounds.possible === shape.bounds.hi && shape.bounds.hi > 0xffffn;
    const hi = lowMask(bits <= 8 && shape.bounds.hi < 15n ? bits : Math.max(bits, 64));
    return isWidened || bits === 256
      ? { kind: "any" }
      : { kind: "range", bounds: { lo: 0n, hi, possible: hi, ones: 0n } };
  }

  const steps = backs.map(({ value, known }) => ({ form: sub(value, head).linear, known }));
  const step = steps[0]?.form.constant ?? 0n;
  const isSteady = steps.every(({ form }) => form.parts.length === 0 && form.constant === step);
  if (isSteady && shape.kind === "same" && step === 0n) return shape;
  if (isSteady && shape.kind === "stride" && step === shape.step) return shape;
  if (isSteady && shape.kind === "same" && bitLength(abs(step)) <= MAX_STEP_BITS) return { kind: "stride", step };
  const drift = driftOf(steps);
  if (drift && shape.kind !== "drift") return drift;
  if (drift && shape.kind === "drift" && drift.unit * shape.unit > 0n) {
    if (drift.unit % shape.unit === 0n && drift.bits + bitLength(drift.unit / shape.unit) - 1 <= shape.bits)
      return shape;
    if (shape.bits < MAX_STEP_BITS) return { kind: "drift", unit: drift.unit / abs(drift.unit), bits: MAX_STEP_BITS };
  }
  const base = baseOf(head);
  if (base && backs.every(({ value }) => baseOf(value) === base)) return { kind: "advance" };
  return { kind: "range", bounds: { ...(first ?? bounds), ones: 0n } };
}

function driftOf(steps: readonly { form: Linear; known: Knowledge }[]): Extract<Shape, { kind: "drift" }> | undefined {
  const ranges = steps.map(({ form, known }) => known.interval(form));
  const size = ranges.map(({ lo, hi }) => max(abs(lo), abs(hi))).reduce(max);
  if (bitLength(size) > MAX_STEP_BITS) return undefined;
  const goes = (sign: bigint): boolean => steps.every(({ form, known }) => known.proves(scale(form, sign), 1));
  const sign = goes(1n) ? 1n : goes(-1n) ? -1n : 0n;
  const unit = steps.every(({ form }) => isMultipleOf(form, 32n)) ? 32n : 1n;
  return sign === 0n ? undefined : { kind: "drift", unit: sign * unit, bits: Math.max(bitLength(size), 8) };
}

/** What a drifting value's symbol grew by in one iteration. */
export const growthOf = (unit: bigint, head: Term, back: Term): Linear => {
  const { constant, parts } = sub(back, head).linear;
  return { constant: constant / unit, parts: parts.map(({ atom, factor }) => ({ atom, factor: factor / unit })) };
};
