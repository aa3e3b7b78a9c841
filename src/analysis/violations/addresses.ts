import { isLength } from "../memory/access.js";
import { isIteration, isPointer } from "../values/flow.js";
import type { Term } from "../values/term.js";

const isReference = (atom: Term): boolean =>
  isPointer(atom) || atom.origin?.kind === "slot" || (atom.origin?.kind === "calldata-offset" && atom.hi > 0n);

/** The one memory pointer, calldata offset or storage slot that a value is an offset from. */
export function referenceIn({ linear }: Term): Term | undefined {
  const [first, second] = linear.parts.filter(({ atom }) => isReference(atom));
  return first?.factor === 1n && !second ? first.atom : undefined;
}

export function foreignBase(address: Term): Term | undefined {
  const base = referenceIn(address);
  return base && !isPointer(base) ? base : undefined;
}

export const isCount = (atom: Term): boolean =>
  isIteration(atom) || isLength(atom) || atom.origin?.kind === "returndata-size";

/** The length of a memory object, in a value that is made of nothing but counts. */
export function lengthIn({ linear: { parts } }: Term): Term | undefined {
  const length = parts.find(({ atom }) => atom.origin?.kind === "object-length");
  return length && parts.every(({ atom }) => isCount(atom)) ? length.atom : undefined;
}
