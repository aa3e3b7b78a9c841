import { expect, test } from "vitest";
import { listed, reviewFiles } from "../support/review.js";

const words = `library Words {
    function at(bytes memory data, uint256 offset) internal pure returns (bytes32 word) {
        assembly ("memory-safe") { word := mload(add(add(data, 0x20), offset)) }
    }
}`;

const caller = (name: string, guard: string) => `import {Words} from "./Words.sol";
library ${name} {
    function read(bytes memory data, uint256 offset) internal pure returns (bytes32) {
        require(${guard});
        return Words.at(data, offset);
    }
}`;

test("counts the calls that meet a block's condition over all files, and reports the one that breaks it", async () => {
  const { blocks, findings } = await reviewFiles(
    {
      "Words.sol": words,
      "Tight.sol": caller("Tight", "offset + 32 <= data.length"),
      "Loose.sol": caller("Loose", "offset <= data.length"),
    },
    { ir: false, execute: "none" },
  );
  expect(blocks).toMatchObject([{ memory: "unproved", requires: { calls: 2, met: 1 } }]);
  expect(blocks[0].requires.condition).toContain("data.length");
  expect(listed(findings)).toEqual(["Loose.sol:5 memory-out-of-bounds"]);
});

test("says how often the search gave up, and nothing when it did not", async () => {
  const recursive = `contract Deep {
    function depth(uint256 n) public view returns (uint256 size) {
        assembly { size := extcodesize(n) }
        if (n > 0) size += depth(n - 1);
    }
}`;
  const options = { ir: false, execute: "none" } as const;
  expect((await reviewFiles({ "Deep.sol": recursive }, options)).gaveUp).toBe(1);
  expect((await reviewFiles({ "Words.sol": words }, options)).gaveUp).toBeUndefined();
});

test("a suppression of a finding from execution is not unused in a review that runs nothing", async () => {
  const source = words.replace(
    "        assembly",
    "// yulguard-disable-next-line depends-on-junk -- callers mask it\nassembly",
  );
  expect(listed((await reviewFiles({ "Words.sol": source }, { ir: false, execute: "none" })).findings)).toEqual([]);
});
