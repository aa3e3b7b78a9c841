import type { Span } from "../yul/ast.js";
import type { Claim } from "./claim.js";
export type Severity = "error" | "warning" | "notice";
/**
 * - `executed`: seen on an EVM.
 * - `path`: there are inputs that pass every guard, and every guard that looks at them is understood.
 * - `suspected`: it follows from types or shape, or lies past something that may be a guard.
 */
export type Evidence = "executed" | "path" | "suspected";
/** `certain` when no author could mean it, `possible` when a careful one might. `none` is for advice. */
export type Harm = "certain" | "possible" | "none";
export interface Note {
    readonly span: Span;
    readonly message: string;
}
export interface Reproduction {
    readonly calls: readonly string[];
    readonly observed: string;
}
/** A finding before it has lines, columns and a fingerprint. Plain data, so it can be cached and sent. */
export interface Diagnostic {
    readonly rule: string;
    readonly severity: Severity;
    readonly evidence: Evidence;
    readonly harm: Harm;
    readonly span: Span;
    /** Where the fault lies, if that is a file which is not reported on. */
    readonly movedFrom?: Span;
    /** Plain text, with code between backticks. */
    readonly message: string;
    readonly help: string;
    readonly related: readonly Note[];
    /** The calls through which the fault arises. Empty when the code is at fault whoever calls it. */
    readonly callers: readonly Span[];
    /** What a run must show to confirm it. */
    readonly claim?: Claim;
    readonly reproduction?: Reproduction;
    /** How it overlaps with the findings of other rules. Without this it is never merged with them. */
    readonly overlap?: Overlap;
}
export interface Overlap {
    /** Of equally severe findings of one mistake, that of the lowest rank stays. */
    readonly rank: number;
    /** Findings that share one of these are about one mistake, wherever they point. */
    readonly mistakes: readonly string[];
    /** It gives the reason for these verdicts, so a finding that only states one of them is the same mistake. */
    readonly explains?: readonly string[];
}
export type MemoryVerdict = "untouched" | "proved" | "violated" | "unproved";
export interface Requirement {
    readonly condition: string;
    readonly calls: number;
    readonly met: number;
}
export interface BlockResult {
    readonly span: Span;
    readonly annotated: boolean;
    readonly memory: MemoryVerdict;
    /** For `violated` and `unproved`: the access, and what is wrong or missing. */
    readonly reason?: string;
    /** An unproved block is safe under this condition. The calls are counted over the project. */
    readonly requires?: Requirement;
}
export interface UnitResult {
    /** Some may lie in imported files, where this unit's calls cause them. */
    readonly diagnostics: readonly Diagnostic[];
    readonly blocks: readonly BlockResult[];
    /** Code that could not be checked. */
    readonly problems: readonly Note[];
    /** Where a search for a fault gave up at one of its limits. */
    readonly abandoned?: readonly Span[];
    /** The file's calls of functions whose blocks have a condition, once for each such block, which may be imported. */
    readonly calls?: readonly {
        readonly span: Span;
        readonly block: Span;
        readonly isMet: boolean;
    }[];
}
