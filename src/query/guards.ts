import { Memo } from "../analysis/memo.js";
import type { Run, Step } from "../analysis/trace.js";
import { testsSince } from "../analysis/values/knowledge.js";
import type { Term } from "../analysis/values/term.js";
import type { Span } from "../yul/ast.js";
import { rootsOf } from "./chooser.js";
import { reach } from "./reach.js";
import { sourcesIn, withLengths } from "./show/sources.js";
import type { Site } from "./site.js";
import { actedOn, DEEDS, perRun } from "./steps.js";
import type { Value } from "./value.js";

export interface Guard {
  /**
   * - `test`: a branch, or a check that solc adds, looks at the value.
   * - `lookup`: a branch looks at what storage, a hash or another account makes of it.
   * - `flag`: it is compared, and the outcome acts without a branch.
   * - `unseen`: code that was not followed is given it, or the outcome of a test was lost where paths meet.
   */
  readonly kind: "test" | "lookup" | "flag" | "unseen";
  readonly isBefore: boolean;
  /** What is tested. */
  readonly subject: Value;
  /** It may leave only some values. A test that rules out zero, or one other value, does not. */
  readonly narrows: boolean;
}

/** All that constrains a value on the paths through its site, before it or soon after. */
export function guardsOn(value: Value): Guard[] {
  const { site } = value;
  const { step, run } = site;
  const roots = rootsOf(value.term);
  const sources = sourcesIn(run);
  const guards: Guard[] = [];
  const note = (term: Term, truth: boolean | undefined, isBefore: boolean, isUnseen: boolean): void => {
    const looked = isUnseen ? withLengths(term) : [term];
    if (!looked.some((each) => roots.some((root) => sources.has(each, root)))) return;
    const isLookup = (symbol: Term): boolean =>
      !roots.includes(symbol) &&
      !["merged", "narrowed"].includes(symbol.origin?.kind ?? "") &&
      sources.allOf(symbol).some((each) => roots.includes(each));
    const kind = isUnseen ? "unseen" : sources.inputsOf(term).some(isLookup) ? "lookup" : "test";
    guards.push({ kind, isBefore, subject: site.value(term), narrows: kind !== "test" || narrows(term, truth, roots) });
  };
  for (const { term, truth } of testsSince(step.known)) note(term, truth, true, truth === undefined);
  // Of the checks that solc adds, those count which tie it to another value.
  for (const { parts } of step.known.facts) {
    const [own, others] = [true, false].map((is) =>
      parts.filter(({ atom }) => rootsOf(atom).some((root) => roots.includes(root)) === is),
    );
    if (own?.[0] && others?.[0]) note(own[0].atom, undefined, true, false);
  }
  for (const later of laterChecks.of(site.step, () => checksAfter(site)))
    for (const term of actedOn(later)) note(term, undefined, false, !DEEDS.test(later));
  for (const flag of new Set(roots.flatMap((root) => flagsOn(run, root))))
    guards.push({
      kind: "flag",
      isBefore: flag.id < (site.result?.term.id ?? Infinity),
      subject: site.value(flag),
      narrows: true,
    });
  return guards;
}

const laterChecks = new Memo<Step, readonly Step[]>();

/** The tests and the unseen code that soon follow a site. */
function checksAfter(site: Site): readonly Step[] {
  const checks: Step[] = [];
  const note = (later: Site): false => {
    if (later.does("test") || later.does("run unseen code")) checks.push(later.step);
    return false;
  };
  reach(site, { to: note, nearby: true });
  return checks;
}

function narrows(test: Term, truth: boolean | undefined, roots: readonly Term[]): boolean {
  if (!rootsOf(test).some((symbol) => roots.includes(symbol))) return false;
  if (truth === undefined) return true;
  if (test.operator === "iszero") return narrows(test.input(0), !truth, roots);
  if (test.operator === (truth ? "and" : "or")) return test.inputs.some((part) => narrows(part, truth, roots));
  return test.operator === "eq" ? truth : !truth || test.operator !== "symbol";
}

/** All that the branches of a run turn on, with the sizes that only one value of a flag can pay for. */
const branchedOn = perRun(({ steps }) => {
  const tests = (step: Step): readonly Term[] =>
    DEEDS.test(step)
      ? actedOn(step)
      : step.next.flatMap((next) =>
          next.kind === "merge" || next.kind === "loop"
            ? []
            : testsSince(next.known, step.known).map(({ term }) => term),
        );
  const parts = new Set(steps.flatMap(tests));
  for (const part of parts)
    if (
      part.operator !== "symbol" ||
      (part.origin?.kind === "merged" && !part.origin.loop) ||
      part.origin?.kind === "narrowed"
    )
      for (const input of part.inputs) parts.add(input);
  return parts;
});

/** The comparisons of a symbol on which no branch turns. */
export function flagsOn(run: Run, symbol: Term): Term[] {
  const isBranchedOn = (test: Term): boolean =>
    branchedOn(run).has(test) ||
    (test.operator === "iszero" && branchedOn(run).has(test.input(0)) && test.input(0).isBoolean);
  return sourcesIn(run)
    .comparisonsOf(symbol)
    .filter((test) => !isBranchedOn(test));
}

/** The branches that a path has taken, the latest last. */
export const testsBefore = ({ step }: Site): { readonly span: Span; readonly truth: boolean }[] =>
  testsSince(step.known).flatMap(({ span, truth }) => (span && truth !== undefined ? { span, truth } : []));
