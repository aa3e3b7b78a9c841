import { learnCondition } from "../values/conditions.js";
import { type Knowledge, testsSince } from "../values/knowledge.js";
import {
  combine,
  factorOf,
  type Linear,
  minus,
  negate,
  plus,
  sameParts,
  shift,
  single,
  tighten,
} from "../values/linear.js";
import type { Alternative } from "../values/merge.js";
import { sub } from "../values/operations.js";
import type { Term } from "../values/term.js";
import { max } from "../values/word.js";

/** A counter is a symbol that is zero on entry to a loop. This is what each one grows by along one back edge, the iterations first. */
export type Growth = ReadonlyMap<Term, Linear>;

export interface BackEdge {
  readonly known: Knowledge;
  readonly growth: Growth;
}

export interface Invariants {
  /** Never negative at the loop's head, such as `end - p - 1`. */
  readonly forms: readonly Linear[];
  /** The loop tests for equality, which bounds nothing within the body until the invariants are known. */
  readonly boundBody: boolean;
}

const MAX_CANDIDATES = 16;

/** Takes candidates from the loop's own tests, and keeps those that induction proves. Older terms precede `time`, and the `limits` are known to hold. */
export function findInvariants(
  entry: Knowledge,
  backs: readonly BackEdge[],
  time: number,
  limits: readonly Linear[],
): Invariants {
  const edges = backs.map((back) => ({ ...back, tests: testsSince(back.known, entry) }));
  let forms = countsOfIterations(backs[0]?.growth);
  let boundBody = false;
  for (const { known, growth, tests } of edges) {
    const propose = (form: Linear): void => {
      const isNew = !forms.some((other) => other.constant === form.constant && sameParts(other, form));
      if (isNew && forms.length < MAX_CANDIDATES && isCandidate(form, growth, entry)) forms.push(form);
    };
    const isUsable = ({ parts }: Linear): boolean =>
      parts.some(({ atom }) => growth.has(atom)) && parts.every(({ atom }) => atom.id < time || growth.has(atom));
    for (const comparison of tests.flatMap(({ term }) => comparisonsIn(term))) {
      const gap =
        comparison.operator === "sum" ? comparison.linear : sub(comparison.input(1), comparison.input(0)).linear;
      boundBody ||= comparison.operator !== "lt" && isUsable(gap);
      // A test after the step speaks of the next iteration's values.
      for (const side of [gap, advance(gap, growth, -1n)].filter(isUsable).flatMap((form) => [form, negate(form)])) {
        for (const form of [shift(side, -1n), side]) propose(tighten(form));
      }
    }
    // A counter that is tested against a value that never grows stays below where that began.
    for (const fact of limits.length > 0 ? known.facts : []) {
      const [moving, other] = fact.parts.filter(({ atom }) => atom.id >= time && !growth.has(atom));
      if (moving?.factor !== 1n || other) continue;
      for (const limit of limits) {
        const start = { constant: limit.constant, parts: limit.parts.filter(({ atom }) => atom.id < time) };
        const bounded = advance(plus(minus(fact, single(moving.atom)), start), growth, -1n);
        if (isUsable(bounded)) propose(tighten(bounded));
      }
    }
    // What an iteration has checked of a counter, as `list[count++]` does, bounds its next value.
    for (const fact of checksOn(known, entry, growth).filter(isUsable)) {
      const next = advance(fact, growth, -1n);
      if (isUsable(next)) propose(tighten(next));
    }
  }

  for (let count = Infinity; forms.length > 0 && forms.length < count;) {
    count = forms.length;
    const assumed = forms;
    for (const { known, growth, tests } of edges) {
      const edge = known.extend((draft) => {
        for (const form of [...assumed, ...limits]) draft.learn(form);
        // `i ≠ n` says more once `i ≤ n` is known.
        for (const { term, truth } of tests) if (truth !== undefined) learnCondition(draft, term, truth);
      });
      forms = forms.filter((form) => !edge || edge.proves(advance(form, growth)));
    }
  }
  return { forms, boundBody };
}

function checksOn(known: Knowledge, entry: Knowledge, growth: Growth): Linear[] {
  const limits = [...growth.keys()].flatMap((counter) => {
    const { hi } = known.range(counter);
    return hi < counter.hi ? shift(negate(single(counter)), hi) : [];
  });
  return [...limits, ...known.facts.filter((fact) => !entry.facts.includes(fact))];
}

/** A value that each iteration divides, and that keeps the loop going only while it is not zero, limits the iterations. */
export function limitByDivision(head: Term, initial: bigint, backs: readonly Alternative[]): bigint | undefined {
  let limit = 0n;
  for (const { value, known } of backs) {
    const divisor = divisorOf(value, head);
    const goesOn = known.range(value).lo > 0n ? 0n : known.range(head).lo > 0n ? 1n : undefined;
    if (!divisor || divisor < 2n || goesOn === undefined) return undefined;
    let count = goesOn;
    for (let rest = initial / divisor; rest > 0n; rest /= divisor) count++;
    limit = max(limit, count);
  }
  return backs.length > 0 ? limit : undefined;
}

function divisorOf({ operator, inputs: [a, b] }: Term, dividend: Term): bigint | undefined {
  if (operator === "div" && a === dividend) return b?.value;
  return operator === "shr" && b === dividend && a?.value !== undefined ? 1n << a.value : undefined;
}

/** A counter that a branch steps, as that of a filter's hits, stays at or below the number of iterations. */
function countsOfIterations(growth: Growth | undefined): Linear[] {
  const [iterations, ...counters] = growth?.keys() ?? [];
  return iterations ? counters.map((counter) => minus(single(iterations), single(counter))) : [];
}

/** It holds on entry, and is not true of any counters at all. */
function isCandidate({ constant, parts }: Linear, growth: Growth, entry: Knowledge): boolean {
  const canFail = parts.some(({ atom, factor }) => growth.has(atom) && factor < 0n);
  return canFail && entry.proves({ constant, parts: parts.filter(({ atom }) => !growth.has(atom)) });
}

/** The form one iteration later, or with `direction` -1, earlier. */
function advance(form: Linear, growth: Growth, direction = 1n): Linear {
  let result = form;
  for (const [counter, step] of growth) {
    const factor = factorOf(form, counter);
    if (factor !== 0n) result = combine(result, step, factor * direction);
  }
  return result;
}

/** Rewrites a form over one pass's counters for those of the next pass. */
export function rename(form: Linear, counters: ReadonlyMap<Term, Term>): Linear {
  let result: Linear = { constant: form.constant, parts: [] };
  for (const { atom, factor } of form.parts) result = combine(result, single(counters.get(atom) ?? atom), factor);
  return result;
}

function comparisonsIn(term: Term, depth = 4): Term[] {
  if (["lt", "slt", "eq", "xor", "sum"].includes(term.operator)) return [term];
  const isLogical = depth > 0 && ["iszero", "or", "and", "select", "mul"].includes(term.operator);
  return isLogical ? term.inputs.flatMap((input) => comparisonsIn(input, depth - 1)) : [];
}
