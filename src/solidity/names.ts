import { type ExpressionNode, type Identifier, isPath, type MemberAccess, referencedBy } from "./ast.js";
import type { Lowering, Site } from "./context.js";
import { describe, functionForm } from "./descriptor.js";
import { allocation, copyToMemory, fresh, none, opaque } from "./effects.js";
import type { Callable, Expression, Target } from "./model.js";
import { bytes32, locationOf, uint256 } from "./types.js";
import { toWord } from "./words.js";

const environment: Record<string, string> = {
  "message.sender": "caller",
  "message.value": "callvalue",
  "transaction.origin": "origin",
  "transaction.gasprice": "gasprice",
  "block.basefee": "basefee",
  "block.blobbasefee": "blobbasefee",
  "block.chainid": "chainid",
  "block.coinbase": "coinbase",
  "block.difficulty": "difficulty",
  "block.gaslimit": "gaslimit",
  "block.number": "number",
  "block.prevrandao": "prevrandao",
  "block.timestamp": "timestamp",
};

export function builtin(name: string, site: Site, args: readonly Expression[] = []): Expression {
  return { kind: "builtin", ...site, name, args };
}

/** `Base.f` names one function; what `f` and `super.f` are depends on the most derived contract. */
export function targetOf(node: ExpressionNode, callee: Callable, lowering: Lowering): Target {
  const base = node.nodeType === "MemberAccess" ? node.expression : undefined;
  const isSuper = base?.nodeType === "Identifier" && base.name === "super";
  const overridable = (!base || isSuper) && callee.isVirtual;
  return { callee, overridable, ...(isSuper && { superOf: lowering.contract }) };
}

/** `x`, or `Contract.x`. Constants of known value do not come here. */
export function lowerName(node: Identifier | MemberAccess, site: Site, lowering: Lowering): Expression {
  const variable = lowering.variable(referencedBy(node));
  if (variable && variable.kind !== "constant") {
    return lowering.unstable.has(variable) ? opaque("reassigned", site) : { kind: "variable", ...site, variable };
  }
  const callee = functionForm(node) === "internal" && lowering.compilation.callable(referencedBy(node));
  if (callee) return { kind: "function", ...site, ...targetOf(node, callee, lowering) };
  const descriptor = describe(node);
  if (!variable) {
    const name = node.nodeType === "Identifier" ? node.name : undefined;
    if (name === "this" && descriptor.kind === "contract") return builtin("address", site);
    if (name === "now" && !lowering.compilation.since("0.7.0")) return builtin("timestamp", site);
    const isData = !["function", "namespace", "magic"].includes(descriptor.kind);
    if (!isData || locationOf(site.type) === "storage") return opaque("name", site);
  }
  // A constant's definition is evaluated anew at each use, and what has no AST may be a constant.
  return fresh(opaque("constant", site, [], copyToMemory));
}

export function lowerMember(node: MemberAccess, site: Site, lowering: Lowering): Expression {
  const name = node.memberName;
  const owner = describe(node.expression);
  if (owner.kind === "namespace" && isPath(node.expression)) return lowerName(node, site, lowering);
  if (owner.kind === "magic") return lowerEnvironment(`${owner.name}.${name}`, site);
  if (owner.kind === "type-information") {
    return fresh(opaque("type-information", site, [], locationOf(site.type) ? allocation : none));
  }

  // In parentheses, the legacy generator copies the code to memory.
  const inner = node.expression;
  const isCode = inner.nodeType === "MemberAccess" && inner.memberName === "code";
  if (name === "length" && isCode && describe(inner.expression).kind === "address") {
    return builtin("extcodesize", site, [lowering.lower(inner.expression)]);
  }

  const base = lowering.lower(node.expression);
  const { type } = base;
  if (type.kind === "struct" && type.members.some((member) => member.name === name)) {
    return { kind: "member", ...site, base, name };
  }
  if (site.type.kind === "function" || owner.kind === "function") return opaque("member", site, [base]);
  if (name === "length" && "location" in type) return { kind: "length", ...site, base };
  if (owner.kind === "address") {
    if (name === "balance") return builtin("balance", site, [base]);
    if (name === "codehash") return builtin("extcodehash", site, [base]);
    if (name === "code") return fresh(opaque("code", site, [base], allocation));
  }
  const isPlainRead = owner.kind === "struct" || owner.kind === "fixed-bytes";
  return opaque(isPlainRead ? "member" : `.${name}`, site, [base]);
}

function lowerEnvironment(name: string, site: Site): Expression {
  if (name === "message.data") return { ...site, kind: "message-data" };
  if (name === "message.sig") {
    const zero: Expression = { span: site.span, type: uint256, kind: "constant", value: 0n };
    const word = { span: site.span, type: bytes32 };
    const left = builtin("calldataload", word, [zero]);
    const right: Expression = { ...word, kind: "constant", value: toWord(-1n, site.type) };
    return {
      kind: "convert",
      ...site,
      operand: { ...word, kind: "binary", operator: "&", left, right, checked: false },
    };
  }
  const opcode = environment[name];
  return opcode ? builtin(opcode, site) : opaque(name, site);
}
