import type { Breach } from "../../analysis/memory/breach.js";
import { lowWord } from "../../analysis/memory/load.js";
import { wasTested } from "../../analysis/values/flow.js";
import { minus } from "../../analysis/values/linear.js";
import { type Fault, faultsOf } from "../../analysis/verdict.js";
import type { Hit, Rule } from "../old-rule.js";
import { code, pathTo, value, when } from "../support/phrases.js";
import { isUnfollowed } from "./support/borrowing.js";
import { consequenceOf, exposureNotes, exposureOf, madeFrom } from "./support/lifetime.js";

export const unreservedMemory: Rule = {
  id: "unreserved-memory",
  severity: "error",
  summary: "Memory is handed to Solidity, or an array is made longer, without reserving the space.",
  explanation:
    "Everything from the free memory pointer on is Solidity's to overwrite: the next allocation, event, external " +
    "call or ABI encoding goes there. A variable that points to it, or an array whose length is raised past its " +
    "allocation, then changes under its users.\n\n" +
    "It is a warning when a function lengthens an array that it was given without testing for room, since its " +
    "callers may have left some, and when nothing is seen to overwrite the new elements. Temporary use within a " +
    "block, an object that a later block reserves before anything overwrites it, and shrinking an array stay quiet.",
  help: "Move the free memory pointer past the data with `mstore(0x40, end)` before the block ends.",
  bad: `function wrap(uint256 word) external pure returns (bytes memory data) {
    assembly {
        data := mload(0x40)
        mstore(data, 0x20)
        mstore(add(data, 0x20), word)
    }
}`,
  good: `function wrap(uint256 word) external pure returns (bytes memory data) {
    assembly {
        data := mload(0x40)
        mstore(data, 0x20)
        mstore(add(data, 0x20), word)
        mstore(0x40, add(data, 0x40))
    }
}`,
  checkFacts: (facts) =>
    faultsOf(facts).flatMap((fault) => {
      const { breach } = fault;
      if (breach.kind === "length") return grownInPlace(fault, breach) ?? [];
      return breach.kind === "reference" && breach.cause === "unreserved" ? (handedOver(fault, breach) ?? []) : [];
    }),
};

function handedOver(at: Fault, breach: Breach & { kind: "reference" }): Hit | undefined {
  // A free pointer that is clobbered explains this as well.
  if (at.step.breaches.some(({ kind, certain }) => kind === "free-pointer" && certain)) return undefined;
  const exposure = exposureOf(at.step, at.run, madeFrom(breach.value));
  if (!exposure) return undefined;
  return {
    at,
    span: breach.span,
    message: `${code(breach.variable.name)} is built at ${value(breach.value)}, but the free memory pointer is not moved past it: ${consequenceOf(exposure)}.`,
    related: [...pathTo(at.step), ...exposureNotes(exposure)],
    violates: true,
  };
}

function grownInPlace(at: Fault, breach: Breach & { kind: "length" }): Hit | undefined {
  const { step, run } = at;
  const { object, span, certain, witness } = breach;
  const claim = `The length of ${code(object.name)} is set to ${value(breach.value)}`;
  const help = "Allocate the largest size first and shrink it afterwards, or copy into a new array.";
  // An array that was never allocated is the zero slot, which has a rule of its own.
  if (object.empty) return undefined;
  if (certain) {
    const message = `${claim}, more than was allocated${when(witness)}. Its new elements share memory with whatever is allocated after it.`;
    const pointer = step.visit?.pointer.origin;
    // Behind the latest object lies free memory, so harm needs code that is seen to use it.
    const mayBeLatest = pointer?.kind === "free-pointer" && (pointer.object ?? object) === object;
    const exposure = mayBeLatest ? exposureOf(step, run, (other) => other === object) : undefined;
    const isShown = !mayBeLatest || (exposure && !(exposure.reuse && isUnfollowed(exposure.reuse)));
    return { at, span, severity: isShown ? "error" : "warning", message, help, violates: true };
  }

  const [length] = object.lengths;
  const isArgument = !object.fresh && object.address.inputs.length === 0 && run.root?.visibility !== "private";
  if (!length || !isArgument || lowWord(step.memory, 0x40) !== step.visit?.pointer) return undefined;
  const growth = minus(breach.value.linear, length.linear);
  const grows = growth.constant >= 0n && growth.parts.every(({ factor }) => factor > 0n);
  if (!grows || wasTested(step.known, (source) => source === length)) return undefined;
  const message = `${claim} with no test for room. Unless the caller allocated more, its new elements lie in the next object.`;
  return { at, span, severity: "warning", message, help };
}
