import type { Reproduction } from "../../findings/diagnostic.js";
import type { Span } from "../../yul/ast.js";
import type { Budget } from "../inputs/budget.js";
import { Search } from "../inputs/search.js";
import { shrink } from "../inputs/shrink.js";
import { clean, type Conditions, type JunkKind } from "../machine/conditions.js";
import { Machine, type Run } from "../machine/machine.js";
import type { Damage } from "../machine/memory-watch.js";
import { isSettled } from "../machine/outcome.js";
import { isStaged, type Scenario } from "../scenario.js";
import type { Target } from "../target.js";
import { callsOf } from "../text/calls.js";
import { damagePhrases, phraseOf } from "../text/outcomes.js";
import { accountOf, culpritOf, dependenceOn, placeOf, type Culprit, type Dependence } from "./blame.js";
import { Coverage } from "./coverage.js";
import { junkFor } from "./exposure.js";
import { holdsAddress, ignoresLength, isUnbounded, setsPointerAsTold, withAddressesBacked } from "./raw.js";

export interface JunkTask {
  readonly target: Target;
  /** The assembly blocks that the target can reach. */
  readonly blocks: readonly Span[];
  readonly budget: Budget;
}

/** A statement that was seen to depend on junk, or to break the memory model. */
export interface Sighting {
  readonly kind: "junk" | Damage["kind"];
  readonly span: Span;
  readonly block: Span;
  /** For junk it completes "when ...", and for a breach "the function ...". */
  readonly phrase: string;
  readonly reproduction: Reproduction;
}

export interface Probed {
  readonly sightings: readonly Sighting[];
  /** The blocks that ran in a call that came to an end. */
  readonly blocksRun: readonly Span[];
}

/** How often one kind of junk is looked into without a finding before it is dropped. */
const mostExcuses = 3;

/** Runs a function with and without junk, and watches the memory model meanwhile. */
export async function probeWithJunk({ target, blocks, budget }: JunkTask): Promise<Probed> {
  const machine = await Machine.for(await withAddressesBacked(target));
  const coverage = new Coverage(machine, blocks);
  const judge = new JunkJudge(machine);
  const search = new Search(machine.target, {
    budget,
    spent: () => machine.steps,
    isBlocked: () => coverage.unreached.length > 0,
  });
  let hasEnded = false;
  for (let scenario = search.next(); scenario; scenario = search.next()) {
    const run = await machine.run(scenario);
    const isNew = search.learn(scenario, [run]);
    if (!run.isDeployed || !isSettled(run.outcome)) continue;
    hasEnded = true;
    const kinds = junkFor(machine.target, scenario, run);
    const tried =
      isNew || search.count < 8
        ? kinds
        : kinds.filter((kind, index) => kind === "memory" || index === search.count % kinds.length);
    await judge.consider(scenario, run, tried, search.count % 2);
  }
  const { unreached } = coverage;
  return {
    sightings: judge.sightings,
    blocksRun: hasEnded ? blocks.filter((block) => !unreached.includes(block)) : [],
  };
}

class JunkJudge {
  readonly sightings: Sighting[] = [];
  /** By kind: how many more times it is looked into. */
  readonly #patience = new Map<JunkKind | Damage["kind"], number>();

  constructor(private readonly machine: Machine) {}

  async consider(scenario: Scenario, run: Run, kinds: readonly JunkKind[], seed: number): Promise<void> {
    // Storage that was made up may hold a length or an offset that real calls never store.
    if (scenario.given.size > 0 && run.trace.loads.some(({ value }) => value > 1n && value !== scenario.call.sender))
      return;
    await this.#lookAtDamage(scenario, clean, run);
    for (const kind of kinds.filter((each) => this.#isOpen(each))) {
      const conditions = { junk: [kind], seed };
      if (kind === "memory" && run.inspector?.memory.foreignWrites.size) {
        await this.#lookAtDamage(scenario, conditions, await this.machine.run(scenario, conditions));
      }
      const dependence = await dependenceOn(conditions, this.machine, scenario, run);
      if (dependence) this.#settle(kind, await this.#explain(scenario, conditions, dependence));
    }
  }

  async #explain(found: Scenario, conditions: Conditions, first: Dependence): Promise<Sighting | undefined> {
    const { machine } = this;
    const { target } = machine;
    const blamed = async (scenario: Scenario, dependence: Dependence | undefined): Promise<Culprit | undefined> => {
      const culprit = dependence && (await culpritOf(dependence, conditions, machine, scenario));
      return culprit && !(await this.#isCallersFault(scenario, conditions, dependence, culprit)) ? culprit : undefined;
    };
    if (!(await blamed(found, first))) return undefined;
    const scenario = await shrink(
      found,
      machine,
      async (simpler) => (await dependenceOn(conditions, machine, simpler)) !== undefined,
    );
    const dependence = await dependenceOn(conditions, machine, scenario);
    const culprit = await blamed(scenario, dependence);
    const place = dependence && culprit && placeOf(culprit.pc, dependence.with, machine);
    if (!place) return undefined;
    const observed = accountOf(dependence, culprit, target.entry);
    return {
      kind: "junk",
      ...place,
      phrase: culprit.phrase,
      reproduction: { calls: callsOf(scenario, target, [dependence.without.trace]), observed },
    };
  }

  async #isCallersFault(
    scenario: Scenario,
    conditions: Conditions,
    { without }: Dependence,
    { pc, address }: Culprit,
  ): Promise<boolean> {
    const { machine } = this;
    const { entry, readsCalldataLength } = machine.target;
    const [kind] = conditions.junk;
    if (entry.way !== "internal" || kind === "bits" || kind === "calldata-bits") return false;
    if (entry.parameters.some(({ isAddress }) => isAddress) || (await holdsAddress(machine, scenario))) return true;
    // It has no meaning for these arguments even without junk.
    if (without.outcome.returned?.results.includes(undefined)) return true;
    if (kind === "calldata" && !readsCalldataLength) return true;
    if (address !== undefined && ignoresLength(without, address)) return true;
    if (kind === "empty") {
      const { objects = [], foreignWrites } = without.inspector?.memory ?? {};
      return (
        Boolean(foreignWrites?.size) ||
        objects.some(({ start, end }) => end - start === 32 && ignoresLength(without, start))
      );
    }
    return isUnbounded(machine, scenario, conditions, pc);
  }

  async #lookAtDamage(found: Scenario, conditions: Conditions, first: Run): Promise<void> {
    const { machine } = this;
    const kind = first.outcome.returned?.damage?.kind;
    if (kind === undefined || !this.#isOpen(kind)) return;
    const damageIn = ({ outcome }: Run): Damage | undefined =>
      outcome.returned?.damage?.kind === kind ? outcome.returned.damage : undefined;
    const isOwn = async (scenario: Scenario, run: Run): Promise<boolean> => {
      const damage = damageIn(run);
      if (!damage || isStaged(scenario, machine.target) || ignoresLength(run, damage.address)) return false;
      const isOfPointer = kind === "free-pointer" || kind === "unreserved";
      if (isOfPointer && (await setsPointerAsTold(machine, scenario, damage))) return false;
      if (machine.target.entry.parameters.some(({ isAddress }) => isAddress) || (await holdsAddress(machine, scenario)))
        return false;
      return !(await isUnbounded(machine, scenario, conditions, damage.pc));
    };
    if (!(await isOwn(found, first))) {
      this.#settle(kind, undefined);
      return;
    }
    const scenario = await shrink(
      found,
      machine,
      async (simpler) => damageIn(await machine.run(simpler, conditions)) !== undefined,
    );
    const run = await machine.run(scenario, conditions);
    const damage = damageIn(run);
    const place = damage && (await isOwn(scenario, run)) ? placeOf(damage.pc, run, machine) : undefined;
    const phrase = damagePhrases[kind];
    const reproduction = {
      calls: callsOf(scenario, machine.target, [run.trace]),
      observed: `It ${phraseOf(run.outcome, machine.target.entry, ["memory"])}.`,
    };
    this.#settle(kind, place && { kind, ...place, phrase, reproduction });
  }

  #isOpen(kind: JunkKind | Damage["kind"]): boolean {
    return (this.#patience.get(kind) ?? mostExcuses) > 0;
  }

  #settle(kind: JunkKind | Damage["kind"], sighting: Sighting | undefined): void {
    this.#patience.set(kind, sighting ? 0 : (this.#patience.get(kind) ?? mostExcuses) - 1);
    if (sighting) this.sightings.push(sighting);
  }
}
