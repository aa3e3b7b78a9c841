import { describe, expect, it } from "vitest";
import { analyseUnit } from "../../src/analysis/facts.js";
import { verdicts } from "../../src/analysis/verdict.js";
import { isControlled } from "../../src/analysis/values/flow.js";
import { compile } from "../support/compile.js";
import { checkProbes, type Probe } from "./probes.js";

const text = 0x0102030405060708n << 192n;
const members = `
  struct Pair { uint8 small; uint256 big; }
  struct Box { Pair pair; bytes data; }
  enum Colour { Red, Green }
  uint256[] list;
  constructor() { list.push(); list.push(); }`;

const calldata: Probe[] = [
  ["uint8 a, address b", "[[calldataload(36) == b]]", [1, 2], [1, -1]],
  ["uint256[2] memory a, int8 b", "[[calldataload(68) == b]]", [1, 2, -1], [1, 2, 255]],
  ["Pair calldata p, uint256 n", "[[calldataload(add(p, 64)) == n]]", [1, 2, 3]],
  ["Pair calldata p", "uint256 v = p.big; [[calldataload(36) == v]]", [1, 2]],
  ["Pair calldata p", "require(p.small < 9); [[calldataload(p) <= 8]]", [8, 2], [0x101, 2]],
  ["Pair calldata p", "p.big; [[calldataload(p) ~ 0]]", [0x101, 2]],
  ["Pair[] calldata ps", "uint256 v = ps[1].big; [[calldataload(add(ps.offset, 96)) == v]]", [32, 2, 1, 2, 3, 4]],
  ["Colour[] calldata cs", "cs[0] == Colour.Red; [[calldataload(cs.offset) <= 1]]", [32, 1, 1], [32, 1, 2]],
  ["bytes calldata d", "[[calldataload(add(4, calldataload(4))) == d.length]]", [64, 0, 3, text]],
  ["bytes calldata d", "[[add(d.offset, d.length) <= calldatasize()]]", [32, 32, text], [32, 33, text]],
  ["bytes calldata d", "uint8 v = uint8(d[2]); [[byte(0, calldataload(add(d.offset, 2))) == v]]", [32, 3, text]],
  [
    "bytes calldata d",
    "bytes calldata e = d[1:]; [[calldataload(e.offset) == calldataload(add(d.offset, 1))]]",
    [32, 3, text],
  ],
  [
    "bytes calldata d",
    "uint32 v = uint32(bytes4(d[1:5])); [[shr(224, calldataload(add(d.offset, 1))) == v]]",
    [32, 8, text],
  ],
  [
    "bytes calldata d",
    "bytes4 v = bytes4(d); [[and(calldataload(d.offset), shl(224, 0xffffffff)) ~ v]]",
    [32, 2, text],
  ],
  [
    "Box calldata b",
    "bytes calldata d = b.data; [[calldataload(add(b, calldataload(add(b, 64)))) == d.length]]",
    [32, 1, 2, 96, 3, text],
  ],
  ["", "uint32 v = uint32(msg.sig); [[shr(224, calldataload(0)) == v]]"],
  ["uint256 n", "uint256 v = uint256(bytes32(msg.data[4:])); [[v == n]]", [7]],
];

const decoding: Probe[] = [
  ["bytes calldata d", "abi.decode(d, (uint256, Pair)); [[96 <= d.length]]", [32, 96, 1, 2, 3], [32, 95, 1, 2, 3]],
  [
    "bytes calldata d",
    "(, address v) = abi.decode(d, (Pair, address)); [[calldataload(add(d.offset, 64)) == v]]",
    [32, 96, 1, 2, 3],
    [32, 96, 1, 2, -1],
  ],
  ["bytes memory m", "(, uint256 v) = abi.decode(m, (bytes, uint256)); [[64 <= mload(m)]]", [32, 96, 64, 2, 0]],
  ["bytes memory m", "(, uint256 v) = abi.decode(m, (bool, uint256)); [[mload(add(m, 64)) == v]]", [32, 64, 1, 2]],
  ["bytes memory m", "uint8 v = uint8(m[1]); [[byte(0, mload(add(m, 33))) == v]]", [32, 2, text]],
  ["bytes8 b", "uint8 v = uint8(b[3]); [[byte(3, b) == v]]", [text]],
];

const bounds: Probe[] = [
  ["uint256 x", "10 ** x; [[x <= 77]]", [77], [78]],
  ["uint256 x", "require(10 ** x <= 1e36); [[x <= 36]]", [36], [37]],
  ["uint256 x", "require(2 ** x > 1024); [[11 <= x]]", [10], [11]],
  ["uint16 x", "x ** 3; [[x <= 40]]", [40], [41]],
  ["uint256 x", "require(x ** 2 < 101); [[x <= 10]]", [10], [11]],
  ["uint256 x", "unchecked { require(10 ** x <= 1e36); } [[x ~ 36]]", [256]],
  ["uint256 x", "Colour(x); [[x <= 1]]", [1], [2]],
  ["uint256 x", "addmod(1, 2, x); [[1 <= x]]", [0], [1]],
  ["uint256 i", "require(list.length < 5); list[i]; [[i <= 3]]", [1], [2]],
  ["uint8 x", "int8 y = int8(x & 127) + 100; [[x ~ y]]", [27], [28]],
  ["int256 x, int256 y", "int256 z = x * y - y + x / y; [[x ~ z]]", [-7, 2], [7, -1], [-1, -1], [1n << 255n, 1]],
  ["int8 x, int8 y", "int8 z = x * y - y + -x / y; [[x ~ z]]", [-7, 2], [7, -1], [-128, 1]],
  ["", "[[callvalue() == 0]]"],
];

it.each([
  ["the legacy generator", {}],
  ["the IR generator", { viaIR: true }],
])("knows what the checks of %s guarantee", async (_, options) => {
  await checkProbes([...calldata, ...decoding, ...bounds], { members }, options);
});

function analyse(source: string) {
  const { program } = compile({ "A.sol": source });
  return analyseUnit(program, program.unit("A.sol")!);
}

it("keeps what is decoded from the sender's bytes the sender's", () => {
  const facts = analyse(`contract C { function f(bytes calldata d, bytes memory m) external {
    (uint256 a, uint256 b) = (abi.decode(d[4:], (uint256)), abi.decode(m, (uint256)));
    assembly { log2(0, 0, a, b) }
  } }`);
  expect(facts.builtins("log2")[0]!.step.args.slice(2).map(isControlled)).toEqual([true, true]);
});

describe("callvalue()", () => {
  const helper = (visibility) => `function g() ${visibility} { assembly { mstore(0x60, callvalue()) } }`;
  it.each([
    ["an external function", `contract C { ${helper("external")} }`, true, "proved"],
    ["a private one", `contract C { function f() external { g(); } ${helper("private")} }`, true, "proved"],
    ["an internal one", `contract C { function f() external { g(); } ${helper("internal")} }`, true, "unproved"],
    ["a public one", `contract C { ${helper("public")} }`, true, "unproved"],
    ["one that nothing calls", `contract C { ${helper("internal")} }`, false, "violated"],
    ["a library's", `library C { ${helper("external")} }`, false, "violated"],
    [
      "an override with a payable caller",
      `contract B { function f() external payable { g(); } function g() internal virtual {} }
       contract C is B { function h() external { g(); } ${helper("internal override")} }`,
      false,
      "violated",
    ],
  ])("in %s", (_, source, isZero, verdict) => {
    const facts = analyse(source);
    expect(facts.builtins("callvalue").every(({ step }) => step.result?.value === 0n)).toBe(isZero);
    expect([...verdicts(facts).values()].map(({ kind }) => kind)).toEqual([verdict]);
  });
});
