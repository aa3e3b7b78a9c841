import { operandsOf } from "./effects.js";
import type { Expression, Statement } from "./model.js";

function childrenOf(statement: Statement): readonly (Statement | undefined)[] {
  switch (statement.kind) {
    case "sequence":
      return statement.statements;
    case "if":
      return [statement.then, statement.else];
    case "loop":
      return [statement.body, statement.update];
    default:
      return [];
  }
}

/** A statement and all within it. */
export function statementsIn(statement: Statement | undefined): Statement[] {
  return statement ? [statement, ...childrenOf(statement).flatMap(statementsIn)] : [];
}

/** The outermost expressions of a statement, without those of the statements within it. */
export function expressionsOf(statement: Statement): readonly Expression[] {
  switch (statement.kind) {
    case "declare":
      return statement.value ? [statement.value] : [];
    case "assign":
      return [statement.value, ...statement.targets.filter((target) => target !== undefined)];
    case "evaluate":
      return [statement.expression];
    case "if":
    case "loop":
      return statement.test ? [statement.test] : [];
    case "revert":
      return statement.operands;
    default:
      return [];
  }
}

/** An expression and all within it. */
export function partsOf(expression: Expression): Expression[] {
  return [expression, ...operandsOf(expression).flatMap(partsOf)];
}
