import type { Fix as SarifFix, Log, Location, ReportingDescriptor, Result } from "sarif";
import type { Finding, Fix, Report } from "../review/report.js";
import { ruleTexts } from "../rules/catalog.js";
import type { RuleText } from "../rules/rule.js";
import { version } from "../version.js";
import { adviceLines } from "./evidence.js";
import { formatJson } from "./json.js";
import { encodePath } from "./markdown/escape.js";
import { clip } from "./plain.js";
import { rulePage } from "./rule-page.js";
import { groups, unfinishedSearches, type Place } from "./summary.js";

const levels = { error: "error", warning: "warning", notice: "note" } as const;
/** Code scanning shows these scores as high and medium. A notice is no security alert. */
const securitySeverity = { error: "8.0", warning: "5.0" };
const maxDescription = 1024;

function descriptor(rule: RuleText): ReportingDescriptor {
  return {
    id: rule.id,
    shortDescription: { text: clip(rule.summary, maxDescription) },
    fullDescription: { text: clip(rule.explanation.trim(), maxDescription) },
    help: { text: rule.help, markdown: rulePage(rule) },
    defaultConfiguration: { level: levels[rule.severity] },
    properties:
      rule.severity === "notice"
        ? { tags: ["solidity"] }
        : { tags: ["solidity", "security"], "security-severity": securitySeverity[rule.severity] },
  };
}

function location({ file, line, column, endLine, endColumn }: Place & Partial<Finding>): Location {
  const region = line === undefined ? undefined : { startLine: line, startColumn: column, endLine, endColumn };
  return { physicalLocation: { artifactLocation: { uri: encodePath(file) }, region } };
}

/** SARIF reads `[text](target)` in a plain message as a link. */
function message(text: string): { text: string } {
  return { text: text.replaceAll("](", "]\\(") };
}

function fixOf(file: string, { description, edits }: Fix): SarifFix {
  const replacements = edits.map(({ line, column, endLine, endColumn, text }) => ({
    deletedRegion: { startLine: line, startColumn: column, endLine, endColumn },
    insertedContent: { text },
  }));
  return {
    description: message(description),
    artifactChanges: [{ artifactLocation: { uri: encodePath(file) }, replacements }],
  };
}

function result(finding: Finding, compared: boolean): Result {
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
    baselineState: compared ? (finding.new ? "new" : "unchanged") : undefined,
    fixes: finding.fix && [fixOf(finding.file, finding.fix)],
    properties: finding.evidence && { evidence: finding.evidence, reproduction: finding.reproduction },
  };
}

export function formatSarif(report: Report): string {
  const notes = [report.notes, unfinishedSearches(report) ?? []].flat();
  const log: Log = {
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
                level: problem.new === false ? ("warning" as const) : ("error" as const),
                message: message(problem.message),
                locations: problem.file ? [location(problem)] : [],
              })),
              ...notes.map((note) => ({ level: "note" as const, message: message(note) })),
            ],
          },
        ],
        results: report.findings.map((finding) => result(finding, report.comparison !== undefined)),
      },
    ],
  };
  return formatJson(log);
}
