import { expect, test } from "vitest";
import { merged } from "../../src/findings/merge.js";
import { checkUnit } from "../../src/rules/index.js";
import { asFile } from "../support/check.js";
import { compile } from "../support/compile.js";

/** The findings that remain under a configuration, which applies before those of one mistake are merged. */
function findingsOf(source: string, config = {}) {
  const { diagnostics } = checkUnit(compile({ "Example.sol": asFile(source) }).program, "Example.sol");
  const configured = diagnostics.map((each) => ({ ...each, severity: config[each.rule] ?? each.severity }));
  return merged(configured.filter(({ severity }) => severity !== "off")).map(
    ({ rule, severity }) => `${severity} ${rule}`,
  );
}

const clobbers = `function id(uint256 a) external pure returns (bytes32 result) {
    assembly ("memory-safe") {
        mstore(0x40, a)
        result := keccak256(0x40, 0x20)
    }
}`;

test.each([
  [{}, "error free-pointer-clobbered"],
  [{ "free-pointer-clobbered": "off" }, "error memory-safe-violated"],
  [{ "free-pointer-clobbered": "off", "memory-safe-violated": "off" }, "notice memory-safe-unproved"],
])("a false annotation is reported once under %j", (config, finding) => {
  expect(findingsOf(clobbers, config)).toEqual([finding]);
});

const halts = `function ping(address to) external view {
    assembly ("memory-safe") {
        if iszero(staticcall(gas(), to, 0, 0, 0, 0)) {
            returndatacopy(0, 0, returndatasize())
            revert(0, returndatasize())
        }
    }
}`;

test("a team that demands proofs is blocked by a violation on a path that halts", () => {
  expect(findingsOf(halts)).toEqual(["warning memory-safe-violated"]);
  expect(findingsOf(halts, { "memory-safe-unproved": "error" })).toEqual(["error memory-safe-unproved"]);
});
