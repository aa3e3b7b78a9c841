import type { Facts, Sighting } from "../analysis/facts.js";
import type { Note, Severity } from "../findings/diagnostic.js";
import type { Span } from "../yul/ast.js";
export type { BlockResult, Diagnostic, MemoryVerdict, Note, Severity, UnitResult } from "../findings/diagnostic.js";
/** The one source of a rule's page, of `yulguard explain`, and of its SARIF entry. All prose is Markdown. */
export interface RuleText {
    readonly id: string;
    /** The highest severity it reports with. */
    readonly severity: Severity;
    /** One sentence: what it finds. */
    readonly summary: string;
    /** Why it matters, when it is an error, and what stays quiet. */
    readonly explanation: string;
    /** The fix, for findings that bring none of their own. */
    readonly help: string;
    /** Members of a Solidity contract, or a whole file if it declares one. A test runs both. */
    readonly bad: string;
    readonly good: string;
    /** The compiler that the examples need, if not the bundled one. */
    readonly exampleCompiler?: {
        readonly version: string;
        readonly optimizer: boolean;
    };
}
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
    check(facts: Facts): Iterable<Hit>;
}
