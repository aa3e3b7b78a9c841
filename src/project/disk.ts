import { readdirSync, readFileSync, readlinkSync, realpathSync, statSync, type Dirent } from "node:fs";
import * as native from "node:path";
import { memoize } from "./memoize.js";
import { byName, checkSize, FileError, isWithin, type Entry, type FileTree } from "./tree.js";

/** The workspace as it is on disk. Nothing outside it can be reached, whatever the path or link. */
export function diskTree(workspace: string): FileTree {
  const top = realpathSync.native(workspace);

  const locate = memoize((path: string) => {
    try {
      const asked = native.resolve(top, path);
      const absolute = treePath(top, asked) === undefined ? asked : realpathSync.native(asked);
      const inside = treePath(top, absolute);
      if (inside === undefined) return "The path leads outside the workspace, so it is not read.";
      const stats = statSync(absolute);
      if (!stats.isFile() && !stats.isDirectory()) return "It is not a regular file.";
      return { absolute, path: inside, kind: stats.isFile() ? "file" : "folder", size: stats.size } as const;
    } catch (error) {
      return explain(error);
    }
  });

  return {
    find(path) {
      const found = locate(path);
      return typeof found === "string" ? undefined : { path: found.path, kind: found.kind };
    },
    list: memoize((folder: string) => {
      const found = locate(folder);
      if (typeof found === "string" || found.kind !== "folder") return [];
      return attempt(folder, () => readdirSync(found.absolute, { withFileTypes: true }).map(toEntry).sort(byName));
    }),
    linkTarget(path) {
      const folder = locate(native.posix.dirname(path));
      if (typeof folder === "string") return undefined;
      try {
        const written = readlinkSync(native.join(folder.absolute, native.posix.basename(path)));
        return treePath(top, native.resolve(folder.absolute, written));
      } catch {
        return undefined;
      }
    },
    read(path, limit) {
      const found = locate(path);
      if (typeof found === "string") throw new FileError(path, found);
      checkSize(path, found.size, limit);
      return attempt(path, () => readFileSync(found.absolute));
    },
  };
}

/** An absolute path as a tree at `workspace` names it, or undefined if it is outside. Links are not followed. */
export function treePath(workspace: string, absolute: string): string | undefined {
  const path = native.relative(workspace, absolute);
  const forward = path.split(native.sep).join("/") || ".";
  return !native.isAbsolute(path) && isWithin(".", forward) ? forward : undefined;
}

function toEntry(entry: Dirent): Entry {
  const kind = entry.isFile() ? "file" : entry.isDirectory() ? "folder" : entry.isSymbolicLink() ? "link" : "other";
  return { name: entry.name, kind };
}

function attempt<T>(path: string, access: () => T): T {
  try {
    return access();
  } catch (error) {
    throw new FileError(path, explain(error));
  }
}

const reasons: Readonly<Record<string, string>> = {
  ENOENT: "It does not exist, or is a link to nothing.",
  EACCES: "It cannot be read: permission denied.",
  EISDIR: "It is a folder, not a file.",
  ELOOP: "It is a loop of symbolic links.",
};

function explain(error: unknown): string {
  const { code = "unknown error" } = error as NodeJS.ErrnoException;
  return reasons[code] ?? `It cannot be read (${code}).`;
}
