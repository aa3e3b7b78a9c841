import type { Span } from "../../yul/ast.js";
import { type Linear } from "./linear.js";
import { type Premises } from "./prover.js";
import { type Range, type Term } from "./term.js";
/** A test that a path has passed. */
export interface Condition {
    readonly term: Term;
    /** Undefined when the outcome is not known: paths were merged, or unseen code may have tested the value. */
    readonly truth: boolean | undefined;
    readonly span: Span | undefined;
    readonly previous: Condition | undefined;
    readonly depth: number;
}
/** What holds on one path, beyond what holds on all. It never changes once `extend` has returned it. */
export declare class Knowledge implements Premises {
    readonly ranges: Map<Term, Range>;
    static readonly empty: Knowledge;
    facts: readonly Linear[];
    /** Conditions that say more once something else is known, such as a true `or`. */
    open: readonly {
        readonly term: Term;
        readonly truth: boolean;
    }[];
    conditions: Condition | undefined;
    contradictory: boolean;
    private unwrappings;
    constructor(ranges?: Map<Term, Range>);
    rangeOfAtom(atom: Term): Range;
    interval(form: Linear): Range;
    /** The values that a term can have here. */
    range(term: Term): Range;
    valueIfKnown(term: Term): bigint | undefined;
    /** Whether a form is known to be at least zero. */
    proves(goal: Linear, splits?: number): boolean;
    provesAtMost(a: Term, b: Term): boolean;
    /** The term as an integer, in its parts if they are known not to wrap. */
    integer(term: Term): Linear;
    unwrapped(atom: Term): readonly Linear[];
    /** Undefined when no execution can get here. */
    assume(term: Term, truth: boolean, span?: Span): Knowledge | undefined;
    /** Adds a form that is known to be at least zero. */
    given(fact: Linear): Knowledge | undefined;
    /** Notes that code which the analysis does not follow may have tested these values. */
    possiblyTested(terms: readonly Term[]): Knowledge;
    /** The `learn` methods may be called only on the draft. */
    extend(change: (draft: Knowledge) => void): Knowledge | undefined;
    private copy;
    learn(form: Linear): void;
    learnZero(form: Linear): void;
    learnRange(term: Term, least: bigint, greatest: bigint): void;
    leaveOpen(term: Term, truth: boolean): void;
}
/** A path's tests since an earlier point on it, by default all of them, in the order in which they were made. */
export declare function testsSince(later: Knowledge, earlier?: Knowledge): Condition[];
/** What holds on every one of several paths. */
export declare function commonKnowledge(paths: readonly Knowledge[]): Knowledge;
