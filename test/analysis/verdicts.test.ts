import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { check } from "../support/check.js";

test("gives each block the verdict that its comment expects", () => {
  const source = readFileSync(new URL("verdicts.sol", import.meta.url), "utf8");
  const lines = source.split("\n");
  const { blocks } = check(source);
  const expected = lines.flatMap((text, index) => {
    const verdict = /\/\/ expect: (\w+)/.exec(text)?.[1];
    return verdict ? [`${index + 1} ${verdict}`] : [];
  });
  expect(blocks.map(({ line, memory }) => `${line} ${memory}`)).toEqual(expected);
});

test("knows an array's length after any number of writes to free memory, and not after one to the length", () => {
  const writes = Array.from({ length: 300 }, (_, i) => `if calldataload(${i}) { mstore(add(p, ${32 * i}), 1) }`);
  const verdictAfter = (first: string) =>
    check(`function f(bytes memory data) internal pure returns (bytes32 hash) {
      assembly { let p := mload(0x40) let n := mload(data) ${first} ${writes.join(" ")}
        hash := keccak256(add(data, 32), mload(data)) mstore(data, n) }
    }`).blocks[0]?.memory;
  expect(verdictAfter("")).toBe("proved");
  expect(verdictAfter("mstore(data, add(n, 99))")).not.toBe("proved");
});
