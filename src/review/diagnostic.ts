import type { Diagnostic, Note } from "../findings/diagnostic.js";
import { harmOf } from "../findings/grade.js";
import type { RuleText } from "../rules/rule.js";
import type { Span } from "../yul/ast.js";

/** A finding that follows from the text or the build alone, so that it holds on every path. */
export function diagnosticOf(rule: RuleText, span: Span, message: string, related: readonly Note[] = []): Diagnostic {
  const { id, severity, help } = rule;
  return { rule: id, severity, evidence: "path", harm: harmOf(severity), span, message, help, related, callers: [] };
}
