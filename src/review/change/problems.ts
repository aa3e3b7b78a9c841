import type { FileProblem } from "../../project/model.js";
import { decodeText, hashText, readText } from "../../project/text.js";
import { isWithin, orElse, type FileTree } from "../../project/tree.js";
import { groupBy } from "../collections.js";
import type { Base } from "./base.js";

/** What it takes to tell the change's own problems from those that it found there. */
export interface Inheritance {
  /** Those that arose in the base before any file was checked. */
  readonly problems: readonly FileProblem[];
  /** The base's path of a file or folder that the change left as it was. Undefined if it did not, or may not have. */
  readonly untouched: (path: string) => string | undefined;
}

/** `suspect` are paths that must answer for their problems although their text is the same. */
export function untouchedPaths(
  { files, unknown }: Pick<Base, "files" | "unknown">,
  tree: FileTree,
  suspect: ReadonlySet<string>,
): Inheritance["untouched"] {
  const hashNow = (path: string): string | undefined => orElse(undefined, () => hashText(readText(tree, path)));
  const hashBefore = (path: string): string | undefined => {
    const content = files.get(path);
    return content && hashText(decodeText(content));
  };
  return (path) => {
    if (suspect.has(path) || unknown.some((part) => isWithin(part, path) || isWithin(path, part))) return undefined;
    if (!files.has(path)) return [...files.keys()].some((file) => isWithin(path, file)) ? undefined : path;
    const hash = hashNow(path);
    const formerPaths = [path, ...[...files.keys()].filter((file) => !tree.find(file))];
    return hash && formerPaths.find((file) => hashBefore(file) === hash);
  };
}

/**
 * A problem is old if its file is untouched and the base had one on that line, or one with the file as a whole, which
 * hides the rest. Messages are not compared, as they name compilers and places in other files.
 */
export function isNewProblem(
  { problems, untouched }: Inheritance,
  checked: readonly FileProblem[],
): (problem: FileProblem) => boolean {
  const before = groupBy([...problems, ...checked], ({ path }): string | undefined => path);
  return ({ path, line }) => !before.get(untouched(path))?.some((old) => old.line === undefined || old.line === line);
}
