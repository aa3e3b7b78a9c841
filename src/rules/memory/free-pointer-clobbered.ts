import type { Facts } from "../../analysis/facts.js";
import { pointerClobber } from "../../analysis/memory/exit.js";
import { FREE_POINTER } from "../../analysis/memory/objects.js";
import type { Write } from "../../analysis/memory/write.js";
import { findAfter, type Step, succeeds } from "../../analysis/trace.js";
import type { Term } from "../../analysis/values/term.js";
import { violationsOf } from "../../analysis/verdict.js";
import type { Hit, Rule } from "../old-rule.js";
import { bytesOf, pathTo, quoteStep } from "../support/phrases.js";
import { isAvoidedByCallers, isRestoredLater } from "./support/restores.js";

export const freePointerClobbered: Rule = {
  id: "free-pointer-clobbered",
  severity: "error",
  summary: "The free memory pointer is overwritten, and then used or left for Solidity.",
  explanation:
    "Solidity allocates at the address in 0x40 to 0x5f. If assembly leaves data in any of those bytes, the next " +
    "allocation lands on live memory or runs out of gas. A word stored at 0x21 or later, or a copy of unbounded size " +
    "to address 0, is enough. It is only a warning where the one path that uses the pointer reverts anyway, or where " +
    "a later block restores it in time.\n\n" +
    "Borrowing the bytes is fine if they are restored on every path, by the saved pointer or by a repair such as " +
    "`mstore(0x34, 0)`, or if the block never returns to Solidity. An internal function that is called in its own " +
    "file is judged by what those calls pass.",
  help: "Work at `mload(0x40)` instead, or save the pointer first and put it back on every path out of the block.",
  bad: `function id(uint256 a, uint256 b) external pure returns (bytes32 result) {
    assembly {
        mstore(0x04, a)
        mstore(0x24, b)
        result := keccak256(0x04, 0x40)
    }
}`,
  good: `function id(uint256 a, uint256 b) external pure returns (bytes32 result) {
    assembly {
        mstore(0x00, a)
        mstore(0x20, b)
        result := keccak256(0x00, 0x40)
    }
}`,
  *checkFacts(facts) {
    yield* leftForSolidity(facts);
    yield* usedInBlock(facts);
  },
};

const overwrites = (culprit: Write): string =>
  `${quoteStep(culprit.step)} writes ${bytesOf(culprit)}, over the free memory pointer at 0x40`;

function* leftForSolidity(facts: Facts): Iterable<Hit> {
  for (const violation of violationsOf(facts)) {
    const { breach, step } = violation;
    if (breach.kind !== "free-pointer" || !breach.culprit || !violation.resumes) continue;
    if (isAvoidedByCallers(violation, facts)) continue;
    yield {
      at: violation,
      span: breach.span,
      severity: isRestoredLater(step, FREE_POINTER) ? "warning" : "error",
      message: `${overwrites(breach.culprit)}. Solidity resumes with it unrestored, and allocates at a wrong address.`,
      related: pathTo(step),
      violates: true,
    };
  }
}

function* usedInBlock(facts: Facts): Iterable<Hit> {
  for (const at of facts.builtins("mload")) {
    const { step } = at;
    const { result } = step;
    const culprit = step.visit?.block && step.args[0]?.value === FREE_POINTER ? pointerClobber(step) : undefined;
    // A whole word that is stored and loaded again is the block's own variable.
    if (!culprit?.step || !result || (culprit.content.kind === "word" && culprit.content.value === result)) continue;
    const use = findAfter(step, (later) => (later.visit === step.visit ? isAddressFrom(later, result) : "stop"));
    if (!use) continue;
    yield {
      at,
      span: culprit.step.span,
      // A path that reverts either way loses only its gas and its revert data.
      severity:
        findAfter(use, (later) => later.kind === "exit" || succeeds(later)) || succeeds(use) ? "error" : "warning",
      message: `${overwrites(culprit)}. The block then reads the pointer and uses it as an address.`,
      help: "Read the free memory pointer before overwriting it, or restore it first.",
      related: [
        { span: step.span, message: "The overwritten pointer is read here." },
        { span: use.span, message: "It is used as an address here." },
      ],
      violates: true,
    };
  }
}

function isAddressFrom(step: Step, pointer: Term): boolean {
  if (step.kind !== "builtin") return false;
  const startsAt = (address: Term): boolean =>
    pointer.value === undefined
      ? pointer.linear.parts.every(({ atom }) => address.linear.parts.some((part) => part.atom === atom))
      : address === pointer;
  return [step.read, step.write].some((place) => place && startsAt(place.address));
}
