import type { Claim, Hint } from "../../findings/claim.js";
import type { Reproduction } from "../../findings/diagnostic.js";
import type { Budget } from "../inputs/budget.js";
import { Search } from "../inputs/search.js";
import { partsOf } from "../inputs/parts.js";
import { shrink } from "../inputs/shrink.js";
import { fitted, mostBytes } from "../inputs/values.js";
import { clean, type Conditions } from "../machine/conditions.js";
import { Machine, type Run } from "../machine/machine.js";
import { isStaged, type Scenario } from "../scenario.js";
import { hasLength } from "../shape.js";
import { encloses, type Target } from "../target.js";
import { callsOf } from "../text/calls.js";
import { phraseOf } from "../text/outcomes.js";
import { accountOf, culpritOf, dependenceOn, placeOf } from "./blame.js";
import { Coverage } from "./coverage.js";
import { isSmall, patientSteps } from "./difference.js";
import { lookoutFor } from "./effects.js";
import { junkFor } from "./exposure.js";

export interface ReplayTask {
  readonly claim: Claim;
  /** The ways to call the claim's entry. */
  readonly targets: readonly Target[];
  readonly budget: Budget;
}

/** `rejected`: the compiled code reverts before the statement on every input tried. `open`: nothing was learnt. */
export type Replayed =
  { readonly result: "executed"; readonly reproduction: Reproduction } | { readonly result: "rejected" | "open" };

interface Attempt {
  readonly run: Run;
  /** One or two sentences, if the effect was seen. */
  readonly observed?: string;
}

/** Looks for real calls that have the effect that a claim names, starting from its witness. */
export async function replay({ claim, targets, budget }: ReplayTask): Promise<Replayed> {
  const results: Replayed[] = [];
  for (const target of targets) {
    const replayed = await new Replay(claim, await Machine.for(target)).search(budget);
    if (replayed.result === "executed") return replayed;
    results.push(replayed);
  }
  return { result: results.length > 0 && results.every(({ result }) => result === "rejected") ? "rejected" : "open" };
}

class Replay {
  readonly #statement: Coverage;
  readonly #instructions: ReadonlySet<number>;

  constructor(
    private readonly claim: Claim,
    private readonly machine: Machine,
  ) {
    const statement = machine.map.compiledAround(claim.statement);
    this.#statement = new Coverage(machine, [statement]);
    this.#instructions = new Set(machine.map.instructionsIn(statement));
  }

  async search(budget: Budget): Promise<Replayed> {
    const { machine, claim } = this;
    if (this.#instructions.size === 0) return { result: "open" };
    const bounds = claim.effect.kind === "argument" ? [claim.effect.min, claim.effect.max] : [];
    const hinted = [...claim.hints.map(({ value }) => value), ...bounds].map(BigInt);
    const target = { ...machine.target, constants: [...machine.target.constants, ...hinted, ...hinted] };
    const isBlocked = (): boolean => this.#statement.unreached.length > 0;
    const search = new Search(target, { budget, spent: () => machine.steps, isBlocked });
    search.plan(witnesses(claim.hints, search, target));

    // A guard that rests on storage, on another contract or on a secret may let through what no search finds.
    let isOnlyRejected = true;
    for (let scenario = search.next(); scenario; scenario = search.next()) {
      const { run, observed } = await this.#attempt(scenario);
      search.learn(scenario, [run]);
      const { readsState, callsPrecompile, hashes, accounts } = run.trace;
      isOnlyRejected &&=
        !readsState &&
        !callsPrecompile &&
        !hashes &&
        accounts.size === 0 &&
        !isStaged(scenario, target) &&
        run.outcome.end === "reverts";
      if (observed !== undefined && !isStaged(scenario, target))
        return { result: "executed", reproduction: await this.#reproduce(scenario) };
    }
    return { result: isOnlyRejected && isBlocked() ? "rejected" : "open" };
  }

  async #reproduce(found: Scenario): Promise<Reproduction> {
    const { target } = this.machine;
    const first = await this.#attempt(found);
    const scenario = await shrink(
      found,
      this.machine,
      async (simpler) => (await this.#attempt(simpler)).observed !== undefined,
    );
    const { run, observed = first.observed ?? "" } = await this.#attempt(scenario);
    return { calls: callsOf(scenario, target, [run.trace]), observed };
  }

  async #attempt(scenario: Scenario): Promise<Attempt> {
    const {
      machine,
      claim: { effect },
    } = this;
    const scene = {
      state: machine.state,
      isAtStatement: (pc: number) => this.#instructions.has(pc),
      isAssembly: (pc: number) => machine.map.blocks[pc] !== undefined,
    };
    const isWatched = effect.kind !== "depends-on-junk" && effect.kind !== "never-ends" && effect.kind !== "executes";
    const lookout = isWatched ? lookoutFor(effect, scene) : undefined;
    const run = await machine.run(scenario, clean, { probe: lookout });
    if (!run.isDeployed || !this.#statement.isCoveredBy(run)) return { run };
    const { outcome } = run;
    if (effect.kind === "depends-on-junk") return { run, observed: await this.#dependence(scenario, run) };
    if (effect.kind === "never-ends") return { run, observed: await this.#endlessness(scenario, run) };
    const isDone =
      effect.kind === "executes" &&
      (outcome.end === "succeeds" || (effect.mayRevert === true && outcome.end === "reverts"));
    const clause = isDone ? effect.means : lookout?.seen(outcome);
    if (clause === undefined || outcome.end === "runs-on") return { run };
    const effects =
      outcome.writes.length > 0 ? (["storage"] as const) : outcome.logs.length > 0 ? (["logs"] as const) : [];
    return {
      run,
      observed: `${clause.charAt(0).toUpperCase()}${clause.slice(1)}. The call ${phraseOf(outcome, machine.target.entry, effects)}.`,
    };
  }

  async #dependence(scenario: Scenario, run: Run): Promise<string | undefined> {
    const { machine, claim } = this;
    const { entry } = machine.target;
    // The analysis has shown that the project's own code misaligns the objects, if that is what the claim is about.
    for (const kind of new Set([...junkFor(machine.target, scenario, run), "memory" as const, "alignment" as const])) {
      const conditions: Conditions = { junk: [kind], seed: 1, reachesSolidity: true };
      const dependence = await dependenceOn(conditions, machine, scenario, run);
      const culprit = dependence && (await culpritOf(dependence, conditions, machine, scenario));
      const place = culprit && placeOf(culprit.pc, dependence.with, machine);
      if (place && encloses(place.block, claim.statement)) return accountOf(dependence, culprit, entry);
    }
    return undefined;
  }

  async #endlessness(scenario: Scenario, { outcome }: Run): Promise<string | undefined> {
    if (outcome.end !== "runs-on" || !isSmall(scenario, this.machine.target)) return undefined;
    let passes = 0;
    const probe = { before: (_: number, pc: number): void => void (passes += Number(this.#instructions.has(pc))) };
    const patient = await this.machine.run(scenario, clean, { steps: patientSteps, probe });
    const isEndless = patient.outcome.end === "runs-on" && passes > patientSteps / 1000;
    return isEndless
      ? `The loop is still running after ${patientSteps.toLocaleString("en-US")} instructions.`
      : undefined;
  }
}

/** Scenarios with the witness's values: those that name their parameter in place, and each other in every place. */
function witnesses(hints: readonly Hint[], { scenarios, values }: Search, target: Target): Scenario[] {
  const starts = scenarios
    .edges()
    .slice(0, 2)
    .map((start) => {
      const args = [...start.call.args];
      for (const { parameter = -1, value, isLength } of hints) {
        const [shape, word] = [target.entry.parameters[parameter]?.shape, BigInt(value)];
        if (shape?.kind === "word" && shape.role !== "slot" && !isLength) args[parameter] = fitted(shape, word);
        else if (shape && hasLength(shape) && isLength && word <= mostBytes)
          args[parameter] = values.resized(shape, args[parameter] ?? [], Number(word));
      }
      return { ...start, call: { ...start.call, args } };
    });
  const loose = hints.filter(({ parameter }) => parameter === undefined).slice(0, 4);
  const spread = starts.slice(0, 1).flatMap((start) =>
    partsOf(start, target)
      .filter(({ role }) => role === "argument")
      .slice(0, 8)
      .flatMap(({ shape, with: put }) =>
        shape.kind === "word" ? loose.map(({ value }) => put(fitted(shape, BigInt(value)))) : [],
      ),
  );
  return [...starts, ...spread];
}
