import type { Term } from "./term.js";
import { abs, floorDivide, product } from "./word.js";

export interface Part {
  readonly atom: Term;
  readonly factor: bigint;
}

/** `constant + Σ factor·atom` over the integers, without wrapping. Parts are ordered by the age of their atoms. */
export interface Linear {
  readonly constant: bigint;
  readonly parts: readonly Part[];
}

const NO_PARTS: readonly Part[] = [];

export const number = (constant: bigint): Linear => ({ constant, parts: NO_PARTS });
export const single = (atom: Term): Linear => ({ constant: 0n, parts: [{ atom, factor: 1n }] });
export const shift = (form: Linear, by: bigint): Linear => ({ constant: form.constant + by, parts: form.parts });

export function scale(form: Linear, by: bigint): Linear {
  if (by === 1n) return form;
  if (by === 0n) return number(0n);
  return { constant: form.constant * by, parts: form.parts.map(({ atom, factor }) => ({ atom, factor: factor * by })) };
}

/** `left + times·right`, for `times` other than zero. */
export function combine(left: Linear, right: Linear, times: bigint): Linear {
  const constant = right.constant === 0n ? left.constant : left.constant + product(right.constant, times);
  if (right.parts.length === 0) return { constant, parts: left.parts };
  const parts: Part[] = [];
  let index = 0;
  for (const part of right.parts) {
    let earlier = left.parts[index];
    for (; earlier && earlier.atom.id < part.atom.id; earlier = left.parts[++index]) parts.push(earlier);
    if (earlier?.atom === part.atom) {
      index++;
      const factor = earlier.factor + product(part.factor, times);
      if (factor !== 0n) parts.push({ atom: part.atom, factor });
    } else {
      parts.push(times === 1n ? part : { atom: part.atom, factor: product(times, part.factor) });
    }
  }
  for (let rest = left.parts[index]; rest; rest = left.parts[++index]) parts.push(rest);
  return { constant, parts };
}

export const plus = (left: Linear, right: Linear): Linear => combine(left, right, 1n);
export const minus = (left: Linear, right: Linear): Linear => combine(left, right, -1n);
export const negate = ({ constant, parts }: Linear): Linear => ({
  constant: -constant,
  parts: parts.map(({ atom, factor }) => ({ atom, factor: -factor })),
});

export function factorOf(form: Linear, atom: Term): bigint {
  for (const part of form.parts) if (part.atom === atom) return part.factor;
  return 0n;
}

export function sameParts(left: Linear, right: Linear): boolean {
  if (left.parts.length !== right.parts.length) return false;
  let index = 0;
  for (const { atom, factor } of left.parts) {
    const other = right.parts[index++];
    if (atom !== other?.atom || factor !== other.factor) return false;
  }
  return true;
}

/** How far `to` lies past `from`, if that is a constant. */
export const gapBetween = (from: Linear, to: Linear): number | undefined =>
  sameParts(from, to) ? Number(to.constant - from.constant) : undefined;

export function isMultipleOf(form: Linear, divisor: bigint): boolean {
  return form.constant % divisor === 0n && form.parts.every(({ factor }) => factor % divisor === 0n);
}

/** Rounds the constant down. Every factor must be a multiple of the divisor. */
export function divide(form: Linear, divisor: bigint): Linear {
  return {
    constant: floorDivide(form.constant, divisor),
    parts: form.parts.map(({ atom, factor }) => ({ atom, factor: factor / divisor })),
  };
}

/** The smallest form that is non-negative for the same integers: `32x - 1 ≥ 0` becomes `x - 1 ≥ 0`. */
export function tighten(form: Linear): Linear {
  let divisor = 0n;
  for (const { factor } of form.parts) {
    if (factor === 1n || factor === -1n) return form;
    for (let rest = abs(factor); rest !== 0n;) [divisor, rest] = [rest, divisor % rest];
    if (divisor === 1n) return form;
  }
  return divisor === 0n ? form : divide(form, divisor);
}
