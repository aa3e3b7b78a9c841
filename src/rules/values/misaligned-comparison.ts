import { always, bitLength, lowMask, type Site, type Value } from "../../query/index.js";
import type { Span } from "../../yul/ast.js";
import { finding, type Hit, type Rule } from "../rule.js";
import { say } from "../say.js";

/** Narrower values are flags and small numbers, which may well be compared with anything. */
const MIN_BITS = 16;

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
  *check(q) {
    for (const site of q.builtins("eq")) yield* mismatch(site, site.span, site.arg(0), site.arg(1));
    for (const site of q.sites("switch"))
      yield* site.cases
        .flatMap((label) => mismatch(site, label.node?.span ?? site.span, site.arg(0), label))
        .slice(0, 1);
  },
};

function mismatch(site: Site, span: Span, a: Value, b: Value): Hit[] {
  const [left, right] = a.cleaned.bits > b.cleaned.bits ? [a, b] : [b, a];
  const [high, low] = [left.cleaned.bits, right.cleaned.bits];
  const width = 8 * Math.ceil(bitLength(low) / 8);
  if (width < MIN_BITS || width > 160 || (a.constant !== undefined && b.constant !== undefined)) return [];
  // Both are values of one width: all of it for a variable, and its first byte for a constant.
  const fills = ({ cleaned }: Value, bits: bigint): boolean =>
    cleaned.constant === undefined ? bits === lowMask(width) : bits >> BigInt(width - 8) !== 0n;
  if ((high & lowMask(256 - width)) !== 0n || !fills(left, high >> BigInt(256 - width)) || !fills(right, low))
    return [];
  const message = say`${left} has its ${width / 8} bytes at the left of the word and ${right} at the right, so they never match.`;
  return [finding(site, always, "certain", message, { span })];
}
