import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import {
  adviceLines,
  groups,
  unfinishedSearches
} from "./chunk-ZPN2AQKP.js";
import {
  formatJson
} from "./chunk-43WU6PLD.js";
import {
  rulePage
} from "./chunk-LZLRXEZH.js";
import {
  encodePath
} from "./chunk-MLUTKHFC.js";
import {
  version
} from "./chunk-CWWRWIWB.js";
import {
  clip
} from "./chunk-BE3V5Q7E.js";
import {
  ruleTexts
} from "./chunk-2KSWLGEC.js";

// src/output/sarif.ts
var levels = { error: "error", warning: "warning", notice: "note" };
var securitySeverity = { error: "8.0", warning: "5.0" };
var maxDescription = 1024;
function descriptor(rule) {
  return {
    id: rule.id,
    shortDescription: { text: clip(rule.summary, maxDescription) },
    fullDescription: { text: clip(rule.explanation.trim(), maxDescription) },
    help: { text: rule.help, markdown: rulePage(rule) },
    defaultConfiguration: { level: levels[rule.severity] },
    properties: rule.severity === "notice" ? { tags: ["solidity"] } : { tags: ["solidity", "security"], "security-severity": securitySeverity[rule.severity] }
  };
}
function location({ file, line, column, endLine, endColumn }) {
  const region = line === void 0 ? void 0 : { startLine: line, startColumn: column, endLine, endColumn };
  return { physicalLocation: { artifactLocation: { uri: encodePath(file) }, region } };
}
function message(text) {
  return { text: text.replaceAll("](", "]\\(") };
}
function fixOf(file, { description, edits }) {
  const replacements = edits.map(({ line, column, endLine, endColumn, text }) => ({
    deletedRegion: { startLine: line, startColumn: column, endLine, endColumn },
    insertedContent: { text }
  }));
  return {
    description: message(description),
    artifactChanges: [{ artifactLocation: { uri: encodePath(file) }, replacements }]
  };
}
function result(finding, compared) {
  const ruleIndex = ruleTexts.findIndex((rule) => rule.id === finding.rule);
  return {
    ruleId: finding.rule,
    ruleIndex,
    level: levels[finding.severity],
    message: message([finding.message, ...adviceLines(finding)].join("\n")),
    locations: [location(finding)],
    relatedLocations: finding.related.map((note, id) => ({ id, ...location(note), message: message(note.message) })),
    // Not `primaryLocationLineHash`: GitHub's uploader computes that one, and warns when it finds another value.
    partialFingerprints: { "yulguard/v1": finding.fingerprint },
    baselineState: compared ? finding.new ? "new" : "unchanged" : void 0,
    fixes: finding.fix && [fixOf(finding.file, finding.fix)],
    properties: finding.evidence && { evidence: finding.evidence, reproduction: finding.reproduction }
  };
}
function formatSarif(report) {
  const notes = [report.notes, unfinishedSearches(report) ?? []].flat();
  const log = {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "yulguard", semanticVersion: version, rules: ruleTexts.map(descriptor) } },
        columnKind: "unicodeCodePoints",
        invocations: [
          {
            executionSuccessful: groups(report).problems.length === 0,
            toolExecutionNotifications: [
              ...report.problems.map((problem) => ({
                level: problem.new === false ? "warning" : "error",
                message: message(problem.message),
                locations: problem.file ? [location(problem)] : []
              })),
              ...notes.map((note) => ({ level: "note", message: message(note) }))
            ]
          }
        ],
        results: report.findings.map((finding) => result(finding, report.comparison !== void 0))
      }
    ]
  };
  return formatJson(log);
}

export {
  formatSarif
};
