import { verdicts } from "../../analysis/verdict.js";
import type { Rule } from "../old-rule.js";
import { describeUnproved, keywordOf } from "./support/verdict-text.js";

export const memorySafeUnproved: Rule = {
  id: "memory-safe-unproved",
  severity: "notice",
  summary: "A block is declared memory-safe, and that could be neither proved nor refuted.",
  explanation:
    "The finding names the first access that was not proved, and the fact that is missing. Often the block is right " +
    "and relies on its callers. A team that wants a proof for every annotation can raise this rule to an error.",
  help: "Bound the offset with a `require` before the block, or check by hand that every caller does.",
  bad: `function put(uint256[] memory list, uint256 index, uint256 item) internal pure {
    assembly ("memory-safe") {
        mstore(add(add(list, 0x20), shl(5, index)), item)
    }
}`,
  good: `function put(uint256[] memory list, uint256 index, uint256 item) internal pure {
    require(index < list.length);
    assembly ("memory-safe") {
        mstore(add(add(list, 0x20), shl(5, index)), item)
    }
}`,
  *checkFacts(facts) {
    for (const [block, verdict] of verdicts(facts)) {
      if (!block.annotated || verdict.kind !== "unproved") continue;
      const span = verdict.fault?.breach.span ?? block.span;
      const message = `Memory safety is not proved. ${describeUnproved(verdict.fault)}`;
      yield { at: undefined, span: span === block.span ? keywordOf(block) : span, message };
    }
  },
};
