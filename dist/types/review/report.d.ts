import type { Evidence, MemoryVerdict, Severity } from "../findings/diagnostic.js";
export type { Evidence, MemoryVerdict, Severity };
export interface RelatedPlace {
    readonly file: string;
    readonly line: number;
    readonly message: string;
}
export interface Reproduction {
    /** Solidity calls, in order, such as `encode(hex"00")`. One that starts with `//` is a remark. */
    readonly calls: readonly string[];
    /** What happened. Plain text, with code between backticks. */
    readonly observed: string;
}
/** Replaces a range of the finding's file, counted as a finding's is. Its lines end with `\n`, whatever the file's do. */
export interface Edit {
    readonly line: number;
    readonly column: number;
    readonly endLine: number;
    readonly endColumn: number;
    readonly text: string;
}
/** A repair after which the file compiled, the finding was gone and none was new. */
export interface Fix {
    readonly description: string;
    /** In order, and none overlaps another. */
    readonly edits: readonly Edit[];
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
    /** Absent only in reports of earlier versions. */
    readonly evidence?: Evidence;
    /** For `executed`. */
    readonly reproduction?: Reproduction;
    readonly fix?: Fix;
}
/** A condition on a function's arguments under which its block is proved. */
export interface Precondition {
    /** Plain text, with code between backticks. */
    readonly condition: string;
    /** How many calls of the function the project has. */
    readonly calls: number;
    /** How many of them are proved to meet the condition. */
    readonly met: number;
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
    /** Only for `unproved`. */
    readonly requires?: Precondition;
}
/** Why some code could not be checked. */
export interface Problem {
    readonly file: string;
    readonly line?: number;
    readonly column?: number;
    readonly message: string;
    /** False if the base has it too and the change left the file alone: it then does not block. Absent means true. */
    readonly new?: boolean;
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
/** The smallest inputs found on which two versions of a function differ. */
export interface Difference {
    /** As in a `Reproduction`. */
    readonly calls: readonly string[];
    /** Each outcome is a phrase that follows the function's name, such as "reverts with Panic(0x11)". */
    readonly base: string;
    readonly head: string;
}
/** How a changed function that holds assembly, or held it in the base, compares with its earlier self. */
export interface Behaviour {
    readonly file: string;
    readonly line: number;
    readonly endLine: number;
    /** Such as `Math.abs(int256)`. */
    readonly function: string;
    /** `same` speaks only of the inputs that were tried. */
    readonly result: "differs" | "same" | "not-run";
    /** For `not-run`. */
    readonly reason?: string;
    /** How many inputs both versions ran on. */
    readonly inputs?: number;
    /** Lines of `file` that no input reached. */
    readonly unreached?: readonly number[];
    /** For `differs`. */
    readonly example?: Difference;
    /** What a typical call costs. */
    readonly gas?: {
        readonly base: number;
        readonly head: number;
    };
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
    /** Absent when nothing was to be run. */
    readonly behaviour?: readonly Behaviour[];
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
    /** How many searches for a fault stopped at a limit, and so may have missed one. Absent means none. */
    readonly gaveUp?: number;
    /** Present when there was a base to compare with. */
    readonly comparison?: Comparison;
}
