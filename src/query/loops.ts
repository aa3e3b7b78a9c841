import { findAfter, type Step } from "../analysis/trace.js";
import { dependsOn } from "../analysis/values/flow.js";
import { equal } from "../analysis/values/operations.js";
import { type Term, ZERO } from "../analysis/values/term.js";
import type { Block, For, Node } from "../yul/ast.js";
import { someNode, walk } from "../yul/walk.js";
import { changesState, LoopBody } from "./loop-body.js";
import type { Site } from "./site.js";

/** Why a loop cannot end. */
export interface Stall {
  /**
   * - `unchanged`: nothing in it changes a test that could end it.
   * - `settles`: the tested `variable` changes once, and then keeps its value.
   * - `recedes`: it is the limit that steps, away from a counter that stands still.
   * - `endless`: it is written without any exit.
   * - `idle`: one path through it changes nothing, and so is taken again and again.
   */
  readonly kind: "unchanged" | "settles" | "recedes" | "endless" | "idle";
  readonly loop: For;
  readonly variable?: string | undefined;
}

export function stallOf({ step, run }: Site): Stall | undefined {
  const loop = step.kind === "loop" ? step.node : undefined;
  if (step.kind !== "loop" || !loop || step.previous.length < 2 || run.exhausted) return undefined;
  const body = new LoopBody(step, run);
  return stallAtExits(loop, body) ?? (hasIdlePath(loop, body) ? { kind: "idle", loop } : undefined);
}

function stallAtExits(loop: For, body: LoopBody): Stall | undefined {
  const test = findAfter(body.head, (step) => step.kind === "branch" && step.test === loop.test);
  if (test?.kind !== "branch") return undefined;
  const { condition } = test;
  if (body.varies(condition)) return recedes(loop, body, condition) ? { kind: "recedes", loop } : undefined;
  if (body.hasPlainExit(loop.body)) return undefined;
  const hasJump = someNode(loop.body, ({ kind }) => kind === "break" || kind === "leave");
  const hasNoExit = loop.test.kind === "literal" && !hasJump;
  // Reverting is a way out only for a loop that was given no other.
  const reverting = hasNoExit && body.exits(false).length === 0;
  const exits = body.exits(reverting);
  const guards = exits.flatMap((exit) => body.guardsOf(exit, reverting));
  // An exit is still one where all that follows it reverts.
  const lastResorts =
    exits.length === 0 && hasJump ? body.exits(true).flatMap((exit) => body.guardsOf(exit, true)) : [];
  if ([...guards, ...lastResorts].some((guard) => body.varies(guard))) return undefined;
  const [settled] = body.settling;
  if (!settled) return { kind: hasNoExit && guards.length === 0 ? "endless" : "unchanged", loop };
  const stays = body.head.known.assume(equal(...settled), true)?.assume(condition, true);
  return stays && dependsOn(condition, settled[0]) ? { kind: "settles", loop, variable: settled[0].name } : undefined;
}

function recedes({ test }: For, body: LoopBody, condition: Term): boolean {
  const [counter, limit] = condition.operator === "lt" ? condition.inputs : [ZERO, condition];
  const isNonZeroTest = condition.operator === "iszero" && condition.input(0).operator === "iszero";
  const rising = isNonZeroTest ? condition.input(0).input(0) : limit;
  if (test.kind !== "call" || !["lt", "gt"].includes(test.callee.name) || !counter || !rising) return false;
  const [step, other] = rising.linear.parts.filter(({ atom }) => body.varies(atom));
  if (other || step?.atom.origin?.kind !== "iterations" || step.factor < 0n || body.varies(counter)) return false;
  return rising.linear.constant >= 0n && body.exits(false).length <= 1;
}

/** Looks at statements only, as most loops have no `continue`. */
function canContinue({ statements }: Block): boolean {
  return statements.some((each) => {
    if (each.kind === "switch")
      return [...each.cases.map(({ body }) => body), each.default ?? []].flat().some(canContinue);
    if (each.kind === "if" || each.kind === "block") return canContinue(each.kind === "if" ? each.body : each);
    return each.kind === "continue";
  });
}

/** A path from the head back to it that changes nothing is taken again and again. */
function hasIdlePath(node: For, body: LoopBody): boolean {
  if (!canContinue(node.body)) return false;
  const [assignments, locals] = [new Set<Node>(), new Set<string>()];
  for (const part of [node.body, node.update]) {
    walk(part, (each) => {
      if (each.kind === "variable-single") locals.add(each.name.name);
      else if (each.kind === "assign-single") assignments.add(each.target);
      else if (each.kind === "assign-multi") for (const target of each.targets) assignments.add(target);
    });
  }
  const changes = (step: Step): boolean => {
    if (step.kind === "assign") return assignments.has(step.target) && !locals.has(step.target.name);
    return changesState(step) || (step.kind === "builtin" && (step.name === "gas" || step.write !== undefined));
  };
  // Past a merge, a test may seem to go a way that the path before the merge rules out.
  const isBlurred = (step: Step): boolean => step.kind === "loop" || (step.kind === "merge" && step.span !== node.span);
  const isIdle = findAfter(
    body.head,
    (step) => step === body.head || (!body.steps.has(step) || changes(step) || isBlurred(step) ? "stop" : false),
  );
  return isIdle !== undefined;
}
