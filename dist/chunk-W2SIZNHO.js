import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);

// src/review/gate.ts
function isBlocking(finding, failOn) {
  if (!finding.new || failOn === "never") return false;
  return finding.severity === "error" || finding.severity === failOn;
}
function exitCode(report, failOn) {
  if (report.problems.some((problem) => problem.new !== false)) return 2;
  return report.findings.some((finding) => isBlocking(finding, failOn)) ? 1 : 0;
}

export {
  isBlocking,
  exitCode
};
