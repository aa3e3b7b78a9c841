import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { decodeText } from "../../project/text.js";
import { groupBy } from "../collections.js";
import { messageOf, UsageError } from "../errors.js";
import type { ReviewOptions } from "../options.js";
import type { Finding, Report } from "../report.js";
import { review } from "../review.js";
import { placesOf } from "../workspace.js";
import { editBytes } from "./encoding.js";

/** Which fixes to apply. */
export interface FixSelection {
  /** Those of all errors and warnings. */
  readonly alarms: boolean;
  /** Those of these rules, whatever their severity. */
  readonly rules: readonly string[];
}

/** Each pass repairs one finding of every block. */
const maxPasses = 20;

/** Applies fixes to the files on disk until none is left, and gives the review of the result. */
export async function reviewAndFix(options: ReviewOptions, { alarms, rules }: FixSelection): Promise<Report> {
  const { workspace, root } = placesOf(options);
  const fixesFor = (finding: Finding): boolean =>
    finding.new && (rules.includes(finding.rule) || (alarms && finding.severity !== "notice"));
  const applied: Finding[] = [];
  const refusals = new Map<string, string>();

  for (let pass = 0; ; pass++) {
    const report = await review({ ...options, fixesFor });
    const fixable = report.findings.filter(({ fix, file }) => fix && !refusals.has(file) && pass < maxPasses);
    const known = applied.length;
    for (const [file, findings] of groupBy(onePerBlock(fixable, report), (finding) => finding.file)) {
      const refusal = applyTo(join(workspace, root, file), findings);
      if (refusal === undefined) applied.push(...findings);
      else refusals.set(file, `${file} was not fixed: ${refusal}`);
    }
    if (applied.length === known)
      return { ...report, notes: [...report.notes, ...notesOn(applied), ...refusals.values()] };
  }
}

/** Two repairs of one block were never tried together. */
function onePerBlock(findings: readonly Finding[], { blocks }: Report): Finding[] {
  const byFile = groupBy(blocks, ({ file }) => file);
  const byBlock = groupBy(
    findings,
    ({ file, line }) => byFile.get(file)?.find((block) => block.line <= line && line <= block.endLine) ?? file,
  );
  return [...byBlock.values()].flatMap((group) => group.slice(0, 1));
}

/** Gives the reason if the file was left alone. */
function applyTo(path: string, findings: readonly Finding[]): string | undefined {
  try {
    const bytes = readFileSync(path);
    const lines = decodeText(bytes).split("\n");
    if (!findings.every(({ line, excerpt }) => lines[line - 1]?.startsWith(excerpt[0] ?? ""))) {
      return "it changed during the review.";
    }
    const edited = editBytes(
      bytes,
      findings.flatMap(({ fix }) => fix?.edits ?? []),
    );
    if (edited === undefined) return "some of its bytes are not valid in its encoding, and would be lost.";
    writeFileSync(path, edited);
    return undefined;
  } catch (error) {
    throw new UsageError(`${path} could not be fixed: ${messageOf(error)}`);
  }
}

function notesOn(applied: readonly Finding[]): string[] {
  if (applied.length === 0) return ["No fix was applied."];
  return [...groupBy(applied, ({ file }) => file)].map(([file, findings]) => {
    const rules = [...groupBy(findings, ({ rule }) => rule)].map(([rule, { length }]) => `${length} × \`${rule}\``);
    return `Fixed in ${file}: ${rules.join(", ")}.`;
  });
}
