import { operandsOf } from "../solidity/effects.js";
import type { AssemblyBlock, Callable, Expression, Statement, Variable } from "../solidity/model.js";
import type { Node, Span } from "../yul/ast.js";
import { encloses } from "../yul/span.js";
import { walk } from "../yul/walk.js";

/** Questions about Solidity code that no path of the analysis runs. */

function partsOf(statement: Statement): readonly Statement[] {
  if (statement.kind === "sequence") return statement.statements;
  if (statement.kind === "if") return statement.else ? [statement.then, statement.else] : [statement.then];
  if (statement.kind === "loop") return statement.update ? [statement.body, statement.update] : [statement.body];
  return [];
}

function expressionsOf(statement: Statement): readonly (Expression | undefined)[] {
  switch (statement.kind) {
    case "declare":
    case "assign":
      return [statement.value];
    case "evaluate":
      return [statement.expression];
    case "if":
    case "loop":
      return [statement.test];
    case "revert":
      return statement.operands;
    default:
      return [];
  }
}

/** A statement and all within it. */
export const statementsIn = (statement: Statement | undefined): Statement[] =>
  statement ? [statement, ...partsOf(statement).flatMap(statementsIn)] : [];

const hasPart = (expression: Expression | undefined, matches: (part: Expression) => boolean): boolean =>
  expression !== undefined && (matches(expression) || operandsOf(expression).some((part) => hasPart(part, matches)));

/** Whether a variable can be read once a block has ended: by a caller, by later code, or on the next turn of a loop. */
export function isReadAfter({ owner, span }: AssemblyBlock, variable: Variable): boolean {
  const statements = statementsIn(owner.body);
  const from = statements.find((each) => each.kind === "loop" && encloses(each.span, span))?.span.start ?? span.end;
  const names = (part: Expression): boolean => part.kind === "variable" && part.variable === variable;
  const reads = (statement: Statement): boolean =>
    statement.kind === "assembly"
      ? [...statement.block.references.values()].some((each) => each.variable === variable)
      : expressionsOf(statement).some((expression) => hasPart(expression, names));
  return variable.kind === "return" || statements.some((each) => each.span.start >= from && reads(each));
}

/** What would run after a call, a block or a `_`. */
export interface Remainder {
  /** What runs after it and in no other way. */
  readonly own: Statement[];
  /** What follows the `if` around it, and so can also run without it. */
  readonly shared: Statement[];
}

export function remainderAfter(body: Statement | undefined, site: Span): Remainder {
  const remainder: Remainder = { own: [], shared: [] };
  let list: Statement[] | undefined = remainder.own;
  const isSite = ({ span }: { span: Span }): boolean => span.start === site.start && span.end === site.end;
  const goesOnWithResult = (part: Expression): boolean =>
    (part.kind === "binary" || acts(part)) && operandsOf(part).some((operand) => hasPart(operand, isSite));
  const search = (statement: Statement): boolean => {
    if ((statement.kind === "placeholder" || statement.kind === "assembly") && encloses(statement.span, site))
      return true;
    if (expressionsOf(statement).some((expression) => hasPart(expression, isSite))) {
      if (statement.kind === "if" || statement.kind === "loop") list?.push(...partsOf(statement));
      else if (statement.kind === "assign" && !statement.targets.every(isLocal)) list?.push(statement);
      else if (expressionsOf(statement).some((expression) => hasPart(expression, goesOnWithResult)))
        list?.push(statement);
      return true;
    }
    const parts = partsOf(statement);
    const index = parts.findIndex(search);
    if (index < 0) return false;
    if (statement.kind === "if") list &&= remainder.shared;
    else if (statement.kind === "loop") list?.push(statement);
    else {
      for (const next of parts.slice(index + 1)) {
        const last = next.kind === "sequence" ? next.statements.at(-1) : next;
        if (!isSafeguard(next)) list?.push(next);
        if (last?.kind === "return" || last?.kind === "revert") list = undefined;
        else if (last?.kind === "break") list &&= remainder.shared;
      }
    }
    return true;
  };
  if (body) search(body);
  return remainder;
}

/** A `revert`, an `assert(false)` or the like, after a call that should not return, only makes sure of that. */
function isSafeguard(statement: Statement): boolean {
  if (statement.kind === "assembly") return statement.block.body?.statements.every(isFailure) ?? false;
  if (
    statement.kind === "if" &&
    (statement.test.kind === "not" ? statement.test.operand : statement.test).kind !== "constant"
  )
    return false;
  return (
    statement.kind === "revert" ||
    (partsOf(statement).some(isSafeguard) && partsOf(statement).every((part) => !matters(part) || isSafeguard(part)))
  );
}

const isFailure = (node: Node): boolean => node.kind === "call" && ["revert", "invalid"].includes(node.callee.name);

const isLocal = (target: Expression | undefined): boolean =>
  !target || (target.kind === "variable" && ["local", "parameter", "return"].includes(target.variable.kind));

function acts(expression: Expression): boolean {
  if (expression.kind === "opaque")
    return expression.effects.calls || ["emit", "push", "pop"].includes(expression.what);
  if (expression.kind !== "internal-call") return expression.kind === "low-level-call";
  const { body } = expression.callee;
  return !body || statementsIn(body).some(({ kind }) => kind !== "sequence" && kind !== "declare");
}

/** Whether leaving the statement out would drop a check, a call, an event or a change of state. */
export function matters(root: Statement): boolean {
  return statementsIn(root).some((statement) => {
    if (["revert", "assembly", "placeholder"].includes(statement.kind)) return true;
    if (statement.kind === "assign" && !statement.targets.every(isLocal)) return true;
    return expressionsOf(statement).some((expression) => hasPart(expression, acts));
  });
}

export const computes = (root: Statement): boolean =>
  statementsIn(root)
    .flatMap(expressionsOf)
    .some((expression) => hasPart(expression, ({ kind }) => kind === "binary"));

/** Whether the assembly of a function, or of one that it calls, names a builtin. */
export function reachesBuiltin(root: Callable, name: string): boolean {
  const reached = new Set([root]);
  const called = new Set<string>();
  const note = (node: Node): void => {
    if (node.kind === "call") called.add(node.callee.name);
  };
  for (const { blocks, callees } of reached) {
    for (const { body } of blocks) if (body) walk(body, note);
    for (const callee of callees) reached.add(callee);
  }
  return called.has(name);
}
