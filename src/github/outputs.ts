import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setOutput } from "@actions/core";
import { formatJson } from "../output/json.js";
import { formatSarif } from "../output/sarif.js";
import { groups, severities, verdict } from "../output/summary.js";
import { UsageError } from "../review/errors.js";
import type { FailOn } from "../review/gate.js";
import type { Report } from "../review/report.js";
import type { Inputs } from "./inputs.js";
import { isInside, landsInside, temporaryFolder } from "./paths.js";

export function setOutputs(report: Report, failOn: FailOn): void {
  const { existing, fixed, problems } = groups(report);
  for (const severity of severities) {
    const found = report.findings.filter((finding) => finding.new && finding.severity === severity);
    setOutput(`${severity}s`, found.length);
  }
  setOutput("existing", existing.length);
  setOutput("fixed", fixed.length);
  setOutput("problems", problems.length);
  setOutput("blocks", report.blocks.length);
  setOutput("verdict", verdict(report, failOn).status);

  const path = join(temporaryFolder(), "report.json");
  writeFileSync(path, formatJson(report));
  setOutput("report", path);
}

/** A pull request can put a link where the file goes, so none is followed out of the workspace. */
export function writeSarif(report: Report, path: string, { workspace, annotateNotices }: Inputs): void {
  if (isInside(workspace, path) && !landsInside(workspace, path)) {
    throw new UsageError(`The input sarif names ${path}, which a symbolic link leads out of the workspace.`);
  }
  mkdirSync(dirname(path), { recursive: true });
  rmSync(path, { force: true });
  // Code scanning annotates every result.
  const findings = report.findings.filter((finding) => annotateNotices || finding.severity !== "notice");
  writeFileSync(path, formatSarif({ ...report, findings }));
  setOutput("sarif", path);
}
