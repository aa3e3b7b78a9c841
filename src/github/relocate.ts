import { posix } from "node:path";
import type { Finding, Report } from "../review/report.js";

interface Located {
  readonly file: string;
  readonly line?: number;
  readonly endLine?: number;
}

type Move = <T extends Located>(item: T) => T;

function moveFinding(finding: Finding, move: Move): Finding {
  return { ...move(finding), related: finding.related.map(move) };
}

/** Moves every place that lies in the checkout. */
export function relocate(report: Report, move: Move): Report {
  const { comparison } = report;
  return {
    ...report,
    findings: report.findings.map((finding) => moveFinding(finding, move)),
    blocks: report.blocks.map(move),
    problems: report.problems.map(move),
    suppressions: report.suppressions.map(move),
    ...(comparison?.behaviour && { comparison: { ...comparison, behaviour: comparison.behaviour.map(move) } }),
  };
}

/** Makes paths that start from the working directory start from the repository's root. */
export function fromRepositoryRoot(report: Report, prefix: string): Report {
  const path = (file: string): string => (prefix ? posix.join(prefix, file) : file);
  const move: Move = (item) => ({ ...item, file: path(item.file) });
  const moved = relocate(report, move);
  const { comparison } = moved;
  return {
    ...moved,
    comparison: comparison && {
      ...comparison,
      reviewed: comparison.reviewed.map(path),
      fixed: comparison.fixed.map((finding) => moveFinding(finding, move)),
    },
  };
}
