import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { UsageError } from "../../src/index.js";
import { repository } from "../support/git.js";
import { added, existing, reviewFiles, reviewFolder, uncheckedCall, withAssembly } from "../support/review.js";

const [a, b] = ["A", "B"].map((name) => withAssembly(name, uncheckedCall));
const [inA, inB] = ["A.sol:4 unchecked-call", "B.sol:4 unchecked-call"];

describe("a base in git", () => {
  it("leaves nothing to review, and needs no compiler, when no Solidity changed", async () => {
    const { folder, first, commit } = repository({ "A.sol": a, "package.json": "{}" });
    commit({ "README.md": "Words", "package.json": '{ "name": "a" }', "A.sol": a.replaceAll("\n", "\r\n") });
    const report = await reviewFolder(folder, { base: first, solc: join(folder, "no-such-compiler") });
    expect(report).toMatchObject({ files: 0, findings: [], problems: [], comparison: { reviewed: [] } });
  });

  it("is compared with uncommitted and untracked files, from a folder of the repository", async () => {
    const { folder, edit } = repository({ "app/A.sol": a, "other/C.sol": "contract C {}" });
    edit({ "app/A.sol": `${a}// More.`, "app/B.sol": b, "other/C.sol": b });
    const report = await reviewFolder(join(folder, "app"), { base: "main" });
    expect([added(report), existing(report), report.comparison.base]).toEqual([[inB], [inA], "main"]);
  });

  it("counts everything as new, and says why, when it cannot be had", async () => {
    const report = await reviewFolder(repository({ "A.sol": a }).folder, { base: "origin/main" });
    expect([added(report), report.comparison.unavailable]).toEqual([[inA], expect.stringContaining("no such commit")]);
    const outside = await reviewFiles({ "A.sol": "contract A {}" }, { base: "main" });
    expect(outside.comparison).toMatchObject({
      unavailable: expect.stringContaining("not a git"),
      reviewed: ["A.sol"],
    });
  });

  it("shares the dependencies that are installed, but neither committed nor ignored", async () => {
    const { folder, edit } = repository({ "foundry.toml": "", "src/A.sol": `${a}import "dep/Dep.sol";` });
    edit({ "lib/dep/src/Dep.sol": "contract Dep {}", "lib/dep/foundry.toml": "", "src/lib/own/B.sol": b });
    const report = await reviewFolder(folder, { base: "HEAD" });
    expect([report.comparison.reviewed, added(report)]).toEqual([["src/lib/own/B.sol"], [`src/lib/own/${inB}`]]);
  });

  it("takes no file outside a sparse checkout for fixed, and names those that changed", async () => {
    const { folder, first, git, commit } = repository({ "in/A.sol": a, "out/B.sol": b });
    commit({ "in/A.sol": `${a}// More.`, "out/C.sol": b });
    git("sparse-checkout", "set", "in");
    const report = await reviewFolder(folder, { base: first });
    expect([existing(report), report.comparison.fixed]).toEqual([[`in/${inA}`], []]);
    expect(added(report)).toEqual(["out/C.sol:3 not-reviewed"]);
  });

  it("is refused if it looks like an option", async () => {
    await expect(reviewFiles({}, { base: "--all" })).rejects.toThrow(UsageError);
  });

  it("does not fail the review when its own code does not compile", async () => {
    const { folder, edit } = repository({ "A.sol": `${a}}` });
    edit({ "A.sol": a });
    const report = await reviewFolder(folder, { base: "HEAD" });
    expect([added(report), report.problems]).toEqual([[inA], []]);
    expect(report.notes).toEqual([expect.stringContaining("The base's version of A.sol could not be checked")]);
  });

  it("follows a submodule to its earlier commit", async () => {
    const dependency = repository({ "Dep.sol": "uint256 constant AT = 0;" });
    const user = `import "../lib/dep/Dep.sol";\n${withAssembly("U", "sstore(AT, 1)", uncheckedCall)}`;
    const { folder, git, commit } = repository({ "foundry.toml": "", "src/U.sol": user, "src/A.sol": a });
    git("-c", "protocol.file.allow=always", "submodule", "add", dependency.folder, "lib/dep");
    const base = commit();
    dependency.commit({ "Dep.sol": "uint256 constant AT = 32;" });
    git("-C", "lib/dep", "pull");
    commit();
    const report = await reviewFolder(folder, { base });
    expect([report.comparison.reviewed, added(report), existing(report).length]).toEqual([["src/U.sol"], [], 1]);
  });

  it("reviews the users of a package only if the lock file changes its version", async () => {
    const lock = (dep, tool) =>
      JSON.stringify(
        { packages: { "node_modules/dep": { version: dep }, "node_modules/tool": { version: tool } } },
        null,
        2,
      );
    const { folder, edit } = repository({
      ".gitignore": "node_modules",
      "node_modules/dep/Dep.sol": "contract Dep {}",
      "package-lock.json": lock("1.0.0", "1.0.0"),
      "A.sol": `${a}import "dep/Dep.sol";`,
      "B.sol": b,
    });
    edit({ "package-lock.json": lock("1.0.0", "2.0.0") });
    expect((await reviewFolder(folder, { base: "HEAD" })).files).toBe(0);
    edit({ "package-lock.json": lock("2.0.0", "1.0.0") });
    const report = await reviewFolder(folder, { base: "HEAD" });
    expect([added(report), existing(report)]).toEqual([[], [inA]]);
    expect(report.notes).toEqual([expect.stringContaining("node_modules/dep changed")]);
  });

  it("shares a remappings.txt that an install step wrote", async () => {
    const { folder, edit } = repository({ "foundry.toml": "", "src/A.sol": `${a}import "@x/D.sol";` });
    edit({ "dependencies/x-1.0.0/D.sol": "contract D {}", "remappings.txt": "@x/=dependencies/x-1.0.0/" });
    expect(await reviewFolder(folder, { base: "HEAD" })).toMatchObject({ files: 0, problems: [] });
  });

  it.each([
    ["a remapping", (version) => ["@x/", `@x/=dependencies/x-${version}/`]],
    ["the imports", (version) => [`x-${version}/`, `x-${version}/=dependencies/x-${version}/`]],
  ])("is built with the present Soldeer package, whose version is in %s", async (_, naming) => {
    const project = (version) => ({
      "remappings.txt": naming(version)[1],
      "src/A.sol": `${a}import "${naming(version)[0]}D.sol";`,
      [`dependencies/x-${version}/D.sol`]: "contract D {}",
    });
    const { folder, commit, first } = repository({
      "foundry.toml": "",
      ".gitignore": "dependencies",
      ...project("1.0.0"),
    });
    commit({ "dependencies/x-1.0.0": null, ...project("1.1.0") });
    const report = await reviewFolder(folder, { base: first, ir: false });
    expect([added(report), existing(report)]).toEqual([[], [`src/${inA}`]]);
  });

  it("is found for a project that moved into the folder where the review starts", async () => {
    const project = (at) => ({
      [`${at}foundry.toml`]: "",
      [`${at}src/A.sol`]: `${a}import "dep/D.sol";`,
      [`${at}src/Kept.sol`]: b,
      [`${at}node_modules/dep/D.sol`]: "contract D {}",
    });
    const { folder, commit, first } = repository({ ".gitignore": "node_modules", ...project("") });
    const edited = { "evm/core/src/A.sol": `${a}import "dep/D.sol"; // More.`, "evm/core/src/B.sol": b };
    commit({ "foundry.toml": null, src: null, node_modules: null, ...project("evm/core/"), ...edited });
    const report = await reviewFolder(join(folder, "evm/core"), { base: first, ir: false });
    expect([added(report), existing(report), report.files]).toEqual([[`src/${inB}`], [`src/${inA}`], 2]);
  });
});

describe("a base given by its changed files", () => {
  const files = { "A.sol": a, "B.sol": b, "C.sol": withAssembly("C", uncheckedCall) };
  const changed = ["Old.sol", "A.sol", "B.sol", "README.md"];

  it("is compared like one in git", async () => {
    const read = async (path) => (path === "Old.sol" ? Buffer.from(a) : undefined);
    const report = await reviewFiles(files, { base: { name: "api", changed, read } });
    expect([added(report), existing(report)]).toEqual([[inB], [inA]]);
  });

  it("counts everything in the affected files as new when it cannot be read", async () => {
    const read = () => Promise.reject(new Error("the API failed"));
    const report = await reviewFiles(files, { base: { name: "api", changed, read } });
    expect([added(report), report.comparison.unavailable]).toEqual([[inA, inB], "the API failed"]);
  });

  it("counts everything as new when the changed files are not known", async () => {
    const report = await reviewFiles(files, { base: { name: "api", changed: undefined, read: async () => undefined } });
    expect(added(report)).toHaveLength(3);
  });
});
