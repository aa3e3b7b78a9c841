import { isChoice } from "./cases.js";
import { establishLaws } from "./laws.js";
import { combine, factorOf, type Linear, type Part, scale, shift, tighten } from "./linear.js";
import type { Range, Term } from "./term.js";
import { abs, product } from "./word.js";

/** What a search may use. Every fact is a form that is not negative. */
export interface Premises {
  readonly facts: readonly Linear[];
  rangeOfAtom(atom: Term): Range;
  /** What ties a sum that might wrap to its parts. */
  unwrapped(atom: Term): readonly Linear[];
}

/** How many facts a proof may chain, and how many goals it may try. */
export interface Effort {
  readonly depth: number;
  readonly visits: number;
}

const FULL: Effort = { depth: 6, visits: 60 };
/** For what is asked of every new fact, and nearly always fails. */
export const BRIEF: Effort = { depth: 4, visits: 8 };

const NO_FACTS: readonly Linear[] = [];

/** Shows that a linear form is not negative, by taking away multiples of facts until its range says so. */
export class Search {
  /** The choices and flags met on the way. Taking each side in turn may succeed where the search did not. */
  readonly choices: Term[] = [];
  private readonly used: Linear[] = [];
  private visits = 0;

  constructor(
    private readonly premises: Premises,
    private readonly effort = FULL,
  ) {}

  proves(goal: Linear): boolean {
    const worst = goal.parts.map((part) => this.worst(part));
    let least = goal.constant;
    for (const value of worst) if (value !== 0n) least += value;
    if (least >= 0n) return true;
    if (this.used.length >= this.effort.depth || ++this.visits > this.effort.visits) return false;

    // An atom that no fact bounds can only count at its worst. Of the others, try the one with fewest facts.
    // Operations come before symbols, as their operands may cancel a symbol.
    const open: Part[] = [];
    let constant = goal.constant;
    let part: Part | undefined;
    let facts = NO_FACTS;
    let index = 0;
    for (const each of goal.parts) {
      const own = this.factsFor(each);
      const value = worst[index++] ?? 0n;
      if (own.length === 0) {
        if (value !== 0n) constant += value;
        continue;
      }
      open.push(each);
      const order = Number(each.atom.operator === "symbol") - Number(part?.atom.operator === "symbol");
      if (part && (order || own.length - facts.length) > 0) continue;
      part = each;
      facts = own;
    }
    if (!part) return false;
    let greatest = constant;
    for (const each of open) greatest += this.best(each);
    if (greatest < 0n) return false;

    // The unbounded atoms stay in the goal, where a fact may still cancel them.
    for (const fact of facts) {
      if (this.provesWith(goal, part, fact)) return true;
      if (this.visits > this.effort.visits) break;
    }
    open.splice(open.indexOf(part), 1);
    return this.proves({ constant: constant + this.worst(part), parts: open });
  }

  private provesWith(goal: Linear, part: Part, fact: Linear): boolean {
    const weight = abs(factorOf(fact, part.atom));
    // An integer above -1 is not negative, which leaves room of `weight - 1` after scaling.
    const scaled = weight === 1n ? goal : shift(scale(goal, weight), weight - 1n);
    this.used.push(fact);
    const proved = this.proves(tighten(combine(scaled, fact, -abs(part.factor))));
    this.used.pop();
    return proved;
  }

  private worst({ atom, factor }: Part): bigint {
    const range = this.premises.rangeOfAtom(atom);
    return product(factor > 0n ? range.lo : range.hi, factor);
  }

  private best({ atom, factor }: Part): bigint {
    const range = this.premises.rangeOfAtom(atom);
    return product(factor > 0n ? range.hi : range.lo, factor);
  }

  private factsFor(part: Part): readonly Linear[] {
    const { atom } = part;
    let found = this.collect(undefined, this.premises.facts, part);
    if (atom.operator === "sum") found = this.collect(found, this.premises.unwrapped(atom), part);
    if (isChoice(atom) && !this.choices.includes(atom)) this.choices.push(atom);
    establishLaws(atom);
    return this.collect(found, atom.laws ?? NO_FACTS, part) ?? NO_FACTS;
  }

  /** Adds the unused facts that bound a part from below, the latest first. Most parts have none, and need no list. */
  private collect(found: Linear[] | undefined, facts: readonly Linear[], part: Part): Linear[] | undefined {
    for (let index = facts.length - 1; index >= 0; index--) {
      const fact = facts[index];
      if (!fact || !bounds(fact, part) || this.used.includes(fact)) continue;
      if (found) found.push(fact);
      else found = [fact];
    }
    return found;
  }
}

function bounds({ parts }: Linear, { atom, factor }: Part): boolean {
  for (const part of parts) if (part.atom === atom) return part.factor > 0n === factor > 0n;
  return false;
}
