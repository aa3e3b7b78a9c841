import { suspected } from "../../query/index.js";
import {
  brokenCalls,
  type Extent,
  looseExtents,
  overrunOf,
  underflowOf,
  violations,
  wordExtents,
} from "../../query/memory/index.js";
import { finding, note, type Rule } from "../rule.js";
import { code, pathTo, say, when } from "../say.js";
import { violated } from "../violation.js";

export const memoryOutOfBounds: Rule = {
  id: "memory-out-of-bounds",
  severity: "error",
  summary: "A read or write runs past the end of a memory object.",
  explanation:
    "Assembly has no bounds checks. A loop that runs once too often, a whole word stored at the last bytes of a " +
    "string, or a copy that is longer than its buffer reaches the next object, usually its length.\n\n" +
    "It is an error if the access is out of bounds whatever the object's length, or for inputs that the caller " +
    "can send. It is a warning if it takes particular arguments to get past the function's own guard: one that is " +
    "off by one, wraps or fails for empty data, or a loop whose last group of bytes, such as 3 for Base64, " +
    "straddles the end. A function that makes no attempt to bound an offset is judged at its calls, against the " +
    "condition under which it is safe.\n\n" +
    "Bytes that are masked away, neighbouring words that are saved and put back, surplus input for a curve " +
    "precompile, and a size check that follows the access stay quiet.",
  help: "Bound the offset and the size by the object's length. Use `mstore8` or `mcopy` for the last bytes of a string.",
  bad: `function total(uint256[] memory list) internal pure returns (uint256 sum) {
    assembly {
        for { let i := 0 } iszero(gt(i, mload(list))) { i := add(i, 1) } {
            sum := xor(sum, mload(add(add(list, 0x20), shl(5, i))))
        }
    }
}`,
  good: `function total(uint256[] memory list) internal pure returns (uint256 sum) {
    assembly {
        for { let i := 0 } lt(i, mload(list)) { i := add(i, 1) } {
            sum := xor(sum, mload(add(add(list, 0x20), shl(5, i))))
        }
    }
}`,
  *check(q) {
    const shown = [...violations(q, "access", "overrun"), ...violations(q, "access", "direct")].filter(
      ({ object }) => object,
    );
    for (const overrun of shown) {
      const { extent, grounds, site } = overrun;
      if (extent)
        yield violated(overrun, !site.is("revert"), outside(extent, when(grounds)), {
          cause: say`bounds of ${extent.base}`,
        });
    }

    // The model lets a load run on to the end of a byte string's last word, but what lies there is no data.
    const loads = wordExtents(q).filter(({ site, object }) => site.is("mload") && object?.stride === 1n);
    for (const access of new Map(
      [...loads, ...looseExtents(q)].map((each) => [each.mode === "read" ? each.site : each, each]),
    ).values()) {
      const { site, base } = access;
      if (shown.some((each) => each.site === site)) continue;
      const details = { cause: say`bounds of ${base}`, related: pathTo(site) };
      const overrun = overrunOf(access);
      // The verdict does not show it, so callers may have left room, or may never pass such values.
      if (overrun) yield finding(site, suspected, "certain", outside(access, when(overrun)), details);

      const underflow = overrun ? undefined : underflowOf(access);
      if (!underflow) continue;
      const message = say`${site} takes ${underflow} from the address ${base} before any test of it. For long data that wraps below zero, and the access burns all gas.`;
      yield finding(site, suspected, "certain", message, details);
    }
    for (const { site, span, callee, clause, block, grounds } of brokenCalls(q)) {
      const message = `${code(callee)} stays within its memory only if ${clause}, and this call breaks that${when(grounds)}.`;
      yield finding(site, grounds, "certain", message, {
        span,
        cause: `calls of ${callee}`,
        related: [note({ span: block }, "This block relies on it.")],
      });
    }
  },
};

const outside = ({ site, mode, base, offset }: Extent, condition: string): string =>
  say`${site} ${mode}s ${offset.min >> 255n === 0n ? "past the end of" : "before"} ${base}${condition}, and ${mode === "write" ? "overwrites whatever follows it" : "takes in unrelated bytes. They need not be zero"}.`;
