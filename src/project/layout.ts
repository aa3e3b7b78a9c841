import type { BuildSettings, Closure, Project, SourceFile } from "./model.js";
import type { Remapping } from "./remappings.js";

/** What a project's configuration says, whichever tool it is for. Paths are relative to the workspace. */
export interface Layout {
  readonly root: string;
  readonly kind: Project["kind"];
  /** The configuration's path, for messages. */
  readonly config?: string;
  /** The folders of its own sources. */
  readonly sources: readonly string[];
  /** The folders of its tests, scripts and build output. */
  readonly auxiliary: readonly string[];
  /** The folders that its dependencies are installed in. */
  readonly libraries: readonly string[];
  /** Those that the project wrote down, strongest first. */
  readonly remappings: readonly Remapping[];
  /** Whether a `remappings.txt` in any folder applies to the files under it. */
  readonly nestsRemappings?: boolean;
  /** Those that follow from the installed dependencies. Finding them takes time. */
  detected(): readonly Remapping[];
  /** Whether the configuration leaves a file out of the build. */
  skips(path: string): boolean;
  /** Whether the tool's record of a build lists a file. That shows sources whose folder the configuration computes. */
  wasBuilt(path: string): boolean;
  /** `closure` gives the file with all that it imports. */
  settings(file: SourceFile, closure: () => Closure): BuildSettings;
  readonly zksolc?: BuildSettings["zksolc"];
  /** The same project under each other profile that has sources of its own. */
  readonly profiles: readonly Layout[];
  readonly notes: readonly string[];
}

/** Later settings win where they are defined. */
export function mergeSettings(...layers: BuildSettings[]): BuildSettings {
  return Object.fromEntries(layers.flatMap(Object.entries).filter(([, value]) => value !== undefined));
}

export type Table = Readonly<Record<string, unknown>>;

export function isTable(value: unknown): value is Table {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The value at a path of keys in data of unknown shape. */
export function dig(data: unknown, ...keys: string[]): unknown {
  return keys.reduce((value, key) => (isTable(value) && Object.hasOwn(value, key) ? value[key] : undefined), data);
}
