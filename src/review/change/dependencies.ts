import { posix } from "node:path";
import type { Project, StandIn } from "../../project/model.js";
import { isFile, isWithin, join, orElse, subfolders, type FileTree } from "../../project/tree.js";
import type { Unit } from "../check/unit.js";
import type { Snapshot } from "../snapshot.js";
import type { Base } from "./base.js";
import { upgradedPackages } from "./lockfile.js";

const inPackage = /^(.*\/)?(lib|dependencies|node_modules)\/(@[^/]+\/)?[^/]+(?=\/)/;
const writtenByInstalling = /(^|\/)(remappings\.txt|\.env)$/;

/** What an install step left behind, neither committed nor ignored, serves the base too, which needs it to compile. */
export function withoutInstalled({ files, untracked }: Base, { targets }: Snapshot): Base["files"] {
  const own = new Set(targets.map(({ path }) => path));
  const installed = new Set(
    untracked.filter((path) => (inPackage.test(path) && !own.has(path)) || writtenByInstalling.test(path)),
  );
  return new Map([...files].filter(([path]) => !installed.has(path)));
}

/** The head's dependencies, which serve the base where its own have moved or been upgraded and cannot be had. */
export class PresentDependencies {
  /** The files that an import of the base was led to. */
  readonly #lent = new Set<string>();
  readonly #projects: readonly Project[];

  constructor(private readonly head: Snapshot) {
    const projects = new Set(head.targets.map(({ project }) => project));
    this.#projects = [...projects].sort((a, b) => b.root.length - a.root.length);
  }

  readonly standIn: StandIn = (importer, name, tried) => {
    const { tree } = this.head;
    const located = this.#projects.flatMap(
      (each) => (isWithin(each.root, importer) && each.locate(importer, name)) || [],
    );
    const found = [...located, ...tried.flatMap((path) => inOtherVersions(tree, path))].find((path) =>
      isFile(tree, path),
    );
    if (found !== undefined) this.#lent.add(found);
    return found;
  };

  /** Gives a dependency that a unit uses or misses, and that the base had in another version. Read the base first. */
  replacedIn({ files, replaced }: Base): (unit: Unit) => string | undefined {
    const { tree } = this.head;
    const upgraded = upgradedPackages(files, tree);
    const lent = (path: string): string | undefined =>
      this.#lent.has(path) && !files.has(path) ? (inPackage.exec(path)?.[0] ?? path) : undefined;
    const around = (path: string): string | undefined =>
      replaced.find((folder) => isWithin(folder, path)) ?? upgraded(path) ?? lent(path);
    // A submodule that is gone has taken its remappings with it, so any missing import may have led there.
    const removed = replaced.find((folder) => orElse([], () => tree.list(folder)).length === 0);
    return ({ closure }) => {
      const missing = closure.files.flatMap((file) => file.missing);
      const used = [...closure.files.map(({ path }) => path), ...missing].map(around).find(Boolean);
      return used ?? (missing.length > 0 ? removed : undefined);
    };
  }
}

/** Soldeer names a package's folder for its version. */
function inOtherVersions(tree: FileTree, path: string): string[] {
  const [, stem, rest] = /^((?:.*\/)?dependencies\/[^/]+?-)v?\d[^/]*\/(.+)$/.exec(path) ?? [];
  if (stem === undefined || rest === undefined) return [];
  const folder = posix.dirname(stem);
  return orElse([], () => subfolders(tree, folder))
    .map((name) => join(folder, name))
    .filter((other) => other.startsWith(stem) && /^v?\d/.test(other.slice(stem.length)))
    .map((other) => join(other, rest));
}
