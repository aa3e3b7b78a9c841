import { always } from "../../query/index.js";
import {
  arrayAt,
  indexIn,
  isAtMost,
  isCount,
  sizedExtents,
  stopsAtCount,
  wordExtents,
} from "../../query/memory/index.js";
import { finding, type Rule } from "../rule.js";
import { code, say } from "../say.js";

export const unscaledIndex: Rule = {
  id: "unscaled-index",
  severity: "error",
  summary: "An index or a count of 32-byte elements is used as a number of bytes.",
  explanation:
    "Every element of a memory array takes 32 bytes, whatever its type, and its length counts elements. An index " +
    "that is added without scaling straddles two elements. A length that is used as a size covers a thirty-second " +
    "of the data, so a hash of it ignores most elements.\n\n" +
    "`bytes` and `string`, and byte offsets that are bounded by the size of the data, stay quiet.",
  help: "Multiply by 32, with `shl(5, n)`.",
  bad: `function digest(uint256[] memory ids) internal pure returns (bytes32 result) {
    assembly {
        result := keccak256(add(ids, 0x20), mload(ids))
    }
}`,
  good: `function digest(uint256[] memory ids) internal pure returns (bytes32 result) {
    assembly {
        result := keccak256(add(ids, 0x20), shl(5, mload(ids)))
    }
}`,
  *check(q) {
    for (const access of wordExtents(q)) {
      const { site, object, base } = access;
      if (object?.type.kind !== "array" || site.is("mstore8")) continue;
      const details = { cause: say`bounds of ${base}` };
      const index = indexIn(access.offset);
      if (stopsAtCount(access)) {
        const message = say`The loop around ${site} advances by 32 bytes, but ends after as many bytes as ${base} has elements. It skips most of them.`;
        yield finding(site, always, "certain", message, details);
      } else if (index && object.counts.some((count) => isAtMost(index, count))) {
        const message = say`${site} adds ${isCount(index) && index.nature === "computed" ? "the loop's index" : index} to ${base} without multiplying it by 32, so the word straddles two elements.`;
        yield finding(site, always, "certain", message, details);
      }
    }
    for (const { site, start, size } of sizedExtents(q)) {
      const array =
        size.constant === undefined && (size.bits & 31n) !== 0n
          ? arrayAt(site.is("calldatacopy") ? site.arg(1) : start)
          : undefined;
      if (!array || array.stride === 1n || !array.hasLength(size)) continue;
      const message = say`${site} takes the number of elements in ${code(array.name)} for a size in bytes, so it leaves out most of them.`;
      yield finding(site, always, "certain", message, { cause: `size of ${array.name}` });
    }
  },
};
