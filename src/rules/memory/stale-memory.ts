import { always, suspected } from "../../query/index.js";
import { liveAfter, overwrittenIn, temporaryReads, violations } from "../../query/memory/index.js";
import { finding, note, type Rule } from "../rule.js";
import { say } from "../say.js";
import { violated } from "../violation.js";

export const staleMemory: Rule = {
  id: "stale-memory",
  severity: "error",
  summary: "A block relies on scratch space, unreserved memory or a saved free pointer after Solidity has reused it.",
  explanation:
    "Between two blocks, compiled code hashes mapping keys in scratch space, encodes events and calls at the free " +
    "pointer, and allocates there. What the first block left in those places is gone, and a write through a free " +
    "pointer that was read earlier lands in the new objects.\n\n" +
    "It is a warning if the code in between only may reuse the memory, or if the overwritten object is not used " +
    "again. Blocks with only stack operations between them, and memory that was reserved, stay quiet.",
  help: "Do the work in one block, or reserve the memory by moving the free pointer. Read `mload(0x40)` again after Solidity code.",
  bad: `mapping(address => uint256) nonces;
function key(uint256 id) external view returns (bytes32 result) {
    assembly { mstore(0x00, id) }
    uint256 nonce = nonces[msg.sender];
    assembly {
        mstore(0x20, nonce)
        result := keccak256(0x00, 0x40)
    }
}`,
  good: `mapping(address => uint256) nonces;
function key(uint256 id) external view returns (bytes32 result) {
    uint256 nonce = nonces[msg.sender];
    assembly {
        mstore(0x00, id)
        mstore(0x20, nonce)
        result := keccak256(0x00, 0x40)
    }
}`,
  *check(q) {
    for (const stale of violations(q, "access", "direct")) {
      if (stale.cause !== "stale-pointer") continue;
      const live = liveAfter(stale.site, stale.value);
      const victim = live
        ? say`${live.object.address} there. It overwrites that object, which is still in use`
        : "an object there";
      const message = say`${stale.site} writes through a free memory pointer that was read before Solidity allocated ${victim}.`;
      const related = [note(live?.use.is("finish") ? undefined : live?.use, "The object is used here.")];
      yield violated(stale, live !== undefined, message, {
        cause: "old free pointer",
        related,
        effect: { kind: "overwrites" },
      });
    }
    for (const read of temporaryReads(q)) {
      const lost = overwrittenIn(read);
      if (!lost) continue;
      const { stored, reuse } = lost;
      const isSeen = !reuse.does("run unseen code") && reuse.name !== "placeholder";
      const area = read.area === "low" ? "scratch space" : "memory that was never reserved";
      const message = say`${read.site} relies on what ${stored} left in ${area}, but ${reuse} ${isSeen ? "has" : "may have"} overwritten it since.`;
      yield finding(read.site, isSeen ? always : suspected, "certain", message, {
        cause: say`contents at ${read.base}`,
        related: [note(stored, "The value is stored here."), note(reuse, "This reuses the memory.")],
        effect: { kind: "overwritten" },
        statement: stored.span,
      });
    }
  },
};
