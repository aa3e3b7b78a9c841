import { posix } from "node:path";
import type { Environment } from "../model.js";
import { malformedRemapping, parseRemapping, readRemappingsFile, type Remapping } from "../remappings.js";
import { isFile, join, orElse, subfolders, type FileTree } from "../tree.js";
import { readFoundryConfig, type Profile } from "./profile.js";

/** Strongest first: the environment, remappings.txt, foundry.toml. Throws `FileError`. */
export function writtenRemappings(tree: FileTree, root: string, profile: Profile, env: Environment): Remapping[] {
  const parse = (text: string): Remapping => {
    const remapping = parseRemapping(text, root);
    if (remapping === undefined) throw malformedRemapping(profile.path, text);
    return remapping;
  };
  return [
    ...((env.DAPP_REMAPPINGS ?? env.FOUNDRY_REMAPPINGS)?.match(/\S+/g) ?? []).map(parse),
    ...readRemappingsFile(tree, root),
    ...(profile.written().texts("remappings") ?? []).map(parse),
  ];
}

/** What a dependency's own configuration says. A broken one is not the project's fault, and counts as none. */
export function dependencyRemappings(tree: FileTree, root: string): Remapping[] {
  return orElse([], () => {
    if (!isFile(tree, join(root, "foundry.toml"))) return [];
    const { profile } = readFoundryConfig(tree, root, {});
    const src = join(profile.text("src") ?? "src");
    const own = { context: "", prefix: `${posix.basename(root)}/`, target: `${join(root, src)}/` };
    return [...writtenRemappings(tree, root, profile, {}), ...(usualFolders.has(src) ? [] : [own])];
  });
}

const usualFolders = new Set(["src", "contracts", "lib"]);
const notSearched = new Set(["test", "tests", "demo", "lib", "node_modules"]);

/** One remapping for each dependency, nested ones included, and those of their configuration. The nearest wins. */
export function detectRemappings(tree: FileTree, libraries: readonly string[]): Remapping[] {
  const configured: Remapping[] = [];
  const inferred: Remapping[] = [];
  // Packages of npm are found by name when they are imported, which spares a walk through all of them.
  const folders = new Set(libraries.filter((folder) => posix.basename(folder) !== "node_modules"));
  const seen = new Set<string | undefined>();
  for (const folder of folders) {
    for (const name of orElse([], () => subfolders(tree, folder))) {
      const dependency = join(folder, name);
      const target = sourceFolder(tree, dependency);
      if (target !== undefined) inferred.push({ context: "", prefix: `${name}/`, target: `${target}/` });
      const real = tree.find(dependency)?.path;
      if (seen.has(real)) continue;
      seen.add(real);
      for (const remapping of dependencyRemappings(tree, dependency)) configured.push(remapping);
      folders.add(join(dependency, "lib")).add(join(dependency, "dependencies"));
    }
  }
  // A library's configuration may point into a submodule of its own that nobody checked out.
  const isAbsent = ({ target }: Remapping): number =>
    Number(!isFile(tree, target) && !holdsSolidity(tree, join(target)));
  const nearest = new Map<string, Remapping>();
  for (const remapping of [...configured, ...inferred]) {
    const key = `${remapping.context}:${remapping.prefix}`;
    const rival = nearest.get(key);
    if (usualFolders.has(remapping.prefix.slice(0, -1))) continue;
    if (!rival || (isAbsent(rival) - isAbsent(remapping) || depth(rival) - depth(remapping)) > 0) {
      nearest.set(key, remapping);
    }
  }
  return [...nearest.values()];
}

function depth({ target }: Remapping): number {
  return target.split("/").length;
}

function sourceFolder(tree: FileTree, dependency: string): string | undefined {
  const holding = (folder: string): string[] =>
    searchable(tree, folder).filter((name) => holdsSolidity(tree, join(folder, name)));
  const names = holding(dependency);
  const [only, ...others] = names;
  if (hasSolidityFile(tree, dependency) || others.length > 0) {
    // Among several folders, Foundry picks `src` only if no nested library has one too.
    const nested = orElse([], () => subfolders(tree, join(dependency, "lib")));
    const hasRival = nested.some((name) => holdsSolidity(tree, join(dependency, "lib", name, "src")));
    return names.includes("src") && !hasRival ? join(dependency, "src") : dependency;
  }
  if (only === undefined) return undefined;
  if (only === "src" || only === "contracts") return join(dependency, only);
  return holding(join(dependency, only)).includes("src") ? join(dependency, only, "src") : dependency;
}

function searchable(tree: FileTree, folder: string): string[] {
  return orElse([], () => subfolders(tree, folder)).filter((name) => !notSearched.has(name));
}

function hasSolidityFile(tree: FileTree, folder: string): boolean {
  return orElse([], () => tree.list(folder)).some(({ name, kind }) => kind !== "folder" && name.endsWith(".sol"));
}

function holdsSolidity(tree: FileTree, top: string): boolean {
  const folders = new Set([top]);
  for (const folder of folders) {
    if (hasSolidityFile(tree, folder)) return true;
    for (const name of searchable(tree, folder)) folders.add(tree.find(join(folder, name))?.path ?? folder);
  }
  return false;
}
