import type { Knowledge } from "../../../src/analysis/values/knowledge.js";
import type { Linear } from "../../../src/analysis/values/linear.js";
import { printTerm } from "../../../src/analysis/values/print.js";
import type { Term } from "../../../src/analysis/values/term.js";
import { compute, isPure } from "../../../src/analysis/values/word.js";
import { toWord } from "./random.js";

export class FalseClaim extends Error {}

export const hex = (value: bigint) => `0x${value.toString(16)}`;

/** What terms have been seen to be on one path. */
export class Observed {
  constructor(private readonly seen = new Map<Term, bigint>()) {}

  /** A loop's newer terms stand for other values in each iteration. */
  olderThan = (time: number) => new Observed(new Map([...this.seen].filter(([{ id }]) => id < time)));

  of(term: Term): bigint | undefined {
    const { operator } = term;
    const known = term.value ?? this.seen.get(term);
    if (known !== undefined || operator === "symbol" || operator === "constant") return known;
    const value = this.computed(term);
    if (value !== undefined) this.seen.set(term, value);
    return value;
  }

  private computed(term: Term) {
    const { operator, inputs, linear } = term;
    if (operator === "sum") {
      const total = this.ofForm(linear);
      return total === undefined ? undefined : toWord(total);
    }
    const [a, b, c] = inputs.map((input) => this.of(input));
    if (operator === "select") return a === undefined ? undefined : a === 0n ? c : b;
    const isComplete = ![a, b, c].slice(0, inputs.length).includes(undefined);
    return isPure(operator) && isComplete ? compute(operator, a!, b, c) : undefined;
  }

  ofForm({ constant, parts }: Linear) {
    const values = parts.map(({ atom }) => this.of(atom));
    if (values.includes(undefined)) return undefined;
    return parts.reduce((total, { factor }, at) => total + factor * values[at]!, constant);
  }

  /** Takes note of a term's value, and of what follows from it for the term's parts. */
  see(term: Term, value: bigint, known: Knowledge) {
    const { lo, hi } = known.range(term);
    const expected = this.of(term) ?? value;
    const refute = (claim: string) => new FalseClaim(`\`${printTerm(term, 4)}\` is ${hex(value)}, and not ${claim}`);
    if (expected !== value) throw refute(hex(expected));
    if (value < lo || value > hi) throw refute(`from ${hex(lo)} to ${hex(hi)}`);
    if ((value & ~term.possible) !== 0n || (term.ones & ~value) !== 0n) throw refute("of the bits that were claimed");
    this.seen.set(term, value);

    const { origin, linear } = term;
    if (origin?.kind === "narrowed") {
      const { clean, significant } = origin;
      if (significant === 0n) this.see(clean, value === 0n ? 0n : 1n, known);
      else if ((clean.possible & ~significant) === 0n) this.see(clean, value & significant, known);
      else if ((((this.of(clean) ?? value) ^ value) & significant) !== 0n) throw refute(hex(this.of(clean)!));
    }
    const [open, ...others] = term.operator === "sum" ? linear.parts.filter(({ atom }) => this.isOpen(atom)) : [];
    if (open && others.length === 0 && open.factor ** 2n === 1n) {
      const rest = this.ofForm({ ...linear, parts: linear.parts.filter((part) => part !== open) })!;
      this.see(open.atom, toWord((value - rest) * open.factor), known);
    }
  }

  isOpen = (term: Term) => this.of(term) === undefined;

  check(known: Knowledge) {
    for (const [atom, { lo, hi }] of known.ranges) {
      const value = this.of(atom) ?? lo;
      if (value < lo || value > hi) this.see(atom, value, known);
    }
    for (const fact of [...known.facts, ...[...this.seen.keys()].flatMap(({ laws }) => laws ?? [])]) {
      if ((this.ofForm(fact) ?? 0n) >= 0n) continue;
      const parts = fact.parts.map(({ atom, factor }) => `${factor} * \`${printTerm(atom, 4)}\``);
      throw new FalseClaim(`${[...parts, fact.constant].join(" + ")} is negative`);
    }
    for (let test = known.conditions; test; test = test.previous) {
      const value = test.truth === undefined ? undefined : this.of(test.term);
      if (value !== undefined && (value !== 0n) !== test.truth)
        throw new FalseClaim(`the test \`${printTerm(test.term, 4)}\` is not ${test.truth}`);
    }
  }
}
