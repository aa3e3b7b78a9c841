import { chooser, show, succeeds, type Value } from "../../query/index.js";
import { isPaidFor, reservations, violations } from "../../query/memory/index.js";
import { finding, type Rule } from "../rule.js";
import { say } from "../say.js";
import { violated } from "../violation.js";

/** Counts of bytes and of words that come to a few words less than zero. */
const JUST_BELOW_ZERO = [(1n << 256n) - 0x80n, (1n << 251n) - 4n];

export const allocationSizeWraps: Rule = {
  id: "allocation-size-wraps",
  severity: "error",
  summary: "The free memory pointer is moved by a size that the caller picks, and the sum can wrap.",
  explanation:
    "Moving the pointer costs no gas, however far it goes. With a size near 2^256 the sum wraps: the pointer " +
    "moves backwards, or an array gets a huge length in a tiny allocation, and later code writes over live " +
    "objects.\n\n" +
    "A size that is compared with anything, or that also bounds a copy or a loop, which gas limits, stays quiet. " +
    "It is a warning for the parameter of a library function that hands Solidity an object of that size. Other " +
    "internal functions are judged where they are called.",
  help: "Revert unless the size is below a limit such as `0xffffffffffffffff`, as `new bytes(n)` does.",
  bad: `function buffer(uint256 size) external pure returns (uint256 start) {
    assembly {
        start := mload(0x40)
        mstore(0x40, add(start, size))
    }
}`,
  good: `function buffer(uint256 size) external pure returns (uint256 start) {
    require(size <= type(uint32).max);
    assembly {
        start := mload(0x40)
        mstore(0x40, add(start, size))
    }
}`,
  *check(q) {
    const details = { cause: "allocation", effect: { kind: "wraps" } } as const;
    for (const wild of violations(q, "free-pointer", "wild"))
      yield violated(wild, true, wraps(wild.value, say`the caller picks ${wild.source}`), details);
    for (const { site, exit, start, size, holder } of reservations(q)) {
      if (!holder?.isObject || size.max >> 255n === 0n || isPaidFor(size)) continue;
      const end = start.op("add", size);
      const shown = show(exit, { when: end.op("lt", start), trying: JUST_BELOW_ZERO, then: [succeeds] });
      const [input] = shown?.inputs.find(([, word]) => word >> 128n !== 0n) ?? [];
      if (!shown || !input || !["sender", "internal caller"].includes(chooser(input))) continue;
      yield finding(site, shown, "certain", wraps(end, say`the caller picks ${input}`), details);
    }
  },
};

const wraps = (pointer: Value, choice: string): string =>
  say`The free memory pointer is set to ${pointer}, and ${choice} without a bound. A huge value wraps the sum, and later allocations overlap live memory.`;
