import type { Span } from "../../yul/ast.js";
import { scaled, type Budget } from "../inputs/budget.js";
import { Search } from "../inputs/search.js";
import { shrink } from "../inputs/shrink.js";
import { clean, type Conditions } from "../machine/conditions.js";
import { Machine, type Run } from "../machine/machine.js";
import { isSettled } from "../machine/outcome.js";
import type { Scenario } from "../scenario.js";
import type { Refusal } from "../target.js";
import { callsOf } from "../text/calls.js";
import { phrasesOf } from "../text/outcomes.js";
import { aligned, withSameAddresses, type Pair } from "./align.js";
import { Coverage } from "./coverage.js";
import { areComparable, confirmed, embedsTheSame, runBoth, type Both } from "./difference.js";
import { junkFor } from "./exposure.js";
import { holdsAddress, withAddressesBacked } from "./raw.js";

export interface BaseTask {
  /** The ways to call the function itself, and then some of its callers. */
  readonly direct: readonly Pair[];
  readonly callers: readonly Pair[];
  /** The function in the head, and its statements. */
  readonly span: Span;
  readonly statements: readonly Span[];
  readonly budget: Budget;
}

export interface Example extends Both<string> {
  readonly calls: readonly string[];
}

export interface Compared {
  readonly inputs: number;
  readonly example?: Example;
  readonly unreached: readonly Span[];
  readonly gas?: Both<number>;
}

/** Looks for an input on which a function and its earlier self differ. */
export async function compareWithBase(task: BaseTask): Promise<Compared | Refusal> {
  const duels: Duel[] = [];
  const routes = [...task.direct, ...task.callers];
  for (const [index, route] of routes.entries()) {
    const pair = aligned(route);
    if (pair === undefined) continue;
    const { base, head } = withSameAddresses({
      base: await withAddressesBacked(pair.base),
      head: await withAddressesBacked(pair.head),
    });
    const duel = new Duel({ base: await Machine.for(base, head), head: await Machine.for(head, base) }, task);
    duels.push(duel);
    const isFirst = duels.every(({ inputs }) => inputs === 0);
    await duel.run(scaled(task.budget, isFirst || index === 0 ? 1 : 0.4));
    if (duel.example) break;
  }
  const inputs = duels.reduce((sum, duel) => sum + duel.inputs, 0);
  const example = duels.at(-1)?.example;
  if (duels.length === 0) return { reason: "Its parameters or results are not those that it had in the base." };
  if (inputs === 0 && !example) {
    const isApart = duels.some(({ incomparable }) => incomparable > 0);
    return {
      reason: isApart
        ? "It reads compiled code, its own or that of another contract, and that changed."
        : "No input ran to an end in both versions.",
    };
  }
  const unreached = duels
    .map((duel) => duel.statements.unreached)
    .reduce((all, own) => all.filter((span) => own.includes(span)));
  return {
    inputs: Math.max(inputs, 1),
    example,
    unreached: example ? [] : unreached,
    gas: duels.find(({ gas }) => gas)?.gas,
  };
}

/** One way to call both versions. */
class Duel {
  /** Those on which both versions ran the function to an end. */
  inputs = 0;
  /** Those on which the versions copied compiled code that differs. */
  incomparable = 0;
  example: Example | undefined;
  readonly statements: Coverage;
  readonly #function: Coverage;
  readonly #costs: Both<number>[] = [];

  constructor(
    private readonly machines: Both<Machine>,
    { span, statements }: BaseTask,
  ) {
    this.statements = new Coverage(machines.head, statements);
    this.#function = new Coverage(machines.head, [span]);
  }

  /** The median of the calls that succeeded. */
  get gas(): Both<number> | undefined {
    return this.#costs.toSorted((a, b) => a.base + a.head - b.base - b.head)[this.#costs.length >> 1];
  }

  async run(budget: Budget): Promise<void> {
    const { base, head } = this.machines;
    const search = new Search(head.target, {
      budget,
      spent: () => base.steps + head.steps,
      isBlocked: () => this.statements.unreached.length > 0,
    });
    for (let scenario = search.next(); scenario && !this.example; scenario = search.next()) {
      const runs = await runBoth(this.machines, scenario, clean);
      const isNew = search.learn(scenario, [runs.base, runs.head]);
      if (!this.#function.isCoveredBy(runs.head)) continue;
      this.#count(runs);
      if (await this.#explain(scenario, clean, runs)) return;
      const kinds = [
        ...new Set([...junkFor(head.target, scenario, runs.head), ...junkFor(base.target, scenario, runs.base)]),
      ];
      const tried = isNew
        ? kinds
        : search.count % 3 === 0
          ? kinds.slice((search.count / 3) % Math.max(kinds.length, 1)).slice(0, 1)
          : [];
      for (const kind of tried) {
        const conditions = { junk: [kind], seed: search.count % 2 };
        if (await this.#explain(scenario, conditions, await runBoth(this.machines, scenario, conditions))) return;
      }
    }
  }

  #count(runs: Both<Run>): void {
    const { base, head } = runs;
    if (!embedsTheSame(runs)) this.incomparable++;
    if (!areComparable(runs) || ![base, head].every(({ outcome }) => isSettled(outcome) && outcome.end !== "overflows"))
      return;
    this.inputs++;
    if (base.outcome.end === "succeeds" && head.outcome.end === "succeeds")
      this.#costs.push({ base: base.gas, head: head.gas });
  }

  /** Keeps an example if the runs really differ. */
  async #explain(found: Scenario, conditions: Conditions, first: Both<Run>): Promise<boolean> {
    const { machines } = this;
    if ((await confirmed(machines, found, conditions, first)).length === 0) return false;
    if (await holdsAddress(machines.base, found)) return false;
    const { target } = machines.head;
    const scenario = await shrink(found, machines.head, async (simpler) => {
      const runs = await runBoth(machines, simpler, conditions);
      return this.#function.isCoveredBy(runs.head) && (await confirmed(machines, simpler, conditions, runs)).length > 0;
    });
    const runs = await runBoth(machines, scenario, conditions);
    const aspects = await confirmed(machines, scenario, conditions, runs);
    const { base, head } = runs;
    const [before, now] = phrasesOf([base.outcome, head.outcome], target.entry, aspects);
    this.example = {
      calls: callsOf(scenario, target, [base.trace, head.trace], conditions.junk),
      base: before,
      head: now,
    };
    return true;
  }
}
