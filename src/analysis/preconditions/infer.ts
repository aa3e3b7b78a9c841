import type { AssemblyBlock, Callable, Program } from "../../solidity/model.js";
import type { State } from "../interpreter/state.js";
import { BORROWED } from "../memory/access.js";
import type { Breach } from "../memory/breach.js";
import { HEAP_START, POINTER_LIMIT } from "../memory/objects.js";
import { runCallable } from "../run.js";
import type { Run, Step } from "../trace.js";
import { negate, plus, shift } from "../values/linear.js";
import type { Term } from "../values/term.js";
import { max } from "../values/word.js";
import { type Clause, formOf, type Sum, termOf } from "./clause.js";
import { Guesser } from "./guess.js";
import { conditionText } from "./text.js";

/** A block is proved for every call whose arguments meet all the clauses. */
export interface Requirement {
  readonly clauses: readonly Clause[];
  readonly condition: string;
  /** The function allocates nothing, so memory past the free pointer is as good as reserved. */
  readonly acceptsFreeMemory: boolean;
}

const MAX_ROUNDS = 3;
/** A block with more unproved places is an algorithm and no accessor, and each round would run all of it again. */
const MAX_DOUBTED = 8;
/** A longer condition helps no reader. */
const MAX_CLAUSES = 4;

export const takesPrecondition = ({ kind, visibility, parameters }: Callable): boolean =>
  kind === "function" && visibility !== "external" && parameters.length > 0;

const ownSteps = (run: Run, block: AssemblyBlock): Step[] =>
  run.steps.filter(({ visit, frame }) => visit?.block === block && frame?.calls.length === 0);

/** The block's own steps, and those of the callees before it, whose conditions it may inherit. */
function stepsBehind(run: Run, block: AssemblyBlock): Step[] {
  const own = new Set(ownSteps(run, block));
  const end = run.steps.findLastIndex((step) => own.has(step));
  return run.steps.slice(0, end + 1).filter((step) => own.has(step) || step.frame?.calls.length);
}

/** Guesses clauses from what the function's own run left unproved, and keeps them if a run that assumes them proves it. */
export function inferRequirement(program: Program, block: AssemblyBlock, plain: Run): Requirement | undefined {
  const { owner } = block;
  const doubted = new Set(ownSteps(plain, block).flatMap((step) => (step.breaches.length > 0 ? step.span : [])));
  if (ownSteps(plain, block).some(({ breaches }) => breaches.some(isUnconditional))) return undefined;
  if (doubted.size > MAX_DOUBTED) return undefined;
  let clauses: Clause[] = [];
  let run = plain;
  for (let round = 0; round < MAX_ROUNDS && doubted.size > 0; round++) {
    const before = conditionText(clauses);
    clauses = new Guesser(owner, run).clausesFor(block, stepsBehind(run, block)).reduce(including, clauses);
    const condition = conditionText(clauses);
    if (condition === before || clauses.length > MAX_CLAUSES) return undefined;

    const assumed = clauses;
    run = runCallable(program, owner, false, {
      assume: (args, state) => {
        for (const clause of assumed) assume(clause, args, state);
      },
    });
    const steps = ownSteps(run, block);
    const reached = new Set(steps.map(({ span }) => span));
    // A condition that only keeps the code from getting there says nothing of how to call it.
    if (run.exhausted || run.speculative || [...doubted].some((span) => !reached.has(span))) return undefined;
    if (steps.every(({ breaches }) => breaches.length === 0))
      return { clauses, condition, acceptsFreeMemory: !run.steps.some(mayAllocate) };
  }
  return undefined;
}

/** It happens whatever the arguments are, so no run need be spent on it. */
function isUnconditional(breach: Breach): boolean {
  if (breach.kind === "access")
    return breach.cause === "fixed-address" || (breach.cause === "before-object" && breach.access.mode === "read");
  if (breach.kind === "reference") return ["constant", "pointers", "overlap"].includes(breach.cause);
  return breach.kind === "budget";
}

const mayAllocate = (step: Step): boolean =>
  step.kind === "solidity"
    ? step.effects.allocates
    : step.kind === "builtin" &&
      step.write?.region.kind === "low" &&
      step.write.address.hi + step.write.size.hi > 0x40n;

const haveSameParts = (a: Sum, b: Sum): boolean =>
  a.parts.length === b.parts.length &&
  a.parts.every(({ quantity, factor }) =>
    b.parts.some((other) => other.quantity.name === quantity.name && other.factor === factor),
  );

/** One clause that says what both do, if they differ in a constant alone. */
function united(a: Clause, b: Clause): Clause | undefined {
  if (a.kind === "bound" && b.kind === "bound" && haveSameParts(a.sum, b.sum))
    return b.sum.constant < a.sum.constant ? b : a;
  if (a.kind !== "memory" || b.kind !== "memory" || a.pointer.name !== b.pointer.name) return undefined;
  const size = { ...a.size, constant: max(a.size.constant, b.size.constant) };
  const [mode, { guard }] = [a.mode === "write" ? a.mode : b.mode, a.size.constant < b.size.constant ? b : a];
  return haveSameParts(a.size, b.size) ? { ...a, size, mode, guard } : undefined;
}

function including(clauses: Clause[], added: Clause): Clause[] {
  const isNew = clauses.every((clause) => !united(clause, added));
  return isNew ? [...clauses, added] : clauses.map((clause) => united(clause, added) ?? clause);
}

function assume(clause: Clause, args: readonly Term[], state: State): void {
  const given = { args, memory: state.memory, known: state.known };
  const form = formOf(clause.kind === "bound" ? clause.sum : clause.size, given);
  if (!form) return;
  if (clause.kind === "bound") {
    state.learn(form);
    return;
  }
  const start = termOf(clause.pointer, given)?.integer;
  if (!start) return;
  const end = plus(start, form);
  state.learn(shift(start, -HEAP_START));
  state.learn(shift(negate(end), POINTER_LIMIT));
  state.reserved = [...state.reserved, { start, end, since: BORROWED, readOnly: clause.mode === "read" }];
}
