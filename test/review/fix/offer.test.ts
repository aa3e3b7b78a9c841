import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { reviewAndFix } from "../../../src/review/fix/apply.js";
import { runCli, runCliJson, scratch } from "../../support/bundle.js";
import { listed, ofRule, reviewFiles } from "../../support/review.js";

const contract = (pragma: string, ...members: string[]) =>
  `// SPDX-License-Identifier: MIT\npragma solidity ${pragma};\ncontract C {\n${members.join("\n")}\n}\n`;

/** A function with one block. */
const member = (name: string, code: string, { heading = "assembly", locals = "" } = {}) =>
  `    function ${name}(uint256 n) public returns (bytes memory r) {${locals}\n        ${heading} { ${code} }\n    }`;

async function fixed(files, selection) {
  const root = scratch(files);
  const report = await reviewAndFix(
    { root, offline: true, ir: false, execute: "none" },
    { alarms: false, rules: [], ...selection },
  );
  return {
    report,
    files: Object.fromEntries(Object.keys(files).map((name) => [name, readFileSync(join(root, name), "utf8")])),
  };
}

describe("a fix", () => {
  const borrowing = "mstore(0x40, n) n := keccak256(0x40, 0x20)";

  it("is withheld if it makes the stack too deep or another finding new, without costing its neighbour one", async () => {
    // The pointer's variable would put `n` out of the legacy generator's reach.
    const locals = Array.from({ length: 14 }, (_, index) => ` uint256 v${index};`).join("");
    const heading = 'assembly ("memory-safe")';
    const report = await reviewFiles(
      {
        "Deep.sol": contract(
          "^0.8.20",
          member("a", borrowing, { heading, locals }),
          member("b", borrowing, { heading }),
        ),
        // Repaired, this block is proved, and then lacks the annotation that the configuration demands.
        "New.sol": contract("^0.8.20", member("a", borrowing)),
        "yulguard.json": JSON.stringify({ rules: { "memory-safe-missing": "error" } }),
      },
      { ir: false, fixesFor: undefined },
    );
    const offered = report.findings.filter(({ fix, severity }) => fix && severity !== "notice");
    expect(listed(report.findings)).toEqual(
      expect.arrayContaining(["Deep.sol:5 free-pointer-clobbered", "New.sol:5 free-pointer-clobbered"]),
    );
    expect(listed(offered)).toEqual(["Deep.sol:8 free-pointer-clobbered"]);
  });

  it("is applied for each finding of a block in turn, and for no notice", async () => {
    const code = (...lines: string[]) => contract("^0.8.20", member("a", lines.join(" ")), member("b", "mstore(0, n)"));
    const { report, files } = await fixed(
      { "A.sol": code("mstore(0x60, n)", "sstore(0, shr(caller(), 96))") },
      { alarms: true },
    );
    expect(files["A.sol"]).toBe(code("mstore(0x60, n)", "sstore(0, shr(96, caller()))", "mstore(0x60, 0)"));
    expect(listed(report.findings)).toEqual([]);
  });
});

describe("annotations", () => {
  const [proved, unproved] = ["mstore(0, n)", "r := mload(mload(r))"];
  const tag = "@solidity memory-safe-assembly";
  const flagged = { heading: 'assembly ("memory-safe")' };
  const above = (comment: string) => ({ heading: `${comment}\n        assembly` });

  it("are added to the proved blocks and no others, in a form that the pragma allows", async () => {
    const file = (pragma: string, first = {}) =>
      contract(
        pragma,
        member("a", proved, first),
        member("b", unproved),
        member("c", "n := 1"),
        member("d", "mstore(0x60, n)"),
      );
    const { files } = await fixed(
      { "New.sol": file("^0.8.13"), "Old.sol": file("^0.8.12") },
      { rules: ["memory-safe-missing"] },
    );
    expect(files).toEqual({ "New.sol": file("^0.8.13", flagged), "Old.sol": file("^0.8.12", above(`/// ${tag}`)) });
  });

  it("in doc comments give one notice a file, and in plain comments a warning each", async () => {
    const members = [
      member("a", proved, above(`/// ${tag}`)),
      member("b", unproved, above(`/** ${tag} */`)),
      member("c", proved, above(`/// @dev Why.\n        /// ${tag}`)),
      member("d", proved, above(`// ${tag}`)),
      member("e", unproved, above(`/* ${tag} */`)),
      member("f", unproved, above(`// Not ${tag}, on purpose.`)),
    ];
    const files = { "New.sol": contract("^0.8.13", ...members), "Old.sol": contract("^0.8.4", members[0]) };
    const found = ofRule(await reviewFiles(files, { ir: false, fixesFor: undefined }), "deprecated-annotation");
    expect(found.map(({ file, line, severity, fix }) => [file, line, severity, fix !== undefined])).toEqual([
      ["New.sol", 19, "warning", true],
      ["New.sol", 23, "warning", false],
      ["New.sol", 6, "notice", true],
      ["Old.sol", 6, "notice", false],
    ]);

    const rewritten = [
      member("a", proved, flagged),
      member("b", unproved, flagged),
      member("c", proved, { heading: `/// @dev Why.\n        ${flagged.heading}` }),
      member("d", proved, flagged),
    ];
    expect((await fixed(files, { rules: ["deprecated-annotation"] })).files).toEqual({
      ...files,
      "New.sol": contract("^0.8.13", ...rewritten, ...members.slice(4)),
    });
  });
});

describe("--fix", () => {
  it("repairs at least 12 of the rebuilt bugs, and leaves every file compiling", async () => {
    const bugs = new URL("../../bugs/", import.meta.url);
    const names = readdirSync(bugs).filter((name) => !name.includes("."));
    const files = Object.fromEntries(
      names.map((name) => [`${name}.sol`, readFileSync(new URL(`${name}/bad.sol`, bugs), "utf8")]),
    );
    const cwd = scratch(files);
    const { report } = await runCliJson(["--fix", "--no-ir", "--execute", "none"], { cwd });
    const changed = Object.keys(files).filter((name) => readFileSync(join(cwd, name), "utf8") !== files[name]);
    const clean = changed.filter((name) => !listed(report.findings).some((finding) => finding.startsWith(name)));
    expect(clean.length).toBeGreaterThanOrEqual(12);
    expect(report.notes.filter((note) => note.startsWith("Fixed in"))).toHaveLength(changed.length);
    expect(report.problems).toEqual([]);
  });

  it("names the rule that was probably meant", async () => {
    const { status, stderr } = await runCli(["--fix-rule", "memory-safe-mising"]);
    expect([status, stderr]).toEqual([2, expect.stringContaining("memory-safe-missing")]);
  });
});
