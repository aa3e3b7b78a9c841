import { overlappedAllocation } from "../../analysis/memory/access.js";
import type { Access } from "../../analysis/memory/breach.js";
import type { MemoryObject } from "../../analysis/memory/objects.js";
import { baseOf } from "../../analysis/values/flow.js";
import type { Hit, Rule } from "../old-rule.js";
import { code, quoteStep } from "../support/phrases.js";
import { nextUse, objectUsedBy } from "./support/lifetime.js";
import { overwrittenReads } from "./support/memory-contents.js";
import { doubtfulAccesses, firstInBlock, type Touch } from "./support/memory-ranges.js";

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
  checkFacts: (facts) => [
    ...firstInBlock(doubtfulAccesses(facts), ({ place }) => baseOf(place.address), throughOldPointer),
    ...firstInBlock(
      overwrittenReads(facts),
      ({ place }) => baseOf(place.address),
      (at) => {
        const { step, place, stored, reuse } = at;
        const isCertain = reuse.kind !== "solidity" || !reuse.effects.writesObjects;
        const area = place.region.kind === "low" ? "scratch space" : "memory that was never reserved";
        return {
          at,
          span: step.span,
          severity: isCertain ? "error" : "warning",
          message: `${quoteStep(step)} relies on what ${quoteStep(stored)} left in ${area}, but ${code(facts.text(reuse.span).replace(/\s+/g, " "))} ${isCertain ? "has overwritten" : "may have overwritten"} it since.`,
          related: [
            { span: stored.span, message: "The value is stored here." },
            { span: reuse.span, message: "This reuses the memory." },
          ],
        };
      },
    ),
  ],
};

function throughOldPointer(at: Touch<Access>): Hit | undefined {
  const { step, place } = at;
  const { visit } = step;
  if (place.mode !== "write" || place.region.kind !== "free" || !visit) return undefined;
  const touching = step.known.assume(place.size, true);
  const allocation = touching && overlappedAllocation(place, touching, visit.pointer)?.origin;
  if (allocation?.kind !== "free-pointer" || !allocation.object) return undefined;
  const { object, span } = allocation;
  // A literal that goes into a concatenation is not allocated by itself.
  const isHit = (other: MemoryObject): boolean =>
    other === object || (other.fresh && other.time < visit.time && other.address.inputs.includes(object.address));
  const use = nextUse(step, isHit);
  const victim = (use && objectUsedBy(use, isHit)) ?? object;
  return {
    at,
    span: step.span,
    severity: use ? "error" : "warning",
    message: `${quoteStep(step)} writes through a free memory pointer that was read before Solidity allocated ${code(victim.name)} there. It overwrites that object${use ? ", which is still in use" : ""}.`,
    related: [
      ...(span ? [{ span, message: "Solidity allocates here." }] : []),
      ...(use && use.kind !== "finish" ? [{ span: use.span, message: "The object is used here." }] : []),
    ],
    violates: true,
  };
}
