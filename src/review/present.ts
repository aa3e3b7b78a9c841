import type { BlockResult, Diagnostic, MemoryVerdict } from "../findings/diagnostic.js";
import { bySeverity } from "../findings/grade.js";
import { compareSpans } from "../findings/spans.js";
import type { FileProblem } from "../project/model.js";
import { relative } from "../project/tree.js";
import type { Span } from "../yul/ast.js";
import type { Assessment } from "./policy/assess.js";
import { compareText, distinct } from "./collections.js";
import { digest } from "./digest.js";
import { notesOf } from "./policy/merge.js";
import type { BlockReport, Finding, Problem, Suppression } from "./report.js";
import { identityOf } from "./change/site.js";
import type { Directive } from "./policy/suppressions.js";

const excerptLines = 5;
const excerptColumns = 2000;

/** Gives one commit's results their lines, and paths that start from the root. */
export class Presenter {
  constructor(
    private readonly side: Assessment,
    private readonly root: string,
  ) {}

  /** Most severe first, then by place. */
  findings(diagnostics: readonly Diagnostic[], isNew: (diagnostic: Diagnostic) => boolean): Finding[] {
    const copies = new Map<string, number>();
    // Copies are numbered. The older go first, so that they keep their fingerprints.
    return diagnostics
      .toSorted((a, b) => Number(isNew(a)) - Number(isNew(b)) || compareSpans(a.span, b.span))
      .map((diagnostic) => {
        const { owner, shape } = identityOf(diagnostic.span, this.side.source(diagnostic.span.source));
        const identity = `${diagnostic.rule} ${owner} ${shape}`;
        const copy = copies.get(identity) ?? 0;
        copies.set(identity, copy + 1);
        return this.#finding(diagnostic, digest(identity, copy).slice(0, 32), isNew(diagnostic));
      })
      .sort((a, b) => bySeverity(a, b) || byPlace(a, b) || compareText(a.rule, b.rule));
  }

  block({ span, annotated, memory, reason, requires }: BlockResult, baseMemory: MemoryVerdict = memory): BlockReport {
    return {
      ...this.#place(span),
      endLine: this.side.source(span.source).position(span.end).line,
      annotated,
      memory,
      ...(reason !== undefined && { reason }),
      ...(baseMemory !== memory && { baseMemory }),
      ...(requires && { requires: { condition: requires.condition, calls: requires.calls, met: requires.met } }),
    };
  }

  suppression(directive: Directive, isNew: boolean): Suppression {
    const { span, rules, reason } = directive;
    const hidden = this.side.hidden.filter(({ by }) => by === directive).length;
    return { ...this.#place(span), rules, reason, hidden, new: isNew };
  }

  /** `isNew` is for a review with a base. */
  problems(problems: readonly FileProblem[], isNew?: (problem: FileProblem) => boolean): Problem[] {
    const placed = problems.map((problem) => ({
      file: relative(this.root, problem.path),
      ...(problem.line !== undefined && { line: problem.line }),
      ...(problem.column !== undefined && { column: problem.column }),
      message: problem.message,
      ...(isNew && { new: isNew(problem) }),
    }));
    return distinct(placed).sort((a, b) => byPlace(a, b) || compareText(a.message, b.message));
  }

  #finding(diagnostic: Diagnostic, fingerprint: string, isNew: boolean): Finding {
    const { rule, severity, span, message, help, evidence, reproduction } = diagnostic;
    const source = this.side.source(span.source);
    const [start, end] = [source.position(span.start), source.position(span.end)];
    const lines = Math.min(end.line - start.line + 1, excerptLines);
    return {
      rule,
      severity,
      ...this.#place(span),
      column: start.column,
      endLine: end.line,
      endColumn: end.column,
      message,
      help,
      related: notesOf(diagnostic).map((note) => ({ ...this.#place(note.span), message: note.message })),
      fingerprint,
      new: isNew,
      excerpt: Array.from({ length: lines }, (_, index) => source.line(start.line + index).slice(0, excerptColumns)),
      evidence,
      ...(reproduction && { reproduction }),
    };
  }

  #place({ source, start }: Span): { file: string; line: number } {
    return { file: relative(this.root, source), line: this.side.source(source).position(start).line };
  }
}

function byPlace(a: Omit<Problem, "message">, b: Omit<Problem, "message">): number {
  return compareText(a.file, b.file) || (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0);
}
