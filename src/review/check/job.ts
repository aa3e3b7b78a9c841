import type { FileProblem } from "../../project/model.js";
import type { UnitResult } from "../../findings/diagnostic.js";
import type { Compiler } from "../../solc/compiler.js";
import type { BuildSettings } from "../../solidity/model.js";
import type { Span } from "../../yul/ast.js";
import { messageOf } from "../errors.js";
import { timed } from "./timing.js";
import type { Outcome, Unit } from "./unit.js";

/** A unit with its compiler. */
export interface Job extends Unit {
  readonly compiler: Compiler;
  readonly build: BuildSettings;
  readonly ir: boolean;
}

/** A problem at its line, or with the job's file if it has no place. */
export function problemOf({ project, file }: Job, { span, message }: { span?: Span; message: string }): FileProblem {
  if (span === undefined) return { path: file.path, message };
  return { path: span.source, ...project.file(span.source).source.position(span.start), message };
}

export function outcomeOf(job: Job, { problems, ...found }: UnitResult): Partial<Outcome> {
  return { ...found, problems: problems.map((problem) => problemOf(job, problem)) };
}

/** A fault of our own must neither pass the code nor hide the results of other steps. */
export function guarded(job: Job, step: () => Partial<Outcome>): Partial<Outcome> {
  try {
    return timed(step);
  } catch (error) {
    return failure(job, error);
  }
}

export function failure(job: Job, error: unknown): Partial<Outcome> {
  const overflowed = error instanceof RangeError && error.message.includes("call stack");
  const cause = overflowed ? "its code is nested too deeply." : `yulguard failed on it: ${messageOf(error)}`;
  return { problems: [problemOf(job, { message: `It was not fully checked, because ${cause}` })] };
}
