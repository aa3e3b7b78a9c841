import type { Access } from "../../analysis/memory/breach.js";
import { HEAP_START, type MemoryObject } from "../../analysis/memory/objects.js";
import type { Step } from "../../analysis/trace.js";
import { isPointer, wasTested } from "../../analysis/values/flow.js";
import type { Hit, Rule } from "../old-rule.js";
import { bytesOf, code, quoteStep } from "../support/phrases.js";
import { blockQuery, keepsOldBytes, resumes } from "./support/borrowing.js";
import { nextUse, objectUsedBy } from "./support/lifetime.js";
import { doubtfulAccesses, firstInBlock, type Touch } from "./support/memory-ranges.js";

export const fixedMemoryAddress: Rule = {
  id: "fixed-memory-address",
  severity: "error",
  summary: "A block writes at a fixed address from 0x80 on, where Solidity keeps its objects, and then returns to it.",
  explanation:
    "Solidity allocates from 0x80 upwards, so the first array, string or struct of a call lies there. A block that " +
    "uses those addresses as a buffer works until a caller has anything in memory.\n\n" +
    "It is an error when the first object of an external call is overwritten and used afterwards, and a warning in " +
    "a function whose callers are not known. Blocks that halt or restore the words, and external functions with " +
    "nothing in memory, stay quiet.",
  help: "Work from `mload(0x40)` on.",
  bad: `function tag(bytes memory data, uint256 id) external pure returns (bytes32 result, bytes memory) {
    assembly {
        mstore(0x80, id)
        result := keccak256(0x80, 0x20)
    }
    return (result, data);
}`,
  good: `function tag(bytes memory data, uint256 id) external pure returns (bytes32 result, bytes memory) {
    assembly {
        mstore(0x00, id)
        result := keccak256(0x00, 0x20)
    }
    return (result, data);
}`,
  checkFacts: (facts) => firstInBlock(doubtfulAccesses(facts), ({ step }) => step.visit, judge),
};

/** An object takes at least a word, so a write that starts this low cannot miss the first one. */
const FIRST_WORD_END = HEAP_START + 32n;

/** The code has checked that a pointer has a fixed value, so it addresses its objects by number. */
const knowsLayout = ({ known }: Step): boolean =>
  wasTested(
    known,
    ({ operator, inputs: [left, right] }) =>
      operator === "eq" && !!left && isPointer(left) && right?.value !== undefined,
  );

const restoresFrom = blockQuery(
  (step, start: bigint) => step.kind === "builtin" && (step.args[0]?.value ?? 0n) >= start && keepsOldBytes(step),
);

function judge(at: Touch<Access>): Hit | undefined {
  const { step, run, place } = at;
  const address = place.address.value;
  if (place.mode !== "write" || address === undefined || address < HEAP_START || !resumes(at)) return undefined;
  if (restoresFrom(at, HEAP_START) || knowsLayout(step)) return undefined;

  const action = `${quoteStep(step)} writes ${bytesOf(place)}`;
  const isOlder = ({ fresh, time }: MemoryObject): boolean => fresh && time < (step.visit?.time ?? 0);
  const use = nextUse(step, isOlder);
  const victim = use && objectUsedBy(use, isOlder);
  if (victim) {
    const isShown = run.external && address < FIRST_WORD_END;
    return {
      at,
      span: step.span,
      severity: isShown ? "error" : "warning",
      message: `${action}, where Solidity has allocated its first objects. ${code(victim.name)} is among those still in use.`,
      related: use.kind === "finish" ? [] : [{ span: use.span, message: "It is used here." }],
      violates: isShown,
    };
  }
  if (run.root?.visibility !== "internal" || step.frame?.calls.length) return undefined;
  const message = `${action}, and so overwrites whatever the function's callers have allocated there.`;
  return { at, span: step.span, severity: "warning", message };
}
