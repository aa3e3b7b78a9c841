import { isResultOf } from "../../analysis/values/flow.js";
import type { Term } from "../../analysis/values/term.js";
import { max, MAX_WORD, min } from "../../analysis/values/word.js";
import { Scenario } from "../show/scenario.js";
import type { Site } from "../site.js";
import type { Value } from "../value.js";
import { type Field, type Slot, variableAt } from "./layout.js";

/** Finds out what an expression does to a packed word by running it, so that its spelling does not matter. */

/** Between them they set every bit, and a small sum carries out of no field. */
const SAMPLE_WORDS = [MAX_WORD / 3n, 2n * (MAX_WORD / 3n)] as const;

/** An input that differs for each symbol, so that two of them do not cancel. */
const SCATTERED = -1n;

/** A value when the slot holds `word` and every other input is as near to `input` as it can be. */
export function tryOut({ term, site }: Value, slot: Slot, word: bigint, input: bigint): bigint | undefined {
  const scenario = new Scenario();
  const sampleOf = (symbol: Term): bigint | undefined => {
    const { origin } = symbol;
    if (origin?.kind === "merged" || origin?.kind === "load") return undefined;
    const placed = variableAt(site.value(symbol), "offset");
    const offset = slot.fields.find(({ variable }) => variable === placed)?.offset;
    if (placed) return offset === undefined ? undefined : BigInt(offset);
    if (isResultOf(symbol, "sload", "tload") && slot.is(site.value(symbol.input(0)))) return word;
    const { lo, hi } = site.step.known.range(symbol);
    return max(lo, min(hi, input === SCATTERED ? BigInt(scenario.values.size + 3) : input)) & symbol.possible;
  };
  for (const symbol of scenario.unknownsOf(term)) {
    const sample = sampleOf(symbol);
    if (sample === undefined) return undefined;
    scenario.values.set(symbol, sample);
  }
  return scenario.valueOf(term);
}

/** Whether a value depends on those bits of the slot. */
export const readsBits = (value: Value, slot: Slot, bits: bigint): boolean =>
  SAMPLE_WORDS.some((word) => tryOut(value, slot, word, 1n) !== tryOut(value, slot, word ^ bits, 1n));

/** `torn` is kept in some whole bytes and zeroed in the rest. */
export type Fate = "kept" | "written" | "zeroed" | "torn";

/** What a store does to each field. Undefined where the stored value is too opaque to tell. */
export function fatesOf(store: Site, slot: Slot): Map<Field, Fate> | undefined {
  const stored = store.arg(1);
  let [changed, raised, survived, carried] = [0n, 0n, 0n, 0n];
  for (const word of SAMPLE_WORDS) {
    const [least, small, large, scattered] = [0n, 1n, MAX_WORD, SCATTERED].map((input) =>
      tryOut(stored, slot, word, input),
    );
    if (least === undefined || small === undefined || large === undefined) return undefined;
    changed |= (least ^ word) | (small ^ word);
    raised |= (least | small | large) & ~word;
    survived |= least & word;
    carried |= (least ^ large) | (least ^ (scattered ?? least));
  }
  const fateOf = (mask: bigint): Fate => {
    if (((changed | carried) & mask) === 0n) return "kept";
    if (((raised | carried) & mask) !== 0n) return "written";
    if ((survived & mask) === 0n) return "zeroed";
    return isWholeBytes(survived & mask) ? "torn" : "written";
  };
  return new Map(slot.fields.map((field) => [field, fateOf(field.mask)]));
}

function isWholeBytes(bits: bigint): boolean {
  for (let rest = bits; rest > 0n; rest >>= 8n) if ((rest & 0xffn) % 0xffn !== 0n) return false;
  return true;
}

/** Whether Solidity assigns a field at a site. */
export function assignsField({ step }: Site, field: Field): boolean {
  const target = step.kind === "solidity" && step.what === "store" ? step.expression : undefined;
  if (target?.kind === "member") return field.name.endsWith(`.${target.name}`);
  return target?.kind === "variable" && target.variable === field.variable;
}

/** Whether two slots are counted from the same base with the same index, but with another stride. */
export function differInStride({ term: a }: Value, { term: b }: Value): boolean {
  const [own, other] = [a.linear.parts, b.linear.parts];
  return (
    own.length === other.length &&
    own.every(({ atom }, at) => atom === other[at]?.atom) &&
    own.some(({ factor }, at) => factor !== other[at]?.factor)
  );
}
