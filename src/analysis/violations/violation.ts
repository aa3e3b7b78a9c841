import type { Sighting } from "../facts.js";
import type { Breach } from "../memory/breach.js";
import type { MemoryObject } from "../memory/objects.js";
import type { Step } from "../trace.js";
import type { Term } from "../values/term.js";
import type { Witness } from "../values/witness.js";
import type { Exposure } from "./lifetime.js";

/** A demand of the memory model that was not proved, at the step that makes it. */
export interface Fault<Kind extends Breach["kind"] = Breach["kind"]> extends Sighting {
  readonly breach: Breach & { readonly kind: Kind };
}

/** How a path is shown to break the model. */
export type How =
  /** The interpreter saw it on the spot, and the breach says all. */
  | { readonly kind: "direct" }
  /** An address, a reference or the free pointer depends on an input that the caller picks and nothing bounds. */
  | { readonly kind: "wild"; readonly input: Term }
  /** A calldata offset, a storage slot or a length serves as a memory address. */
  | { readonly kind: "foreign"; readonly base: Term }
  | { readonly kind: "overrun"; readonly object: MemoryObject; readonly needsInput: boolean }
  /** An object's length word, or the memory before it, is borrowed and not put back. */
  | { readonly kind: "not-restored"; readonly object: MemoryObject; readonly reader: Step | undefined }
  /** The free pointer is loaded while it holds data, and used as an address. */
  | { readonly kind: "clobbered-pointer-used"; readonly load: Step }
  | { readonly kind: "data-as-length" | "data-as-pointer" | "no-length" }
  /** A reference is moved by less than a word into another object, and so gets a length that is part data. */
  | { readonly kind: "shifted"; readonly outer: MemoryObject; readonly reader: Step | undefined }
  /** Some of an object lies past the free pointer. Without an exposure, no later use of it is in sight. */
  | { readonly kind: "rewound" | "unreserved" | "undersized"; readonly exposure: Exposure | undefined };

export interface Showing {
  readonly how: How;
  /** The step that does the damage. By default the fault's own. */
  readonly culprit?: Step | undefined;
  readonly witness?: Witness | undefined;
  /** Solidity code runs after it, as it does by default. Otherwise every such path halts. */
  readonly resumes?: boolean;
}

export interface Violation extends Fault {
  readonly how: How;
  readonly culprit: Step;
  readonly resumes: boolean;
}

export const DIRECT: How = { kind: "direct" };
