import type { Sighting } from "../../analysis/facts.js";
import { type BuiltinStep, isBuiltin, type Run, type Step } from "../../analysis/trace.js";
import { wasTested } from "../../analysis/values/flow.js";
import type { Hit, Rule } from "../old-rule.js";
import { quoteStep } from "../support/phrases.js";
import { COMPARISONS } from "../support/uses.js";
import { CALLDATA_READS, headPosition, isCalldataSize, positionOf } from "./support/calldata.js";

export const uncheckedCalldataSuffix: Rule = {
  id: "unchecked-calldata-suffix",
  severity: "warning",
  summary: "A suffix is read from the end of the calldata, which may be shorter than it.",
  explanation:
    "Forwarders and proxies append a sender or other arguments to a call. If the calldata is shorter than that " +
    "suffix, `sub(calldatasize(), 20)` wraps and the load gives zeros, so the sender becomes the zero address.\n\n" +
    "Any test of `calldatasize()` stays quiet, as do a fallback and a function whose own arguments are long enough.",
  help: "Check that `calldatasize()` is at least the size of the suffix first.",
  bad: `function sender() external pure returns (address who) {
    assembly {
        who := shr(96, calldataload(sub(calldatasize(), 20)))
    }
}`,
  good: `function sender() external pure returns (address who) {
    require(msg.data.length >= 24);
    assembly {
        who := shr(96, calldataload(sub(calldatasize(), 20)))
    }
}`,
  *checkFacts(facts) {
    // One missing check is one mistake, however many fields the suffix has.
    const reported = new Set<Run>();
    for (const at of facts.builtins(...CALLDATA_READS)) {
      const hit = reported.has(at.run) ? undefined : judge(at);
      if (!hit) continue;
      reported.add(at.run);
      yield hit;
    }
  },
};

function judge(at: Sighting<BuiltinStep>): Hit | undefined {
  const { step, run } = at;
  const { parts: [size, ...others] = [], constant: back = 0n } = positionOf(step)?.linear ?? {};
  if (!size || others.length > 0 || size.factor !== 1n || !isCalldataSize(size.atom)) return undefined;
  if (!run.external || run.root?.kind !== "function" || -back <= headPosition(run.root)) return undefined;
  const measures = (other: Step): boolean => isBuiltin(other, ...COMPARISONS) && other.args.includes(size.atom);
  if (wasTested(step.known, isCalldataSize) || run.steps.some(measures)) return undefined;
  return {
    // The check belongs beside the read, so the finding is not repeated for each caller.
    at: undefined,
    span: step.span,
    message: `${quoteStep(step)} counts ${-back} bytes back from the end of the calldata, and nothing checks that there are as many. With fewer the position wraps, and zeros are read.`,
  };
}
