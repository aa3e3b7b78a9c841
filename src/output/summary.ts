import { exitCode, isBlocking, type FailOn } from "../review/gate.js";
import type { Behaviour, BlockReport, Finding, Problem, Report, Severity, Suppression } from "../review/report.js";

export const severities: readonly Severity[] = ["error", "warning", "notice"];

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

export interface Place {
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
}

/** `file:line:column`, as far as it is known. */
export function placeName({ file, line, column }: Place): string {
  return [file, line, column].filter((part) => part !== undefined).join(":");
}

/** Such as "14 blocks: 11 proved, 2 unproved, 1 violated". */
export function tally(blocks: readonly BlockReport[]): string {
  const parts = ["proved", "unproved", "violated", "untouched"].flatMap((verdict) => {
    const those = blocks.filter((block) => block.memory === verdict);
    const conditional = those.filter((block) => block.requires).length;
    const detail = conditional > 0 ? ` (${conditional} with a precondition)` : "";
    return those.length > 0 ? [`${those.length} ${verdict}${detail}`] : [];
  });
  return count(blocks.length, "block") + (parts.length > 0 ? `: ${parts.join(", ")}` : "");
}

/** What was looked at, and how often the analysis gave up. */
export function scope(report: Report): string {
  return [reviewedFiles(report), unfinishedSearches(report)].filter(Boolean).join(" ");
}

export function unfinishedSearches({ gaveUp = 0 }: Report): string | undefined {
  if (gaveUp === 0) return undefined;
  return `${gaveUp} ${gaveUp === 1 ? "search" : "searches"} for a fault gave up at a limit.`;
}

function reviewedFiles({ files, irObjects, findings, problems, comparison }: Report): string {
  const ir = irObjects > 0 ? ` and ${count(irObjects, "IR object")}` : "";
  if (!comparison) return `Reviewed ${count(files, "file")}${ir}.`;
  const base = comparison.base.replace(/^([0-9a-f]{7})[0-9a-f]{33}$/, "$1");
  if (comparison.unavailable !== undefined) return `Reviewed ${count(files, "file")}${ir}, without the base ${base}.`;
  if (files + findings.length + problems.filter(isNew).length + comparison.fixed.length === 0)
    return `Nothing that changed since ${base} can affect assembly.`;
  return `Reviewed ${count(files, "file")}${ir} that the changes since ${base} can affect.`;
}

export function missingBase({ comparison }: Report): string | undefined {
  if (comparison?.unavailable === undefined) return undefined;
  return `The base is unavailable, so every finding in the reviewed files counts as new: ${comparison.unavailable}`;
}

export interface Verdict {
  readonly status: "passed" | "failed" | "incomplete";
  /** Such as "Failed: 2 new errors, 1 new warning". */
  readonly headline: string;
}

export function verdict(report: Report, failOn: FailOn): Verdict {
  const { status, headline } = gateVerdict(report, failOn);
  const { length } = groups(report).differing;
  const differences = `${count(length, "function")} ${length === 1 ? "behaves" : "behave"} differently`;
  return { status, headline: length > 0 ? `${headline}; ${differences}` : headline };
}

function gateVerdict(report: Report, failOn: FailOn): Verdict {
  const adjective = report.comparison ? "new " : "";
  const counts = (["error", "warning"] as const).flatMap((severity) => {
    const amount = report.findings.filter((finding) => finding.new && finding.severity === severity).length;
    return amount > 0 ? [count(amount, adjective + severity)] : [];
  });
  const found = counts.join(", ");
  switch (exitCode(report, failOn)) {
    case 0:
      return {
        status: "passed",
        headline: found ? `Passed with ${found}` : `Passed: no ${adjective}errors or warnings`,
      };
    case 1:
      return { status: "failed", headline: `Failed: ${found}` };
    case 2: {
      const blocked = report.findings.some((finding) => isBlocking(finding, failOn));
      const rest = found ? `, and the rest has ${found}` : "";
      return {
        status: "incomplete",
        headline: `${blocked ? "Failed" : "Incomplete"}: some code could not be checked${rest}`,
      };
    }
  }
}

/** A report's contents by what a reader does with them. */
export interface Groups {
  /** New errors and warnings. */
  readonly urgent: readonly Finding[];
  readonly notices: readonly Finding[];
  /** Errors and warnings that the base has too. */
  readonly existing: readonly Finding[];
  readonly existingNotices: readonly Finding[];
  readonly fixed: readonly Finding[];
  /** Blocks that the base had proved. */
  readonly lostProofs: readonly BlockReport[];
  readonly addedSuppressions: readonly Suppression[];
  readonly configChanges: readonly string[];
  /** Those that block. */
  readonly problems: readonly Problem[];
  readonly existingProblems: readonly Problem[];
  /** Blocks with a precondition; first those with a call that is not proved to meet it. */
  readonly conditional: readonly BlockReport[];
  readonly differing: readonly Behaviour[];
  /** The other changed functions: those that were the same, then those that were not run. */
  readonly notDiffering: readonly Behaviour[];
}

function isNew(problem: Problem): boolean {
  return problem.new !== false;
}

function unmetCalls({ requires }: BlockReport): number {
  return requires ? requires.calls - requires.met : 0;
}

export function groups({ findings, blocks, problems, suppressions, comparison }: Report): Groups {
  const compared = (result: Behaviour["result"]): Behaviour[] =>
    comparison?.behaviour?.filter((each) => each.result === result) ?? [];
  return {
    urgent: findings.filter((finding) => finding.new && finding.severity !== "notice"),
    notices: findings.filter((finding) => finding.new && finding.severity === "notice"),
    existing: findings.filter((finding) => !finding.new && finding.severity !== "notice"),
    existingNotices: findings.filter((finding) => !finding.new && finding.severity === "notice"),
    fixed: comparison?.fixed.filter((finding) => finding.severity !== "notice") ?? [],
    lostProofs: blocks.filter(
      ({ memory, baseMemory }) =>
        (baseMemory === "proved" || baseMemory === "untouched") && (memory === "unproved" || memory === "violated"),
    ),
    addedSuppressions: comparison ? suppressions.filter((suppression) => suppression.new) : [],
    configChanges: comparison?.configChanges ?? [],
    problems: problems.filter(isNew),
    existingProblems: problems.filter((problem) => !isNew(problem)),
    conditional: blocks.filter((block) => block.requires).sort((a, b) => unmetCalls(b) - unmetCalls(a)),
    differing: compared("differs"),
    notDiffering: [...compared("same"), ...compared("not-run")],
  };
}

export function isDifference({ rule }: Finding): boolean {
  return rule === "behaviour-changed";
}

/** The section on behaviour shows each difference with its example, so no finding need repeat that. */
export function withoutDifferences(findings: readonly Finding[]): Finding[] {
  return findings.flatMap((finding) => {
    if (!isDifference(finding)) return [finding];
    return finding.severity === "notice" ? [] : [{ ...finding, evidence: undefined, reproduction: undefined }];
  });
}
