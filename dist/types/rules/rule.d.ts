import type { Facts, Sighting } from "../analysis/facts.js";
import type { Span } from "../yul/ast.js";
export type Severity = "error" | "warning" | "notice";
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
export interface Note {
    readonly span: Span;
    readonly message: string;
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
/** A finding before it has lines, columns and a fingerprint. Plain data, so it can be cached and sent. */
export interface Diagnostic {
    readonly rule: string;
    readonly severity: Severity;
    readonly span: Span;
    /** Plain text, with code between backticks. */
    readonly message: string;
    readonly help: string;
    readonly related: readonly Note[];
    /** The calls through which the fault arises. Empty when the code is at fault whoever calls it. */
    readonly callers: readonly Span[];
}
export type MemoryVerdict = "untouched" | "proved" | "violated" | "unproved";
export interface BlockResult {
    readonly span: Span;
    readonly annotated: boolean;
    readonly memory: MemoryVerdict;
    /** For `violated` and `unproved`: the access, and what is wrong or missing. */
    readonly reason?: string;
}
export interface UnitResult {
    /** Some may lie in imported files, where this unit's calls cause them. */
    readonly diagnostics: readonly Diagnostic[];
    readonly blocks: readonly BlockResult[];
    /** Code that could not be checked. */
    readonly problems: readonly Note[];
}
