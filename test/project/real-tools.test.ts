import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { stringify } from "smol-toml";
import { describe, expect, it } from "vitest";
import { evmVersionFor } from "../../src/solc/evm-version.js";
import { newestAllowed } from "../../src/solc/releases.js";
import { scratch } from "../support/bundle.js";
import { forgeRequests } from "../support/forge.js";
import { select, workspace } from "../support/project.js";

const count = Number(process.env.YULGUARD_CONFIGURATIONS ?? 16);
const generated = (arbitrary) => fc.sample(arbitrary, { seed: 13, numRuns: count });
const some = (keys) => fc.record(keys, { requiredKeys: [], noNullPrototype: true });
const source = (range: string, ...imports: string[]) =>
  `pragma solidity ${range};\n${imports.map((name) => `import "${name}";`).join("\n")}`;
const evmVersion = fc.constantFrom("london", "paris", "shanghai", "cancun", "prague");

const described = (version, { evmVersion, viaIR = false, optimizer = {} }) => ({
  version,
  evmVersion,
  viaIR,
  optimizer: optimizer.enabled ?? false,
  runs: optimizer.runs ?? 200,
});

/** How we would build each source, with the compilers of `installed` where the project pins none. */
function ours(folder: string, installed: string[] = []) {
  const { targets, problems } = select(folder);
  expect(problems).toEqual([]);
  return targets.map(({ path, project }) => {
    const { solc, versions = [], evmVersion, viaIR, optimizer, optimizerRuns } = project.settings(path);
    const { pragmas, files } = project.closure([path]);
    const version = solc ?? newestAllowed(installed, [...pragmas, ...versions]);
    const settings = {
      evmVersion: evmVersionFor(version, evmVersion),
      viaIR,
      optimizer: { enabled: optimizer, runs: optimizerRuns },
    };
    return { path, build: described(version, settings), files: files.map((file) => file.path) };
  });
}

describe("forge", () => {
  const installed = ["0.8.19", "0.8.24", "0.8.28", "0.8.30"];
  const files = {
    "src/Top.sol": source("^0.8.0", "./core/Middle.sol"),
    "src/core/Middle.sol": source("^0.8.0", "./Leaf.sol"),
    "src/core/Leaf.sol": source("^0.8.0", "dep/Dep.sol"),
    "src/old/Legacy.sol": source("^0.8.0"),
    "src/vendor/bits/Bits.sol": source("^0.8.0"),
    "src/Alone.sol": source("^0.8.0"),
    "extra/Extra.sol": source("^0.8.0", "dep/Dep.sol"),
    "lib/dep/src/Dep.sol": source("^0.8.0"),
  };
  const skips = [
    "Legacy",
    "old",
    "src/old",
    "*/old/*",
    "src/old/**",
    "./src/[A-C]*",
    "*/src/Top.sol",
    "**/{Al,To}*.sol",
  ];
  const settings = { evm_version: evmVersion, via_ir: fc.boolean(), optimizer_runs: fc.constantFrom(1, 500) };
  const restriction = fc
    .tuple(
      fc.constantFrom("src/core/Leaf.sol", "Middle", "src/core/**", "src/Alone.sol", "lib/dep/**"),
      fc.constantFrom(
        { via_ir: true },
        { evm_version: "cancun" },
        { min_evm_version: "cancun" },
        { max_evm_version: "shanghai" },
        { min_optimizer_runs: 1000 },
        { max_optimizer_runs: 100 },
      ),
    )
    .map(([paths, demand]) => ({ paths, ...demand }));
  const additional_compiler_profiles = [
    { name: "z", evm_version: "paris", optimizer_runs: 50, via_ir: true },
    { name: "m", evm_version: "cancun", optimizer_runs: 5000, via_ir: true },
    { name: "a", evm_version: "prague", optimizer_runs: 2000 },
  ];
  const profile = some({
    ...settings,
    solc: fc.constantFrom(...installed),
    skip: fc.subarray(skips, { maxLength: 2 }),
    libs: fc.constant(["lib", "src/vendor"]),
    compilation_restrictions: fc.tuple(restriction),
  });
  const project = fc.record({
    profile: fc.record({ default: profile, other: some({ ...settings, src: fc.constant("extra") }) }),
    dotenv: fc.constantFrom("", "", "FOUNDRY_PROFILE=other"),
  });

  /** Each of the project's own files that forge compiles, with every way in which it does. */
  function theirs(folder: string, env = {}) {
    return forgeRequests(folder, installed, env).flatMap(({ version, settings, sources }) =>
      Object.keys(sources)
        .filter((path) => !path.startsWith("lib/"))
        .map((path) => ({ path, build: described(version, settings) })),
    );
  }

  it.each(generated(project))("builds the same files in the same way (%#)", ({ profile, dotenv }) => {
    const toml = stringify({ profile: { ...profile, default: { ...profile.default, additional_compiler_profiles } } });
    const folder = workspace({ ...files, "foundry.toml": toml, ".env": dotenv });
    const inForce = theirs(folder);
    const others = theirs(folder, { FOUNDRY_PROFILE: dotenv ? "default" : "other" });
    const all = [...inForce, ...others.filter(({ path }) => !inForce.some((each) => each.path === path))];
    const found = ours(folder, installed);
    expect(
      found.map(({ path }) => path),
      toml,
    ).toEqual([...new Set(all.map(({ path }) => path))].sort());
    // A file is compiled again with each importer that needs other settings.
    for (const { path, build } of found) expect(all, toml).toContainEqual({ path, build });
  });

  it.each(["<0.8.29", ">=0.8.20, <0.8.25", "=0.8.19"])("takes a compiler %s for the importers too", (version) => {
    const toml = stringify({ profile: { default: { compilation_restrictions: [{ paths: "Leaf.sol", version }] } } });
    const folder = workspace({ ...files, "foundry.toml": toml });
    const top = (sources) => sources.find(({ path }) => path === "src/Top.sol").build;
    expect(top(ours(folder, installed))).toEqual(top(theirs(folder)));
  });
});

describe.each([2, 3])("Hardhat %i", (major) => {
  const settings = some({
    evmVersion: fc.constantFrom("london", "berlin"),
    viaIR: fc.boolean(),
    optimizer: some({ enabled: fc.boolean(), runs: fc.constantFrom(1, 999) }),
  });
  const compiler = (...versions: string[]) =>
    fc.record({ version: fc.constantFrom(...versions), settings }, { requiredKeys: ["version"] });
  const several = fc.record(
    {
      compilers: fc.tuple(compiler("0.8.13", "0.8.19"), compiler("0.8.20", "0.8.28")),
      overrides: fc.record({ "code/Top.sol": compiler("0.8.17", "0.8.24") }),
    },
    { requiredKeys: ["compilers"] },
  );
  const profiles = several.map((each) => ({ profiles: { default: each, production: { version: "0.8.30" } } }));
  const solidity = fc.oneof(
    fc.constant("0.8.24"),
    compiler("0.8.19", "0.8.24"),
    several,
    major === 3 ? profiles : several,
  );

  const nested = {
    "code/deep/remappings.txt": "util/=../../vendor/\nalias/=node_modules/dep/",
    "code/deep/Deep.sol": source("^0.8.0", "util/U.sol", "alias/Dep.sol"),
    "code/Flat.sol": source("^0.8.0", "util/U.sol"),
    "remappings.txt": "util/=node_modules/dep/",
    "node_modules/dep/U.sol": source("^0.8.0"),
    "vendor/U.sol": source("^0.8.0"),
  };
  const stale = { "code/Top.sol": { content: "// Earlier." }, "code/Leaf.sol": { content: source("^0.8.0") } };
  const project = (solidity) => ({
    "package.json": JSON.stringify({ name: "app", version: "1.0.0", ...(major === 3 && { type: "module" }) }),
    "hardhat.config.js": `${major === 3 ? "export default" : "module.exports ="} ${JSON.stringify({ solidity, paths: { sources: "code" } })};`,
    "code/Top.sol": source("^0.8.0", "./Leaf.sol", "dep/Dep.sol"),
    "code/Leaf.sol": source("^0.8.0"),
    "code/Capped.sol": source("<0.8.25"),
    "contracts/Unused.sol": source("^0.8.0"),
    "node_modules/dep/package.json": '{ "name": "dep", "version": "1.0.0" }',
    "node_modules/dep/Dep.sol": source("^0.8.0"),
    "artifacts/build-info/1.json": JSON.stringify({
      solcVersion: "0.8.24",
      input: { sources: stale, settings: { evmVersion: "shanghai", viaIR: true } },
    }),
    ...(major === 3 && nested),
  });

  it("builds the same files in the same way, whatever stale builds lie about", () => {
    const configurations = generated(solidity);
    const folders = configurations.map((each) => workspace(project(each)));
    const script = fileURLToPath(new URL("../support/ask-hardhat.js", import.meta.url));
    const env = { PATH: process.env.PATH, HOME: scratch() };
    const answers = JSON.parse(execFileSync(process.execPath, [script, String(major), ...folders], { env }).toString());
    for (const [index, folder] of folders.entries()) {
      const theirs = Object.keys(answers[index])
        .sort()
        .map((path) => {
          const { version, settings, files } = answers[index][path];
          return { path, build: described(version, settings), files };
        });
      // What a source imports from elsewhere in the project is reviewed too.
      const found = ours(folder).filter(({ path }) => !path.startsWith("vendor/"));
      expect(found, JSON.stringify(configurations[index])).toEqual(theirs);
    }
  });
});
