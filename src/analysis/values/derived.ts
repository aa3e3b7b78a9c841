import { symbolsOf } from "./flow.js";
import type { Condition, Knowledge } from "./knowledge.js";
import type { Term } from "./term.js";

/** Symbols that stand for a merge of paths or for what a loop carries, and whose values follow from others. */

/** One of the paths that decide a symbol, with the value that it gives. */
export interface Way {
  readonly value: Term;
  readonly known: Knowledge;
  /** Its tests since it parted from the others, or since the loop's head. */
  readonly tests: readonly Condition[];
}

/** How a solved loop computes one of its symbols. It has a way for each path back to the head. */
export interface Recurrence {
  readonly counter: Term;
  readonly first: Term;
  readonly ways: readonly Way[];
}

export const recurrenceOf = ({ origin }: Term): Recurrence | undefined =>
  origin?.kind === "merged" ? origin.recurrence : undefined;

export function waysOf(symbol: Term): readonly Way[] | undefined {
  const { origin } = symbol;
  if (origin?.kind !== "merged") return undefined;
  if (!origin.alternatives) return origin.recurrence?.ways;
  const paths = origin.alternatives.map(({ value, known }) => {
    const tests = new Set<Condition>();
    for (let test = known.conditions; test; test = test.previous) tests.add(test);
    return { value, known, tests };
  });
  const isOwn = (test: Condition): boolean => paths.some(({ tests }) => !tests.has(test));
  return paths.map(({ value, known, tests }) => ({ value, known, tests: [...tests].filter(isOwn) }));
}

/** The symbols that a value is computed from, on any path through merges and in any iteration of a loop. */
export function inputsBehind(term: Term): Term[] {
  const seen = new Set(symbolsOf(term));
  const inputs: Term[] = [];
  for (const symbol of seen) {
    const ways = waysOf(symbol);
    if (!ways) inputs.push(symbol);
    const sources = [recurrenceOf(symbol)?.first ?? [], ...(ways ?? []).map(({ value }) => value)].flat();
    for (const source of sources.flatMap(symbolsOf)) seen.add(source);
  }
  return inputs;
}
