import { describe, expect, it } from "vitest";
import { SourceText } from "../../../src/project/text.js";
import { offsetBefore, patched } from "../../../src/review/fix/patch.js";
import { proposeRepairs, repairableRules } from "../../../src/review/fix/repairs/index.js";
import { ruleTexts } from "../../../src/rules/catalog.js";

/** The texts that the proposed repairs give. «» marks the finding and ‹› its related place. No rule runs. */
function repaired(rule: string, marked: string, { language = "Solidity", ...changes } = {}) {
  const plain = (text: string) => text.replace(/[«»‹›]/g, "");
  const offset = (mark: string) => Buffer.byteLength(plain(marked.slice(0, marked.indexOf(mark))));
  const span = (open: string, close: string) => ({ source: "A", start: offset(open), end: offset(close) });
  const related = marked.includes("‹") ? [{ span: span("‹", "›") }] : [];
  const diagnostic = { rule, span: span("«", "»"), related, callers: [], message: "`a` is at fault.", ...changes };
  const source = new SourceText(plain(marked));
  const unit = { file: { path: "A", source, language } };
  return proposeRepairs({ diagnostic, unit, blocks: [] }).map(({ patches }) => patched(source, patches));
}

const declarations =
  "uint256 n, int24 tick, address a, uint8 v, bool ok, bytes4 id, bytes memory data, uint256[] memory list, " +
  "bytes calldata input, uint256[] calldata ids, Pair memory pair, uint256[3] memory three";
const file = (code: string) =>
  `struct Pair { uint256 x; uint256 y; }\ncontract C { function f(${declarations}) public { assembly { ${code} } } }`;
const revert = "{ revert(0, 0) }";
const ask = "staticcall(gas(), a, 0, 4, 0, 0x20)";

// prettier-ignore
const repairs = [
  ["free-pointer-clobbered", "«mstore(0x40, n)» n := keccak256(0, 0x60)", "let freeMemory := mload(0x40) mstore(0x40, n) n := keccak256(0, 0x60) mstore(0x40, freeMemory)"],
  ["free-pointer-clobbered", "let m := mload(64) «mstore(0x24, n)»", "let m := mload(64) mstore(0x24, n) mstore(0x40, m)"],
  ["free-pointer-clobbered", "let freeMemory «mstore(0x24, n)» log0(‹mload(0x40)›, 1)", "let freeMemory2 := mload(0x40) let freeMemory mstore(0x24, n) log0(freeMemory2, 1)"],
  ["free-pointer-clobbered", "«calldatacopy(0, 0, n)» log0(4, n) revert(0, 0)", "let buffer := mload(0x40) calldatacopy(buffer, 0, n) log0(add(buffer, 0x04), n) revert(0, 0)"],
  ["zero-slot-clobbered", "if n { «mstore(0x60, n)» }", "if n { mstore(0x60, n) } mstore(0x60, 0)"],
  ["fixed-memory-address", "«mstore(0x100, mload(data))» log0(0x100, 32)", "let buffer := mload(0x40) mstore(buffer, mload(data)) log0(buffer, 32)"],
  ["memory-safe-violated", "mstore(n, 1) «returndatacopy(0, 0, n)» revert(0, n)", "mstore(n, 1) let buffer := mload(0x40) returndatacopy(buffer, 0, n) revert(buffer, n)"],
  ["unreserved-memory", "«data» := mload(0x40)", "data := mload(0x40) mstore(0x40, add(data, and(add(mload(data), 0x3f), not(0x1f))))"],
  ["unreserved-memory", "if n { «list» := mload(0x40) }", "if n { list := mload(0x40) mstore(0x40, add(list, shl(5, add(mload(list), 1)))) }"],
  ["unreserved-memory", "«pair» := mload(0x40)", "pair := mload(0x40) mstore(0x40, add(pair, 0x40))"],
  ["unreserved-memory", "«three» := mload(0x40)", "three := mload(0x40) mstore(0x40, add(three, 0x60))"],
  ["allocation-too-small", "list := mload(0x40) mstore(list, n) «mstore(0x40, add(list, n))»", "list := mload(0x40) mstore(list, n) mstore(0x40, add(list, shl(5, add(mload(list), 1))))"],
  ["length-word-as-data", "n := «mload(add(list, shl(5, n)))»", "n := mload(add(add(list, 0x20), shl(5, n)))"],
  ["unscaled-index", "«log0(add(list, 32), mload(list))»", "log0(add(list, 32), shl(5, mload(list)))"],
  ["unscaled-index", "«calldatacopy(n, ids.offset, ids.length)»", "calldatacopy(n, ids.offset, shl(5, ids.length))"],
  ["data-location-mixup", "n := «mload(add(input.offset, 4))»", "n := calldataload(add(input.offset, 4))"],
  ["store-left-out", "‹mstore(add(n, 0x40), 1)› «log0(n, 0x40)»", "mstore(add(n, 0x40), 1) log0(n, 0x60)"],
  ["store-erased", "‹mstore(0, a)› «mstore(8, n)»", "mstore(8, n) mstore(0, a)"],
  ["dirty-bits", "ok := «eq(a, v)»", "ok := eq(shr(96, shl(96, a)), v)"],
  ["dirty-bits", "«log4(0, 0, tick, v, ok, id)»", "log4(0, 0, signextend(2, tick), and(v, 0xff), iszero(iszero(ok)), shl(224, shr(224, id)))"],
  ["swapped-operands", "n := «shr(add(n, /* é */ 1), 96)»", "n := shr(96, add(n, /* é */ 1))"],
  ["bitwise-as-logical", "if «not(ok)» {}", "if iszero(ok) {}"],
  ["bitwise-as-logical", "if «and(ok, returndatasize())» {}", "if and(ok, iszero(iszero(returndatasize()))) {}"],
  ["signedness-mismatch", "ok := «lt(tick, 0)»", "ok := slt(tick, 0)"],
  ["signedness-mismatch", "n := «sdiv(n, 3)»", "n := div(n, 3)"],
  ["missing-sign-extension", "tick := «shr(232, n)»", "tick := sar(232, n)"],
  ["missing-sign-extension", "tick := «and(n, 0xffffff)»", "tick := signextend(2, and(n, 0xffffff))"],
  ["loop-never-advances", "«for { let i } lt(i, 9) { n := add(i, 1) } {}»", "for { let i } lt(i, 9) { i := add(i, 1) } {}"],
  ["fixed-calldata-position", "n := «calldataload(0x44)»", "n := a"],
  ["unchecked-call", `pop(«${ask}»)`, `if iszero(${ask}) ${revert}`],
  ["unchecked-call", "a := «create(0, 0, 0)»", `a := create(0, 0, 0) if iszero(a) ${revert}`],
  ["unchecked-returndata-size", `if iszero(«${ask}») ${revert}`, `if iszero(${ask}) ${revert} if lt(returndatasize(), 0x20) ${revert}`],
  ["unchecked-returndata-size", `ok := «${ask}»`, `ok := ${ask} if and(ok, lt(returndatasize(), 0x20)) ${revert}`],
  ["unchecked-returndata-size", `if «${ask}» { n := mload(0) }`, `if ${ask} { if lt(returndatasize(), 0x20) ${revert} n := mload(0) }`],
  ["missing-code-check", `ok := «${ask}»`, `if iszero(extcodesize(a)) ${revert} ok := ${ask}`],
  ["calldata-out-of-bounds", "id := «calldataload(add(input.offset, 2))»", `if lt(input.length, 6) ${revert} id := calldataload(add(input.offset, 2))`],
  ["calldata-out-of-bounds", "a := shr(96, «calldataload(input.offset)»)", `if lt(input.length, 20) ${revert} a := shr(96, calldataload(input.offset))`],
  ["wrapping-arithmetic", "n := «add(v, n)»", `n := add(v, n) if lt(n, v) ${revert}`],
  ["wrapping-arithmetic", "sstore(0, «sub(n, v)»)", `if lt(n, v) ${revert} sstore(0, sub(n, v))`],
  ["wrapping-arithmetic", "n := «mul(n, v)»", `if iszero(or(iszero(n), eq(div(mul(n, v), n), v))) ${revert} n := mul(n, v)`],
  ["zero-divisor", "n := «mulmod(1, 2, n)»", `if iszero(n) ${revert} n := mulmod(1, 2, n)`],
];

// Each of these could make its finding go away, and be wrong.
// prettier-ignore
const refusals = [
  ["undo an allocation", "free-pointer-clobbered", "«mstore(0x40, n)»"],
  ["move a buffer that a computed address may point into", "free-pointer-clobbered", "«calldatacopy(0, 0, n)» mstore(n, 1)"],
  ["move a buffer that a function uses", "fixed-memory-address", "function g() {} «mstore(0x80, n)» g()"],
  ["move a buffer that earlier code filled", "fixed-memory-address", "n := mload(0x80) «mstore(0x80, 1)»"],
  ["reserve by a length that is stored later", "allocation-too-small", "data := mload(0x40) «mstore(0x40, n)» mstore(data, n)"],
  ["hash a gap", "store-left-out", "‹mstore(0x40, 1)› «log0(0, 0x20)»"],
  ["swap stores that depend on each other", "store-erased", "‹mstore(0, a)› «mstore(8, mload(0))»"],
  ["turn a number into a flag", "bitwise-as-logical", "n := «and(n, lt(n, 9))»"],
  ["take a dynamic parameter's offset for its value", "fixed-calldata-position", "n := «calldataload(0xc4)»"],
  ["revert where a failure is handled", "unchecked-returndata-size", `if iszero(«${ask}») { n := 0 }`],
  ["compare bytes with a count of elements", "calldata-out-of-bounds", "n := «calldataload(ids.offset)»"],
  ["check a signed sum as unsigned", "wrapping-arithmetic", "n := «add(n, tick)»"],
  ["check a loop's test only once", "zero-divisor", "for {} «div(1, n)» {} {}"],
];

describe("a proposed repair", () => {
  it.each(repairs)("of %s rewrites %s", (rule, before, after) => {
    expect(repaired(rule, file(before))[0]).toBe(file(after));
  });

  it.each(refusals)("does not %s", (_, rule, code) => {
    expect(repaired(rule, file(code))).toEqual([]);
  });

  it("does not make a function revert that hands its callers a flag", () => {
    expect(repaired("unchecked-call", file(`ok := «${ask}»`), { callers: [{}] })).toEqual([]);
  });

  it("reads a saved pointer again only if nothing was built there", () => {
    const code = (first: string, second: string) =>
      `function f() { uint p; assembly { p := mload(0x40) ${first} } g(); assembly { ${second} } }`;
    expect(repaired("stale-memory", code("", "«mstore(p, 1)»"))).toEqual([code("", "p := mload(0x40) mstore(p, 1)")]);
    expect(repaired("stale-memory", code("mstore(p, 2)", "«mstore(add(p, 32), 1)»"))).toEqual([]);
  });

  it("takes no type from a name that is declared in two ways", () => {
    expect(repaired("dirty-bits", "function f() { { uint8 a; } uint16 a; assembly { «sstore(0, a)» } }")).toEqual([]);
  });

  it("gets its own line, indented like its neighbour, and parts no comment from its code", () => {
    const code = (...lines: string[]) => `function f(uint n) {\n\tassembly {\n\t\t${lines.join("\n\t\t")}\n\t}\n}`;
    expect(repaired("zero-divisor", code("// Why.", "n := «div(1, n)»"))).toEqual([
      code(`if iszero(n) ${revert}`, "// Why.", "n := div(1, n)"),
    ]);
    expect(repaired("zero-slot-clobbered", code("«mstore(0x60, n)» // Voilà."))[0]).toBe(
      code("mstore(0x60, n) // Voilà.", "mstore(0x60, 0)"),
    );
  });

  it("reaches the code of a Yul object", () => {
    const object = (code: string) => `object "A" { code {} object "B" { code { sstore(0, ${code}) } } }`;
    expect(repaired("swapped-operands", object("«shr(gas(), 8)»"), { language: "Yul" })).toEqual([
      object("shr(8, gas())"),
    ]);
  });

  it("is only for rules that exist", () => {
    expect(ruleTexts.map(({ id }) => id)).toEqual(expect.arrayContaining([...repairableRules]));
  });
});

it("traces each offset of a patched text back", () => {
  const patches = [
    { start: 1, end: 1, text: "é" },
    { start: 2, end: 4, text: "x" },
  ];
  expect(patched(new SourceText("abcde"), patches)).toBe("aébxe");
  expect([0, 1, 2, 3, 4, 5].map((offset) => offsetBefore(offset, patches))).toEqual([0, 1, 1, 1, 2, 4]);
});
