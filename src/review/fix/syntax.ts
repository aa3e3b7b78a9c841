import type { Call, Expression, Identifier, Node } from "../../yul/ast.js";
import { builtin } from "../../yul/builtins.js";
import { walk } from "../../yul/walk.js";

export const messageCalls = ["call", "callcode", "delegatecall", "staticcall"];

/** The brand keeps a call of another name a `Call` where this is false. */
export function isCall(node: Node | undefined, ...names: string[]): node is Call & { readonly named: true } {
  return node?.kind === "call" && names.includes(node.callee.name);
}

export function isVariable(expression: Expression | undefined, name: string | undefined): boolean {
  return expression?.kind === "identifier" && expression.name === name;
}

export function literalValue(node: Node | undefined): bigint | undefined {
  return node?.kind === "literal" ? node.value : undefined;
}

export function hex(value: bigint): string {
  return `0x${value.toString(16).padStart(2, "0")}`;
}

/** A node and all below it, in source order. */
export function nodesIn(root: Node): Node[] {
  const nodes: Node[] = [];
  walk(root, (node) => nodes.push(node));
  return nodes;
}

export function callsIn(root: Node): Call[] {
  return nodesIn(root).filter((node) => node.kind === "call");
}

/** The variables that an expression reads. */
export function readsIn(expression: Expression): Identifier[] {
  if (expression.kind === "call") return expression.args.flatMap(readsIn);
  return expression.kind === "identifier" ? [expression] : [];
}

/** The one variable that a statement declares or assigns, with its value. */
export function assignmentOf(node: Node | undefined): { target: Identifier; value: Expression } | undefined {
  if (node?.kind === "assign-single") return node;
  return node?.kind === "variable-single" && node.init ? { target: node.name, value: node.init } : undefined;
}

/** Every statement that gives a variable a value. */
export function assignmentsTo(name: string, root: Node): Node[] {
  return nodesIn(root).filter((node) => {
    const several = node.kind === "assign-multi" ? node.targets : node.kind === "variable-multi" ? node.names : [];
    return assignmentOf(node)?.target.name === name || several.some((each) => each.name === name);
  });
}

/** A name or a literal, which can be repeated in a check at no cost and with no effect. */
export function isAtom(expression: Expression | undefined): expression is Exclude<Expression, Call> {
  return expression !== undefined && expression.kind !== "call";
}

/** How far one address lies after another, if each is a number, or the same variable plus a number. */
export function distance(from: Expression, to: Expression): bigint | undefined {
  const [a, b] = [from, to].map(splitAddress);
  return a && b && a.base === b.base ? b.offset - a.offset : undefined;
}

function splitAddress(address: Expression): { base: string; offset: bigint } | undefined {
  if (address.kind === "literal") return { base: "", offset: address.value };
  if (address.kind === "identifier") return { base: address.name, offset: 0n };
  const [a, b] = isCall(address, "add") ? address.args.map(splitAddress) : [];
  return a && b && !(a.base && b.base) ? { base: a.base + b.base, offset: a.offset + b.offset } : undefined;
}

/** Memory that one call of a builtin reads or writes. */
export interface Access {
  readonly call: Call;
  readonly writes: boolean;
  readonly pointer: Expression;
  /** Absent where the builtin fixes the size. */
  readonly length?: Expression;
  /** The address and the size, where the text gives them as numbers. */
  readonly start?: bigint;
  readonly size?: bigint;
}

/** A call's read comes before its write. Those of no bytes are left out. */
export function accessesOf(call: Call): Access[] {
  const { reads, writes } = builtin(call.callee.name) ?? {};
  return [reads, writes].flatMap((range) => {
    const pointer = range && call.args[range.pointer];
    if (range === undefined || pointer === undefined) return [];
    const length = "length" in range ? call.args[range.length] : undefined;
    const size = "bytes" in range ? BigInt(range.bytes) : literalValue(length);
    return size === 0n ? [] : [{ call, writes: range === writes, pointer, length, start: literalValue(pointer), size }];
  });
}

export function accessesIn(root: Node): Access[] {
  return callsIn(root).flatMap(accessesOf);
}
