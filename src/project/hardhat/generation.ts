import { dig } from "../layout.js";
import { readManifest } from "../manifest.js";
import { ancestors, join, type FileTree } from "../tree.js";
import type { Literals } from "./literals.js";

/** Whether a project is for Hardhat 2 and not 3: by the version it asks for or has, else by its configuration's form. */
export function isHardhat2(tree: FileTree, root: string, config: Literals): boolean {
  for (const folder of ancestors(root)) {
    const manifest = readManifest(tree, folder);
    const major = [
      dig(manifest, "devDependencies", "hardhat"),
      dig(manifest, "dependencies", "hardhat"),
      dig(readManifest(tree, join(folder, "node_modules/hardhat")), "version"),
    ]
      .map((range) => (typeof range === "string" ? /^(?:npm:hardhat@)?[\^~=v]?(\d+)/.exec(range)?.[1] : undefined))
      .find(Boolean);
    if (major !== undefined) return Number(major) < 3;
  }
  if (config.has("defineConfig") || config.has("profiles", ":") || config.has("plugins", ":")) return false;
  // Hardhat 3 takes only ES modules, and its plugins are listed and not just imported.
  const manifest = readManifest(tree, root);
  const isCommonJs = manifest !== undefined && dig(manifest, "type") !== "module";
  return isCommonJs || config.has("module", ".", "exports") || config.has("import", /^["'].*hardhat/);
}
