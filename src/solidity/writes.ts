import type { ExpressionNode, Node } from "./ast.js";
import { assemblyReferences, referencedBy, walk, withoutParentheses, writtenBy } from "./ast.js";
import { type Context, isLocal, type Lowering } from "./context.js";
import { anything, none, opaque } from "./effects.js";
import type { Expression, Variable } from "./model.js";
import { isValue, locationOf } from "./types.js";

/** Assignments that cannot be statements of the model, and code of unknown kinds. */

function placesIn(target: ExpressionNode): ExpressionNode[] {
  const node = withoutParentheses(target);
  if (node.nodeType !== "TupleExpression") return [node];
  return node.components.flatMap((component) => (component ? placesIn(component) : []));
}

function countUses(nodes: unknown, variable: Variable, context: Context): number {
  let count = 0;
  walk(nodes, (node) => {
    if (context.variable(referencedBy(node)) === variable) count++;
    return true;
  });
  return count;
}

/** The variables that one part of the nodes assigns by name and another part names too. */
export function unstableIn(nodes: unknown, context: Context): Set<Variable> {
  const [assigned, unstable] = [new Set<Variable>(), new Set<Variable>()];
  walk(nodes, (node) => {
    const target = writtenBy(node);
    for (const place of target ? placesIn(target) : []) {
      const variable = context.variable(referencedBy(place));
      if (!variable) continue;
      if (assigned.has(variable) || countUses(nodes, variable, context) > countUses(node, variable, context))
        unstable.add(variable);
      assigned.add(variable);
    }
    return true;
  });
  return unstable;
}

/** An assignment, `++`, `--` or `delete` of which only the places that it changes are kept. */
export function opaqueWrite(node: ExpressionNode, target: ExpressionNode, lowering: Lowering): Expression {
  const assigns: Variable[] = [];
  const operands = node.nodeType === "Assignment" ? [lowering.lower(node.rightHandSide)] : [];
  const effects = { ...none };
  for (const place of placesIn(target)) {
    const variable = lowering.variable(referencedBy(place));
    const { type } = lowering.site(place);
    if (isLocal(variable)) {
      assigns.push(variable);
    } else {
      const base = "baseExpression" in place ? place.baseExpression : "memberName" in place ? place.expression : place;
      if (base !== place && locationOf(lowering.site(base).type) === "memory") effects.writesObjects = true;
      else effects.calls = effects.usesScratch = true;
      operands.push(lowering.lower(place));
    }
    // The value may be copied from another location.
    if (!isValue(type)) effects.allocates = effects.usesFreeMemory = effects.usesScratch = true;
  }
  return { ...opaque("assignment", lowering.site(node), operands, effects), assigns };
}

/** Code of a kind that this version does not know: it may do anything, to every local variable that it names. */
export function unknownCode(node: Node, lowering: Lowering): Expression {
  // It may be a new way to return.
  const assigns = new Set(lowering.returns);
  walk(node, (part) => {
    const isAssembly = part.nodeType === "InlineAssembly";
    for (const id of isAssembly ? assemblyReferences(part).map((use) => use.declaration) : [referencedBy(part)]) {
      const variable = lowering.variable(id);
      if (isLocal(variable)) assigns.add(variable);
    }
    return true;
  });
  return { ...opaque(node.nodeType, lowering.site(node), [], anything), assigns: [...assigns] };
}
