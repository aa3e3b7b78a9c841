import { isWithin, join, relative, type FileTree } from "../../project/tree.js";
import { groupBy } from "../collections.js";
import type { Base } from "./base.js";

type Files = Base["files"];

/**
 * The base's files as if a project that the change moves into `folder` had been there already. A review that starts
 * in that folder would otherwise find no base, and the installed dependencies have moved with the project.
 */
export function movedInto(folder: string, files: Files, head: FileTree): Files {
  const removed = [...files.keys()].filter((path) => files.get(path) && !head.find(path));
  const added = new Set([...files.keys()].filter((path) => !files.get(path) && isWithin(folder, path)));
  const origins = removed.flatMap((path) => {
    const steps = path.split("/");
    return steps.flatMap((_, at) =>
      added.has(join(folder, ...steps.slice(at))) ? join(".", ...steps.slice(0, at)) : [],
    );
  });
  const [[origin] = []] = [...groupBy(origins, String)].sort(([, a], [, b]) => b.length - a.length);
  if (origin === undefined) return files;
  const moved = new Map(files);
  for (const path of removed.filter((each) => isWithin(origin, each))) {
    moved.set(join(folder, relative(origin, path)), files.get(path));
  }
  return moved;
}
