// Prints how Hardhat would build the projects in the given folders: for each source, its compiler and all that it
// imports. Usage: ask-hardhat.js <2|3> <folder>...
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, relative } from "node:path";
import process from "node:process";
import { pathToFileURL, URL } from "node:url";

const require = createRequire(import.meta.url);

const described = (root, { version, settings }, paths) => ({
  version,
  settings,
  files: paths.map((path) => relative(root, path)).sort(),
});

async function askHardhat2(root) {
  process.chdir(root);
  const { run } = require("hardhat-2");
  const sourcePaths = await run("compile:solidity:get-source-paths");
  const sourceNames = await run("compile:solidity:get-source-names", { sourcePaths });
  const dependencyGraph = await run("compile:solidity:get-dependency-graph", { sourceNames });
  const sources = {};
  for (const file of dependencyGraph.getResolvedFiles().filter(({ sourceName }) => sourceNames.includes(sourceName))) {
    const job = await run("compile:solidity:get-compilation-job-for-file", { dependencyGraph, file });
    const paths = job.getResolvedFiles().map(({ absolutePath }) => absolutePath);
    sources[file.sourceName] = described(root, job.getSolcConfig(), paths);
  }
  require("hardhat-2/internal/reset").resetHardhatContext();
  return sources;
}

/** Its build system as a whole needs Node 22, but its configuration, resolver and choice of compiler do not. */
async function askHardhat3(root) {
  const internal = (name) =>
    import(
      new URL(
        `../../node_modules/hardhat/dist/src/internal/builtin-plugins/solidity/build-system/${name}.js`,
        import.meta.url,
      )
    );
  const { createHardhatRuntimeEnvironment } = await import("hardhat/hre");
  const { buildDependencyGraph } = await internal("dependency-graph-building");
  const { SolcConfigSelector } = await internal("solc-config-selection");
  const { default: written } = await import(pathToFileURL(join(root, "hardhat.config.js")));
  const { config } = await createHardhatRuntimeEnvironment(written, {}, root);
  const roots = config.paths.sources.solidity.flatMap((folder) =>
    readdirSync(folder, { recursive: true }).flatMap((name) => (name.endsWith(".sol") ? join(folder, name) : [])),
  );
  const withoutPlugins = { runHandlerChain: (_category, _name, args, usual) => usual(undefined, ...args) };
  const graph = await buildDependencyGraph(roots, root, async (path) => readFileSync(path, "utf8"), withoutPlugins);
  const selector = new SolcConfigSelector("default", config.solidity.profiles.default);
  return Object.fromEntries(
    [...graph.getRoots().keys()].map((name) => {
      const subgraph = graph.getSubgraph(name);
      const paths = [...subgraph.getAllFiles()].map(({ fsPath }) => fsPath);
      return [name, described(root, selector.selectBestSolcConfigForSingleRootGraph(subgraph).config, paths)];
    }),
  );
}

const [major, ...folders] = process.argv.slice(2);
const answers = [];
for (const folder of folders) answers.push(await (major === "2" ? askHardhat2 : askHardhat3)(folder));
process.stdout.write(JSON.stringify(answers));
