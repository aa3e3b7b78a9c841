import { violations } from "../../query/memory/index.js";
import type { Rule } from "../rule.js";
import { code, say } from "../say.js";
import { violated } from "../violation.js";

export const unboundedMemoryOffset: Rule = {
  id: "unbounded-memory-offset",
  severity: "error",
  summary: "Memory is read or written at an offset that the caller picks and that nothing bounds.",
  explanation:
    "Gas does not protect such an access: an offset near 2^256 wraps, and lands just before the base. A caller " +
    "who supplies it, as an argument or inside a payload, can read or replace any word of memory.\n\n" +
    "It is a warning if only a privileged caller can supply it. An offset that is compared with anything, before " +
    "or after the access, stays quiet here. So do the parameters of internal functions, which are judged where " +
    "they are called, and the data of a `revert`.",
  help: "Revert unless the offset is at most the object's length less the size of the access. Compare before adding, so that the test cannot wrap.",
  bad: `function patch(bytes memory data, uint256 at) external view returns (bytes memory) {
    assembly {
        mstore(add(add(data, 0x20), at), caller())
    }
    return data;
}`,
  good: `function patch(bytes memory data, uint256 at) external view returns (bytes memory) {
    require(at + 32 <= data.length);
    assembly {
        mstore(add(add(data, 0x20), at), caller())
    }
    return data;
}`,
  *check(q) {
    for (const wild of [...violations(q, "access", "wild"), ...violations(q, "reference", "wild")]) {
      const { site, extent, source, name, object } = wild;
      const offset = say`an offset that depends on ${source}, which the caller picks and nothing bounds`;
      const message = extent
        ? say`${site} ${extent.mode}s at ${offset}. It can land ${object ? `outside ${code(name)}, ` : ""}anywhere in memory.`
        : `${code(name)} is pointed at ${offset}. Solidity can then take any memory for its contents.`;
      yield violated(wild, true, message, { cause: say`bounds of ${object?.address ?? source}` });
    }
  },
};
