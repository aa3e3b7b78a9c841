import type { Finding, Report } from "./report.js";

export type FailOn = "error" | "warning" | "never";

export function isBlocking(finding: Finding, failOn: FailOn): boolean {
  if (!finding.new || failOn === "never") return false;
  return finding.severity === "error" || finding.severity === failOn;
}

/** 0: passed. 1: blocking findings. 2: a new problem kept some code from being checked, whatever the rest holds. */
export function exitCode(report: Report, failOn: FailOn): 0 | 1 | 2 {
  if (report.problems.some((problem) => problem.new !== false)) return 2;
  return report.findings.some((finding) => isBlocking(finding, failOn)) ? 1 : 0;
}
