import type { Term } from "./term.js";
export interface Part {
    readonly atom: Term;
    readonly factor: bigint;
}
/** `constant + Σ factor·atom` over the integers, without wrapping. Parts are ordered by the age of their atoms. */
export interface Linear {
    readonly constant: bigint;
    readonly parts: readonly Part[];
}
export declare const number: (constant: bigint) => Linear;
export declare const single: (atom: Term) => Linear;
export declare const shift: (form: Linear, by: bigint) => Linear;
export declare function scale(form: Linear, by: bigint): Linear;
/** `left + times·right`, for `times` other than zero. */
export declare function combine(left: Linear, right: Linear, times: bigint): Linear;
export declare const plus: (left: Linear, right: Linear) => Linear;
export declare const minus: (left: Linear, right: Linear) => Linear;
export declare const negate: (form: Linear) => Linear;
export declare function factorOf(form: Linear, atom: Term): bigint;
export declare function sameParts(left: Linear, right: Linear): boolean;
export declare function isMultipleOf(form: Linear, divisor: bigint): boolean;
/** Rounds the constant down. Every factor must be a multiple of the divisor. */
export declare function divide(form: Linear, divisor: bigint): Linear;
/** The smallest form that is non-negative for the same integers: `32x - 1 ≥ 0` becomes `x - 1 ≥ 0`. */
export declare function tighten(form: Linear): Linear;
