import type { Facts } from "../../../src/analysis/facts.js";
import { type BuiltinStep, isBuiltin, type Run, type Step } from "../../../src/analysis/trace.js";
import type { Knowledge } from "../../../src/analysis/values/knowledge.js";
import { minus, negate, shift } from "../../../src/analysis/values/linear.js";
import { printTerm } from "../../../src/analysis/values/print.js";
import type { Term } from "../../../src/analysis/values/term.js";
import type { Callable } from "../../../src/solidity/model.js";
import { FalseClaim, hex, Observed } from "./observed.js";
import { probesIn } from "./subject.js";
import type { Probe } from "./tracer.js";

/**
 * Checks what the analysis claims against the probes of an execution. Some path through its steps must meet the same
 * probes in the same order, and all that it knows on that path must be true of the values seen so far.
 */

const MAX_PATHS = 24;

/** A relation may rest on symbols that no probe shows, such as a loop's count, so the prover is asked for it. */
function checkDifference(known: Knowledge, [a, b]: readonly Term[], values: bigint[]) {
  const error = shift(minus(known.integer(a!), known.integer(b!)), values[1]! - values[0]!);
  if ([error, negate(error)].some((form) => known.proves(shift(form, -1n))))
    throw new FalseClaim(`\`${printTerm(a!, 4)}\` and \`${printTerm(b!, 4)}\` do not differ as claimed`);
}

const idOf = (step: Step) =>
  isBuiltin(step, "log2", "log3", "log4") && step.args[1]!.value === 0n ? step.args[2]!.value : undefined;

/** The probes of one function in one run. */
class Probed {
  private readonly steps: Set<Step>;
  private readonly successors = new Map<Step, Map<Step, number>>();

  constructor(run: Run, owner: Callable) {
    const isOwn = (step: Step) =>
      step.visit?.block?.owner === owner && (run.root !== owner || step.frame?.calls.length === 0);
    this.steps = new Set(run.steps.filter((step) => idOf(step) !== undefined && isOwn(step)));
  }

  /** The probes that can come next, each with the time of the oldest loop that may start an iteration on the way. */
  private after(start: Step) {
    let reached = this.successors.get(start);
    if (reached) return reached;
    this.successors.set(start, (reached = new Map()));
    const pending: [Step, number][] = start.next.map((step) => [step, Infinity]);
    for (const [step, since] of pending) {
      const time = step.kind === "loop" ? Math.min(since, step.time) : since;
      if (reached.has(step) && reached.get(step)! <= time) continue;
      reached.set(step, time);
      if (!this.steps.has(step)) pending.push(...step.next.map((next): [Step, number] => [next, time]));
    }
    for (const step of reached.keys()) if (!this.steps.has(step)) reached.delete(step);
    return reached;
  }

  /** Gives the claim that fails, if no path allows the probes. Where they are `apart`, each is checked by itself. */
  follow(probes: Probe[], apart: boolean, tally: Tally) {
    let paths: { step: Step; values: Observed }[] | undefined;
    for (const { id, values: shown } of probes) {
      const candidates = paths
        ? paths.flatMap(({ step, values }) => [...this.after(step)].map(([next, time]) => ({ next, values, time })))
        : [...this.steps].map((next) => ({ next, values: new Observed(), time: 0 }));
      const reasons = new Set<string>();
      const allowed = candidates.flatMap(({ next, values: earlier, time }) => {
        if (idOf(next) !== id) return [];
        const { args, known } = next as BuiltinStep;
        const [terms, values] = [args.slice(3), earlier.olderThan(time)];
        const claimed = terms.filter((term) => !values.isOpen(term) || known.range(term).hi < 0x100n).length;
        try {
          if (terms.length > 1 && terms.slice(0, 2).some(values.isOpen)) checkDifference(known, terms, shown);
          terms.forEach((term, at) => values.see(term, shown[at]!, known));
          values.check(known);
          return [{ step: next, values, claimed }];
        } catch (error) {
          if (!(error instanceof FalseClaim)) throw error;
          reasons.add(error.message);
          return [];
        }
      });
      if (allowed.length === 0)
        return `Probe ${id} shows ${shown.map(hex).join(", ")}, but ${[...reasons].join("; or ") || "no path leads there"}`;
      tally.values += shown.length;
      tally.claimed += Math.min(...allowed.map(({ claimed }) => claimed));
      // With too many paths left, forgetting the values is sound, and dropping a path is not.
      paths = apart || allowed.length > MAX_PATHS ? undefined : allowed;
    }
    return undefined;
  }
}

export interface Tally {
  values: number;
  /** Of those, the ones that the analysis knew exactly or to within a byte. */
  claimed: number;
}

/** The functions that a run may reach in a way that it does not follow. */
function unseenBy({ skipped }: Run, callables: readonly Callable[]) {
  const unseen = new Set([...skipped, ...callables.filter(({ escapes }) => escapes)]);
  for (const { callees } of unseen) for (const callee of callees) unseen.add(callee);
  return unseen;
}

/** A function that has probes must start with one, by which its calls are counted. */
export function claimChecker(facts: Facts) {
  const { callables } = facts.solidity!.unit;
  const owners = new Map<bigint, Callable>();
  const firsts = new Map<Callable, bigint>();
  for (const callable of callables) {
    for (const id of probesIn(facts.text(callable.span))) {
      owners.set(id, callable);
      if (!firsts.has(callable)) firsts.set(callable, id);
    }
  }
  const views = facts.runs
    .filter(
      ({ speculative, exhausted, contract }) => !speculative && !exhausted && (contract?.name ?? "Main") === "Main",
    )
    .map((run) => ({ run, unseen: unseenBy(run, callables), probed: new Map<Callable, Probed>() }));

  /** A function's own run speaks of every call of it. An entry's run also speaks of the calls that it follows. */
  return (entry: string, probes: Probe[], tally: Tally) =>
    [...firsts].flatMap(([owner, first]) => {
      const own = probes.filter(({ id }) => owners.get(id) === owner);
      const isRunOnce = own.filter(({ id }) => id === first).length === 1;
      return views.flatMap(({ run, unseen, probed }) => {
        const isEntry = run.root!.name === entry;
        const covers = run.root === owner ? isEntry || !run.external : isEntry && !unseen.has(owner);
        if (own.length === 0 || !covers) return [];
        if (!probed.has(owner)) probed.set(owner, new Probed(run, owner));
        const claim = probed.get(owner)!.follow(own, !isRunOnce, tally);
        return claim ? [`In the run of ${run.root!.name}: ${claim}`] : [];
      });
    });
}
