import { always, misencodingOf } from "../../query/index.js";
import { finding, type Rule } from "../rule.js";
import { entryOf, misencoded } from "../say.js";

export const unpaddedReturn: Rule = {
  id: "unpadded-return",
  severity: "warning",
  summary: "`return` ends with the last byte of a `bytes` or `string` result, with no padding.",
  explanation:
    "The ABI pads such a result with zeros to a whole number of words. Solidity's decoder does not insist on that, " +
    "but strict ones off the chain do, and so does code that checks the size of an answer.\n\n" +
    "A size that is rounded up, and data whose length is a whole number of words, stay quiet.",
  help: "Round the size up to a multiple of 32, and clear the bytes after the data.",
  bad: `function echo(bytes calldata data) external pure returns (bytes memory) {
    assembly {
        let p := mload(0x40)
        mstore(p, 0x20)
        mstore(add(p, 0x20), data.length)
        calldatacopy(add(p, 0x40), data.offset, data.length)
        return(p, add(data.length, 0x40))
    }
}`,
  good: `function echo(bytes calldata data) external pure returns (bytes memory) {
    assembly {
        let p := mload(0x40)
        mstore(p, 0x20)
        mstore(add(p, 0x20), data.length)
        calldatacopy(add(p, 0x40), data.offset, data.length)
        mstore(add(add(p, 0x40), data.length), 0)
        return(p, and(add(data.length, 0x5f), not(0x1f)))
    }
}`,
  *check(q) {
    for (const site of q.builtins("return")) {
      const results = site.isWholeCall && site.root?.kind === "function" ? site.root.returns : [];
      const fault = misencodingOf(site, results);
      if (fault?.kind === "unpadded")
        yield finding(site, always, "possible", misencoded(fault, `the answer of ${entryOf(site)}`, results));
    }
  },
};
