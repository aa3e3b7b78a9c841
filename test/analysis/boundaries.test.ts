import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { random } from "./soundness/random.js";
import { type Outcome, tryPrograms } from "./soundness/trial.js";

/** Each limit of the memory model. With `SLIP` as 0 the last block just keeps to it, and with 1 it just does not. */
const LIMITS = {
  "the end of low memory": "assembly { log0(0x20, add(0x60, SLIP)) }",
  "the start of free memory": "assembly { mstore(sub(mload(0x40), SLIP), 0) }",
  "the free pointer on exit": "assembly { mstore(0x40, sub(mload(0x40), SLIP)) }",
  "the end of scratch space": "assembly { mstore(add(0x20, SLIP), not(0)) }",
  "a repair of the zero slot":
    "assembly { let m := mload(0x40) mstore(add(0x41, SLIP), not(0)) mstore(0x40, m) mstore8(0x60, 0) }",
  "the start of an object": "assembly { if mload(a) { log0(sub(a, SLIP), 0x20) } }",
  "the end of an object": "assembly { calldatacopy(add(a, 0x20), 0, add(mload(a), SLIP)) }",
  "the end of an object's last word": "assembly { log0(add(a, 0x20), add(and(add(mload(a), 0x1f), not(0x1f)), SLIP)) }",
  "the end of a fixed-size array": "assembly { mstore(add(pair, add(0x20, SLIP)), 0) }",
  "the end of a loop":
    "assembly { for { let i := 0 } lt(i, add(mload(a), SLIP)) { i := add(i, 1) } { mstore8(add(add(a, 0x20), i), 1) } }",
  "a count of a loop's hits": `assembly { let hits := 0
    for { let i := 0 } lt(i, mload(a)) { i := add(i, 1) } { if gas() { hits := add(hits, 1) } }
    mstore(a, add(hits, SLIP)) }`,
  "a checked sum behind `&&`": `uint256 at = a.length / 2; if (at == 999 || at + 1 > a.length) return;
    require(at < 999 && at + 1 <= a.length); assembly { calldatacopy(add(add(a, 0x20), at), 0, add(sub(mload(a), at), SLIP)) }`,
  "a remainder of the length":
    "require(a.length > 0); assembly { mstore8(add(add(a, add(0x20, SLIP)), mod(sub(mload(a), 1), mload(a))), 1) }",
  "a copy with its length":
    "assembly { let size := add(mload(a), 0x20) let to := mload(0x40) mcopy(to, a, size) a := to mstore(0x40, sub(add(to, size), SLIP)) } require(a.length != 999);",
  "an object's length": "assembly { mstore(a, add(mload(a), SLIP)) }",
  "a new object's length":
    "assembly { a := mload(0x40) mstore(a, add(0x20, SLIP)) mstore(0x40, add(a, 0x40)) } require(a.length != 999);",
  "the end of a reservation": `uint256 ptr; assembly { ptr := mload(0x40) mstore(0x40, add(ptr, 0x40)) }
    a = new bytes(1); assembly { mstore(add(ptr, add(0x20, SLIP)), 0) }`,
};

const programOf = (code: string, slip: number) =>
  `function run(bytes memory a, uint256[2] memory pair) internal { ${code.replaceAll("SLIP", `${slip}`)} }`;

let outcomes: Outcome[];
beforeAll(async () => {
  const programs = Object.values(LIMITS).flatMap((code) => [programOf(code, 0), programOf(code, 1)]);
  outcomes = await tryPrograms(programs, fc.sample(random, { seed: 1, numRuns: 1 })[0]!, 12);
});

test.each(Object.entries(LIMITS))("the analysis and the EVM agree on %s, to the byte", (_, code) => {
  const [within, beyond] = [0, 1].map((slip) => outcomes.findLast(({ program }) => program === programOf(code, slip)));
  expect(within).toMatchObject({ verdict: "proved", executed: true, breach: undefined });
  expect(beyond).toMatchObject({ verdict: expect.stringMatching(/unproved|violated/), breach: expect.any(String) });
});
