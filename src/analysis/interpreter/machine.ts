import type { Callable, Contract, Type, Variable } from "../../solidity/model.js";
import type { Span } from "../../yul/ast.js";
import type { Frame, Limit, Step, StepData, StepOf, Visit } from "../trace.js";
import type { Term } from "../values/term.js";
import type { Guess } from "./loop-guess.js";
import type { State } from "./state.js";
import { anyStep } from "./steps.js";

export class BudgetExhausted extends Error {}

/** What all paths of one run share. */
export class Machine {
  readonly steps: Step[] = [];
  visit: Visit | undefined;
  frame: Frame | undefined;
  speculative = false;
  /** The most derived contract, in a run that takes it for granted. */
  contract: Contract | undefined;
  readonly skipped = new Set<Callable>();
  readonly limits = new Map<Span, Limit>();
  /** Values that never change within a transaction, such as `caller()`. */
  readonly fixed = new Map<string | Variable, Term>();
  /** What each loop turned out to need, so that an outer loop's next pass starts from there. */
  readonly guesses = new Map<object, Guess>();
  /** For each loop that is being solved, the outermost first: how many steps came before it. */
  readonly openLoops: number[] = [];
  /** Steps taken so far, those of discarded passes included. */
  work = 0;

  constructor(
    public budget: number,
    /** Immutables may be assigned: the run's root is a constructor, or a modifier that one may have. */
    readonly constructs = false,
  ) {}

  /** Whether the code that is running decodes with ABI coder v2. */
  get validates(): boolean {
    return this.frame?.callable.abiCoder === 2;
  }

  /** Adds a step to a path. The step keeps the state as it is before it. */
  record<Data extends StepData>(state: State, span: Span, data: Data): StepOf<Data["kind"]> {
    return this.append(state, anyStep(this, state, span, data));
  }

  append<Made extends Step>(state: State, step: Made): Made {
    if (++this.work > this.budget) throw new BudgetExhausted();
    if (state.ended) return step;
    this.link(state.last, step);
    step.order = this.steps.push(step) - 1;
    state.last = step;
    return step;
  }

  link(from: Step | undefined, to: Step): void {
    if (!from) return;
    // `push` would reserve room for sixteen more, and nearly every step has one neighbour.
    from.next = from.next.length === 0 ? [to] : from.next.concat(to);
    to.previous = to.previous.length === 0 ? [from] : to.previous.concat(from);
  }

  /** Drops the steps from `count` on, as though they had never been taken. */
  rewind(count: number): void {
    for (const step of this.steps.splice(count)) {
      for (const earlier of step.previous) earlier.next = earlier.next.filter((next) => next !== step);
    }
  }
}

/** Looks a value up, or makes and keeps it. */
export function once<Name>(values: Map<Name, Term>, name: Name, create: () => Term): Term {
  let value = values.get(name);
  if (!value) values.set(name, (value = create()));
  return value;
}

const typeIds = new WeakMap<Type, number>();
let nextTypeId = 0;

/** For the name of a remembered value: assembly can make one place hold values of two types. */
export function typeId(type: Type): number {
  let id = typeIds.get(type);
  if (id === undefined) typeIds.set(type, (id = nextTypeId++));
  return id;
}
