import { learnBehindFlag } from "./flags.js";
import type { Knowledge } from "./knowledge.js";
import { type Linear, minus, negate, shift, single } from "./linear.js";
import { isZero, sub } from "./operations.js";
import { type Term, ZERO } from "./term.js";
import { bitLength, MAX_WORD, SIGN_BIT } from "./word.js";

const MAX_DEPTH = 12;

/** Whether a term is known to be non-zero (true) or zero (false). */
export function truthOf(known: Knowledge, term: Term, depth = MAX_DEPTH): boolean | undefined {
  const { lo, hi } = known.range(term);
  if (lo > 0n || hi === 0n) return lo > 0n;
  if (depth === 0) return undefined;
  const operand = (index: number): boolean | undefined => truthOf(known, term.input(index), depth - 1);
  switch (term.operator) {
    case "iszero": {
      const inner = operand(0);
      return inner === undefined ? undefined : !inner;
    }
    case "or": {
      const [a, b] = [operand(0), operand(1)];
      return a === true || b === true ? true : a === false && b === false ? false : undefined;
    }
    case "and": {
      const [a, b] = [operand(0), operand(1)];
      if (a === false || b === false) return false;
      return a && b && term.inputs.every((input) => input.isBoolean) ? true : undefined;
    }
    case "lt": {
      const gap = gapOf(known, term.input(0), term.input(1));
      return known.proves(shift(gap, -1n), 0) ? true : known.proves(negate(gap), 0) ? false : undefined;
    }
    case "eq": {
      const gap = known.interval(gapOf(known, term.input(0), term.input(1)));
      return gap.lo > 0n || gap.hi < 0n ? false : gap.lo === gap.hi ? true : undefined;
    }
    default:
      return undefined;
  }
}

/** `b - a` over the integers. */
const gapOf = (known: Knowledge, a: Term, b: Term): Linear => minus(known.integer(b), known.integer(a));

/** Adds to a draft all that follows from a term being non-zero, or zero. */
export function learnCondition(draft: Knowledge, term: Term, truth: boolean): void {
  if (draft.contradictory) return;
  const { lo, hi } = draft.rangeOfAtom(term);
  if (truth ? lo === 0n : hi !== 0n) {
    // Recording the outcome comes back here, with the range settled.
    draft.learnRange(term, truth ? 1n : 0n, truth ? MAX_WORD : 0n);
    if (term.operator === "symbol") draft.learn(truth ? shift(single(term), -1n) : negate(single(term)));
    return;
  }
  const [a = ZERO, b = ZERO] = term.inputs;
  switch (term.operator) {
    case "constant":
      return;
    case "symbol":
      learnBehindFlag(draft, term, truth);
      return;
    case "iszero":
      learnCondition(draft, a, !truth);
      return;
    case "lt":
      learnOrder(draft, term, truth);
      if (!truth && a.isBoolean && b.isBoolean) learnEither(draft, term, false, isZero(a), b);
      return;
    case "slt":
      learnSignedOrder(draft, term, truth);
      return;
    case "eq":
    case "xor":
      learnEquality(draft, a, b, truth === (term.operator === "eq"));
      if (a.isBoolean && b.isBoolean) learnOfTwoFlags(draft, term, truth);
      return;
    case "or":
      if (truth) learnEither(draft, term, true, a, b);
      else for (const input of term.inputs) learnCondition(draft, input, false);
      return;
    case "and":
    case "mul":
      if (truth && term.operator === "and") learnOfSetBit(draft, a, b);
      if (truth) for (const input of term.inputs) learnCondition(draft, input, true);
      else if (a.isBoolean && b.isBoolean) learnEither(draft, term, false, a, b);
      break;
    case "select":
      learnOfChoice(draft, term, truth);
      return;
    case "sum":
      learnAboutSum(draft, term, truth);
      return;
    case "shr":
      if (a.value !== undefined) draft.learn(boundary(draft.integer(b), 1n << a.value, truth));
      else if (truth) draft.learn(boundary(draft.integer(a), BigInt(bitLength(b.hi)), false));
      break;
    case "shl":
    case "byte":
      if (truth) draft.learn(boundary(draft.integer(a), term.operator === "shl" ? 256n : 32n, false));
      break;
    default:
  }
}

/** `form ≥ limit`, or else `form < limit`. */
const boundary = (form: Linear, limit: bigint, reached: boolean): Linear =>
  reached ? shift(form, -limit) : shift(negate(form), limit - 1n);

/** At least one of the two has the given truth. */
function learnEither(draft: Knowledge, whole: Term, truth: boolean, a: Term, b: Term): void {
  const [first, second] = [truthOf(draft, a), truthOf(draft, b)];
  if (first === truth || second === truth) return;
  if (first !== undefined) learnCondition(draft, b, truth);
  else if (second !== undefined) learnCondition(draft, a, truth);
  else draft.leaveOpen(whole, truth);
}

/** A test for membership in a set, `and(shl(i, 1), set)`, passes only for a member. */
function learnOfSetBit(draft: Knowledge, a: Term, b: Term): void {
  const [bit, set] = a.operator === "shl" ? [a, b] : [b, a];
  if (bit.operator === "shl") draft.learn(boundary(draft.integer(bit.input(0)), BigInt(bitLength(set.hi)), false));
}

/** Two flags are equal, or differ, so either settles the other. */
function learnOfTwoFlags(draft: Knowledge, whole: Term, truth: boolean): void {
  const [a, b] = [whole.input(0), whole.input(1)];
  const areEqual = truth === (whole.operator === "eq");
  const [first, second] = [truthOf(draft, a), truthOf(draft, b)];
  if (first !== undefined) learnCondition(draft, b, first === areEqual);
  else if (second !== undefined) learnCondition(draft, a, second === areEqual);
  else draft.leaveOpen(whole, truth);
}

/** A choice has the given truth, so it did not take a side that has the other. */
function learnOfChoice(draft: Knowledge, choice: Term, truth: boolean): void {
  const [test, then, otherwise] = [choice.input(0), choice.input(1), choice.input(2)];
  const isRuledOut = (side: Term): boolean => truthOf(draft, side) === !truth;
  const taken = truthOf(draft, test) ?? (isRuledOut(otherwise) ? true : isRuledOut(then) ? false : undefined);
  if (taken === undefined) {
    draft.leaveOpen(choice, truth);
    return;
  }
  const side = taken ? then : otherwise;
  learnCondition(draft, test, taken);
  learnCondition(draft, side, truth);
  learnEquality(draft, choice, side, true);
}

const mayWrap = (known: Knowledge, term: Term): boolean =>
  term.operator === "sum" && known.integer(term).parts[0]?.atom === term;

function learnOrder(draft: Knowledge, comparison: Term, truth: boolean): void {
  const [low, high] = [comparison.input(truth ? 0 : 1), comparison.input(truth ? 1 : 0)];
  const gap = gapOf(draft, low, high);
  draft.learn(truth ? shift(gap, -1n) : gap);
  if (mayWrap(draft, low) || mayWrap(draft, high)) {
    // `high - low` does not wrap, which is how `lt(add(x, y), x)` rules an overflow out.
    const difference = sub(high, low);
    if (!mayWrap(draft, difference)) draft.learnZero(minus(gap, draft.integer(difference)));
    draft.leaveOpen(comparison, truth);
  }
}

function learnSignedOrder(draft: Knowledge, comparison: Term, truth: boolean): void {
  const [low, high] = [comparison.input(truth ? 0 : 1), comparison.input(truth ? 1 : 0)];
  const [least, greatest] = [asSigned(draft, low), asSigned(draft, high)];
  if (least && greatest) draft.learn(shift(minus(greatest, least), truth ? -1n : 0n));
  else if (draft.range(low).hi < SIGN_BIT) {
    draft.learn(boundary(draft.integer(high), SIGN_BIT, false));
    draft.learn(shift(gapOf(draft, low, high), truth ? -1n : 0n));
  } else draft.leaveOpen(comparison, truth);
}

/** The term as a signed integer, where its linear form is one. */
function asSigned(known: Knowledge, term: Term): Linear | undefined {
  const { lo, hi } = known.interval(term.linear);
  return lo >= -SIGN_BIT && hi < SIGN_BIT ? term.linear : undefined;
}

function learnEquality(draft: Knowledge, a: Term, b: Term, equal: boolean): void {
  const difference = sub(a, b).linear;
  const { lo, hi } = draft.interval(difference);
  const gap = lo >= -MAX_WORD && hi <= MAX_WORD ? difference : gapOf(draft, b, a);
  if (equal) draft.learnZero(gap);
  else learnNotZero(draft, gap);
}

function learnAboutSum(draft: Knowledge, term: Term, truth: boolean): void {
  const { lo, hi } = draft.interval(term.linear);
  if (truth) learnNotZero(draft, term.linear);
  else if (lo >= -MAX_WORD && hi <= MAX_WORD) draft.learnZero(term.linear);
}

function learnNotZero(draft: Knowledge, form: Linear): void {
  if (draft.proves(form, 0)) draft.learn(shift(form, -1n));
  else if (draft.proves(negate(form), 0)) draft.learn(shift(negate(form), -1n));
}
