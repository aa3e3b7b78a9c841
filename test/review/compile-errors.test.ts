import { describe, expect, it } from "vitest";
import { exitCode } from "../../src/index.js";
import { soljsonPath } from "../support/mirror.js";
import { listed, ofRule, reviewFiles, uncheckedCall, withAssembly } from "../support/review.js";

const placesOf = ({ problems }) => problems.map(({ file, line }) => (line ? `${file}:${line}` : file));

describe("a file that does not compile", () => {
  it("is a problem at its line, as are its importers, and hides no finding of the others", async () => {
    const report = await reviewFiles({
      "Typed.sol": 'contract Typed {\n    uint256 x = "text";\n}',
      "Syntax.sol": "contract Syntax {\n\n    uint256 x\n}",
      "Importer.sol": `import "./Typed.sol";\n${withAssembly("Importer", "sstore(0, 1)")}`,
      "Missing.sol": '\nimport "./Nowhere.sol";',
      "Sound.sol": withAssembly("Sound", uncheckedCall),
    });
    expect(placesOf(report)).toEqual(["Importer.sol", "Missing.sol:2", "Syntax.sol:4", "Typed.sol:2"]);
    expect(report.problems[0].message).toContain("imports Typed.sol, which does not compile");
    expect(report.problems[3]).toMatchObject({ column: 17, message: expect.stringContaining("TypeError") });
    expect(listed(report.findings)).toEqual(["Sound.sol:4 unchecked-call"]);
    expect(exitCode(report, "never")).toBe(2);
  });

  it("shows the error of a dependency once, and names every file that it keeps from being checked", async () => {
    const importer = (name) => `import "dep/Dep.sol";\n${withAssembly(name, "sstore(0, 1)")}`;
    const report = await reviewFiles({
      "node_modules/dep/Dep.sol": "contract Dep {\n    Unknown x;\n}",
      "A.sol": importer("A"),
      "B.sol": importer("B"),
    });
    expect(placesOf(report)).toEqual(["A.sol", "B.sol", "node_modules/dep/Dep.sol:2"]);
  });

  it("is a problem though it reaches no assembly and is compiled beside a file that does", async () => {
    const files = { "A.sol": withAssembly("A", "sstore(0, 1)"), "Plain.sol": "contract Plain { Unknown u; }" };
    expect((await reviewFiles(files, { ir: false })).problems).toMatchObject([{ file: "Plain.sol", line: 1 }]);
  });

  it("keeps its own errors in a cycle of imports", async () => {
    const report = await reviewFiles({
      "A.sol": 'import "./B.sol";\ncontract A {}',
      "B.sol": `import "./A.sol";\n${withAssembly("B", "pop(nothing)")}`,
    });
    expect(listed(report.findings)).toEqual(["B.sol:5 static-safety"]);
    expect(placesOf(report)).toEqual(["A.sol"]);
  });
});

describe("assembly that solc rejects", () => {
  const source = `contract C {
    uint256 constant ONE = 1;
    uint256 stored;
    function a(uint256 x) external view returns (uint256 r) {
        assembly {
            r := add(x, missing)
            r := add(ONE)
            break
        }
    }
    function b() external pure {
        assembly { let := 1 }
    }
    function c(address target) external {
        assembly { ${uncheckedCall} }
    }
}`;

  it.each([undefined, "0.7.6", "0.5.16"])("gives every error once, and the file's other findings (%s)", async (old) => {
    const report = await reviewFiles({ "C.sol": source }, { solc: old && soljsonPath(old) });
    expect(ofRule(report, "static-safety").map(({ line }) => line)).toEqual([6, 7, 8, 12]);
    expect(ofRule(report, "unchecked-call").map(({ line }) => line)).toEqual([15]);
    expect(report.blocks.slice(0, 2).map(({ memory }) => memory)).toEqual(["unproved", "unproved"]);
    expect(report.problems).toEqual([]);
    expect(exitCode(report, "error")).toBe(1);
  });

  it("leaves as problems the errors that static safety does not explain", async () => {
    const report = await reviewFiles({
      "Both.sol": `${withAssembly("Both", "break")}contract Other { Unknown x; }`,
      "Pure.sol": "contract P {\n    function f() external pure {\n        assembly { sstore(0, 1) }\n    }\n}",
    });
    expect(listed(report.findings)).toEqual(["Both.sol:4 static-safety"]);
    expect(placesOf(report)).toEqual(["Both.sol:8", "Pure.sol:3"]);
  });

  it("does not pass when its errors are turned off or suppressed", async () => {
    const suppressed = withAssembly("C", "// yulguard-disable-next-line static-safety -- later", "pop(nothing)");
    const turnedOff = {
      "C.sol": withAssembly("C", "pop(nothing)"),
      "yulguard.json": '{"rules":{"static-safety":"off"}}',
    };
    for (const files of [{ "C.sol": suppressed }, turnedOff]) {
      const report = await reviewFiles(files);
      expect(listed(report.findings)).toEqual([]);
      expect(report.problems).toEqual([{ file: "C.sol", message: expect.stringContaining("ill-formed") }]);
    }
  });
});

describe("code past the limits", () => {
  it("is a problem that names the limit, and hides nothing else", async () => {
    const nested = `${"{".repeat(5000)}${"}".repeat(5000)}`;
    const report = await reviewFiles({
      "Blocks.sol": withAssembly("Blocks", nested),
      "Deep.yul": nested,
      "Huge.sol": `// ${"x".repeat(9 * 2 ** 20)}`,
      "Many.sol": withAssembly("Many", "pop(x) ".repeat(5000)),
      "Parentheses.sol": `contract P { uint256 x = ${"(".repeat(5000)}1${")".repeat(5000)}; }`,
      "Sound.sol": withAssembly("Sound", uncheckedCall),
    });
    expect(report.problems.map(({ file, message }) => [file, message])).toEqual([
      ["Blocks.sol", expect.stringContaining("nested more than")],
      ["Deep.yul", expect.stringContaining("nested more than")],
      ["Huge.sol", expect.stringContaining("too large")],
      ["Many.sol", expect.stringContaining("too many errors")],
      ["Parentheses.sol", expect.stringMatching(/recursion depth|nested/)],
    ]);
    expect(ofRule(report, "static-safety")).toHaveLength(500);
    expect(listed(ofRule(report, "unchecked-call"))).toEqual(["Sound.sol:4 unchecked-call"]);
  });
});
