import { formAt, valueAt, type Witness } from "./evaluate.js";
import { dependsOn, symbolsOf } from "./flow.js";
import type { Condition, Knowledge } from "./knowledge.js";
import type { Linear } from "./linear.js";
import { derive, MAX_REPLAYED, passes, problemOf } from "./problem.js";
import type { Term } from "./term.js";
import { max, min } from "./word.js";

export { formAt, valueAt, type Witness };

const MAX_SYMBOLS = 4;
const MAX_TRIALS = 600;
const LARGEST_USUAL = 0x10000n;
const USUAL_VALUES = [0n, 1n, 2n, 32n, 33n, 65n, 129n, LARGEST_USUAL];
/** A value that cannot exceed this is a size or a count, and gas keeps it far lower. */
const LARGEST_SIZE = 1n << 40n;

const MAX_TESTS = 100;

/** Every search goes over a path's tests, so rules that search often leave a path with more unjudged. */
export const hasTooManyTests = ({ conditions }: Knowledge): boolean => (conditions?.depth ?? 0) > MAX_TESTS;

/**
 * - `none`: no value that is worth trying does it.
 * - `guarded`: the goal, or a test of its symbols, involves something that is not understood.
 * - `gave-up`: there were too many symbols or trials, so values may well exist.
 */
export type Finding = Witness | "none" | "guarded" | "gave-up";

/**
 * Looks for values with which the path is taken and the goal is at least zero. Only a `free` symbol may take any
 * value. The `hints` are tried first.
 */
export function searchWitness(
  known: Knowledge,
  goal: Linear,
  free: (symbol: Term) => boolean,
  hints: readonly bigint[] = [],
): Finding {
  if (known.interval(goal).hi < 0n) return "none";
  const problem = problemOf(known, goal, free);
  if (!problem) return "guarded";
  const { pointers, chosen, derived, tests } = problem;
  if (chosen.length > MAX_SYMBOLS) return "gave-up";
  const witness = new Map(pointers.map((pointer, index) => [pointer, BigInt(index + 1) << 20n]));
  const allTests = [...tests, ...[...derived.values()].flat().flatMap((way) => way.tests)];
  const limits = allTests.flatMap(({ term }) => constantsIn(term));
  const facts = [...known.facts, ...known.presumed];
  const isInRange = (symbol: Term): boolean => {
    const [{ lo, hi }, value = 0n] = [known.range(symbol), witness.get(symbol)];
    return lo <= value && value <= hi;
  };
  const holds = (): boolean =>
    derive(problem, witness) &&
    (formAt(goal, witness) ?? -1n) >= 0n &&
    passes(tests, facts, witness) &&
    [...derived.keys()].every(isInRange) &&
    isOneExecution(witness, tests);
  const candidates = chosen.map((symbol) => candidatesFor(symbol, known, tests, hints, limits));
  let trials = 0;
  const choose = (index: number): boolean => {
    const symbol = chosen[index];
    if (!symbol) return ++trials <= MAX_TRIALS && holds();
    return !!candidates[index]?.some((value) => {
      witness.set(symbol, value);
      return trials <= MAX_TRIALS && choose(index + 1);
    });
  };
  return choose(0) ? witness : trials > MAX_TRIALS ? "gave-up" : "none";
}

function candidatesFor(
  symbol: Term,
  known: Knowledge,
  tests: readonly Condition[],
  hints: readonly bigint[],
  limits: readonly bigint[],
): bigint[] {
  const { lo, hi } = known.range(symbol);
  // A late iteration counts only where a test says that the loop gets there.
  const isBlind =
    symbol.origin?.kind === "iterations" && hi > LARGEST_USUAL && !tests.some(({ term }) => dependsOn(term, symbol));
  const isSize = hi <= LARGEST_SIZE || symbol.origin?.kind === "object-length";
  const most = isBlind ? 1n : isSize ? min(hi, max(lo, LARGEST_USUAL)) : hi;
  // Rounding up must not carry the largest value round to zero.
  const large = most > LARGEST_SIZE ? [most, most & ~0xffn] : [most];
  return [...new Set([...hints, lo, ...USUAL_VALUES, ...limits, ...large])].filter(
    (each) => each >= lo && each <= most,
  );
}

export function findWitness(...question: Parameters<typeof searchWitness>): Witness | undefined {
  const finding = searchWitness(...question);
  return typeof finding === "string" ? undefined : finding;
}

/** Several searches for one purpose, which remembers whether any stopped at a limit. */
export class Searches {
  gaveUp = false;

  find(...question: Parameters<typeof searchWitness>): Witness | undefined {
    const finding = searchWitness(...question);
    this.gaveUp ||= finding === "gave-up";
    return typeof finding === "string" ? undefined : finding;
  }
}

/** Symbols are not independent: an object has one length, and a loop that tests for equality stops at the first match. */
function isOneExecution(witness: Witness, tests: readonly Condition[]): boolean {
  return [...witness].every(([symbol, value]) => {
    const { origin } = symbol;
    if (origin?.kind === "object-length")
      return origin.object.lengths.every((each) => (witness.get(each) ?? value) === value);
    if (origin?.kind !== "iterations") return true;
    const stops = tests.filter(({ term, truth }) => isUnequal(term, truth) && symbolsOf(term).includes(symbol));
    if (stops.length > 0 && value > MAX_REPLAYED) return false;
    for (let done = 0n; stops.length > 0 && done < value; done++) {
      const earlier = new Map(witness).set(symbol, done);
      if (stops.some(({ term, truth }) => (valueAt(term, earlier) !== 0n) !== truth)) return false;
    }
    return true;
  });
}

/** Whether a loop is seen to end before the iteration that a witness names. That can be told only once it is solved. */
export function endsEarlier(witness: Witness): boolean {
  return [...witness].some(([counter, count]) => {
    const backs = counter.origin?.kind === "iterations" ? counter.origin.backs : undefined;
    for (let done = 0n; backs && done < min(count, MAX_REPLAYED); done++) {
      const earlier = new Map(witness).set(counter, done);
      if (backs.every((back) => failsTestOf(counter, back, earlier))) return true;
    }
    return false;
  });
}

function failsTestOf(counter: Term, path: Knowledge, witness: Witness): boolean {
  for (let test = path.conditions; test; test = test.previous) {
    const value = symbolsOf(test.term).includes(counter) ? valueAt(test.term, witness) : undefined;
    if (value !== undefined && test.truth === (value === 0n)) return true;
  }
  return false;
}

function isUnequal(test: Term, truth: boolean | undefined): boolean {
  if (test.operator === "iszero") return isUnequal(test.input(0), !truth);
  return truth ? test.operator === "sum" || test.operator === "xor" : test.operator === "eq";
}

function constantsIn(test: Term): bigint[] {
  if (test.operator === "symbol") return [];
  if (test.value !== undefined) return [test.value - 1n, test.value, test.value + 1n];
  return ["iszero", "lt", "eq"].includes(test.operator) ? test.inputs.flatMap(constantsIn) : [];
}
