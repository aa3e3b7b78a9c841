import type { Sighting } from "../../analysis/facts.js";
import { type BuiltinStep, findAfter, isBuiltin, type Step, succeeds } from "../../analysis/trace.js";
import { symbolsOf, wasTested } from "../../analysis/values/flow.js";
import { sameParts } from "../../analysis/values/linear.js";
import type { Term } from "../../analysis/values/term.js";
import type { Call } from "../../yul/ast.js";
import type { Hit, Rule } from "../old-rule.js";
import { code, quoteStep, value } from "../support/phrases.js";
import { type Fate, fatesOf, isLoad, namesOf, placeOf, readsBits } from "./support/packed-word.js";
import { type Field, maskOf, type PackedSlot, packedSlots } from "./support/storage-layout.js";

export const packedNeighbourClobbered: Rule = {
  id: "packed-neighbour-clobbered",
  severity: "error",
  summary: "A store to one packed variable erases another in the same slot.",
  explanation:
    "`sstore` and `tstore` replace all 32 bytes of a slot. Where solc has packed several variables or struct members " +
    "into it, the bytes of the others must be loaded and stored again.\n\n" +
    "It is an error when a store through one variable's `.slot` sets that variable and zeroes a neighbour, or when a " +
    "mask cuts into a neighbour, or the neighbour is loaded and put back in the wrong place. Clearing a variable's " +
    "whole slot, setting one member of a struct, or keeping bits that are loaded with another stride, is a warning. " +
    "A store that sets every field stays quiet, and so do constructors, clearing a struct, and a neighbour that is " +
    "set afterwards.",
  help: "Load the slot, clear only the variable's own bytes, and `or` the new value in. Or assign the variable in Solidity.",
  bad: `address owner;
bool paused;

function renew(address next) internal {
    assembly {
        sstore(owner.slot, and(next, sub(shl(160, 1), 1)))
    }
}`,
  good: `address owner;
bool paused;

function renew(address next) internal {
    assembly {
        let mask := sub(shl(160, 1), 1)
        sstore(owner.slot, or(and(sload(owner.slot), not(mask)), and(next, mask)))
    }
}`,
  *checkFacts(facts) {
    const stores = facts
      .builtins("sstore", "tstore")
      .flatMap((at) => packedSlots(at, facts).map((slot) => ({ at, slot, fates: fatesOf(at.step, slot) })));
    // A store that writes a field on one path means to write it on the others too, where the value is zero.
    const meant = new Map<Call, Set<number>>();
    for (const { at, slot, fates } of stores) {
      const offsets = meant.get(at.step.node) ?? new Set();
      for (const field of slot.fields) if (!fates || fates.get(field) === "written") offsets.add(field.offset);
      meant.set(at.step.node, offsets);
    }
    for (const { at, slot, fates } of stores) {
      if (!fates || at.run.root?.kind === "constructor") continue;
      for (const field of slot.fields) if (meant.get(at.step.node)?.has(field.offset)) fates.set(field, "written");
      const hit = checkStore(at, slot, fates);
      if (hit) yield hit;
    }
    for (const at of facts.builtins("sstore", "tstore")) yield* keptFromAnotherSlot(at);
  },
};

function checkStore(at: Sighting<BuiltinStep>, slot: PackedSlot, fates: ReadonlyMap<Field, Fate>): Hit | undefined {
  const { step } = at;
  const { named, fields } = slot;
  const having = (...wanted: Fate[]): Field[] =>
    fields.filter((field) => wanted.some((fate) => fates.get(field) === fate));
  const written = having("written");
  // A store that misses the variable which it names has ignored the offset.
  if (named && written.length > 0 && !written.includes(named)) return undefined;
  const lost = having("zeroed", "torn").filter((field) => field !== named && !isSetAgain(step, slot, field));
  const [first] = lost;
  if (!first) return undefined;

  const isTorn = lost.some((field) => fates.get(field) === "torn");
  const target = named ?? written[0];
  // Without a name to go by, a store that builds or keeps several fields is taken to clear the rest on purpose.
  const isDeliberate = named ? written.length > 1 : written.length !== 1 || having("kept").length > 0;
  if (!isTorn && (isDeliberate || isSlotTested(step, slot))) return undefined;
  const isMisplaced = step.args.slice(1).some((stored) => readsBits(stored, slot, step.known, maskOf(first)));
  const purpose = target ? ` while it sets ${code(target.name)}` : "";
  return {
    at,
    span: step.span,
    severity: isTorn || isMisplaced || (named && written.length > 0) ? "error" : "warning",
    message: `${quoteStep(step)} zeroes ${isTorn ? "part of " : ""}${namesOf(lost)}${purpose}. solc keeps ${code(first.name)} in ${placeOf(first)} of the same slot, so its value is lost.`,
    related: lost.flatMap(({ name, variable }) =>
      variable ? [{ span: variable.span, message: `${code(name)} is declared here.` }] : [],
    ),
  };
}

/** The part that a store keeps is loaded with another stride than that of the store, so from another slot. */
function* keptFromAnotherSlot(at: Sighting<BuiltinStep>): Iterable<Hit> {
  const [slot, stored] = at.step.args;
  if (!slot || stored?.operator !== "or") return;
  const loads = symbolsOf(stored).filter(isLoad);
  const [load] = loads;
  if (!load || loads.length > 1) return;
  const [own, other] = [slot.linear, load.input(0).linear];
  const hasSameAtoms =
    own.parts.length === other.parts.length && own.parts.every(({ atom }, index) => atom === other.parts[index]?.atom);
  if (!hasSameAtoms || sameParts(own, other)) return;
  yield {
    at,
    span: at.step.span,
    severity: "warning",
    message: `This stores to slot ${value(slot)}, but loads the part that it keeps from slot ${value(load.input(0))}. That part is replaced with unrelated data.`,
    help: "Load from the slot that is stored to.",
  };
}

/** Code that has found the whole slot to be empty knows that there is nothing to lose. */
function isSlotTested({ known }: Step, slot: PackedSlot): boolean {
  const isEmptyWord = (term: Term): boolean =>
    isLoad(term) && slot.is(term.input(0)) && known.valueIfKnown(term) === 0n;
  return wasTested(known, isEmptyWord);
}

/** Whether no path keeps the store's effects without writing the field once more. */
function isSetAgain(store: BuiltinStep, slot: PackedSlot, field: Field): boolean {
  const sets = (step: Step): boolean => {
    if (isBuiltin(step, store.name))
      return (
        step.args.slice(0, 1).some((arg) => slot.is(arg)) &&
        (fatesOf(step, slot)?.get(field) ?? "written") === "written"
      );
    const target = step.kind === "solidity" && step.what === "store" ? step.expression : undefined;
    if (target?.kind === "member") return field.name.endsWith(`.${target.name}`);
    return target?.kind === "variable" && target.variable === field.variable;
  };
  return findAfter(store, (step) => (sets(step) ? "stop" : succeeds(step))) === undefined;
}
