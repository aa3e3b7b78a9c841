import type { Diagnostic } from "../../findings/diagnostic.js";
import { unusedSuppression } from "../../rules/review/unused-suppression.js";
import type { Span } from "../../yul/ast.js";
import type { Assessment } from "../policy/assess.js";
import { placed } from "../policy/merge.js";

/**
 * Leaves out what takes all the callers of a function to know, where some were not analysed: that a suppression hides
 * nothing, and how many calls meet a precondition.
 */
export function withoutClaimsOnShared(side: Assessment, isShared: (span: Span) => boolean): Assessment {
  const isInUse = new Set(side.hidden.map(({ by }) => by));
  return {
    ...side,
    shown: side.shown.filter(({ rule, span }) => rule !== unusedSuppression.id || !isShared(span)),
    directives: side.directives.filter((directive) => isInUse.has(directive) || !isShared(directive.span)),
    blocks: side.blocks.map((block) =>
      block.requires && isShared(block.span) ? { ...block, requires: undefined } : block,
    ),
  };
}

/** Where a finding that is gone was fixed. Callers that were not analysed may still cause it: then the call is fixed. */
export function placedAsFixed(
  diagnostic: Diagnostic,
  isChecked: (path: string) => boolean,
  isShared: (span: Span) => boolean,
): Diagnostic | undefined {
  const { source } = diagnostic.span;
  const atCall = isShared(diagnostic.span) && placed(diagnostic, (path) => path !== source && isChecked(path));
  return atCall || placed(diagnostic, isChecked);
}
