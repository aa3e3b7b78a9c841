import type { BuildSettings, Closure, FileProblem, Project, SourceFile, Target } from "../../project/model.js";
import type { BlockResult, Diagnostic, UnitResult } from "../../findings/diagnostic.js";
import { outlineOf } from "../../project/outline/outline.js";
import { digest } from "../digest.js";

/** One file to check, with all that its outcome depends on. */
export interface Unit {
  readonly file: SourceFile;
  readonly project: Project;
  readonly closure: Closure;
  readonly settings: BuildSettings;
  /**
   * - `analyse`: it holds assembly or may run some.
   * - `compile`: no assembly is within its reach, so only its errors matter.
   * - `parse`: it imports assembly but has no code to run it. A list of re-exports must not cost a whole build.
   */
  readonly need: "analyse" | "compile" | "parse";
  /** Units with one key have one outcome under one compiler. */
  readonly key: string;
  /** The key of another unit. Unless that one fails, this one is not checked, and has an empty outcome. */
  readonly onlyIfFailed?: string;
}

/** What checking a unit gave. Plain data, so it can be cached. */
export interface Outcome extends Pick<UnitResult, "abandoned" | "calls"> {
  readonly diagnostics: readonly Diagnostic[];
  readonly blocks: readonly BlockResult[];
  readonly irObjects: number;
  readonly problems: readonly FileProblem[];
  /** The compiler crashed or ran out of time, so another run may give more. */
  readonly transient?: boolean;
  /** Static safety errors kept some of its code from the other checks. */
  readonly illFormed?: boolean;
}

export const emptyOutcome: Outcome = { diagnostics: [], blocks: [], irObjects: 0, problems: [] };

export function unitOf({ path, project }: Target): Unit {
  const file = project.file(path);
  const closure = project.closure([path]);
  const settings = project.settings(path);
  const need = !closure.files.some(({ hasAssembly }) => hasAssembly) ? "compile" : hasCode(file) ? "analyse" : "parse";
  const inputs = (need === "parse" ? [file] : closure.files).map((each) => [each.path, each.hash, each.remappings]);
  return { file, project, closure, settings, need, key: digest(path, need, inputs, settings, closure.problems) };
}

function hasCode({ hasAssembly, source }: SourceFile): boolean {
  if (hasAssembly) return true;
  const { callables, code } = outlineOf(source);
  return callables.length > 0 || code.some(({ text }) => text === "contract");
}

export function joinOutcomes(outcomes: readonly Partial<Outcome>[]): Outcome {
  return {
    diagnostics: outcomes.flatMap(({ diagnostics = [] }) => diagnostics),
    blocks: outcomes.flatMap(({ blocks = [] }) => blocks),
    irObjects: outcomes.reduce((sum, { irObjects = 0 }) => sum + irObjects, 0),
    problems: outcomes.flatMap(({ problems = [] }) => problems),
    abandoned: outcomes.flatMap(({ abandoned = [] }) => abandoned),
    calls: outcomes.flatMap(({ calls = [] }) => calls),
    transient: outcomes.some(({ transient }) => transient),
    illFormed: outcomes.some(({ illFormed }) => illFormed),
  };
}

export function importProblem({ file }: Unit, broken: string): FileProblem {
  return { path: file.path, message: `It imports ${broken}, which does not compile.` };
}
