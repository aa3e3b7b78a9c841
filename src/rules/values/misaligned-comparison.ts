import type { Sighting } from "../../analysis/facts.js";
import { constant, type Term } from "../../analysis/values/term.js";
import { bitLength, lowMask } from "../../analysis/values/word.js";
import type { Expression, Span } from "../../yul/ast.js";
import type { Hit, Rule } from "../old-rule.js";
import { quote } from "../support/phrases.js";

export const misalignedComparison: Rule = {
  id: "misaligned-comparison",
  severity: "error",
  summary: "A left-aligned value is compared with a right-aligned one, so they never match.",
  explanation:
    "`bytes4` and the other fixed-bytes types, `.selector` and string literals fill a word from the left. Numbers, " +
    "addresses and the result of `shr(224, …)` fill it from the right. An `eq` or a `case` that mixes the two is " +
    "false for every value but zero, so a selector check lets everything through, or nothing.",
  help: "Bring both to one side: `shr(224, selector)` for the number, or `shl(224, number)` for the `bytes4`.",
  bad: `function isTransfer(bytes4 selector) external pure returns (bool result) {
    assembly {
        result := eq(selector, 0xa9059cbb)
    }
}`,
  good: `function isTransfer(bytes4 selector) external pure returns (bool result) {
    assembly {
        result := eq(shr(224, selector), 0xa9059cbb)
    }
}`,
  *checkFacts(facts) {
    for (const at of facts.builtins("eq")) {
      const { args, node, span } = at.step;
      const [a, b] = args.map((term, index) => ({ term, node: node.args[index] }));
      const hit = a && b && (mismatch(at, span, a, b) ?? mismatch(at, span, b, a));
      if (hit) yield hit;
    }
    for (const at of facts.steps("switch")) {
      const subject = { term: at.step.subject, node: at.step.node.target };
      for (const { value: node } of at.step.node.cases) {
        const label = { term: constant(node.value), node };
        const hit = mismatch(at, node.span, subject, label) ?? mismatch(at, node.span, label, subject);
        if (!hit) continue;
        yield hit;
        break;
      }
    }
  },
};

interface Operand {
  readonly term: Term;
  readonly node: Expression | undefined;
}

/** Narrower values are flags and small numbers, which may well be compared with anything. */
const MIN_BITS = 16;

const bitsOf = ({ origin, possible }: Term): bigint => (origin?.kind === "narrowed" ? origin.clean.possible : possible);

function mismatch(at: Sighting, span: Span, left: Operand, right: Operand): Hit | undefined {
  const [high, low] = [bitsOf(left.term), bitsOf(right.term)];
  const width = 8 * Math.ceil(bitLength(low) / 8);
  if (width < MIN_BITS || width > 160 || (left.term.value !== undefined && right.term.value !== undefined))
    return undefined;
  // Both are values of one width: all of it for a variable, and its first byte for a constant.
  const fills = (term: Term, bits: bigint): boolean =>
    term.value === undefined ? bits === lowMask(width) : bits >> BigInt(width - 8) !== 0n;
  const isLeftAligned = (high & lowMask(256 - width)) === 0n && fills(left.term, high >> BigInt(256 - width));
  if (!isLeftAligned || !fills(right.term, low)) return undefined;
  const message = `${quote(left.node)} has its ${width / 8} bytes at the left of the word and ${quote(right.node)} at the right, so they never match.`;
  return { at, span, message };
}
