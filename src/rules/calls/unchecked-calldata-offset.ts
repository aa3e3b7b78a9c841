import type { Sighting } from "../../analysis/facts.js";
import { isBuiltin, type Run, type Step, succeeds } from "../../analysis/trace.js";
import type { Term } from "../../analysis/values/term.js";
import { isPure } from "../../analysis/values/word.js";
import type { Rule } from "../old-rule.js";
import { value } from "../support/phrases.js";
import { usesThrough } from "../support/uses.js";
import {
  CALLDATA_READS,
  calldataBase,
  calldataName,
  isCalldataWord,
  positionOf,
  wholeUseOf,
} from "./support/calldata.js";
import { rootsOf } from "./support/calls.js";
import { carries } from "./support/scenario.js";

export const uncheckedCalldataOffset: Rule = {
  id: "unchecked-calldata-offset",
  severity: "error",
  summary: "An offset is taken from a calldata `bytes` value and followed with no bound.",
  explanation:
    "Solidity checks that a `bytes calldata` value lies inside the calldata, but nothing about offsets that are " +
    "encoded in it. If assembly follows one without comparing it with the length, the sender can point it outside " +
    "the value, at data that no hash or signature of the value covers.\n\n" +
    "It is an error when the same value is also hashed or passed on whole, and otherwise a warning. A comparison of " +
    "the offset, before or after, stays quiet. So do the offsets of an array or struct that Solidity itself would " +
    "follow, and an internal decoder that no external function of the project reaches.",
  help: "Revert unless the offset, and the length found there, keep the data within `.length`; or use `abi.decode`.",
  bad: `function amountOf(bytes calldata order) external pure returns (bytes32 id, uint256 amount) {
    id = keccak256(order);
    require(order.length >= 0x20);
    assembly {
        let at := calldataload(order.offset)
        amount := calldataload(add(order.offset, at))
    }
}`,
  good: `function amountOf(bytes calldata order) external pure returns (bytes32 id, uint256 amount) {
    id = keccak256(order);
    require(order.length >= 0x20);
    assembly {
        let at := calldataload(order.offset)
        if gt(at, sub(order.length, 0x20)) { revert(0, 0) }
        amount := calldataload(add(order.offset, at))
    }
}`,
  *checkFacts(facts) {
    const reported = new Set<Term>();
    const followed = [
      ...facts.builtins(...CALLDATA_READS).map((at): [Sighting, Term | undefined] => [at, positionOf(at.step)]),
      ...facts
        .steps("assign")
        .filter(({ step }) => step.reference?.suffix === "offset")
        .map((at): [Sighting, Term] => [at, at.step.value]),
    ];
    for (const [at, position] of followed) {
      const base = at.run.external && position ? calldataBase(position) : undefined;
      if (base?.type?.kind !== "bytes" || !position || reported.has(base)) continue;
      const offset = position.linear.parts.find(({ atom }) => isLoadedFrom(atom, base) && !isCompared(at.run, atom));
      if (!offset) continue;
      reported.add(base);
      const whole = wholeUseOf(at.step, base);
      yield {
        at,
        span: at.step.span,
        severity: whole ? "error" : "warning",
        message: `The offset ${value(offset.atom)} comes from ${calldataName(base)} and is followed with no bound. The sender can point it outside that value, at any other calldata.`,
        related: whole ? [{ span: whole.span, message: "Here the value is taken without that data." }] : [],
      };
    }
  },
};

function isLoadedFrom(offset: Term, base: Term): boolean {
  const [word, ...others] = rootsOf(offset);
  return !!word && others.length === 0 && isCalldataWord(word) && calldataBase(word.input(0)) === base;
}

/** Whether assembly or Solidity looks at the offset's size anywhere in the run. */
function isCompared(run: Run, offset: Term): boolean {
  const compares = usesThrough(run, offset, ({ name }) => isPure(name)).some(({ step }) =>
    isBuiltin(step, "lt", "gt", "slt", "sgt", "eq"),
  );
  const limits = (step: Step): boolean => {
    if (step.kind === "branch") return carries(step.condition, offset);
    if (step.kind === "solidity")
      return step.what === "internal-call" && step.operands.some((it) => carries(it, offset));
    // A slice or an index checks its bounds without a test of its own.
    return succeeds(step) && step.known.facts.some(({ parts }) => parts.some(({ atom }) => carries(atom, offset)));
  };
  return compares || run.steps.some(limits);
}
