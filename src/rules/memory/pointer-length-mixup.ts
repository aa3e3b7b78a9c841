import type { Sighting } from "../../analysis/facts.js";
import { FREE_POINTER, HEAP_START, objectAt } from "../../analysis/memory/objects.js";
import { type BuiltinStep, findBefore, type Step } from "../../analysis/trace.js";
import { baseOf, isIteration, isPointer } from "../../analysis/values/flow.js";
import type { Term } from "../../analysis/values/term.js";
import type { Hit, Rule } from "../old-rule.js";
import { quoteStep, value } from "../support/phrases.js";
import { doubtfulAccesses, firstInBlock, sizedAccesses, type Touch } from "./support/memory-ranges.js";

export const pointerLengthMixup: Rule = {
  id: "pointer-length-mixup",
  severity: "error",
  summary: "A memory address is used as a size, or an array's length as an address.",
  explanation:
    "Builtins take a start and a size, not a start and an end, and a memory variable is the address of its length, " +
    "not the length. With one in the other's place, the range or the loop depends on where the object happens to " +
    "lie. Moving the free memory pointer by an address is a warning.\n\n" +
    "The difference of two addresses, and a length that marks the end of data copied to address 0, stay quiet.",
  help: "Use `mload(data)` for a length, `add(data, 0x20)` for the start of the data, and `sub(end, start)` for a size.",
  bad: `function digest(bytes memory data) internal pure returns (bytes32 result) {
    assembly {
        let start := add(data, 0x20)
        result := keccak256(start, add(start, mload(data)))
    }
}`,
  good: `function digest(bytes memory data) internal pure returns (bytes32 result) {
    assembly {
        result := keccak256(add(data, 0x20), mload(data))
    }
}`,
  checkFacts: (facts) => [
    ...firstInBlock(sizedAccesses(facts), ({ place }) => place.size, addressAsSize),
    ...firstInBlock(doubtfulAccesses(facts), ({ place }) => lengthIn(place.address), lengthAsAddress),
    ...facts.builtins("mstore").flatMap((at) => reservedByAddress(at) ?? []),
    ...facts.builtins("lt", "gt").flatMap((at) => compared(at) ?? []),
  ],
};

/** Atoms that are certainly no addresses, so that they cannot cancel one. */
const isCount = (atom: Term): boolean =>
  isIteration(atom) || ["object-length", "calldata-length", "returndata-size"].includes(atom.origin?.kind ?? "");

/** The pointer in a value that is one, plus or minus nothing that may be another. */
function pointerIn(term: Term): Term | undefined {
  const base = baseOf(term);
  return base && term.linear.parts.every(({ atom, factor }) => factor > 0n || isCount(atom)) ? base : undefined;
}

/** The length of a memory object, in a value that is made of nothing but counts. */
function lengthIn({ linear: { parts } }: Term): Term | undefined {
  const length = parts.find(({ atom }) => atom.origin?.kind === "object-length");
  return length && parts.every(({ atom }) => isCount(atom)) ? length.atom : undefined;
}

function addressAsSize(at: Touch): Hit | undefined {
  const { step, place } = at;
  // From address 0, an end is a size.
  if (!pointerIn(place.size) || place.address.hi === 0n) return undefined;
  const message = `${quoteStep(step)} takes the address ${value(place.size)} for a size, so the range runs on into unrelated memory.`;
  return { at, span: step.span, message };
}

function lengthAsAddress(at: Touch): Hit | undefined {
  const { step, place } = at;
  const length = lengthIn(place.address);
  if (!length || step.known.range(place.address).hi < HEAP_START) return undefined;
  const fillsLowMemory = (each: Step): boolean =>
    each.kind === "builtin" &&
    each.write !== undefined &&
    each.write.address.lo < HEAP_START &&
    each.write.size.hi > 32n;
  if (findBefore(step, fillsLowMemory)) return undefined;
  const message = `${quoteStep(step)} takes ${value(length)} for an address, so it works on unrelated memory and not on the object.`;
  return { at, span: step.span, message, violates: true };
}

/** It reserves too much as a rule, and too little only for data that is longer than its own address. */
function reservedByAddress(at: Sighting<BuiltinStep>): Hit | undefined {
  const { step } = at;
  const [slot, pointer] = step.args;
  if (!step.visit?.block || slot?.value !== FREE_POINTER || !pointer) return undefined;
  const added = pointer.linear.parts.filter(({ atom }) => !isCount(atom));
  const object = added.find(({ atom }) => objectAt(atom))?.atom;
  if (!object || added.length < 2 || !added.every(({ atom, factor }) => isPointer(atom) && factor > 0n))
    return undefined;
  const message = `${quoteStep(step)} moves the free memory pointer by the address ${value(object)} in place of a size. What is reserved depends on where the data lies, and long data is overwritten by the next allocation.`;
  return { at, span: step.span, severity: "warning", message };
}

function compared(at: Sighting<BuiltinStep>): Hit | undefined {
  const { step } = at;
  for (const [one, other] of [step.args, step.args.toReversed()]) {
    const base = one && pointerIn(one);
    if (!base || !other || other.linear.parts.length === 0) continue;
    const isCounter = objectAt(one) && other.linear.parts.every(({ atom }) => isIteration(atom));
    if (!isCounter && !lengthIn(other)) continue;
    const message = `${quoteStep(step)} compares the address ${value(one)} with ${isCounter ? "a counter" : `the size ${value(other)}`}, so the outcome depends on where the data lies and not on how long it is.`;
    return { at, span: step.span, message };
  }
  return undefined;
}
