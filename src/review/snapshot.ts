import type { ProjectSelection, StandIn } from "../project/model.js";
import { selectTargets } from "../project/select.js";
import type { FileTree } from "../project/tree.js";
import { configName, unreadConfigs, type Config } from "./policy/config.js";
import type { Places } from "./workspace.js";

/** The files to report on in one version of the workspace. */
export interface Snapshot extends ProjectSelection {
  readonly tree: FileTree;
}

export function snapshotOf(tree: FileTree, { root, paths }: Places, config: Config, standIn?: StandIn): Snapshot {
  const selection = selectTargets(tree, { root, paths, env: process.env, standIn });
  const targets = selection.targets.filter(({ path }) => !config.excludes(path));
  const problems = selection.problems.filter(({ path }) => !config.excludes(path));
  const why = selection.targets.length > 0 ? `${configName} excludes every file` : "No .sol or .yul sources were found";
  const idle = targets.length === 0 && problems.length === 0 ? [`${why}, so nothing was reviewed.`] : [];
  const unread = unreadConfigs(
    tree,
    root,
    targets.map(({ path }) => path),
  );
  return { ...selection, tree, targets, problems, notes: [...selection.notes, ...unread, ...idle] };
}
