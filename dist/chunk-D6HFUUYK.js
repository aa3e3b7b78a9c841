import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import {
  excerptLines
} from "./chunk-ZFWKA3OM.js";
import {
  count,
  evidenceText,
  groups,
  isDifference,
  missingBase,
  placeName,
  preconditionText,
  resultText,
  scope,
  statements,
  tally,
  verdict,
  withoutDifferences
} from "./chunk-ZPN2AQKP.js";
import {
  cell,
  code,
  codeBlock,
  fenced,
  prose
} from "./chunk-MLUTKHFC.js";
import {
  clip
} from "./chunk-BE3V5Q7E.js";
import {
  groupBy
} from "./chunk-DWB2G2RK.js";
import {
  isBlocking
} from "./chunk-W2SIZNHO.js";
import {
  ruleTexts
} from "./chunk-2KSWLGEC.js";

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
  const paragraph = explanation?.trim().split("\n\n")[0]?.replace(/\s+/g, " ");
  return paragraph?.split(/(?<=\.) (?=[A-Z])/, 2).join(" ");
}
function findingInFull(finding, withReason, link) {
  const { evidence, reproduction, fix } = finding;
  const excerpt = excerptLines(finding).map((line) => line.text);
  const related = finding.related.slice(0, maxRelated).map((note) => `- ${place(note, link)}: ${prose(note.message)}`);
  if (finding.related.length > maxRelated)
    related.push(`- and ${count(finding.related.length - maxRelated, "more place")}`);
  const why = withReason && whyItMatters(finding);
  const smallPrint = [
    evidence && !reproduction && `**Evidence:** ${evidenceText[evidence]}.`,
    why && `**Why it matters:** ${why}`
  ].filter(Boolean);
  const advice = fix ? `${prose(fix.description)} Run \`yulguard --fix\` to apply this.` : prose(finding.help);
  return [
    `#### ${severityLabel[finding.severity]} at ${place(finding, link)} \xB7 ${prose(finding.rule)}`,
    prose(finding.message),
    excerpt.length > 0 && codeBlock(excerpt),
    related.join("\n"),
    advice && `**Fix:** ${advice}`,
    reproduction && `**Seen on an EVM:** ${prose(reproduction.observed)}`,
    reproduction && callBlock(reproduction.calls),
    smallPrint.length > 0 && `<sub>${smallPrint.join(" ")}</sub>`
  ].filter(Boolean).join("\n\n");
}
function suggestedChange(finding, lines) {
  return [
    `**${severityLabel[finding.severity]} \xB7 ${prose(finding.rule)}**`,
    prose(finding.message),
    `**Fix:** ${prose(finding.fix?.description ?? finding.help)}`,
    fenced("suggestion", lines.join("\n"))
  ].join("\n\n");
}
function callBlock(calls) {
  return calls.length > 0 ? codeBlock(statements(calls)) : "";
}
function functionAt(behaviour2, link) {
  return `${code(clip(behaviour2.function, maxName))} at ${place(behaviour2, link)}`;
}
function differenceInFull(behaviour2, link) {
  const { example } = behaviour2;
  return [
    `#### \u{1F7E0} ${functionAt(behaviour2, link)} ${resultText(behaviour2)}`,
    example && callBlock(example.calls),
    example && `- **Before:** ${prose(example.base)}
- **Now:** ${prose(example.head)}`
  ].filter(Boolean).join("\n\n");
}
function behaviourEntry(behaviour2, link) {
  return `- ${functionAt(behaviour2, link)}: ${prose(resultText(behaviour2))}`;
}
function preconditionEntry(block, link) {
  return `- ${place(block, link)}: ${reasonOf(block)}`;
}
function reasonOf({ requires, reason = "" }) {
  return prose(requires ? preconditionText(requires) : reason);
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
  const reason = reasonOf(block);
  return `- ${place(block, link)} went from ${block.baseMemory ?? "proved"} to **${block.memory}**${reason && `: ${reason}`}`;
}
var blockTableHead = "| Block | Declared memory-safe | Memory | Reason |\n| --- | --- | --- | --- |";
function blockRow(block, link) {
  const cells = [place(block, link), block.annotated ? "yes" : "no", block.memory, reasonOf(block)];
  return `| ${cells.map(cell).join(" | ")} |`;
}

// src/output/markdown/lists.ts
var openEntries = 10;
function list(items, limit, entry) {
  const shown = items.slice(0, limit).map(entry).join("\n");
  return items.length > limit ? `${shown}

_${items.length - limit} more omitted._` : shown;
}
function partlyFolded(items, limit, entry, mostOpen = openEntries) {
  const open = Math.min(limit, mostOpen);
  const rest = folded(`${items.length - open} more`, list(items.slice(open), limit - open, entry));
  return paragraphs(items.slice(0, open).map(entry).join("\n"), rest);
}
function section(title, items, limit, entry, mostOpen = openEntries) {
  return items.length === 0 ? "" : paragraphs(`### ${title}`, partlyFolded(items, limit, entry, mostOpen));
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

// src/output/markdown/report.ts
var statusIcon = { passed: "\u2705", failed: "\u274C", incomplete: "\u274C" };
var unfolded = 5;
var openProblems = 3;
var openPreconditions = 3;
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
  const lists = [
    findings,
    problems,
    blocks,
    suppressions,
    comparison?.configChanges ?? [],
    comparison?.behaviour ?? []
  ];
  for (let major = Math.max(10, ...lists.map((items) => items.length)); major > 0; major = Math.floor(major * 0.7)) {
    const minor = Math.min(major, 10);
    yield { inFull: Math.min(major, unfolded), entry: unlinked, major, minor, rows: minor };
  }
  yield { inFull: 0, entry: unlinked, major: 1, minor: 0, rows: 0 };
}
function newFindings(urgent, { inFull, entry, major }, options) {
  const { failOn, link } = options;
  const firstOfRule = new Map(urgent.toReversed().map((finding) => [finding.rule, finding]));
  const headings = urgent.map(
    (each) => isBlocking(each, failOn) ? "### Fix before merging" : "### Worth a look, but not blocking"
  );
  const full = urgent.slice(0, inFull).map(
    (each, index) => paragraphs(
      headings[index] === headings[index - 1] ? "---" : headings[index],
      findingInFull(each, firstOfRule.get(each.rule) === each, link)
    )
  );
  const open = full.slice(0, unfolded);
  const rest = list(urgent.slice(inFull), major, (finding) => entry(finding, link));
  const more = paragraphs(...full.slice(unfolded), rest);
  const fold = folded(`<b>${count(urgent.length - open.length, "more finding")}</b>`, more);
  return paragraphs(urgent.length > unfolded && byRule(urgent), ...open, fold, open.length > 0 && howToSuppress);
}
function behaviour(report, { inFull, major, minor }, { failOn, link }) {
  const { differing, notDiffering } = groups(report);
  if (differing.length + notDiffering.length === 0) return "";
  const blocks = report.findings.some((finding) => isDifference(finding) && isBlocking(finding, failOn));
  const full = differing.slice(0, inFull).map((each) => differenceInFull(each, link));
  const unexplained = list(differing.slice(inFull), major, (each) => behaviourEntry(each, link));
  const open = full.slice(0, unfolded);
  return paragraphs(
    "### Behaviour against the base",
    differing.length > 0 && `Check that each difference is meant.${blocks ? "" : " None blocks the merge."}`,
    ...open,
    folded(
      `<b>${differing.length - open.length} more that differ</b>`,
      paragraphs(...full.slice(unfolded), unexplained)
    ),
    differing.length > 0 && notDiffering.length > 0 && "The other changed functions:",
    partlyFolded(notDiffering, minor, (each) => behaviourEntry(each, link))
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
  const { urgent, notices, existing, existingNotices, fixed, lostProofs, addedSuppressions, configChanges, ...rest } = groups(report);
  const { problems, existingProblems, conditional } = rest;
  const ownNotices = withoutDifferences(notices);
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
    options.hadFindings && urgent.length + problems.length === 0 && "The findings reported earlier are gone.",
    `**${tally(report.blocks)}.** ${prose(scope(report))}`,
    baseWarning && `> \u26A0\uFE0F ${prose(baseWarning)}`,
    section("Could not be checked", problems, major, (problem) => problemEntry(problem, link), openProblems),
    newFindings(withoutDifferences(urgent), layout, options),
    behaviour(report, layout, options),
    section("No longer proved", lostProofs, major, (block) => lostProofEntry(block, link)),
    section("Suppressions added", addedSuppressions, major, (added) => suppressionEntry(added, link)),
    section("Configuration changes", configChanges, major, bullet),
    section("Safe under a precondition", conditional, rows, (each) => preconditionEntry(each, link), openPreconditions),
    section("Fixed", fixed, minor, (finding) => entry(finding, baseLink).replace(/^- \S+/, "- \u2705")),
    folded(count(existing.length, "existing finding"), linked(existing, minor, entry)),
    folded(
      `${count(existingProblems.length, "existing problem")}: not checked, and not blocking`,
      linked(existingProblems, minor, problemEntry)
    ),
    folded(count(ownNotices.length, "notice"), linked(ownNotices, minor, entry)),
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
    ...[withoutDifferences(notices), existing, existingNotices].map(({ length }) => length - minor)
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
  suggestedChange,
  formatMarkdown
};
