import { harmOf } from "../findings/grade.js";
import type { Span } from "../yul/ast.js";
import type { Diagnostic, Hit, Rule, Severity } from "./rule.js";

export interface Found {
  readonly rule: Rule;
  readonly hit: Hit;
}

const RANK: Record<Severity, number> = { error: 0, warning: 1, notice: 2 };

const keyOf = ({ source, start, end }: Span): string => `${start} ${end} ${source}`;

/**
 * One mistake gives one finding. Of the hits on one piece of code, the most severe stays, then that of the earliest
 * rule. A fault that needs a particular caller is kept once for each call that brings it about.
 */
export function toDiagnostics(found: readonly Found[]): Diagnostic[] {
  const candidates = found
    .map(toDiagnostic)
    .sort((a, b) => RANK[a.severity] - RANK[b.severity] || a.callers.length - b.callers.length);
  const byPlace = new Map<string, Diagnostic[]>();
  for (const candidate of candidates) {
    const key = keyOf(candidate.span);
    const kept = byPlace.get(key) ?? [];
    if (!kept.some((other) => covers(other, candidate))) byPlace.set(key, [...kept, candidate]);
  }
  return [...byPlace.values()].flat();
}

/** Whether the calls that lead to one fault are the last of those that lead to the other. */
function covers(kept: Diagnostic, other: Diagnostic): boolean {
  if (kept.rule !== other.rule || other.callers.length === 0) return true;
  return kept.callers.every((call, index) => {
    const counterpart = other.callers.at(index - kept.callers.length);
    return counterpart !== undefined && keyOf(counterpart) === keyOf(call);
  });
}

function toDiagnostic({ rule, hit }: Found): Diagnostic {
  const { span, message, severity = rule.severity, help = rule.help, related = [], at } = hit;
  const callers = at?.step.frame?.calls ?? [];
  return { rule: rule.id, severity, evidence: "path", harm: harmOf(severity), span, message, help, related, callers };
}
