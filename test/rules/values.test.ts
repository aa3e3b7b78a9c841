import { describe, expect, test } from "vitest";
import { checkUnit, checkYulCode } from "../../src/rules/index.js";
import { parseYul } from "../../src/yul/parser.js";
import { check } from "../support/check.js";
import { compile } from "../support/compile.js";
import { deploy, deployable } from "../support/deploy.js";

const MAX_WORD = 2n ** 256n - 1n;

async function run(source: string, options = {}) {
  const { program, output } = compile({ "Example.sol": source }, { ...options, select: deployable });
  const { diagnostics } = checkUnit(program, "Example.sol");
  return { diagnostics, call: await deploy(output.contracts["Example.sol"].Example) };
}

describe("dirty bits after a cast", () => {
  const source = `contract Example {
    function widen(uint256 word) external pure returns (uint256 whole) {
        uint160 narrow = uint160(word);
        assembly { whole := narrow }
    }
    function reinterpret(int128 amount) external pure returns (uint256 whole) {
        uint128 bits = uint128(amount);
        assembly { whole := bits }
    }
}`;

  test.each([
    { viaIR: false, severity: "error", words: [MAX_WORD, MAX_WORD] },
    { viaIR: true, severity: "warning", words: [2n ** 160n - 1n, 2n ** 128n - 1n] },
  ])("are an error only where the EVM shows them (viaIR: $viaIR)", async ({ viaIR, severity, words }) => {
    const { diagnostics, call } = await run(source, { viaIR });
    const results = [await call("widen(uint256)", [MAX_WORD]), await call("reinterpret(int128)", [MAX_WORD])];
    expect(results.flatMap((result) => result.words)).toEqual(words);
    expect(diagnostics).toMatchObject(words.map(() => ({ rule: "dirty-bits", severity })));
  });
});

test.each([
  ["swapped-operands", "sstore(0, shr(calldataload(0), 224))"],
  ["bitwise-as-logical", "if not(eq(caller(), sload(0))) { revert(0, 0) }"],
  ["missing-sign-extension", "if slt(shr(128, sload(0)), 0) { revert(0, 0) }"],
  ["signedness-mismatch", "sstore(0, div(signextend(15, calldataload(4)), 3))"],
  ["packed-fields-overlap", "sstore(0, or(shl(96, caller()), calldataload(4)))"],
  ["wrapping-arithmetic", "if gt(add(calldataload(4), calldataload(36)), 100) { revert(0, 0) }"],
  ["zero-divisor", "sstore(0, div(callvalue(), calldataload(4)))"],
])("%s works on a Yul object", (rule, statement) => {
  const text = `{ ${statement} }`;
  const { diagnostics } = checkYulCode(parseYul(text), ({ start, end }) => text.slice(start, end));
  expect(diagnostics.map((finding) => finding.rule)).toEqual([rule]);
});

test("a sum of three that wraps is one finding", () => {
  const { findings } = check(`function total(uint256 a, uint256 b, uint256 c) external pure returns (uint256 sum) {
    assembly {
        sum := add(add(a, b), c)
        if gt(sum, 1000) { revert(0, 0) }
    }
}`);
  expect(findings.filter(({ rule }) => rule === "wrapping-arithmetic")).toHaveLength(1);
});

test("a header that is read and cut off without a test of the size is one finding", () => {
  const read = "sstore(0, calldataload(data.offset))";
  const cut = "tail.length := sub(data.length, 0x20) tail.offset := add(data.offset, 0x20)";
  const rulesOf = (body: string) =>
    check(
      `function rest(bytes calldata data) external returns (bytes calldata tail) { tail = data; assembly { ${body} } }`,
    ).findings.map(({ rule }) => rule);
  expect(rulesOf(read)).toEqual(["calldata-out-of-bounds"]);
  expect(rulesOf(cut)).toEqual(["wrapping-arithmetic"]);
  expect(rulesOf(`${read} ${cut}`)).toHaveLength(1);
});
