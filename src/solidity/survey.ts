import type { CallableNode, DeclarationNode, InlineAssembly, ModifierInvocation, Node, VariableNode } from "./ast.js";
import { isCallable, isPath, referencedBy, walk } from "./ast.js";
import { internalTarget } from "./calls.js";
import type { Declarations } from "./declarations.js";
import { describe, functionForm } from "./descriptor.js";

/** What one quick pass over some code finds, without lowering it. */
export interface Survey {
  readonly assembly: InlineAssembly[];
  readonly locals: Map<number, VariableNode>;
  /** Ids of the functions that will be the callee of an `internal-call`. */
  readonly called: Set<number>;
  /** Ids of the functions used in any other way. */
  readonly escaping: Set<number>;
  /** It calls an element of an array or a mapping. */
  callsElement: boolean;
}

/** The kinds of node below which lowering keeps every call. */
const lowered = new Set(
  `Block UncheckedBlock ExpressionStatement VariableDeclarationStatement VariableDeclaration IfStatement WhileStatement
  DoWhileStatement ForStatement Return Break Continue PlaceholderStatement EmitStatement RevertStatement TryStatement
  TryCatchClause ParameterList InlineAssembly ModifierInvocation Identifier IdentifierPath Literal MemberAccess
  FunctionCall FunctionCallOptions UnaryOperation BinaryOperation Assignment TupleExpression IndexAccess
  IndexRangeAccess Conditional NewExpression ElementaryTypeNameExpression`.split(/\s+/),
);

function emptySurvey(): Survey {
  return { assembly: [], locals: new Map(), called: new Set(), escaping: new Set(), callsElement: false };
}

function collect(code: unknown, survey: Survey, isLowered: boolean): void {
  const calls = isLowered ? survey.called : survey.escaping;
  const callees = new Set<Node>();
  walk(code, (node) => {
    if (isLowered && !lowered.has(node.nodeType)) {
      collect(node, survey, false);
      return false;
    }
    if (node.nodeType === "InlineAssembly") survey.assembly.push(node);
    else if (node.nodeType === "VariableDeclaration") survey.locals.set(node.id, node);
    else if ("function" in node && node.function !== undefined) calls.add(node.function);
    else if (node.nodeType === "FunctionCall") {
      const target = internalTarget(node);
      if (target !== undefined) calls.add(target);
      const { expression } = node;
      survey.callsElement ||= expression.nodeType === "IndexAccess" && functionForm(expression) === "internal";
      const isComputed =
        expression.nodeType === "MemberAccess" &&
        !isPath(expression) &&
        describe(expression.expression).kind === "namespace";
      if (!isComputed) callees.add(expression);
    } else if (!callees.has(node)) {
      const id = referencedBy(node);
      if (id !== undefined && functionForm(node) === "internal") survey.escaping.add(id);
    }
    return node.nodeType !== "InlineAssembly";
  });
}

/** A constructor lists the arguments for its bases among its modifiers. */
export function isBaseConstructorCall(node: ModifierInvocation, declarations: Declarations): boolean {
  const base = declarations.find(node.modifierName.referencedDeclaration, "ContractDefinition");
  return node.kind === "baseConstructorSpecifier" || base !== undefined;
}

export function surveyCallable(node: CallableNode, declarations: Declarations): Survey {
  const survey = emptySurvey();
  for (const modifier of node.modifiers ?? []) {
    collect(modifier.arguments, survey, !isBaseConstructorCall(modifier, declarations));
  }
  collect(node.body, survey, true);
  survey.assembly.sort((a, b) => parseInt(a.src) - parseInt(b.src));
  return survey;
}

/** Ids of the functions that declarations use outside functions and modifiers: in initialisers and base lists. */
export function usedOutsideCallables(nodes: readonly DeclarationNode[]): Set<number> {
  const survey = emptySurvey();
  const parts = nodes.flatMap((node) =>
    node.nodeType === "ContractDefinition"
      ? [node.baseContracts, ...node.nodes.filter((member) => !isCallable(member))]
      : isCallable(node)
        ? []
        : [node],
  );
  collect(parts, survey, false);
  return survey.escaping;
}

/** Ids of the events that some code emits. */
export function emittedIn(code: Node): Set<number | undefined> {
  const events = new Set<number | undefined>();
  walk(code, (node) => {
    if (node.nodeType === "EmitStatement") events.add(referencedBy(node.eventCall.expression));
    return true;
  });
  return events;
}
