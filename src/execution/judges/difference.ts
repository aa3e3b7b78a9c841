import { partsOf } from "../inputs/parts.js";
import type { Conditions } from "../machine/conditions.js";
import type { Machine, Run } from "../machine/machine.js";
import { differences, isSettled, keyOf, type Aspect } from "../machine/outcome.js";
import type { Scenario } from "../scenario.js";
import { asWord } from "../shape.js";
import type { Target } from "../target.js";

export interface Both<T> {
  readonly base: T;
  readonly head: T;
}

/** A loop that needs more than this for a small input is taken to be endless. */
export const patientSteps = 400_000;
const mostSmall = 0x400n;

export async function runBoth(
  machines: Both<Machine>,
  scenario: Scenario,
  conditions: Conditions,
  steps?: number,
): Promise<Both<Run>> {
  return {
    base: await machines.base.run(scenario, conditions, { steps }),
    head: await machines.head.run(scenario, conditions, { steps }),
  };
}

/** Whether both versions came to the call in the same way, so that its outcomes say something about it. */
export function areComparable({ base, head }: Both<Run>): boolean {
  const isAlike = base.setups.every((outcome, index) => {
    const other = head.setups[index];
    return (
      other !== undefined &&
      isSettled(outcome) &&
      differences(outcome, other).every((aspect) => !lasting.includes(aspect))
    );
  });
  return base.isDeployed && head.isDeployed && isAlike && embedsTheSame({ base, head });
}

/** Their own code, and that of a contract which they create, differs if its source does, whatever that code does. */
export function embedsTheSame({ base, head }: Both<Run>): boolean {
  if (base.readsItself || head.readsItself) return false;
  return base.embedded.length === 0 || head.embedded.length === 0 || keyOf(base.embedded) === keyOf(head.embedded);
}

const lasting: readonly Aspect[] = ["storage", "transient", "end"];

/** No number in it could keep a sound loop going for long. */
export function isSmall(scenario: Scenario, target: Target): boolean {
  return partsOf(scenario, target).every(({ shape, value, role }) => {
    if (typeof value === "object") return value.length <= 64;
    return (
      role === "time" ||
      shape.kind !== "word" ||
      shape.role === "address" ||
      shape.role === "slot" ||
      asWord(value) <= mostSmall
    );
  });
}

/**
 * The aspects in which two versions really differ on one input, given their runs. Addresses, gas and code size may
 * differ between any two builds, so an aspect that moves with those in both versions does not count.
 */
export async function confirmed(
  machines: Both<Machine>,
  scenario: Scenario,
  conditions: Conditions,
  runs: Both<Run>,
): Promise<Aspect[]> {
  const { base, head } = runs;
  const aspects = areComparable(runs) ? differences(base.outcome, head.outcome) : [];
  if (aspects.length === 0 || !isPlausible(scenario, runs)) return [];
  if (base.outcome.end === "unknown" || head.outcome.end === "unknown") return [];
  if (base.outcome.end === "runs-on" || head.outcome.end === "runs-on") {
    if (!isSmall(scenario, machines.head.target) || Math.min(base.steps, head.steps) > patientSteps / 100) return [];
    const patient = await runBoth(machines, scenario, conditions, patientSteps);
    return [patient.base, patient.head].some(({ outcome }) => !isSettled(outcome)) ? ["end"] : [];
  }
  // A decoder may refuse calldata with junk in it, and none has to.
  const isOdd = conditions.junk.some((kind) => kind.startsWith("calldata"));
  if (isOdd && (base.outcome.end !== "succeeds" || head.outcome.end !== "succeeds")) return [];

  const junk = [...new Set([...conditions.junk, "memory" as const])];
  const moved = await runBoth(machines, scenario, { junk, seed: conditions.seed + 3, isMoved: true });
  const unsteady = (side: keyof Both<Run>): Aspect[] => differences(runs[side].outcome, moved[side].outcome);
  const isSteady = (aspect: Aspect, changed: readonly Aspect[]): boolean =>
    !changed.includes(aspect) && !changed.includes("end");
  return aspects.filter((aspect) => isSteady(aspect, unsteady("base")) || isSteady(aspect, unsteady("head")));
}

/** A declared variable cannot hold every word, and assembly that took over from Solidity may rely on that. */
function isPlausible({ given, call }: Scenario, { base, head }: Both<Run>): boolean {
  return [...given].every(([slot, value]) => {
    const readers = [base, head].map(({ trace }) => trace.loads.some((load) => load.slot === slot && !load.isAssembly));
    return readers[0] === readers[1] || value <= 1n || value === call.sender;
  });
}
