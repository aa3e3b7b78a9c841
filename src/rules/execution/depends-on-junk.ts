import type { RuleText } from "../rule.js";

export const dependsOnJunk: RuleText = {
  id: "depends-on-junk",
  severity: "warning",
  summary: "A function's outcome changes with data that Solidity leaves undefined.",
  explanation: [
    "Solidity promises nothing about scratch space, free memory, the bytes past an object's end, the unused bits of a",
    "narrow value or the alignment of an object. Tests rarely show a dependence on them, since they start out as zeros.",
    "The function was run twice on an EVM with the same arguments, the second time with junk in such a place, and the",
    "outcomes differed.",
    "",
    "It runs on changed functions when there is a base, and on all with `--execute all`. A raw accessor, which makes no",
    "attempt to bound an offset, stays quiet, and so does an allocator of uninitialised memory.",
  ].join("\n"),
  help: "Write the bytes before they are read, stop at the object's end, or mask what is undefined.",
  bad: `function byteAt(bytes32 word, uint8 index) internal pure returns (uint256 found) {
    require(index < 32);
    assembly ("memory-safe") {
        found := byte(index, word)
    }
}`,
  good: `function byteAt(bytes32 word, uint8 index) internal pure returns (uint256 found) {
    require(index < 32);
    assembly ("memory-safe") {
        found := byte(and(index, 0xff), word)
    }
}`,
};
