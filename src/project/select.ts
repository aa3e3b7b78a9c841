import { posix } from "node:path";
import { Discovery } from "./discover.js";
import type { Environment, Omission, ProjectSelection, Selection, StandIn, Target } from "./model.js";
import { isScriptName, isSourceName, isTestName } from "./names.js";
import { roleOf } from "./roles.js";
import { templatesAmong } from "./templates.js";
import { ancestors, isWithin, join, namePaths, relative, type FileTree } from "./tree.js";
import { walkFolder, whyUnreadable } from "./walk.js";

export interface SelectOptions {
  /** The folder that the review starts in. Default: the workspace. */
  readonly root?: string;
  /** Files or folders, relative to the workspace. Default: the own sources of every project at or below the root. */
  readonly paths?: readonly string[];
  /** For `FOUNDRY_PROFILE` and its like. */
  readonly env?: Environment;
  readonly standIn?: StandIn;
}

/** Finds the files to report on, each with its project. */
export function selectTargets(tree: FileTree, options: SelectOptions = {}): ProjectSelection {
  const { root = ".", paths = [], env = {}, standIn } = options;
  const discovery = new Discovery(tree, root, env, standIn);
  const isNamed = paths.length > 0;
  const parts = (isNamed ? paths : [root]).map((path) => selectPath(tree, discovery, join(path), isNamed));
  const found = new Map(parts.flatMap((part) => part.targets).map((target) => [target.path, target]));
  const targets = [...found.values()].sort((a, b) => (a.path < b.path ? -1 : 1));
  const foreign = foreignAmong(targets.filter(({ path }) => !paths.includes(path)));
  const foreignNotes = Object.entries(foreignKinds).flatMap(([kind, sentence]) => {
    const files = [...foreign.keys()].filter((path) => foreign.get(path) === kind);
    return files.length > 0 ? [`${sentence}: ${namePaths(root, files)}.`] : [];
  });
  return {
    targets: targets.filter(({ path }) => !foreign.has(path)),
    problems: [...discovery.problems, ...parts.flatMap(({ problems }) => problems)],
    notes: [...new Set([...discovery.notes, ...parts.flatMap(({ notes }) => notes), ...foreignNotes])],
    whyOmitted: (path) => foreign.get(path) ?? whyNoSource(tree, discovery, path),
  };
}

/** Whether a change to this file can change a review: a source, or a file that configures a project. */
export function affectsBuild(path: string): boolean {
  return /\.(sol|yul|toml)$|(^|\/)(remappings\.txt|package\.json|\.gitmodules|\.env|hardhat\.config\.\w+)$/i.test(path);
}

const foreignKinds = {
  template: "Not judged, as a preprocessor's templates are not yet code",
  zksolc: "Not judged, as zksolc builds this Yul in a dialect of its own",
};

/** The files that only look like code for solc. */
function foreignAmong(targets: readonly Target[]): Map<string, keyof typeof foreignKinds> {
  const files = targets.map(({ path, project }) => project.file(path)).filter(({ source }) => source.text !== "");
  const forZksolc = targets.filter(
    ({ path, project }) => project.file(path).language === "Yul" && project.settings(path).zksolc,
  );
  return new Map([
    ...forZksolc.map(({ path }) => [path, "zksolc"] as const),
    ...[...templatesAmong(files)].map((path) => [path, "template"] as const),
  ]);
}

function whyNoSource(tree: FileTree, discovery: Discovery, path: string): Omission {
  // The project that a library is installed in has the say, and not the library's own.
  const folders = ancestors(posix.dirname(path)).filter((folder) => isWithin(discovery.start, folder));
  const layouts = [...new Set(folders.map(discovery.projectOf))].map(({ layout }) => layout);
  const roles = layouts.map((layout) => roleOf(tree, layout, path));
  const name = relative(discovery.start, path);
  if (roles.includes("auxiliary") || isTestName(name)) return "test";
  if (roles.includes("helper")) return "skipped";
  if (isScriptName(name)) return "test";
  return roles.includes("dependency") ? "dependency" : "stray";
}

function selectPath(tree: FileTree, discovery: Discovery, path: string, isNamed: boolean): Selection {
  const found = tree.find(path);
  const refused = (message: string): Selection => ({ targets: [], problems: [{ path, message }], notes: [] });
  if (found === undefined && /[*?]/.test(path)) return refused("Globs are not expanded. Name files or folders.");
  if (found === undefined) return { targets: [], problems: whyUnreadable(tree, path), notes: [] };
  if (found.kind === "file") {
    if (!isSourceName(found.path)) return refused("It is not a .sol or .yul file.");
    const project = discovery.ownerOf(posix.dirname(found.path), found.path);
    return { targets: [{ path: found.path, project }], problems: [], notes: [] };
  }
  const walked = walkFolder(tree, discovery, found.path);
  const isEmpty = walked.targets.length + walked.problems.length === 0;
  return isNamed && isEmpty
    ? { ...refused("The folder holds no .sol or .yul file to review."), notes: walked.notes }
    : walked;
}
