import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);

// src/rules/review/deprecated-annotation.ts
var deprecatedAnnotation = {
  id: "deprecated-annotation",
  severity: "warning",
  summary: "A block is declared memory-safe by a comment, which solc is dropping or already ignores.",
  explanation: [
    "solc has deprecated `/// @solidity memory-safe-assembly` since 0.8.31, and will remove it in 0.9. The same tag in",
    "a plain `//` comment never had any effect, so its block silently costs the contract its `memoryguard`.",
    "",
    "Doc comments give one notice a file. Its fix rewrites them all, unless the pragma admits a compiler before 0.8.13,",
    'which lacks `("memory-safe")`. A tag that solc ignores is a warning, with a fix only if the block is proved.'
  ].join("\n"),
  help: 'Write `assembly ("memory-safe") { \u2026 }`, which needs solc 0.8.13 or later.',
  bad: `function hash(uint256 a) external pure returns (bytes32 h) {
    // @solidity memory-safe-assembly
    assembly {
        mstore(0x00, a)
        h := keccak256(0x00, 0x20)
    }
}`,
  good: `function hash(uint256 a) external pure returns (bytes32 h) {
    assembly ("memory-safe") {
        mstore(0x00, a)
        h := keccak256(0x00, 0x20)
    }
}`
};

export {
  deprecatedAnnotation
};
