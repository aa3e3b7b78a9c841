import picocolors from "picocolors";
import type { FailOn } from "../review/gate.js";
import type { Behaviour, BlockReport, Finding, Problem, Report } from "../review/report.js";
import { evidenceText, preconditionText, resultText, statements } from "./evidence.js";
import { excerptLines } from "./excerpt.js";
import { oneLine, visible, withoutCommands } from "./plain.js";
import {
  count,
  groups,
  missingBase,
  placeName,
  scope,
  tally,
  verdict,
  withoutDifferences,
  type Place,
} from "./summary.js";

export interface TextOptions {
  readonly failOn: FailOn;
  readonly colour: boolean;
  /** List every notice and existing finding, however many there are. */
  readonly all: boolean;
}

type Colours = ReturnType<typeof picocolors.createColors>;

const severityColour = { error: "red", warning: "yellow", notice: "cyan" } as const;
const statusColour = { passed: "green", failed: "red", incomplete: "red" } as const;

/** More one-line entries than this would push the errors off the screen. */
const briefLimit = 20;

function placed(place: Place): string {
  return `${visible(placeName(place)) || "yulguard"}:`;
}

function headline(finding: Finding, colours: Colours): string {
  const severity = colours[severityColour[finding.severity]](`${finding.severity}:`);
  const rule = colours.dim(`[${visible(finding.rule)}]`);
  return `${colours.bold(`${placed(finding)} ${severity}`)} ${oneLine(finding.message)} ${rule}`;
}

function diagnostic(finding: Finding, colours: Colours): string[] {
  const lines = excerptLines(finding);
  const width = String(lines.at(-1)?.number ?? 0).length + 1;
  const gutter = (label: string, mark: string): string => colours.blue(`${label.padStart(width)} ${mark}`);
  const remark = (label: string, text: string | undefined): string[] =>
    text ? [`${gutter("", "=")} ${colours.bold(`${label}:`)} ${oneLine(text)}`] : [];
  const { evidence, reproduction, fix } = finding;
  return [
    headline(finding, colours),
    ...lines.flatMap(({ number, text, underline }) => [
      `${gutter(String(number), "|")} ${text}`.trimEnd(),
      ...(underline ? [`${gutter("", "|")} ${colours[severityColour[finding.severity]](underline)}`] : []),
    ]),
    ...finding.related.map((note) => `${gutter("", "=")} note: ${placed(note)} ${oneLine(note.message)}`),
    ...remark("evidence", evidence && evidenceText[evidence] + (reproduction ? ", with these calls:" : "")),
    ...statements(reproduction?.calls ?? []).map((line) => `${" ".repeat(width + 5)}${line}`),
    ...remark("observed", reproduction?.observed),
    ...remark("help", finding.help),
    ...remark("--fix", fix?.description),
  ];
}

function compared(behaviour: Behaviour): string[] {
  const { file, line, example } = behaviour;
  const outcomes = example ? [`base: ${oneLine(example.base)}`, `head: ${oneLine(example.head)}`] : [];
  return [
    `${placed({ file, line })} ${oneLine(`${behaviour.function}: ${resultText(behaviour)}`)}`,
    ...[...statements(example?.calls ?? []), ...outcomes].map((text) => `    ${text}`),
  ];
}

function precondition(block: BlockReport): string[] {
  return block.requires ? [`${placed(block)} ${oneLine(preconditionText(block.requires))}`] : [];
}

function unchecked(problem: Problem, colours: Colours): string[] {
  const [first = "", ...rest] = problem.message.trimEnd().split(/\r?\n/).map(visible);
  const colour = problem.new === false ? colours.yellow : colours.red;
  const label = colours.bold(`${placed(problem)} ${colour("not checked:")}`);
  return [`${label} ${first}`, ...rest.map((line) => `    ${line}`)];
}

export function formatText(report: Report, { failOn, colour, all }: TextOptions): string {
  const colours = picocolors.createColors(colour);
  const { urgent, notices, existing, existingNotices, fixed, lostProofs, addedSuppressions, configChanges, ...rest } =
    groups(report);
  const { problems, existingProblems, conditional, differing, notDiffering } = rest;
  const { status, headline: outcome } = verdict(report, failOn);

  const titled = (title: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? [colours.bold(`${title} (${lines.length})`), ...lines] : [];
  /** A list of which the first `kept` items are never left out. */
  const abridged = <T>(
    title: string,
    noun: string,
    items: readonly T[],
    entry: (item: T) => string[],
    kept = 0,
  ): string[] => {
    if (items.length === 0) return [];
    const shown = all ? items : items.slice(0, kept + briefLimit);
    const left = items.length - shown.length;
    const more = left > 0 ? [colours.dim(`${count(left, `more ${noun}`)}: --all lists them.`)] : [];
    return [colours.bold(`${title} (${items.length})`), ...shown.flatMap(entry), ...more];
  };
  const brief = (title: string, findings: readonly Finding[]): string[] =>
    abridged(title, "finding", findings, (finding) => [headline(finding, colours)]);
  const notes = [missingBase(report) ?? [], report.notes].flat();

  const verdictLine = colours.bold(colours[statusColour[status]](`${outcome}.`));
  const opening = [
    verdictLine,
    `${colours.bold(`${tally(report.blocks)}.`)} ${oneLine(scope(report))}`,
    ...notes.map((note) => `note: ${oneLine(note)}`),
  ];
  const details = [
    ...withoutDifferences(urgent).map((finding) => diagnostic(finding, colours)),
    abridged("Behaviour against the base", "function", [...differing, ...notDiffering], compared, differing.length),
    brief("Notices", withoutDifferences(notices)),
    brief("Existing findings", existing),
    brief("Existing notices", existingNotices),
    brief("Fixed", fixed),
    titled(
      "No longer proved",
      lostProofs.map((block) => `${placed(block)} ${oneLine([block.memory, block.reason ?? []].flat().join(": "))}`),
    ),
    abridged("Safe under a precondition", "block", conditional, precondition),
    titled(
      "Suppressions added",
      addedSuppressions.map((added) => `${placed(added)} ${oneLine(`${added.rules.join(", ")} -- ${added.reason}`)}`),
    ),
    titled("Configuration changes", configChanges.map(oneLine)),
    abridged("Existing problems, which do not block", "problem", existingProblems, (each) => unchecked(each, colours)),
    problems.flatMap((problem) => unchecked(problem, colours)),
  ].filter((lines) => lines.length > 0);
  // A terminal shows the end of a long report, so the verdict stands there again.
  const paragraphs = details.length > 0 ? [opening, ...details, [verdictLine]] : [opening];
  return withoutCommands(paragraphs.map((lines) => `${lines.join("\n")}\n`).join("\n"));
}
