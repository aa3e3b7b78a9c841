import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { exitCode } from "../../src/index.js";
import { repository } from "../support/git.js";
import { reviewChange, reviewFolder, withAssembly } from "../support/review.js";

const told = (report) => [
  exitCode(report, "error"),
  ...report.problems.map((each) => `${each.file} ${each.new ? "new" : "old"}`),
];
const readme = { "README.md": "Words" };
const ancient = `pragma solidity ^0.4.24;\n${withAssembly("Old", "sstore(0, 1)")}`;

describe("a problem that the base has too", () => {
  const template = { "foundry.toml": "", "src/A.sol": "contract A {}", "docs/foundry.toml": "solc = {{solc}}" };
  const importer = { "Lib.sol": "library Lib {}", "User.sol": 'import "./Lib.sol";\ncontract U { Unknown u; }' };
  const optimised = { "foundry.toml": "[profile.default]\noptimizer_runs = 1" };

  it.each([
    ["a template's configuration", template, readme, "docs/foundry.toml"],
    ["the same, when a source changes", template, { "src/A.sol": "contract B {}" }, "docs/foundry.toml"],
    ["a file for solc 0.4", { "foundry.toml": "", "src/Old.sol": ancient }, optimised, "src/Old.sol"],
    ["the same, renamed", { "Old.sol": ancient }, { "Old.sol": null, "Moved.sol": ancient }, "Moved.sol"],
    ["an importer that never compiled", importer, { "Lib.sol": "library Lib { }" }, "User.sol"],
    ["ill-formed assembly", { "foundry.toml": "", "src/A.sol": withAssembly("A", "break") }, optimised, "src/A.sol"],
  ])("is listed and does not block: %s", async (_, before, change, file) => {
    expect(told(await reviewChange(before, change))).toEqual([0, `${file} old`]);
  });

  it.each([
    ["a configuration", template, { "docs/foundry.toml": "solc = {{version}}" }, "docs/foundry.toml"],
    ["a source", { "Old.sol": ancient }, { "Old.sol": `${ancient}// More.` }, "Old.sol"],
  ])("blocks when the change edits %s that has it", async (_, before, change, file) => {
    expect(told(await reviewChange(before, change))).toEqual([2, `${file} new`]);
  });

  it("blocks when it is a path that the review was asked for", async () => {
    expect(told(await reviewChange({ "A.sol": "" }, readme, { paths: ["typo"] }))).toEqual([2, "typo new"]);
  });

  it("is a dangling link, unless the change removed its target", async () => {
    const { folder, commit } = repository({ "foundry.toml": "", "src/A.sol": "", "kept/B.sol": "contract B {}" });
    symlinkSync("nowhere.sol", join(folder, "src/Dangling.sol"));
    symlinkSync("../kept/B.sol", join(folder, "src/B.sol"));
    const base = commit();
    commit(readme);
    expect(told(await reviewFolder(folder, { base }))).toEqual([0, "src/Dangling.sol old"]);
    commit({ "kept/B.sol": null });
    expect(told(await reviewFolder(folder, { base }))).toEqual([2, "src/B.sol new", "src/Dangling.sol old"]);
  });
});

describe("a problem that the change causes in a file that it leaves alone", () => {
  const user = 'import "dep/Lib.sol";\ncontract U is Lib {}';

  it("blocks", async () => {
    const report = await reviewChange({ "dep/Lib.sol": "contract Lib {}", "User.sol": user }, { "dep/Lib.sol": "" });
    expect(told(report)).toEqual([2, "User.sol new"]);
  });

  it("blocks when the lock file drops a package", async () => {
    const lock = (packages) => ({ "package-lock.json": JSON.stringify({ packages }, null, 2) });
    const report = await reviewChange(
      { "User.sol": user, ...lock({ "node_modules/dep": { version: "1.0.0" } }) },
      lock({}),
    );
    expect(told(report)).toEqual([2, "User.sol new"]);
  });
});
