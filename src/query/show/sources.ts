import { objectAt } from "../../analysis/memory/objects.js";
import { isBuiltin, type Run } from "../../analysis/trace.js";
import { findSource, isIteration } from "../../analysis/values/flow.js";
import type { Term } from "../../analysis/values/term.js";
import { natureOf } from "../nature.js";
import { append, COMPARISONS, perRun } from "../steps.js";
import { testsOfAlternative } from "./scenario.js";

/** What the values of one run are made from, worked out once for all searches. */
export class Sources {
  private readonly inputs = new Map<Term, readonly Term[]>();
  private readonly all = new Map<Term, readonly Term[]>();
  private readonly sets = new Map<readonly Term[], ReadonlySet<Term>>();
  private readonly iterated = new Map<Term, readonly Term[]>();
  private compared: Map<Term, Term[]> | undefined;

  constructor(private readonly run: Run) {}

  /** The symbols that decide a value by arithmetic and by the choice of a path. */
  inputsOf(term: Term): readonly Term[] {
    return this.collect(term, this.inputs, decidersOf);
  }

  /** Also those behind a lookup, a hash or unseen code. */
  allOf(term: Term): readonly Term[] {
    return this.collect(term, this.all, (symbol) => [...decidersOf(symbol), ...feedersOf(symbol)]);
  }

  /** Whether a symbol is among all those of a term. */
  has(term: Term, symbol: Term): boolean {
    const all = this.allOf(term);
    if (all.length <= FEW) return all.includes(symbol);
    let set = this.sets.get(all);
    if (!set) this.sets.set(all, (set = new Set(all)));
    return set.has(symbol);
  }

  /** The arrays of which a term takes an element that changes in a loop. */
  iteratedIn(term: Term): readonly Term[] {
    let arrays = this.iterated.get(term);
    if (arrays) return arrays;
    arrays = this.allOf(term).flatMap((symbol) => {
      const container = containerOf(symbol);
      return container && findSource(symbol, isIteration) ? container : [];
    });
    this.iterated.set(term, arrays);
    return arrays;
  }

  /** The comparisons anywhere in the run that a symbol goes into, with or without a branch. */
  comparisonsOf(symbol: Term): readonly Term[] {
    if (!this.compared) {
      this.compared = new Map();
      const tests = this.run.steps.flatMap((step) =>
        step.kind === "branch" ? step.condition : (isBuiltin(step, ...COMPARISONS, "iszero") && step.result) || [],
      );
      for (const test of new Set(tests)) for (const input of this.inputsOf(test)) append(this.compared, input, test);
    }
    return this.compared.get(symbol) ?? [];
  }

  private collect(
    term: Term,
    memo: Map<Term, readonly Term[]>,
    behind: (symbol: Term) => readonly Term[],
  ): readonly Term[] {
    let symbols = memo.get(term);
    if (symbols) return symbols;
    const seen = new Set([term]);
    for (const each of seen) {
      if (seen.size > MAX_PARTS) break;
      for (const input of each.operator === "symbol" ? behind(each) : each.inputs) seen.add(input);
    }
    memo.set(term, (symbols = [...seen].filter(({ operator }) => operator === "symbol")));
    return symbols;
  }
}

/** The parts of a larger expression are too remote to guard anything. */
const MAX_PARTS = 400;
const FEW = 12;

export const sourcesIn = perRun((run) => new Sources(run));

function decidersOf({ origin }: Term): readonly Term[] {
  if (origin?.kind === "narrowed") return [origin.clean];
  const alternatives = origin?.kind === "merged" ? (origin.alternatives ?? []) : [];
  return alternatives.flatMap((each) => [
    each.value,
    ...testsOfAlternative(each, alternatives).map(({ term }) => term),
  ]);
}

/** That a call succeeded says nothing of its arguments, and a word of calldata says nothing of where it lies. */
function feedersOf(symbol: Term): readonly Term[] {
  const { origin, inputs } = symbol;
  if (origin?.kind === "call-result" || origin?.kind === "calldata-offset" || origin?.kind === "object") return [];
  if (origin?.kind === "builtin") return origin.name === "calldataload" ? [] : inputs;
  if (origin?.kind === "load") return inputs.slice(1);
  return origin?.kind === "merged" || origin?.kind === "narrowed" ? inputs : inputs.flatMap(withLengths);
}

/** Code that is given an array is given its length too. */
export function withLengths(term: Term): Term[] {
  const { origin } = term;
  if (origin?.kind === "calldata-offset") return origin.length ? [term, origin.length] : [term];
  const object = objectAt(term);
  return object ? [term, ...object.lengths, ...(object.fresh ? term.inputs.flatMap(withLengths) : [])] : [term];
}

const isContainer = (term: Term): boolean => natureOf(term) === "calldata offset" || objectAt(term) !== undefined;

const containers = new WeakMap<Term, Term | undefined>();

/** The array or struct that a symbol was read from. */
export function containerOf(symbol: Term): Term | undefined {
  if (natureOf(symbol) !== "loaded" && symbol.origin?.kind !== "calldata-value") return undefined;
  if (!containers.has(symbol)) containers.set(symbol, findSource(symbol, isContainer));
  return containers.get(symbol);
}
