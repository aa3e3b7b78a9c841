import { chooser, guardsOn, isKept, keyOf, passes, show, succeeds, usesOf } from "../../query/index.js";
import { overflowCheck, rawHelper } from "../idioms/arithmetic.js";
import { finding, note, type Rule } from "../rule.js";
import { code, say, when } from "../say.js";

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
  except: [overflowCheck, rawHelper],
  *check(q) {
    for (const site of q.builtins("div", "sdiv", "mod", "smod", "addmod", "mulmod")) {
      const divisor = site.arg(-1);
      if (!site.isWholeCall || !site.result || divisor.min > 0n) continue;
      const key = keyOf(divisor);
      if (chooser(key ?? divisor) !== "sender" || (key && guardsOn(key).some(({ isBefore }) => isBefore))) continue;
      const use = usesOf(site.result).find(
        (each) => (isKept(each) && each.site.sharesBlock(site)) || each.site.is("lt", "gt"),
      );
      const shown = use && show(site, { when: divisor.op("iszero"), then: [passes(use.site), succeeds] });
      // The author has thought of zero, whatever is then done about it.
      const testsForZero = usesOf(divisor, { through: [], anywhere: true }).some(
        ({ kind, other }) => kind === "tested" || (kind === "compared" && (other.is(divisor) || other.max <= 1n)),
      );
      if (!shown || testsForZero) continue;
      const message = say`The caller can make the divisor ${divisor} zero${divisor.nature === "computed" ? when(shown) : ""}. ${code(site.name)} then gives 0 instead of reverting, and the code goes on with that.`;
      yield finding(site, shown, "possible", message, {
        related: [note(use.output ? undefined : use.site, "This depends on the result.")],
        cause: say`the divisor ${divisor}`,
      });
    }
  },
};
