import type { Span } from "../yul/ast.js";
import { type Assignment, type ExpressionNode, referencedBy, type UnaryOperation, withoutParentheses } from "./ast.js";
import { type Context, isLocal, type Lowering, type Site, temporary } from "./context.js";
import { convert } from "./conversions.js";
import { allocation, copyToMemory, fresh, mayWrite, opaque, storageRead } from "./effects.js";
import { binary, startLowering } from "./expressions.js";
import type { Expression, Statement, Type } from "./model.js";
import { targetsInterfere } from "./order.js";
import { isValue, locationOf, sameType } from "./types.js";
import { takesAmount } from "./words.js";
import { opaqueWrite } from "./writes.js";

/**
 * Gives `store` a value converted to the types, where `undefined` is a gap. The results of a call cannot be converted
 * in place, so they pass through temporaries.
 */
export function storeConverted(
  node: ExpressionNode,
  types: readonly (Type | undefined)[],
  lowering: Lowering,
  store: (value: Expression) => Statement,
): Statement {
  const { span, type: given } = lowering.site(node);
  if (given.kind !== "tuple") return store(lowering.lowerAs(node, types[0] ?? given));
  const wanted: Type = { kind: "tuple", items: given.items.map((item, i) => types[i] ?? item) };
  if (sameType(given, wanted) || withoutParentheses(node).nodeType === "TupleExpression") {
    return store(lowering.lowerAs(node, wanted));
  }
  const items = given.items.map((type) => temporary({ span, type }));
  const variables = items.map((item) => item.variable);
  const statements: Statement[] = [
    { span, kind: "declare", variables, value: lowering.lower(node) },
    store(convert({ span, type: given, kind: "tuple", items }, wanted)),
  ];
  return { span, kind: "sequence", statements };
}

/** An assignment, `++`, `--` or `delete` that is a statement of its own. */
export function lowerWrite(node: Assignment | UnaryOperation, span: Span, context: Context): Statement {
  const written = node.nodeType === "Assignment" ? node.leftHandSide : node.subExpression;
  const lowering = startLowering(context, [written, node.nodeType === "Assignment" && node.rightHandSide]);
  const place = withoutParentheses(written);
  const places = place.nodeType === "TupleExpression" ? place.components : [place];
  const targets = places.map((part) => (part ? lowering.lower(part) : undefined));
  const assign = (value: Expression): Statement => ({ span, kind: "assign", targets, value });
  const [target] = targets;

  if (areDistinctPlaces(targets.filter((each) => each !== undefined))) {
    const types = targets.map((each) => each?.type);
    const copies = targets.some((each) => each && isStorageObject(each));
    if (node.nodeType === "Assignment" && node.operator === "=" && !copies) {
      return storeConverted(node.rightHandSide, types, lowering, assign);
    }
    if (target && targets.length === 1) return assign(newValue(node, target, lowering));
  }
  return { span, kind: "evaluate", expression: opaqueWrite(node, written, lowering) };
}

/** An assignment, `++`, `--` or `delete` in the midst of an expression. */
export function lowerInnerWrite(node: Assignment | UnaryOperation, site: Site, lowering: Lowering): Expression {
  const written = node.nodeType === "Assignment" ? node.leftHandSide : node.subExpression;
  const variable = lowering.variable(referencedBy(withoutParentheses(written)));
  if (!isLocal(variable) || lowering.unstable.has(variable) || !isValue(variable.type) || node.operator === "delete")
    return opaqueWrite(node, written, lowering);
  const value =
    node.nodeType === "Assignment" && node.operator === "="
      ? lowering.lowerAs(node.rightHandSide, variable.type)
      : newValue(node, lowering.lower(written), lowering);
  return { kind: "update", ...site, variable, value, givesOld: node.nodeType === "UnaryOperation" && !node.prefix };
}

function areDistinctPlaces(targets: readonly Expression[]): boolean {
  return targets.every(({ kind }) => ["variable", "member", "index"].includes(kind)) && !targetsInterfere(targets);
}

function isLocalVariable(target: Expression): boolean {
  return target.kind === "variable" && isLocal(target.variable);
}

/** Assigning to it copies the contents, where assigning to a local variable moves a pointer. */
function isStorageObject(target: Expression): boolean {
  return locationOf(target.type) === "storage" && !isLocalVariable(target);
}

function newValue(node: Assignment | UnaryOperation, target: Expression, lowering: Lowering): Expression {
  const { type } = target;
  const site = { span: lowering.site(node).span, type };
  if (node.operator === "delete") {
    if (isValue(type)) return { kind: "constant", ...site, value: 0n };
    if (locationOf(type) !== "memory") return opaque("delete", site, [], storageRead);
    // A dynamic array becomes the zero slot, which is no new object.
    const isDynamic = type.kind === "bytes" || (type.kind === "array" && type.length === undefined);
    const zeroed = opaque("delete", site, [], allocation);
    return isDynamic ? zeroed : fresh(zeroed);
  }
  if (node.nodeType === "Assignment" && node.operator === "=") {
    const effects = type.kind === "bytes" ? storageRead : copyToMemory;
    return opaque("storage-copy", site, [lowering.lower(node.rightHandSide)], effects);
  }

  const operator = node.operator.slice(0, -1);
  let right: Expression = { kind: "constant", ...site, value: 1n };
  if (node.nodeType === "Assignment") {
    right = takesAmount(operator) ? lowering.lower(node.rightHandSide) : lowering.lowerAs(node.rightHandSide, type);
  }
  // The target is evaluated once, and read after the right side has run.
  const isReadable = isLocalVariable(target) || !(mayWrite(target) || mayWrite(right));
  return isReadable ? binary(operator, target, right, site, lowering.checked) : opaque("operator", site, [right]);
}
