import type { Expression, ExpressionOf } from "../../../solidity/model.js";
import type { Span } from "../../../yul/ast.js";
import { isInMemory } from "../../memory/objects.js";
import { and, or, select } from "../../values/operations.js";
import { printTerm } from "../../values/print.js";
import { ONE, type Term, ZERO } from "../../values/term.js";
import { branch } from "../branch.js";
import { join } from "../join.js";
import { live, type State } from "../state.js";
import { eitherReference } from "./calldata.js";
import type { Evaluator } from "./expressions.js";
import { asObject, cleaned, isInCalldata, maybeDirty } from "./values.js";

/** Expressions that evaluate only some of their operands. They split a path, and join it again. */

type Side = (path: State) => readonly Term[];

export function shortCircuit(
  evaluator: Evaluator,
  { operator, left, right, span }: ExpressionOf<"binary">,
  state: State,
): Term {
  const word = evaluator.value(left, state);
  const first = cleaned(word, left.type);
  const [taken, skipped] = branch(evaluator.machine, state.fork(), first, left.span);
  const [evaluating, decided] = operator === "&&" ? [taken, skipped] : [skipped, taken];
  const [before, mark] = [evaluating[0]?.known, evaluator.machine.steps.length];
  const otherWord = evaluating[0] ? evaluator.value(right, evaluating[0]) : operator === "&&" ? ZERO : ONE;
  const second = cleaned(otherWord, right.type);
  const hasChecked = evaluating[0]?.known !== before;
  rejoin(evaluator, state, [...evaluating, ...decided], span, [
    ...(hasChecked ? [second] : []),
    ...guardOfCalls(evaluator, first, mark),
  ]);
  const result = operator === "&&" ? and(first, second) : or(first, second);
  // The result is one operand's word, as it was.
  return word === first && otherWord === second ? result : maybeDirty(printTerm(result, 1), result, left.type);
}

export function conditional(
  evaluator: Evaluator,
  expression: ExpressionOf<"conditional">,
  state: State,
): readonly Term[] {
  const evaluating = (side: Expression) => (path: State) => evaluator.values(side, path);
  const { test, then, else: otherwise } = expression;
  return choose(
    evaluator,
    expression,
    evaluator.clean(test, state),
    test.span,
    [evaluating(then), evaluating(otherwise)],
    state,
  );
}

/** Evaluates the first side where the test holds and the second where it does not. */
export function choose(
  evaluator: Evaluator,
  expression: Expression,
  test: Term,
  span: Span,
  sides: readonly [Side, Side],
  state: State,
): readonly Term[] {
  const [[taken], [skipped]] = branch(evaluator.machine, state.fork(), test, span);
  const [before, mark] = [[taken?.known, skipped?.known], evaluator.machine.steps.length];
  const [then, otherwise] = [taken && sides[0](taken), skipped && sides[1](skipped)];
  const paths = [taken, skipped].filter((path) => path !== undefined);
  const only = !taken || taken.ended ? otherwise : !skipped || skipped.ended ? then : undefined;
  const hasChecked = taken?.known !== before[0] || skipped?.known !== before[1];
  const checked = hasChecked ? [...(then ?? []), ...(otherwise ?? [])] : [];
  rejoin(evaluator, state, paths, expression.span, [...checked, ...guardOfCalls(evaluator, test, mark)]);
  const types = expression.type.kind === "tuple" ? expression.type.items : [expression.type];
  return (
    only ??
    types.map((type, index) => {
      const [a = ZERO, b = ZERO] = [then?.[index], otherwise?.[index]];
      if (isInCalldata(type) && a !== b) return eitherReference(evaluator.nameOf(expression), type, test, a, b);
      const value = select(test, a, b);
      return isInMemory(type) ? asObject({ name: evaluator.nameOf(expression), type }, value) : value;
    })
  );
}

/** A test also guards the assembly that was run since the step at `mark`. */
function guardOfCalls(evaluator: Evaluator, test: Term, mark: number): Term[] {
  return evaluator.machine.steps.slice(mark).some(({ kind }) => kind === "enter") ? [test] : [];
}

/** The test that split the paths is part of the value, so only what was `checked` on the way counts as tested. */
function rejoin(
  evaluator: Evaluator,
  state: State,
  paths: readonly State[],
  span: Span,
  checked: readonly Term[],
): void {
  const [{ known }, ends] = [state, live(paths)];
  state.become(join(evaluator.machine, ends, span));
  if (ends.length > 1) state.known = checked.length > 0 ? known.possiblyTested(checked) : known;
}
