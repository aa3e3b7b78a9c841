import { reach, reachEitherWay, type Site, suspected, type Use, usesOf, type Value } from "../../query/index.js";
import { finding, note, type Rule } from "../rule.js";
import { say } from "../say.js";

export const missingMask: Rule = {
  id: "missing-mask",
  severity: "warning",
  summary: "One bit or one small field is tested as a whole word.",
  explanation:
    "`shr` drops the bits below a field, and a load starts at its first byte, but neither drops what lies on the " +
    "other side. Without a mask, a test of one bit also sees all the higher ones, and a test of a one-byte flag " +
    "sees the 31 bytes after it.\n\n" +
    "The rule needs the code itself to show the width: the same index sets a single bit of the word, or the cursor " +
    "moves on by less than a word. A field that is masked, shifted out or read with `byte` stays quiet.",
  help: "Keep only the field: `and(shr(index, word), 1)` for a bit, `byte(0, word)` for a byte.",
  bad: `function toggle(uint256 map, uint8 index) external pure returns (uint256 next, bool isSet) {
    assembly {
        next := xor(map, shl(index, 1))
        isSet := iszero(iszero(shr(index, next)))
    }
}`,
  good: `function toggle(uint256 map, uint8 index) external pure returns (uint256 next, bool isSet) {
    assembly {
        next := xor(map, shl(index, 1))
        isSet := and(shr(index, next), 1)
    }
}`,
  *check(q) {
    for (const site of q.builtins("shr")) {
      const [index, word] = [site.arg(0), site.arg(1)];
      const use = index.constant === undefined && site.result && word.max > 1n && testedWhole(site.result, 1n);
      const setter = use && reachEitherWay(site, (other) => setsBit(other, index, word));
      if (!setter) continue;
      const message = say`${site} is tested for the bit at ${index}, but keeps all the higher bits too. The outcome changes once one of them is set.`;
      yield finding(site, suspected, "certain", message, {
        related: [note(setter, "That index stands for one bit here.")],
      });
    }
    for (const site of q.builtins("mload", "calldataload")) {
      const cursor = site.arg(0);
      if (cursor.node?.kind !== "identifier" || cursor.constant !== undefined || site.result?.nature !== "loaded")
        continue;
      const step = reach(site, {
        to: (later) => later.assigns === cursor.toString(),
        unless: (later) => later.is("loop"),
        inBlock: true,
        nearby: true,
      });
      const width = step?.arg(0).distanceFrom(cursor) ?? 0n;
      const use = width > 0n && width < 32n && testedWhole(site.result, ~0n << (256n - 8n * width));
      if (!use) continue;
      const message = say`${site} is tested as a whole word, but ${cursor} then moves on by only ${width} ${width === 1n ? "byte" : "bytes"}. The outcome also depends on the data after that field.`;
      yield finding(site, suspected, "certain", message, { related: [note(step, "The cursor moves on here.")] });
    }
  },
};

/** A test against zero or one that sees other bits than the field's, if nothing else is done with the value. */
function testedWhole(value: Value, field: bigint): Use | undefined {
  const uses = usesOf(value, { through: ["xor"] }).filter(({ kind }) => kind !== "output");
  const isTest = ({ kind, site, other, bits }: Use): boolean =>
    (kind === "tested" || site.is("iszero") || (site.is("eq") && other.max <= 1n)) && (bits & ~field) !== 0n;
  const isMixed = usesOf(value, { through: [] }).some(({ site, other }) => site.is("xor") && other.max > 1n);
  return !isMixed && uses.every(isTest) ? uses[0] : undefined;
}

/** `shl(index, 1)`, put into the word or into what it is made from. */
function setsBit(site: Site, index: Value, word: Value): boolean {
  const bit = site.is("shl") && site.arg(0).is(index) && site.arg(1).constant === 1n ? site.result : undefined;
  return (
    !!bit &&
    usesOf(bit, { through: ["not"] }).some(
      (use) => use.site.is("or", "xor", "and") && (word.dependsOn(use.other) || word.dependsOn(bit)),
    )
  );
}
