import { recurrenceOf, type Way, waysOf } from "./derived.js";
import { formAt, valueAt } from "./evaluate.js";
import { findSource, isIteration, isPointer, isResultOf, symbolsOf } from "./flow.js";
import { type Condition, type Knowledge, testsSince } from "./knowledge.js";
import type { Linear } from "./linear.js";
import type { Term } from "./term.js";

export const MAX_REPLAYED = 130n;

/** The part of a path that bears on a goal. */
export interface Problem {
  readonly pointers: readonly Term[];
  /** The symbols to find values for. */
  readonly chosen: readonly Term[];
  /** Those whose values follow, the oldest first, each with only the tests that matter. */
  readonly derived: ReadonlyMap<Term, readonly Way[]>;
  readonly tests: readonly Condition[];
}

/** Undefined where the goal, or a test of its symbols, involves what is neither `free` nor follows from what is. */
export function problemOf(known: Knowledge, goal: Linear, free: (symbol: Term) => boolean): Problem | undefined {
  const symbols = new Set(goal.parts.flatMap(({ atom }) => symbolsOf(atom)));
  const derived = new Map<Term, readonly Way[]>();
  const counters = new Set<Term>();
  const relevant = new Set<Condition>();
  const path = testsSince(known);
  const admit = (term: Term): void => {
    for (const symbol of symbolsOf(term)) symbols.add(symbol);
  };
  const isInvolved = (term: Term): boolean => symbols.has(term) && !isPointer(term);
  let decisive: Condition[] = [];
  for (let size = -1; size !== symbols.size;) {
    size = symbols.size;
    for (const symbol of symbols) {
      if (isPointer(symbol) || derived.has(symbol) || counters.has(symbol) || free(symbol)) continue;
      if (isCallOutcome(symbol)) continue;
      const [ways, recurrence] = [waysOf(symbol), recurrenceOf(symbol)];
      if (!ways) return undefined;
      derived.set(symbol, ways);
      if (recurrence) {
        counters.add(recurrence.counter);
        [recurrence.counter, recurrence.first].forEach(admit);
      }
      for (const { value } of ways) admit(value);
      decisive = [...decisive, ...ways.flatMap(({ tests }) => tests)];
    }
    for (const test of [...path, ...decisive]) {
      if (test.truth === undefined || relevant.has(test) || !mayConstrain(test.term, isInvolved)) continue;
      relevant.add(test);
      admit(test.term);
    }
  }

  // A merge blurs the tests of its paths, which a replay of those paths makes up for.
  const isReplayed = ({ term }: Condition): boolean =>
    decisive.some((test) => test.term === term && relevant.has(test));
  const isHidden = (test: Condition): boolean =>
    test.truth === undefined &&
    (testsSibling(test.term, symbols) || (mayConstrain(test.term, isInvolved) && !isReplayed(test)));
  if (counters.size > 1 || path.some(isHidden) || decisive.some(isHidden)) return undefined;
  const narrowed = (way: Way): Way => ({ ...way, tests: way.tests.filter((test) => relevant.has(test)) });
  return {
    pointers: [...symbols].filter(isPointer),
    chosen: [...symbols].filter((symbol) => !isPointer(symbol) && !derived.has(symbol)),
    derived: new Map([...derived].sort(([a], [b]) => a.id - b.id).map(([each, ways]) => [each, ways.map(narrowed)])),
    tests: path.filter((test) => relevant.has(test)).reverse(),
  };
}

export function passes(tests: readonly Condition[], facts: readonly Linear[], values: Map<Term, bigint>): boolean {
  const memo = new Map<Term, bigint | undefined>();
  return (
    tests.every(({ term, truth }) => (valueAt(term, values, memo) !== 0n) === truth) &&
    facts.every((fact) => (formAt(fact, values, memo) ?? 0n) >= 0n)
  );
}

function outcomeOf(ways: readonly Way[], values: Map<Term, bigint>): bigint | undefined {
  const way = ways.find(({ tests, known }) => passes(tests, [...known.facts, ...known.presumed], values));
  return way && valueAt(way.value, values);
}

/**
 * Adds the derived symbols to the chosen ones, by replaying merges and the earlier iterations of a loop, which all get
 * the same inputs. False if no path goes that way.
 */
export function derive({ derived }: Problem, values: Map<Term, bigint>): boolean {
  if (derived.size === 0) return true;
  const carried = [...derived].filter(([symbol]) => recurrenceOf(symbol));
  const counter = carried[0] && recurrenceOf(carried[0][0])?.counter;
  const count = (counter && values.get(counter)) ?? 0n;
  const set = (symbol: Term, value: bigint | undefined): boolean => value !== undefined && !!values.set(symbol, value);
  const settle = (next?: ReadonlyMap<Term, bigint | undefined>): boolean =>
    [...derived].every(([symbol, ways]) => {
      const first = recurrenceOf(symbol)?.first;
      return set(symbol, !first ? outcomeOf(ways, values) : next ? next.get(symbol) : valueAt(first, values));
    });
  for (const symbol of derived.keys()) values.delete(symbol);
  if (counter) values.set(counter, 0n);
  let goesOn = count <= MAX_REPLAYED && settle();
  for (let done = 1n; counter && goesOn && done <= count; done++) {
    const next = new Map(carried.map(([symbol, ways]) => [symbol, outcomeOf(ways, values)]));
    values.set(counter, done);
    goesOn = settle(next);
  }
  if (counter) values.set(counter, count);
  return goesOn;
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

/** A call can succeed or fail whatever it returns, so a test that folds in its outcome may have either. */
const isCallOutcome = ({ origin, isBoolean }: Term): boolean => origin?.kind === "call-result" && isBoolean;

/** That a call succeeded says nothing of its arguments, nor of how much it returned. */
function mayConstrain(test: Term, isChosen: (term: Term) => boolean): boolean {
  return symbolsOf(test).some((symbol) => symbol.origin?.kind !== "call-result" && findSource(symbol, isChosen));
}
