import type { Span } from "../../yul/ast.js";
import { casesOf } from "./cases.js";
import { learnCondition } from "./conditions.js";
import { maySearch, reasoning } from "./effort.js";
import { establishLaws } from "./laws.js";
import { type Linear, minus, negate, sameParts, shift, single, tighten } from "./linear.js";
import { copyOf } from "./maps.js";
import { BRIEF, type Premises, Search } from "./prover.js";
import { interval, type Range, type Term } from "./term.js";
import { abs, floorDivide, max, MAX_WORD, min, MODULUS } from "./word.js";

/** A test that a path has passed. */
export interface Condition {
  readonly term: Term;
  /** Undefined when the outcome is not known: paths were merged, or unseen code may have tested the value. */
  readonly truth: boolean | undefined;
  readonly span: Span | undefined;
  readonly previous: Condition | undefined;
  readonly depth: number;
}

interface Exact {
  readonly atom: Term;
  readonly facts: readonly Linear[];
  readonly previous: Exact | undefined;
  readonly depth: number;
}

/** Forgetting is always sound, and keeps the cost of a long block linear. */
const MAX_FACTS = 48;
const MAX_RANGES = 160;
const MAX_OPEN = 6;
const MAX_SPLITS = 3;
const MAX_CASES = 3;

/** What holds on one path, beyond what holds on all. It never changes once `extend` has returned it. */
export class Knowledge implements Premises {
  static readonly empty = new Knowledge();

  facts: readonly Linear[] = [];
  /** Conditions that say more once something else is known, such as a true `or`. */
  open: readonly { readonly term: Term; readonly truth: boolean }[] = [];
  /** Forms that are likely not negative, such as what gas allows. No proof uses them, and no witness breaks them. */
  presumed: readonly Linear[] = [];
  conditions: Condition | undefined;
  contradictory = false;
  /** The choices of which a proof has taken one side to get here. */
  private decided: readonly Term[] = [];
  /** The sums that were shown not to wrap, here or earlier on the path. */
  private exact: Exact | undefined;
  private unwrappings: Map<Term, readonly Linear[]> | undefined;

  constructor(readonly ranges = new Map<Term, Range>()) {}

  rangeOfAtom(atom: Term): Range {
    return this.ranges.get(atom) ?? atom;
  }

  interval(form: Linear): Range {
    return interval(form, (atom) => this.rangeOfAtom(atom));
  }

  /** The values that a term can have here. */
  range(term: Term): Range {
    const own = this.rangeOfAtom(term);
    if (term.operator !== "sum" || this.ranges.size === 0) return own;
    const { lo, hi } = this.interval(term.integer.parts[0]?.atom === term ? term.linear : term.integer);
    return lo < 0n || hi > MAX_WORD ? own : { lo: max(lo, own.lo), hi: min(hi, own.hi) };
  }

  valueIfKnown(term: Term): bigint | undefined {
    const { lo, hi } = this.range(term);
    return lo === hi ? lo : undefined;
  }

  /** Whether a form is known to be at least zero. */
  proves(goal: Linear, splits = MAX_SPLITS): boolean {
    if (goal.parts.length === 0) return goal.constant >= 0n;
    return reasoning(() => (maySearch() ? this.search(goal, splits) : this.interval(goal).lo >= 0n));
  }

  private search(goal: Linear, splits: number): boolean {
    const search = new Search(this);
    if (search.proves(tighten(goal))) return true;
    if (splits === 0 || this.decided.length >= MAX_CASES) return false;
    const choice = search.choices.find((atom) => !this.decided.includes(atom) && this.valueIfKnown(atom) === undefined);
    if (!choice) return false;
    return casesOf(choice).every((learnCase) => {
      const side = this.extend((draft) => {
        draft.decided = [...this.decided, choice];
        learnCase(draft);
      });
      return !side || side.proves(goal, splits - 1);
    });
  }

  provesAtMost(a: Term, b: Term): boolean {
    return a === b || this.proves(minus(this.integer(b), this.integer(a)));
  }

  /** The term as an integer, in its parts if they are known not to wrap. */
  integer(term: Term): Linear {
    const mayWrap = term.integer.parts[0]?.atom === term && term.operator === "sum";
    return mayWrap && this.unwrapped(term).length === 2 ? term.linear : term.integer;
  }

  unwrapped(atom: Term): readonly Linear[] {
    for (let exact = this.exact; exact; exact = exact.previous) if (exact.atom === atom) return exact.facts;
    const cache = (this.unwrappings ??= new Map<Term, readonly Linear[]>());
    const known = cache.get(atom);
    if (known) return known;
    cache.set(atom, []);
    const wrapping = minus(atom.linear, single(atom));
    const facts: Linear[] = [];
    const splits = atom.inputs.some(({ operator }) => operator === "select") ? MAX_SPLITS : 1;
    if (this.proves(atom.linear, splits)) facts.push(wrapping);
    if (this.proves(shift(negate(atom.linear), MAX_WORD), splits)) facts.push(negate(wrapping));
    // The empty knowledge outlives every run, and must not keep their terms.
    if (this === Knowledge.empty) cache.delete(atom);
    else cache.set(atom, facts);
    const depth = (this.exact?.depth ?? 0) + 1;
    if (facts.length === 2 && this !== Knowledge.empty && depth <= MAX_FACTS)
      this.exact = { atom, facts, previous: this.exact, depth };
    return facts;
  }

  /** Undefined when no execution can get here. */
  assume(term: Term, truth: boolean, span?: Span): Knowledge | undefined {
    if (term.value !== undefined) return (term.value !== 0n) === truth ? this : undefined;
    const settled = this.ranges.get(term);
    if (settled && (truth ? settled.hi === 0n : settled.lo > 0n)) return undefined;
    return this.extend((draft) => {
      const earlier = draft.open;
      draft.open = [];
      learnCondition(draft, term, truth);
      for (const condition of earlier) learnCondition(draft, condition.term, condition.truth);
      draft.conditions = after(this.conditions, term, truth, span);
    });
  }

  /** Adds a form that is known to be at least zero. */
  given(fact: Linear): Knowledge | undefined {
    if (this.interval(fact).lo >= 0n) return this;
    return this.extend((draft) => {
      draft.learn(fact);
    });
  }

  presuming(form: Linear): Knowledge {
    const draft = this.copy();
    draft.presumed = [...this.presumed.slice(1 - MAX_FACTS), form];
    return draft;
  }

  /** Notes that code which the analysis does not follow may have tested these values. */
  possiblyTested(terms: readonly Term[]): Knowledge {
    const draft = this.copy();
    for (const term of terms) draft.conditions = after(draft.conditions, term, undefined);
    return draft;
  }

  /** The `learn` methods may be called only on the draft. */
  extend(change: (draft: Knowledge) => void): Knowledge | undefined {
    const draft = this.copy(copyOf(this.ranges));
    reasoning(() => {
      change(draft);
    });
    draft.unwrappings = undefined;
    return draft.contradictory ? undefined : draft;
  }

  private copy(ranges = this.ranges): Knowledge {
    const draft = new Knowledge(ranges);
    draft.facts = this.facts;
    draft.open = this.open;
    draft.presumed = this.presumed;
    draft.decided = this.decided;
    draft.exact = this.exact;
    draft.conditions = this.conditions;
    return draft;
  }

  learn(form: Linear): void {
    if (this.contradictory) return;
    const fact = tighten(form);
    const { lo, hi } = this.interval(fact);
    if (lo >= 0n) return;
    const isImplied = (other: Linear): boolean => other.constant >= fact.constant && sameParts(other, fact);
    if (fact.parts.length > 1 && this.facts.some((other) => other.constant <= fact.constant && sameParts(other, fact)))
      return;
    if (hi < 0n || new Search(this, BRIEF).proves(shift(negate(fact), -1n))) {
      this.contradictory = true;
      return;
    }
    this.unwrappings = undefined;
    if (fact.parts.length > 1)
      this.facts = [...this.facts.filter((other) => !isImplied(other)).slice(1 - MAX_FACTS), fact];
    const ranges = fact.parts.map(({ atom }) => this.rangeOfAtom(atom));
    fact.parts.forEach(({ atom, factor }, index) => {
      establishLaws(atom);
      const range = ranges[index] ?? atom;
      const slack = factor === 1n || factor === -1n ? hi : floorDivide(hi, abs(factor));
      this.learnRange(atom, factor > 0n ? range.hi - slack : range.lo, factor > 0n ? range.hi : range.lo + slack);
    });
  }

  learnZero(form: Linear): void {
    this.learn(form);
    this.learn(negate(form));
  }

  learnRange(term: Term, least: bigint, greatest: bigint): void {
    const before = this.rangeOfAtom(term);
    if (least <= before.lo && greatest >= before.hi) return;
    const range = { lo: max(least, before.lo), hi: min(greatest, before.hi) };
    if (range.lo > range.hi) {
      this.contradictory = true;
      return;
    }
    if (this.ranges.size >= MAX_RANGES) {
      const [oldest] = this.ranges.keys();
      if (oldest) this.ranges.delete(oldest);
    }
    this.ranges.set(term, range);
    const settled = range.hi === 0n || (range.lo > 0n && before.lo === 0n);
    if (settled) learnCondition(this, term, range.hi > 0n);
    if (term.operator === "sum") this.learnOfParts(term, range);
    // No operand of an `or` is larger than the whole, which is how several words are bounded by one test.
    if (term.operator === "or" && range.hi < before.hi)
      for (const input of term.inputs) this.learn(shift(negate(this.integer(input)), range.hi));
  }

  /** A sum that could only wrap to outside its range did not wrap, as in the test `lt(sub(x, low), count)`. */
  private learnOfParts(total: Term, { lo, hi }: Range): void {
    if (total.integer.parts[0]?.atom !== total) return;
    const exact = this.interval(total.linear);
    if (exact.lo + MODULUS <= hi || exact.hi - MODULUS >= lo) return;
    this.learn(shift(total.linear, -lo));
    this.learn(shift(negate(total.linear), hi));
  }

  /** Adds all that is known on an earlier path, which turns out to be the one that was taken. */
  learnAll({ facts, ranges, open }: Knowledge): void {
    for (const [term, { lo, hi }] of ranges) if (!this.contradictory) this.learnRange(term, lo, hi);
    for (const fact of facts) if (!this.facts.includes(fact)) this.learn(fact);
    for (const { term, truth } of open) this.leaveOpen(term, truth);
  }

  leaveOpen(term: Term, truth: boolean): void {
    if (!this.open.some((other) => other.term === term))
      this.open = [...this.open.slice(1 - MAX_OPEN), { term, truth }];
  }
}

/** A path's tests since an earlier point on it, by default all of them, in the order in which they were made. */
export function testsSince(later: Knowledge, earlier: Pick<Knowledge, "conditions"> = Knowledge.empty): Condition[] {
  const tests: Condition[] = [];
  for (let test = later.conditions; test && test !== earlier.conditions; test = test.previous) tests.push(test);
  return tests.reverse();
}

/** What holds on every one of several paths. */
export function commonKnowledge(paths: readonly Knowledge[]): Knowledge {
  const [first = Knowledge.empty, ...others] = paths;
  if (others.every((other) => other === first)) return first;
  const common = new Knowledge();
  common.facts = first.facts.filter((fact) =>
    others.every((other) => other.facts.includes(fact) || new Search(other, BRIEF).proves(fact)),
  );
  common.open = first.open.filter(({ term, truth }) =>
    others.every((other) => other.open.some((condition) => condition.term === term && condition.truth === truth)),
  );
  for (const [term, range] of first.ranges) {
    let { lo, hi } = range;
    for (const other of others) {
      const theirs = other.rangeOfAtom(term);
      lo = min(lo, theirs.lo);
      hi = max(hi, theirs.hi);
    }
    if (lo > term.lo || hi < term.hi) common.ranges.set(term, { lo, hi });
  }
  common.presumed = [...new Set(paths.flatMap(({ presumed }) => presumed))].slice(-MAX_FACTS);
  common.conditions = mergeConditions(paths.map(({ conditions }) => conditions));
  return common;
}

function mergeConditions(paths: readonly (Condition | undefined)[]): Condition | undefined {
  const cursors = [...paths];
  const blurred = new Set<Term>();
  while (cursors.some((cursor) => cursor !== cursors[0])) {
    const deepest = Math.max(...cursors.map((cursor) => cursor?.depth ?? 0));
    cursors.forEach((cursor, index) => {
      if (cursor?.depth !== deepest) return;
      blurred.add(cursor.term);
      cursors[index] = cursor.previous;
    });
  }
  let merged = cursors[0];
  for (const term of blurred) merged = after(merged, term, undefined);
  return merged;
}

function after(previous: Condition | undefined, term: Term, truth: boolean | undefined, span?: Span): Condition {
  return { term, truth, span, previous, depth: (previous?.depth ?? 0) + 1 };
}
