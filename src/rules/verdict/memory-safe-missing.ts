import { verdicts } from "../../analysis/verdict.js";
import { solcAtLeast } from "../../yul/versions.js";
import type { Rule } from "../old-rule.js";
import { keywordOf } from "./support/verdict-text.js";

const FIRST_WITH_ANNOTATION = "0.8.13";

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
  *checkFacts(facts) {
    if (!solcAtLeast(facts.solidity?.program.settings.version, FIRST_WITH_ANNOTATION)) return;
    for (const [block, { kind }] of verdicts(facts)) {
      if (block.annotated || kind !== "proved") continue;
      yield {
        at: undefined,
        span: keywordOf(block),
        message: "This block is proved memory-safe, but is not declared so.",
      };
    }
  },
};
