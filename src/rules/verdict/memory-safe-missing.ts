import { always } from "../../query/index.js";
import { hasAnnotation, verdicts } from "../../query/memory/index.js";
import { finding, type Rule } from "../rule.js";

export const memorySafeMissing: Rule = {
  id: "memory-safe-missing",
  severity: "notice",
  summary: "A block is proved memory-safe, and is not declared so.",
  explanation:
    "One block that uses memory without the annotation keeps the IR pipeline from moving variables to memory, for " +
    "the whole contract. That costs optimisations, and can end in “stack too deep”. The rule stays quiet before " +
    "solc 0.8.13, which brought the annotation.",
  help: 'Write `assembly ("memory-safe") { … }`.',
  bad: `function id(uint256 a) external pure returns (bytes32 result) {
    assembly {
        mstore(0x00, a)
        result := keccak256(0x00, 0x20)
    }
}`,
  good: `function id(uint256 a) external pure returns (bytes32 result) {
    assembly ("memory-safe") {
        mstore(0x00, a)
        result := keccak256(0x00, 0x20)
    }
}`,
  *check(q) {
    if (!hasAnnotation(q)) return;
    for (const { block, kind, keyword } of verdicts(q))
      if (!block.annotated && kind === "proved")
        yield finding(keyword, always, "none", "This block is proved memory-safe, but is not declared so.");
  },
};
