import type { Diagnostic, Evidence } from "./diagnostic.js";
import { bySeverity } from "./grade.js";
import { compareSpans, distinctSpans, spanKey } from "./spans.js";

const STRENGTHS: readonly Evidence[] = ["executed", "path", "suspected"];

/** The account to keep comes first. The last key only makes the order total. */
function byMerit(a: Diagnostic, b: Diagnostic): number {
  const order =
    bySeverity(a, b) ||
    (a.overlap?.rank ?? 0) - (b.overlap?.rank ?? 0) ||
    compareSpans(a.span, b.span) ||
    STRENGTHS.indexOf(a.evidence) - STRENGTHS.indexOf(b.evidence) ||
    a.callers.length - b.callers.length;
  return order || (JSON.stringify(a) < JSON.stringify(b) ? -1 : 1);
}

/** One diagnostic for each rule and place, with all the callers that bring it about. */
function withAllCallers(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const byPlace = new Map<string, Diagnostic>();
  for (const diagnostic of diagnostics) {
    const key = `${diagnostic.rule} ${spanKey(diagnostic.span)}`;
    const first = byPlace.get(key);
    if (!first) byPlace.set(key, diagnostic);
    // A caller that does less harm than the first is no cause of this finding, nor is any where it needs none.
    else if (first.severity === diagnostic.severity && first.callers.length > 0)
      byPlace.set(key, { ...first, callers: distinctSpans([...first.callers, ...diagnostic.callers]) });
  }
  return [...byPlace.values()];
}

/**
 * One diagnostic for each mistake, however many rules, files and callers lead to it: the most severe, then that of
 * the rule that names the cause best. The order of the input has no effect.
 */
export function merged(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const [told, explained] = [new Set<string>(), new Set<string>()];
  const kept = withAllCallers(diagnostics.toSorted(byMerit)).filter(({ span, overlap }) => {
    if (!overlap) return true;
    const { explains = [] } = overlap;
    const mistakes = [spanKey(span), ...overlap.mistakes];
    const isTold =
      [...mistakes, ...explains].some((key) => told.has(key)) || mistakes.some((key) => explained.has(key));
    if (isTold) return false;
    for (const key of mistakes) told.add(key);
    for (const key of explains) explained.add(key);
    return true;
  });
  return kept.sort((a, b) => compareSpans(a.span, b.span));
}
