import type { StandIn } from "../../project/model.js";
import { isSourceName } from "../../project/names.js";
import { overlayTree } from "../../project/overlay.js";
import { affectsBuild } from "../../project/select.js";
import { isWithin, relative, type FileTree } from "../../project/tree.js";
import { unitOf, type Unit } from "../check/unit.js";
import { UsageError } from "../errors.js";
import type { Scope } from "../policy/assess.js";
import { configName, defaultConfig, describeChanges, loadConfig, type Config } from "../policy/config.js";
import { snapshotOf, type Snapshot } from "../snapshot.js";
import type { Places } from "../workspace.js";
import type { Base } from "./base.js";
import { withoutBystanders, type Narrowed } from "./bystanders.js";
import { PresentDependencies, withoutInstalled } from "./dependencies.js";
import { movedInto } from "./moved.js";
import { untouchedPaths, type Inheritance } from "./problems.js";
import { unreviewedFiles, type Unreviewed } from "./unreviewed.js";

/** What to check on each side. */
export interface Plan {
  readonly head: Scope;
  readonly base: Scope;
  readonly isShared: Narrowed["isShared"];
  readonly inherited: Inheritance;
  readonly unreviewed: readonly Unreviewed[];
  readonly configChanges: readonly string[];
  readonly notes: readonly string[];
}

const nothing: Scope = { units: [], reported: new Set() };
const emptyPlan: Plan = {
  head: nothing,
  base: nothing,
  isShared: { head: () => false, base: () => false },
  inherited: { problems: [], untouched: () => undefined },
  unreviewed: [],
  configChanges: [],
  notes: [],
};

export function planWhole(head: Snapshot): Plan {
  return { ...emptyPlan, head: wholeScope(head) };
}

function wholeScope({ targets }: Snapshot): Scope {
  return { units: targets.map(unitOf), reported: new Set(targets.map(({ path }) => path)) };
}

/**
 * Keeps the files whose text, imports or settings differ. Both sides are judged by the head's configuration, so that
 * changing it makes no finding new or fixed.
 */
export async function planChange(head: Snapshot, base: Base, places: Places, config: Config): Promise<Plan> {
  const edits = withoutInstalled(base, head);
  // A path that was asked for and is not there is wrong usage, however long that has been so.
  const mistaken = (places.paths ?? []).filter((path) => head.problems.some((problem) => problem.path === path));
  if (edits.size + base.unknown.length + base.replaced.length + base.absent.size === 0) {
    const untouched = untouchedPaths({ files: edits, unknown: [] }, head.tree, new Set(mistaken));
    return { ...emptyPlan, inherited: { problems: head.problems, untouched } };
  }

  const dependencies = new PresentDependencies(head);
  const { before, files } = baseSnapshot(head, edits, places, config, dependencies.standIn);
  const [is, was] = [wholeScope(head), wholeScope(before)];
  const ownChanges = await ownConfigChanges(before.tree, places.root, config);
  const incomparable = causesAmong(is.units, unknownParts(base));
  const upgraded = causesAmong(is.units, dependencies.replacedIn({ ...base, files }));

  const isForced = ({ file: { path } }: Unit): boolean =>
    ownChanges.length > 0 || incomparable.has(path) || upgraded.has(path);
  const differing = (side: Scope, other: Scope): Unit[] => {
    const keys = new Set(other.units.map(({ key }) => key));
    return side.units.filter((unit) => !keys.has(unit.key) || isForced(unit));
  };
  const dropped = [...was.reported].filter((path) => !is.reported.has(path) && head.tree.find(path) !== undefined);
  const shown = (path: string): string => relative(places.root, path);
  const suspect = new Set([...mistaken, ...upgraded.keys()]);
  const lost = base.unavailable === undefined ? incomparable : new Map<string, string>();
  const notesOn = (causes: ReadonlyMap<string, string>, consequence: string): string[] =>
    [...new Set(causes.values())].map(
      (part) => `${shown(part)} changed, and the base's version cannot be had. ${consequence}`,
    );
  const narrowed = withoutBystanders(
    differing(is, was),
    differing(was, is).filter(({ file }) => !incomparable.has(file.path) && !dropped.includes(file.path)),
    (unit) => !isForced(unit),
  );
  return {
    head: { ...is, units: narrowed.head },
    base: { ...was, units: narrowed.base },
    isShared: narrowed.isShared,
    inherited: { problems: before.problems, untouched: untouchedPaths({ ...base, files }, head.tree, suspect) },
    unreviewed: unreviewedFiles(head, is.units, { ...base, files }, places, config),
    configChanges: [
      ...ownChanges,
      ...sentenceOn(dropped.map(shown), "no longer counts these as sources, so they go unreviewed"),
      ...sentenceOn(
        newlyForZksolc(is, was).map(shown),
        "now builds these with zksolc, so no finding there is an error",
      ),
    ],
    notes: [
      ...notesOn(lost, "Findings in the files that use it count as new."),
      ...notesOn(
        new Map([...upgraded].filter(([path]) => !incomparable.has(path))),
        "The base's own files were reviewed against the present one, so no finding counts as new on its account.",
      ),
    ],
  };
}

/** The base, and how its files differ from the head's. A project that has moved is put where it is now. */
function baseSnapshot(
  head: Snapshot,
  edits: Base["files"],
  places: Places,
  config: Config,
  standIn: StandIn,
): { before: Snapshot; files: Base["files"] } {
  const snapshot = (files: Base["files"]): Snapshot =>
    snapshotOf(overlayTree(head.tree, files), places, config, standIn);
  const inPlace = snapshot(edits);
  const files = [...new Set([places.root, ...(places.paths ?? [])])]
    .filter((folder) => !inPlace.targets.some(({ path }) => isWithin(folder, path)))
    .reduce((moved, folder) => movedInto(folder, moved, head.tree), edits);
  return { before: files === edits ? inPlace : snapshot(files), files };
}

/** By the path of each unit that has one. */
function causesAmong(units: readonly Unit[], causeOf: (unit: Unit) => string | undefined): Map<string, string> {
  return new Map(
    units.flatMap((unit) => [causeOf(unit) ?? []].flat().map((cause) => [unit.file.path, cause] as const)),
  );
}

/** Gives a part of the project's own that a unit depends on, and whose version in the base cannot be had. */
function unknownParts({ unknown, replaced }: Base): (unit: Unit) => string | undefined {
  const unknownConfig = unknown.find((path) => affectsBuild(path) && !isSourceName(path));
  const around = (path: string): string | undefined => unknown.find((part) => isWithin(part, path));
  return ({ file, closure }) =>
    unknownConfig ??
    replaced.find((folder) => isWithin(folder, file.path)) ??
    closure.files.flatMap(({ path, missing }) => [path, ...missing].map(around)).find(Boolean);
}

function newlyForZksolc(head: Scope, base: Scope): string[] {
  const forEvm = new Set(base.units.filter(({ settings }) => !settings.zksolc).map(({ file }) => file.path));
  return head.units
    .filter(({ file, settings }) => settings.zksolc && forEvm.has(file.path))
    .map(({ file }) => file.path);
}

async function ownConfigChanges(baseTree: FileTree, root: string, config: Config): Promise<string[]> {
  try {
    return describeChanges(await loadConfig(baseTree, root), config);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return [`${configName}: The base's is not valid.`, ...describeChanges(defaultConfig, config)];
  }
}

/** One sentence on what the project's configuration does with some files, if there are any. */
function sentenceOn(paths: readonly string[], effect: string): string[] {
  const listed = paths.slice(0, 10).map((path) => `\`${path}\``);
  const more = paths.length > listed.length ? ` and ${paths.length - listed.length} more` : "";
  return paths.length > 0 ? [`The project's configuration ${effect}: ${listed.join(", ")}${more}.`] : [];
}
