import type { Facts } from "../../analysis/facts.js";
import { zeroSlotClobber } from "../../analysis/memory/exit.js";
import { objectAt, ZERO_SLOT } from "../../analysis/memory/objects.js";
import { violationsOf } from "../../analysis/verdict.js";
import type { Hit, Rule } from "../old-rule.js";
import { bytesOf, code, pathTo, quoteStep, value } from "../support/phrases.js";
import { isAvoidedByCallers, isRestoredLater } from "./support/restores.js";

export const zeroSlotClobbered: Rule = {
  id: "zero-slot-clobbered",
  severity: "error",
  summary: "The zero slot is overwritten, and then used or left for Solidity.",
  explanation:
    "Every dynamic array, `bytes` and `string` that was never assigned points to 0x60, and takes its length from " +
    "there. While that word is not zero, all of them have a length and contents.\n\n" +
    "It is an error to leave the word set, to give an unassigned array a length, or to read the length of one while " +
    "the word is borrowed. Borrowing it is otherwise fine, if `mstore(0x60, 0)` follows on every path or the block " +
    "never returns to Solidity. Leaving the reset to a later block is a warning.",
  help: "Work at `mload(0x40)` instead, or end with `mstore(0x60, 0)` on every path out of the block.",
  bad: `function id(uint256 a, uint256 b) external pure returns (bytes32 result) {
    assembly {
        let saved := mload(0x40)
        mstore(0x40, a)
        mstore(0x60, b)
        result := keccak256(0x40, 0x40)
        mstore(0x40, saved)
    }
}`,
  good: `function id(uint256 a, uint256 b) external pure returns (bytes32 result) {
    assembly {
        let saved := mload(0x40)
        mstore(0x40, a)
        mstore(0x60, b)
        result := keccak256(0x40, 0x40)
        mstore(0x40, saved)
        mstore(0x60, 0)
    }
}`,
  *checkFacts(facts) {
    yield* leftForSolidity(facts);
    yield* readWhileBorrowed(facts);
  },
};

const CONSEQUENCE = "Every empty array then has a length.";

function* leftForSolidity(facts: Facts): Iterable<Hit> {
  for (const violation of violationsOf(facts)) {
    const { breach, step } = violation;
    const hit = { at: violation, span: breach.span, related: pathTo(step), violates: true };
    if (breach.kind === "zero-slot" && breach.culprit && !isAvoidedByCallers(violation, facts)) {
      const write = `${quoteStep(breach.culprit.step)} writes ${bytesOf(breach.culprit)}`;
      yield {
        ...hit,
        severity: isRestoredLater(step, ZERO_SLOT) ? "warning" : "error",
        message: `${write}, over the zero slot at 0x60, and Solidity resumes with it set. ${CONSEQUENCE}`,
      };
    } else if (breach.kind === "length" && breach.object.empty) {
      yield {
        ...hit,
        message: `${code(breach.object.name)} was never allocated, so it points to the zero slot, and this stores ${value(breach.value)} there. ${CONSEQUENCE}`,
        help: "Allocate the array first, with `new` or at `mload(0x40)`.",
      };
    }
  }
}

function* readWhileBorrowed(facts: Facts): Iterable<Hit> {
  for (const at of facts.builtins("mload")) {
    const { step } = at;
    const object = step.args[0] && objectAt(step.args[0]);
    const culprit = object?.empty ? zeroSlotClobber(step)?.step : undefined;
    if (!object || !culprit) continue;
    yield {
      at,
      span: step.span,
      message: `${quoteStep(step)} reads a length while the zero slot is overwritten. ${code(object.name)} can be unassigned here, so it points to that slot and gets a false length.`,
      help: "Read the length before overwriting 0x60, or work at `mload(0x40)`.",
      related: [{ span: culprit.span, message: "The zero slot is overwritten here." }],
    };
  }
}
