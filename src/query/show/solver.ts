import { significantBits } from "../../analysis/interpreter/solidity/values.js";
import { objectAt } from "../../analysis/memory/objects.js";
import type { Run } from "../../analysis/trace.js";
import { baseOf, isIteration, isPointer, isResultOf } from "../../analysis/values/flow.js";
import { testsSince } from "../../analysis/values/knowledge.js";
import type { Range, Term } from "../../analysis/values/term.js";
import { lowMask, MAX_WORD, min } from "../../analysis/values/word.js";
import { chooserOfSymbol } from "../chooser.js";
import { natureOf } from "../nature.js";
import type { Budget } from "./budget.js";
import { boundariesOf, carriedValuesOf } from "./candidates.js";
import { type Constraint, holds, passedTests, termsOf, testOf } from "./constraints.js";
import { type Scenario, testsOfAlternative } from "./scenario.js";
import { type Sources, sourcesIn } from "./sources.js";

const MAX_TRIALS = 3000;
const TERMS_FOR_A_TRIAL = 10;
const MAX_COMPARISONS = 8;
const USUAL_VALUES = [0n, 1n, 2n, 32n, 33n, 65n];
/** No balance, counter or time gets larger than this by itself. */
const LARGEST_AMOUNT = lowMask(112);
/** Gas keeps sizes and counts of iterations below this. */
const LARGEST_SIZE = 1n << 20n;
/** State that has to be larger than this for the fault, or other than zero for a guard, may be tied up by an invariant. */
const LARGEST_PLAIN_STATE = 2n;
const MAX_REPLAYED = 160n;
/** Stands for a word that nobody picks, such as a hash. */
const ARBITRARY = 0x9e3779b97f4a7c15f39cc0605cedc8341082276bf3a27251f86c6a11d0c18e95n;

/** Finds values with which constraints hold, by trying those at their boundaries. One solver serves one question. */
export class Solver {
  /** It ran out of trials, so that finding nothing shows nothing. */
  isExhausted = false;
  readonly sources: Sources;
  private trials = 0;

  constructor(
    private readonly run: Run,
    private readonly hints: readonly bigint[],
    readonly budget: Budget,
  ) {
    this.sources = sourcesIn(run);
  }

  /** A value that somebody picks or the question gave, as opposed to where an object happens to lie. */
  watches(scenario: Scenario, symbol: Term): boolean {
    return scenario.has(symbol) && (isIteration(symbol) || !this.isIncidental(symbol));
  }

  watchedIn(scenario: Scenario): Term[] {
    return [...scenario.values.keys(), ...scenario.aliases.keys()].filter((symbol) => this.watches(scenario, symbol));
  }

  concerns(watched: readonly Term[], constraint: Constraint): boolean {
    return termsOf(constraint).some((term) => watched.some((symbol) => this.sources.has(term, symbol)));
  }

  /** Extensions of a scenario in which the goals hold, and each of the constraints that concerns their values. */
  *solve(start: Scenario, goals: readonly Constraint[], constraints: readonly Constraint[]): Iterable<Scenario> {
    if (!this.mayTry()) return;
    const memo = new Map<Term, bigint | undefined>();
    const open = {
      goals: new Array<Constraint>(),
      concerned: new Array<Constraint>(),
      others: new Array<Constraint>(),
    };
    const watched = this.watchedIn(start);
    for (const [index, constraint] of [...goals, ...constraints].entries()) {
      const list =
        index < goals.length ? open.goals : this.concerns(watched, constraint) ? open.concerned : open.others;
      const outcome = list === open.others ? undefined : holds(constraint, start, memo);
      if (outcome === false) return;
      if (outcome === undefined) list.push(constraint);
    }
    const next = open.goals[0] ?? open.concerned[0];
    const rest = [...open.concerned, ...open.others];
    if (!next) {
      yield start;
      return;
    }
    const unknowns = termsOf(next).flatMap((term) => start.unknownsOf(term, memo));
    const symbol = unknowns
      .filter((each) => !this.isLookup(start, each))
      .sort((a, b) => this.turnOf(a) - this.turnOf(b))[0];
    if (symbol) yield* this.choose(start, symbol, open.goals, rest);
    else if (open.goals.length === 0) {
      // An entry of storage is zero for nearly every key.
      const entry = unknowns.find((each) => chooserOfSymbol(each, this.run) === "state");
      const unset = start.copy();
      if (entry) unset.values.set(entry, 0n);
      if (entry) yield* this.solve(unset, [], rest);
      const doubtful = start.copy();
      doubtful.isDoubtful = true;
      yield* this.solve(doubtful, [], rest.slice(1));
    }
  }

  /** `evaluated` is the number of terms that the trial has worked out. */
  private mayTry(evaluated = 0): boolean {
    const cost = 1 + Math.floor(evaluated / TERMS_FOR_A_TRIAL);
    this.isExhausted ||= (this.trials += cost) > MAX_TRIALS || !this.budget.take(cost);
    return !this.isExhausted;
  }

  private *choose(
    start: Scenario,
    symbol: Term,
    goals: readonly Constraint[],
    rest: readonly Constraint[],
  ): Iterable<Scenario> {
    const alternatives = symbol.origin?.kind === "merged" ? (symbol.origin.alternatives ?? []) : [];
    for (const alternative of alternatives) {
      const scenario = start.copy();
      scenario.aliases.set(symbol, alternative.value);
      const tests = passedTests(testsOfAlternative(alternative, alternatives));
      yield* this.solve(scenario, goals, [...tests, ...rest]);
    }
    if (alternatives.length > 0) return;
    const bearing = [...goals, ...rest].filter((each) =>
      termsOf(each).some((term) => this.mentions(start, term, symbol)),
    );
    const who = chooserOfSymbol(symbol, this.run);
    for (const value of this.candidates(start, symbol, bearing, goals.length > 0)) {
      const scenario = start.copy();
      scenario.values.set(symbol, value);
      const isPlain = symbol.origin?.kind === "merged" || value <= (goals.length > 0 ? LARGEST_PLAIN_STATE : 0n);
      scenario.isDoubtful ||= (who === "state" || who === "unknown") && !isPlain;
      const memo = new Map<Term, bigint | undefined>();
      const isRuledOut = bearing.some((each) => holds(each, scenario, memo) === false);
      if (!this.mayTry(memo.size)) return;
      if (isRuledOut) continue;
      if (!isIteration(symbol) || this.repeats(scenario, symbol, value, goals.length > 0))
        yield* this.solve(scenario, goals, rest);
    }
  }

  private mentions(scenario: Scenario, term: Term, symbol: Term): boolean {
    return this.sources.inputsOf(term).some((input) => {
      const alias = scenario.aliases.get(input);
      return input === symbol || (alias !== undefined && this.sources.inputsOf(alias).includes(symbol));
    });
  }

  /** A hash, an entry of storage or the result of unseen code, which the values decide in a way that is not known. */
  private isLookup(scenario: Scenario, symbol: Term): boolean {
    if (symbol.origin?.kind === "merged" && symbol.origin.alternatives) return false;
    const isPicked = (source: Term): boolean =>
      source !== symbol && !isIteration(source) && this.watches(scenario, source);
    return symbol.origin?.kind !== "merged" && this.sources.allOf(symbol).some(isPicked);
  }

  private isIncidental(symbol: Term): boolean {
    return symbol.origin?.kind === "calldata-offset" || chooserOfSymbol(symbol, this.run) === "nobody";
  }

  /** What is fixed comes first, so that the others can be worked out from it; counters and lookups come last. */
  private turnOf(symbol: Term): number {
    const hasSources = this.sources.allOf(symbol).length > 1 && symbol.origin?.kind !== "merged";
    return isIteration(symbol) ? 3 : hasSources ? 2 : this.isIncidental(symbol) ? 0 : 1;
  }

  private *candidates(
    scenario: Scenario,
    symbol: Term,
    bearing: readonly Constraint[],
    isWanted: boolean,
  ): Iterable<bigint> {
    const { lo, hi } = this.plausibleRange(symbol);
    const exact = this.onlyValuesOf(scenario, symbol, isWanted);
    const tried = new Set<bigint>();
    for (const value of exact ?? this.likelyValuesOf(scenario, symbol, { lo, hi }, bearing, isWanted))
      if (value >= lo && value <= hi && (value & ~symbol.possible) === 0n && tried.size < tried.add(value).size)
        yield value;
  }

  private *likelyValuesOf(
    scenario: Scenario,
    symbol: Term,
    { lo, hi }: Range,
    bearing: readonly Constraint[],
    isWanted: boolean,
  ): Iterable<bigint> {
    if (isWanted && !this.isIncidental(symbol)) yield* this.hints;
    yield* this.isIncidental(symbol) && !isIteration(symbol) ? [placeFor(symbol, scenario)] : [lo, ...USUAL_VALUES];
    const comparisons = this.sources.comparisonsOf(symbol).slice(0, MAX_COMPARISONS);
    yield* boundariesOf(
      [...bearing.slice(0, MAX_COMPARISONS), ...comparisons.map((test) => testOf(test))],
      symbol,
      scenario,
    );
    for (let value = lo; value <= hi && hi - lo < 32n; value++) yield value;
    yield* [hi, symbol.possible];
  }

  /** Of what a loop carries, and of what unseen code gives, only some values are known to occur. */
  private onlyValuesOf(scenario: Scenario, symbol: Term, isWanted: boolean): bigint[] | undefined {
    if (isPointer(symbol) || symbol.origin?.kind === "calldata-offset") return [placeFor(symbol, scenario)];
    if (!isWanted || chooserOfSymbol(symbol, this.run) !== "unknown") return undefined;
    if (symbol.origin?.kind !== "merged" || !symbol.origin.loop) return [];
    const isTotal = symbol.inputs.some(
      ({ linear }) => linear.parts.length > 1 && linear.parts.some(({ atom }) => atom === symbol),
    );
    const first = symbol.inputs[0]?.value;
    return carriedValuesOf(symbol) ?? (isTotal ? [0n, 1n, 2n] : first === undefined ? [] : [first]);
  }

  private plausibleRange(symbol: Term): Range {
    const [lo, hi] = [symbol.lo, min(symbol.hi, largestMember(symbol))];
    const isSize = isIteration(symbol) || natureOf(symbol) === "size";
    const isScarce =
      isResultOf(symbol, "callvalue") ||
      (chooserOfSymbol(symbol, this.run) === "state" && natureOf(symbol) !== "account");
    return { lo, hi: isSize ? min(hi, lo + LARGEST_SIZE) : isScarce ? min(hi, LARGEST_AMOUNT) : hi };
  }

  /** Whether the loop gets as far as an iteration. On the way out of a loop, any count will do. */
  private repeats(scenario: Scenario, counter: Term, count: bigint, isWanted: boolean): boolean {
    const backs = counter.origin?.kind === "iterations" ? counter.origin.backs : undefined;
    if (!isWanted || count === 0n) return true;
    if (!backs || count > MAX_REPLAYED) return false;
    const edges = backs.map((back) =>
      passedTests(testsSince(back).filter(({ term }) => this.sources.inputsOf(term).includes(counter))),
    );
    const earlier = scenario.copy();
    for (let done = 0n; done < count; done++) {
      earlier.values.set(counter, done);
      // A test that cannot be worked out is taken to allow a second iteration, and no more.
      if (!edges.some((edge) => edge.every((test) => holds(test, earlier) ?? done === 0n))) return false;
    }
    return true;
  }
}

/** Objects lie apart, in the order in which they are met. */
function placeFor(symbol: Term, { values }: Scenario): bigint {
  const isAddress = isPointer(symbol) || symbol.origin?.kind === "calldata-offset";
  const place = isPointer(symbol) ? BigInt(values.size + 1) << 22n : 0x44n + 0x400n * BigInt(values.size);
  return isAddress ? min(place, symbol.hi) : (ARBITRARY * BigInt(2 * values.size + 1)) & symbol.possible;
}

/** The decoder has checked that a member of an argument in memory fits its type. */
function largestMember({ origin }: Term): bigint {
  const type =
    origin?.kind === "load" ? objectAt(baseOf(origin.address) ?? origin.address)?.typeAt(origin.address) : undefined;
  return type && type.kind !== "int" ? significantBits(type) : MAX_WORD;
}
