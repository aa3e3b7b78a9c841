import { baseOf } from "./flow.js";
import type { Knowledge } from "./knowledge.js";
import { factorOf, isMultipleOf, type Linear, minus, plus, scale, shift, single } from "./linear.js";
import { type Bounds, sum, symbol, type Term } from "./term.js";
import { max, MAX_WORD, min } from "./word.js";

/** A value with what is known on the path that has it. */
export interface Alternative {
  readonly value: Term;
  readonly known: Knowledge;
  /** The other values that were merged at the same place, each with what it is on this path. */
  readonly peers?: ReadonlyMap<Term, Term>;
}

/** Offsets that differ by less than this are taken to be offsets from one base. */
const NEAR = 1n << 200n;

export function boundsOfAll(alternatives: readonly Alternative[]): Required<Bounds> {
  let bounds = { lo: MAX_WORD, hi: 0n, possible: 0n, ones: MAX_WORD };
  for (const { value, known } of alternatives) {
    const { lo, hi } = known.range(value);
    bounds = {
      lo: min(bounds.lo, lo),
      hi: max(bounds.hi, hi),
      possible: bounds.possible | value.possible,
      ones: bounds.ones & value.ones,
    };
  }
  return bounds;
}

/** One value that stands for several: what they have in common, plus a symbol for the rest. */
export function mergeValues(name: string, alternatives: readonly Alternative[]): Term {
  const inputs = [...new Set(alternatives.map(({ value }) => value))];
  const [first] = inputs;
  if (!first) throw new Error("There is no value to merge.");
  if (inputs.length === 1) return first;
  const origin = { kind: "merged", loop: false } as const;

  const parts = first.linear.parts.filter(({ atom, factor }) =>
    inputs.every(({ linear }) => factorOf(linear, atom) === factor),
  );
  const common: Linear = { constant: 0n, parts };
  if (parts.length > 0 && baseOf(first)) {
    const rests = alternatives.map(({ value, known }) => known.interval(minus(value.linear, common)));
    const lo = rests.map((rest) => rest.lo).reduce(min);
    const hi = rests.map((rest) => rest.hi).reduce(max);
    const unit = alignmentOf(inputs.map(({ linear }) => shift(minus(linear, common), -lo)));
    if (hi - lo < NEAR) {
      const offset = symbol(`${name}'s offset`, origin, { bounds: { lo: 0n, hi: (hi - lo) / unit }, inputs });
      return sum(plus({ constant: lo, parts }, scale(single(offset), unit)));
    }
  }
  const type = inputs.every((input) => input.type === first.type) ? first.type : undefined;
  return symbol(
    name,
    { ...origin, alternatives },
    { bounds: boundsOfAll(alternatives), inputs, ...(type && { type }) },
  );
}

/** 32 if all forms are whole numbers of words, else 1. */
const alignmentOf = (forms: readonly Linear[]): bigint => (forms.every((form) => isMultipleOf(form, 32n)) ? 32n : 1n);
