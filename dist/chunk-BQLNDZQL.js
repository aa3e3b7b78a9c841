import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import {
  cell,
  code,
  codeBlock,
  prose
} from "./chunk-BYMAZ7BF.js";
import {
  count,
  excerptLines,
  groups,
  missingBase,
  placeName,
  scope,
  tally,
  verdict
} from "./chunk-V6QDHGL3.js";
import {
  clip
} from "./chunk-BE3V5Q7E.js";
import {
  groupBy
} from "./chunk-DWB2G2RK.js";
import {
  ruleTexts
} from "./chunk-T3EH3XTF.js";

// src/output/markdown/entries.ts
var severityLabel = { error: "\u{1F534} Error", warning: "\u{1F7E1} Warning", notice: "\u{1F535} Notice" };
var maxRelated = 5;
var maxName = 500;
function place(range, link) {
  const label = code(placeName({ file: clip(range.file, maxName), line: range.line }));
  const url = range.file.length <= maxName ? link?.(range) : void 0;
  return url === void 0 ? label : `[${label}](${url})`;
}
function whyItMatters(finding) {
  const explanation = ruleTexts.find((rule) => rule.id === finding.rule)?.explanation;
  return explanation?.trim().split("\n\n")[0]?.replace(/\s+/g, " ");
}
function findingInFull(finding, withReason, link) {
  const excerpt = excerptLines(finding).map((line) => line.text);
  const related = finding.related.slice(0, maxRelated).map((note) => `- ${place(note, link)}: ${prose(note.message)}`);
  if (finding.related.length > maxRelated)
    related.push(`- and ${count(finding.related.length - maxRelated, "more place")}`);
  const why = withReason && whyItMatters(finding);
  return [
    "---",
    `#### ${severityLabel[finding.severity]} at ${place(finding, link)} \xB7 ${prose(finding.rule)}`,
    prose(finding.message),
    excerpt.length > 0 && codeBlock(excerpt),
    related.join("\n"),
    finding.help && `**Fix:** ${prose(finding.help)}`,
    why && `<sub>**Why it matters:** ${why}</sub>`
  ].filter(Boolean).join("\n\n");
}
function findingName(finding, link) {
  return `- ${severityLabel[finding.severity]} at ${place(finding, link)} \xB7 ${prose(finding.rule)}`;
}
function findingInBrief(finding, link) {
  return `${findingName(finding, link)}: ${prose(finding.message)}`;
}
function fileEntry(file) {
  return `- ${place({ file })}`;
}
function problemEntry(problem, link) {
  return `- ${problem.file && `${place(problem, link)}: `}${prose(problem.message)}`;
}
function suppressionEntry(suppression, link) {
  const rules = code(clip(suppression.rules.join(", "), maxName));
  const hidden = count(suppression.hidden, "finding");
  return `- ${place(suppression, link)} turns off ${rules}, hiding ${hidden}: ${prose(suppression.reason)}`;
}
function lostProofEntry(block, link) {
  const reason = block.reason === void 0 ? "" : `: ${prose(block.reason)}`;
  return `- ${place(block, link)} went from ${block.baseMemory ?? "proved"} to **${block.memory}**${reason}`;
}
var blockTableHead = "| Block | Declared memory-safe | Memory | Reason |\n| --- | --- | --- | --- |";
function blockRow(block, link) {
  const cells = [place(block, link), block.annotated ? "yes" : "no", block.memory, prose(block.reason ?? "")];
  return `| ${cells.map(cell).join(" | ")} |`;
}

// src/output/markdown/report.ts
var statusIcon = { passed: "\u2705", failed: "\u274C", incomplete: "\u274C" };
var unfolded = 5;
var openEntries = 10;
var openProblems = 3;
var howToSuppress = "<sub>If the code is right as it is, put `// yulguard-disable-next-line <rule> -- <reason>` above the line.</sub>";
function* layouts(report) {
  const all = { major: Infinity, minor: Infinity };
  const unlinked = (finding) => findingName(finding);
  yield { ...all, inFull: Infinity, entry: findingInBrief, rows: Infinity };
  yield { ...all, inFull: Infinity, entry: findingInBrief, rows: 50 };
  yield { ...all, inFull: 20, entry: findingInBrief, rows: 50 };
  yield { ...all, inFull: 20, entry: findingName, rows: 20 };
  yield { ...all, inFull: unfolded, entry: findingName, rows: 20 };
  yield { ...all, inFull: unfolded, entry: unlinked, rows: 20 };
  yield { ...all, inFull: unfolded, entry: findingName, minor: 20, rows: 20 };
  const { findings, problems, blocks, suppressions, comparison } = report;
  const lists = [findings, problems, blocks, suppressions, comparison?.configChanges ?? []];
  for (let major = Math.max(10, ...lists.map((items) => items.length)); major > 0; major = Math.floor(major * 0.7)) {
    const minor = Math.min(major, 10);
    yield { inFull: Math.min(major, unfolded), entry: unlinked, major, minor, rows: minor };
  }
}
function list(items, limit, entry) {
  const shown = items.slice(0, limit).map(entry).join("\n");
  return items.length > limit ? `${shown}

_${items.length - limit} more omitted._` : shown;
}
function section(title, items, limit, entry, mostOpen = openEntries) {
  if (items.length === 0) return "";
  const open = Math.min(limit, mostOpen);
  const rest = folded(`${items.length - open} more`, list(items.slice(open), limit - open, entry));
  return paragraphs(`### ${title}`, items.slice(0, open).map(entry).join("\n"), rest);
}
function folded(title, body) {
  return body && `<details>
<summary>${title}</summary>

${body}

</details>`;
}
function paragraphs(...parts) {
  return parts.filter(Boolean).join("\n\n");
}
function newFindings(urgent, { inFull, entry, major }, link) {
  const firstOfRule = new Map(urgent.toReversed().map((finding) => [finding.rule, finding]));
  const full = urgent.slice(0, inFull).map((each) => findingInFull(each, firstOfRule.get(each.rule) === each, link));
  const open = full.slice(0, unfolded);
  const rest = list(urgent.slice(inFull), major, (finding) => entry(finding, link));
  const more = paragraphs(...full.slice(unfolded), rest);
  const fold = folded(`<b>${count(urgent.length - open.length, "more finding")}</b>`, more);
  return paragraphs(
    urgent.length > unfolded && byRule(urgent),
    ...open,
    open.length > 0 && "---",
    fold,
    open.length > 0 && howToSuppress
  );
}
function byRule(findings) {
  const rules = [...groupBy(findings, ({ rule }) => rule)].sort(([, a], [, b]) => b.length - a.length);
  const counts = rules.slice(0, unfolded).map(([rule, { length }]) => `${length} \xD7 ${code(rule)}`);
  return `Most frequent: ${counts.join(", ")}.`;
}
function render(report, options, layout, cutNote) {
  const { link, baseLink, label } = options;
  const { major, minor, rows, entry } = layout;
  const { urgent, notices, existing, existingNotices, fixed, lostProofs, addedSuppressions, configChanges } = groups(report);
  const { status, headline } = verdict(report, options.failOn);
  const baseWarning = missingBase(report);
  const reviewed = report.comparison?.reviewed ?? [];
  const worstFirst = ["violated", "unproved", "proved", "untouched"].flatMap(
    (memory) => report.blocks.filter((block) => block.memory === memory)
  );
  const linked = (items, limit, item) => list(items, limit, (each) => item(each, link));
  const bullet = (text) => `- ${prose(text)}`;
  return `${paragraphs(
    `## ${statusIcon[status]} yulguard${label ? ` (${prose(label)})` : ""} \xB7 ${headline}`,
    options.hadFindings && urgent.length + report.problems.length === 0 && "The findings reported earlier are gone.",
    `**${tally(report.blocks)}.** ${prose(scope(report))}`,
    baseWarning && `> \u26A0\uFE0F ${prose(baseWarning)}`,
    section("Could not be checked", report.problems, major, (problem) => problemEntry(problem, link), openProblems),
    newFindings(urgent, layout, link),
    section("No longer proved", lostProofs, major, (block) => lostProofEntry(block, link)),
    section("Suppressions added", addedSuppressions, major, (added) => suppressionEntry(added, link)),
    section("Configuration changes", configChanges, major, bullet),
    section("Fixed", fixed, minor, (finding) => entry(finding, baseLink).replace(/^- \S+/, "- \u2705")),
    folded(count(existing.length, "existing finding"), linked(existing, minor, entry)),
    folded(count(notices.length, "notice"), linked(notices, minor, entry)),
    folded(count(existingNotices.length, "existing notice"), linked(existingNotices, minor, entry)),
    folded(count(report.notes.length, "note") + " on this run", list(report.notes, minor, bullet)),
    folded(count(reviewed.length, "file") + " reviewed", list(reviewed, rows, fileEntry)),
    worstFirst.length > 0 && folded(count(worstFirst.length, "assembly block"), `${blockTableHead}
${linked(worstFirst, rows, blockRow)}`),
    cutNote,
    options.footer
  )}
`;
}
function describeCut(report, { inFull, major, minor, rows }) {
  const { urgent, notices, existing, existingNotices } = groups(report);
  const unlisted = [
    urgent.length - inFull - major,
    ...[notices, existing, existingNotices].map(({ length }) => length - minor)
  ].filter((amount) => amount > 0).reduce((sum, amount) => sum + amount, 0);
  const parts = [
    urgent.length > inFull && `the details of ${count(urgent.length - inFull, "finding")}`,
    unlisted > 0 && `${count(unlisted, "finding")} altogether`,
    report.blocks.length > rows && `${count(report.blocks.length - rows, "row")} of the table of blocks`
  ].filter(Boolean);
  return `Cut to fit the size limit: ${parts.join(", ") || "parts of the lists above"}.`;
}
function formatMarkdown(report, options) {
  const { bytes, elsewhere } = options.limit ?? { bytes: Infinity, elsewhere: "" };
  let markdown = "";
  for (const layout of layouts(report)) {
    markdown = render(report, options, layout, markdown && `\u2702\uFE0F ${describeCut(report, layout)} ${elsewhere}`);
    if (Buffer.byteLength(markdown) <= bytes) break;
  }
  return markdown;
}

export {
  formatMarkdown
};
