import { posix } from "node:path";
import { ancestors, byName, checkSize, FileError, join, type Entry, type FileTree } from "./tree.js";

const mostHops = 8;

/** Another version of `tree`: each changed path has the given content, or does not exist if that is undefined. */
export function overlayTree(tree: FileTree, changes: ReadonlyMap<string, Uint8Array | undefined>): FileTree {
  const supplied = new Map<string, Map<string, Entry>>();
  for (const [path, content] of changes) {
    if (content === undefined) continue;
    for (const step of ancestors(path).slice(0, -1)) {
      const [folder, name] = [posix.dirname(step), posix.basename(step)];
      const entries = supplied.get(folder) ?? new Map<string, Entry>();
      supplied.set(folder, entries.set(name, { name, kind: step === path ? "file" : "folder" }));
    }
  }

  /** Follows the links on disk, also one that leads to nothing there: this version may have its target. */
  function resolve(path: string, hops = 0): string {
    const folder = posix.dirname(path);
    const found = tree.find(path)?.path;
    if (found !== undefined || folder === path) return found ?? path;
    const target = hops < mostHops && !changes.has(path) ? tree.linkTarget(path) : undefined;
    return target === undefined ? join(resolve(folder, hops), posix.basename(path)) : resolve(target, hops + 1);
  }

  const find: FileTree["find"] = (asked) => {
    const path = resolve(asked);
    if (changes.get(path) !== undefined) return { path, kind: "file" };
    if (supplied.has(path)) return { path, kind: "folder" };
    return changes.has(path) && tree.find(path)?.kind !== "folder" ? undefined : tree.find(asked);
  };

  return {
    find,
    linkTarget: (path) => (changes.has(path) ? undefined : tree.linkTarget(path)),
    list(asked) {
      const folder = resolve(asked);
      const added = supplied.get(folder);
      const kept = tree
        .list(folder)
        .filter(({ name, kind }) => !added?.has(name) && (kind === "folder" || !changes.has(join(folder, name))));
      return [...kept, ...(added?.values() ?? [])].sort(byName);
    },
    read(asked, limit) {
      const path = resolve(asked);
      if (!changes.has(path)) return tree.read(asked, limit);
      const content = changes.get(path);
      if (content === undefined) throw new FileError(asked, "It does not exist.");
      checkSize(asked, content.length, limit);
      return content;
    },
  };
}
