import {
  always,
  bitLength,
  chooser,
  declaredWidth,
  extractOf,
  guardsOn,
  hex,
  isKept,
  lowMask,
  MAX_WORD,
  type Part,
  partsOf,
  passes,
  shareInputs,
  show,
  signOf,
  type Site,
  succeeds,
  suspected,
  trailingZeros,
  type Use,
  usesOf,
  type Value,
} from "../../query/index.js";
import { argumentIn, finding, type Hit, type Rule } from "../rule.js";
import { say } from "../say.js";

export const packedFieldsOverlap: Rule = {
  id: "packed-fields-overlap",
  severity: "error",
  summary: "Values that are packed into one word share bits.",
  explanation:
    "`or` packs fields only while their bits are apart. A value that is wider than its place spills into its " +
    "neighbour, a negative one sets every bit above it, and a field that is shifted down to be kept and never " +
    "shifted back is mixed into the new value while its own place is zeroed.\n\n" +
    "It is an error when the caller can pick a value that spills and passes every guard, when the widths of two " +
    "fields overlap in an external function, and when a field of a slot is written back over another. It is a warning when they overlap in an internal one, and when a field is " +
    "written into a slot whose old bits there were not cleared. Sets of flags, values that are checked to fit, `or` " +
    "as a condition, and bit tricks on one value stay quiet.",
  help: "Give each field bits of its own: check or mask it to its width, and shift it to its place.",
  bad: `function pack(uint256 amount, uint64 expiry) external pure returns (uint256 packed) {
    assembly {
        packed := or(shl(192, expiry), amount)
    }
}`,
  good: `function pack(uint256 amount, uint64 expiry) external pure returns (uint256 packed) {
    assembly {
        if shr(192, amount) { revert(0, 0) }
        packed := or(shl(192, expiry), amount)
    }
}`,
  *check(q) {
    for (const site of q.builtins("or", "add")) {
      const [a, b] = [site.arg(0), site.arg(1)];
      if (site.is("add") && !isTemplate(a, b) && !isTemplate(b, a)) continue;
      if (a.isTruth || b.isTruth || (a.bits & b.bits) === 0n) continue;
      const others = partsOf(b);
      const pairs = partsOf(a).flatMap((one) =>
        others.flatMap((other) =>
          (one.bits & other.bits) === 0n ? [] : [[one, other] as const, [other, one] as const],
        ),
      );
      for (const [one, other] of pairs) {
        const hit = misplaced(site, one, other) ?? spill(site, one, other) ?? uncleared(site, one, other);
        if (!hit) continue;
        yield hit;
        break;
      }
    }
  },
};

/** A constant with a gap of zero bytes into which a shifted value is added, as in hand-written bytecode. */
function isTemplate({ constant: template }: Value, added: Value): boolean {
  if (template === undefined || template >> 32n === 0n) return false;
  const start = BigInt(trailingZeros(added.bits));
  return start % 8n === 0n && start > 0n && template >> start !== 0n && ((template >> start) & 0xffn) === 0n;
}

/** Where the packed word ends up as data. */
const keptUses = ({ result }: Site): Use[] =>
  result
    ? usesOf(result, { through: ["or", "shl"] }).filter(
        (use) => isKept(use) && use.site.sharesBlock(result.site) && use.output?.variable.type.kind !== "bool",
      )
    : [];

const writeBack = (site: Site, slot: Value | undefined): Site | undefined =>
  slot && keptUses(site).find((use) => use.kind === "stored" && use.site.arg(0).is(slot))?.site;

const bitRange = (bits: bigint): string => `bits ${trailingZeros(bits)} to ${bitLength(bits) - 1}`;

const wasChecked = (value: Value): boolean => guardsOn(value).some(({ isBefore }) => isBefore);

/** A field of a slot that goes back to that slot at another place, on top of a new value. */
function misplaced(site: Site, field: Part, other: Part): Hit | undefined {
  const { word, from, slot } = extractOf(field.value);
  // A word that is shifted up makes room below it, as a queue does.
  const isMoved = from > field.start || (from < field.start && other.start > field.start);
  const store =
    slot &&
    isMoved &&
    other.value.constant === undefined &&
    !shareInputs(field.value, other.value) &&
    writeBack(site, slot);
  if (!store) return undefined;
  const message = say`The field that starts at bit ${from} of ${word} is written back at bit ${field.start}. It is mixed with ${other.value} in ${bitRange(field.bits & other.bits)}, and lost from its own place.`;
  return finding(store, always, "certain", message, {
    help: `Shift the field back to bit ${from}, or keep it in place with a mask.`,
    effect: { kind: "changes-bits", mask: ((field.value.bits << BigInt(from)) & MAX_WORD).toString() },
  });
}

/** Part of a word that is kept where it was: `and(word, mask)`, which says nothing of where fields start. */
function isInPlace({ value, start }: Part): boolean {
  const { slot, from } = extractOf(value);
  return slot !== undefined && from === start && start + bitLength(value.bits) === 256;
}

/** A value that can reach the first bit of the field above it. */
function spill(site: Site, field: Part, other: Part): Hit | undefined {
  const { value, start } = field;
  const isConstant = other.value.constant !== undefined;
  // In a constant the field's place is a gap of whole zero bytes. A few bits that are set on an unshifted value are flags.
  const gap = isConstant ? trailingZeros(other.bits >> BigInt(start)) : trailingZeros(other.bits) - start;
  const room = isConstant ? gap - (gap % 8) : gap;
  const isNeighbour = isConstant
    ? start > 0 || (room >= 32 && bitLength(other.bits) - trailingZeros(other.bits) > 4)
    : other.start > start;
  if (value.constant !== undefined || room < 2 || !isNeighbour || value.max <= lowMask(room)) return undefined;
  const isPicked = chooser(value) === "sender";
  const width = isConstant || site.callers.length > 0 || other.value.isTruth ? 0 : (declaredWidth(value) ?? 0);
  if (!(isPicked || width > room) || isInPlace(field) || isInPlace(other) || shareInputs(value, other.value))
    return undefined;
  const [use] = keptUses(site);
  const limit = 1n << BigInt(gap);
  const grounds =
    use &&
    (isPicked
      ? show(site, { when: value.op("lt", limit).op("iszero"), trying: [limit], then: [passes(use.site), succeeds] })
      : !wasChecked(value) && (site.isWholeCall ? always : suspected));
  if (!grounds) return undefined;
  const neighbour = isConstant ? `the constant ${hex(other.bits)}` : other.value;
  const place = say`${value} has ${room} bits of room at bit ${start}`;
  if (signOf(value.cleaned) === "int" || value.type?.kind === "int") {
    const help = `Mask it to its ${room} bits with \`and\` before packing it.`;
    return finding(
      site,
      grounds,
      "certain",
      say`${place}, but it is signed. A negative value sets every bit above it, and overwrites ${neighbour}.`,
      { help },
    );
  }
  const reach = isPicked ? `the caller can make it ${hex(limit)} or more` : `it is ${width} bits wide`;
  const index = site.args.findIndex((operand) => shareInputs(operand, value));
  const effect =
    partsOf(site.arg(index)).length === 1
      ? argumentIn(site, index, limit << BigInt(start), MAX_WORD, "which reaches into the next field")
      : undefined;
  return finding(site, grounds, "certain", say`${place}, but ${reach}. Its upper bits then spill into ${neighbour}.`, {
    effect,
  });
}

/** A new value for a field, put into a slot that keeps some of the old one. */
function uncleared(site: Site, field: Part, other: Part): Hit | undefined {
  const { word, from, slot } = extractOf(other.value);
  const width = (slot && declaredWidth(field.value)) ?? 0;
  if (
    from !== other.start ||
    width < 16 ||
    field.value.max < lowMask(width) ||
    shareInputs(field.value, word) ||
    !writeBack(site, slot)
  )
    return undefined;
  const kept = (lowMask(width) << BigInt(field.start)) & other.bits;
  if (kept === 0n || (other.value.is(word) && (field.start === 0 || wasChecked(word)))) return undefined;
  const message = say`${field.value} is written over ${bitRange(kept)} of ${word}, which were not cleared. The slot keeps the old bits that were set, mixed with the new value.`;
  return finding(site, suspected, "certain", message, {
    help: "Clear the field's bits with `and(word, not(mask))` before `or` puts the new value there.",
  });
}
