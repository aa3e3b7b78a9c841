import { verdicts } from "../../analysis/verdict.js";
import type { Rule } from "../old-rule.js";
import { pathTo } from "../support/phrases.js";
import { describeFault } from "./support/breach-text.js";

export const memorySafeViolated: Rule = {
  id: "memory-safe-violated",
  severity: "error",
  summary: "A block is declared memory-safe, and some path through it breaks Solidity's memory model.",
  explanation:
    "solc takes the annotation on trust: it moves variables from the stack into memory, and drops or reorders " +
    "memory operations. A false annotation is undefined behaviour.\n\n" +
    "It is an error if Solidity resumes after the access, and a warning if that path halts within the block. Where " +
    "another rule names the mistake, only that rule reports it.",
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
  *checkFacts(facts) {
    for (const [block, verdict] of verdicts(facts)) {
      if (!block.annotated || verdict.kind !== "violated") continue;
      const { violation } = verdict;
      yield {
        at: violation,
        span: violation.breach.span,
        severity: violation.resumes ? "error" : "warning",
        message: `${describeFault(violation)} The block is declared memory-safe, so the compiler may keep its own values there.`,
        related: pathTo(violation.step),
      };
    }
  },
};
