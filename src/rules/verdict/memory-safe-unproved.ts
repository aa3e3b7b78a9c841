import { always } from "../../query/index.js";
import { conditionOf, verdicts } from "../../query/memory/index.js";
import { finding, type Rule } from "../rule.js";
import { reasonOf } from "./reasons.js";

export const memorySafeUnproved: Rule = {
  id: "memory-safe-unproved",
  severity: "notice",
  summary: "A block is declared memory-safe, and that could be neither proved nor refuted.",
  explanation:
    "The finding names the first access that was not proved, and the fact that is missing. Often the block is " +
    "right and relies on its callers. A team that wants a proof for every annotation can raise this rule to an " +
    "error.\n\n" +
    "A block that is shown to break the model is not proved either. There this rule gives way to the finding that " +
    "says why, unless it is the more severe.",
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
  *check(q) {
    for (const verdict of verdicts(q)) {
      const { block, kind, keyword, breach, violation } = verdict;
      if (!block.annotated || kind === "proved" || kind === "untouched") continue;
      const { span = block.span } = violation ?? breach ?? {};
      const condition = conditionOf(q, block);
      const message = `Memory safety is not proved. ${reasonOf(verdict)}${condition ? ` It is safe if ${condition}.` : ""}`;
      yield finding(span === block.span ? keyword : span, always, "none", message, { statesVerdict: true });
    }
  },
};
