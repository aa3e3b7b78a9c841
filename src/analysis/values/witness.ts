import { dependsOn, findSource, isIteration, isPointer, isResultOf, symbolsOf } from "./flow.js";
import type { Condition, Knowledge } from "./knowledge.js";
import type { Linear } from "./linear.js";
import type { Term } from "./term.js";
import { compute, isPure, max, min, wrap } from "./word.js";

/** Values for symbols. */
export type Witness = ReadonlyMap<Term, bigint>;

const MAX_SYMBOLS = 4;
const MAX_TRIALS = 600;
const MAX_REPLAYED = 130n;
const LARGEST_USUAL = 0x10000n;
const USUAL_VALUES = [0n, 1n, 2n, 32n, 33n, 65n, 129n, LARGEST_USUAL];
/** A value that cannot exceed this is a size or a count, and gas keeps it far lower. */
const LARGEST_SIZE = 1n << 40n;

const MAX_TESTS = 100;

/** Every search goes over a path's tests, so rules that search often leave a path with more unjudged. */
export const hasTooManyTests = ({ conditions }: Knowledge): boolean => (conditions?.depth ?? 0) > MAX_TESTS;

/** The value of a term, if the witness has all of its symbols. */
export function valueAt(term: Term, witness: Witness, memo = new Map<Term, bigint | undefined>()): bigint | undefined {
  if (term.operator === "constant") return term.lo;
  if (term.operator === "symbol") return witness.get(term);
  if (!memo.has(term)) memo.set(term, evaluate(term, witness, memo));
  return memo.get(term);
}

function evaluate(term: Term, witness: Witness, memo: Map<Term, bigint | undefined>): bigint | undefined {
  const { operator } = term;
  if (operator === "sum") {
    const total = formAt(term.linear, witness, memo);
    return total === undefined ? undefined : wrap(total);
  }
  const values = term.inputs.map((input) => valueAt(input, witness, memo));
  const [a, b, c] = values;
  if (a === undefined || values.includes(undefined)) return undefined;
  return isPure(operator) ? compute(operator, a, b, c) : a === 0n ? c : b;
}

export function formAt(form: Linear, witness: Witness, memo = new Map<Term, bigint | undefined>()): bigint | undefined {
  let total = form.constant;
  for (const { atom, factor } of form.parts) {
    const value = valueAt(atom, witness, memo);
    if (value === undefined) return undefined;
    total += factor * value;
  }
  return total;
}

/**
 * Looks for values with which the path is taken and the goal is at least zero. It gives up where the goal, or a test
 * of its symbols, involves a symbol that is not `free` to take any value. The `hints` are tried first.
 */
export function findWitness(
  known: Knowledge,
  goal: Linear,
  free: (symbol: Term) => boolean,
  hints: readonly bigint[] = [],
): Witness | undefined {
  const symbols = new Set(goal.parts.flatMap(({ atom }) => symbolsOf(atom)));
  const isChosen = (term: Term): boolean => symbols.has(term) && !isPointer(term);
  const isFree = (term: Term): boolean => isPointer(term) || free(term);
  const tests = new Set<Condition>();
  for (let size = -1; size !== symbols.size;) {
    size = symbols.size;
    if (![...symbols].every(isFree)) return undefined;
    for (let test = known.conditions; test; test = test.previous) {
      if (test.truth === undefined && testsSibling(test.term, symbols)) return undefined;
      if (tests.has(test) || !mayConstrain(test.term, isChosen)) continue;
      if (test.truth === undefined) return undefined;
      tests.add(test);
      for (const symbol of symbolsOf(test.term)) symbols.add(symbol);
    }
  }

  const witness = new Map([...symbols].filter(isPointer).map((pointer, index) => [pointer, BigInt(index + 1) << 20n]));
  const chosen = [...symbols].filter(isChosen);
  if (chosen.length > MAX_SYMBOLS) return undefined;
  const limits = [...tests].flatMap(({ term }) => constantsIn(term));
  const facts = [...known.facts, ...known.presumed];
  const holds = (): boolean => {
    const memo = new Map<Term, bigint | undefined>();
    return (
      (formAt(goal, witness, memo) ?? -1n) >= 0n &&
      [...tests].every(({ term, truth }) => (valueAt(term, witness, memo) !== 0n) === truth) &&
      facts.every((fact) => (formAt(fact, witness, memo) ?? 0n) >= 0n) &&
      isOneExecution(witness, [...tests])
    );
  };
  let trials = 0;
  const choose = (index: number): boolean => {
    const symbol = chosen[index];
    if (!symbol) return ++trials <= MAX_TRIALS && holds();
    const { lo, hi } = known.range(symbol);
    // Earlier iterations are not replayed, so a late one counts only where a test says that the loop gets there.
    const isBlind =
      symbol.origin?.kind === "iterations" &&
      hi > LARGEST_USUAL &&
      ![...tests].some(({ term }) => dependsOn(term, symbol));
    const isSize = hi <= LARGEST_SIZE || symbol.origin?.kind === "object-length";
    const most = isBlind ? 1n : isSize ? min(hi, max(lo, LARGEST_USUAL)) : hi;
    const values = new Set(
      [...hints, lo, ...USUAL_VALUES, ...limits, most].filter((value) => value >= lo && value <= most),
    );
    return [...values].some((value) => {
      witness.set(symbol, value);
      return trials < MAX_TRIALS && choose(index + 1);
    });
  };
  return choose(0) ? witness : undefined;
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

/** The array that a symbol was read from, at a position that changes in a loop. */
function arrayBehind(symbol: Term): Term | undefined {
  const kind = symbol.origin?.kind;
  const isRead = kind === "load" || kind === "calldata-value" || isResultOf(symbol, "calldataload");
  if (!isRead || !findSource(symbol, isIteration)) return undefined;
  return findSource(symbol, ({ origin }) => origin?.kind === "object" || origin?.kind === "calldata-offset");
}

/** One loop may check each element of an array that another loop uses. */
function testsSibling(test: Term, symbols: ReadonlySet<Term>): boolean {
  const arrays = [...symbols].flatMap((symbol) => arrayBehind(symbol) ?? []);
  return arrays.length > 0 && symbolsOf(test).some((symbol) => arrays.some((array) => array === arrayBehind(symbol)));
}

/** That a call succeeded says nothing of its arguments, nor of how much it returned. */
function mayConstrain(test: Term, isChosen: (term: Term) => boolean): boolean {
  return symbolsOf(test).some((symbol) => symbol.origin?.kind !== "call-result" && findSource(symbol, isChosen));
}

function constantsIn(test: Term): bigint[] {
  if (test.operator === "symbol") return [];
  if (test.value !== undefined) return [test.value - 1n, test.value, test.value + 1n];
  return ["iszero", "lt", "eq"].includes(test.operator) ? test.inputs.flatMap(constantsIn) : [];
}
