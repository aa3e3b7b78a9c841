import { describe, expect, it } from "vitest";
import { checkIrText } from "../../src/review/check/ir.js";
import { merged } from "../../src/findings/merge.js";
import { irUnavailable } from "../../src/rules/review/ir-unavailable.js";
import { compile } from "../support/compile.js";
import { soljsonPath } from "../support/mirror.js";
import { ofRule, reviewFiles, withAssembly } from "../support/review.js";

const library = `library Lib {
    function plain(uint256 a) internal pure returns (bytes32 h) {
        assembly { mstore(0, a) h := keccak256(0, 32) }
    }
    function declared(uint256 a) internal pure returns (bytes32 h) {
        assembly ("memory-safe") { mstore(0, a) h := keccak256(0, 32) }
    }
    function stackOnly(uint256 a) internal pure returns (uint256 b) {
        assembly { b := add(a, 1) }
    }
    function neverCalled() internal pure {
        assembly { mstore(0, 1) }
    }
    function alias_(bytes memory a) internal pure returns (string memory b) {
        assembly { b := a }
    }
}`;
const users = `import "./Lib.sol";
contract Loses {
    function f(uint256 a) external pure returns (bytes32, bytes32, uint256, string memory) {
        return (Lib.plain(a), Lib.declared(a), Lib.stackOnly(a), Lib.alias_("a"));
    }
}
contract Keeps {
    function f(uint256 a) external returns (bytes32) { new Loses(); return Lib.declared(a); }
}
contract WithoutAssembly { function f() external {} }
abstract contract Abstract { function f() external pure { Lib.plain(1); } }`;

describe("IR", () => {
  it("is checked with its sub-objects for each deployable contract that reaches assembly", async () => {
    const report = await reviewFiles({ "Lib.sol": library, "Users.sol": users });
    expect(report.problems).toEqual([]);
    // `Loses` has two objects; `Keeps` has two, and the two of the contract that it creates.
    expect(report.irObjects).toBe(6);
    expect(ofRule(report, "static-safety")).toEqual([]);
    const [lost, ...others] = ofRule(report, "memoryguard-lost");
    expect(others).toEqual([]);
    expect(lost).toMatchObject({ file: "Users.sol", line: 2, column: 1, endColumn: 15, severity: "notice" });
    expect(lost.related.map(({ file, line }) => `${file}:${line}`)).toEqual(["Lib.sol:3", "Lib.sol:15"]);
  });

  it("is left out on request", async () => {
    const report = await reviewFiles({ "Lib.sol": library, "Users.sol": users }, { ir: false });
    expect([report.irObjects, report.blocks.length, ofRule(report, "memoryguard-lost")]).toEqual([0, 5, []]);
  });

  it("is a notice where the generator fails, and other contracts keep theirs", async () => {
    const report = await reviewFiles({
      "Fixed.sol": `contract Fixed {\n${irUnavailable.bad}\n}\n${withAssembly("Beside", "sstore(0, 1)")}`,
      "Other.sol": withAssembly("Other", "sstore(0, 1)"),
    });
    expect(ofRule(report, "ir-unavailable")).toMatchObject([{ file: "Fixed.sol", line: 1, severity: "notice" }]);
    expect([report.irObjects, report.blocks.length, report.problems]).toEqual([4, 3, []]);
  });

  it.each([
    ["0.5.16", 0],
    ["0.6.12", 0],
    ["0.7.6", 2],
    ["0.8.13", 2],
  ])("under solc %s gives %i objects, else a notice", async (version, objects) => {
    const report = await reviewFiles({ "C.sol": withAssembly("C", "sstore(0, 1)") }, { solc: soljsonPath(version) });
    expect([report.irObjects, report.blocks.length, report.problems]).toEqual([objects, 1, []]);
    expect(ofRule(report, "ir-unavailable")).toHaveLength(objects === 0 ? 1 : 0);
  });

  it("maps an error back to the Solidity once, however many contracts inherit the code", () => {
    const source = `${withAssembly("Base", "let word := 7 sstore(0, word)")}contract A is Base {}\ncontract B is Base {}`;
    const { program, output } = compile({ "C.sol": source }, { select: ["ir"] });
    const diagnostics = program.unit("C.sol").contracts.flatMap(({ name, span }) => {
      const damaged = output.contracts["C.sol"][name].ir.replace("let usr$word", "let usr$other");
      return checkIrText(damaged, { name, heading: span }, program).diagnostics;
    });
    expect(diagnostics).toHaveLength(3);
    expect(merged(diagnostics)).toMatchObject([
      { rule: "static-safety", span: { start: source.indexOf("assembly") }, message: expect.stringContaining("word") },
    ]);
  });
});
