import type { AssemblyBlock, Callable, Expression, Statement, Variable } from "../solidity/model.js";
import { expressionsOf, partsOf, statementsIn } from "../solidity/traverse.js";
import type { Span } from "../yul/ast.js";
import { isInMemory } from "./memory/objects.js";

const encloses = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;

/** Whether no code can look at a variable once a block has ended, so that it may hold anything then. */
export function isDeadAfter(block: AssemblyBlock, variable: Variable): boolean {
  const { body, modifiers } = block.owner;
  // A modifier may run the body again.
  if (variable.kind !== "local" && (variable.kind !== "parameter" || modifiers.length > 0)) return false;
  const statements = statementsIn(body);
  // A variable that the body of a loop declares is a new one in each iteration.
  const repeats = (each: Statement): boolean =>
    each.kind === "loop" && encloses(each.span, block.span) && !encloses(each.body.span, variable.span);
  const isLater = (each: Statement): boolean =>
    each.span.end > block.span.start && (each.kind !== "assembly" || each.block !== block);
  return !statements.some((each) => repeats(each) || (isLater(each) && names(each, variable)));
}

/** Whether a function assigns a memory reference to a member or an element of a variable, at any depth. */
export function isStoredThrough({ body }: Callable, variable: Variable): boolean {
  const isPart = (target: Expression): boolean =>
    (target.kind === "member" || target.kind === "index") &&
    (target.base.kind === "variable" ? target.base.variable === variable : isPart(target.base));
  return statementsIn(body).some(
    (each) =>
      each.kind === "assign" && each.targets.some((target) => target && isInMemory(target.type) && isPart(target)),
  );
}

function names(statement: Statement, variable: Variable): boolean {
  const isIn = (part: Expression): boolean =>
    part.kind === "opaque" ? !!part.assigns?.includes(variable) : "variable" in part && part.variable === variable;
  if (statement.kind !== "assembly") return expressionsOf(statement).flatMap(partsOf).some(isIn);
  return [...statement.block.references.values()].some((reference) => reference.variable === variable);
}
