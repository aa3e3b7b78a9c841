import { violations } from "../../query/memory/index.js";
import { parkedPointer } from "../idioms/memory.js";
import { finding, note, type Rule } from "../rule.js";
import { actionOf, violated } from "../violation.js";

export const freePointerClobbered: Rule = {
  id: "free-pointer-clobbered",
  severity: "error",
  summary: "The free memory pointer is overwritten, and then used or left for Solidity.",
  explanation:
    "Solidity allocates at the address in 0x40 to 0x5f. If assembly leaves data in any of those bytes, the next " +
    "allocation lands on live memory or runs out of gas. A word stored at 0x21 or later, or a copy of unbounded " +
    "size to address 0, is enough.\n\n" +
    "It is an error when the pointer is then used, and in a block that is declared memory-safe. It is a warning " +
    "where only unseen code, unknown callers or a path that reverts anyway may use it. Borrowing the bytes is " +
    "fine if they are restored in time, by the saved pointer or by a repair such as `mstore(0x34, 0)`, or if " +
    "nothing needs the pointer before the call ends.",
  help: "Work at `mload(0x40)` instead, or save the pointer first and put it back on every path out of the block.",
  bad: `function id(uint256 a, uint256 b) external pure returns (bytes32 result) {
    assembly {
        mstore(0x04, a)
        mstore(0x24, b)
        result := keccak256(0x04, 0x40)
    }
}`,
  good: `function id(uint256 a, uint256 b) external pure returns (bytes32 result) {
    assembly {
        mstore(0x00, a)
        mstore(0x20, b)
        result := keccak256(0x00, 0x40)
    }
}`,
  except: [parkedPointer],
  *check(q) {
    const details = { cause: "low memory", effect: { kind: "bad-free-pointer" } } as const;
    for (const used of violations(q, "free-pointer", "clobbered-pointer-used")) {
      const { culprit, site, use, extent, grounds } = used;
      const message = `${actionOf(extent)}, over the free memory pointer at 0x40. The block then reads the pointer and uses it as an address.`;
      // A path that reverts either way loses only its gas and its revert data.
      yield finding(site, grounds, site.canSucceed ? "certain" : "possible", message, {
        ...details,
        span: culprit.span,
        breaksModel: true,
        help: "Read the free memory pointer before overwriting it, or restore it first.",
        related: [note(use, "The overwritten pointer is read here."), note(site, "It is used as an address here.")],
      });
    }
    for (const left of violations(q, "free-pointer", "direct")) {
      const message = `${actionOf(left.extent)}, over the free memory pointer at 0x40. Solidity resumes with it unrestored, and allocates at a wrong address.`;
      if (left.fate !== "unused") yield violated(left, left.fate === "used", message, details);
    }
  },
};
