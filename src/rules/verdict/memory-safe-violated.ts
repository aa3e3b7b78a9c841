import { harmOfAnnotation, verdicts } from "../../query/memory/index.js";
import { parkedPointer } from "../idioms/memory.js";
import { finding, type Rule } from "../rule.js";
import { pathTo } from "../say.js";
import { reasonOf } from "./reasons.js";

export const memorySafeViolated: Rule = {
  id: "memory-safe-violated",
  severity: "error",
  summary: "A block is declared memory-safe, and some path through it breaks Solidity's memory model.",
  explanation:
    "solc takes the annotation on trust: it moves variables from the stack into memory, and drops or reorders " +
    "memory operations. A false annotation is undefined behaviour.\n\n" +
    "It is an error if Solidity resumes after the access. It is a warning if that path halts within the block, or " +
    "needs arguments that no caller is seen to pass. It is a notice if the block only reverts with more bytes than " +
    "it owns. Where another rule names the mistake, only that rule reports it.",
  help: "Keep to scratch space, to objects within their bounds, and to memory from `mload(0x40)` on. Or drop the annotation.",
  bad: `function ping(address to) external {
    assembly ("memory-safe") {
        if iszero(call(gas(), to, 0, 0, 0, 0, 0)) {
            returndatacopy(0, 0, returndatasize())
            revert(0, returndatasize())
        }
    }
}`,
  good: `function ping(address to) external {
    assembly ("memory-safe") {
        if iszero(call(gas(), to, 0, 0, 0, 0, 0)) {
            let p := mload(0x40)
            returndatacopy(p, 0, returndatasize())
            revert(p, returndatasize())
        }
    }
}`,
  except: [parkedPointer],
  *check(q) {
    for (const verdict of verdicts(q)) {
      const { block, violation } = verdict;
      if (!block.annotated || !violation) continue;
      const { site, culprit, grounds, span } = violation;
      const message = `${reasonOf(verdict)} The block is declared memory-safe, so the compiler may keep its own values there.`;
      const at = culprit.sharesBlock(site) ? culprit : site;
      const details = { span, related: pathTo(site), statesVerdict: true };
      yield finding(at, grounds, harmOfAnnotation(q, block, violation), message, details);
    }
  },
};
