import { faultsOf } from "../../analysis/verdict.js";
import type { Rule } from "../old-rule.js";
import { keywordOf } from "./support/verdict-text.js";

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
  *checkFacts(facts) {
    const message = "The analysis ran out of its work budget here, so this code was only partly checked.";
    for (const { breach, step, run } of faultsOf(facts)) {
      const block = step.visit?.block;
      if (breach.kind === "budget" && block && block.owner === run.root)
        yield { at: undefined, span: keywordOf(block), message };
    }
    for (const { root } of facts.runs.filter(({ exhausted }) => exhausted)) {
      const places = root
        ? root.blocks.map(keywordOf)
        : facts.code.map(({ body: { span } }) => ({ ...span, end: span.start + 1 }));
      for (const span of places) yield { at: undefined, span, message };
    }
  },
};
