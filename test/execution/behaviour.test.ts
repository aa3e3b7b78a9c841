import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { beforeAll, describe, expect, test } from "vitest";
import type { Report } from "../../src/index.js";
import { behaviourChanged } from "../../src/rules/execution/behaviour-changed.js";
import { runCliJson, scratch } from "../support/bundle.js";
import { asFile } from "../support/check.js";
import { repository } from "../support/git.js";
import { ofRule, reviewChange } from "../support/review.js";
import { fixture, lineOf, versions } from "./support.js";

const rewrites = new URL("rewrites/", import.meta.url);
const cases = readdirSync(rewrites, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => {
    const read = (file: string) => readFileSync(new URL(`${name}/${file}`, rewrites), "utf8");
    return { name, base: read("base.sol"), head: read("head.sol"), ...JSON.parse(read("case.json")) };
  });
const plainAbs = asFile("function abs(int256 x) public pure returns (uint256 r) { return uint256(x < 0 ? -x : x); }");
const changes = [
  ...cases,
  { name: "reach", ...versions(fixture("reach.sol")) },
  { name: "same", ...versions(fixture("same.sol")) },
  { name: "bad", base: plainAbs, head: asFile(behaviourChanged.bad) },
  { name: "good", base: plainAbs, head: asFile(behaviourChanged.good) },
];
const side = (which: "base" | "head") => Object.fromEntries(changes.map((each) => [`${each.name}.sol`, each[which]]));

describe("one change of many functions", () => {
  let report: Report;
  const inFile = (name: string) => report.comparison.behaviour.filter(({ file }) => file === `${name}.sol`);
  const of = (name: string) => report.comparison.behaviour.find((entry) => entry.function.includes(`${name}(`));

  beforeAll(async () => {
    report = await reviewChange({ ...side("base"), "Base.sol": fixture("Base.sol") }, side("head"), {
      execute: "auto",
    });
    expect(report.problems).toEqual([]);
  });

  test.each(cases)("$name: $expect", ({ name, expect: result }) => {
    expect(inFile(name).map((entry) => entry.result)).toEqual([result]);
  });

  test("a difference has the smallest example, both outcomes and a notice", () => {
    expect(inFile("abs-of-minimum")).toMatchObject([
      {
        line: 5,
        endLine: 10,
        function: "T.abs(int256)",
        example: { calls: ["abs(type(int256).min)"], base: "reverts with Panic(0x11)", head: "returns 2**255" },
      },
    ]);
    const notices = ofRule(report, "behaviour-changed");
    expect(notices.filter(({ file }) => file === "bad.sol")).toMatchObject([
      { severity: "notice", evidence: "executed", new: true, line: 2 },
    ]);
    expect(inFile("good")).toMatchObject([{ result: "same", unreached: [] }]);
    expect(notices).toHaveLength(report.comparison.behaviour.filter(({ result }) => result === "differs").length);
  });

  test("those that differ come first, and those not run last", () => {
    expect([...new Set(report.comparison.behaviour.map(({ result }) => result))]).toEqual([
      "differs",
      "same",
      "not-run",
    ]);
  });

  test.each([
    ["free", "free(-1)", "returns -1"],
    ["noteSize", 'Lib.noteSize(Order(Side.Sell, Price.wrap(0), hex"00"))', "returns 1"],
    ["tail", 'Lib.tail(hex"0000")', 'returns hex"00"'],
    ["hidden", "Lib.hidden([0, 0])", "leaves pair as [1, 0]"],
    ["linked", "Lib.linked(1)", "returns 8"],
    ["endless", "Lib.endless(1)", "returns 1"],
    ["_fee", "_fee(1)", "returns 2"],
    ["constructor", "new Front(0)", "changes no storage"],
    ["fallback", 'address(target).call(hex"12345678")', "logs the topics []"],
    ["pay", "pay{value: 1}()", "returns 1"],
  ])("it reaches %s", (name, call, base) => {
    const { example } = inFile("reach").find((entry) => new RegExp(`(^|\\.)${name}\\(`).test(entry.function));
    expect([example?.calls.at(-1), example?.base]).toEqual([call, base]);
  });

  test("state comes from earlier calls, or else is given and said to be", () => {
    expect(of("isRegular").example.calls.map((call) => call.replace(/\(.*/, ""))).toEqual([
      "Lib.bump",
      "Lib.bump",
      "Lib.isRegular",
    ]);
    expect(of("_isUnlocked").example.calls).toContain(
      "// Slot 0 is given the value 12648430, which real calls may never store.",
    );
  });

  test("a raw address gets memory to point to", () => {
    expect(of("load").example.calls[0]).toBe("// pointer is the address of the words shown.");
  });

  test("what cannot be run has its reason", () => {
    expect(of("mapped")).toMatchObject({
      result: "not-run",
      reason: expect.stringContaining("No values can be made of the type `function"),
    });
  });

  test("addresses, gas, code and the order of stores make no difference", () => {
    // The last creates a contract whose code changed, so that no input says anything.
    expect(inFile("same").map(({ result }) => result)).toEqual([...Array(11).fill("same"), "not-run"]);
  });

  test("`same` comes with the gas and the lines that no input reached", () => {
    expect(of("unreachable").unreached).toEqual([lineOf(fixture("same.sol"), "r := /* 1 |")]);
    const { inputs, gas } = inFile("concat-with-mcopy")[0];
    expect(inputs).toBeGreaterThan(50);
    expect(gas.head).toBeLessThan(gas.base);
  });
});

const stateful = (version: string, slot: string) =>
  versions(`pragma solidity ${version};
    pragma experimental ABIEncoderV2;
    abstract contract C {
        struct Box { uint256 size; }
        function _name() internal view virtual returns (string memory);
        function _grow(Box storage box, bytes memory data) internal returns (bytes memory) {
            assembly { sstore(box${slot}, /* mload(data) | 1 */) }
            return data;
        }
    }`);

test.each([
  ["0.6.12", "_slot", ""],
  ["0.7.6", ".slot", ""],
  ["0.8.26", ".slot", "[profile.default]\nsrc = 'src'\nvia_ir = true\noptimizer = true"],
])("solc %s compiles the harness", async (version, slot, toml) => {
  const { base, head } = stateful(version, slot);
  const solc = createRequire(import.meta.url).resolve(`solc-${version}/soljson.js`);
  const report = await reviewChange(
    { "src/C.sol": base, ...(toml && { "foundry.toml": toml }) },
    { "src/C.sol": head },
    { execute: "auto", solc },
  );
  expect(report.comparison.behaviour).toMatchObject([
    { result: "differs", example: { base: 'returns "" and changes no storage' } },
  ]);
});

test("the bundle gives the same report from its cache, and a team can block on a difference", async () => {
  const { folder, commit, first } = repository({
    "A.sol": plainAbs,
    "yulguard.json": '{ "rules": { "behaviour-changed": "error" } }',
  });
  commit({ "A.sol": asFile(behaviourChanged.bad) });
  const options = { cwd: folder, env: { YULGUARD_CACHE: scratch() } };
  const run = (...flags: string[]) => runCliJson(["--base", first, "--offline", ...flags], options);
  const [cold, warm, none] = [await run(), await run(), await run("--execute", "none")];
  expect(warm.report).toEqual(cold.report);
  expect([cold.status, none.status]).toEqual([1, 0]);
  expect(none.report.comparison.behaviour).toBeUndefined();
});

test("code that burns steps, memory and precompiles on every input is not run, and fails nothing", async () => {
  const { base, head } = versions(`contract Hostile {
    function spin(uint256 x) external pure { assembly { for {} 1 {} { x := add(x, /* 1 | 2 */) } } }
    function hoard(uint256 x) external pure { assembly { mstore(add(0x1000000, and(x, /* 1 | 3 */)), x) return(0, 32) } }
    function recurse() external { assembly { mstore(0, calldataload(0)) for {} 1 {} { pop(call(gas(), address(), 0, 0, /* 4 | 5 */, 0, 0)) } } }
    function grind() external view { assembly { mstore(0, not(0)) for {} 1 {} { pop(staticcall(gas(), 9, 0, 213, 0, /* 0 | 1 */)) } } }
  }`);
  const report = await reviewChange({ "H.sol": base }, { "H.sol": head }, { execute: "auto" });
  expect(report.comparison.behaviour.map(({ reason }) => reason)).toEqual(
    Array(4).fill("No input ran to an end in both versions."),
  );
  expect([report.problems, report.notes]).toEqual([[], []]);
});
