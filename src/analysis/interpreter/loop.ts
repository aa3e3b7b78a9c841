import type { For, Span } from "../../yul/ast.js";
import type { Fog } from "../memory/history.js";
import { lowWord } from "../memory/load.js";
import { CELLS, WORD_STARTS } from "../memory/low.js";
import { tick } from "../memory/write.js";
import { symbolsOf } from "../values/flow.js";
import { testsSince } from "../values/knowledge.js";
import { factorOf, type Linear, minus, negate, number, plus, shift, single } from "../values/linear.js";
import { boundsOfAll } from "../values/merge.js";
import { sum, symbol, type Term, termClock, ZERO } from "../values/term.js";
import { MAX_WORD } from "../values/word.js";
import { findInvariants, type Growth, limitByDivision, rename } from "./invariants.js";
import { withMergedWord } from "./join.js";
import {
  emptyGuess,
  growthOf,
  type Guess,
  type Head,
  headValue,
  MAX_ITERATIONS,
  refine,
  type Slot,
} from "./loop-guess.js";
import { heapChange, liftFog } from "./loop-memory.js";
import type { Machine } from "./machine.js";
import { live, nameOf, type State } from "./state.js";
import { newFreePointer, unknown, unknownReturndata } from "./symbols.js";

/** The paths that leave a loop: to the statement after it, or out of the function. */
export interface Exits {
  readonly regular: readonly State[];
  readonly leaves: readonly State[];
}

/** The outcome of one pass from the head. */
export interface Pass extends Exits {
  readonly backs: readonly State[];
}

export interface Loop {
  readonly identity: object;
  readonly span: Span;
  readonly node: For | undefined;
  /** Runs the test, the body and the update. It may be called many times, and only the last call counts. */
  pass(head: State): Pass;
}

/** Invariants cost one more pass, at every level of nesting. */
const MAX_INVARIANT_NESTING = 3;

/** The state at a loop's head in any iteration, as a guess describes it. */
interface Generalised {
  readonly state: State;
  readonly heads: ReadonlyMap<Slot, Head>;
  readonly iterations: Term;
  readonly fog: Fog | undefined;
}

/** Finds a state that covers the head in every iteration, by induction, and gives the exits from it. */
export function solveLoop(machine: Machine, entry: State, loop: Loop): Exits {
  const mark = machine.steps.length;
  machine.openLoops.push(mark);
  const exits = solve(machine, entry, loop, mark);
  machine.openLoops.pop();
  return exits;
}

function solve(machine: Machine, entry: State, loop: Loop, mark: number): Exits {
  const inAssembly = machine.visit !== undefined;
  let guess = machine.guesses.get(loop.identity);
  if (!guess) {
    const first = loop.pass(entry.fork());
    if (first.backs.length === 0) return first;
    guess = emptyGuess();
    widen(guess, entry, new Map(), first.backs, inAssembly);
    machine.guesses.set(loop.identity, guess);
  }

  const time = termClock();
  let proved: { forms: readonly Linear[]; over: Generalised } | undefined;
  for (;;) {
    machine.rewind(mark);
    const head = generalise(guess, entry, inAssembly);
    if (proved) {
      const counters = counterMap(proved.over, head);
      for (const form of proved.forms) head.state.learn(rename(form, counters));
    }
    const changing = [...head.heads.values()].map(({ value }) => value);
    const step = machine.record(head.state, loop.span, { kind: "loop", node: loop.node, changing, time });
    const { backs, regular, leaves } = loop.pass(head.state.fork());
    if (widen(guess, head.state, head.heads, backs, inAssembly)) {
      proved = undefined;
      continue;
    }

    if (!proved && machine.openLoops.length <= MAX_INVARIANT_NESTING) {
      const edges = backs.map((back) => ({ known: back.known, growth: growthAlong(guess, head, back) }));
      const limits = limitsOn(head, entry, backs);
      const { forms: inductive, boundBody } = findInvariants(entry.known, edges, time, limits);
      const forms = [...inductive, ...limits];
      const isNeeded = boundBody || machine.steps.slice(mark).some(({ breaches }) => breaches.length > 0);
      if (forms.length > 0 && isNeeded) {
        proved = { forms, over: head };
        continue;
      }
      for (const exit of [...regular, ...leaves]) for (const form of forms) exit.learn(form);
    }

    for (const back of backs) machine.link(back.last, step);
    head.iterations.origin = { kind: "iterations", backs: backs.map(({ known }) => known) };
    recordRecurrences(head, entry, backs);
    if (head.fog) liftFog(head.fog, head.state.memory, backs, time);
    const tested = testedInBody(head.state, backs, time);
    if (tested.length > 0) for (const exit of regular) exit.known = exit.known.possiblyTested(tested);
    return { regular: live(regular), leaves: live(leaves) };
  }
}

/** Ties each symbol of the head to its first value and to its next ones. */
function recordRecurrences({ heads, iterations, state }: Generalised, entry: State, backs: readonly State[]): void {
  const paths = backs.map((back) => ({ back, tests: testsSince(back.known, state.known) }));
  for (const [slot, { value, symbol: made }] of heads) {
    if (!made) continue;
    made.inputs = [...made.inputs, ...backs.map((back) => valueIn(back, slot))];
    // The symbol is the value itself, or counts how far that has moved.
    const unit = factorOf(value.linear, made);
    const next = (back: State): Term =>
      value === made ? valueIn(back, slot) : sum(plus(made.linear, growthOf(unit, value, valueIn(back, slot))));
    const ways = paths.map(({ back, tests }) => ({ value: next(back), known: back.known, tests }));
    const first = value === made ? valueIn(entry, slot) : ZERO;
    made.origin = { kind: "merged", loop: true, recurrence: { counter: iterations, first, ways } };
  }
}

/** The exit knows nothing of the earlier iterations, whose tests may have checked older values or an array's elements. */
function testedInBody(head: State, backs: readonly State[], time: number): Term[] {
  const isChanging = ({ id, origin }: Term): boolean =>
    id >= time && (origin?.kind === "iterations" || origin?.kind === "merged");
  const tests = backs.flatMap(({ known }) => testsSince(known, head.known).map(({ term }) => term));
  return [...new Set(tests)].filter((term) => !symbolsOf(term).some(isChanging));
}

/** A variable that a path has lost track of may hold anything. */
const valueIn = ({ variables, memory, known }: State, slot: Slot): Term =>
  typeof slot === "number" ? lowWord(memory, slot, known) : (variables.get(slot) ?? unknown(nameOf(slot)));

function generalise(guess: Guess, entry: State, inAssembly: boolean): Generalised {
  const state = entry.fork();
  const iterations = symbol("iterations", { kind: "iterations" }, { bounds: { lo: 0n, hi: MAX_ITERATIONS } });
  const heads = new Map<Slot, Head>();
  for (const [slot, shape] of guess.shapes) {
    if (typeof slot !== "number" && !entry.variables.has(slot)) continue;
    const name = typeof slot === "number" ? `mload(0x${slot.toString(16)})` : nameOf(slot);
    const isNewPointer = slot === 0x40 && !inAssembly && shape.kind !== "same";
    const head = isNewPointer
      ? { value: newFreePointer() }
      : headValue(name, shape, { value: valueIn(entry, slot), known: entry.known }, iterations);
    heads.set(slot, head);
    if (typeof slot !== "number") state.variables.set(slot, head.value);
    else
      state.memory = state.memory.withCells(
        withMergedWord(state.memory.cells, slot, head.value, (cell) => guess.cells.has(cell)),
      );
  }
  if (guess.returndata) state.returndata = unknownReturndata();
  if (guess.world) state.world = new Map();
  if (guess.reserved) state.reserved = [];
  let fog: Fog | undefined;
  if (guess.heap !== "same") {
    const hidesLengths = guess.heap === "lengths";
    // Between blocks every object is well formed, whatever its length has become.
    if (inAssembly || !hidesLengths) fog = { kind: "fog", time: tick(), hidesLengths, isOpaque: true, writes: [] };
    state.memory = fog ? state.memory.after(fog) : state.memory.afterBarrier();
  }
  return { state, heads, iterations, fog };
}

/** Makes the guess cover what the back edges bring. True if it had to change. */
function widen(
  guess: Guess,
  head: State,
  heads: ReadonlyMap<Slot, Head>,
  backs: readonly State[],
  inAssembly: boolean,
): boolean {
  if (backs.length === 0) return false;
  let changed = false;
  for (let cell = 0; cell < CELLS; cell++) {
    if (guess.cells.has(cell) || backs.every(({ memory }) => memory.cells[cell] === head.memory.cells[cell])) continue;
    guess.cells.add(cell);
    changed = true;
  }
  const words = WORD_STARTS.filter((at) => [...guess.cells].some((cell) => cell >= at && cell < at + 32));
  for (const slot of [...head.variables.keys(), ...words]) {
    const value = heads.get(slot)?.value ?? valueIn(head, slot);
    const known = guess.shapes.get(slot);
    if (!known && typeof slot !== "number" && backs.every((back) => valueIn(back, slot) === value)) continue;
    const values = backs.map((back) => ({ value: valueIn(back, slot), known: back.known }));
    if (!known) guess.firstBounds.set(slot, boundsOfAll(values));
    let shape = refine(known ?? { kind: "same" }, value, values, guess.firstBounds.get(slot));
    // Between blocks the free pointer is assumed to be sound, wherever it is.
    if (slot === 0x40 && !inAssembly && shape.kind !== "same") shape = known?.kind === "any" ? known : { kind: "any" };
    guess.shapes.set(slot, shape);
    changed ||= shape !== known;
  }

  if (head.reserved.some((range) => backs.some(({ reserved }) => !reserved.includes(range))))
    changed = guess.reserved = true;
  const before = `${guess.heap} ${String(guess.returndata)} ${String(guess.world)}`;
  const heap = heapChange(head.memory, backs);
  if (guess.heap === "same" || heap === "lengths") guess.heap = heap;
  guess.returndata ||= backs.some(({ returndata }) => returndata !== head.returndata);
  guess.world ||= backs.some(({ world }) => world !== head.world);
  return changed || before !== `${guess.heap} ${String(guess.returndata)} ${String(guess.world)}`;
}

/** What follows from how each value moves: it may never grow, and by shrinking it may end the loop. */
function limitsOn({ heads, iterations }: Generalised, entry: State, backs: readonly State[]): Linear[] {
  return [...heads].flatMap(([slot, { value, symbol: made }]) => {
    if (value !== made) return [];
    const initial = valueIn(entry, slot);
    const values = backs.map((back) => ({ value: valueIn(back, slot), known: back.known }));
    const limit = limitByDivision(value, entry.known.range(initial).hi, values);
    if (limit !== undefined) return shift(negate(single(iterations)), limit);
    const neverGrows = initial.hi < MAX_WORD && values.every((next) => next.known.provesAtMost(next.value, value));
    return neverGrows && initial.value === undefined ? minus(entry.known.integer(initial), single(value)) : [];
  });
}

function growthAlong(guess: Guess, { heads, iterations }: Generalised, back: State): Growth {
  const growth = new Map([[iterations, number(1n)]]);
  for (const [slot, { value, symbol: counter }] of heads) {
    const shape = guess.shapes.get(slot);
    if (counter && shape?.kind === "drift") growth.set(counter, growthOf(shape.unit, value, valueIn(back, slot)));
  }
  return growth;
}

function counterMap(from: Generalised, to: Generalised): Map<Term, Term> {
  const counters = new Map([[from.iterations, to.iterations]]);
  for (const [slot, { symbol: earlier }] of from.heads) {
    const later = to.heads.get(slot)?.symbol;
    if (earlier && later) counters.set(earlier, later);
  }
  return counters;
}
