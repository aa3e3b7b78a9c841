import type { Sighting } from "../../analysis/facts.js";
import type { Breach } from "../../analysis/memory/breach.js";
import { loadAt, lowWord } from "../../analysis/memory/load.js";
import { fixedSize, sizeWith, strideOf } from "../../analysis/memory/objects.js";
import { findAfter, findBefore, type Step, type StepOf } from "../../analysis/trace.js";
import { baseOf, isControlled } from "../../analysis/values/flow.js";
import { type Linear, minus, number, single } from "../../analysis/values/linear.js";
import { sub } from "../../analysis/values/operations.js";
import { printLinear } from "../../analysis/values/print.js";
import type { Term } from "../../analysis/values/term.js";
import { formAt } from "../../analysis/values/witness.js";
import { type Fault, faultsOf } from "../../analysis/verdict.js";
import type { Type } from "../../solidity/model.js";
import type { Hit, Rule } from "../old-rule.js";
import { code, quoteStep, value, when } from "../support/phrases.js";
import { consequenceOf, exposureNotes, exposureOf, madeFrom, movesFreePointer } from "./support/lifetime.js";
import { gapBetween } from "./support/memory-ranges.js";
import { executionsOf } from "./support/samples.js";
import { type StoredObject, storedObjects } from "./support/stored-objects.js";

export const allocationTooSmall: Rule = {
  id: "allocation-too-small",
  severity: "error",
  summary: "A block reserves less memory than the object's length claims, or than it writes.",
  explanation:
    "The free memory pointer must end up past the length word and all of the data. If the 0x20 bytes of the length " +
    "are forgotten, a count of elements is not multiplied by 0x20, or a size is rounded down, the next allocation " +
    "overwrites the object's tail.\n\n" +
    "An empty buffer that is given only its capacity is a warning, as is a fixed size that suffices for small " +
    "arguments of an internal function. So is a word that is stored past the range that is reserved for a raw " +
    "pointer, and never read in the block. An unaligned free pointer, and zeros written after the data, stay quiet.",
  help: "Reserve 0x20 bytes for the length and the full size of the data, rounding up.",
  bad: `function copy(bytes calldata input) external pure returns (bytes memory data) {
    assembly {
        data := mload(0x40)
        mstore(data, input.length)
        calldatacopy(add(data, 0x20), input.offset, input.length)
        mstore(0x40, add(data, input.length))
    }
}`,
  good: `function copy(bytes calldata input) external pure returns (bytes memory data) {
    assembly {
        data := mload(0x40)
        mstore(data, input.length)
        calldatacopy(add(data, 0x20), input.offset, input.length)
        mstore(0x40, add(add(data, 0x20), input.length))
    }
}`,
  *checkFacts(facts) {
    for (const fault of faultsOf(facts)) {
      const { breach } = fault;
      if (breach.kind !== "reference" || breach.cause !== "undersized") continue;
      const hit = claimsMore(fault, breach) ?? omitsHeader(fault, fault.step, breach.value, code(breach.variable.name));
      if (hit) yield hit;
    }
    for (const stored of storedObjects(facts)) {
      const hit = storesShort(stored);
      if (hit) yield hit;
    }
    for (const exit of facts.steps("exit")) {
      const hit = writesMore(exit);
      if (hit) yield hit;
    }
  },
};

const lastMove = (exit: Step): Step | undefined =>
  findBefore(exit, (earlier) => (earlier.visit === exit.visit ? movesFreePointer(earlier) : "stop"));

const isSize = (symbol: Term): boolean =>
  isControlled(symbol) ||
  ["parameter", "object-length", "calldata-length", "returndata-size", "builtin"].includes(symbol.origin?.kind ?? "");

interface Measure {
  readonly needed: Linear;
  readonly reserved: Linear;
  readonly isAlwaysShort: boolean;
  /** It is not short at the least size, so callers may see to it that it fits. */
  readonly fitsWhenSmall: boolean;
}

/** What an object takes when its block ends, and what is reserved for it. */
function measure(exit: Step, type: Type, address: Term): Measure {
  const pointer = lowWord(exit.memory, 0x40, exit.known);
  const fixed = fixedSize(type);
  const length = fixed === undefined ? loadAt(exit.memory, address, exit.known) : undefined;
  const needed = length ? sizeWith(type, length.linear) : number(fixed ?? 0n);
  const fallsShortAt = (size: bigint): boolean => {
    const terms = length ? [pointer, address, length] : [pointer, address];
    const last = executionsOf(exit, terms, (symbol) => (isSize(symbol) ? size : undefined))?.at(-1);
    return last !== undefined && (formAt(minus(needed, minus(single(pointer), single(address))), last) ?? 0n) > 0n;
  };
  const reserved = minus(pointer.linear, address.linear);
  const isAlwaysShort = (gapBetween(reserved, needed) ?? 0) > 0 || [33n, 70n].every(fallsShortAt);
  return {
    needed,
    reserved,
    isAlwaysShort,
    fitsWhenSmall: reserved.parts.length === 0 && needed.parts.length > 0 && !fallsShortAt(1n),
  };
}

function storesShort(stored: StoredObject): Hit | undefined {
  const { exit, type, address, holder, step } = stored;
  const name = `The object that is put in ${code(holder)}`;
  const { needed, reserved, isAlwaysShort } = measure(exit, type, address);
  if (!isAlwaysShort) return strideOf(type) ? omitsHeader(stored, exit, address, name) : undefined;
  if (findAfter(exit, movesFreePointer)) return undefined;
  return {
    at: stored,
    span: (lastMove(exit) ?? step).span,
    message: `${name} takes ${code(printLinear(needed))} bytes, but ${code(printLinear(reserved))} are reserved. The next allocation overwrites it.`,
    violates: true,
  };
}

/** An empty buffer that is given exactly its capacity has no room for its length word as well. */
function omitsHeader(at: Sighting, exit: Step, address: Term, name: string): Hit | undefined {
  const { known, memory } = exit;
  const reserved = sub(lowWord(memory, 0x40, known), address);
  const isCapacity = isSize(reserved) && known.range(reserved).lo === 0n;
  const move = isCapacity && loadAt(memory, address, known).value === 0n ? lastMove(exit) : undefined;
  const message = `${name} gets ${value(reserved)} bytes, with none for its length word. Filled to that capacity, its last word is overwritten by the next allocation.`;
  return move && { at, span: move.span, severity: "warning", message };
}

function claimsMore(at: Fault, breach: Breach & { kind: "reference" }): Hit | undefined {
  const { step, run } = at;
  const { variable, value: address } = breach;
  const { needed, reserved, isAlwaysShort, fitsWhenSmall } = measure(step, variable.type, address);
  // With a huge size the sums wrap, which is another rule's matter.
  const isShown = breach.certain && [...(breach.witness?.values() ?? [])].every((word) => word >> 64n === 0n);
  if (!isShown && !isAlwaysShort) return undefined;
  const exposure = exposureOf(step, run, madeFrom(address));
  if (!exposure) return undefined;
  return {
    at,
    span: lastMove(step)?.span ?? breach.span,
    severity: isShown || run.external || !fitsWhenSmall ? "error" : "warning",
    message:
      `${code(variable.name)} takes ${code(printLinear(needed))} bytes, but ${code(printLinear(reserved))} are reserved. ` +
      `Its tail lies past the free memory pointer${isShown ? when(breach.witness) : ""}: ${consequenceOf(exposure)}.`,
    related: [{ span: breach.span, message: "The object starts here." }, ...exposureNotes(exposure)],
    violates: true,
  };
}

/** A raw buffer has no length, so the stores into it tell its size. */
function writesMore(at: Sighting<StepOf<"exit">>): Hit | undefined {
  const { step } = at;
  const { visit, memory, variables } = step;
  if (!visit?.block || step.breaches.length > 0 || !memory.cells[0x40]?.step) return undefined;
  const pointer = lowWord(memory, 0x40);
  const reserved = gapBetween(visit.pointer.linear, pointer.linear);
  const name = [...variables].find(([, value]) => value === visit.pointer)?.[0];
  if (!reserved || reserved < 0 || !name || visit.block.references.get(name)?.variable.type.kind === "bytes")
    return undefined;
  const store = findBefore(step, (earlier) => {
    if (earlier.visit !== visit || earlier.kind === "loop") return "stop";
    if (earlier.kind !== "builtin") return false;
    if (earlier.read && baseOf(earlier.read.address) === baseOf(pointer)) return "stop";
    const { write } = earlier;
    return write?.content.kind === "word" && write.content.value.hi > 0n && write.address === pointer;
  });
  if (!store) return undefined;
  return {
    at,
    span: lastMove(step)?.span ?? store.span,
    severity: "warning",
    message: `${reserved} bytes are reserved for ${code(name)}, but ${quoteStep(store)} writes after them. The next allocation overwrites that word.`,
    related: [{ span: store.span, message: "This word lies past the free memory pointer." }],
  };
}
