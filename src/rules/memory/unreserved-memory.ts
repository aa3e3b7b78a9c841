import { guardsOn, isJudgedAlone, suspected } from "../../query/index.js";
import { breaches, exposureOf, isGrowthOf, reservations, violations } from "../../query/memory/index.js";
import { finding, type Rule } from "../rule.js";
import { code, say, when } from "../say.js";
import { consequenceOf, violated } from "../violation.js";

export const unreservedMemory: Rule = {
  id: "unreserved-memory",
  severity: "error",
  summary: "Memory is handed to Solidity, or an array is made longer, without reserving the space.",
  explanation:
    "Everything from the free memory pointer on is Solidity's to overwrite: the next allocation, event, external " +
    "call or ABI encoding goes there. A variable that points to it, or an array whose length is raised past its " +
    "allocation, then changes under its users.\n\n" +
    "It is a warning when a function lengthens an array that it was given, since its callers may have left room, " +
    "when nothing is seen to overwrite the new elements, and when only a subtraction that wraps makes an array " +
    "longer. Temporary use within a block, an object that a later block reserves before anything overwrites it, " +
    "and shrinking an array stay quiet.",
  help: "Move the free memory pointer past the data with `mstore(0x40, end)` before the block ends.",
  bad: `function wrap(uint256 word) external pure returns (bytes memory data) {
    assembly {
        data := mload(0x40)
        mstore(data, 0x20)
        mstore(add(data, 0x20), word)
    }
}`,
  good: `function wrap(uint256 word) external pure returns (bytes memory data) {
    assembly {
        data := mload(0x40)
        mstore(data, 0x20)
        mstore(add(data, 0x20), word)
        mstore(0x40, add(data, 0x40))
    }
}`,
  *check(q) {
    for (const built of violations(q, "reference", "unreserved")) {
      const message = say`${code(built.name)} is built at ${built.value}, but the free memory pointer is not moved past it: ${consequenceOf(built)}.`;
      yield violated(built, true, message, { effect: { kind: "overwritten" }, statement: built.site.block?.span });
    }
    const help = "Allocate the largest size first and shrink it afterwards, or copy into a new array.";
    for (const grown of violations(q, "length", "direct")) {
      const { site, object, value, name, grounds } = grown;
      if (!object || object.source === "unassigned") continue;
      const isShrunk = object.length !== undefined && (value.distanceFrom(object.length) ?? 0n) < 0n;
      const message = say`The length of ${code(name)} is set to ${value}, more than was allocated${when(grounds)}. Its new elements share memory with whatever is allocated after it.`;
      yield violated(grown, !isShrunk && exposureOf(site, object), message, { help, cause: `bounds of ${name}` });
    }
    for (const { site, span, object, value, name } of breaches(q, "length")) {
      const length = object?.source === "argument" && isJudgedAlone(site) ? object.length : undefined;
      if (!length || !isGrowthOf(value, length) || guardsOn(length).some(({ isBefore }) => isBefore)) continue;
      if (reservations(q).some(({ exit }) => exit === site)) continue;
      const message = say`The length of ${code(name)} is set to ${value} with no test for room. Unless the caller allocated more, its new elements lie in the next object.`;
      yield finding(site, suspected, "certain", message, { span, help, cause: `bounds of ${name}` });
    }
  },
};
