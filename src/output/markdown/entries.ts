import type { Behaviour, BlockReport, Finding, Problem, Suppression } from "../../review/report.js";
import { ruleTexts } from "../../rules/catalog.js";
import { evidenceText, preconditionText, resultText, statements } from "../evidence.js";
import { excerptLines } from "../excerpt.js";
import { clip } from "../plain.js";
import { count, placeName, type Place } from "../summary.js";
import { cell, code, codeBlock, fenced, prose } from "./escape.js";

export type Range = Place & { readonly endLine?: number };

/** The permalink of some lines, if they have one. */
export type Linker = (range: Range) => string | undefined;

const severityLabel = { error: "🔴 Error", warning: "🟡 Warning", notice: "🔵 Notice" };
const maxRelated = 5;
const maxName = 500;

function place(range: Range, link?: Linker): string {
  const label = code(placeName({ file: clip(range.file, maxName), line: range.line }));
  const url = range.file.length <= maxName ? link?.(range) : undefined;
  return url === undefined ? label : `[${label}](${url})`;
}

/** The first two sentences of the rule's own explanation. */
function whyItMatters(finding: Finding): string | undefined {
  const explanation = ruleTexts.find((rule) => rule.id === finding.rule)?.explanation;
  const paragraph = explanation?.trim().split("\n\n")[0]?.replace(/\s+/g, " ");
  return paragraph?.split(/(?<=\.) (?=[A-Z])/, 2).join(" ");
}

export function findingInFull(finding: Finding, withReason: boolean, link?: Linker): string {
  const { evidence, reproduction, fix } = finding;
  const excerpt = excerptLines(finding).map((line) => line.text);
  const related = finding.related.slice(0, maxRelated).map((note) => `- ${place(note, link)}: ${prose(note.message)}`);
  if (finding.related.length > maxRelated)
    related.push(`- and ${count(finding.related.length - maxRelated, "more place")}`);
  const why = withReason && whyItMatters(finding);
  const smallPrint = [
    evidence && !reproduction && `**Evidence:** ${evidenceText[evidence]}.`,
    why && `**Why it matters:** ${why}`,
  ].filter(Boolean);
  const advice = fix ? `${prose(fix.description)} Run \`yulguard --fix\` to apply this.` : prose(finding.help);
  return [
    `#### ${severityLabel[finding.severity]} at ${place(finding, link)} · ${prose(finding.rule)}`,
    prose(finding.message),
    excerpt.length > 0 && codeBlock(excerpt),
    related.join("\n"),
    advice && `**Fix:** ${advice}`,
    reproduction && `**Seen on an EVM:** ${prose(reproduction.observed)}`,
    reproduction && callBlock(reproduction.calls),
    smallPrint.length > 0 && `<sub>${smallPrint.join(" ")}</sub>`,
  ]
    .filter(Boolean)
    .join("\n\n");
}

/** A review comment that GitHub can commit in place of the lines that it stands on. */
export function suggestedChange(finding: Finding, lines: readonly string[]): string {
  return [
    `**${severityLabel[finding.severity]} · ${prose(finding.rule)}**`,
    prose(finding.message),
    `**Fix:** ${prose(finding.fix?.description ?? finding.help)}`,
    fenced("suggestion", lines.join("\n")),
  ].join("\n\n");
}

function callBlock(calls: readonly string[]): string {
  return calls.length > 0 ? codeBlock(statements(calls)) : "";
}

function functionAt(behaviour: Behaviour, link?: Linker): string {
  return `${code(clip(behaviour.function, maxName))} at ${place(behaviour, link)}`;
}

export function differenceInFull(behaviour: Behaviour, link?: Linker): string {
  const { example } = behaviour;
  return [
    `#### 🟠 ${functionAt(behaviour, link)} ${resultText(behaviour)}`,
    example && callBlock(example.calls),
    example && `- **Before:** ${prose(example.base)}\n- **Now:** ${prose(example.head)}`,
  ]
    .filter(Boolean)
    .join("\n\n");
}

export function behaviourEntry(behaviour: Behaviour, link?: Linker): string {
  return `- ${functionAt(behaviour, link)}: ${prose(resultText(behaviour))}`;
}

export function preconditionEntry(block: BlockReport, link?: Linker): string {
  return `- ${place(block, link)}: ${reasonOf(block)}`;
}

/** A precondition tells the reader more than the access that needs it. */
function reasonOf({ requires, reason = "" }: BlockReport): string {
  return prose(requires ? preconditionText(requires) : reason);
}

export function findingName(finding: Finding, link?: Linker): string {
  return `- ${severityLabel[finding.severity]} at ${place(finding, link)} · ${prose(finding.rule)}`;
}

export function findingInBrief(finding: Finding, link?: Linker): string {
  return `${findingName(finding, link)}: ${prose(finding.message)}`;
}

export function fileEntry(file: string): string {
  return `- ${place({ file })}`;
}

export function problemEntry(problem: Problem, link?: Linker): string {
  return `- ${problem.file && `${place(problem, link)}: `}${prose(problem.message)}`;
}

export function suppressionEntry(suppression: Suppression, link?: Linker): string {
  const rules = code(clip(suppression.rules.join(", "), maxName));
  const hidden = count(suppression.hidden, "finding");
  return `- ${place(suppression, link)} turns off ${rules}, hiding ${hidden}: ${prose(suppression.reason)}`;
}

export function lostProofEntry(block: BlockReport, link?: Linker): string {
  const reason = reasonOf(block);
  return `- ${place(block, link)} went from ${block.baseMemory ?? "proved"} to **${block.memory}**${reason && `: ${reason}`}`;
}

export const blockTableHead = "| Block | Declared memory-safe | Memory | Reason |\n| --- | --- | --- | --- |";

export function blockRow(block: BlockReport, link?: Linker): string {
  const cells = [place(block, link), block.annotated ? "yes" : "no", block.memory, reasonOf(block)];
  return `| ${cells.map(cell).join(" | ")} |`;
}
