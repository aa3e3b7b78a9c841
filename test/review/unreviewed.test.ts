import { describe, expect, it } from "vitest";
import { exitCode } from "../../src/index.js";
import { notReviewed } from "../../src/rules/review/not-reviewed.js";
import { emptyFiles, select } from "../support/project.js";
import { added, listed, ofRule, reviewChange, reviewFiles, uncheckedCall, withAssembly } from "../support/review.js";

const code = withAssembly("B", "sstore(0, 1)");
const foundry = (settings = "") => ({ "foundry.toml": `[profile.default]\n${settings}`, "src/A.sol": "contract A {}" });
const hardhat = { "hardhat.config.js": "module.exports = { paths: { sources: pick() } }", "contracts/A.sol": "" };
const zksync = "[profile.default.zksync]\nzksolc = '1.5.11'\n";

describe("a changed file that holds assembly and is no source", () => {
  it.each([
    ["lib/mine/B.sol", foundry(), code, "dependencies"],
    ["lib/mine/src/B.sol", { ...foundry(), "lib/mine/foundry.toml": "" }, code, "dependencies"],
    ["src/B.sol", hardhat, code, "none of the source folders"],
    [".hidden/B.sol", foundry(), code, "none of the source folders"],
    ["src/Wip.sol", foundry('skip = ["Wip"]'), code, "skips it"],
    ["src/Boot.yul", foundry(), "{ {{START}} }", "template"],
    ["src/Burn.yul", foundry(zksync), "{ stop() }", "zksolc"],
  ])("gets a warning: %s", async (file, before, text, reason) => {
    const report = await reviewChange(before, { [file]: text });
    expect(report.findings).toMatchObject([
      { rule: "not-reviewed", severity: "warning", file, new: true, message: expect.stringContaining(reason) },
    ]);
    expect([exitCode(report, "error"), exitCode(report, "warning")]).toEqual([0, 1]);
  });

  it("gets none if it is a test or a script, has no assembly, is excluded, or only changes its line ends", async () => {
    const paths = [
      "test/T.sol",
      "script/S.sol",
      "deploy-scripts/D.sol",
      "src/B.t.sol",
      "src/mocks/M.sol",
      "lib/x/test/T.sol",
      "lib/known/K.sol",
    ];
    const before = { ...foundry(), "lib/same/S.sol": code, "yulguard.json": '{ "exclude": ["lib/known"] }' };
    const report = await reviewChange(before, {
      ...Object.fromEntries(paths.map((path) => [path, code])),
      "lib/plain/P.sol": "contract P {} // No assembly.",
      "lib/same/S.sol": code.replaceAll("\n", "\r\n"),
    });
    expect(report.findings).toEqual([]);
  });

  it("gets one among the tests if a source imports it", async () => {
    const report = await reviewChange(foundry(), { "test/B.sol": code, "src/A.sol": 'import "../test/B.sol";' });
    expect(added(report)).toEqual(["test/B.sol:3 not-reviewed"]);
  });

  it("follows the configured severity, and is reviewed once it is named", async () => {
    const change = { "lib/mine/B.sol": withAssembly("B", uncheckedCall) };
    const strict = { ...foundry(), "yulguard.json": '{ "rules": { "not-reviewed": "error" } }' };
    expect(exitCode(await reviewChange(strict, change), "error")).toBe(1);
    const named = await reviewChange(foundry(), change, { paths: [".", "lib/mine"] });
    expect(added(named)).toEqual(["lib/mine/B.sol:4 unchecked-call"]);
  });

  it("is the rule's bad example, and not its good one", async () => {
    const placed = (example: string) => [/^\/\/ (\S+),/.exec(example)[1], example];
    const report = await reviewChange(foundry(), Object.fromEntries([notReviewed.bad, notReviewed.good].map(placed)));
    expect([added(report), report.comparison.reviewed]).toEqual([
      ["lib/bits/Bits.sol:4 not-reviewed"],
      ["src/Bits.sol"],
    ]);
  });
});

describe("the sources", () => {
  it("are those of every profile, with its settings, unless it builds tests or a package", () => {
    const profiles = { yul: "yul", out: "../tools", fuzz: "test/fuzz", dep: "lib/dep/src", none: "absent" };
    const sections = Object.entries(profiles).map(([name, src]) => `[profile.${name}]\nsrc = "${src}"\nvia_ir = true`);
    const { targets } = select({
      ...emptyFiles("app/src/A.sol", "app/yul/Y.sol", "tools/T.sol", "app/test/fuzz/F.sol", "app/stray/S.sol"),
      ...emptyFiles("app/lib/dep/src/D.sol", "app/lib/dep/foundry.toml"),
      "app/foundry.toml": sections.join("\n"),
    });
    expect(targets.map(({ path, project }) => [path, project.settings(path).viaIR])).toEqual([
      ["app/src/A.sol", undefined],
      ["app/yul/Y.sol", true],
      ["tools/T.sol", true],
    ]);
  });

  it("include a `libs` entry inside them, but for whole packages", () => {
    const files = emptyFiles("src/vendor/own/B.sol", "src/vendor/pkg/C.sol", "src/vendor/pkg/package.json");
    expect(select({ ...foundry('libs = ["src/vendor"]'), ...files }).paths).toEqual([
      "src/A.sol",
      "src/vendor/own/B.sol",
    ]);
  });

  it("leave out the usual test folders, and no folder that only looks like one", () => {
    const tests = ["test-contracts", "__tests__", "testing", "TestContracts", "forge_tests", "mocks", "echidna"];
    const others = ["attestation", "contest", "scripts", "testnet"];
    const { paths } = select({
      "foundry.toml": "",
      ...emptyFiles(...[...tests, ...others].map((name) => `src/${name}/A.sol`)),
    });
    expect(paths).toEqual(others.map((name) => `src/${name}/A.sol`));
  });

  it("are the whole project if their folder is missing, with a note", () => {
    const { paths, notes } = select({ "foundry.toml": '[profile.default]\nsrc = "generated"', "code/A.sol": "" });
    expect([paths, notes]).toEqual([["code/A.sol"], [expect.stringContaining("no source folder generated")]]);
  });

  it("leave out a preprocessor's templates, with a note, and no code that only looks like one", () => {
    const code = {
      "Blocks.yul": '{ for {} 1 {} {{break}} let $ := "{{A}}" if ${stop()} } // <!-- {{B}}',
      "Broken.yul": "function f() {}",
      "Typo.sol": "contract A { {{x}} }",
      "templates/Clone.yul": 'object "Clone" { code {} }',
    };
    const { paths, notes } = select({
      ...code,
      "A.yul": "{ sstore(0, {{ VALUE }}) }",
      "B.yul": "{ <!-- @include Part.yul --> }",
      "C.yul": "#define X 1\n{}",
      "D.yul": "{ sstore(0, ${VALUE}) }",
      "Part.yul": "function f() {}",
      "Loop.template.yul": "for {} 1 {} {}",
      "Token.template.sol": "contract {{name}} {}",
    });
    expect([paths, notes]).toEqual([Object.keys(code), [expect.stringMatching(/templates.*: A.yul and 6 more/)]]);
  });
});

describe("a project for zksolc", () => {
  const sources = (folder: string) => ({
    [`${folder}/Call.sol`]: withAssembly("Call", uncheckedCall),
    [`${folder}/Slot.sol`]: "contract Slot { function f(uint at) external { assembly { sstore(at, caller()) } } }",
    [`${folder}/Burn.yul`]: "{ verbatim_2i_1o(0, 1,) }",
  });

  it("gives warnings at most, and judges no Yul", async () => {
    const report = await reviewFiles({ ...foundry(zksync), ...sources("src") }, { ir: false });
    expect([listed(report.findings).length, exitCode(report, "error")]).toEqual([2, 0]);
    expect(report.notes).toEqual([
      expect.stringContaining("dialect of its own: src/Burn.yul"),
      expect.stringContaining("judged as EVM code"),
    ]);
  });

  it("judges no call under its extensions", async () => {
    const config = "module.exports = { zksolc: { settings: { enableEraVMExtensions: true } } }";
    const report = await reviewFiles({ "hardhat.config.js": config, ...sources("contracts") }, { ir: false });
    expect([ofRule(report, "unchecked-call"), report.blocks[0].memory]).toEqual([[], "unproved"]);
    expect(report.notes.at(-1)).toContain("blocks with a call in contracts/Call.sol");
  });

  it("judges no call in a dependency either", async () => {
    const delegate = "if iszero(delegatecall(gas(), target, 0, 0, 0, 0)) { revert(0, 0) }";
    const files = {
      "hardhat.config.js": "module.exports = { zksolc: { settings: { enableEraVMExtensions: true } } }",
      "node_modules/system/Call.sol": `library Call { function run(address target) internal { assembly { ${delegate} } } }`,
      "contracts/A.sol": 'import "system/Call.sol"; contract A { function f(address to) external { Call.run(to); } }',
    };
    const onEvm = await reviewFiles({ ...files, "hardhat.config.js": "" }, { ir: false });
    expect(listed(onEvm.findings)).toEqual(["contracts/A.sol:1 arbitrary-delegatecall"]);
    expect(listed((await reviewFiles(files, { ir: false })).findings)).toEqual([]);
  });

  it("is not declared in silence", async () => {
    const { comparison } = await reviewChange(foundry(), foundry(zksync));
    expect(comparison.configChanges).toEqual([expect.stringContaining("now builds these with zksolc")]);
  });
});
