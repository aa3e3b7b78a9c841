import type { Span } from "../yul/ast.js";
import { lowerWrite, storeConverted } from "./assignments.js";
import type { DeclarationStatement, ExpressionNode, FunctionCall, StatementNode, TryStatement } from "./ast.js";
import { withoutParentheses, writtenBy } from "./ast.js";
import { type Context, temporary } from "./context.js";
import { functionForm } from "./descriptor.js";
import { allocation, fresh, isInert, mayWrite, none, opaque } from "./effects.js";
import { not, startLowering } from "./expressions.js";
import type { Expression, Statement } from "./model.js";
import { bool, locationOf, other } from "./types.js";
import { unknownCode } from "./writes.js";

function sequence(span: Span, statements: readonly Statement[]): Statement {
  return { span, kind: "sequence", statements };
}

function evaluate(expression: Expression, span = expression.span): Statement {
  return { span, kind: "evaluate", expression };
}

function lowerAlone(node: ExpressionNode, context: Context): Expression {
  return startLowering(context, node).lower(node);
}

export function lowerStatement(node: StatementNode, context: Context): Statement {
  const span = context.compilation.span(node);
  const nested = (child: StatementNode): Statement => lowerStatement(child, context);
  switch (node.nodeType) {
    case "Block":
      return sequence(span, node.statements.map(nested));
    case "UncheckedBlock":
      return lowerStatement({ ...node, nodeType: "Block" }, { ...context, checked: false });
    case "ExpressionStatement":
      return lowerExpressionStatement(withoutParentheses(node.expression), span, context);
    case "VariableDeclarationStatement":
      return lowerDeclaration(node, span, context);
    case "IfStatement": {
      const test = lowerAlone(node.condition, context);
      return {
        span,
        kind: "if",
        test,
        then: nested(node.trueBody),
        ...(node.falseBody && { else: nested(node.falseBody) }),
      };
    }
    case "WhileStatement":
    case "DoWhileStatement": {
      const testsFirst = node.nodeType === "WhileStatement";
      return { span, kind: "loop", test: lowerAlone(node.condition, context), body: nested(node.body), testsFirst };
    }
    case "ForStatement": {
      const loop: Statement = {
        span,
        kind: "loop",
        ...(node.condition && { test: lowerAlone(node.condition, context) }),
        body: nested(node.body),
        ...(node.loopExpression && { update: nested(node.loopExpression) }),
        testsFirst: true,
      };
      return node.initializationExpression ? sequence(span, [nested(node.initializationExpression), loop]) : loop;
    }
    case "Return":
      return node.expression ? lowerReturn(node.expression, span, context) : { span, kind: "return" };
    case "Break":
      return { span, kind: "break" };
    case "Continue":
      return { span, kind: "continue" };
    case "PlaceholderStatement":
      return { span, kind: "placeholder" };
    case "EmitStatement":
      return evaluate(lowerAlone(node.eventCall, context), span);
    case "RevertStatement":
      return lowerRevert(node.errorCall, span, context);
    case "TryStatement":
      return lowerTry(node, span, context);
    case "InlineAssembly": {
      const block = context.block(node);
      return { span: block.span, kind: "assembly", block };
    }
    default:
      return evaluate(unknownCode(node, startLowering(context, [])));
  }
}

function lowerExpressionStatement(node: ExpressionNode, span: Span, context: Context): Statement {
  if ((node.nodeType === "Assignment" || node.nodeType === "UnaryOperation") && writtenBy(node)) {
    return lowerWrite(node, span, context);
  }
  if (node.nodeType === "FunctionCall") {
    const form = functionForm(node.expression);
    const [condition, message] = node.arguments;
    if (form === "revert") return lowerRevert(node, span, context);
    if (condition && (form === "require" || form === "assert")) return lowerRequire(condition, message, span, context);
  }
  return evaluate(lowerAlone(node, context), span);
}

function lowerRevert(call: FunctionCall, span: Span, context: Context): Statement {
  const lowering = startLowering(context, call);
  return { span, kind: "revert", operands: call.arguments.map((argument) => lowering.lowerInPlace(argument)) };
}

/** The message is evaluated even when the condition holds. */
function lowerRequire(
  condition: ExpressionNode,
  message: ExpressionNode | undefined,
  span: Span,
  context: Context,
): Statement {
  const lowering = startLowering(context, [condition, message]);
  const test = lowering.lower(condition);
  const isError = message?.nodeType === "FunctionCall" && functionForm(message.expression) === "error";
  const parts = (isError ? message.arguments : message ? [message] : []).map((part) => lowering.lowerInPlace(part));
  const early = parts.filter((part) => !isInert(part));
  const operands = parts.map((part) => (early.includes(part) ? opaque("message", part) : part));
  const unless = (holds: Expression): Statement => ({
    span,
    kind: "if",
    test: not(holds),
    then: { span, kind: "revert", operands },
  });
  if (early.length === 0) return unless(test);

  const before = evaluate(opaque("message", { span, type: other }, early));
  if (!mayWrite(test) && !early.some(mayWrite)) return sequence(span, [before, unless(test)]);
  const saved = temporary(test);
  return sequence(span, [{ span, kind: "declare", variables: [saved.variable], value: test }, before, unless(saved)]);
}

function lowerDeclaration(node: DeclarationStatement, span: Span, context: Context): Statement {
  const variables = node.declarations.map((declaration) => context.variable(declaration?.id));
  const declare = (value: Expression): Statement => ({ span, kind: "declare", variables, value });
  const types = variables.map((variable) => variable?.type);
  if (node.initialValue) {
    return storeConverted(node.initialValue, types, startLowering(context, node.initialValue), declare);
  }
  const [type] = types;
  const isUnknownStruct = type?.kind === "other" && type.pointsTo === "memory";
  return isUnknownStruct
    ? declare(opaque("struct", { span, type }, [], allocation))
    : { span, kind: "declare", variables };
}

function lowerReturn(node: ExpressionNode, span: Span, context: Context): Statement {
  const targets = context.returns.map((variable): Expression => ({
    span,
    type: variable.type,
    kind: "variable",
    variable,
  }));
  const types = targets.map(({ type }) => type);
  const assign = (value: Expression): Statement => ({ span, kind: "assign", targets, value });
  const first =
    targets.length === 0
      ? lowerExpressionStatement(withoutParentheses(node), span, context)
      : storeConverted(node, types, startLowering(context, node), assign);
  return sequence(span, [first, { span, kind: "return" }]);
}

function lowerTry(node: TryStatement, span: Span, context: Context): Statement {
  const call = evaluate(lowerAlone(node.externalCall, context));
  const clauses = node.clauses.map((clause) => {
    const declarations = (clause.parameters?.parameters ?? []).flatMap(({ id }): Statement[] => {
      const variable = context.variable(id);
      if (!variable) return [];
      const effects = locationOf(variable.type) === "memory" ? allocation : none;
      return [
        {
          span: variable.span,
          kind: "declare",
          variables: [variable],
          value: fresh(opaque("try", variable, [], effects)),
        },
      ];
    });
    return sequence(context.compilation.span(clause), [...declarations, lowerStatement(clause.block, context)]);
  });
  const choice = clauses.reduceRight((otherwise, then) => ({
    span,
    kind: "if",
    test: opaque("try", { span: then.span, type: bool }),
    then,
    else: otherwise,
  }));
  return sequence(span, [call, choice]);
}
