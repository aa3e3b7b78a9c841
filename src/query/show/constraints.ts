import { type Condition, type Knowledge, testsSince } from "../../analysis/values/knowledge.js";
import type { Linear } from "../../analysis/values/linear.js";
import type { Range, Term } from "../../analysis/values/term.js";
import type { Scenario } from "./scenario.js";

/** Something that a path demands of its values: the outcome of a test, or a check that solc adds. */
export type Constraint =
  | { readonly kind: "test"; readonly term: Term; readonly truth: boolean }
  | { readonly kind: "range"; readonly term: Term; readonly range: Range }
  | { readonly kind: "fact"; readonly form: Linear };

export const testOf = (term: Term, truth = true): Constraint => ({ kind: "test", term, truth });

export const passedTests = (tests: readonly Condition[]): Constraint[] =>
  tests.flatMap(({ term, truth }) => (truth === undefined ? [] : testOf(term, truth)));

/** All that a path demands, or with `since` what it has added to an earlier point on it. */
export function constraintsOf(known: Knowledge, since?: Knowledge): Constraint[] {
  const constraints = passedTests(testsSince(known, since));
  if (known.facts !== since?.facts)
    for (const form of known.facts) if (!since?.facts.includes(form)) constraints.push({ kind: "fact", form });
  if (known.presumed !== since?.presumed)
    for (const form of known.presumed) if (!since?.presumed.includes(form)) constraints.push({ kind: "fact", form });
  if (known.ranges !== since?.ranges)
    for (const [term, range] of known.ranges)
      if (since?.ranges.get(term) !== range) constraints.push({ kind: "range", term, range });
  return constraints;
}

export const termsOf = (constraint: Constraint): readonly Term[] =>
  constraint.kind === "fact" ? constraint.form.parts.map(({ atom }) => atom) : [constraint.term];

/** Undefined while it turns on a symbol without a value. */
export function holds(
  constraint: Constraint,
  scenario: Scenario,
  memo?: Map<Term, bigint | undefined>,
): boolean | undefined {
  if (constraint.kind === "fact") {
    let [least, most] = [constraint.form.constant, constraint.form.constant];
    for (const { atom, factor } of constraint.form.parts) {
      const value = scenario.valueOf(atom, memo);
      const [lo, hi] = [value ?? atom.lo, value ?? atom.hi];
      least += factor * (factor > 0n ? lo : hi);
      most += factor * (factor > 0n ? hi : lo);
    }
    return least >= 0n ? true : most < 0n ? false : undefined;
  }
  const value = scenario.valueOf(constraint.term, memo);
  if (value === undefined) return undefined;
  return constraint.kind === "test"
    ? (value !== 0n) === constraint.truth
    : value >= constraint.range.lo && value <= constraint.range.hi;
}
