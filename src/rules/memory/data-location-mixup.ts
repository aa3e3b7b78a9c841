import type { Facts, Sighting } from "../../analysis/facts.js";
import { isInMemory, objectAt } from "../../analysis/memory/objects.js";
import { type BuiltinStep, findBefore, isBuiltin, type Step } from "../../analysis/trace.js";
import { baseOf, isPointer } from "../../analysis/values/flow.js";
import type { Term } from "../../analysis/values/term.js";
import type { Hit, Rule } from "../old-rule.js";
import { code, quoteStep, value } from "../support/phrases.js";
import { doubtfulAccesses, firstInBlock, type Touch } from "./support/memory-ranges.js";

export const dataLocationMixup: Rule = {
  id: "data-location-mixup",
  severity: "error",
  summary: "A calldata offset or a storage slot is used as a memory address, or a memory address as one of those.",
  explanation:
    "In assembly every reference is a plain number, so nothing stops `mload`, `mcopy`, `keccak256` or a call from " +
    "taking `data.offset`, or `calldataload` from taking a memory pointer. They then work on unrelated bytes that " +
    "happen to lie at that position. It often follows a change of a parameter between `memory` and `calldata`. A " +
    "variable that is updated from its `.slot`, with no load, is the same mistake.\n\n" +
    "Differences of two offsets, and code that first copies calldata to the same position in memory, stay quiet.",
  help: "Read calldata with `calldataload` or bring it into memory with `calldatacopy`; read memory with `mload` or `mcopy`.",
  bad: `function digest(bytes calldata data) external pure returns (bytes32 result) {
    assembly {
        result := keccak256(data.offset, data.length)
    }
}`,
  good: `function digest(bytes calldata data) external pure returns (bytes32 result) {
    assembly {
        let p := mload(0x40)
        calldatacopy(p, data.offset, data.length)
        result := keccak256(p, data.length)
    }
}`,
  checkFacts: (facts) => [
    ...firstInBlock(doubtfulAccesses(facts), ({ place }) => foreignBase(place.address), asMemoryAddress),
    ...firstInBlock(
      facts.builtins("calldataload", "calldatacopy", "sload", "sstore"),
      ({ step }) => step.name,
      (at) => {
        const { step } = at;
        const position = step.args[step.name === "calldatacopy" ? 1 : 0];
        const pointer = position && soleBase(position);
        if (!pointer || !isPointer(pointer)) return undefined;
        const [role, area] = step.name.startsWith("calldata") ? ["an offset", "calldata"] : ["a slot", "storage"];
        const message = `${quoteStep(step)} takes the memory address ${value(pointer)} for ${role} in ${area}, so it works on unrelated data.`;
        return { at, span: step.span, message };
      },
    ),
    ...misassigned(facts),
    ...facts.builtins("sstore", "tstore").flatMap((at) => slotAsValue(at) ?? []),
  ],
};

const isReference = (atom: Term): boolean =>
  isPointer(atom) || atom.origin?.kind === "slot" || (atom.origin?.kind === "calldata-offset" && atom.hi > 0n);

/** The one reference, to any location, that a value is an offset from. */
function soleBase({ linear }: Term): Term | undefined {
  const [first, second] = linear.parts.filter(({ atom }) => isReference(atom));
  return first?.factor === 1n && !second ? first.atom : undefined;
}

function foreignBase(address: Term): Term | undefined {
  const base = soleBase(address);
  return base && !isPointer(base) ? base : undefined;
}

const describe = (base: Term): string =>
  `the ${base.origin?.kind === "slot" ? "storage slot" : "calldata offset"} ${value(base)}`;

function asMemoryAddress(at: Touch): Hit | undefined {
  const { step, place } = at;
  const base = foreignBase(place.address);
  if (!base) return undefined;
  const mirrors = (each: Step): boolean => isBuiltin(each, "calldatacopy") && each.args[0] === each.args[1];
  if (mirrors(step) || findBefore(step, mirrors)) return undefined;
  const message = `${quoteStep(step)} takes ${describe(base)} for a memory address, so it works on unrelated memory and not on that data.`;
  return { at, span: step.span, message, violates: true };
}

function slotAsValue(at: Sighting<BuiltinStep>): Hit | undefined {
  const [slot, stored] = at.step.args;
  if (slot?.origin?.kind !== "slot" || !slot.origin.variable || stored?.operator !== "sum") return undefined;
  if (soleBase(stored) !== slot) return undefined;
  const message = `${quoteStep(at.step)} computes the new value from the number of the slot ${value(slot)}, not from what the slot holds.`;
  return { at, span: at.step.span, message, help: "Load the old value with `sload` or `tload` first." };
}

/** Judged when the block ends, since a variable may hold anything until then. */
function* misassigned(facts: Facts): Iterable<Hit> {
  for (const at of facts.steps("exit")) {
    const { step } = at;
    for (const [name, assigned] of step.variables) {
      const reference = step.visit?.block?.references.get(name);
      if (!reference || (reference.suffix !== "offset" && objectAt(assigned))) continue;
      const foreign = isInMemory(reference.variable.type) ? foreignBase(assigned) : undefined;
      const pointer = reference.suffix === "offset" ? baseOf(assigned) : undefined;
      const wrong = foreign ? describe(foreign) : pointer && `the memory address ${value(pointer)}`;
      const assignment = wrong && findBefore(step, (each) => each.kind === "assign" && each.target.name === name);
      if (!assignment || assignment.visit !== step.visit) continue;
      const message = `${code(name)} is set from ${wrong}, but Solidity reads it from ${foreign ? "memory" : "calldata"} and finds unrelated data.`;
      yield { at, span: assignment.span, message, violates: foreign !== undefined };
    }
  }
}
