import type { MemoryVerdict, Severity } from "../rules/rule.js";
export type { MemoryVerdict, Severity };
export interface RelatedPlace {
    readonly file: string;
    readonly line: number;
    readonly message: string;
}
export interface Finding {
    readonly rule: string;
    readonly severity: Severity;
    /** Relative to the root, with forward slashes. */
    readonly file: string;
    /** Lines and columns count characters from 1. The end is exclusive. */
    readonly line: number;
    readonly column: number;
    readonly endLine: number;
    readonly endColumn: number;
    readonly message: string;
    readonly help: string;
    readonly related: readonly RelatedPlace[];
    /** Survives moved lines, reformatting and a renamed file. */
    readonly fingerprint: string;
    /** The base did not have it. Without a base, every finding is new. */
    readonly new: boolean;
    /** The source lines from `line` on, up to a few. */
    readonly excerpt: readonly string[];
}
export interface BlockReport {
    readonly file: string;
    /** The line of the `assembly` keyword. */
    readonly line: number;
    readonly endLine: number;
    /** Declared memory-safe, in either syntax. */
    readonly annotated: boolean;
    readonly memory: MemoryVerdict;
    /** For `violated` and `unproved`: the access, and what is wrong or missing. */
    readonly reason?: string;
    /** Its verdict in the base, where that was another. */
    readonly baseMemory?: MemoryVerdict;
}
/** Why some code could not be checked. */
export interface Problem {
    readonly file: string;
    readonly line?: number;
    readonly column?: number;
    readonly message: string;
}
export interface Suppression {
    readonly file: string;
    readonly line: number;
    readonly rules: readonly string[];
    readonly reason: string;
    /** How many findings it hides. */
    readonly hidden: number;
    readonly new: boolean;
}
export interface Comparison {
    /** The base as it was asked for. */
    readonly base: string;
    /** Why the base could not be had. Everything in the reviewed files then counts as new. */
    readonly unavailable?: string;
    /** The files that the change can affect: the only ones reviewed. */
    readonly reviewed: readonly string[];
    /** Findings of the base that are gone, at the base's lines. */
    readonly fixed: readonly Finding[];
    /** One sentence for each change to the configuration. */
    readonly configChanges: readonly string[];
}
export interface Report {
    readonly schemaVersion: 1;
    /** Most severe first, then by place. */
    readonly findings: readonly Finding[];
    readonly blocks: readonly BlockReport[];
    /** IR objects checked. */
    readonly irObjects: number;
    readonly problems: readonly Problem[];
    /** How many files were reviewed. */
    readonly files: number;
    /** Facts about the run that a reader should know, such as a compiler used in place of another. */
    readonly notes: readonly string[];
    readonly suppressions: readonly Suppression[];
    /** Present when there was a base to compare with. */
    readonly comparison?: Comparison;
}
