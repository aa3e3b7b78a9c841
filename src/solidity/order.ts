import type { Expression } from "./model.js";
import { partsOf } from "./traverse.js";

const contains = (expression: Expression, test: (part: Expression) => boolean): boolean =>
  partsOf(expression).some(test);

/** Whether storing to one target of a tuple may change where another is, or what it holds in the end. */
export function targetsInterfere(targets: readonly Expression[]): boolean {
  return targets.some((target, i) => targets.some((another, j) => i !== j && mayChange(target, another)));
}

function mayChange(target: Expression, another: Expression): boolean {
  if (target.kind === "variable") {
    return contains(another, (part) => part.kind === "variable" && part.variable === target.variable);
  }
  const areTwoMembers = target.kind === "member" && another.kind === "member" && target.name !== another.name;
  const last = areTwoMembers ? another.base : another;
  return contains(last, (part) => part.kind === "member" || part.kind === "index");
}
