import type { Facts, Sighting } from "../../analysis/facts.js";
import { type BuiltinStep, isBuiltin } from "../../analysis/trace.js";
import { lowMask, MAX_WORD } from "../../analysis/values/word.js";
import type { ExternalReference } from "../../solidity/model.js";
import type { Hit, Rule } from "../old-rule.js";
import { code, quote, quoteStep } from "../support/phrases.js";
import { type LoadUse, usesOfLoad } from "./support/loaded-uses.js";
import { fatesOf, isLoad, namesOf, placeOf, readsBits, tryOut } from "./support/packed-word.js";
import { type Field, hostsOf, maskOf, type PackedSlot, packedSlots } from "./support/storage-layout.js";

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
  *checkFacts(facts) {
    const isPlaced = ({ suffix, variable }: ExternalReference): boolean =>
      suffix === "offset" && (variable.kind === "state" || variable.kind === "transient");
    const namesOffset = facts.code.some(({ block }) => [...(block?.references.values() ?? [])].some(isPlaced));
    const shifts = namesOffset ? [...shiftsByBytes(facts)] : [];
    yield* shifts;
    for (const at of facts.builtins("sload", "tload", "sstore", "tstore")) {
      if (shifts.some((hit) => hit.at?.step.visit === at.step.visit)) continue;
      for (const slot of packedSlots(at, facts)) {
        const hit = slot.named && (at.step.result ? checkRead : checkWrite)(at, slot, slot.named);
        if (hit) yield hit;
      }
    }
  },
};

function* shiftsByBytes(facts: Facts): Iterable<Hit> {
  const reported = new Set<unknown>();
  for (const at of facts.builtins("shl", "shr", "sar")) {
    const { args, node, span } = at.step;
    const origin = args[0]?.origin;
    // `shl(x.offset, 1)` may be a step on the way to a power of 256.
    if (origin?.kind !== "slot-offset" || args[1]?.value === 1n || reported.has(args[0])) continue;
    const offset = hostsOf(at, facts)
      .map(({ storage }) => storage.get(origin.variable)?.offset)
      .find(Boolean);
    if (!offset) continue;
    reported.add(args[0]);
    yield {
      at,
      span,
      message: `${quote(node.args[0])} counts bytes, but ${code(node.callee.name)} takes bits. This shifts by ${offset} bits, while ${code(origin.variable.name)} starts at bit ${8 * offset}, so it reaches the wrong part of the slot.`,
    };
  }
}

function checkRead(at: Sighting<BuiltinStep>, slot: PackedSlot, named: Field): Hit | undefined {
  const { result: load, span } = at.step;
  if (!load || !isLoad(load)) return undefined;
  const isWriteBack = ({ step }: LoadUse): boolean =>
    isBuiltin(step, "sstore", "tstore") && step.args.some((arg) => slot.is(arg));
  const uses = usesOfLoad(load, at.run).filter((use) => !isWriteBack(use));
  const reads = ({ term, step }: LoadUse, bits: bigint): boolean => readsBits(term, slot, step.known, bits);
  const mask = maskOf(named);
  const below = lowMask(8 * named.offset);
  const others = slot.fields.filter((field) => field !== named);
  const where = `${code(named.name)} is in ${placeOf(named)} of a slot that it shares with ${namesOf(others)}`;
  const hit = (use: LoadUse, severity: "error" | "warning", message: string): Hit => ({
    at,
    span,
    severity,
    message,
    related: use.step.kind === "finish" ? [] : [{ span: use.step.span, message: "The value is used here." }],
  });
  const isComparedAsField = ({ term, other }: LoadUse): boolean =>
    term === load && other !== undefined && other.value === undefined && other.hi <= lowMask(8 * named.bytes);

  if (named.offset === 0) {
    // Comparing the whole word with another value is a matter of dirty bits.
    const [use] = uses;
    if (!use || !uses.every(({ term, tested, other }) => term === load && tested && !other)) return undefined;
    const message = `${where}, but the whole word is tested. The outcome changes once ${namesOf(others.slice(0, 1))} is not zero.`;
    return hit(use, "warning", message);
  }

  const isOpaque = ({ term, step }: LoadUse): boolean => tryOut(term, slot, step.known, 0n, 1n) === undefined;
  const upper = others.filter(({ offset }) => offset > named.offset);
  const isUnmasked = (use: LoadUse): boolean =>
    use.tested &&
    use.term.operator === "shr" &&
    (use.other?.value !== undefined || !use.other) &&
    reads(use, mask) &&
    !reads(use, below) &&
    upper.some((field) => reads(use, maskOf(field)));
  const [unmasked] = uses.every(isUnmasked) ? uses : [];
  // What goes into a narrow variable first is a matter of dirty bits.
  if (
    unmasked &&
    !at.run.steps.some((step) => step.kind === "assign" && step.reference && step.value === unmasked.term)
  )
    return hit(
      unmasked,
      "warning",
      `${where}, and is tested with no mask. The outcome changes once ${namesOf(upper.slice(0, 1))} is not zero.`,
    );
  if (uses.some((use) => isOpaque(use) || (reads(use, mask) && !reads(use, below)))) return undefined;
  const topBit = mask & ~(mask >> 1n);
  const unshifted = uses.filter((use) => reads(use, below));
  const shown = unshifted.find((use) => !reads(use, topBit) || isComparedAsField(use));
  const use = shown ?? unshifted[0];
  const lower = namesOf(others.filter(({ offset }) => offset < named.offset));
  const message = `${where}, but ${quoteStep(at.step)} is not shifted down by ${8 * named.offset} bits. The value that is used starts with the bytes of ${lower}.`;
  return use && hit(use, shown ? "error" : "warning", message);
}

function checkWrite(at: Sighting<BuiltinStep>, slot: PackedSlot, named: Field): Hit | undefined {
  const { args, node, span } = at.step;
  const [lowest] = slot.fields;
  const fates = named.offset > 0 ? fatesOf(at.step, slot) : undefined;
  if (!lowest || fates?.get(lowest) !== "written") return undefined;
  const stored = args[1]?.origin?.kind === "narrowed" ? args[1].origin.clean : args[1];
  const isBare = stored?.operator === "symbol" && !isLoad(stored);
  if (fates.get(named) === "written" && !isBare) return undefined;
  // What the store puts into an empty slot is a value of the variable's width.
  const [least, most] = [0n, MAX_WORD].map((input) => stored && tryOut(stored, slot, at.step.known, 0n, input));
  const isNarrow =
    most !== undefined && most <= lowMask(8 * named.bytes) && (least !== most || stored?.value !== undefined);
  return {
    at,
    span,
    severity: isNarrow ? "error" : "warning",
    message: `${code(named.name)} is in ${placeOf(named)} of its slot, but ${quote(node.args[1])} is not shifted up by ${8 * named.offset} bits. The store changes ${code(lowest.name)}, and ${code(named.name)} does not get the value.`,
  };
}
