import { beforeAll, expect, test } from "vitest";
import { membersOf, spanOf } from "../../src/execution/source/members.js";
import { studyClaims } from "../../src/execution/studies.js";
import type { Effect } from "../../src/findings/claim.js";
import { openBench } from "./bench.js";

interface Case {
  /** The function's parameters and body. The statement is between `«` and `»`. */
  readonly code: string;
  readonly effect: Effect;
  /** Part of what is observed, or the result if the effect must not be seen. */
  readonly expected: string;
  readonly hints?: { parameter?: number; value: string }[];
}

const fails = { kind: "failure-ignored" } as const;
const wraps = { kind: "wraps" } as const;
const wide = {
  kind: "argument",
  builtin: "sstore",
  index: 1,
  min: `${2n ** 160n}`,
  max: `${2n ** 256n - 1n}`,
  means: "which is too wide",
} as const;
const secret = "0x9f3a6c01d2e47b58";

const cases: Record<string, Case> = {
  failedCall: {
    code: "(address to) { assembly { pop(«call(gas(), to, 0, 0, 0, 0, 0)») } }",
    effect: fails,
    expected: "The `call` fails. The call succeeds.",
  },
  checkedCall: {
    code: "(address to) { assembly { if iszero(«call(gas(), to, 0, 0, 0, 0, 0)») { revert(0, 0) } } }",
    effect: fails,
    expected: "open",
  },
  unsized: {
    code: "() { bytes memory b; assembly { «b := mload(0x40)» mstore(0x40, add(b, 32)) } flag = b.length; }",
    effect: { kind: "depends-on-junk" },
    expected: "When memory that it has not written holds junk",
  },
  noCode: {
    code: "(address to) { assembly { pop(«call(gas(), to, 0, 0, 0, 0, 0)») } }",
    effect: { kind: "empty-account" },
    expected: "which has no code",
  },
  withCode: {
    code: "(address to) { require(to.code.length > 0); assembly { pop(«call(gas(), to, 0, 0, 0, 0, 0)») } }",
    effect: { kind: "empty-account" },
    expected: "open",
  },
  short: {
    code: "(address to) { assembly { pop(«staticcall(gas(), to, 0, 0, 0, 32)») } }",
    effect: { kind: "short-answer" },
    expected: "0 bytes come back",
  },
  wrapping: { code: "(uint256 x) { assembly { sstore(0, «add(x, 1)») } }", effect: wraps, expected: "wraps to 0" },
  bounded: { code: "(uint8 x) { assembly { sstore(0, «add(x, 1)») } }", effect: wraps, expected: "open" },
  refused: {
    code: "(uint256 x) { require(x > 5 && x < 3); assembly { sstore(0, «sub(0, x)») } }",
    effect: wraps,
    expected: "rejected",
  },
  behindStorage: {
    code: "(uint256 x) { require(flag == 77); assembly { sstore(0, «sub(0, x)») } }",
    effect: wraps,
    expected: "open",
  },
  behindHash: {
    code: "(uint256 x) { require(keccak256(abi.encode(x)) == 0); assembly { sstore(0, «sub(0, x)») } }",
    effect: wraps,
    expected: "open",
  },
  hinted: {
    code: `(uint256 x) { require(mulmod(x, x, 2**255 - 19) == ${BigInt(secret) ** 2n}); assembly { sstore(0, «sub(0, x)») } }`,
    effect: wraps,
    hints: [{ parameter: 0, value: secret }],
    expected: `\`sub(0, ${secret})\` wraps`,
  },
  tooWide: { code: "(uint256 x) { assembly { «sstore(0, x)» } }", effect: wide, expected: "which is too wide" },
  neighbour: {
    code: "(uint8 x) { flag = 0x100; assembly { «sstore(flag.slot, x)» } }",
    effect: { kind: "changes-bits", mask: "0xff00" },
    expected: "goes from 256 to 0",
  },
  leftSet: {
    code: "() { assembly { «tstore(3, 1)» } }",
    effect: { kind: "left-set" },
    expected: "Transient slot 3 still holds 1",
  },
  cleared: { code: "() { assembly { «tstore(3, 1)» tstore(3, 0) } }", effect: { kind: "left-set" }, expected: "open" },
  pointer: {
    code: "(uint256 x) { assembly { «mstore(0x24, x)» } new bytes(1); }",
    effect: { kind: "bad-free-pointer" },
    expected: "when it is next loaded",
  },
  mended: {
    code: "(uint256 x) { assembly { «mstore(0x24, x)» mstore(0x24, 0) } new bytes(1); }",
    effect: { kind: "bad-free-pointer" },
    expected: "open",
  },
  zeroSlot: {
    code: "() { assembly { «mstore(0x60, 1)» } bytes memory none; flag = none.length; }",
    effect: { kind: "zero-slot-set" },
    expected: "The zero slot is 1",
  },
  clobbers: {
    code: "(uint256 x) { uint256[1] memory a = [uint256(7)]; assembly { «mstore(0x80, x)» } flag = a[0]; }",
    effect: { kind: "overwrites" },
    expected: "reads its own data",
  },
  erased: {
    code: "(uint256 x) { assembly { «mstore(0, x)» mstore(0, 0) sstore(0, mload(0)) } }",
    effect: { kind: "overwritten" },
    expected: "is replaced before",
  },
  used: {
    code: "(uint256 x) { assembly { «mstore(0, x)» sstore(0, mload(0)) mstore(0, 0) } }",
    effect: { kind: "overwritten" },
    expected: "open",
  },
  junk: {
    code: "(bytes calldata data) { assembly { sstore(0, «calldataload(data.offset)») } }",
    effect: { kind: "depends-on-junk" },
    expected: "When the calldata has junk",
  },
  endless: {
    code: "(uint256 x) { assembly { «for {} lt(0, x) {} {}» } }",
    effect: { kind: "never-ends" },
    expected: "still running",
  },
  finite: {
    code: "(uint256 x) { assembly { «for {} lt(0, x) { x := sub(x, 1) } {}» } }",
    effect: { kind: "never-ends" },
    expected: "open",
  },
  halts: {
    code: "() { assembly { «stop()» } }",
    effect: { kind: "executes", means: "the call ends early" },
    expected: "The call ends early.",
  },
};

const bench = openBench();
let results;

beforeAll(async () => {
  // One contract each, so that no case prepares another's state.
  const marked = Object.entries(cases)
    .map(([name, { code }]) => `contract C_${name} { uint256 flag; function f${code.replace(") {", ") external {")} }`)
    .join("\n");
  const compilation = await bench.compilation(marked.replace(/[«»]/g, " "));
  const statements = [...marked.matchAll(/«(.*?)»/g)].map(({ index, 0: text }) => ({
    source: "A.sol",
    start: index,
    end: index + text.length,
  }));
  const functions = membersOf(compilation.file).filter(({ kind }) => kind === "function");
  const claims = Object.values(cases).map(({ effect, hints = [] }, index) => ({
    claim: { entry: spanOf(functions[index]), statement: statements[index], effect, hints },
    members: [functions[index]],
  }));
  results = await studyClaims(compilation, claims, bench.workers);
});

test.each(Object.entries(cases).map(([name, each], index) => ({ name, index, ...each })))(
  "$name: $expected",
  ({ index, expected }) => {
    const { result, reproduction } = results[index];
    expect(reproduction?.observed ?? result).toContain(expected);
  },
);
