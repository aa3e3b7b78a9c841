import type { RuleText } from "../rule.js";

export const notReviewed: RuleText = {
  id: "not-reviewed",
  severity: "warning",
  summary: "The change adds or edits a file with assembly that the review leaves out.",
  explanation: [
    "A review covers the project's sources. A tracked file that holds assembly and is none of them would merge unread:",
    "one committed under `lib/`, skipped by the configuration, in a folder that a Hardhat configuration computes, or",
    "outside a sparse checkout. So would a preprocessor's template, and Yul for zksolc. It is reported only against a",
    "base, and not for tests, scripts, submodules, or files outside the paths that the review was given.",
  ].join("\n"),
  help: "To review the file, name it in the paths beside the project's root. To accept it unread, add it to `exclude` in yulguard.json.",
  bad: `// lib/bits/Bits.sol, where Foundry keeps dependencies
library Bits {
    function half(uint256 x) internal pure returns (uint256 y) {
        assembly ("memory-safe") {
            y := shr(1, x)
        }
    }
}`,
  good: `// src/Bits.sol, among the sources
library Bits {
    function half(uint256 x) internal pure returns (uint256 y) {
        assembly ("memory-safe") {
            y := shr(1, x)
        }
    }
}`,
};
