import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import {
  clip,
  oneLine,
  visible
} from "./chunk-BE3V5Q7E.js";
import {
  exitCode,
  isBlocking
} from "./chunk-W2SIZNHO.js";

// src/output/summary.ts
var severities = ["error", "warning", "notice"];
function count(amount, noun) {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}
function placeName({ file, line, column }) {
  return [file, line, column].filter((part) => part !== void 0).join(":");
}
function tally(blocks) {
  const parts = ["proved", "unproved", "violated", "untouched"].flatMap((verdict2) => {
    const those = blocks.filter((block) => block.memory === verdict2);
    const conditional = those.filter((block) => block.requires).length;
    const detail = conditional > 0 ? ` (${conditional} with a precondition)` : "";
    return those.length > 0 ? [`${those.length} ${verdict2}${detail}`] : [];
  });
  return count(blocks.length, "block") + (parts.length > 0 ? `: ${parts.join(", ")}` : "");
}
function scope(report) {
  return [reviewedFiles(report), unfinishedSearches(report)].filter(Boolean).join(" ");
}
function unfinishedSearches({ gaveUp = 0 }) {
  if (gaveUp === 0) return void 0;
  return `${gaveUp} ${gaveUp === 1 ? "search" : "searches"} for a fault gave up at a limit.`;
}
function reviewedFiles({ files, irObjects, findings, problems, comparison }) {
  const ir = irObjects > 0 ? ` and ${count(irObjects, "IR object")}` : "";
  if (!comparison) return `Reviewed ${count(files, "file")}${ir}.`;
  const base = comparison.base.replace(/^([0-9a-f]{7})[0-9a-f]{33}$/, "$1");
  if (comparison.unavailable !== void 0) return `Reviewed ${count(files, "file")}${ir}, without the base ${base}.`;
  if (files + findings.length + problems.filter(isNew).length + comparison.fixed.length === 0)
    return `Nothing that changed since ${base} can affect assembly.`;
  return `Reviewed ${count(files, "file")}${ir} that the changes since ${base} can affect.`;
}
function missingBase({ comparison }) {
  if (comparison?.unavailable === void 0) return void 0;
  return `The base is unavailable, so every finding in the reviewed files counts as new: ${comparison.unavailable}`;
}
function verdict(report, failOn) {
  const { status, headline } = gateVerdict(report, failOn);
  const { length } = groups(report).differing;
  const differences = `${count(length, "function")} ${length === 1 ? "behaves" : "behave"} differently`;
  return { status, headline: length > 0 ? `${headline}; ${differences}` : headline };
}
function gateVerdict(report, failOn) {
  const adjective = report.comparison ? "new " : "";
  const counts = ["error", "warning"].flatMap((severity) => {
    const amount = report.findings.filter((finding) => finding.new && finding.severity === severity).length;
    return amount > 0 ? [count(amount, adjective + severity)] : [];
  });
  const found = counts.join(", ");
  switch (exitCode(report, failOn)) {
    case 0:
      return {
        status: "passed",
        headline: found ? `Passed with ${found}` : `Passed: no ${adjective}errors or warnings`
      };
    case 1:
      return { status: "failed", headline: `Failed: ${found}` };
    case 2: {
      const blocked = report.findings.some((finding) => isBlocking(finding, failOn));
      const rest = found ? `, and the rest has ${found}` : "";
      return {
        status: "incomplete",
        headline: `${blocked ? "Failed" : "Incomplete"}: some code could not be checked${rest}`
      };
    }
  }
}
function isNew(problem) {
  return problem.new !== false;
}
function unmetCalls({ requires }) {
  return requires ? requires.calls - requires.met : 0;
}
function groups({ findings, blocks, problems, suppressions, comparison }) {
  const compared = (result) => comparison?.behaviour?.filter((each) => each.result === result) ?? [];
  return {
    urgent: findings.filter((finding) => finding.new && finding.severity !== "notice"),
    notices: findings.filter((finding) => finding.new && finding.severity === "notice"),
    existing: findings.filter((finding) => !finding.new && finding.severity !== "notice"),
    existingNotices: findings.filter((finding) => !finding.new && finding.severity === "notice"),
    fixed: comparison?.fixed.filter((finding) => finding.severity !== "notice") ?? [],
    lostProofs: blocks.filter(
      ({ memory, baseMemory }) => (baseMemory === "proved" || baseMemory === "untouched") && (memory === "unproved" || memory === "violated")
    ),
    addedSuppressions: comparison ? suppressions.filter((suppression) => suppression.new) : [],
    configChanges: comparison?.configChanges ?? [],
    problems: problems.filter(isNew),
    existingProblems: problems.filter((problem) => !isNew(problem)),
    conditional: blocks.filter((block) => block.requires).sort((a, b) => unmetCalls(b) - unmetCalls(a)),
    differing: compared("differs"),
    notDiffering: [...compared("same"), ...compared("not-run")]
  };
}
function isDifference({ rule }) {
  return rule === "behaviour-changed";
}
function withoutDifferences(findings) {
  return findings.flatMap((finding) => {
    if (!isDifference(finding)) return [finding];
    return finding.severity === "notice" ? [] : [{ ...finding, evidence: void 0, reproduction: void 0 }];
  });
}

// src/output/evidence.ts
var maxCallsLength = 3e3;
var maxUnreached = 10;
var evidenceText = {
  executed: "seen on an EVM",
  path: "shown from the code, and not run",
  suspected: "suspected, without inputs that show it"
};
function statements(calls) {
  const lines = [];
  let room = maxCallsLength;
  for (const call of calls) {
    const line = visible(call.trim());
    if (line.length > room) return [...lines, clip(line, Math.max(room, 80)), "// The JSON report has the rest."];
    lines.push(line.startsWith("//") || line.endsWith(";") ? line : `${line};`);
    room -= line.length + 1;
  }
  return lines;
}
function adviceLines({ reproduction, help, fix }) {
  return [
    ...reproduction ? ["Reproduce:", ...statements(reproduction.calls).map((line) => `    ${line}`), oneLine(reproduction.observed)] : [],
    ...help ? [`Fix: ${help}`] : [],
    ...fix ? [`Fix, compiled and reviewed: ${fix.description}`] : []
  ];
}
function preconditionText({ condition, calls, met }) {
  return `safe if ${condition}; ${callersText(calls, met)}`;
}
function callersText(calls, met) {
  if (calls === 0) return "nothing in the project calls it";
  if (calls === 1) return met === 1 ? "its one call meets this" : "its one call is not proved to meet this";
  if (met === calls) return `${calls === 2 ? "both" : `all ${calls}`} calls meet this`;
  return `${met} of ${calls} calls ${met === 1 ? "is" : "are"} proved to meet this`;
}
function resultText({ result, reason, inputs = 0, gas, unreached = [] }) {
  if (result === "differs") return "behaves differently";
  if (result === "not-run") return reason === void 0 ? "not run" : `not run: ${reason}`;
  return [`same on ${count(inputs, "input")}`, gas && gasText(gas), unreached.length > 0 && unreachedText(unreached)].filter(Boolean).join("; ");
}
function gasText({ base, head }) {
  if (base === head) return `gas unchanged at ${base}`;
  const percent = base > 0 ? Math.round(100 * (head - base) / base) : 0;
  return `gas ${base} \u2192 ${head}${percent === 0 ? "" : ` (${percent > 0 ? "+" : ""}${percent}%)`}`;
}
function unreachedText(lines) {
  const more = lines.length > maxUnreached ? ` and ${lines.length - maxUnreached} more` : "";
  return `no input reached ${lines.length === 1 ? "line" : "lines"} ${lines.slice(0, maxUnreached).join(", ")}${more}`;
}

export {
  severities,
  count,
  placeName,
  tally,
  scope,
  unfinishedSearches,
  missingBase,
  verdict,
  groups,
  isDifference,
  withoutDifferences,
  evidenceText,
  statements,
  adviceLines,
  preconditionText,
  resultText
};
