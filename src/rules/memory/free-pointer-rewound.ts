import type { MemoryObject } from "../../analysis/memory/objects.js";
import { baseOf } from "../../analysis/values/flow.js";
import { faultsOf } from "../../analysis/verdict.js";
import type { Rule } from "../old-rule.js";
import { code } from "../support/phrases.js";
import { consequenceOf, exposureNotes, exposureOf } from "./support/lifetime.js";

export const freePointerRewound: Rule = {
  id: "free-pointer-rewound",
  severity: "error",
  summary: "The free memory pointer is moved back over an object that is still in use.",
  explanation:
    "Putting back a saved free pointer releases everything that was allocated since. An object among those that is " +
    "used or returned afterwards is overwritten by the next allocation.\n\n" +
    "Releasing memory that nothing uses again, such as the temporaries of a loop's body, stays quiet.",
  help: "Save the pointer after allocating what must survive, or restore it only after the last use.",
  bad: `function label(uint256 id) external pure returns (bytes memory name) {
    uint256 saved;
    assembly { saved := mload(0x40) }
    name = abi.encode(id);
    assembly { mstore(0x40, saved) }
}`,
  good: `function label(uint256 id) external pure returns (bytes32 name) {
    uint256 saved;
    assembly { saved := mload(0x40) }
    name = keccak256(abi.encode(id));
    assembly { mstore(0x40, saved) }
}`,
  *checkFacts(facts) {
    for (const at of faultsOf(facts)) {
      const { breach, step, run } = at;
      if (breach.kind !== "free-pointer" || breach.certain) continue;
      const pointer = breach.value;
      const [base, entry] = [baseOf(pointer), step.visit?.pointer];
      if (!entry || (!base && pointer.value === undefined)) continue;
      if (base === baseOf(entry) && !step.known.provesAtMost(pointer, entry)) continue;
      const isReleased = ({ address, fresh, time }: MemoryObject): boolean => {
        const isSavedBefore = pointer.origin?.kind === "free-pointer" && pointer.id < time;
        if (fresh && isSavedBefore) return time < (step.visit?.time ?? 0);
        // An object that assembly built stands for the address that it was given.
        const start = fresh || address === pointer ? address : address.inputs[0];
        return time < (step.visit?.time ?? 0) && !!start && !!baseOf(start) && step.known.provesAtMost(pointer, start);
      };
      const exposure = exposureOf(step, run, isReleased);
      if (!exposure) continue;
      yield {
        at,
        span: breach.span,
        message: `The free memory pointer is moved back to before ${code(exposure.object.name)}, so ${consequenceOf(exposure)}.`,
        related: exposureNotes(exposure),
        violates: true,
      };
    }
  },
};
