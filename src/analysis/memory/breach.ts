import type { Variable } from "../../solidity/model.js";
import type { Span } from "../../yul/ast.js";
import type { Term } from "../values/term.js";
import type { Witness } from "../values/witness.js";
import type { MemoryObject } from "./objects.js";
import type { Place, Write } from "./write.js";

export interface Access extends Place {
  readonly mode: "read" | "write";
}

export type AccessCause =
  /** It starts in low memory and may run past 0x7f. */
  | "low-overflow"
  | "fixed-address"
  | "past-object"
  | "before-object"
  /** It is an offset from the free pointer that may be negative, or wrap. */
  | "below-pointer"
  /** It is an offset from where the free pointer stood earlier, outside what a block reserved. */
  | "stale-pointer"
  | "unknown-address";

export type ReferenceCause =
  /** It points to a fixed address other than the zero slot. */
  | "constant"
  /** The free pointer was left at or below it. */
  | "unreserved"
  /** Its length claims more than was allocated. */
  | "undersized"
  | "no-length"
  /** It points into an object, at bytes that were not given a length. */
  | "moved"
  /** It shares memory with another object, so a write to one could spoil the other. */
  | "overlap"
  /** Its members are pointers, which were not followed. */
  | "pointers"
  | "unknown";

/** A demand of Solidity's memory model that was not proved. It is `certain` when the path is shown to break it. */
export type Breach = {
  readonly span: Span;
  readonly certain: boolean;
  /** Values with which it happens, where it does not for all. */
  readonly witness?: Witness | undefined;
  /** The search for such values stopped at a limit. */
  readonly gaveUp?: boolean | undefined;
} & (
  | { readonly kind: "access"; readonly access: Access; readonly cause: AccessCause }
  /** A write to an object that holds pointers, of something not known to be one. */
  | { readonly kind: "pointer-slot"; readonly object: MemoryObject }
  /** It is `tooFar` when it is known not to have moved back, but may have moved on by an unbounded amount. */
  | {
      readonly kind: "free-pointer";
      readonly value: Term;
      readonly culprit: Write | undefined;
      readonly tooFar?: boolean;
    }
  /** With a `reader`, the length of that array is read while the slot may be set, and the array may be that slot. */
  | {
      readonly kind: "zero-slot";
      readonly value: Term;
      readonly culprit: Write | undefined;
      readonly reader?: MemoryObject;
    }
  /** An object is left with a length that its allocation may not hold. */
  | { readonly kind: "length"; readonly object: MemoryObject; readonly value: Term }
  /** A Solidity memory variable is assigned something not known to be a well-formed object. */
  | { readonly kind: "reference"; readonly variable: Variable; readonly value: Term; readonly cause: ReferenceCause }
  | { readonly kind: "not-understood"; readonly name: string }
  | { readonly kind: "budget" }
);
