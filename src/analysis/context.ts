import type { AssemblyBlock, Callable, Contract, Type, Variable } from "../solidity/model.js";
import type { Expression, Statement } from "../yul/ast.js";
import { searchFor } from "./hierarchy.js";

/** Which functions are worth running for the sake of the assembly that they reach. */

const isWholeWord = (type: Type): boolean => "bits" in type && type.bits === 256;

/**
 * Whether no caller can make a block right or wrong. Such blocks turn a `bool` into a number, or revert with words at
 * fixed addresses, and nearly all code of a project reaches one.
 */
function isSelfContained({ body, references }: AssemblyBlock): boolean {
  const variableOf = (node: Expression | undefined): Variable | undefined =>
    node?.kind === "identifier" ? references.get(node.name)?.variable : undefined;
  const isFixed = (node: Expression | undefined): boolean =>
    node?.kind === "literal" || variableOf(node)?.kind === "constant";
  const isPlain = (node: Expression | undefined): boolean => {
    if (node?.kind === "call") return node.callee.name === "iszero" && isPlain(node.args[0]);
    const type = variableOf(node)?.type;
    return isFixed(node) || (!!type && (isWholeWord(type) || type.kind === "bool" || type.kind === "address"));
  };
  const calls = (statement: Statement | undefined, name: string, isSecond: typeof isPlain): boolean =>
    statement?.kind === "call" &&
    statement.callee.name === name &&
    isFixed(statement.args[0]) &&
    isSecond(statement.args[1]);
  const [last, ...others] = body?.statements.toReversed() ?? [];
  if (last?.kind !== "assign-single")
    return calls(last, "revert", isFixed) && others.every((other) => calls(other, "mstore", isPlain));
  const readsNoAddress = [...references.values()].every(({ variable }) => variable.type.kind !== "address");
  return others.length === 0 && last.value.kind === "call" && isPlain(last.value) && readsNoAddress;
}

/** It, or something that it may run, has assembly that its caller can get wrong. */
export const leadsToAssembly = searchFor(({ blocks }) => !blocks.every(isSelfContained));

export const isWorthRunning = (root: Callable, contract: Contract | undefined): boolean =>
  root.blocks.length > 0 || leadsToAssembly(root, contract);
