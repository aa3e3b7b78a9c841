import {
  always,
  type Grounds,
  hex,
  isBitPosition,
  isPowerOfTwo,
  MAX_WORD,
  type Site,
  suspected,
  usesOf,
  type Value,
} from "../../query/index.js";
import { argumentIn, finding, type Hit, type Rule } from "../rule.js";
import { code, say } from "../say.js";

export const swappedOperands: Rule = {
  id: "swapped-operands",
  severity: "error",
  summary: "A shift, `byte` or `signextend` has its value where the amount belongs.",
  explanation:
    "`shl`, `shr`, `sar`, `byte` and `signextend` take the amount or position first and the value second, the " +
    "reverse of Solidity's `x >> 96`. `shr(x, 96)` shifts the number 96 by `x` bits, which gives 0 for nearly every " +
    "`x`.\n\n" +
    "It is an error when the first operand is a hash, an address, a word of data or a constant out of range, and a " +
    "warning when it is any other number without a bound and the second looks like an amount, or when `shl(1, " +
    "index)` tests a bitmap. A power of two or a mask made by `shl(n, 1)` or `shl(n, 0xff)`, a lookup table in a " +
    "constant, and an amount that is known to be in range stay quiet.",
  help: "Put the amount first and the value second.",
  bad: `function ownerOf(bytes32 packed) internal pure returns (address owner) {
    assembly {
        owner := shr(packed, 96)
    }
}`,
  good: `function ownerOf(bytes32 packed) internal pure returns (address owner) {
    assembly {
        owner := shr(96, packed)
    }
}`,
  ignoresCallers: true,
  *check(q) {
    const sites = q.builtins("shl", "shr", "sar", "byte", "signextend");
    const judged = sites.map((site) => ({ site, grounds: groundsFor(site) }));
    // A value that is a constant on one path, or for one caller, says little of what the author meant.
    const excused = new Set(
      judged.flatMap(({ site, grounds }) => (site.callers.length === 0 && !grounds ? site.span : [])),
    );
    for (const { site, grounds } of judged) {
      if (grounds && ((site.callers.length === 0 && !excused.has(site.span)) || isNeverAmount(site.arg(0))))
        yield swapped(site, grounds);
      if (!isDoubledIndex(site)) continue;
      const message = say`${site} doubles ${site.arg(1)}, but is used as the mask of one bit. Other bits are tested than the one at that index.`;
      yield finding(site, suspected, "certain", message, { help: "The bit at an index is `shl(index, 1)`." });
    }
  },
};

const largestAmount = (site: Site): bigint => (site.is("byte", "signextend") ? 32n : 256n);

const isNeverAmount = ({ nature, type }: Value): boolean =>
  nature === "account" || nature === "hash" || type?.kind === "fixed-bytes";

function groundsFor(site: Site): Grounds | undefined {
  const [first, second, limit] = [site.arg(0), site.arg(1), largestAmount(site)];
  if (first.cleaned.max <= limit) return undefined;
  if (first.constant !== undefined || isNeverAmount(first))
    return second.min <= limit && !isNeverAmount(second) ? always : undefined;
  const amount = second.constant;
  if (amount === undefined || amount >= limit) return undefined;
  if (limit === 32n) return always;
  if (amount === 0n || (site.is("shl") && amount === 1n)) return undefined;
  // A bit or a mask that is moved into place, or a small table, by a position that is worked out for it.
  const [isWholeBytes, isMask] = [amount % 8n === 0n, isPowerOfTwo(amount + 1n)];
  const isPattern = isMask || isPowerOfTwo(amount);
  if (isWholeBytes && (!isPattern || first.nature === "loaded")) return always;
  if (first.nature === "computed") return isBitPosition(first) || (isPattern && !isWholeBytes) ? undefined : suspected;
  return isMask && amount !== 1n ? undefined : suspected;
}

/** `shl(1, index)`, of a number that is no more than a bit's index, as the mask with which a set of bits is tested. */
function isDoubledIndex(site: Site): boolean {
  if (!site.is("shl") || site.arg(0).constant !== 1n || !site.result || site.arg(1).max !== 255n) return false;
  const masks = usesOf(site.result, { through: [] }).filter(
    ({ site: use, other }) => use.is("and") && other.bits === MAX_WORD,
  );
  return masks.some(
    ({ site: { result } }) => result && usesOf(result, { through: [] }).some((use) => use.site.is("branch", "iszero")),
  );
}

function swapped(site: Site, grounds: Grounds): Hit {
  const [first, second, limit] = [site.arg(0), site.arg(1), largestAmount(site)];
  const role = limit === 32n ? "byte position" : "number of bits to shift by";
  const message = say`${code(site.name)} takes ${first} as the ${role} and ${second} as the value. The result is ${site.is("signextend") ? second : "0"} whenever ${first} is ${hex(limit)} or more.`;
  return finding(site, grounds, "certain", message, {
    help: `Put the amount first and the value second: ${code(`${site.name}(${second.toString()}, ${first.toString()})`)}.`,
    effect: argumentIn(site, 0, limit, MAX_WORD, `which is too large for a ${role}`),
  });
}
