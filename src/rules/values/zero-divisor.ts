import { type BuiltinStep, isBuiltin } from "../../analysis/trace.js";
import { symbolsOf } from "../../analysis/values/flow.js";
import { negate, single } from "../../analysis/values/linear.js";
import type { Term } from "../../analysis/values/term.js";
import { isPure } from "../../analysis/values/word.js";
import type { Rule } from "../old-rule.js";
import {
  fewSymbolsOf,
  isBranchlessGuard,
  isChosen,
  isRawHelper,
  mayBeUnsetEntry,
  usesOfChosen,
} from "../support/chosen.js";
import { code, quote, when } from "../support/phrases.js";
import { showFault } from "../support/show-fault.js";
import { COMPARISONS, isKept, otherOperand, type Use, usesThrough } from "../support/uses.js";

export const zeroDivisor: Rule = {
  id: "zero-divisor",
  severity: "warning",
  summary: "The caller can make a divisor zero, and the result is used.",
  explanation:
    "Solidity reverts on a division by zero. In assembly `div`, `sdiv`, `mod`, `smod`, `addmod` and `mulmod` give 0, " +
    "so a price, a fee or a share silently becomes nothing.\n\n" +
    "The rule reports only with values that make the divisor zero and pass every guard on a path that succeeds. The " +
    "entry of a mapping counts if the caller picks its key. A divisor that is tested before or after, a division " +
    "that only checks a product for overflow, and a library's helper of one unguarded statement stay quiet.",
  help: "Revert when the divisor is zero: `if iszero(d) { revert(0, 0) }`.",
  bad: `function price(uint256 total, uint256 shares) external pure returns (uint256 each) {
    assembly {
        each := div(total, shares)
    }
}`,
  good: `function price(uint256 total, uint256 shares) external pure returns (uint256 each) {
    assembly {
        if iszero(shares) { revert(0, 0) }
        each := div(total, shares)
    }
}`,
  *checkFacts(facts) {
    for (const at of facts.builtins("div", "sdiv", "mod", "smod", "addmod", "mulmod")) {
      const { step, run } = at;
      const { args, result, node, known, span } = step;
      const divisor = args.at(-1);
      if (!divisor || !result || divisor.lo > 0n || known.range(divisor).lo > 0n) continue;
      if (!run.external || !isPicked(step, divisor) || checksProduct(step, divisor) || isRawHelper(step)) continue;
      const uses = usesThrough(run, result, ({ name }) => isPure(name) && !COMPARISONS.includes(name));
      const use = uses.find((use) => isKept(use) || isBuiltin(use.step, "lt", "gt"));
      const results = new Set(uses.map(({ operand }) => operand));
      const shown = use && showFault(step, use, { goal: negate(single(divisor)), results });
      if (!shown) continue;
      const isHandled = (other: Use): boolean =>
        (other.operand === divisor && testsForZero(other)) ||
        (!results.has(other.operand) && other.operand !== divisor && isBranchlessGuard(other, shown.known));
      if (usesOfChosen(run, [divisor]).some(isHandled)) continue;
      const causes = new Set(symbolsOf(divisor));
      const values = divisor.name ? "" : when(new Map([...shown.witness].filter(([symbol]) => causes.has(symbol))));
      yield {
        at,
        span,
        message:
          `The caller can make the divisor ${quote(node.args.at(-1))} zero${values}. ${code(step.name)} then gives 0 ` +
          "instead of reverting, and the code goes on with that.",
        related: use.output ? [] : [{ span: use.step.span, message: "This depends on the result." }],
      };
    }
  },
};

const isPicked = ({ known }: BuiltinStep, divisor: Term): boolean =>
  fewSymbolsOf([divisor]).some(isChosen) || mayBeUnsetEntry(known, divisor);

/** `div(mul(a, b), a)` and `div(not(0), a)` are halves of an overflow check. */
function checksProduct({ args: [dividend] }: BuiltinStep, divisor: Term): boolean {
  return dividend?.operator === "mul" ? dividend.inputs.includes(divisor) : (dividend?.lo ?? 0n) >> 254n !== 0n;
}

/** The author has thought of zero, whatever is then done about it. */
function testsForZero(use: Use): boolean {
  const { step } = use;
  if (step.kind === "branch" || step.kind === "switch" || isBuiltin(step, "iszero")) return true;
  return isBuiltin(step, ...COMPARISONS) && (otherOperand(use).value ?? 2n) <= 1n;
}
