import type { BlockResult, Diagnostic } from "../../findings/diagnostic.js";
import { bySeverity } from "../../findings/grade.js";
import type { Project, SourceFile } from "../../project/model.js";
import { hashText, SourceText } from "../../project/text.js";
import { checkUnits } from "../check/checker.js";
import type { Tools } from "../check/tools.js";
import { joinOutcomes, unitOf, type Outcome, type Unit } from "../check/unit.js";
import { assess, type Assessment, type Scope } from "../policy/assess.js";
import type { Config } from "../policy/config.js";
import { overflowsStack } from "./bytecode.js";
import { offsetBefore, patched, type Patch } from "./patch.js";

/** The review that proposed repairs are held against. */
export interface Reviewed {
  readonly scope: Scope;
  /** By the unit's key. */
  readonly outcomes: ReadonlyMap<string, Outcome>;
  readonly policy: Config;
  readonly tools: Tools;
}

export interface TrialResult {
  /** It compiles, has no new error or warning, and has lost no proof. */
  readonly isHarmless: boolean;
  readonly removes: (diagnostic: Diagnostic) => boolean;
}

/** Reviews edited versions of one file, with the other files through which its findings arise. */
export class Trials {
  /** A compiler crashed or ran out of time, so another run may accept more. */
  transient = false;
  #before: Promise<Assessment> | undefined;

  constructor(
    private readonly file: SourceFile,
    private readonly units: readonly Unit[],
    private readonly reviewed: Reviewed,
  ) {}

  async run(patches: readonly Patch[], changesCode: boolean): Promise<TrialResult> {
    const { scope, outcomes, policy, tools } = this.reviewed;
    const text = patched(this.file.source, patches);
    const edited = { ...this.file, source: new SourceText(text), hash: hashText(text) };
    const projects = new Map(this.units.map(({ project }) => [project, withFile(project, edited)]));
    const units = this.units.map(({ file, project }) =>
      unitOf({ path: file.path, project: projects.get(project) ?? project }),
    );

    // Only what the trials add up to is worth caching.
    const results = await checkUnits(units, { ...tools, cache: undefined }, { ir: false });
    const { diagnostics, transient = false } = joinOutcomes([...results.values()]);
    this.transient ||= transient;
    const before = await (this.#before ??= assess({ ...scope, units: this.units }, outcomes, policy));
    const after = await assess({ ...scope, units }, results, policy);

    const continues = (now: Diagnostic, earlier: Diagnostic): boolean => {
      const { source, start } = now.span;
      const was = source === edited.path ? offsetBefore(start, patches) : start;
      return now.rule === earlier.rule && source === earlier.span.source && was === earlier.span.start;
    };
    const isOld = (now: Diagnostic): boolean =>
      before.shown.some((earlier) => continues(now, earlier) && bySeverity(now, earlier) >= 0);
    const isHarmless =
      after.problems.length + after.illFormed.length === 0 &&
      // A repaired block is often proved, and then earns the notice that it could say so.
      after.shown.every((now) => now.severity === "notice" || isOld(now)) &&
      before.blocks.every((block, index) => !isSafe(block) || isSafe(after.blocks[index])) &&
      !(changesCode && (await overflowsStack(units, tools)) && !(await overflowsStack(this.units, tools)));
    return { isHarmless, removes: (diagnostic) => !diagnostics.some((now) => continues(now, diagnostic)) };
  }
}

function isSafe(block: BlockResult | undefined): boolean {
  return block?.memory === "proved" || block?.memory === "untouched";
}

/** No repair touches an import or a pragma, so the rest of what the project knows still holds. */
function withFile(project: Project, edited: SourceFile): Project {
  const own = { ...project.file(edited.path), source: edited.source, hash: edited.hash };
  const file = (path: string): SourceFile => (path === own.path ? own : project.file(path));
  return {
    root: project.root,
    kind: project.kind,
    settings: (path) => project.settings(path),
    locate: (importer, name) => project.locate(importer, name),
    file,
    closure(paths) {
      const closure = project.closure(paths);
      return { ...closure, files: closure.files.map(({ path }) => file(path)) };
    },
  };
}
