import * as core from "@actions/core";
import { adviceLines } from "../output/evidence.js";
import { clip, forLog } from "../output/plain.js";
import { groups, placeName, severities } from "../output/summary.js";
import type { Finding, Problem, Report, Severity } from "../review/report.js";

/** The runner shows this many of each level in a step, and cuts messages at this length. */
export const commandsPerLevel = 10;
const maxMessage = 4000;

/** On one line, because GitHub drops the columns of a longer range. */
export interface Annotation {
  readonly severity: Severity;
  readonly file: string;
  readonly line: number;
  readonly column?: number;
  readonly endColumn?: number;
  readonly title: string;
  readonly message: string;
}

function ofFinding(finding: Finding): Annotation {
  const { severity, file, line, column, rule, excerpt } = finding;
  const endOfLine = Array.from(excerpt[0]?.trimEnd() ?? "").length + 1;
  const notes = finding.related.map((note) => `${placeName(note)}: ${note.message}`);
  return {
    severity,
    file,
    line,
    column,
    endColumn: Math.max(column, finding.endLine === line ? finding.endColumn : endOfLine),
    title: `yulguard: ${rule}`,
    message: [finding.message, ...notes, ...adviceLines(finding)].join("\n"),
  };
}

function ofProblem({ file, line, column, message }: Problem): Annotation {
  // Without a line it may be about a folder or a missing file, and then has no code to stand beside.
  const text = file && line === undefined ? `${file}: ${message}` : message;
  const title = "yulguard: not checked";
  return { severity: "error", file, line: line ?? 1, column, endColumn: column, title, message: text };
}

/** The new findings and problems, most severe first. */
export function annotationsOf(report: Report, withNotices: boolean): Annotation[] {
  const { urgent, notices, problems } = groups(report);
  const all = [...[...urgent, ...(withNotices ? notices : [])].map(ofFinding), ...problems.map(ofProblem)];
  return severities
    .flatMap((severity) => all.filter((annotation) => annotation.severity === severity))
    .map((annotation) => ({ ...annotation, message: clip(forLog(annotation.message), maxMessage) }));
}

/** Annotates through workflow commands, which need no permission. */
export function annotateByCommands(annotations: readonly Annotation[]): void {
  for (const severity of severities) {
    const shown = annotations.filter((annotation) => annotation.severity === severity).slice(0, commandsPerLevel);
    for (const { file, line, column, endColumn, title, message } of shown) {
      const place = file ? { file, startLine: line, endLine: line, startColumn: column, endColumn } : {};
      core[severity](message, { title, ...place });
    }
  }
}
