import { isJudgedAlone } from "../../query/index.js";
import { liveAfter, violations } from "../../query/memory/index.js";
import { checkedLayout, savedAndRestored } from "../idioms/memory.js";
import { note, type Rule } from "../rule.js";
import { say } from "../say.js";
import { actionOf, violated } from "../violation.js";

export const fixedMemoryAddress: Rule = {
  id: "fixed-memory-address",
  severity: "error",
  summary: "A block writes at a fixed address from 0x80 on, where Solidity keeps its objects, and then returns to it.",
  explanation:
    "Solidity allocates from 0x80 upwards, so the first array, string or struct of a call lies there. A block " +
    "that uses those addresses as a buffer works until a caller has anything in memory.\n\n" +
    "It is an error when the first object of an external call is overwritten and used afterwards, and a warning " +
    "in a function whose callers may be in other repositories. Blocks that halt, and calls with nothing in " +
    "memory, stay quiet.",
  help: "Work from `mload(0x40)` on.",
  bad: `function tag(bytes memory data, uint256 id) external pure returns (bytes32 result, bytes memory) {
    assembly {
        mstore(0x80, id)
        result := keccak256(0x80, 0x20)
    }
    return (result, data);
}`,
  good: `function tag(bytes memory data, uint256 id) external pure returns (bytes32 result, bytes memory) {
    assembly {
        mstore(0x00, id)
        result := keccak256(0x00, 0x20)
    }
    return (result, data);
}`,
  except: [savedAndRestored, checkedLayout],
  *check(q) {
    for (const fixed of violations(q, "access", "direct")) {
      const { site, extent, value } = fixed;
      if (fixed.cause !== "fixed-address" || extent?.mode !== "write" || fixed.fate === "unused" || value.min < 0x80n)
        continue;
      const live = liveAfter(site);
      const cause = "low memory";
      if (live) {
        const message = say`${actionOf(extent)}, where Solidity has allocated its first objects. ${live.object.address} is among those still in use.`;
        const related = [note(live.use.is("finish") ? undefined : live.use, "It is used here.")];
        // An object takes at least a word, so a write that starts this low cannot miss the first one.
        yield violated(fixed, site.isWholeCall && value.min < 0xa0n, message, {
          cause,
          related,
          effect: { kind: "overwrites" },
        });
      } else if (isJudgedAlone(site) && site.callers.length === 0) {
        yield violated(
          fixed,
          false,
          `${actionOf(extent)}, and so overwrites whatever the function's callers have allocated there.`,
          { cause },
        );
      }
    }
  },
};
