import type { Span } from "../yul/ast.js";
/** A 256-bit word in decimal or `0x` hex. It is text so that a claim can be cached. */
export type WordText = string;
/** What a would-be error says will happen, in terms that a run on an EVM can confirm. Plain data. */
export interface Claim {
    /** The definition of the function from whose call the fault was found. */
    readonly entry: Span;
    /** The definition of the contract to deploy, if that only inherits the entry. */
    readonly contract?: Span;
    /** The builtin call at fault, or a statement around it. */
    readonly statement: Span;
    /** The witness. A search starts from it, so it may be partial or empty. */
    readonly hints: readonly Hint[];
    readonly effect: Effect;
}
export interface Hint {
    readonly value: WordText;
    /** The index of the entry's parameter that takes the value. Without one, it is tried in every place. */
    readonly parameter?: number;
    /** The value is that parameter's length. */
    readonly isLength?: boolean;
}
/** A harm that a run can observe. It counts only in a call that then succeeds, unless its comment says otherwise. */
export type Effect = 
/** A call or creation at the statement fails. */
{
    readonly kind: "failure-ignored";
}
/** A call at the statement goes to an account without code. */
 | {
    readonly kind: "empty-account";
}
/** A call at the statement gets back fewer bytes than its output area holds. */
 | {
    readonly kind: "short-answer";
}
/** An `add`, `sub`, `mul` or `shl` at the statement loses bits. */
 | {
    readonly kind: "wraps";
}
/** A builtin at the statement gets an argument in an inclusive range, which `means` puts in words. */
 | {
    readonly kind: "argument";
    readonly builtin: string;
    readonly index: number;
    readonly min: WordText;
    readonly max: WordText;
    /** Follows the value, as in "which is wider than an address". */
    readonly means: string;
    /** The harm is done even if the call then reverts. */
    readonly mayRevert?: boolean;
}
/** An `sstore` at the statement changes some of these bits of its slot. */
 | {
    readonly kind: "changes-bits";
    readonly mask: WordText;
}
/** A transient slot that the statement sets is still set when the call ends. */
 | {
    readonly kind: "left-set";
}
/** After the statement, a free memory pointer that is out of reach or has moved back is loaded. The call may fail. */
 | {
    readonly kind: "bad-free-pointer";
}
/** What the statement wrote to the zero slot is read, or is there when the function ends. The call may fail. */
 | {
    readonly kind: "zero-slot-set";
}
/** The statement changes reserved memory that Solidity wrote, and that is read afterwards. The call may fail. */
 | {
    readonly kind: "overwrites";
}
/** What the statement wrote to memory is replaced before anything reads it. */
 | {
    readonly kind: "overwritten";
}
/** The outcome changes with what Solidity leaves undefined, and the block of the statement is the cause. */
 | {
    readonly kind: "depends-on-junk";
}
/** The loop at the statement is still running when the gas is gone, on a small input. */
 | {
    readonly kind: "never-ends";
}
/** To run the statement is the harm itself, as with a `return` that skips a modifier's end. */
 | {
    readonly kind: "executes";
    /** A clause, such as "the call ends before `policed` has finished". */
    readonly means: string;
    readonly mayRevert?: boolean;
};
