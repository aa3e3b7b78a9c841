import type { Sighting } from "../../analysis/facts.js";
import { type BuiltinStep, isBuiltin, type Step } from "../../analysis/trace.js";
import { symbolsOf, wasTested } from "../../analysis/values/flow.js";
import { shift, single } from "../../analysis/values/linear.js";
import type { Term } from "../../analysis/values/term.js";
import { bitLength, hex, lowMask, trailingZeros } from "../../analysis/values/word.js";
import type { Hit, Rule } from "../old-rule.js";
import { fewSymbolsOf, isBranchlessGuard, isChosen, usesOfChosen } from "../support/chosen.js";
import { value } from "../support/phrases.js";
import { showFault } from "../support/show-fault.js";
import { isKept, type Use, usesThrough } from "../support/uses.js";
import { declaredWidth, extractOf, type Field, fieldsOf, slotOf } from "./support/fields.js";

export const packedFieldsOverlap: Rule = {
  id: "packed-fields-overlap",
  severity: "error",
  summary: "Values that are packed into one word share bits.",
  explanation:
    "`or` packs fields only while their bits are apart. A value that is wider than its place spills into its " +
    "neighbour, a negative one sets every bit above it, and a field that is shifted down to be kept and never " +
    "shifted back is mixed into the new value while its own place is zeroed.\n\n" +
    "It is an error when the caller can pick a value that spills and passes every guard, when the widths of two " +
    "fields overlap, and when a field of a slot is written back over another. It is a warning when a field is " +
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
  *checkFacts(facts) {
    for (const at of facts.builtins("or", "add")) {
      const { name, args } = at.step;
      const [a, b] = args;
      if (!a || !b || (name === "add" && !isTemplate(a, b) && !isTemplate(b, a))) continue;
      if (a.isBoolean || b.isBoolean || (a.possible & b.possible) === 0n) continue;
      const [left, right] = [fieldsOf(a), fieldsOf(b)];
      const pairs = left.flatMap((one) => right.flatMap((other) => [[one, other] as const, [other, one] as const]));
      for (const [one, other] of pairs) {
        if ((one.bits & other.bits) === 0n) continue;
        const fault = misplaced(at, one, other) ?? spill(at, one, other) ?? uncleared(at, one, other);
        if (!fault) continue;
        yield { at, span: at.step.span, ...fault };
        break;
      }
    }
  },
};

type Fault = Pick<Hit, "message" | "severity" | "help"> & Partial<Pick<Hit, "span">>;
type Check = (at: Sighting<BuiltinStep>, field: Field, other: Field) => Fault | undefined;

/** A constant with a gap of zero bytes into which a shifted value is added, as in hand-written bytecode. */
function isTemplate({ value: template }: Term, added: Term): boolean {
  if (template === undefined || template >> 32n === 0n) return false;
  const start = trailingZeros(added.possible);
  return (
    start % 8 === 0 && start > 0 && template >> BigInt(start) !== 0n && ((template >> BigInt(start)) & 0xffn) === 0n
  );
}

/** Where the packed word ends up as data. */
function keptUses({ step, run }: Sighting<BuiltinStep>): Use[] {
  const packs = ({ name }: BuiltinStep, { position }: Use): boolean =>
    name === "or" || (name === "shl" && position === 1);
  const uses = step.result ? usesThrough(run, step.result, packs) : [];
  return uses.filter((use) => isKept(use) && use.output?.variable.type.kind !== "bool");
}

/** The store of the packed word to the slot that `word` was loaded from. */
function writeBack(at: Sighting<BuiltinStep>, word: Term): Step | undefined {
  const slot = slotOf(word);
  return slot && keptUses(at).find(({ step }) => isBuiltin(step, "sstore", "tstore") && step.args[0] === slot)?.step;
}

function shareSymbols(a: Term, b: Term): boolean {
  const symbols = symbolsOf(a);
  return symbolsOf(b).some((symbol) => symbols.includes(symbol));
}

const bitRange = (bits: bigint): string => `bits ${trailingZeros(bits)} to ${bitLength(bits) - 1}`;

/** A field of a slot that goes back to that slot at another place, on top of a new value. */
const misplaced: Check = (at, field, other) => {
  const { word, from } = extractOf(field.value);
  // A word that is shifted up makes room below it, as a queue does.
  const isMoved = from > field.start || (from < field.start && other.start > field.start);
  if (!isMoved || !slotOf(word) || other.value.value !== undefined || shareSymbols(field.value, other.value)) return;
  const store = writeBack(at, word);
  if (!store) return undefined;
  return {
    span: store.span,
    message:
      `The field that starts at bit ${from} of ${value(word)} is written back at bit ${field.start}. It is mixed ` +
      `with ${value(other.value)} in ${bitRange(field.bits & other.bits)}, and lost from its own place.`,
    help: `Shift the field back to bit ${from}, or keep it in place with a mask.`,
  };
};

/** A value that can reach the first bit of the field above it. */
const spill: Check = (at, field, other) => {
  const { step } = at;
  const isConstant = other.value.value !== undefined;
  // In a constant the field's place is a gap of whole zero bytes. Bits that are set right above it are flags.
  const gap =
    trailingZeros(isConstant ? other.bits >> BigInt(field.start) : other.bits) - (isConstant ? 0 : field.start);
  const room = isConstant ? gap - (gap % 8) : gap;
  if (field.value.value !== undefined || room < 2 || (!isConstant && other.start <= field.start)) return undefined;
  if (isConstant ? !isNeighbour(other, field.start, room) : other.value.isBoolean && !isChosen(field.value))
    return undefined;
  if (step.known.range(field.value).hi <= lowMask(room) || isInPlace(field) || isInPlace(other)) return undefined;
  const isPicked = fewSymbolsOf([field.value]).some(isChosen);
  const width = isConstant || step.frame?.calls.length ? 0 : (declaredWidth(field.value) ?? 0);
  const [use] = (isPicked || width > room) && !shareSymbols(field.value, other.value) ? keptUses(at) : [];
  const limit = 1n << BigInt(gap);
  if (!use || (isPicked ? !canReach(at, use, field.value, limit) : wasChecked(step, field.value))) return undefined;

  const neighbour = isConstant ? `the constant ${hex(other.bits)}` : value(other.value);
  const place = `${value(field.value)} has ${room} bits of room at bit ${field.start}`;
  if (field.value.operator === "signextend" || field.value.type?.kind === "int") {
    return {
      message: `${place}, but it is signed. A negative value sets every bit above it, and overwrites ${neighbour}.`,
      help: `Mask it to its ${room} bits with \`and\` before packing it.`,
    };
  }
  const reach = isPicked ? `the caller can make it ${hex(limit)} or more` : `it is ${width} bits wide`;
  return { message: `${place}, but ${reach}. Its upper bits then spill into ${neighbour}.` };
};

function canReach({ step, run }: Sighting<BuiltinStep>, use: Use, term: Term, limit: bigint): boolean {
  const shown = showFault(step, use, { goal: shift(single(term), -limit), results: new Set(), hints: [limit] });
  return shown !== undefined && !usesOfChosen(run, [term]).some((other) => isBranchlessGuard(other, shown.known));
}

function wasChecked({ known }: BuiltinStep, term: Term): boolean {
  const symbols = symbolsOf(term);
  return wasTested(known, (source) => symbols.includes(source));
}

/** Part of a word that is kept where it was: `and(word, mask)`, which says nothing of where fields start. */
const isInPlace = ({ value: term, start }: Field): boolean =>
  slotOf(extractOf(term).word) !== undefined && extractOf(term).from === start && start + bitLength(term.hi) === 256;

/** A few bits that are set on an unshifted value are flags, and no field of their own. */
const isNeighbour = ({ bits }: Field, start: number, room: number): boolean =>
  start > 0 || (room >= 32 && bitLength(bits) - trailingZeros(bits) > 4);

/** A new value for a field, put into a slot that keeps some of the old one. */
const uncleared: Check = (at, field, other) => {
  const { word, from } = extractOf(other.value);
  const width = declaredWidth(field.value) ?? 0;
  if (from !== other.start || width < 16 || shareSymbols(field.value, word) || !writeBack(at, word)) return;
  const isWhole = other.value === word;
  if (isWhole && (field.start === 0 || wasChecked(at.step, word))) return undefined;
  const kept = (lowMask(width) << BigInt(field.start)) & other.bits;
  if (kept === 0n || at.step.known.range(field.value).hi < lowMask(width)) return undefined;
  return {
    severity: "warning",
    message:
      `${value(field.value)} is written over ${bitRange(kept)} of ${value(word)}, which were not cleared. The slot ` +
      "keeps the old bits that were set, mixed with the new value.",
    help: "Clear the field's bits with `and(word, not(mask))` before `or` puts the new value there.",
  };
};
