import { type MemoryObject, objectAt } from "../../analysis/memory/objects.js";
import { baseOf, isPointer } from "../../analysis/values/flow.js";
import type { Term } from "../../analysis/values/term.js";
import type { Hit, Rule } from "../old-rule.js";
import { code, quoteStep } from "../support/phrases.js";
import { firstInBlock, type Touch, wordAccesses } from "./support/memory-ranges.js";

export const alignmentAssumed: Rule = {
  id: "alignment-assumed",
  severity: "error",
  summary: "An address inside an object is rounded to a multiple of 32, although the object need not start at one.",
  explanation:
    "Solidity does not keep the free memory pointer aligned: after `abi.encodePacked`, `bytes.concat` or some " +
    "assembly, the next object starts at any address. Rounding an address within it then gives a word that " +
    "straddles two elements.\n\n" +
    "It is a warning for an argument of an external function, which the decoder aligns today. Rounding an offset or " +
    "a size, and rounding the free pointer up, stay quiet.",
  help: "Round the offset from the start of the data, then add the start.",
  bad: `function middle(uint256[] memory list) internal pure returns (uint256 word) {
    assembly {
        let first := add(list, 0x20)
        word := mload(and(add(first, shl(4, mload(list))), not(0x1f)))
    }
}`,
  good: `function middle(uint256[] memory list) internal pure returns (uint256 word) {
    assembly {
        let first := add(list, 0x20)
        word := mload(add(first, and(shl(4, mload(list)), not(0x1f))))
    }
}`,
  checkFacts: (facts) => firstInBlock(wordAccesses(facts), ({ step }) => step.visit, judge),
};

/** The pointer that a value is computed from by arithmetic alone. */
function pointerBehind(term: Term): Term | undefined {
  const seen = new Set([term]);
  for (const each of seen) {
    if (isPointer(each)) return each;
    if (each.operator !== "symbol" || each.origin?.kind === "merged") for (const input of each.inputs) seen.add(input);
  }
  return undefined;
}

/** The object whose address is only in the part of a sum that was rounded to whole words. */
function roundedObject({ linear: { parts } }: Term, since: number): MemoryObject | undefined {
  const excess = parts.find(
    ({ atom, factor }) => factor === -1n && atom.operator === "and" && atom.input(1).value === 31n,
  );
  const unrounded = excess && excess.atom.id > since ? baseOf(excess.atom.input(0)) : undefined;
  if (unrounded) return objectAt(unrounded);
  const rounded = parts.find(({ atom, factor }) => atom.operator === "shr" && factor === 32n && atom.id > since);
  if (!rounded || parts.some((part) => part !== rounded && pointerBehind(part.atom))) return undefined;
  const pointer = pointerBehind(rounded.atom);
  return pointer && objectAt(pointer);
}

function judge(at: Touch): Hit | undefined {
  const { step, place } = at;
  const object = step.visit && place.region.kind !== "free" && roundedObject(place.address, step.visit.time);
  if (!object) return undefined;
  const isDecoded = object.fresh && object.address.inputs.length === 0 && object.controlled;
  // Zeros after the data of a byte string are padding, wherever they fall.
  const isPadding = step.write && step.args[1]?.value === 0n;
  if (isPadding) return undefined;
  return {
    at,
    span: step.span,
    severity: isDecoded || object.stride === 1n ? "warning" : "error",
    message: `${quoteStep(step)} uses an address in ${code(object.name)} that was rounded to a multiple of 32. If ${code(object.name)} does not start at one, as after \`abi.encodePacked\`, the word straddles two of its own.`,
  };
}
