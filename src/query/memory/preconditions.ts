import { callsOf, preconditionsOf, requirementsOf } from "../../analysis/preconditions/index.js";
import { conditionText } from "../../analysis/preconditions/text.js";
import { isPointer } from "../../analysis/values/flow.js";
import { violationsOf } from "../../analysis/verdict.js";
import type { AssemblyBlock, Callable } from "../../solidity/model.js";
import type { Span } from "../../yul/ast.js";
import type { Query } from "../query.js";
import type { Grounds } from "../show/show.js";
import type { Site } from "../site.js";

/** The condition on its function's arguments under which an unproved block is safe. */
export const conditionOf = ({ facts }: Query, block: AssemblyBlock): string | undefined =>
  requirementsOf(facts).get(block)?.condition;

/** The file's calls of functions that have such a condition, once for each block. */
export const checkedCalls = ({ facts }: Query): { span: Span; block: Span; isMet: boolean }[] =>
  callsOf(facts).map(({ span, block, outcome }) => ({ span, block, isMet: outcome === "met" }));

export interface BrokenCall {
  readonly site: Site;
  readonly span: Span;
  readonly callee: string;
  readonly block: Span;
  /** The part of the condition that fails. */
  readonly clause: string;
  readonly grounds: Grounds;
}

/** Whether a clause keeps an offset within an array. Others ask for a least length or spare room, which callers know of. */
function boundsOffset({ facts }: Query, callee: Callable, text: string): boolean {
  const requirements = facts.solidity ? [...preconditionsOf(facts.solidity.program, callee).values()] : [];
  const clause = requirements.flatMap(({ clauses }) => clauses).find((each) => conditionText([each]) === text);
  const parts = clause?.kind === "bound" ? clause.sum.parts : [];
  return (
    parts.some(({ quantity, factor }) => quantity.isLength && factor > 0n) && parts.some(({ factor }) => factor < 0n)
  );
}

/** The calls that are shown to break a condition, unless the callee's block is itself shown to break the model there. */
export function brokenCalls(query: Query): BrokenCall[] {
  const violating = new Set(violationsOf(query.facts).flatMap(({ step }) => step.frame?.calls ?? []));
  return callsOf(query.facts).flatMap((call) => {
    if (call.outcome !== "broken" || violating.has(call.span) || !boundsOffset(query, call.callee, call.broken))
      return [];
    const { at, span, callee, block, broken, witness } = call;
    const site = query.siteOf(at.step, at.run);
    const inputs = [...witness].flatMap(([symbol, word]) =>
      isPointer(symbol) ? [] : [[site.value(symbol), word] as const],
    );
    // The condition suffices for safety. That it is also needed is not shown.
    return { site, span, callee: callee.name, block, clause: broken, grounds: { evidence: "suspected", inputs } };
  });
}
