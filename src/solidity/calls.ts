import { encodedSize, sum } from "./abi.js";
import { type ExpressionNode, type FunctionCall, isPath, referencedBy, withoutParentheses } from "./ast.js";
import type { Lowering, Site } from "./context.js";
import { describe, functionForm } from "./descriptor.js";
import { allocation, anything, copyToMemory, externalCall, fresh, none, opaque, reading } from "./effects.js";
import type { Callable, Effects, Expression, Type } from "./model.js";
import { builtin, targetOf } from "./names.js";
import { isValue, locationOf, other, uint256 } from "./types.js";
import { bitsOf } from "./words.js";

/** The tables are keyed by solc's kind of function. */
const opcodes: Record<string, string> = {
  gasleft: "gas",
  blockhash: "blockhash",
  blobhash: "blobhash",
  addmod: "addmod",
  mulmod: "mulmod",
};
const lowLevelCalls: Record<string, "call" | "staticcall" | "delegatecall"> = {
  barecall: "call",
  barestaticcall: "staticcall",
  baredelegatecall: "delegatecall",
};
const encoders: Record<string, { what: string; packed?: true }> = {
  abiencode: { what: "abi.encode" },
  abiencodewithselector: { what: "abi.encodeWithSelector" },
  abiencodewithsignature: { what: "abi.encodeWithSignature" },
  abiencodecall: { what: "abi.encodeCall" },
  abiencodepacked: { what: "abi.encodePacked", packed: true },
  bytesconcat: { what: "bytes.concat", packed: true },
  stringconcat: { what: "string.concat", packed: true },
};
const storageWrite: Effects = { ...none, usesScratch: true, calls: true };
const others: Record<string, { what: string; effects: Effects }> = {
  external: { what: "external-call", effects: externalCall },
  delegatecall: { what: "external-call", effects: externalCall },
  creation: { what: "new", effects: externalCall },
  ecrecover: { what: "ecrecover", effects: externalCall },
  sha256: { what: "sha256", effects: externalCall },
  ripemd160: { what: "ripemd160", effects: externalCall },
  send: { what: "send", effects: { ...none, calls: true } },
  transfer: { what: "transfer", effects: { ...none, calls: true } },
  arraypush: { what: "push", effects: storageWrite },
  bytearraypush: { what: "push", effects: storageWrite },
  arraypop: { what: "pop", effects: storageWrite },
  setgas: { what: "call-options", effects: none },
  setvalue: { what: "call-options", effects: none },
};

/** The id of what a call names, if it jumps there: a function, or a variable that holds one. */
export function internalTarget(node: FunctionCall): number | undefined {
  const isInternal = node.kind === "functionCall" && functionForm(node.expression) === "internal";
  return isInternal ? referencedBy(node.expression) : undefined;
}

export function lowerCall(node: FunctionCall, site: Site, lowering: Lowering): Expression {
  const form = functionForm(node.expression) ?? "unknown";
  const [first] = node.arguments;
  if (node.kind === "structConstructorCall") return lowerStruct(node, site, lowering);
  if (first && (node.kind === "typeConversion" || form === "wrap" || form === "unwrap")) {
    return { ...lowering.lowerAs(first, site.type), span: site.span };
  }
  const callee = lowering.compilation.callable(internalTarget(node));
  if (callee) return lowerInternalCall(node, callee, site, lowering);
  if (form === "internal") return lowerIndirectCall(node, site, lowering);

  if (first && form === "objectcreation")
    return { kind: "new-array", ...site, length: lowering.lowerAs(first, uint256) };
  if (first && (form === "keccak256" || form === "sha3")) return lowerHash(first, site, lowering);
  if (first && form === "abidecode") return lowerDecode(first, site, lowering);
  if (form === "event") {
    const operands = node.arguments.map((argument) => lowering.lowerInPlace(argument));
    return opaque("emit", site, operands, reading(operands, { ...none, usesFreeMemory: true }));
  }
  const [opcode, encoder, lowLevel] = [opcodes[form], encoders[form], lowLevelCalls[form]];
  if (opcode) {
    const args = node.arguments.map((argument) => lowering.lowerAs(argument, uint256));
    return builtin(opcode, site, args);
  }

  const args = node.arguments.map((argument) => lowering.lower(argument));
  if (encoder) {
    const length = encoder.packed ? sum(args.map(packedSize)) : encodedLength(form, args);
    const effects = form === "abiencodewithsignature" ? copyToMemory : reading(args, allocation);
    return fresh(opaque(encoder.what, site, args, effects), length);
  }
  const [target, ...options] = calleeParts(node.expression).map((part) => lowering.lower(part));
  const operands = [...options, ...args];
  if (lowLevel && target?.type.kind === "address") {
    return { kind: "low-level-call", ...site, name: lowLevel, target, operands };
  }
  const { what, effects } = others[form] ?? { what: form, effects: anything };
  const copies = what === "push" && args.some(({ type }) => !isValue(type));
  const call = opaque(what, site, target ? [target, ...operands] : operands, copies ? externalCall : effects);
  if (what !== "external-call") return call;
  return isValidator(node, site.type) ? { ...call, validates: true } : fresh(call);
}

/** A call that changes nothing and gives nothing can only be there to revert. */
function isValidator({ expression }: FunctionCall, result: Type): boolean {
  const isReadOnly = /^t_function_[a-z]+_(view|pure)\$/.test(expression.typeDescriptions?.typeIdentifier ?? "");
  return isReadOnly && result.kind === "tuple" && result.items.length === 0;
}

/** The receiver of a call, or else the function, followed by options such as the value to send. */
function calleeParts(callee: ExpressionNode): ExpressionNode[] {
  const node = withoutParentheses(callee);
  if (node.nodeType === "FunctionCallOptions") return [...calleeParts(node.expression), ...node.options];
  if (node.nodeType === "FunctionCall" && node.expression.nodeType === "MemberAccess") {
    // Before 0.7: `target.call.value(amount)(data)`.
    const isOption = others[functionForm(node.expression) ?? ""]?.what === "call-options";
    if (isOption) return [...calleeParts(node.expression.expression), ...node.arguments];
  }
  return [node.nodeType === "MemberAccess" ? node.expression : node];
}

/** The arguments in the order of the parameters, each converted to its type. */
export function lowerArguments(
  nodes: readonly ExpressionNode[],
  parameters: readonly { name: string; type: Type }[],
  lowering: Lowering,
  names: readonly string[] = [],
): Expression[] {
  const positional = nodes.length - names.length;
  return nodes.map((node, i) => {
    const parameter = parameters[i];
    if (!parameter) return lowering.lower(node);
    const given = i < positional ? node : nodes[positional + names.indexOf(parameter.name)];
    return lowering.lowerAs(given ?? node, parameter.type);
  });
}

function lowerInternalCall(node: FunctionCall, callee: Callable, site: Site, lowering: Lowering): Expression {
  const base = node.expression.nodeType === "MemberAccess" ? node.expression.expression : undefined;
  const isAttached = base && node.arguments.length < callee.parameters.length;
  const nodes = isAttached ? [base, ...node.arguments] : node.arguments;
  const args = lowerArguments(nodes, callee.parameters, lowering, node.names);
  if (base && !isAttached && !isPath(base))
    return opaque("indirect-call", site, [lowering.lower(base), ...args], anything);
  const isPositional = !isAttached && node.names.length === 0;
  return { kind: "internal-call", ...site, ...targetOf(node.expression, callee, lowering), args, isPositional };
}

function lowerIndirectCall(node: FunctionCall, site: Site, lowering: Lowering): Expression {
  const signature = describe(node.expression);
  const types = signature.kind === "function" ? signature.parameters : [];
  const parameters = types.map((type) => ({ name: "", type: lowering.compilation.types.from(type) }));
  const args = lowerArguments(node.arguments, parameters, lowering);
  return { kind: "indirect-call", ...site, target: lowering.lower(node.expression), args };
}

export function lowerOperatorCall(id: number, nodes: ExpressionNode[], site: Site, lowering: Lowering): Expression {
  const callee = lowering.compilation.callable(id);
  const args = lowerArguments(nodes, callee?.parameters ?? [], lowering);
  if (!callee) return opaque("indirect-call", site, args, anything);
  return { kind: "internal-call", ...site, callee, overridable: false, args, isPositional: false };
}

function lowerStruct(node: FunctionCall, site: Site, lowering: Lowering): Expression {
  const isKnown = site.type.kind === "struct";
  const operands = lowerArguments(node.arguments, isKnown ? site.type.members : [], lowering, node.names);
  return fresh(opaque("struct", site, operands, isKnown ? allocation : copyToMemory));
}

function lowerHash(node: ExpressionNode, site: Site, lowering: Lowering): Expression {
  const data = lowering.lower(node);
  // Data from elsewhere is copied to free memory first, and the IR generator reserves the copy.
  return opaque("keccak256", site, [data], locationOf(data.type) === "memory" ? none : reading([data], allocation));
}

function lowerDecode(node: ExpressionNode, site: Site, lowering: Lowering): Expression {
  const data = lowering.lower(node);
  const results = site.type.kind === "tuple" ? site.type.items : [site.type];
  const copies = describe(node).kind === "unknown" || locationOf(data.type) === "storage";
  const builds = results.some((type) => locationOf(type) === "memory");
  return fresh(opaque("abi.decode", site, [data], copies ? copyToMemory : builds ? allocation : none));
}

function packedSize(operand: Expression): bigint | undefined {
  const bits = bitsOf(operand.type);
  if (bits !== undefined) return BigInt(bits / 8);
  if (operand.type.kind !== "bytes") return encodedSize(operand.type.kind === "array" ? operand.type : other);
  return operand.kind === "opaque" ? operand.fresh?.length : undefined;
}

function encodedLength(form: string, args: readonly Expression[]): bigint | undefined {
  if (form === "abiencode") return sum(args.map(({ type }) => encodedSize(type)));
  // Before the arguments comes a selector. `abi.encodeCall` takes them as a tuple, and converts static to static.
  const types = args.slice(1).flatMap(({ type }) => (type.kind === "tuple" ? type.items : [type]));
  return sum([4n, ...types.map(encodedSize)]);
}
