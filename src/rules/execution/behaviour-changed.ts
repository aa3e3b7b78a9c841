import type { RuleText } from "../rule.js";

export const behaviourChanged: RuleText = {
  id: "behaviour-changed",
  severity: "notice",
  summary: "A changed function with assembly does not behave as it did in the base.",
  explanation: [
    "Both versions were run on an EVM with the same inputs, and one input gave different outcomes: success or failure,",
    "returned data, logs, writes to storage, outgoing calls or memory arguments. The finding shows the smallest such",
    "input that was found.",
    "",
    "A difference may be meant, so this is a notice. A team whose assembly changes only for gas can raise it to an error,",
    "and suppress it where a change is intended. The examples below both replace `return uint256(x < 0 ? -x : x);`.",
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
}`,
};
