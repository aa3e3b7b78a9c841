import type { Facts } from "../../analysis/facts.js";
import { isLength } from "../../analysis/memory/access.js";
import { loadAt } from "../../analysis/memory/load.js";
import { objectAt } from "../../analysis/memory/objects.js";
import { findBefore } from "../../analysis/trace.js";
import { baseOf, isControlled, isIteration, symbolsOf } from "../../analysis/values/flow.js";
import { minus, negate, scale, shift } from "../../analysis/values/linear.js";
import { times } from "../../analysis/values/operations.js";
import type { Term } from "../../analysis/values/term.js";
import { findWitness } from "../../analysis/values/witness.js";
import { type Fault, faultsOf } from "../../analysis/verdict.js";
import type { Hit, Rule } from "../old-rule.js";
import { code, quoteStep, value } from "../support/phrases.js";
import { firstInBlock, offsetOf, sizedAccesses, type Touch, wordAccesses } from "./support/memory-ranges.js";

export const lengthWordAsData: Rule = {
  id: "length-word-as-data",
  severity: "error",
  summary: "An array's data is taken to start at its address, where its length lies.",
  explanation:
    "A dynamic array, `bytes` or `string` in memory starts with a 32-byte length. Without `add(data, 0x20)`, a range " +
    "of the data's size takes in the length and drops the last 32 bytes, and index 0 reads or overwrites the " +
    "length.\n\n" +
    "A `bytes32` or `bytes4` variable that is left holding the length is a warning. Ranges that cover both the " +
    "length and all of the data, and indexes that count from 1, stay quiet.",
  help: "Add 0x20 to the address to skip the length word.",
  bad: `function digest(bytes memory data) internal pure returns (bytes32 result) {
    assembly {
        result := keccak256(data, mload(data))
    }
}`,
  good: `function digest(bytes memory data) internal pure returns (bytes32 result) {
    assembly {
        result := keccak256(add(data, 0x20), mload(data))
    }
}`,
  checkFacts: (facts) => [
    ...sizedAccesses(facts).flatMap((at) => wholeRange(at) ?? []),
    ...firstInBlock(wordAccesses(facts), ({ place }) => baseOf(place.address), indexFromZero),
    ...sizedAccesses(facts).flatMap((at) => copyOverNewLength(at) ?? []),
    ...faultsOf(facts).flatMap((at) => storedAsLength(at) ?? []),
    ...leftInFixedBytes(facts),
  ],
};

function wholeRange(at: Touch): Hit | undefined {
  const { step, place } = at;
  const object = objectAt(place.address);
  if (!object?.stride || place.size.value === 32n) return undefined;
  if (place.size !== times(loadAt(step.memory, object.address, step.known), object.stride)) return undefined;
  const effect = place === step.write ? "overwrites the length" : "takes in the length";
  const message = `${quoteStep(step)} has the size of the data in ${code(object.name)}, but starts at its length word. It ${effect} and misses the last 32 bytes.`;
  return { at, span: step.span, message };
}

/** In an array that assembly builds, the length shows as a store of the copy's size at the copy's start. */
function copyOverNewLength(at: Touch): Hit | undefined {
  const { step, place } = at;
  if (step.write?.content.kind !== "copy" || place !== step.write || place.region.kind !== "free") return undefined;
  const { event } = step.memory.history;
  const followsLength =
    event.kind === "write" &&
    event.address === place.address &&
    event.content.kind === "word" &&
    event.content.value === place.size;
  if (!followsLength || place.size.value !== undefined) return undefined;
  const message = `${quoteStep(step)} starts at the word where its own size was just stored as a length. It overwrites that length, and leaves the last 32 bytes of the data unwritten.`;
  return { at, span: step.span, message };
}

function storedAsLength(at: Fault): Hit | undefined {
  const { breach } = at;
  if (breach.kind !== "length" || !["fixed-bytes", "address"].includes(breach.value.type?.kind ?? "")) return undefined;
  const message = `${value(breach.value)} is stored as the length of ${code(breach.object.name)}, not as its data.`;
  return { at, span: breach.span, message, violates: true };
}

const isIndex = (symbol: Term): boolean =>
  isIteration(symbol) || isLength(symbol) || isControlled(symbol) || symbol.origin?.kind === "parameter";

/** The offset runs from zero and stays below the size of the data, as an index does that was meant for the data. */
function indexFromZero(at: Touch): Hit | undefined {
  const { step, place } = at;
  const { known } = step;
  const object = place.region.kind === "object" ? place.region.object : undefined;
  const length = object?.lengths.at(-1);
  if (!object?.stride || !length || place.address === object.address) return undefined;
  const offset = offsetOf(place, object.address);
  if (offset.constant !== 0n || offset.parts.some(({ factor }) => factor < 0n) || known.interval(offset).lo !== 0n)
    return undefined;
  if (!known.proves(shift(minus(scale(known.integer(length), object.stride), offset), -1n))) return undefined;
  // A position that follows from the length alone, such as the middle, is zero only for the shortest data.
  if (offset.parts.every(({ atom }) => symbolsOf(atom).every(isLength))) return undefined;
  if (!findWitness(known, negate(offset), isIndex)) return undefined;
  const message = `${quoteStep(step)} indexes ${code(object.name)} from its length word. Index 0 ${step.write ? "overwrites" : "reads"} the length, and the end of the data is never reached.`;
  return { at, span: step.span, message };
}

function* leftInFixedBytes(facts: Facts): Iterable<Hit> {
  for (const at of facts.steps("exit")) {
    const { step } = at;
    for (const [name, { origin }] of step.variables) {
      if (origin?.kind !== "object-length" || origin.object.stride !== 1n) continue;
      if (step.visit?.block?.references.get(name)?.variable.type.kind !== "fixed-bytes") continue;
      const assignment = findBefore(step, (each) => each.kind === "assign" && each.target.name === name);
      if (!assignment || assignment.visit !== step.visit) continue;
      const message = `${code(name)} is left holding the length of ${code(origin.object.name)}, not its first bytes.`;
      yield { at, span: assignment.span, severity: "warning", message };
    }
  }
}
