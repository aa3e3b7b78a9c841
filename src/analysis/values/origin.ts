import type { Expression, Target, Variable } from "../../solidity/model.js";
import type { Span } from "../../yul/ast.js";
import type { MemoryObject } from "../memory/objects.js";
import type { Piece } from "../memory/write.js";
import type { Recurrence } from "./derived.js";
import type { Knowledge } from "./knowledge.js";
import type { Alternative } from "./merge.js";
import type { Term } from "./term.js";

/** A conversion to a narrower type, of a value that may not fit. */
export interface Cast {
  readonly span: Span;
  readonly operand: Term;
  /** It is no conversion in the source, but unchecked arithmetic that can outgrow its type. */
  readonly isCarry?: boolean;
}

/** Where a value that the analysis cannot compute comes from. */
export type Origin =
  /** A parameter of the function under analysis. It is `controlled` when it was ABI-decoded from calldata. */
  | { readonly kind: "parameter"; readonly variable: Variable; readonly controlled: boolean }
  /** The free pointer as compiled code left it. `floor` is where it stood before the allocation at `span`. */
  | { readonly kind: "free-pointer"; readonly floor?: Term; readonly span?: Span; readonly object?: MemoryObject }
  | { readonly kind: "object"; readonly object: MemoryObject }
  | { readonly kind: "object-length"; readonly object: MemoryObject }
  /** Where the data of a calldata value starts. Only dynamic arrays have a `length`, in units of `stride` bytes. */
  | {
      readonly kind: "calldata-offset";
      readonly length?: Term;
      readonly stride: bigint;
      readonly parent?: Term;
      /** What it equals, where it is a part of another value or has a fixed place. */
      readonly position?: Term;
      readonly controlled: boolean;
    }
  | { readonly kind: "calldata-length"; readonly controlled: boolean }
  /** Decoded from calldata or from `bytes`, at a place that is not known. Any other is the word at its place. */
  | { readonly kind: "calldata-value"; readonly controlled: boolean }
  /** A builtin that reads the environment or the state, such as `caller`, `calldataload` or `sload`. */
  | { readonly kind: "builtin"; readonly name: string }
  /** What a call or a creation gives. */
  | { readonly kind: "call-result"; readonly span: Span }
  /** `call` is the result of the call that set it. It is `precompiled` when that went to a low, fixed address. */
  | { readonly kind: "returndata-size"; readonly call?: Term; readonly precompiled: boolean }
  /** A word of memory whose value is not known. */
  | { readonly kind: "load"; readonly address: Term; readonly pieces: readonly Piece[] }
  | { readonly kind: "hash" }
  /** An internal function as a value. */
  | { readonly kind: "function"; readonly target: Target }
  /** `x.slot`, or the slot of a storage reference. */
  | { readonly kind: "slot"; readonly variable?: Variable }
  | { readonly kind: "slot-offset"; readonly variable: Variable }
  /** The value of a state variable or an immutable. */
  | { readonly kind: "state"; readonly variable: Variable }
  /** Equals `clean` in the `significant` bits. The compiler may leave anything in the others. */
  | { readonly kind: "narrowed"; readonly clean: Term; readonly significant: bigint; readonly cast?: Cast }
  /** Differs between paths that were merged, or between the iterations of a loop. The inputs are its values. */
  | {
      readonly kind: "merged";
      readonly loop: boolean;
      /** Each value with what held on its path, where the symbol is simply one of them. */
      readonly alternatives?: readonly Alternative[];
      /** For what a loop carries, once the loop is solved. */
      readonly recurrence?: Recurrence;
    }
  /** How many iterations a loop has completed. Once it is solved, `backs` has the paths that start another. */
  | { readonly kind: "iterations"; readonly backs?: readonly Knowledge[] }
  | { readonly kind: "solidity"; readonly expression: Expression }
  | { readonly kind: "unknown" };
