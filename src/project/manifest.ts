import { readText } from "./text.js";
import { isFile, join, type FileTree } from "./tree.js";

/** A folder's package.json. One that cannot be read counts as none. */
export function readManifest(tree: FileTree, folder: string): unknown {
  const path = join(folder, "package.json");
  try {
    return isFile(tree, path) ? JSON.parse(readText(tree, path)) : undefined;
  } catch {
    return undefined;
  }
}
