import { findAfter, type Step } from "../../analysis/trace.js";
import { baseOf, symbolsOf } from "../../analysis/values/flow.js";
import type { Term } from "../../analysis/values/term.js";
import { faultsOf } from "../../analysis/verdict.js";
import type { Rule } from "../old-rule.js";
import { value } from "../support/phrases.js";
import { unboundedInput } from "./support/memory-inputs.js";

export const allocationSizeWraps: Rule = {
  id: "allocation-size-wraps",
  severity: "error",
  summary: "The free memory pointer is moved by a size that the caller picks, and the sum can wrap.",
  explanation:
    "Moving the pointer costs no gas, however far it goes. With a size near 2^256 the sum wraps: the pointer moves " +
    "backwards, or an array gets a huge length in a tiny allocation, and later code writes over live objects.\n\n" +
    "A size that is compared with anything, or that is also the size of a copy, which gas bounds, stays quiet. So do " +
    "the parameters of internal functions, which are judged where they are called.",
  help: "Revert unless the size is below a limit such as `0xffffffffffffffff`, as `new bytes(n)` does.",
  bad: `function buffer(uint256 size) external pure returns (uint256 start) {
    assembly {
        start := mload(0x40)
        mstore(0x40, add(start, size))
    }
}`,
  good: `function buffer(uint256 size) external pure returns (uint256 start) {
    require(size <= type(uint32).max);
    assembly {
        start := mload(0x40)
        mstore(0x40, add(start, size))
    }
}`,
  *checkFacts(facts) {
    for (const at of faultsOf(facts)) {
      const { breach, step } = at;
      if (breach.kind !== "free-pointer" || breach.certain || !baseOf(breach.value)) continue;
      const size = unboundedInput(at, breach.value);
      if (!size || findAfter(step, (later) => paysFor(later, size))) continue;
      yield {
        at,
        span: breach.span,
        message: `The free memory pointer is set to ${value(breach.value)}, and the caller picks ${value(size)} without a bound. A huge value wraps the sum, and later allocations overlap live memory.`,
        violates: true,
      };
    }
  },
};

/** A range of that size runs out of gas before the wrapped pointer can do harm. */
const paysFor = (step: Step, size: Term): boolean =>
  step.kind === "builtin" && [step.read, step.write].some((place) => place && symbolsOf(place.size).includes(size));
