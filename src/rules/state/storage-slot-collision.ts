import {
  chooser,
  equatedWith,
  hex,
  MAX_WORD,
  passes,
  reach,
  show,
  type Site,
  succeeds,
  type Supposition,
  type Value,
  variableAt,
  variablesIn,
} from "../../query/index.js";
import type { Span } from "../../yul/ast.js";
import { selectedSlot } from "../idioms/state.js";
import { argumentIn, finding, type Hit, note, type Rule } from "../rule.js";
import { code, say, when } from "../say.js";

/** So few slots in a row may be an array, one of whose elements is also used by its number. */
const SMALL_TABLE = 1n << 16n;

export const storageSlotCollision: Rule = {
  id: "storage-slot-collision",
  severity: "error",
  summary: "A slot that is computed without hashing can equal another slot that is in use.",
  explanation:
    "A mapping is safe because its slots are hashes. A slot made with `or`, `xor`, `add` or a shift lands where " +
    "the caller aims it. If some key gives a slot that the contract uses for something else, a store to that entry " +
    "overwrites it.\n\n" +
    "The finding names such a key, which passes the tests on the way. Fixed slots are the contract's state " +
    "variables and the constant slots that its assembly uses. It is a warning when the key spans only a small " +
    "table, or only a privileged caller picks it. So is an entry at an index from a base slot, if that index can " +
    "make it the very slot that the same call stores to next. Hashed slots stay quiet, as do constants such as " +
    "those of ERC-1967 and ERC-7201, and setters that take the whole slot as a parameter.",
  help: "Hash the key with the base slot, as in `mstore(0, key) mstore(0x20, BASE)` and `keccak256(0, 0x40)`, or reject the keys that collide.",
  bad: `uint256 constant CONFIG = 0x8b1d4c7e;

function delay() external view returns (uint256 result) {
    assembly { result := sload(CONFIG) }
}

function cancel(uint128 id) external {
    assembly { sstore(or(shl(32, id), CONFIG), 0) }
}`,
  good: `uint256 constant CONFIG = 0x8b1d4c7e;

function delay() external view returns (uint256 result) {
    assembly { result := sload(CONFIG) }
}

function cancel(uint128 id) external {
    assembly {
        mstore(0x00, id)
        mstore(0x20, CONFIG)
        sstore(keccak256(0x00, 0x40), 0)
    }
}`,
  except: [selectedSlot],
  *check(q) {
    for (const site of q.builtins("sstore", "tstore")) {
      const slot = site.arg(0);
      // A setter that takes the whole slot leaves the choice to its callers.
      const isRaw = slot.nature !== "computed" && slot.bits === MAX_WORD;
      const hit = slot.constant === undefined && !isRaw && (aimed(site) ?? overwritten(site));
      if (hit) yield hit;
    }
  },
};

interface FixedSlot {
  readonly number: bigint;
  readonly name: string;
  readonly span: Span;
}

function aimed(site: Site): Hit | undefined {
  const slot = site.arg(0);
  if (chooser(slot) !== "sender" || slot.dependsOn(({ nature }) => nature === "hash")) return undefined;
  const base = slot.source((each) => variableAt(each, "slot") !== undefined);
  const variable = base && variableAt(base, "slot");
  const number = variable && site.contract?.storage.get(variable)?.slot;
  // Finding the entry in use does not help: the fixed slot is in use too. Finding the caller's address in it does.
  const entry = reach(site, {
    to: (earlier) => earlier.is("sload", "tload") && earlier.arg(0).is(slot),
    backwards: true,
  })?.result;
  const isOwned = entry && equatedWith(entry).some((other) => other.isResultOf("caller"));
  if (isOwned || (base && number === undefined)) return undefined;
  const given: Supposition[] = [
    ...(base ? [[base, number ?? 0n] as const] : []),
    ...(entry && entry.at(site).min > 0n ? [[entry, 1n] as const] : []),
  ];
  for (const fixed of fixedSlots(site, variable?.type.kind === "struct" ? number : undefined)) {
    const shown =
      (fixed.number & ~slot.bits) === 0n && show(site, { given, when: slot.op("eq", fixed.number), then: [succeeds] });
    if (!shown) continue;
    const choice = shown.inputs.map(([key, value]) => say`${key} is ${hex(value)}`).join(" and ");
    const message = say`The slot ${slot} is not hashed. When ${choice}, it is ${fixed.name}, so the caller can overwrite what is kept there.`;
    return finding(site, shown, slot.max - slot.min < SMALL_TABLE ? "possible" : "certain", message, {
      related: [note(fixed, "The same slot is used here.")],
      cause: say`the slot ${slot.origin}`,
      effect: argumentIn(site, 0, fixed.number, fixed.number, `which is ${fixed.name}`),
    });
  }
  return undefined;
}

/** `own` is the slot of the struct that the store's slot is counted from. */
function fixedSlots(store: Site, own: bigint | undefined): FixedSlot[] {
  const { contract } = store;
  const isRelated = ({ contract: other }: Site): boolean =>
    !contract || !other || contract.linearization.includes(other) || other.linearization.includes(contract);
  const slots = new Map<bigint, FixedSlot>();
  for (const other of store.query.builtins(store.name, store.is("tstore") ? "tload" : "sload")) {
    const { constant: number, node } = other.arg(0);
    // The same code with a constant key gives one of the entries.
    const isEntry = other.span === store.span || (node?.kind === "call" && other.callers.length > 0);
    if (number !== undefined && !isEntry && !slots.has(number) && isRelated(other))
      slots.set(number, { number, span: other.span, name: say`the fixed slot ${other.arg(0)}` });
  }
  for (const [{ type, name, span }, { slot }] of contract ? variablesIn(contract, store.is("tstore")) : []) {
    // Nothing is kept in a mapping's own slot, and a fixed array may be there to reserve the entries.
    if (type.kind === "mapping" || (type.kind === "array" && type.length !== undefined) || slot === own)
      slots.delete(slot);
    else slots.set(slot, { number: slot, span, name: `the slot of ${code(name)}` });
  }
  return [...slots.values()];
}

/** An entry at an index from a base is stored, and then the base's own slot, where the index comes from. */
function overwritten(site: Site): Hit | undefined {
  const slot = site.arg(0);
  const indexes = (header: Value): boolean => {
    const index = slot.op("sub", header);
    return (
      index.constant === undefined &&
      index.max < MAX_WORD &&
      index.dependsOn((each) => each.isResultOf("sload", "tload") && each.dependsOn(header))
    );
  };
  const next = reach(site, {
    to: (later) => later.is(site.name) && indexes(later.arg(0)),
    unless: (later) => later.is("sload", "tload"),
    inBlock: true,
    nearby: true,
  });
  const shown = next && show(site, { when: slot.op("eq", next.arg(0)), then: [passes(next), succeeds] });
  if (!shown) return undefined;
  const message = say`The slot ${slot} is the slot ${next.arg(0)} itself${when(shown)}. ${next} then overwrites what this stores.`;
  return finding(site, shown, "possible", message, {
    help: "Keep the entries apart from the header, or put the entry's bits into the header before storing it.",
    related: [note(next, "The same slot is stored to here.")],
  });
}
