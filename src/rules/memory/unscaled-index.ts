import { type MemoryObject, objectAt } from "../../analysis/memory/objects.js";
import { baseOf, isIteration } from "../../analysis/values/flow.js";
import { factorOf, minus, number, single } from "../../analysis/values/linear.js";
import { offsetBy } from "../../analysis/values/operations.js";
import type { Term } from "../../analysis/values/term.js";
import type { Hit, Rule } from "../old-rule.js";
import { code, quoteStep, value } from "../support/phrases.js";
import { firstInBlock, offsetOf, sizedAccesses, type Touch, wordAccesses } from "./support/memory-ranges.js";

export const unscaledIndex: Rule = {
  id: "unscaled-index",
  severity: "error",
  summary: "An index or a count of 32-byte elements is used as a number of bytes.",
  explanation:
    "Every element of a memory array takes 32 bytes, whatever its type, and its length counts elements. An index " +
    "that is added without scaling straddles two elements. A length that is used as a size covers a thirty-second " +
    "of the data, so a hash of it ignores most elements.\n\n" +
    "`bytes` and `string`, and byte offsets that are bounded by the size of the data, stay quiet.",
  help: "Multiply by 32, with `shl(5, n)`.",
  bad: `function digest(uint256[] memory ids) internal pure returns (bytes32 result) {
    assembly {
        result := keccak256(add(ids, 0x20), mload(ids))
    }
}`,
  good: `function digest(uint256[] memory ids) internal pure returns (bytes32 result) {
    assembly {
        result := keccak256(add(ids, 0x20), shl(5, mload(ids)))
    }
}`,
  checkFacts: (facts) => [
    ...firstInBlock(wordAccesses(facts), ({ place }) => baseOf(place.address), asOffset),
    ...firstInBlock(sizedAccesses(facts), ({ place }) => place.size, asSize),
  ],
};

function asOffset(at: Touch): Hit | undefined {
  const { step, place } = at;
  const object = place.region.kind === "object" ? place.region.object : undefined;
  if (object?.type.kind !== "array" || step.name === "mstore8") return undefined;
  if (stopsAtCount(at, object)) {
    const message = `The loop around ${quoteStep(step)} advances by 32 bytes, but ends after as many bytes as ${code(object.name)} has elements. It skips most of them.`;
    return { at, span: step.span, message };
  }
  const [index, other] = offsetOf(place, object.address).parts.filter(({ factor }) => factor % 32n !== 0n);
  if (index?.factor !== 1n || other || (index.atom.possible & 31n) === 0n) return undefined;
  const fixed = object.type.length;
  const counts = fixed === undefined ? object.lengths.map((length) => step.known.integer(length)) : [number(fixed)];
  if (!counts.some((count) => step.known.proves(minus(count, single(index.atom))))) return undefined;
  const name = isIteration(index.atom) ? "the loop's index" : value(index.atom);
  const message = `${quoteStep(step)} adds ${name} to ${code(object.name)} without multiplying it by 32, so the word straddles two elements.`;
  return { at, span: step.span, message };
}

/** The access steps a word at a time, and the loop's test sets that offset against the number of elements. */
function stopsAtCount({ step, place }: Touch, object: MemoryObject): boolean {
  const counter = place.address.linear.parts.find(({ atom, factor }) => isIteration(atom) && factor === 32n)?.atom;
  for (let test = step.known.conditions; counter && test; test = test.previous) {
    if (!test.truth || test.term.operator !== "lt") continue;
    const room = minus(test.term.input(1).linear, test.term.input(0).linear);
    if (factorOf(room, counter) === -32n && object.lengths.some((length) => factorOf(room, length) === 1n)) return true;
  }
  return false;
}

/** The name and the length of the array of words whose data starts at an address, in memory or in calldata. */
function arrayAt(address: Term | undefined): { name: string; lengths: readonly Term[] } | undefined {
  const origin = address?.origin;
  if (origin?.kind === "calldata-offset" && origin.length && origin.stride > 1n)
    return { name: address?.name?.replace(/\.offset$/, "") ?? "", lengths: [origin.length] };
  const base = address && baseOf(address);
  const object = base && objectAt(base);
  return object?.stride === 32n && address === offsetBy(object.address, 32n) ? object : undefined;
}

function asSize(at: Touch): Hit | undefined {
  const { step, place } = at;
  if (place.size.value !== undefined || (place.size.possible & 31n) === 0n) return undefined;
  const array = arrayAt(step.name === "calldatacopy" ? step.args[1] : place.address);
  if (!array?.lengths.includes(place.size)) return undefined;
  const message = `${quoteStep(step)} takes the number of elements in ${code(array.name)} for a size in bytes, so it leaves out most of them.`;
  return { at, span: step.span, message };
}
