import { always, isJudgedAlone, suspected } from "../../query/index.js";
import { breaches, violations, zeroSlotWriter } from "../../query/memory/index.js";
import { finding, note, type Rule } from "../rule.js";
import { code, say } from "../say.js";
import { actionOf, violated } from "../violation.js";

export const zeroSlotClobbered: Rule = {
  id: "zero-slot-clobbered",
  severity: "error",
  summary: "The zero slot is overwritten, and then used or left for Solidity.",
  explanation:
    "Every dynamic array, `bytes` and `string` that was never assigned points to 0x60, and takes its length from " +
    "there. While that word is not zero, all of them have a length and contents.\n\n" +
    "It is an error to leave the word set where an empty array can be met or in a block that is declared " +
    "memory-safe, to give an unassigned array a length, or to read the length of one while the word is borrowed. " +
    "That is a warning for an argument that only callers in other repositories could leave unassigned. Borrowing " +
    "the word is fine if `mstore(0x60, 0)` follows in time, or the call ends first.",
  help: "Work at `mload(0x40)` instead, or end with `mstore(0x60, 0)` on every path out of the block.",
  bad: `function id(uint256 a, uint256 b) external pure returns (bytes32 result) {
    assembly {
        let saved := mload(0x40)
        mstore(0x40, a)
        mstore(0x60, b)
        result := keccak256(0x40, 0x40)
        mstore(0x40, saved)
    }
}`,
  good: `function id(uint256 a, uint256 b) external pure returns (bytes32 result) {
    assembly {
        let saved := mload(0x40)
        mstore(0x40, a)
        mstore(0x60, b)
        result := keccak256(0x40, 0x40)
        mstore(0x40, saved)
        mstore(0x60, 0)
    }
}`,
  *check(q) {
    const details = { cause: "low memory", effect: { kind: "zero-slot-set" } } as const;
    for (const left of violations(q, "zero-slot", "direct")) {
      const message = `${actionOf(left.extent)}, over the zero slot at 0x60, and Solidity resumes with it set. Every empty array then has a length.`;
      if (left.fate !== "unused") yield violated(left, left.fate === "used", message, details);
    }
    for (const grown of violations(q, "length", "direct")) {
      if (grown.object?.source !== "unassigned") continue;
      const message = say`${code(grown.name)} was never allocated, so it points to the zero slot, and this stores ${grown.value} there. Every empty array then has a length.`;
      yield violated(grown, true, message, {
        ...details,
        help: "Allocate the array first, with `new` or at `mload(0x40)`.",
      });
    }
    for (const { site, object } of breaches(q, "zero-slot")) {
      const writer = object && site.is("mload") && site.arg(0).is(object.address) ? zeroSlotWriter(site) : undefined;
      const grounds =
        object?.source === "unassigned" ? always : object?.source === "argument" && isJudgedAlone(site) && suspected;
      if (!object || !writer || !grounds) continue;
      const message = say`${site} reads a length while the zero slot is overwritten. ${object.address} can be unassigned here, so it points to that slot and gets a false length.`;
      yield finding(site, grounds, "certain", message, {
        ...details,
        statement: writer.span,
        help: "Read the length before overwriting 0x60, or work at `mload(0x40)`.",
        related: [note(writer, "The zero slot is overwritten here.")],
      });
    }
  },
};
