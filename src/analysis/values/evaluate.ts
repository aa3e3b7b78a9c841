import type { Linear } from "./linear.js";
import type { Term } from "./term.js";
import { compute, isPure, wrap } from "./word.js";

/** Values for symbols. */
export type Witness = ReadonlyMap<Term, bigint>;

/** The value of a term, if the witness has all of its symbols. */
export function valueAt(term: Term, witness: Witness, memo = new Map<Term, bigint | undefined>()): bigint | undefined {
  if (term.operator === "constant") return term.lo;
  if (term.operator === "symbol") return witness.get(term);
  if (!memo.has(term)) memo.set(term, evaluate(term, witness, memo));
  return memo.get(term);
}

function evaluate(term: Term, witness: Witness, memo: Map<Term, bigint | undefined>): bigint | undefined {
  const { operator } = term;
  if (operator === "sum") {
    const total = formAt(term.linear, witness, memo);
    return total === undefined ? undefined : wrap(total);
  }
  const values = term.inputs.map((input) => valueAt(input, witness, memo));
  const [a, b, c] = values;
  if (a === undefined || values.includes(undefined)) return undefined;
  return isPure(operator) ? compute(operator, a, b, c) : a === 0n ? c : b;
}

export function formAt(form: Linear, witness: Witness, memo = new Map<Term, bigint | undefined>()): bigint | undefined {
  let total = form.constant;
  for (const { atom, factor } of form.parts) {
    const value = valueAt(atom, witness, memo);
    if (value === undefined) return undefined;
    total += factor * value;
  }
  return total;
}
