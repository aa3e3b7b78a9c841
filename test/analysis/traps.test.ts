import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { check } from "../support/check.js";
import { random } from "./soundness/random.js";
import { describeOutcome, type Outcome, tryPrograms } from "./soundness/trial.js";

/** Programs that look safe to an analysis that takes one shortcut. The EVM shows that each has a block that is not. */
const TRAPS = {
  "two indices into decoded data are equal": `function run(bytes[] memory list, uint256 x, uint256 y) external {
    bytes memory a = list[x % 2]; bytes memory b = list[y % 2];
    assembly { let n := mload(a) mstore(a, 0x100) let m := mload(b) mstore(a, n)
      calldatacopy(add(b, 0x20), 0, m) } }`,
  "a loop spoils one length in each iteration, and mends the last": `function run(bytes[] memory list) internal {
    assembly { let n := mload(list) if n { for { let i := 1 } 1 { i := add(i, 1) } {
      let item := mload(add(list, shl(5, i))) mstore(item, 0x1000)
      if iszero(lt(i, n)) { mstore(item, 0) break } } } } }`,
  "a new object lies within an old one": `function run(bytes memory a) internal { bytes memory b;
    assembly { if gt(mload(a), 0x3f) { b := add(a, 0x20) mstore(b, 0) } } require(b.length != 999); }`,
  "two new objects overlap": `function run() internal { bytes memory a; bytes memory b;
    assembly { a := mload(0x40) b := add(a, 0x20) mstore(a, 0x40) mstore(b, 0) mstore(0x40, add(a, 0x60)) }
    require(a.length != b.length); }`,
  "two new objects of different layouts are one": `function run() internal { bytes memory a; uint256[] memory w;
    assembly { a := mload(0x40) w := a mstore(a, 1) mstore(0x40, add(a, 0x40)) }
    require(a.length == w.length); }`,
  "a raw pointer rewrites a new object's length": `function run() internal { bytes memory a; uint256 ptr;
    assembly { ptr := mload(0x40) a := ptr mstore(a, 0) mstore(0x40, add(a, 0x40)) }
    assembly { mstore(ptr, 0x1000) } require(a.length != 999); }`,
  "a raw pointer does so in a later iteration": `function run() internal { bytes memory a; uint256 ptr;
    assembly { ptr := mload(0x40) mstore(0x40, add(ptr, 0x40)) }
    for (uint256 i; i < 3; i++) {
      assembly { mstore(ptr, mul(i, 0x1000)) }
      if (i == 1) { assembly { mstore(ptr, 0) a := ptr } } } }`,
  "a callee makes an object of the caller's raw pointer": `function run() internal { bytes memory a; uint256 ptr;
    assembly { ptr := mload(0x40) mstore(ptr, 0) mstore(0x40, add(ptr, 0x40)) }
    a = cast(ptr);
    assembly { mstore(ptr, 0x1000) } }
function cast(uint256 at) internal virtual returns (bytes memory result) { assembly { result := at } }`,
  "clearing the zero slot clears an empty array's length": `function run(bytes memory a) internal {
    assembly { let n := mload(a) mstore(a, 0x400) mstore(0x60, 0) 
      mstore8(sub(0x100, shr(2, mload(a))), 1) mstore(a, n) } }`,
  "an empty array's length shows in a hash of the zero slot": `function run(bytes memory a) internal {
    assembly { let n := mload(a) let hash := keccak256(0x60, 0x20) mstore(a, 1)
      mstore8(shl(8, iszero(eq(hash, keccak256(0x60, 0x20)))), 1) mstore(a, n) } }`,
  "a Yul parameter hides a constant": `uint256 constant AT = 0;
function run() internal { assembly { function put(AT) { mstore(AT, 1) } put(0x100) mstore(AT, 1) } }`,
  "a public function hands a private one a dirty value": `function run(uint8 k) public { inner(k); }
function inner(uint8 k) private { assembly { mstore8(shr(2, k), 1) } }`,
  "an `|` keeps dirty bits": `function run(uint8 k) internal { uint8 z = k | 1;
    assembly { mstore8(shr(2, z), 1) } }`,
  "an `&` of two dirty values keeps them": `function run(uint8 k) internal { uint8 z = k & k;
    assembly { mstore8(shr(2, z), 1) } }`,
  "an unchecked sum that fits keeps them": `function run(uint8 k) internal { require(k < 10); unchecked { k += 1; }
    assembly { mstore8(k, 1) } }`,
  "an `&&` hands on a dirty operand": `function run(uint256 x) internal { bool flag;
    assembly { flag := x }
    bool both = x != 1 && flag;
    assembly { mstore8(shl(3, both), 1) } }`,
  "a conditional expression does too": `function run(uint8 k, uint256 x) internal { uint8 z = x > 1 ? k : 0;
    assembly { mstore8(shr(2, z), 1) } }`,
  "a state variable changes within an expression": `function run(uint256 x) internal { require(stored == 0);
    x = stored += 0x100; uint256 at = stored;
    assembly { mstore(at, 1) } }`,
  "a hash function sets the returndata": `function run() external { new bytes(0x200); sha256("");
    assembly { mstore(shl(3, returndatasize()), 1) } }`,
  "a mapping's key is hashed in free memory": `mapping(bytes => uint256) byName;
function run(bytes memory a) internal { uint256 r;
    assembly { mstore(mload(0x40), 0) }
    r = byName[a];
    assembly { mstore8(and(mload(mload(0x40)), 0x1ff), 1) } }`,
  "bytes become a fixed-size value": `function run(bytes memory a) internal { uint256 at = uint256(bytes32(a));
    assembly { mstore8(and(shr(240, at), 0x1ff), 1) } }`,
};

describe("a block that the EVM shows to be unsafe is not proved", () => {
  let outcomes: Outcome[];
  beforeAll(async () => {
    outcomes = await tryPrograms(Object.values(TRAPS), fc.sample(random, { seed: 1, numRuns: 1 })[0]!, 40);
  });

  test.each(Object.entries(TRAPS))("%s", (_, program) => {
    const broken = outcomes.filter((outcome) => outcome.program === program && outcome.breach);
    expect(broken).not.toEqual([]);
    expect(broken.filter(({ verdict }) => verdict === "proved").map(describeOutcome)).toEqual([]);
  });
});

test("a constructor is not proved by what a decoder checks, as a derived contract passes its own values", () => {
  const body = "(uint8 k) BODY { assembly { mstore8(shr(2, k), 1) } }";
  expect(check(`function f${body.replace("BODY", "external")}`).blocks).toMatchObject([{ memory: "proved" }]);
  expect(check(`constructor${body.replace("BODY", "")}`).blocks).toMatchObject([{ memory: "unproved" }]);
});

test("a checked difference that simplifies to a product says nothing of overflow", () => {
  // With `x` as 0 both tests pass for any `z` above 0.
  const { blocks } = check(`function f(uint x, uint y, uint z, bytes memory data) internal pure {
    uint total;
    unchecked { total = x * y + z; }
    require(total != 0);
    require(total - z < data.length);
    assembly { mstore8(add(add(data, 0x20), z), 1) }
  }`);
  expect(blocks).toMatchObject([{ memory: "unproved" }]);
});

test("before solc 0.6, a Yul variable may hide a Solidity one", () => {
  const verdictAfter = (yul: string) =>
    check(`function f() external { uint at = 0x100; assembly { ${yul} mstore(at, 1) } }`, { solc: "0.5.16" }).blocks[0]
      ?.memory;
  expect(verdictAfter("at := 0")).toBe("proved");
  expect(verdictAfter("{ let at := 0 }")).toBe("violated");
  expect(verdictAfter("for {} 1 {} { let at := 0 break }")).toBe("violated");
});
