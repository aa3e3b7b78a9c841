import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { maxFileBytes } from "../../src/project/tree.js";
import { emptyFiles, load, select, workspace } from "../support/project.js";

const source = "pragma solidity ^0.8.0;";
const settings = { viaIR: true, evmVersion: "paris", optimizer: { enabled: true, runs: 7 } };
const expected = { solc: "0.8.26", viaIR: true, evmVersion: "paris", optimizer: true, optimizerRuns: 7 };

const settingsOf = (config: string, files = {}) =>
  load({ "hardhat.config.ts": config, "contracts/A.sol": source, ...files }, "contracts/A.sol").settings;

describe("build-info", () => {
  const info = (solcVersion: string, name: string, content = source, rest = {}) =>
    JSON.stringify({ id: "1", solcVersion, input: { sources: { [name]: { content } }, settings }, ...rest });

  it("of Hardhat 2 is read, however large its output", () => {
    const files = {
      "artifacts/build-info/1.json": info("0.8.26", "contracts/A.sol", source, {
        output: { x: "x".repeat(maxFileBytes) },
      }),
    };
    expect(settingsOf("export default { solidity: compilers() }", files)).toEqual(expected);
  });

  it("of Hardhat 3 is read", () => {
    const files = {
      "artifacts/build-info/solc-0_8_26-1.json": info("0.8.26", "project/contracts/A.sol"),
      "artifacts/build-info/solc-0_8_26-1.output.json": "{}",
    };
    expect(settingsOf("export default { solidity: compilers() }", files)).toEqual(expected);
  });

  it("that is stale or broken gives way", () => {
    const files = {
      "artifacts/build-info/1.json": info("0.8.28", "contracts/A.sol", "// earlier"),
      "artifacts/build-info/2.json": info("0.8.26", "contracts/A.sol"),
      "artifacts/build-info/3.json": "{",
    };
    expect(settingsOf("", files).solc).toBe("0.8.26");
  });

  it("yields to what the configuration spells out, and supplies what it computes", () => {
    const files = { "artifacts/build-info/1.json": info("0.8.26", "contracts/A.sol") };
    const withSettings = (text) => settingsOf(`export default { solidity: { version: "0.8.26", ${text} } }`, files);
    expect(withSettings('settings: { evmVersion: "cancun" }')).toEqual({ solc: "0.8.26", evmVersion: "cancun" });
    expect(withSettings("settings: { viaIR: ci() }")).toEqual({ solc: "0.8.26", viaIR: true });
    expect(withSettings("settings: { ...shared, viaIR: false }")).toEqual({ ...expected, viaIR: false });
    expect(settingsOf('const c = { solidity: "0.8.13" }; c.solidity = other(); export default c', files)).toEqual(
      expected,
    );
  });

  it("shows the sources of a folder that the configuration computes", () => {
    const { paths } = select({
      ...emptyFiles("contracts/A.sol", "src/B.sol", "src/Unbuilt.sol", "test/T.sol"),
      "hardhat.config.js": "module.exports = { paths: { sources: folder() } }",
      "artifacts/build-info/1.json": info("0.8.26", "src/B.sol"),
      "artifacts/build-info/2.json": info("0.8.26", "test/T.sol"),
    });
    expect(paths).toEqual(["contracts/A.sol", "src/B.sol"]);
  });

  it("of other files serves a new one, if its pragma allows", () => {
    const of = (version: string) => ({ "artifacts/build-info/1.json": info(version, "contracts/B.sol") });
    expect([settingsOf("", of("0.8.26")), settingsOf("", of("0.7.6"))]).toEqual([expected, {}]);
  });
});

describe("the configuration", () => {
  const compiler = `{ version: '0.8.26', settings: ${JSON.stringify(settings)} }`;

  it.each([
    `require("a"); /* solidity: "0.8.1" */ module.exports = { networks: { a: { url: \`\${get("a")}\` } }, solidity: ${compiler}, };`,
    `import { A } from "a";\nconst config: A = { solidity: { compilers: [{ version: "0.7.6" }, ${compiler}, { version: "0.8.4" }] } };`,
    `const MAIN = ${compiler}\nconst solidity = { compilers: [{ ...MAIN }] } as const\nexport default { solidity }`,
    `export default defineConfig({ plugins: [a(1, 2)], solidity: { profiles: { default: ${compiler}, production: { version: "0.8.30" } } } });`,
    `task("a", async () => { f(1, [2]); }); export default { solidity: { compilers: [{ version: "0.8.30" }], overrides: { "contracts/A.sol": ${compiler} } } };`,
  ])("is read as data (%#)", (config) => {
    expect(settingsOf(config)).toEqual(expected);
  });

  it("leaves what is computed to the pragmas", () => {
    const config =
      'export default { solidity: { version: "0.8.1" + n, settings: { viaIR: true && ci, evmVersion: "paris" } } }';
    expect(settingsOf(config)).toEqual({ evmVersion: "paris" });
  });

  it.each([
    ["paris", 'module.exports = { solidity: "0.8.26" }', undefined],
    ["paris", 'import "@nomicfoundation/hardhat-toolbox"; export default { solidity: "0.8.26" }', undefined],
    ["paris", 'export default { solidity: "0.8.26" }', { type: "module", devDependencies: { hardhat: "^2.22.0" } }],
    [undefined, 'export default { solidity: "0.8.26" }', { devDependencies: { hardhat: "3.0.1" } }],
    [undefined, 'export default defineConfig({ solidity: "0.8.26" })', undefined],
    [undefined, 'module.exports = { solidity: { version: "0.8.26", settings: { evmVersion: argv.evm } } }', undefined],
    [undefined, 'module.exports = { solidity: { version: "0.8.26", settings } }', undefined],
  ])("targets %s by default, by the generation of Hardhat (%#)", (evmVersion, config, manifest) => {
    expect(settingsOf(config, manifest && { "package.json": JSON.stringify(manifest) }).evmVersion).toBe(evmVersion);
  });

  it("names the sources, and is never run", () => {
    const mark = join(workspace({}), "ran");
    const config = `require("fs").writeFileSync(${JSON.stringify(mark)}, ""); module.exports = { paths: { sources: "./code" } };`;
    const { paths } = select({ "hardhat.config.cjs": config, ...emptyFiles("code/A.sol", "contracts/B.sol") });
    expect([paths, existsSync(mark)]).toEqual([["code/A.sol"], false]);
  });
});
