import type { Span } from "../yul/ast.js";
import type { ExpressionNode, InlineAssembly, Node } from "./ast.js";
import type { Compilation } from "./compilation.js";
import type { AssemblyBlock, Contract, Expression, Type, Variable } from "./model.js";

/** Where an expression is, and its type. */
export interface Site {
  readonly span: Span;
  readonly type: Type;
}

/** What lowering knows at one place in a function. */
export interface Context {
  readonly compilation: Compilation;
  readonly contract: Contract | undefined;
  readonly returns: readonly Variable[];
  readonly checked: boolean;
  readonly variable: (id: number | undefined) => Variable | undefined;
  readonly block: (node: InlineAssembly) => AssemblyBlock;
}

/** Lowers the parts of one expression. */
export interface Lowering extends Context {
  /**
   * Variables that one part of the statement assigns and another names. Solidity leaves the order of evaluation open,
   * so reading one there gives an unknown value.
   */
  readonly unstable: ReadonlySet<Variable>;
  site(node: Node): Site;
  lower(node: ExpressionNode): Expression;
  /** With the implicit conversion to a type. */
  lowerAs(node: ExpressionNode, type: Type): Expression;
  /** For an operand that is encoded or hashed where it lies, so that a string literal needs no memory of its own. */
  lowerInPlace(node: ExpressionNode): Expression;
}

export function isLocal(
  variable: Variable | undefined,
): variable is Variable & { kind: "local" | "parameter" | "return" } {
  return variable?.kind === "local" || variable?.kind === "parameter" || variable?.kind === "return";
}

/** A variable that the source does not have, to hold a value that must be evaluated only once. */
export function temporary({ span, type }: Site): Extract<Expression, { kind: "variable" }> {
  return { kind: "variable", span, type, variable: { name: "", kind: "local", type, span } };
}
