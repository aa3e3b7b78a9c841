import {
  always,
  assignsField,
  differInStride,
  extractOf,
  type Fate,
  fatesOf,
  type Field,
  packedSlotsOf,
  partsOf,
  reach,
  readsBits,
  type Site,
  type Slot,
  suspected,
} from "../../query/index.js";
import { freshSlot } from "../idioms/state.js";
import { finding, type Hit, note, type Rule } from "../rule.js";
import { code, namesOf, placeOf, say } from "../say.js";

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
  except: [freshSlot],
  *check(q) {
    const stores = q
      .builtins("sstore", "tstore")
      .flatMap((site) => packedSlotsOf(site).map((slot) => ({ site, slot, fates: fatesOf(site, slot) })));
    // A store that writes a field on one path means to write it on the others too, where the value is zero.
    const isMeant = ({ span }: Site, { offset }: Field): boolean =>
      stores.some(
        ({ site, slot, fates }) =>
          site.span === span &&
          slot.fields.some((each) => each.offset === offset && (fates?.get(each) ?? "written") === "written"),
      );
    for (const { site, slot, fates } of stores) {
      const hit = fates && erased(site, slot, (field) => (isMeant(site, field) ? "written" : fates.get(field)));
      if (hit) yield hit;
    }
    for (const site of q.builtins("sstore", "tstore")) {
      const parts = partsOf(site.arg(1));
      const [source, other] = parts.flatMap(({ value }) => extractOf(value).slot ?? []);
      if (parts.length < 2 || !source || other || !differInStride(site.arg(0), source)) continue;
      const message = say`This stores to slot ${site.arg(0).origin}, but loads the part that it keeps from slot ${source}. That part is replaced with unrelated data.`;
      yield finding(site, suspected, "certain", message, { help: "Load from the slot that is stored to." });
    }
  },
};

function erased(site: Site, slot: Slot, fateOf: (field: Field) => Fate | undefined): Hit | undefined {
  const { named, fields } = slot;
  const having = (...wanted: Fate[]): Field[] =>
    fields.filter((field) => wanted.some((fate) => fateOf(field) === fate));
  const written = having("written");
  // A store that misses the variable which it names has ignored the offset.
  if (named && written.length > 0 && !written.includes(named)) return undefined;
  const lost = having("zeroed", "torn").filter((field) => field !== named && staysLost(site, slot, field));
  const [first] = lost;
  const isTorn = lost.some((field) => fateOf(field) === "torn");
  // Without a name to go by, a store that builds or keeps several fields is taken to clear the rest on purpose.
  const isDeliberate = named ? written.length > 1 : written.length !== 1 || having("kept").length > 0;
  if (!first || (isDeliberate && !isTorn)) return undefined;
  const isCertain = isTorn || readsBits(site.arg(1), slot, first.mask) || (named && written.length > 0);
  const target = named ?? written[0];
  const message = say`${site} zeroes ${isTorn ? "part of " : ""}${namesOf(lost)}${target ? ` while it sets ${code(target.name)}` : ""}. solc keeps ${code(first.name)} in ${placeOf(first)} of the same slot, so its value is lost.`;
  return finding(site, always, isCertain ? "certain" : "possible", message, {
    related: lost.map(({ name, variable }) => note(variable, `${code(name)} is declared here.`)),
    effect: { kind: "changes-bits", mask: lost.reduce((all, { mask }) => all | mask, 0n).toString() },
  });
}

/** Whether some path keeps the store's effects without writing the field once more. */
function staysLost(store: Site, slot: Slot, field: Field): boolean {
  const sets = (later: Site): boolean =>
    later.is(store.name)
      ? slot.is(later.arg(0)) && (fatesOf(later, slot)?.get(field) ?? "written") === "written"
      : assignsField(later, field);
  return !!reach(store, { to: (later) => later.does("succeed"), unless: sets });
}
