import type { Sighting } from "../../analysis/facts.js";
import { findAfter, type Step, type StepOf } from "../../analysis/trace.js";
import { findSource } from "../../analysis/values/flow.js";
import { equal } from "../../analysis/values/operations.js";
import { Term, ZERO } from "../../analysis/values/term.js";
import type { Block, For, Node } from "../../yul/ast.js";
import { someNode, walk } from "../../yul/walk.js";
import type { Hit, Rule } from "../old-rule.js";
import { code, quote } from "../support/phrases.js";
import { conditionOf } from "../support/steps.js";
import { changesState, LoopBody } from "./support/loop-body.js";

export const loopNeverAdvances: Rule = {
  id: "loop-never-advances",
  severity: "error",
  summary: "Nothing that a loop changes can end it.",
  explanation:
    "A loop ends when its test, or the test before a `break`, `leave` or `return`, gives another answer than before. " +
    "If the update steps another variable, or the new value is thrown away, the loop either ends at once or runs " +
    "until the gas is gone.\n\n" +
    "It is an error when no such test depends on anything that the loop changes. It is a warning when the tested " +
    "variable changes only once or steps away from the exit, when a `continue` skips the step, and when a loop is " +
    "written without any exit. `for {} 1 {}` with an exit stays quiet, as do loops on `gas()`, or on memory and " +
    "storage that they change.",
  help: "Step the variable that the loop tests, as in `for {} lt(i, n) { i := add(i, 1) }`.",
  bad: `function touch(uint256 count) internal {
    assembly {
        for { let i := 0 let j := 0 } lt(i, count) { j := add(j, 1) } {
            log1(0, 0, j)
        }
    }
}`,
  good: `function touch(uint256 count) internal {
    assembly {
        for { let i := 0 } lt(i, count) { i := add(i, 1) } {
            log1(0, 0, i)
        }
    }
}`,
  *checkFacts(facts) {
    for (const at of facts.steps("loop")) {
      const { node, previous } = at.step;
      if (!node || previous.length < 2 || at.run.exhausted) continue;
      const body = new LoopBody(at.step, at.run);
      const hit = checkExits(at, node, body) ?? checkContinue(at, node, body);
      if (hit) yield hit;
    }
  },
};

type Head = Sighting<StepOf<"loop">>;

function checkExits(at: Head, node: For, body: LoopBody): Hit | undefined {
  const test = findAfter(at.step, (step) => step.kind === "branch" && step.test === node.test);
  const condition = test && conditionOf(test);
  if (!test || !condition) return undefined;
  if (body.varies(condition)) return recedingLimit(at, node, body, condition);
  if (body.hasPlainExit(node.body)) return undefined;
  const isEndless = node.test.kind === "literal";
  const hasJump = someNode(node.body, ({ kind }) => kind === "break" || kind === "leave");
  // Reverting is a way out only for a loop that was given no other.
  const reverting = isEndless && !hasJump && body.exits(false).length === 0;
  const exits = body.exits(reverting);
  const guards = exits.flatMap((exit) => body.guardsOf(exit, reverting));
  if (guards.some((guard) => body.varies(guard))) return undefined;
  // An exit is still one where all that follows it reverts.
  const isVarying = (exit: Step): boolean => body.guardsOf(exit, true).some((guard) => body.varies(guard));
  if (exits.length === 0 && body.exits(true).some(isVarying) && hasJump) return undefined;

  const { span } = node;
  const [settled] = body.settling;
  if (settled) {
    const stays = at.step.known.assume(equal(...settled), true)?.assume(condition, true);
    if (!stays || !findSource(condition, (source) => source === settled[0])) return undefined;
    const message = `Every iteration gives ${code(settled[0].name ?? "the variable")} the same value, so ${quote(node.test)} stops changing. Unless the loop ends after one iteration, it runs out of gas.`;
    return { at, span, severity: "warning", message };
  }
  if (isEndless && !hasJump && guards.length === 0)
    return { at, span, severity: "warning", message: "No path leaves this loop, so it runs out of gas." };
  const tested = isEndless ? "the test of its exit" : `its test ${quote(node.test)}`;
  const stepped = node.update.statements.flatMap((each) =>
    each.kind === "assign-single" ? code(each.target.name) : [],
  );
  const hint = stepped.length > 0 ? ` The update assigns ${stepped.join(" and ")}.` : "";
  return {
    at,
    span,
    message: `Nothing in this loop changes ${tested}, so once it repeats, it runs out of gas.${hint}`,
  };
}

/** In `lt(i, n)` it is the limit that steps, away from a counter that stands still. */
function recedingLimit(at: Head, { span, test }: For, body: LoopBody, condition: Term): Hit | undefined {
  const [counter, limit] = condition.operator === "lt" ? condition.inputs : [ZERO, condition];
  const isNonZeroTest = condition.operator === "iszero" && condition.input(0).operator === "iszero";
  const rising = isNonZeroTest ? condition.input(0).input(0) : limit;
  if (test.kind !== "call" || !["lt", "gt"].includes(test.callee.name) || !counter || !rising) return undefined;
  const [step, other] = rising.linear.parts.filter(({ atom }) => body.varies(atom));
  if (other || step?.atom.origin?.kind !== "iterations" || step.factor < 0n || body.varies(counter)) return undefined;
  if (rising.linear.constant < 0n || body.exits(false).length > 1) return undefined;
  const message = `Every iteration raises the greater side of ${quote(test)} and leaves the other as it is, so the loop runs out of gas.`;
  return { at, span, severity: "warning", message };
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
function checkContinue(at: Head, node: For, body: LoopBody): Hit | undefined {
  if (!canContinue(node.body)) return undefined;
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
    at.step,
    (step) => step === at.step || (!body.steps.has(step) || changes(step) || isBlurred(step) ? "stop" : false),
  );
  if (!isIdle) return undefined;
  return {
    at,
    span: node.span,
    severity: "warning",
    message: `One path through this loop, such as that of its \`continue\`, changes no variable. Once it is taken, ${quote(node.test)} never changes again, and the loop runs out of gas.`,
    help: "Step the variable in the loop's update block, which `continue` does not skip.",
  };
}
