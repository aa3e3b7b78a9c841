import { groupBy } from "../../review/collections.js";
import { isBlocking, type FailOn } from "../../review/gate.js";
import type { Finding, Report } from "../../review/report.js";
import { count, groups, isDifference, missingBase, scope, tally, verdict, withoutDifferences } from "../summary.js";
import {
  behaviourEntry,
  blockRow,
  blockTableHead,
  differenceInFull,
  fileEntry,
  findingInBrief,
  findingInFull,
  findingName,
  lostProofEntry,
  preconditionEntry,
  problemEntry,
  suppressionEntry,
  type Linker,
} from "./entries.js";
import { code, prose } from "./escape.js";
import { folded, list, paragraphs, partlyFolded, section } from "./lists.js";

export interface MarkdownOptions {
  readonly failOn: FailOn;
  /** Tells this report from those of other jobs. */
  readonly label?: string;
  readonly link?: Linker;
  /** For fixed findings, which lie at the base's lines. */
  readonly baseLink?: Linker;
  /** An earlier report in the same place had findings. */
  readonly hadFindings?: boolean;
  /** The most UTF-8 bytes to give, and a Markdown sentence on where to find what does not fit. */
  readonly limit?: { readonly bytes: number; readonly elsewhere: string };
  /** Markdown to end with. */
  readonly footer?: string;
}

/** How much room each part gets. */
interface Layout {
  /** New findings with an excerpt and a fix, and differences with their example. */
  readonly inFull: number;
  /** How every other finding is listed. */
  readonly entry: (finding: Finding, link?: Linker) => string;
  /** Entries in each list that bears on the merge. */
  readonly major: number;
  /** Entries in each of the other lists. */
  readonly minor: number;
  /** Rows in the table of blocks. */
  readonly rows: number;
}

const statusIcon = { passed: "✅", failed: "❌", incomplete: "❌" };
/** Findings after these are folded, so that the rest of the page stays within reach. */
const unfolded = 5;
/** Many problems mostly have one cause, and they stand above the findings. */
const openProblems = 3;
/** A library has many, and they ask nothing of the reader. */
const openPreconditions = 3;

const howToSuppress =
  "<sub>If the code is right as it is, put `// yulguard-disable-next-line <rule> -- <reason>` above the line.</sub>";

/** From the fullest to the barest. Detail goes before any finding does. */
function* layouts(report: Report): Generator<Layout> {
  const all = { major: Infinity, minor: Infinity };
  const unlinked = (finding: Finding): string => findingName(finding);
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
    comparison?.behaviour ?? [],
  ];
  for (let major = Math.max(10, ...lists.map((items) => items.length)); major > 0; major = Math.floor(major * 0.7)) {
    const minor = Math.min(major, 10);
    yield { inFull: Math.min(major, unfolded), entry: unlinked, major, minor, rows: minor };
  }
  yield { inFull: 0, entry: unlinked, major: 1, minor: 0, rows: 0 };
}

/** The findings that block come first, so each kind needs one heading. */
function newFindings(urgent: readonly Finding[], { inFull, entry, major }: Layout, options: MarkdownOptions): string {
  const { failOn, link } = options;
  const firstOfRule = new Map(urgent.toReversed().map((finding) => [finding.rule, finding]));
  const headings = urgent.map((each) =>
    isBlocking(each, failOn) ? "### Fix before merging" : "### Worth a look, but not blocking",
  );
  const full = urgent
    .slice(0, inFull)
    .map((each, index) =>
      paragraphs(
        headings[index] === headings[index - 1] ? "---" : headings[index],
        findingInFull(each, firstOfRule.get(each.rule) === each, link),
      ),
    );
  const open = full.slice(0, unfolded);
  const rest = list(urgent.slice(inFull), major, (finding) => entry(finding, link));
  const more = paragraphs(...full.slice(unfolded), rest);
  const fold = folded(`<b>${count(urgent.length - open.length, "more finding")}</b>`, more);
  return paragraphs(urgent.length > unfolded && byRule(urgent), ...open, fold, open.length > 0 && howToSuppress);
}

/** The functions that differ, each with its example; then those that were the same; then those that were not run. */
function behaviour(report: Report, { inFull, major, minor }: Layout, { failOn, link }: MarkdownOptions): string {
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
      paragraphs(...full.slice(unfolded), unexplained),
    ),
    differing.length > 0 && notDiffering.length > 0 && "The other changed functions:",
    partlyFolded(notDiffering, minor, (each) => behaviourEntry(each, link)),
  );
}

/** Such as "Most frequent: 12 × `dirty-bits`, 3 × `unchecked-call`." */
function byRule(findings: readonly Finding[]): string {
  const rules = [...groupBy(findings, ({ rule }) => rule)].sort(([, a], [, b]) => b.length - a.length);
  const counts = rules.slice(0, unfolded).map(([rule, { length }]) => `${length} × ${code(rule)}`);
  return `Most frequent: ${counts.join(", ")}.`;
}

function render(report: Report, options: MarkdownOptions, layout: Layout, cutNote?: string): string {
  const { link, baseLink, label } = options;
  const { major, minor, rows, entry } = layout;
  const { urgent, notices, existing, existingNotices, fixed, lostProofs, addedSuppressions, configChanges, ...rest } =
    groups(report);
  const { problems, existingProblems, conditional } = rest;
  const ownNotices = withoutDifferences(notices);
  const { status, headline } = verdict(report, options.failOn);
  const baseWarning = missingBase(report);
  const reviewed = report.comparison?.reviewed ?? [];
  const worstFirst = ["violated", "unproved", "proved", "untouched"].flatMap((memory) =>
    report.blocks.filter((block) => block.memory === memory),
  );
  const linked = <T>(items: readonly T[], limit: number, item: (item: T, link?: Linker) => string): string =>
    list(items, limit, (each) => item(each, link));
  const bullet = (text: string): string => `- ${prose(text)}`;

  return `${paragraphs(
    `## ${statusIcon[status]} yulguard${label ? ` (${prose(label)})` : ""} · ${headline}`,
    options.hadFindings && urgent.length + problems.length === 0 && "The findings reported earlier are gone.",
    `**${tally(report.blocks)}.** ${prose(scope(report))}`,
    baseWarning && `> ⚠️ ${prose(baseWarning)}`,
    section("Could not be checked", problems, major, (problem) => problemEntry(problem, link), openProblems),
    newFindings(withoutDifferences(urgent), layout, options),
    behaviour(report, layout, options),
    section("No longer proved", lostProofs, major, (block) => lostProofEntry(block, link)),
    section("Suppressions added", addedSuppressions, major, (added) => suppressionEntry(added, link)),
    section("Configuration changes", configChanges, major, bullet),
    section("Safe under a precondition", conditional, rows, (each) => preconditionEntry(each, link), openPreconditions),
    section("Fixed", fixed, minor, (finding) => entry(finding, baseLink).replace(/^- \S+/, "- ✅")),
    folded(count(existing.length, "existing finding"), linked(existing, minor, entry)),
    folded(
      `${count(existingProblems.length, "existing problem")}: not checked, and not blocking`,
      linked(existingProblems, minor, problemEntry),
    ),
    folded(count(ownNotices.length, "notice"), linked(ownNotices, minor, entry)),
    folded(count(existingNotices.length, "existing notice"), linked(existingNotices, minor, entry)),
    folded(count(report.notes.length, "note") + " on this run", list(report.notes, minor, bullet)),
    folded(count(reviewed.length, "file") + " reviewed", list(reviewed, rows, fileEntry)),
    worstFirst.length > 0 &&
      folded(count(worstFirst.length, "assembly block"), `${blockTableHead}\n${linked(worstFirst, rows, blockRow)}`),
    cutNote,
    options.footer,
  )}\n`;
}

function describeCut(report: Report, { inFull, major, minor, rows }: Layout): string {
  const { urgent, notices, existing, existingNotices } = groups(report);
  const unlisted = [
    urgent.length - inFull - major,
    ...[withoutDifferences(notices), existing, existingNotices].map(({ length }) => length - minor),
  ]
    .filter((amount) => amount > 0)
    .reduce((sum, amount) => sum + amount, 0);
  const parts = [
    urgent.length > inFull && `the details of ${count(urgent.length - inFull, "finding")}`,
    unlisted > 0 && `${count(unlisted, "finding")} altogether`,
    report.blocks.length > rows && `${count(report.blocks.length - rows, "row")} of the table of blocks`,
  ].filter(Boolean);
  return `Cut to fit the size limit: ${parts.join(", ") || "parts of the lists above"}.`;
}

/** The report for a reader: the verdict, then what to fix, then everything else folded. */
export function formatMarkdown(report: Report, options: MarkdownOptions): string {
  const { bytes, elsewhere } = options.limit ?? { bytes: Infinity, elsewhere: "" };
  let markdown = "";
  for (const layout of layouts(report)) {
    markdown = render(report, options, layout, markdown && `✂️ ${describeCut(report, layout)} ${elsewhere}`);
    if (Buffer.byteLength(markdown) <= bytes) break;
  }
  return markdown;
}
