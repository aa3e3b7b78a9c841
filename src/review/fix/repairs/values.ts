import type { Call, Expression, Identifier, Node } from "../../../yul/ast.js";
import { leadingValueParameters, widthOf, type Width } from "../declarations.js";
import type { Fault } from "../fault.js";
import { replace, wrap, type Repair } from "../patch.js";
import { assignmentOf, assignmentsTo, hex, isCall, literalValue, messageCalls, nodesIn, readsIn } from "../syntax.js";

// Repairs of one expression.

export function rename(call: Call, name: string): Repair {
  return {
    description: `Use \`${name}\` in place of \`${call.callee.name}\`.`,
    patches: [replace(call.callee.span, name)],
  };
}

export function swap(fault: Fault, a: Node, b: Node, description: string): Repair {
  return { description, patches: [replace(a.span, fault.text(b)), replace(b.span, fault.text(a))] };
}

export function* swapOperands(fault: Fault): Iterable<Repair> {
  const [a, b] = isCall(fault.call, "shl", "shr", "sar", "byte", "signextend") ? fault.call.args : [];
  if (a && b) yield swap(fault, a, b, "Swap the two operands.");
}

const signedTwins = [
  ["lt", "slt"],
  ["gt", "sgt"],
  ["div", "sdiv"],
  ["mod", "smod"],
  ["shr", "sar"],
] as const;

export function* flipSignedness({ call }: Fault): Iterable<Repair> {
  for (const [unsigned, signed] of signedTwins) {
    if (isCall(call, unsigned)) yield rename(call, signed);
    if (isCall(call, signed)) yield rename(call, unsigned);
  }
}

const giveBooleans = ["lt", "gt", "slt", "sgt", "eq", "iszero", ...messageCalls];

function isBoolean(fault: Fault, expression: Expression): boolean {
  if (expression.kind !== "identifier") return isCall(expression, ...giveBooleans);
  const values = assignmentsTo(expression.name, fault.body).map((statement) => assignmentOf(statement)?.value);
  if (values.length === 0) return fault.typeOf(expression)?.base === "bool";
  return values.every((value) => isCall(value, ...giveBooleans));
}

export function* makeLogical(fault: Fault): Iterable<Repair> {
  const { call } = fault;
  if (isCall(call, "not")) yield rename(call, "iszero");
  const [number, ...others] = isCall(call, "and") ? call.args.filter((each) => !isBoolean(fault, each)) : [];
  // Elsewhere the author may mean "the number, or zero".
  const isCondition =
    fault.statement.kind === "if" || fault.typeOf(assignmentOf(fault.statement)?.target)?.base === "bool";
  if (number && others.length === 0 && isCondition) {
    yield {
      description: "Make the number 0 or 1 first, with `iszero(iszero(…))`.",
      patches: wrap(number.span, "iszero(iszero(", "))"),
    };
  }
}

/** What goes before and after a value to clear its unused bits. */
function cleaner({ kind, bits }: Width): [string, string] {
  const unused = 256 - bits;
  if (kind === "bool") return ["iszero(iszero(", "))"];
  if (kind === "signed") return [`signextend(${bits / 8 - 1}, `, ")"];
  if (kind === "bytes") return [`shl(${unused}, shr(${unused}, `, "))"];
  return bits <= 64 ? ["and(", `, ${hex(2n ** BigInt(bits) - 1n)})`] : [`shr(${unused}, shl(${unused}, `, "))"];
}

/** Cleaning a clean value does no harm, so if the variable that the finding names is not enough, all are cleaned. */
export function* cleanNarrowValues(fault: Fault): Iterable<Repair> {
  const { node, diagnostic } = fault;
  const value = node.kind === "call" || node.kind === "identifier" ? node : testedOrAssigned(node);
  if (value === undefined || value === assignmentOf(fault.statement)?.target) return;
  const narrow = readsIn(value).flatMap((variable) => {
    const width = widthOf(fault.typeOf(variable));
    return width && width.bits < 256 ? [{ variable, around: cleaner(width) }] : [];
  });
  const named = narrow.filter(({ variable }) => diagnostic.message.includes(`\`${variable.name}\``));
  for (const chosen of named.length < narrow.length ? [named, narrow] : [narrow]) {
    const cleaned = new Set(chosen.map(({ variable, around }) => `\`${around.join(variable.name)}\``));
    if (cleaned.size === 0) continue;
    yield {
      description: `Clear the unused bits: ${[...cleaned].join(", ")}.`,
      patches: chosen.flatMap(({ variable, around }) => wrap(variable.span, ...around)),
    };
  }
}

function testedOrAssigned(node: Node): Expression | undefined {
  return node.kind === "if" ? node.test : node.kind === "switch" ? node.target : assignmentOf(node)?.value;
}

/** The field's width is what the shift or the mask leaves. */
export function* extendSign({ call }: Fault): Iterable<Repair> {
  if (isCall(call, "shr")) yield rename(call, "sar");
  if (!isCall(call, "and")) return;
  const digits = call.args.map((each) => literalValue(each)?.toString(16)).find((each) => /^(ff)+$/.test(each ?? ""));
  if (digits === undefined) return;
  const opening = `signextend(${digits.length / 2 - 1}, `;
  yield { description: `Extend the sign: \`${opening}…)\`.`, patches: wrap(call.span, opening, ")") };
}

/** For an update such as `j := add(i, 1)` in a loop that tests `i`. */
export function* stepTestedVariable(fault: Fault): Iterable<Repair> {
  const loop = [fault.node, fault.statement].find((node) => node.kind === "for");
  if (loop === undefined) return;
  const tested = new Set(readsIn(loop.test).map(({ name }) => name));
  const isTested = (each: Expression | undefined): each is Identifier =>
    each?.kind === "identifier" && tested.has(each.name);
  for (const update of nodesIn(loop.update).filter((node) => node.kind === "assign-single")) {
    const [from] = isCall(update.value, "add", "sub") ? update.value.args : [];
    if (!isTested(from) || tested.has(update.target.name)) continue;
    yield {
      description: `Step \`${from.name}\` in place of \`${update.target.name}\`.`,
      patches: [replace(update.target.span, from.name)],
    };
  }
}

export function* useParameter(fault: Fault): Iterable<Repair> {
  const { call, source } = fault;
  const position = isCall(call, "calldataload") ? literalValue(call.args[0]) : undefined;
  if (call === undefined || position === undefined || position % 32n !== 4n) return;
  const name = leadingValueParameters(source, call.span.start)[Number(position / 32n)];
  if (name !== undefined) yield { description: `Use the parameter \`${name}\`.`, patches: [replace(call.span, name)] };
}
