import { findBefore } from "../../analysis/trace.js";
import { isResultOf } from "../../analysis/values/flow.js";
import { sub } from "../../analysis/values/operations.js";
import type { Term } from "../../analysis/values/term.js";
import { lowMask } from "../../analysis/values/word.js";
import type { Contract, Placement, Type, Variable } from "../../solidity/model.js";
import type { Site } from "../site.js";
import type { Value } from "../value.js";

/** A value that solc keeps in some of the bytes of a slot. */
export interface Field extends Placement {
  readonly name: string;
  readonly type: Type;
  /** Its bits in the slot. */
  readonly mask: bigint;
  /** Undefined for a member of a struct. */
  readonly variable: Variable | undefined;
}

/** What one layout keeps in a slot. */
export interface Slot {
  /** From the low end. */
  readonly fields: readonly Field[];
  /** The one whose `.slot` the code wrote, if any. */
  readonly named: Field | undefined;
  /** Whether another expression stands for this slot too. */
  is(slot: Value): boolean;
}

/** The contracts in whose storage a site may run: its own, and those of the file that inherit it. */
export function hostsOf({ contract: own, query }: Site): readonly Contract[] {
  return own
    ? [own, ...(query.unit?.contracts.filter((other) => other !== own && other.linearization.includes(own)) ?? [])]
    : [];
}

/** The variables of one of a contract's two address spaces. */
export const variablesIn = (contract: Contract, transient: boolean): [Variable, Placement][] =>
  [...contract.storage].filter(([{ kind }]) => (kind === "transient") === transient);

/** The state variable of which a value is the `.slot` or the `.offset`. */
export function variableAt({ term: { origin } }: Value, suffix: "slot" | "offset"): Variable | undefined {
  return origin?.kind === (suffix === "slot" ? "slot" : "slot-offset") && "variable" in origin
    ? origin.variable
    : undefined;
}

/** Splits `x.slot + n` or a plain number. */
function split({ linear: { parts, constant } }: Term): { base?: Term; distance: bigint } | undefined {
  const [first, other] = parts;
  if (!first) return { distance: constant };
  return !other && first.factor === 1n && first.atom.origin?.kind === "slot"
    ? { base: first.atom, distance: constant }
    : undefined;
}

function fieldsIn(slot: bigint, name: string, type: Type, at: Placement, variable?: Variable): Field[] {
  if (slot < at.slot || (slot - at.slot) * 32n >= BigInt(at.bytes)) return [];
  if (type.kind === "struct") return membersIn(slot - at.slot, name, type);
  return [{ ...at, name, type, variable, mask: lowMask(8 * at.bytes) << BigInt(8 * at.offset) }];
}

const membersIn = (slot: bigint, prefix: string, { members }: Extract<Type, { kind: "struct" }>): Field[] =>
  members.flatMap(({ name, type, placement }) =>
    placement ? fieldsIn(slot, `${prefix}.${name}`, type, placement) : [],
  );

/** The members in a slot of a struct to which the block has a pointer, wherever that came from. */
function membersAt({ term: slot, site: { step } }: Value): Field[] {
  const { base, distance = 0n } = split(slot) ?? {};
  if (base?.type?.kind === "struct")
    return membersIn(distance, base.name?.replace(/\.slot$/, "") ?? base.type.name, base.type);
  for (const [name, { variable, suffix }] of step.visit?.block?.references ?? []) {
    if (suffix !== "slot" || variable.type.kind !== "struct") continue;
    const entry = findBefore(step, ({ kind }) => kind === "enter");
    const start = entry?.kind === "enter" ? entry.variables.get(name) : undefined;
    const index = start && sub(slot, start).value;
    const members = index === undefined ? [] : membersIn(index, variable.name, variable.type);
    if (members.length > 0) return members;
  }
  return [];
}

/** What lies in a slot, by each of solc's storage layouts that applies. */
export function fieldsAt(slot: Value, transient: boolean): Slot[] {
  const members = membersAt(slot);
  if (members.length > 0) return [{ fields: members, named: undefined, is: (other) => other.is(slot) }];
  const variable = variableAt(slot, "slot");
  return (split(slot.term) ? hostsOf(slot.site) : []).flatMap((contract) => {
    const numberOf = ({ term, site }: Value): bigint | undefined => {
      const { base, distance } = split(term) ?? {};
      const own = base && variableAt(site.value(base), "slot");
      const start = base ? own && contract.storage.get(own)?.slot : 0n;
      return distance === undefined || start === undefined ? undefined : start + distance;
    };
    const number = numberOf(slot);
    if (number === undefined) return [];
    const fields = variablesIn(contract, transient).flatMap(([each, placement]) =>
      fieldsIn(number, each.name, each.type, placement, each),
    );
    return [
      {
        fields,
        named: variable && fields.find((field) => field.variable === variable),
        is: (other: Value) => numberOf(other) === number,
      },
    ];
  });
}

/** The same for the slot that a site loads or stores, where several values share it. */
export const packedSlotsOf = (site: Site): Slot[] =>
  fieldsAt(site.arg(0), site.is("tload", "tstore")).filter(({ fields }) => fields.length > 1);

/** What lies in a word that was loaded from storage. */
export const fieldsOfWord = ({ term, site }: Value): readonly Field[] =>
  isResultOf(term, "sload", "tload")
    ? (fieldsAt(site.value(term.input(0)), isResultOf(term, "tload"))[0]?.fields ?? [])
    : [];

/** The variable that a loaded word is shifted down to, by its `.offset` or by a constant. */
export function declaredFieldOf({ term, site }: Value): Field | undefined {
  const inner = term.operator === "and" && term.input(1).value !== undefined ? term.input(0) : term;
  const [amount, word = inner] = inner.operator === "shr" ? inner.inputs : [];
  const [part, other] = amount?.linear.parts ?? [];
  const variable = part?.factor === 8n && !other ? variableAt(site.value(part.atom), "offset") : undefined;
  const from = amount ? amount.value : 0n;
  return fieldsOfWord(site.value(word)).find((field) =>
    variable ? field.variable === variable : BigInt(8 * field.offset) === from,
  );
}
