import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { repository } from "../../scripts/bundle/code.js";
import { diskTree } from "../../src/project/disk.js";
import { overlayTree } from "../../src/project/overlay.js";
import { selectTargets } from "../../src/project/select.js";
import { maxTargets } from "../../src/project/walk.js";
import { emptyFiles, select, workspace } from "../support/project.js";

const foundry = emptyFiles(
  "foundry.toml",
  "src/A.sol",
  "src/lib/B.sol",
  "src/C.yul",
  "src/A.t.sol",
  "src/test/Mock.sol",
  "test/A.t.sol",
  "script/Deploy.s.sol",
  "lib/dep/foundry.toml",
  "lib/dep/src/Dep.sol",
  "lib/dep/test/Dep.t.sol",
  "node_modules/pkg/Pkg.sol",
  "out/A.sol/A.json",
);
const own = ["src/A.sol", "src/C.yul", "src/lib/B.sol"];

describe("by default", () => {
  it("takes a Foundry project's sources, and names those that it leaves out", () => {
    const { paths, problems, notes } = select(foundry);
    expect([paths, problems]).toEqual([own, []]);
    expect(notes).toEqual([expect.stringContaining("src/A.t.sol and 1 more")]);
  });

  it("takes the project's own files that its sources import, but no test or dependency", () => {
    const imports = ["./test/Mock.sol", "../shared/S.sol", "../test/A.t.sol", "dep/Dep.sol"];
    const text = imports.map((name) => `import "${name}";`).join("");
    const { paths, notes } = select({ ...foundry, ...emptyFiles("shared/S.sol", "old/O.sol"), "src/A.sol": text });
    expect(paths).toEqual(["shared/S.sol", ...own, "src/test/Mock.sol"]);
    expect(notes).toEqual([expect.stringContaining("old/O.sol and 1 more")]);
  });

  it("takes Hardhat's contracts", () => {
    const files = emptyFiles(
      "hardhat.config.ts",
      "contracts/A.sol",
      "test/T.sol",
      "node_modules/p/P.sol",
      "lib/std/foundry.toml",
      "lib/std/src/S.sol",
    );
    expect(select(files)).toMatchObject({ paths: ["contracts/A.sol"], notes: [] });
  });

  it("takes both folders of a project that uses both tools", () => {
    const files = emptyFiles("hardhat.config.js", "foundry.toml", "contracts/A.sol", "src/B.sol");
    expect(select(files).paths).toEqual(["contracts/A.sol", "src/B.sol"]);
  });

  it("tells a plain folder's own libraries from installed ones", () => {
    const files = emptyFiles(
      "A.SOL",
      "lib/Math.sol",
      "lib/bits/Bits.sol",
      "lib/dep/src/D.sol",
      "lib/@scope/dep/contracts/D.sol",
      "test/T.sol",
      ".cache/C.sol",
    );
    expect(select(files).paths).toEqual(["A.SOL", "lib/Math.sol", "lib/bits/Bits.sol"]);
  });

  it("finds every project of a repository", () => {
    const { targets } = select({
      ...emptyFiles("a/foundry.toml", "a/src/A.sol", "a/test/T.sol", "a/inner/foundry.toml", "a/inner/src/I.sol"),
      ...emptyFiles("b/hardhat.config.js", "b/contracts/B.sol", "c/C.sol", "e/E.sol"),
      "d/foundry.toml": '[profile.default]\nsrc = "../e"',
    });
    expect(targets.map(({ path, project }) => [path, project.root, project.kind])).toEqual([
      ["a/inner/src/I.sol", "a/inner", "foundry"],
      ["a/src/A.sol", "a", "foundry"],
      ["b/contracts/B.sol", "b", "hardhat"],
      ["c/C.sol", ".", "plain"],
      ["e/E.sol", "d", "foundry"],
    ]);
  });

  it("takes the whole project when its source folder does not exist", () => {
    expect(select(emptyFiles("foundry.toml", "code/A.sol", "test/T.sol", "lib/d/D.sol")).paths).toEqual(["code/A.sol"]);
  });

  it("keeps to the folder that it starts in, with the configuration around that", () => {
    const { paths, targets } = select(foundry, { root: "src/lib" });
    expect([paths, targets[0].project.kind]).toEqual([["src/lib/B.sol"], "foundry"]);
  });

  it("names left-out files as seen from where it starts", () => {
    const { notes } = select(emptyFiles("a/foundry.toml", "a/src/A.t.sol"), { root: "a" });
    expect(notes).toEqual([expect.stringContaining(": src/A.t.sol.")]);
  });

  it("sees another commit through an overlay", () => {
    const changes = new Map([
      ["src/A.sol", undefined],
      ["src/gone/Old.sol", Buffer.from('import "../lib/B.sol";')],
    ]);
    const { targets } = selectTargets(overlayTree(diskTree(workspace(foundry)), changes));
    expect(targets.map(({ path }) => path)).toEqual(["src/C.yul", "src/gone/Old.sol", "src/lib/B.sol"]);
    expect(targets[1].project.file("src/gone/Old.sol").imports).toEqual(["src/lib/B.sol"]);
  });
});

describe("a named path", () => {
  it.each([
    [".", own],
    ["test/", ["test/A.t.sol"]],
    ["src/test", ["src/test/Mock.sol"]],
    ["script/Deploy.s.sol", ["script/Deploy.s.sol"]],
    ["lib", ["lib/dep/src/Dep.sol"]],
    ["lib/dep/test", ["lib/dep/test/Dep.t.sol"]],
    ["node_modules", ["node_modules/pkg/Pkg.sol"]],
    ["node_modules/pkg/Pkg.sol", ["node_modules/pkg/Pkg.sol"]],
  ])("%s is reviewed", (path, expected) => {
    expect(select(foundry, { paths: [path] })).toMatchObject({ paths: expected, problems: [] });
  });

  it.each([
    ["src/Typo.sol", "does not exist"],
    ["src/**/*.sol", "Globs are not expanded"],
    ["foundry.toml", "not a .sol or .yul file"],
    ["out", "holds no .sol or .yul file"],
    ["../elsewhere", "outside the workspace"],
  ])("%s is a problem", (path, message) => {
    expect(select(foundry, { paths: [path] }).problems).toEqual([{ path, message: expect.stringContaining(message) }]);
  });
});

describe("links and special files", () => {
  it("follows links inside the workspace, and reports each file once", () => {
    const files = emptyFiles("foundry.toml", "src/A.sol", "shared/S.sol", "test/T.sol");
    const folder = workspace(files, {
      "src/B.sol": "A.sol",
      "src/shared": "../shared",
      "src/up": "..",
      "shared/back": "../src",
    });
    expect(select(folder)).toMatchObject({ paths: ["shared/S.sol", "src/A.sol"], problems: [], notes: [] });
  });

  it("refuses a source that leads outside, to nothing, to another kind of file or to a pipe", () => {
    const outside = workspace(emptyFiles("Secret.sol"));
    const links = { "A.sol": join(outside, "Secret.sol"), "B.sol": "nothing", "C.sol": ".env", more: outside };
    const folder = workspace(emptyFiles(".env"), links);
    execFileSync("mkfifo", [join(folder, "D.sol")]);
    const { paths, problems, notes } = select(folder);
    expect(paths).toEqual([]);
    expect(problems.map(({ message }) => message)).toEqual(
      ["outside the workspace", "link to nothing", "not a source", "not a regular file"].map((text) =>
        expect.stringContaining(text),
      ),
    );
    expect(notes).toEqual([expect.stringContaining("The link more")]);
  });

  it("refuses a source folder outside the workspace", () => {
    const outside = workspace(emptyFiles("Secret.sol"));
    const linked = workspace(emptyFiles("foundry.toml"), { src: outside });
    for (const where of [linked, { "foundry.toml": `[profile.default]\nsrc = "${outside}"` }]) {
      expect(select(where)).toMatchObject({ paths: [], problems: [{ message: expect.stringContaining("outside") }] });
    }
  });
});

it("refuses more files than the limit", () => {
  const files = Array.from({ length: maxTargets + 1 }, (_, index) => [`${index}.sol`, new Uint8Array()] as const);
  const { problems } = selectTargets(overlayTree(diskTree(workspace({})), new Map(files)));
  expect(problems).toEqual([{ path: ".", message: expect.stringContaining("too many source files") }]);
});

it.each([
  ["solady", "plain", 107],
  ["@openzeppelin/contracts", "plain", 248],
  ["@uniswap/v4-core", "foundry", 46],
  ["@uniswap/v3-core", "plain", 29],
  ["@uniswap/v2-core", "plain", 11],
])("finds the sources of %s and all their imports, from inside the package", (name, kind, files) => {
  const { targets, paths, problems } = select(repository, { root: `node_modules/${name}` });
  const { project } = targets[0];
  expect([project.kind, paths.length, problems, project.closure(paths).problems]).toEqual([kind, files, [], []]);
});
