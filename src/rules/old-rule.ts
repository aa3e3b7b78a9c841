import type { Facts, Sighting } from "../analysis/facts.js";
import type { Note, Severity } from "../findings/diagnostic.js";
import type { RuleText } from "./rule.js";
import type { Span } from "../yul/ast.js";

export type { BlockResult, Diagnostic, MemoryVerdict, Note, Severity, UnitResult } from "../findings/diagnostic.js";

/** What a rule found on one path. The same fault on other paths, or in other runs, is reported once. */
export interface Hit {
  /** Where it was seen. Undefined for what the text alone shows. */
  readonly at: Sighting | undefined;
  /** The statement or call at fault. */
  readonly span: Span;
  /** By default the rule's. */
  readonly severity?: Severity;
  /** Names the values and the consequence. Plain text, with code between backticks. */
  readonly message: string;
  readonly help?: string;
  readonly related?: readonly Note[];
  /** It shows that the block breaks the memory model, so no other finding need say so. */
  readonly violates?: boolean;
}

export interface Rule extends RuleText {
  checkFacts(facts: Facts): Iterable<Hit>;
}
