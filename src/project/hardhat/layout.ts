import { dig, type Layout } from "../layout.js";
import { once } from "../memoize.js";
import type { BuildSettings } from "../model.js";
import { readRemappingsFile } from "../remappings.js";
import { readText } from "../text.js";
import { join, relative, type FileTree } from "../tree.js";
import { readBuilds } from "./build-info.js";
import { chooseCompiler } from "./compilers.js";
import { isHardhat2 } from "./generation.js";
import { Literals } from "./literals.js";

export const hardhatConfigName = /^hardhat\.config\.[cm]?[jt]s$/;

/** The configuration is read as text and never run. Throws `FileError`. */
export function hardhatLayout(tree: FileTree, root: string, configName: string): Layout {
  const config = join(root, configName);
  const literals = new Literals(readText(tree, config));
  const option = (key: string): unknown => literals.objects.map((object) => dig(object, key)).findLast(Boolean);
  const folders = (key: string, usual: string): string[] => {
    const value = dig(option("paths"), key);
    const named = [dig(value, "solidity") ?? value].flat().filter((path) => typeof path === "string");
    return (named.length > 0 ? named : [usual]).map((path) => join(root, path));
  };
  const solidity = dig(option("solidity"), "profiles", "default") ?? option("solidity");
  const isAltered = literals.has(".", "solidity");
  const isOld = isHardhat2(tree, root, literals);
  const artifacts = folders("artifacts", "artifacts");
  const builds = once(() => artifacts.flatMap((folder) => readBuilds(tree, folder)));

  return {
    root,
    kind: "hardhat",
    config,
    sources: folders("sources", "contracts"),
    auxiliary: [...folders("tests", "test"), join(root, "scripts"), ...folders("cache", "cache"), ...artifacts],
    libraries: [join(root, "node_modules")],
    remappings: readRemappingsFile(tree, root),
    nestsRemappings: !isOld,
    detected: () => [],
    skips: () => false,
    wasBuilt: (path) => builds().some(({ sources }) => sources.has(relative(root, path))),
    settings({ path, hash }, closure) {
      const compilers = { solidity, isAltered, builds: builds(), isHardhat2: isOld };
      return chooseCompiler(compilers, { name: relative(root, path), hash }, closure().pragmas);
    },
    zksolc: zksolcOf(literals, option("zksolc")),
    profiles: [],
    notes: [],
  };
}

function zksolcOf(literals: Literals, options: unknown): BuildSettings["zksolc"] {
  const hasPlugin = literals.has(/^["']@matterlabs\/hardhat-zksync(-solc)?["']$/);
  if (!hasPlugin && !literals.has("zksolc", ":")) return undefined;
  const isOn = (key: string): boolean => dig(options, "settings", key) === true;
  return isOn("enableEraVMExtensions") || isOn("isSystem") ? "extensions" : "plain";
}
