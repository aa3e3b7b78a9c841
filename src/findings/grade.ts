import type { Evidence, Harm, Severity } from "./diagnostic.js";

const SEVERITIES: Readonly<Record<Evidence, Readonly<Record<Harm, Severity | undefined>>>> = {
  executed: { certain: "error", possible: "warning", none: "notice" },
  path: { certain: "error", possible: "warning", none: "notice" },
  suspected: { certain: "warning", possible: undefined, none: "notice" },
};

/** The one place where a severity is decided. Undefined means that nothing is reported. */
export const severityOf = (evidence: Evidence, harm: Harm): Severity | undefined => SEVERITIES[evidence][harm];

/** The harm of a finding that follows from the text or the build alone, and so always has the one severity. */
export const harmOf = (severity: Severity): Harm =>
  severity === "error" ? "certain" : severity === "warning" ? "possible" : "none";

const RANKS: Readonly<Record<Severity, number>> = { error: 0, warning: 1, notice: 2 };

/** Orders the most severe first. */
export function bySeverity(a: { readonly severity: Severity }, b: { readonly severity: Severity }): number {
  return RANKS[a.severity] - RANKS[b.severity];
}
