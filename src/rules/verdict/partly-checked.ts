import { always } from "../../query/index.js";
import { unfinished } from "../../query/memory/index.js";
import { finding, type Rule } from "../rule.js";

const doubling = (level: number): string => `        function f${level + 1}(x) -> y { y := f${level}(f${level}(x)) }`;

export const partlyChecked: Rule = {
  id: "partly-checked",
  severity: "warning",
  summary: "The analysis ran out of its work budget, so some code was only partly checked.",
  explanation:
    "Each block may take 20,000 steps, and 20 more for each node of its syntax tree. Only deeply nested loops, or " +
    "Yul functions that call each other many times over, use that up. The block is then unproved, and other rules " +
    "may have missed faults in it.",
  help: "Split the code into smaller functions, or review it by hand.",
  bad: `function mix(uint256 seed) external pure returns (uint256 result) {
    assembly {
        function f0(x) -> y { y := mulmod(x, x, 0xfffffffb) }
${Array.from({ length: 14 }, (_, level) => doubling(level)).join("\n")}
        result := f14(seed)
    }
}`,
  good: `function mix(uint256 seed) external pure returns (uint256 result) {
    assembly {
        result := seed
        for { let i := 0 } lt(i, 16384) { i := add(i, 1) } { result := mulmod(result, result, 0xfffffffb) }
    }
}`,
  *check(q) {
    for (const span of unfinished(q))
      yield finding(
        span,
        always,
        "possible",
        "The analysis ran out of its work budget here, so this code was only partly checked.",
      );
  },
};
