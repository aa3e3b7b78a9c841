import { type Condition, testsSince } from "../../analysis/values/knowledge.js";
import { type Linear, minus } from "../../analysis/values/linear.js";
import type { Alternative } from "../../analysis/values/merge.js";
import type { Term } from "../../analysis/values/term.js";
import { compute, isPure, wrap } from "../../analysis/values/word.js";

/** Values for some symbols. A symbol may also stand for another term, as a word does for what was left in its place. */
export class Scenario {
  constructor(
    readonly values = new Map<Term, bigint>(),
    readonly aliases = new Map<Term, Term>(),
    /** It got past something that may be a guard. */
    public isDoubtful = false,
    /** It went round a loop, and dropped values that the next turn makes anew. */
    public hasForgotten = false,
  ) {}

  copy(keeps?: (symbol: Term) => boolean): Scenario {
    const kept = <Item>(map: Map<Term, Item>): Map<Term, Item> =>
      new Map(keeps ? [...map].filter(([symbol]) => keeps(symbol)) : map);
    return new Scenario(kept(this.values), kept(this.aliases), this.isDoubtful, this.hasForgotten);
  }

  /** In a loop's next turn, the symbols that were made since its start stand for other values. */
  inNextTurn(start: number): Scenario {
    const next = this.copy(({ id }) => id < start);
    next.hasForgotten ||= next.aliases.size < this.aliases.size;
    return next;
  }

  has(symbol: Term): boolean {
    return this.values.has(symbol) || this.aliases.has(symbol);
  }

  /** What a symbol stands for. The unused bits of a narrow value are taken to be zero. */
  aliasOf(symbol: Term): Term | undefined {
    return this.aliases.get(symbol) ?? (symbol.origin?.kind === "narrowed" ? symbol.origin.clean : undefined);
  }

  /** Undefined if it turns on a symbol without a value. `memo` may hold values for any terms. */
  valueOf(term: Term, memo = new Map<Term, bigint | undefined>()): bigint | undefined {
    if (term.operator === "constant") return term.lo;
    if (memo.has(term)) return memo.get(term);
    const value = this.values.get(term) ?? this.evaluate(term, memo);
    memo.set(term, value);
    return value;
  }

  /** The symbols without a value on which a term still turns. */
  unknownsOf(term: Term, memo = new Map<Term, bigint | undefined>()): Term[] {
    const unknowns: Term[] = [];
    const seen = new Set([term]);
    for (const each of seen) {
      if (this.valueOf(each, memo) !== undefined) continue;
      const choice = each.operator === "select" ? this.valueOf(each.input(0), memo) : undefined;
      const alias = choice === undefined ? this.aliasOf(each) : each.input(choice === 0n ? 2 : 1);
      if (alias) seen.add(alias);
      else if (each.operator === "symbol") unknowns.push(each);
      else for (const input of each.inputs) seen.add(input);
    }
    return unknowns;
  }

  private evaluate(term: Term, memo: Map<Term, bigint | undefined>): bigint | undefined {
    const { operator, inputs } = term;
    if (operator === "symbol") {
      const alias = this.aliasOf(term);
      return alias && this.valueOf(alias, memo);
    }
    if (operator === "sum") return this.sumOf(term.linear, memo);
    const [a, b, c] = inputs.map((input) => this.valueOf(input, memo));
    if (!isPure(operator)) return a === undefined ? (b === c ? b : undefined) : a === 0n ? c : b;
    // One operand can settle a flag, whatever the other is.
    if ((operator === "and" || operator === "mul") && (a === 0n || b === 0n)) return 0n;
    if (operator === "lt" && (a ?? term.input(0).lo) >= (b ?? term.input(1).hi)) return 0n;
    if (operator === "lt" && (a ?? term.input(0).hi) < (b ?? term.input(1).lo)) return 1n;
    if (operator === "or" && term.isBoolean && (a === 1n || b === 1n)) return 1n;
    if (operator === "eq" && a === undefined && b === undefined) {
      // What both sides share cancels, such as the start of the array that two cursors point into.
      const difference = this.sumOf(minus(term.input(0).linear, term.input(1).linear), memo);
      return difference === undefined ? undefined : BigInt(difference === 0n);
    }
    if (a === undefined || (inputs.length > 1 && b === undefined) || (inputs.length > 2 && c === undefined))
      return undefined;
    return compute(operator, a, b, c);
  }

  private sumOf({ constant, parts }: Linear, memo: Map<Term, bigint | undefined>): bigint | undefined {
    let total = constant;
    for (const { atom, factor } of parts) {
      const value = this.valueOf(atom, memo);
      if (value === undefined) return undefined;
      total += factor * value;
    }
    return wrap(total);
  }
}

/** The tests that tell one of the merged paths from the others. */
export function testsOfAlternative({ known }: Alternative, all: readonly Alternative[]): Condition[] {
  const shared = all.map((each) => each.known.conditions).reduce(commonTests);
  return testsSince(known, { conditions: shared });
}

function commonTests(a: Condition | undefined, b: Condition | undefined): Condition | undefined {
  while (a !== b) {
    if ((a?.depth ?? 0) >= (b?.depth ?? 0)) a = a?.previous;
    else b = b?.previous;
  }
  return a;
}
