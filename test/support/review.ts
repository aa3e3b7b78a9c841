import { review, type Finding, type Report, type ReviewOptions } from "../../src/index.js";
import { scratch } from "./bundle.js";
import { repository, type Edits } from "./git.js";

/** Offline, so that no test reaches the download site. Running the code and fixes are left to their own tests. */
export const reviewFolder = (root: string, options: ReviewOptions = {}) =>
  review({ root, offline: true, execute: "none", fixesFor: () => false, ...options });

export const reviewFiles = (files: Record<string, string | Uint8Array>, options?: ReviewOptions) =>
  reviewFolder(scratch(files), options);

/** Commits `before`, then `edits`, and reviews the second commit against the first. */
export function reviewChange(before: Edits, edits: Edits, options?: ReviewOptions) {
  const { folder, commit, first } = repository(before);
  commit(edits);
  return reviewFolder(folder, { base: first, ir: false, ...options });
}

/** Each error and warning as `file:line rule`. */
export const listed = (findings: readonly Finding[] = []) =>
  findings.filter(({ severity }) => severity !== "notice").map(({ file, line, rule }) => `${file}:${line} ${rule}`);

export const added = (report: Report) => listed(report.findings.filter((finding) => finding.new));
export const existing = (report: Report) => listed(report.findings.filter((finding) => !finding.new));
export const ofRule = (report: Report, rule: string) => report.findings.filter((finding) => finding.rule === rule);

/** A line with an `unchecked-call` error, for `withAssembly`. */
export const uncheckedCall = "calldatacopy(0, 0, 4) { let ok := call(gas(), target, 0, 0, 4, 0, 0) }";

/** A contract with one block. The first statement is on line 4, in column 13. */
export function withAssembly(name: string, ...statements: string[]) {
  return `contract ${name} {
    function run(address target) external {
        assembly {
${statements.map((statement) => `            ${statement}`).join("\n")}
        }
    }
}
`;
}
