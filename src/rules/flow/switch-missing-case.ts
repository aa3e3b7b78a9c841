import type { Sighting } from "../../analysis/facts.js";
import { findAfter, type Step, type StepOf, succeeds } from "../../analysis/trace.js";
import { dependsOn } from "../../analysis/values/flow.js";
import { equal } from "../../analysis/values/operations.js";
import { constant } from "../../analysis/values/term.js";
import { hex } from "../../analysis/values/word.js";
import type { Hit, Rule } from "../old-rule.js";
import { quote } from "../support/phrases.js";
import { encloses } from "../support/solidity-code.js";
import { pathAllows } from "../support/solve.js";
import { conditionOf } from "../support/steps.js";
import { fewValuesOf } from "./support/few-values.js";

const MAX_LISTED = 4;

export const switchMissingCase: Rule = {
  id: "switch-missing-case",
  severity: "error",
  summary: "A `switch` without a `default` has no case for a value that its subject can take.",
  explanation:
    "When no case matches, a Yul `switch` does nothing. If the subject is a set of flags, an enum or a field of a " +
    "few bits, a value that was forgotten skips all of the handling.\n\n" +
    "It is an error when each of two flags reverts but both together do not. Other missing values are warnings. " +
    "Zero, which usually means that there is nothing to do, stays quiet. So do a `switch` with one case, a subject " +
    "with many values, a value that is tested elsewhere, and cases that all leave, so that the code after them is " +
    "the default.",
  help: "Add the missing case, or a `default`. An empty `default {}` says that doing nothing is meant.",
  bad: `function check(uint256 amount, uint256 deadline) external view {
    assembly {
        switch or(iszero(amount), shl(1, lt(deadline, timestamp())))
        case 1 { revert(0, 0) }
        case 2 { revert(0, 0) }
    }
}`,
  good: `function check(uint256 amount, uint256 deadline) external view {
    assembly {
        switch or(iszero(amount), shl(1, lt(deadline, timestamp())))
        case 0 {}
        default { revert(0, 0) }
    }
}`,
  *checkFacts(facts) {
    for (const at of facts.steps("switch")) {
      const { node } = at.step;
      const hit = !node.default && node.cases.length > 1 && checkSwitch(at);
      if (hit) yield hit;
    }
  },
};

function checkSwitch(at: Sighting<StepOf<"switch">>): Hit | undefined {
  const { step } = at;
  const { node, subject, known } = step;
  const handled = node.cases.map(({ value }) => value.value);
  const missing = fewValuesOf(subject, known)?.filter(
    (value) => value !== 0n && !handled.includes(value) && getsThrough(step, value),
  );
  if (!missing?.length) return undefined;

  const isEndOf =
    (kinds: readonly string[]) =>
    (value: bigint): boolean => {
      const last = node.cases[handled.indexOf(value)]?.body.statements.at(-1);
      return last !== undefined && kinds.includes(last.kind === "call" ? last.callee.name : last.kind);
    };
  const reverts = (value: bigint): boolean => isEndOf(["revert", "invalid"])(value) || alwaysReverts(step, value);
  const flagsIn = (value: bigint): bigint[] => handled.filter((flag) => flag !== 0n && (flag & value) === flag);
  const combined = missing.find((value) => {
    const flags = flagsIn(value);
    const isFlagSet = subject.type?.kind !== "enum" && flags.reduce((all, flag) => all | flag, 0n) === value;
    return isFlagSet && flags.every(reverts);
  });
  const { span, target } = node;
  if (combined !== undefined) {
    const message = `${quote(target)} is ${hex(combined)} when the flags ${flagsIn(combined).map(hex).join(" and ")} are set together. Each alone reverts, but no case matches ${hex(combined)}, so the code goes on as though neither were set.`;
    return { at, span, message };
  }
  const leaves = isEndOf(["return", "stop", "leave", "break", "continue"]);
  if (handled.every((value) => reverts(value) || leaves(value))) return undefined;
  const listed = missing.slice(0, MAX_LISTED).map(hex).join(" or ") + (missing.length > MAX_LISTED ? " or more" : "");
  const message = `${quote(target)} can be ${listed}, which no case matches. The \`switch\` then does nothing, and the code goes on.`;
  return { at, span, severity: "warning", message };
}

/** The first steps after a `switch` on the paths where its subject has a value. */
function stepsFor({ next, subject }: StepOf<"switch">, value: bigint): Step[] {
  return next.filter(({ known }) => known.assume(equal(subject, constant(value)), true));
}

/** Whether the subject can have the value, and the call then succeeds without another look at it. */
function getsThrough(step: StepOf<"switch">, value: bigint): boolean {
  const { subject, known, node } = step;
  const clean = subject.origin?.kind === "narrowed" ? subject.origin.clean : subject;
  const isConstant = subject.value !== undefined;
  if (
    !isConstant &&
    !pathAllows(
      known,
      clean,
      new Map([
        [clean, value],
        [subject, value],
      ]),
    )
  )
    return false;
  const retests = (later: Step): boolean => {
    const condition = conditionOf(later);
    if (!condition || later.span === step.span) return false;
    return isConstant ? condition.value !== undefined : dependsOn(condition, clean);
  };
  const goesOn = (later: Step): boolean | "stop" => (retests(later) ? "stop" : succeeds(later));
  return stepsFor(step, value)
    .filter((first) => !node.cases.some(({ body }) => encloses(body.span, first.span)))
    .some((first) => goesOn(first) === true || (goesOn(first) === false && findAfter(first, goesOn)));
}

/** For a case that reverts in a function which it calls. */
function alwaysReverts(step: StepOf<"switch">, value: bigint): boolean {
  const firsts = stepsFor(step, value);
  return firsts.length > 0 && firsts.every((first) => !succeeds(first) && !findAfter(first, succeeds));
}
