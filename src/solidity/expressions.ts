import { lowerInnerWrite } from "./assignments.js";
import type { BinaryOperation, ExpressionNode, IndexAccess, Node, TupleExpression, UnaryOperation } from "./ast.js";
import { withoutParentheses, writtenBy } from "./ast.js";
import { lowerCall, lowerOperatorCall } from "./calls.js";
import type { Constant } from "./constants.js";
import type { Context, Lowering, Site } from "./context.js";
import { convert } from "./conversions.js";
import { describe, parseDescriptor } from "./descriptor.js";
import { allocation, copyToMemory, fresh, none, opaque, reading } from "./effects.js";
import type { Expression, Type } from "./model.js";
import { lowerMember, lowerName } from "./names.js";
import { bool, isValue, other, uint256 } from "./types.js";
import { bytesToWord, isBinaryOperator, takesAmount, toWord } from "./words.js";
import { unknownCode, unstableIn } from "./writes.js";

/** Prepares to lower the given parts of one statement, which are evaluated in no fixed order. */
export function startLowering(context: Context, parts: unknown): Lowering {
  const { compilation } = context;
  const lowering: Lowering = {
    compilation,
    contract: context.contract,
    returns: context.returns,
    checked: context.checked,
    variable: context.variable,
    block: context.block,
    unstable: unstableIn(parts, context),
    site: (node: Node) => ({ span: compilation.span(node), type: compilation.types.of(node) }),
    lower: (node) => lowerExpression(withoutParentheses(node), lowering),
    lowerAs: (node, type) => lowerAs(withoutParentheses(node), type, lowering),
    lowerInPlace: (node) =>
      describe(node).kind === "string-literal"
        ? opaque("string-literal", { span: compilation.span(node), type: other })
        : lowering.lower(node),
  };
  return lowering;
}

function lowerAs(node: ExpressionNode, type: Type, lowering: Lowering): Expression {
  if (node.nodeType === "Literal" && describe(node).kind === "string-literal" && type.kind === "fixed-bytes") {
    const { span } = lowering.site(node);
    return { span, type, kind: "constant", value: bytesToWord(Buffer.from(node.hexValue, "hex"), type) };
  }
  if (node.nodeType === "TupleExpression" && !node.isInlineArray && type.kind === "tuple") {
    return lowerTuple(node, { span: lowering.site(node).span, type }, lowering);
  }
  return convert(lowering.lower(node), type);
}

function lowerExpression(node: ExpressionNode, lowering: Lowering): Expression {
  const site = lowering.site(node);
  const constant = lowering.compilation.constants.of(node, lowering.checked);
  if (constant && ("word" in constant || node.nodeType !== "FunctionCall")) return lowerConstant(constant, site);
  if ((node.nodeType === "Assignment" || node.nodeType === "UnaryOperation") && writtenBy(node))
    return lowerInnerWrite(node, site, lowering);

  switch (node.nodeType) {
    case "Identifier":
      return lowerName(node, site, lowering);
    case "MemberAccess":
      return lowerMember(node, site, lowering);
    case "FunctionCall":
      return lowerCall(node, site, lowering);
    case "UnaryOperation":
      return lowerUnary(node, site, lowering);
    case "BinaryOperation":
      return lowerBinary(node, site, lowering);
    case "TupleExpression":
      return lowerTuple(node, site, lowering);
    case "IndexAccess":
      return lowerIndex(node, site, lowering);
    case "IndexRangeAccess":
      return {
        kind: "slice",
        ...site,
        base: lowering.lower(node.baseExpression),
        ...(node.startExpression && { from: lowering.lowerAs(node.startExpression, uint256) }),
        ...(node.endExpression && { to: lowering.lowerAs(node.endExpression, uint256) }),
      };
    case "Conditional":
      return {
        kind: "conditional",
        ...site,
        test: lowering.lower(node.condition),
        then: lowering.lowerAs(node.trueExpression, site.type),
        else: lowering.lowerAs(node.falseExpression, site.type),
      };
    case "FunctionCallOptions":
      return opaque(
        "call-options",
        site,
        [node.expression, ...node.options].map((part) => lowering.lower(part)),
      );
    case "Literal":
    case "NewExpression":
    case "ElementaryTypeNameExpression":
      return opaque("name", site);
    default:
      return unknownCode(node, lowering);
  }
}

function lowerConstant(constant: Constant, site: Site): Expression {
  if ("bytes" in constant) return fresh(opaque("string-literal", site, [], allocation), BigInt(constant.bytes.length));
  const word = { value: constant.word, ...(constant.isDirty && { isDirty: true }) };
  return constant.allocates
    ? { ...opaque("constant", site, [], copyToMemory), ...word }
    : { kind: "constant", ...site, ...word };
}

export function binary(
  operator: string,
  left: Expression,
  right: Expression,
  site: Site,
  checked: boolean,
): Expression {
  if (!isBinaryOperator(operator) || !isValue(left.type) || !isValue(right.type)) {
    return opaque("operator", site, [left, right]);
  }
  return { kind: "binary", ...site, operator, left, right, checked };
}

export function not(operand: Expression, span = operand.span): Expression {
  return { span, type: bool, kind: "not", operand };
}

function lowerUnary(node: UnaryOperation, site: Site, lowering: Lowering): Expression {
  if (node.function !== undefined) return lowerOperatorCall(node.function, [node.subExpression], site, lowering);
  const operand = lowering.lower(node.subExpression);
  const number = (value: bigint): Expression => ({ kind: "constant", ...site, value: toWord(value, site.type) });
  if (node.operator === "!") return not(operand, site.span);
  if (node.operator === "-") return binary("-", number(0n), operand, site, lowering.checked);
  if (node.operator === "~") return binary("^", operand, number(-1n), site, lowering.checked);
  return opaque(node.operator, site, [operand]);
}

function lowerBinary(node: BinaryOperation, site: Site, lowering: Lowering): Expression {
  const { operator, leftExpression, rightExpression } = node;
  if (node.function !== undefined) {
    return lowerOperatorCall(node.function, [leftExpression, rightExpression], site, lowering);
  }
  const common = lowering.compilation.types.from(parseDescriptor(node.commonType));
  const right = takesAmount(operator) ? lowering.lower(rightExpression) : lowering.lowerAs(rightExpression, common);
  const left = lowering.lowerAs(leftExpression, common);
  return binary(operator, left, right, site, lowering.checked);
}

function lowerTuple(node: TupleExpression, site: Site, lowering: Lowering): Expression {
  const { span, type } = site;
  const items = node.components.map((component, i) => {
    if (!component) return opaque("gap", { span, type: other });
    const wanted = type.kind === "array" ? type.element : type.kind === "tuple" ? type.items[i] : undefined;
    return wanted ? lowering.lowerAs(component, wanted) : lowering.lower(component);
  });
  return node.isInlineArray
    ? fresh(opaque("array-literal", site, items, allocation))
    : { kind: "tuple", ...site, items };
}

function lowerIndex(node: IndexAccess, site: Site, lowering: Lowering): Expression {
  const container = describe(node.baseExpression);
  if (container.kind === "namespace" || !node.indexExpression) return opaque("name", site);
  const base = lowering.lower(node.baseExpression);
  const key = container.kind === "mapping" ? lowering.compilation.types.from(container.key) : uint256;
  const index = lowerKey(node.indexExpression, key, lowering);
  if (base.type.kind === "other") return opaque("index", site, [base, index]);
  return { kind: "index", ...site, base, index };
}

/** A string or bytes is copied to free memory, to be hashed there with the mapping's slot. */
function lowerKey(node: ExpressionNode, type: Type, lowering: Lowering): Expression {
  if (type.kind !== "bytes") return lowering.lowerAs(node, type);
  const key = lowering.lowerInPlace(node);
  return opaque("mapping-key", key, [key], reading([key], { ...none, usesFreeMemory: true }));
}
