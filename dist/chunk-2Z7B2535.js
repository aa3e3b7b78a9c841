import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);

// src/rules/execution/behaviour-changed.ts
var behaviourChanged = {
  id: "behaviour-changed",
  severity: "notice",
  summary: "A changed function with assembly does not behave as it did in the base.",
  explanation: [
    "Both versions were run on an EVM with the same inputs, and one input gave different outcomes: success or failure,",
    "returned data, logs, writes to storage, outgoing calls or memory arguments. The finding shows the smallest such",
    "input that was found.",
    "",
    "A difference may be meant, so this is a notice. A team whose assembly changes only for gas can raise it to an error,",
    "and suppress it where a change is intended. The examples below both replace `return uint256(x < 0 ? -x : x);`."
  ].join("\n"),
  help: "If the change is meant to keep the behaviour, turn the example into a test and mend the function.",
  bad: `function abs(int256 x) public pure returns (uint256 r) {
    assembly ("memory-safe") {
        r := xor(sar(255, x), add(sar(255, x), x))
    }
}`,
  good: `function abs(int256 x) public pure returns (uint256 r) {
    assembly ("memory-safe") {
        r := xor(sar(255, x), add(sar(255, x), x))
        if slt(r, 0) {
            mstore(0x00, 0x4e487b71)
            mstore(0x20, 0x11)
            revert(0x1c, 0x24)
        }
    }
}`
};

// src/rules/execution/depends-on-junk.ts
var dependsOnJunk = {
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
    "attempt to bound an offset, stays quiet, and so does an allocator of uninitialised memory."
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
}`
};

export {
  behaviourChanged,
  dependsOnJunk
};
