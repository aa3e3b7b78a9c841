import { suspected } from "../../query/index.js";
import {
  brokenCalls,
  type Extent,
  overrunOf,
  underflowOf,
  unsureExtents,
  violations,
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
    "It is an error if the access is out of bounds whatever the object's length, or is a write for inputs that the " +
    "caller can send. It is a warning if it only reads for such inputs, or if it takes particular arguments to get past the function's own guard: one that is " +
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
    const shown = violations(q, "access", "overrun", "direct");
    for (const overrun of shown) {
      const { site, extent, grounds } = overrun;
      if (extent?.object)
        yield violated(overrun, !site.is("revert") && !overrun.isSelfInflicted, outside(extent, when(grounds)), {
          cause: say`bounds of ${extent.base}`,
        });
    }
    // The verdict does not show these, so callers may have left room, or may never pass such values.
    const judged = new Set(shown.map(({ site }) => site));
    for (const access of unsureExtents(q)) {
      const { site, base } = access;
      const message = judged.has(site) ? undefined : doubtOf(access);
      if (message)
        yield finding(site, suspected, "certain", message, { cause: say`bounds of ${base}`, related: pathTo(site) });
    }
    for (const { site, span, callee, clause, block, grounds } of brokenCalls(q)) {
      const message = `${code(callee)} stays within its memory only if ${clause}, and this call breaks that${when(grounds)}.`;
      const related = [note({ span: block }, "This block relies on it.")];
      yield finding(site, grounds, "certain", message, { span, related, cause: `calls of ${callee}` });
    }
  },
};

function doubtOf(access: Extent): string | undefined {
  const overrun = overrunOf(access);
  if (overrun) return outside(access, when(overrun), overrun.valueOf(access.offset));
  const length = underflowOf(access);
  return (
    length &&
    say`${access.site} takes ${length} from the address ${access.base} before any test of it. For long data that wraps below zero, and the access burns all gas.`
  );
}

function outside({ site, mode, base, offset }: Extent, condition: string, at = offset.min): string {
  const where = at >> 255n === 0n ? "past the end of" : "before";
  const effect =
    mode === "write" ? "overwrites whatever follows or precedes it" : "takes in unrelated bytes. They need not be zero";
  return say`${site} ${mode}s ${where} ${base}${condition}, and ${effect}.`;
}
