import {
  always,
  equatedWith,
  fatesOf,
  type Field,
  hostsOf,
  lowMask,
  MAX_WORD,
  packedSlotsOf,
  readsBits,
  type Site,
  type Slot,
  tryOut,
  type Use,
  usesOf,
  type Value,
  variableAt,
} from "../../query/index.js";
import { finding, type Hit, note, type Rule } from "../rule.js";
import { code, namesOf, placeOf, say } from "../say.js";

const EFFECT = { kind: "executes", means: "it takes the bytes of another variable", mayRevert: true } as const;

export const packedOffsetIgnored: Rule = {
  id: "packed-offset-ignored",
  severity: "error",
  summary: "A variable that shares its slot is read or written as though it had the slot to itself.",
  explanation:
    "solc packs small variables into one slot. `x.slot` names the whole slot, and `x.offset` is the number of bytes " +
    "below `x` in it. Code that does not shift by `mul(8, x.offset)` gets, or sets, the bytes of another " +
    "variable.\n\n" +
    "The places come from solc's storage layout. It is an error when a value is shown to miss the variable's bytes, " +
    "or when `.offset` is used as a number of bits. Using the whole word, or testing it shifted but unmasked, is a " +
    "warning, as it may be meant. A shift by the right constant stays quiet, and so does a variable that is alone in " +
    "its slot.",
  help: "Shift by `mul(8, x.offset)` and mask to the variable's width, or read and write the variable in Solidity.",
  bad: `uint8 version;
address owner;

function getOwner() external view returns (address result) {
    assembly {
        result := sload(owner.slot)
    }
}`,
  good: `uint8 version;
address owner;

function getOwner() external view returns (address result) {
    assembly {
        result := and(shr(mul(8, owner.offset), sload(owner.slot)), sub(shl(160, 1), 1))
    }
}`,
  *check(q) {
    const shifts = q.builtins("shl", "shr", "sar").flatMap(byBytes);
    yield* shifts;
    for (const site of q.builtins("sload", "tload", "sstore", "tstore")) {
      if (shifts.some((hit) => hit.site?.sharesBlock(site))) continue;
      for (const slot of packedSlotsOf(site)) {
        const hit =
          slot.named && (site.result ? misread(site.result, slot, slot.named) : miswritten(site, slot, slot.named));
        if (hit) yield hit;
      }
    }
  },
};

function byBytes(site: Site): Hit[] {
  // `shl(x.offset, 1)` may be a step on the way to a power of 256.
  const variable = site.arg(1).constant === 1n ? undefined : variableAt(site.arg(0), "offset");
  const offset =
    variable &&
    hostsOf(site)
      .map(({ storage }) => storage.get(variable)?.offset)
      .find(Boolean);
  if (!offset) return [];
  const message = say`${site.arg(0)} counts bytes, but ${code(site.name)} takes bits. This shifts by ${offset} bits, while ${code(variable.name)} starts at bit ${8 * offset}, so it reaches the wrong part of the slot.`;
  return [finding(site, always, "certain", message, { cause: `the offset of ${variable.name}`, effect: EFFECT })];
}

function misread(word: Value, slot: Slot, named: Field): Hit | undefined {
  const isWriteBack = ({ kind, site }: Use): boolean => kind === "stored" && slot.is(site.arg(0));
  const all = usesOf(word);
  const uses = all.filter((use) => use.kind !== "output" && !isWriteBack(use));
  // The EVM takes only the low bytes of an account.
  const reads = ({ operand, kind }: Use, bits: bigint): boolean =>
    readsBits(kind === "account" ? operand.op("and", lowMask(160)) : operand, slot, bits);
  const [below, others] = [lowMask(8 * named.offset), slot.fields.filter((field) => field !== named)];
  const [lower, upper] = [
    others.filter(({ offset }) => offset < named.offset),
    others.filter(({ offset }) => offset > named.offset),
  ];
  const hit = (use: Use, harm: Hit["harm"], text: string): Hit =>
    finding(
      word.site,
      always,
      harm,
      `${code(named.name)} is in ${placeOf(named)} of a slot that it shares with ${namesOf(others)}, ${text}`,
      {
        related: [note(use.site.is("finish") ? undefined : use.site, "The value is used here.")],
        effect: EFFECT,
      },
    );

  // Comparing it with another value, or putting it in a narrow variable first, is a matter of dirty bits.
  const isUnmasked = (use: Use): boolean =>
    !!use.site.block &&
    (use.kind === "tested" ||
      (use.kind === "compared" && (use.site.is("iszero") || (named.offset > 0 && use.other.constant !== undefined)))) &&
    use.via.every((name) => name === "shr") &&
    !use.operand.reference &&
    reads(use, named.mask) &&
    !reads(use, below) &&
    upper.some(({ mask }) => reads(use, mask));
  const [first] = uses;
  if (first && uses.every(isUnmasked)) {
    const how = named.offset === 0 ? "but the whole word is tested" : "and is tested with no mask";
    return hit(first, "possible", `${how}. The outcome changes once ${namesOf(upper.slice(0, 1))} is not zero.`);
  }
  if (
    uses.some(
      (use) => tryOut(use.operand, slot, 0n, 1n) === undefined || (reads(use, named.mask) && !reads(use, below)),
    )
  )
    return undefined;
  const unshifted = uses.filter((use) => reads(use, below));
  const isComparedAsField = equatedWith(word).some(
    ({ constant, max }) => constant === undefined && max <= lowMask(8 * named.bytes),
  );
  const shown = unshifted.find((use) => !reads(use, named.mask & ~(named.mask >> 1n)) || isComparedAsField);
  const use = shown ?? unshifted[0];
  return (
    use &&
    hit(
      use,
      shown ? "certain" : "possible",
      say`but ${word.site} is not shifted down by ${8 * named.offset} bits. The value that is used starts with the bytes of ${namesOf(lower)}.`,
    )
  );
}

function miswritten(site: Site, slot: Slot, named: Field): Hit | undefined {
  const [lowest] = slot.fields;
  const fates = named.offset > 0 ? fatesOf(site, slot) : undefined;
  const stored = site.arg(1).cleaned;
  const isBare = !["computed", "loaded", "constant"].includes(stored.nature);
  if (!lowest || fates?.get(lowest) !== "written" || (fates.get(named) === "written" && !isBare)) return undefined;
  // What the store puts into an empty slot is a value of the variable's width.
  const [least, most] = [0n, MAX_WORD].map((input) => tryOut(stored, slot, 0n, input));
  const isNarrow =
    most !== undefined && most <= lowMask(8 * named.bytes) && (least !== most || stored.constant !== undefined);
  const message = say`${code(named.name)} is in ${placeOf(named)} of its slot, but ${site.arg(1)} is not shifted up by ${8 * named.offset} bits. The store changes ${code(lowest.name)}, and ${code(named.name)} does not get the value.`;
  return finding(site, always, isNarrow ? "certain" : "possible", message, {
    effect: { kind: "changes-bits", mask: lowest.mask.toString() },
  });
}
