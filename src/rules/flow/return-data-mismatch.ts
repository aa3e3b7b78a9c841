import { always, forwardedAnswerAt, misencodingOf } from "../../query/index.js";
import { finding, type Rule } from "../rule.js";
import { code, entryOf, misencoded, say } from "../say.js";

export const returnDataMismatch: Rule = {
  id: "return-data-mismatch",
  severity: "error",
  summary: "`return` gives data that is not the encoding of what the function is declared to return.",
  explanation:
    "`return` in assembly bypasses the ABI encoder. A caller that goes by the function's declaration reverts when " +
    "the data is too short, or when a `bytes` result comes without its offset and length.\n\n" +
    "It is an error when the size is less than the declared results take, or than a length in the data claims, and " +
    "when a narrow result lies at the wrong end of its word. It is a warning when a function that returns `bytes` " +
    "or a `string` gives the bare contents of such a value. Empty data, a " +
    "fallback, and the answer to a call that forwards `msg.data` stay quiet.",
  help: "Assign the return variables and let Solidity encode them, or return their whole ABI encoding.",
  bad: `function pair() external pure returns (uint256, uint256) {
    assembly {
        mstore(0x00, 1)
        return(0x00, 0x20)
    }
}`,
  good: `function pair() external pure returns (uint256, uint256) {
    assembly {
        mstore(0x00, 1)
        mstore(0x20, 2)
        return(0x00, 0x40)
    }
}`,
  *check(q) {
    for (const site of q.builtins("return")) {
      const { root } = site;
      if (!site.isWholeCall || root?.kind !== "function" || site.arg(1).max === 0n) continue;
      const fault = misencodingOf(site, root.returns);
      // A helper that answers directly serves functions of many types, and its callers' paths may not all reach it.
      if (fault && fault.kind !== "unpadded" && (site.callers.length === 0 || fault.kind === "cut")) {
        const message = misencoded(fault, `the answer of ${entryOf(site)}`, root.returns);
        const effect = { kind: "executes", means: "the answer is not what the function declares" } as const;
        yield finding(site, always, "certain", message, { effect });
      }
      const answer =
        root.returns.length === 1 &&
        root.returns[0]?.type.kind === "bytes" &&
        site.callers.length === 0 &&
        forwardedAnswerAt(site);
      if (!answer) continue;
      const message = say`${site} returns the bare contents of ${code(answer)}, but ${entryOf(site)} is declared to return them with an offset and a length. A caller that decodes them reverts or reads other data.`;
      yield finding(site, always, "possible", message);
    }
  },
};
