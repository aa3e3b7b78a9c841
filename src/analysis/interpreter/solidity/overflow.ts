import type { BinaryOperator, Type } from "../../../solidity/model.js";
import { learnCondition } from "../../values/conditions.js";
import type { Knowledge } from "../../values/knowledge.js";
import { type Linear, minus, negate, plus, scale, shift } from "../../values/linear.js";
import { and, apply, equal, isZero, lessThan, or } from "../../values/operations.js";
import { constant, ONE, type Term, ZERO } from "../../values/term.js";
import { bitLength, lowMask, MAX_WORD, SIGN_BIT } from "../../values/word.js";
import type { State } from "../state.js";
import { cleaned } from "./values.js";

/** What checked arithmetic says of its operands, given that it did not revert. */

export interface Operation {
  readonly operator: BinaryOperator;
  readonly a: Term;
  readonly b: Term;
  /** In 256 bits. */
  readonly result: Term;
}

export function ruleOutOverflow(state: State, operation: Operation, type: Type): void {
  if (type.kind === "uint") boundUnsigned(state, operation, lowMask(type.bits));
  if (type.kind !== "int") return;
  const { result } = operation;
  state.know(state.known.assume(and(fitsSignedWord(operation), equal(cleaned(result, type), result)), true));
}

const undoesProduct = ({ a, b, result }: Operation, division: "div" | "sdiv"): Term =>
  or(isZero(a), equal(apply(division, result, a), b));

function boundUnsigned(state: State, operation: Operation, limit: bigint): void {
  const { operator, a, b, result } = operation;
  if (operator === "**") boundPower(state, a, b, limit);
  const exact = exactly(operator, state.known.integer(a), state.known.integer(b)) ?? state.known.integer(result);
  state.learn(exact);
  if (operator === "*" && result.operator === "mul" && a.hi * b.hi > MAX_WORD)
    state.know(state.known.assume(undoesProduct(operation, "div"), true));
  state.learn(shift(negate(exact), limit));
}

function exactly(operator: BinaryOperator, a: Linear, b: Linear): Linear | undefined {
  if (operator === "+") return plus(a, b);
  if (operator === "-") return minus(a, b);
  if (operator !== "*") return undefined;
  return a.parts.length === 0 ? scale(b, a.constant) : b.parts.length === 0 ? scale(a, b.constant) : undefined;
}

function fitsSignedWord(operation: Operation): Term {
  const { operator, a, b, result } = operation;
  const isNegative = apply("slt", b, ZERO);
  const areBoth = (first: Term, second: Term): Term =>
    and(equal(first, constant(SIGN_BIT)), equal(second, constant(MAX_WORD)));
  switch (operator) {
    case "+":
      return equal(apply("slt", result, a), isNegative);
    case "-":
      return equal(apply("sgt", result, a), isNegative);
    case "*":
      return and(undoesProduct(operation, "sdiv"), isZero(areBoth(b, a)));
    case "/":
      return isZero(areBoth(a, b));
    default:
      return ONE;
  }
}

/** The greatest exponent at which a power of the base, which is at least 2, is at most the limit. */
function logarithm(limit: bigint, base: bigint): bigint {
  let exponent = -1n;
  for (let power = 1n; power <= limit; power *= base) exponent++;
  return exponent;
}

/** The greatest base whose power is at most the limit. */
function root(limit: bigint, exponent: bigint): bigint {
  if (exponent > 256n) return 1n;
  let base = 0n;
  for (let bit = 1n << (BigInt(bitLength(limit)) / exponent); bit > 0n; bit >>= 1n) {
    if ((base | bit) ** exponent <= limit) base |= bit;
  }
  return base;
}

function boundPower(state: State, base: Term, exponent: Term, limit: bigint): void {
  const [least, lowest] = [state.known.range(base).lo, state.known.range(exponent).lo];
  if (least >= 2n) state.learn(shift(negate(state.known.integer(exponent)), logarithm(limit, least)));
  if (lowest >= 2n) state.learn(shift(negate(state.known.integer(base)), root(limit, lowest)));
}

/** `power ≤ limit` as a test of the one operand that varies. Undefined unless it is a power that does not wrap. */
function powerIsAtMost(power: Term, limit: bigint, known: Knowledge): Term | undefined {
  const [first, second] = power.inputs;
  const isOfTwo = power.operator === "shl" && second === ONE;
  if (!first || !second || (power.operator !== "exp" && !isOfTwo)) return undefined;
  const [base, exponent] = isOfTwo ? [constant(2n), first] : [first, second];
  const isAtMost = (term: Term, most: bigint): Term => lessThan(term, constant(most + 1n));
  if (base.value !== undefined && base.value >= 2n && known.range(exponent).hi <= logarithm(MAX_WORD, base.value))
    return isAtMost(exponent, logarithm(limit, base.value));
  if (exponent.value !== undefined && exponent.value >= 2n && known.range(base).hi <= root(MAX_WORD, exponent.value))
    return isAtMost(base, root(limit, exponent.value));
  return undefined;
}

/** What an unsigned `lt` of a power and a constant says of the power's operand. Undefined for any other test. */
function testOfOperand(comparison: Term, known: Knowledge): Term | undefined {
  const [low, high] = comparison.inputs;
  if (comparison.operator !== "lt" || !low || !high) return undefined;
  if (high.value) return powerIsAtMost(low, high.value - 1n, known);
  const isWithin = low.value === undefined ? undefined : powerIsAtMost(high, low.value, known);
  return isWithin && isZero(isWithin);
}

/** Ties a comparison of a power to the equal one of its operand, so that the outcome of either bounds both. */
export function relatePowers(state: State, comparison: Term): void {
  const twin = testOfOperand(comparison, state.known);
  if (!twin) return;
  state.know(
    state.known.extend((draft) => {
      for (const [given, implied] of [
        [comparison, twin],
        [twin, comparison],
      ] as const)
        learnCondition(draft, or(isZero(given), implied), true);
    }),
  );
}
