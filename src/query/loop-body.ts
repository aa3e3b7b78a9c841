import { findBefore, isBuiltin, type Run, type Step, type StepOf, succeedingSteps } from "../analysis/trace.js";
import { minus } from "../analysis/values/linear.js";
import type { Term } from "../analysis/values/term.js";
import { abs } from "../analysis/values/word.js";
import type { Block } from "../yul/ast.js";
import { actedOn, CALLS, DEEDS } from "./steps.js";

export const changesState = (step: Step): boolean => isBuiltin(step, "sstore", "tstore", ...CALLS, "create", "create2");

/** The steps that one loop repeats. */
export class LoopBody {
  private repeated: Set<Step> | undefined;
  /** Variables that change once and then keep their value, each with that value. */
  readonly settling = new Map<Term, Term>();
  private readonly varying = new Map<Term, boolean>();

  constructor(
    readonly head: StepOf<"loop">,
    private readonly run: Run,
  ) {}

  get steps(): ReadonlySet<Step> {
    if (this.repeated) return this.repeated;
    const { head } = this;
    const steps = new Set([head, ...head.previous.slice(1)]);
    for (const step of steps) if (step !== head) for (const earlier of step.previous) steps.add(earlier);
    return (this.repeated = steps);
  }

  /** The steps at which a path can leave the loop: to go on, or if `reverting` also to revert. */
  exits(reverting: boolean): Step[] {
    return [...this.steps].filter(({ next }) =>
      next.some((step) => !this.steps.has(step) && this.counts(step, reverting)),
    );
  }

  /** A quick look for the usual exit of `for {} 1 {}`: a changing test, at the top of the body, that jumps out. */
  hasPlainExit({ statements }: Block): boolean {
    const tests = new Set<unknown>();
    for (const statement of statements) {
      const last = statement.kind === "if" ? statement.body.statements.at(-1)?.kind : undefined;
      if (statement.kind === "if" && (last === "break" || last === "leave")) tests.add(statement.test);
    }
    const isExit = (step: Step): boolean =>
      step.kind === "branch" && tests.has(step.test) && this.varies(step.condition);
    return (
      tests.size > 0 &&
      this.head.previous
        .slice(1)
        .some((last) => isExit(last) || findBefore(last, (step) => (step === this.head ? "stop" : isExit(step))))
    );
  }

  /** The tests within an iteration that decide whether it takes an exit. */
  guardsOf(exit: Step, reverting: boolean): Term[] {
    const steps = [exit];
    findBefore(exit, (step) => (step === this.head ? "stop" : steps.push(step) === 0));
    const decides = ({ next }: Step): boolean => next.filter((step) => this.counts(step, reverting)).length > 1;
    return steps.filter((step) => DEEDS.test(step) && decides(step)).flatMap(actedOn);
  }

  private counts(step: Step, reverting: boolean): boolean {
    return reverting || this.steps.has(step) || succeedingSteps(this.run).has(step);
  }

  /** Whether a value may keep changing from one iteration to the next. */
  varies(term: Term): boolean {
    if (term.value !== undefined || term.id < this.head.time) return false;
    let answer = this.varying.get(term);
    if (answer === undefined) {
      // A value that depends on itself varies.
      this.varying.set(term, true);
      this.varying.set(term, (answer = this.mayVary(term)));
    }
    return answer;
  }

  private mayVary(term: Term): boolean {
    const { origin, inputs } = term;
    const someStep = (matches: (step: Step) => boolean): boolean => [...this.steps].some(matches);
    switch (origin?.kind) {
      case undefined:
        return inputs.some((input) => this.varies(input));
      case "object-length":
        return origin.object.address.id >= this.head.time;
      case "load":
        return this.varies(origin.address) || someStep((step) => mayWriteAt(step, origin.address));
      case "builtin":
        if (origin.name === "gas" || origin.name === "msize" || inputs.some((input) => this.varies(input))) return true;
        return /^[st]load|balance|^extcode/.test(origin.name) && someStep(changesState);
      case "merged": {
        const [next, ...others] = new Set(inputs.slice(1));
        if (!this.head.changing.includes(term) || !next || others.length > 0 || this.varies(next)) return true;
        this.settling.set(term, next);
        return false;
      }
      default:
        return true;
    }
  }
}

/** A word that is stored through another pointer is taken not to be meant for this address. */
function mayWriteAt(step: Step, address: Term): boolean {
  if (step.kind !== "builtin" || !step.write) return false;
  const distance = minus(step.write.address.linear, address.linear);
  return step.write.size.value !== 32n || (distance.parts.length === 0 && abs(distance.constant) < 32n);
}
