import type { Diagnostic } from "../../findings/diagnostic.js";
import { syntaxDiagnostic } from "../../rules/static-safety.js";
import { nestedTooDeeply, YulSyntaxError } from "../../yul/errors.js";
import type { Outcome } from "./unit.js";
import { failure, problemOf, type Job } from "./job.js";

export const mostErrors = 500;

/** The outcome of a file with static safety errors. */
export function illFormed(job: Job, errors: readonly Diagnostic[]): Partial<Outcome> {
  const message = `It has too many errors to list: the limit is ${mostErrors}.`;
  const problems = errors.length > mostErrors ? [problemOf(job, { message })] : [];
  return { diagnostics: errors.slice(0, mostErrors), problems, illFormed: true };
}

/** What it means that the Yul parser threw: a mistake in the code, or code past our limits. */
export function unparsed(job: Job, error: unknown): Partial<Outcome> {
  if (!(error instanceof YulSyntaxError)) return failure(job, error);
  const isPastLimit = error.message === nestedTooDeeply(error.span).message;
  return isPastLimit ? { problems: [problemOf(job, error)] } : { diagnostics: [syntaxDiagnostic(error)] };
}
