import { calldataReads, headPosition, show, succeeds } from "../../query/index.js";
import { finding, type Rule } from "../rule.js";
import { say } from "../say.js";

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
  *check(q) {
    for (const { site, position } of calldataReads(q)) {
      const size = position.source((each) => each.isResultOf("calldatasize"));
      const back = size?.distanceFrom(position);
      if (!size || !back || !site.isWholeCall || site.root?.kind !== "function" || back <= headPosition(site.root))
        continue;
      const shown = show(site, { when: size.op("lt", back), then: [succeeds] });
      const message = say`${site} counts ${back} bytes back from the end of the calldata, and nothing checks that there are as many. With fewer the position wraps, and zeros are read.`;
      // The check belongs beside the read, so the finding is not repeated for each caller.
      if (shown) yield finding(site.span, shown, "possible", message, { cause: "the suffix" });
    }
  },
};
