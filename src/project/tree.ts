import { posix } from "node:path";

export type EntryKind = "file" | "folder";

export interface Entry {
  readonly name: string;
  /** `other` is a FIFO, a socket or a device. */
  readonly kind: EntryKind | "link" | "other";
}

/** The files of a workspace. Paths are relative to it, with forward slashes; "." is the workspace itself. */
export interface FileTree {
  /** What a path leads to. Undefined if that is nothing, no regular file or folder, or outside the workspace. */
  find(path: string): { readonly path: string; readonly kind: EntryKind } | undefined;
  /** A folder's entries in order of name; none if it is no folder. Throws `FileError` if it cannot be listed. */
  list(folder: string): readonly Entry[];
  /** The path that a symbolic link names, whether or not anything is there. */
  linkTarget(path: string): string | undefined;
  /** Throws `FileError`, also for more than `limit` bytes (default: `maxFileBytes`). */
  read(path: string, limit?: number): Uint8Array;
}

/** A file that cannot be used. The message says why, without repeating the path. */
export class FileError extends Error {
  constructor(
    readonly path: string,
    message: string,
    readonly line?: number,
  ) {
    super(message);
  }

  toProblem(): { path: string; line?: number; message: string } {
    return { path: this.path, ...(this.line !== undefined && { line: this.line }), message: this.message };
  }
}

export const maxFileBytes = 8 * 1024 * 1024;

/** For an import, a remapping and a path or pattern in the configuration. */
export const maxPathLength = 1024;

export function checkSize(path: string, bytes: number, limit = maxFileBytes): void {
  if (bytes > limit) {
    throw new FileError(path, `The file is too large: ${bytes} bytes, and the limit is ${limit / 2 ** 20} MiB.`);
  }
}

/** Joins and normalises, leaving no trailing slash. An absolute part discards what is before it. */
export function join(folder: string, ...parts: string[]): string {
  const joined = parts.reduce((path, part) => (part.startsWith("/") ? part : `${path}/${part}`), folder);
  return posix.normalize(joined).replace(/(?<=.)\/$/, "");
}

export function isWithin(folder: string, path: string): boolean {
  if (folder === ".") return path !== ".." && !path.startsWith("../") && !path.startsWith("/");
  return path === folder || path.startsWith(`${folder}/`);
}

/** `path` as seen from `folder`. Unlike Node's, it does not depend on the current folder. */
export function relative(folder: string, path: string): string {
  return posix.relative(`/${folder}`, `/${path}`) || ".";
}

/** Such as "src/A.sol and 3 more", as seen from `folder`. */
export function namePaths(folder: string, [first = folder, ...others]: readonly string[]): string {
  return relative(folder, first) + (others.length > 0 ? ` and ${others.length} more` : "");
}

/** A folder, then each one around it, up to the workspace. */
export function ancestors(folder: string): string[] {
  const found = [folder];
  for (let parent = posix.dirname(folder); parent !== found.at(-1); parent = posix.dirname(parent)) found.push(parent);
  return found;
}

export function byName(a: Entry, b: Entry): number {
  return a.name < b.name ? -1 : 1;
}

export function isFile(tree: FileTree, path: string): boolean {
  return tree.find(path)?.kind === "file";
}

export function isFolder(tree: FileTree, path: string): boolean {
  return tree.find(path)?.kind === "folder";
}

/** The names of the folders in a folder, linked ones included and hidden ones not. */
export function subfolders(tree: FileTree, folder: string): string[] {
  return tree
    .list(folder)
    .filter(({ name, kind }) => kind === "folder" || (kind === "link" && isFolder(tree, join(folder, name))))
    .map(({ name }) => name)
    .filter((name) => !name.startsWith("."));
}

/** For files that the review can do without. */
export function orElse<T>(fallback: T, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof FileError) return fallback;
    throw error;
  }
}
