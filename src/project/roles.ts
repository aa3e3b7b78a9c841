import { posix } from "node:path";
import type { Layout } from "./layout.js";
import { isSourceName, isTestName } from "./names.js";
import { ancestors, isFolder, isWithin, join, relative, type FileTree } from "./tree.js";

/**
 * - `source`: the project's own code.
 * - `helper`: among the sources, but a test by its name or skipped by the configuration.
 * - `stray`: in none of the project's folders.
 * - `auxiliary`: a test, a script or build output.
 * - `dependency`: installed code.
 */
export type Role = "source" | "helper" | "stray" | "auxiliary" | "dependency";

const packageMarks = [".git", "foundry.toml", "package.json"];

/** What a file or folder is to a project. Where its folders nest, the innermost decides. */
export function roleOf(tree: FileTree, layout: Layout, path: string): Role {
  const sources = sourceFolders(tree, layout);
  const among = (folder: string): Role =>
    isTestName(relative(folder, path)) || (isSourceName(path) && layout.skips(path)) ? "helper" : "source";
  for (const step of ancestors(path)) {
    if (sources.includes(step)) return among(step);
    if (step === layout.root) break;
    const isConfigured = sources.some((folder) => folder !== layout.root && isWithin(folder, step));
    if (isInstalled(tree, layout, step, isConfigured)) return "dependency";
    if (layout.auxiliary.includes(step)) return "auxiliary";
  }
  return isSourceName(path) && layout.wasBuilt(path) ? among(layout.root) : "stray";
}

/** Foundry builds all that is in a source folder, so a `libs` entry there hides only whole packages. */
function isInstalled(tree: FileTree, { libraries }: Layout, path: string, isAmongSources: boolean): boolean {
  const parent = posix.dirname(path);
  const hasAny = (marks: readonly string[]): boolean => marks.some((mark) => tree.find(join(path, mark)));
  if (posix.basename(path) === "node_modules") return true;
  if (isAmongSources) return libraries.includes(parent) && hasAny(packageMarks);
  if (libraries.includes(path)) return true;
  // Soldeer names a package's folder for its version.
  if (/(^|\/)dependencies\/[^/]+-v?\d[^/]*$/.test(path)) return true;
  // Unless it is configured, `lib/` may hold the project's own libraries as well as other people's packages.
  return /(^|\/)(lib|dependencies)(\/@[^/]+)?$/.test(parent) && hasAny([...packageMarks, "src", "contracts"]);
}

/** The configured folders that exist. */
export function configuredFolders(tree: FileTree, { sources }: Layout): string[] {
  return sources.filter((folder) => isFolder(tree, folder)).flatMap((folder) => tree.find(folder)?.path ?? []);
}

/** If none of the configured folders exists, the whole project stands in, so that its code is not passed unseen. */
export function sourceFolders(tree: FileTree, layout: Layout): string[] {
  const existing = configuredFolders(tree, layout);
  return existing.length > 0 ? existing : [layout.root];
}

export function leadsToSources(tree: FileTree, layout: Layout, folder: string): boolean {
  return sourceFolders(tree, layout).some((sources) => isWithin(folder, sources));
}

/** The source folders of another profile, without those that exist to build tests, scripts or an installed package. */
export function profileFolders(tree: FileTree, main: Layout, profile: Layout): string[] {
  return configuredFolders(tree, profile).filter((folder) => {
    const role = roleOf(tree, main, folder);
    const isPackage = (step: string): boolean =>
      !isWithin(step, main.root) && packageMarks.some((mark) => tree.find(join(step, mark)));
    if (role === "dependency") return !ancestors(folder).some(isPackage);
    return role !== "auxiliary" && !isTestName(relative(main.root, folder));
  });
}
