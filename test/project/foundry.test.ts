import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { repository } from "../../scripts/bundle/code.js";
import { diskTree } from "../../src/project/disk.js";
import { foundryLayout } from "../../src/project/foundry/layout.js";
import { matchesGlob } from "../../src/project/glob.js";
import { parseRemapping, remap } from "../../src/project/remappings.js";
import { forge } from "../support/forge.js";
import { emptyFiles, load, select, workspace } from "../support/project.js";

/** Every prefix that forge knows must lead to the same place for us. Returns how many there are. */
function compareRemappings(folder: string, env = {}) {
  const layout = foundryLayout(diskTree(folder), ".", env);
  const theirs = forge(folder, ["remappings"], env)
    .trim()
    .split("\n")
    .map((line) => parseRemapping(line, ".")!);
  for (const { context, prefix } of theirs) {
    const where = [`${context}A.sol`, `${prefix}X.sol`] as const;
    expect(remap(layout.remappings, ...where) ?? remap(layout.detected(), ...where), prefix).toBe(
      remap(theirs, ...where),
    );
  }
  return theirs.length;
}

describe("remappings agree with forge", () => {
  it("for libraries of every layout", () => {
    const libraries = {
      usual: ["src/A.sol", "test/T.sol", "script/S.sol", "lib/nested/src/N.sol", "lib/deep/src/Deeper.sol"],
      hardhat: ["contracts/A.sol", "contracts/x/B.sol"],
      flat: ["A.sol"],
      scripted: ["src/A.sol", "script/S.sol"],
      both: ["src/A.sol", "contracts/A.sol"],
      deep: ["src/x/A.sol", "src/y/A.sol"],
      harness: ["contracts/x/A.sol", "certora/h/H.sol"],
      other: ["sol/A.sol"],
      mono: ["packages/core/contracts/A.sol"],
      inner: ["evm/src/A.sol"],
      "@scope": ["a/contracts/A.sol", "b/contracts/B.sol"],
      none: ["README.md"],
    };
    const paths = Object.entries(libraries).flatMap(([name, files]) => files.map((file) => `lib/${name}/${file}`));
    expect(compareRemappings(workspace(emptyFiles("foundry.toml", "src/A.sol", ...paths)))).toBe(12);
  });

  it("for every mix of the usual folders", () => {
    const parts = [
      "src/A.sol",
      "src/x/A.sol",
      "contracts/x/A.sol",
      "script/S.sol",
      "R.sol",
      "lib/n#/src/A.sol",
      "lib/c#/contracts/A.sol",
    ];
    const paths = Array.from({ length: 2 ** parts.length }, (_, mix) =>
      parts.filter((_, bit) => mix & (1 << bit)).map((part) => `lib/p${mix}/${part.replace("#", String(mix))}`),
    );
    expect(compareRemappings(workspace(emptyFiles("foundry.toml", ...paths.flat())))).toBe(216);
  });

  it("for written ones, by their strength, and those of dependencies", () => {
    const folder = workspace({
      ...emptyFiles("src/A.sol", "deps/a/src/A.sol", "deps/oz/contracts/token/T.sol", "deps/oz/lib/std/src/S.sol"),
      "foundry.toml":
        '[profile.default]\nlibs = ["deps"]\nremappings = ["a/=toml/", "b/=toml/", "c/=toml/", "src/x/:c/=scoped/"]',
      "remappings.txt": "b/=txt/\n\nc/=txt/\nbare=deps/a/src\n",
      "deps/oz/foundry.toml": '[profile.default]\nsrc = "contracts"',
      "deps/oz/remappings.txt": "@openzeppelin/contracts/=contracts/",
    });
    expect(compareRemappings(folder, { FOUNDRY_REMAPPINGS: "c/=env/" })).toBeGreaterThanOrEqual(7);
  });

  it("for Uniswap v4", () => {
    expect(compareRemappings(join(repository, "node_modules/@uniswap/v4-core"))).toBe(8);
  });

  it("where a library remaps a name to a submodule that is not checked out", () => {
    const folder = workspace({
      ...emptyFiles("foundry.toml", "lib/a/lib/inner/.gitkeep", "lib/a/src/A.sol", "lib/b/foundry.toml"),
      ...emptyFiles("lib/b/src/B.sol", "lib/b/lib/inner/src/I.sol"),
      "lib/a/foundry.toml": '[profile.default]\nremappings = ["inner/=lib/inner/src/"]',
    });
    expect(compareRemappings(folder)).toBe(3);
  });

  it("with detection off", () => {
    const toml = '[profile.default]\nauto_detect_remappings = false\nremappings = ["b/=x/"]';
    const folder = workspace({ "foundry.toml": toml, "lib/a/src/A.sol": "" });
    expect([compareRemappings(folder), foundryLayout(diskTree(folder), ".", {}).detected()]).toEqual([1, []]);
  });
});

describe("settings", () => {
  const files = {
    "A.sol": "",
    "base.toml": '[profile.default]\nevm_version = "paris"\noptimizer_runs = 5',
    "foundry.toml": `[profile.default]
      extends = "base.toml"
      solc_version = "0.8.20"
      optimizer_runs = 1_000
      via-ir = true
      [profile.ci]
      evm_version = "berlin"
      via_ir = false
      optimizer = false`,
  };

  it.each([
    {},
    { FOUNDRY_PROFILE: "CI" },
    { FOUNDRY_EVM_VERSION: "london", FOUNDRY_VIA_IR: "false", FOUNDRY_SOLC_VERSION: "0.8.13" },
  ])("agree with forge under %j", (env) => {
    const folder = workspace(files);
    const theirs = JSON.parse(forge(folder, ["config", "--json"], env));
    expect(load(folder, "A.sol", env).settings).toEqual({
      solc: theirs.solc,
      evmVersion: theirs.evm_version,
      viaIR: theirs.via_ir,
      optimizer: theirs.optimizer,
      optimizerRuns: theirs.optimizer_runs,
    });
  });

  it("come from the default profile when the wanted one is missing, with a note", () => {
    const { settings, notes } = load(files, "A.sol", { FOUNDRY_PROFILE: "typo" });
    expect([settings.viaIR, notes]).toEqual([true, [expect.stringContaining("no profile `typo`")]]);
  });

  it("are bent to a restriction that no compiler profile meets", () => {
    const toml =
      '[profile.default]\ncompilation_restrictions = [{ paths = "src/big/**", via_ir = true, version = "=0.8.26" }]';
    const folder = workspace({ "foundry.toml": toml, ...emptyFiles("src/big/A.sol", "src/B.sol") });
    expect([load(folder, "src/big/A.sol").settings, load(folder, "src/B.sol").settings]).toEqual([
      { viaIR: true, solc: "0.8.26", evmVersion: "osaka" },
      { evmVersion: "osaka" },
    ]);
  });

  it("follow the profile in .env unless the environment names one, and take nothing else from there", () => {
    const dotenv = 'KEY="a\nb"\nexport FOUNDRY_PROFILE="ci" # for tests\nFOUNDRY_EVM_VERSION=secret';
    const withFile = { ...files, ".env": dotenv };
    expect(load(withFile, "A.sol").settings).toEqual(load(files, "A.sol", { FOUNDRY_PROFILE: "ci" }).settings);
    expect(load(withFile, "A.sol", { FOUNDRY_PROFILE: "default" }).settings).toEqual(load(files, "A.sol").settings);
  });

  it("never name an executable", () => {
    const { settings, notes } = load(
      { "A.sol": "", "foundry.toml": '[profile.default]\nsolc = "./bin/solc"' },
      "A.sol",
    );
    expect([settings.solc, notes]).toEqual([undefined, [expect.stringContaining("is not a version")]]);
  });

  it("decide the sources", () => {
    const toml = '[profile.default]\nsrc = "./code/"\ntest = "code/spec"\nskip = ["*/old/*"]';
    const { paths } = select({
      "foundry.toml": toml,
      ...emptyFiles("code/A.sol", "code/spec/T.sol", "code/old/O.sol", "src/B.sol"),
    });
    expect(paths).toEqual(["code/A.sol"]);
  });
});

it.each([
  ["foundry.toml", "[profile.default]\nsrc = ", 2, "not valid TOML"],
  ["foundry.toml", `a = ${"[".repeat(50_000)}`, 1, "not valid TOML"],
  ["foundry.toml", '[profile.default]\nvia_ir = "perhaps"', undefined, "`via_ir` must be true or false"],
  ["foundry.toml", "[profile.default]\nlibs = [1]", undefined, "`libs` must be a list"],
  ["remappings.txt", "a/=b/\nnonsense", 2, "`nonsense` is not a remapping"],
])("a broken %s is a problem, and the sources are still found (%#)", (path, text, line, message) => {
  const { paths, problems } = select({ "foundry.toml": "", "src/A.sol": "", [path]: text });
  expect([paths, problems]).toEqual([["src/A.sol"], [{ path, line, message: expect.stringContaining(message) }]]);
});

it.each([
  ["src/**/*.sol", "src/A.sol", true],
  ["*.t.sol", "src/a/B.t.sol", true],
  ["src/{A,B}.so?", "src/B.sol", true],
  ["src/{[!A]*,x}.sol", "src/Bc.sol", true],
  ["src/[!A-C].sol", "src/B.sol", false],
  ["src/\\*.sol", "src/B.sol", false],
  ["src/**/B.sol", "src/AB.sol", false],
  [`${"*a".repeat(200)}b`, "a".repeat(300), false],
])("matches globs (%#)", (glob, path, expected) => {
  expect(matchesGlob(glob, path)).toBe(expected);
});
