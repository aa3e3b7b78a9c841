import {
  chooser,
  isAddress,
  isArithmetic,
  isJudgedAlone,
  isKept,
  passes,
  show,
  type Shown,
  SIGN_BIT,
  type Site,
  succeeds,
  type Use,
  usesOf,
  type Wrap,
  wrapOf,
} from "../../query/index.js";
import { boundedTotal, rawHelper, twosComplement } from "../idioms/arithmetic.js";
import { finding, LAX_DECODING, type Hit, note, type Rule } from "../rule.js";
import { code, say, when } from "../say.js";

const MAX_USES_TRIED = 3;

export const wrappingArithmetic: Rule = {
  id: "wrapping-arithmetic",
  severity: "error",
  summary: "`add`, `sub` or `mul` of values that the caller picks can wrap, and the wrapped result is used.",
  explanation:
    "Arithmetic in assembly is never checked. A sum that wraps is small, so it passes the very limit that should " +
    "stop it, and a difference that wraps is huge.\n\n" +
    "The rule reports only with values that make the operation wrap, or outgrow the narrow variable that takes it, " +
    "and that pass every guard on a path that succeeds, whether the guard comes before or after. It is a warning, " +
    "since some arithmetic is meant to wrap. It is an error when the code checks for the wrap and the check misses " +
    "it, as a signed product does for the least number times -1. A library function without callers is reported " +
    "only for that, and for a sum or product that wraps past its own limit. Pointer arithmetic, results that are " +
    "masked or hashed, and amounts that other state bounds stay quiet.",
  help: "Revert when the operation wraps.",
  bad: `function refund(uint256 budget, uint256 a, uint256 b) external pure returns (uint256 total) {
    assembly {
        total := add(a, b)
        if gt(total, budget) { revert(0, 0) }
    }
}`,
  good: `function refund(uint256 budget, uint256 a, uint256 b) external pure returns (uint256 total) {
    assembly {
        total := add(a, b)
        if or(lt(total, a), gt(total, budget)) { revert(0, 0) }
    }
}`,
  except: [twosComplement, boundedTotal, rawHelper],
  *check(q) {
    for (const site of q.builtins("mul", "shl", "add", "sub")) {
      const who = site.isWholeCall
        ? "sender"
        : isJudgedAlone(site) && site.callers.length === 0
          ? "internal caller"
          : undefined;
      const wrap = who && isArithmetic(site) && site.args.some((operand) => chooser(operand) === who) && wrapOf(site);
      const hit = wrap && judge(site, wrap);
      if (hit) yield hit;
    }
  },
};

const isDivision = ({ site, position }: Use): boolean =>
  site.is("div", "sdiv") || (site.is("shr", "sar") && position === 1);

/** A use that takes the result as the number that it would be without wrapping. */
function reliesOn(use: Use, { name, kind, bits, result }: Wrap): boolean {
  const { output, site, other } = use;
  if (isAddress(use.operand)) return false;
  // A shift may drop bits on purpose. It stands for a product where it gives a size to compare.
  if (result.site.is("shl")) return bits === 256 && site.is("lt", "gt");
  if (output?.suffix) return output.suffix === "length";
  const type = output?.variable.type;
  if (type)
    return (
      type.kind === (kind === "int" ? "int" : "uint") && "bits" in type && (type.bits === bits || kind === "change")
    );
  if (bits < 256 || !site.isBuiltin || use.kind === "memory" || use.kind === "hashed") return false;
  // `lt(sub(x, low), count)` wraps on purpose, to test both ends of a range at once.
  return use.kind === "compared"
    ? !site.is("iszero") && (name !== "sub" || other.constant === undefined)
    : isKept(use) || isDivision(use);
}

/** Whether a use shows that the author reckons with the wrap: it detects it, or keeps the bits that are lost. */
function mindsWrap({ site, other, via }: Use, { name, a, b, kind }: Wrap): boolean {
  if (via.length > 0) return false;
  if (kind !== "int" && site.is("slt", "sgt", "sar", "sdiv", "signextend")) return true;
  const takesOperand = other.constant === undefined && (other.is(a) || other.is(b));
  return takesOperand && (name === "mul" ? site.is("div", "sdiv") : site.is("lt", "gt", "slt", "sgt", "xor"));
}

/** All that becomes of a comparison. */
const outcomesOf = ({ site: { result } }: Use): Use[] =>
  result ? usesOf(result, { through: "all" }).filter(({ kind }) => kind !== "output") : [];

/** Whether that is only a test, one side of which reverts. */
const isGuard = (use: Use): boolean => outcomesOf(use).every(({ site }) => site.isGuard);

function judge(site: Site, wrap: Wrap): Hit | undefined {
  const { name, a, b, result, happens, likely, bits } = wrap;
  const uses = usesOf(result, { through: ["add", "sub", "mul"] });
  const checks = uses.filter((use) => mindsWrap(use, wrap));
  const relying = uses.filter((use) => !checks.includes(use) && reliesOn(use, wrap));
  const limit = relying.find((use) => use.site.is("lt", "gt") && outcomesOf(use).length > 0 && isGuard(use));
  if (relying.length === 0 || (!site.isWholeCall && checks.length === 0 && (!limit || name === "sub")))
    return undefined;
  const keepsLostBits = usesOf(a, { through: [], anywhere: true }).some(
    (use) => use.site.is("mulmod", "addmod") && use.site.args.some((each) => each.is(b)),
  );
  // A guard that is meant to catch the wrap excuses nothing if the values get past it.
  if (keepsLostBits || !checks.every(isGuard)) return undefined;
  for (const use of [...new Set([...(limit ? [limit] : []), ...relying])].slice(0, MAX_USES_TRIED)) {
    const shown = show(site, { when: happens, trying: likely, then: [passes(use.site), succeeds] });
    // In `a - b + c` the second operation may undo the wrap of the first.
    const isUndone = (found: Shown): boolean =>
      name === "sub" ? (found.valueOf(use.operand) ?? 0n) < SIGN_BIT : name === "add" && !found.wraps(use.operand);
    if (!shown || (!use.operand.is(result) && use.via.length > 0 && isUndone(shown))) continue;
    if (checks.flatMap(outcomesOf).some(({ operand }) => shown.valueOf(operand) === undefined)) continue;
    const isCertain = checks.length > 0 || !site.isWholeCall;
    const message = say`${site} wraps${bits < 256 ? ` at ${bits} bits` : ""}${when(shown)}, and nothing rules that out. ${consequenceOf(use, checks.length > 0 || use === limit)}.`;
    return finding(site, shown, isCertain ? "certain" : "possible", message, {
      help: helpFor(wrap),
      related: [note(use.output ? undefined : use.site, "This depends on the wrapped value.")],
      // A slice of calldata that is cut without a test is part of how the function decodes.
      cause: use.output?.suffix === "length" ? LAX_DECODING : "the unchecked arithmetic",
      effect: bits === 256 && wrap.kind === "uint" ? { kind: "wraps" } : undefined,
    });
  }
  return undefined;
}

function helpFor({ name, kind, bits }: Wrap): string {
  if (kind === "int") return "Bound the operands first, or let Solidity's checked arithmetic do this step.";
  if (bits < 256) return `Revert when the result does not fit: ${code(`if shr(${bits}, result) { revert(0, 0) }`)}.`;
  if (name === "add") return "Revert when the sum is less than an operand: `if lt(sum, a) { revert(0, 0) }`.";
  if (name === "sub") return "Revert when the second operand is the greater: `if lt(a, b) { revert(0, 0) }`.";
  return "Revert when the product does not divide back: `div(product, a)` must be `b`, unless `a` is 0.";
}

function consequenceOf(use: Use, passesGuard: boolean): string {
  if (isDivision(use)) return "The wrapped value is then divided, so the quotient is wrong";
  if (passesGuard) return "The guard that follows sees the wrapped value and lets it pass";
  if (use.output) return `The wrapped value is left in ${code(use.output.variable.name)}`;
  return `The wrapped value is ${isKept(use) ? "stored or passed on" : "compared"}`;
}
