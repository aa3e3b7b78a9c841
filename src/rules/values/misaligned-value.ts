import {
  always,
  calldataReads,
  calldataValueAt,
  isAtOtherEnd,
  isHandedBack,
  narrowWords,
  usedBytes,
} from "../../query/index.js";
import { finding, type Rule } from "../rule.js";
import { code, say, typeName } from "../say.js";

export const misalignedValue: Rule = {
  id: "misaligned-value",
  severity: "error",
  summary: "A value that fills a word from one end is taken from the other.",
  explanation:
    "`bytes4` and the other fixed-bytes types fill a word from the left, and so does data that is loaded from " +
    "calldata. Numbers and addresses fill it from the right. Solidity keeps only the bits at a variable's own end, " +
    "so a `bytes4` that is given `shr(224, word)` is zero, and an `address` that is given the last 20 bytes of the " +
    "calldata without a shift loses 12 of them.\n\n" +
    "Variables that the block only borrows, or shifts into place later, stay quiet.",
  help: "Shift the value to the other end, as in `shr(96, word)` for an address or `shl(224, number)` for a `bytes4`.",
  bad: `function selectorOf(bytes32 word) external pure returns (bytes4 selector) {
    assembly {
        selector := shr(224, word)
    }
}`,
  good: `function selectorOf(bytes32 word) external pure returns (bytes4 selector) {
    assembly {
        selector := shl(224, shr(224, word))
    }
}`,
  ignoresCallers: true,
  *check(q) {
    for (const word of narrowWords(q)) {
      const { source, type, name } = word;
      if (name === undefined || source.site.callers.length > 0 || !isAtOtherEnd(source, type) || !isHandedBack(word))
        continue;
      const [meant, found] = type.kind === "fixed-bytes" ? ["left", "right"] : ["right", "left"];
      const message = say`${code(name)} is given a value that lies at the ${found} of the word, but Solidity reads a ${typeName(type)} from the ${meant}, and loses it.`;
      yield finding(source.site, always, "certain", message);
    }
    for (const { site, position, size } of calldataReads(q)) {
      const data = calldataValueAt(position);
      const end = data?.length
        ? data.start.op("add", data.length.op("mul", data.stride))
        : position.source((each) => each.isResultOf("calldatasize"));
      const left = size ? undefined : end?.op("sub", position);
      const used = left && left.min === left.max && left.max < 32n && site.result && usedBytes(site.result);
      if (!used || used.from !== 32n - left.max || used.to !== 32n) continue;
      const message = say`${site} has the last ${left.max} bytes of the data at the left of the word, but its rightmost ${left.max} bytes are used. Some of those lie past the end.`;
      yield finding(site, always, "certain", message);
    }
  },
};
