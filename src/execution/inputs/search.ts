import type { Run } from "../machine/machine.js";
import { keyOf } from "../machine/outcome.js";
import type { Comparison } from "../machine/trace.js";
import { constructorOf, type Call, type Scenario } from "../scenario.js";
import type { Target } from "../target.js";
import { bytesOfWord, wrapped } from "../words.js";
import type { Budget } from "./budget.js";
import { Random } from "./random.js";
import { Scenarios, type Tried } from "./scenarios.js";
import { solutionsOf } from "./solve.js";
import { Values } from "./values.js";

export interface SearchOptions {
  readonly budget: Budget;
  /** The steps taken so far. */
  readonly spent: () => number;
  /** Whether there is code left that no input has reached. */
  readonly isBlocked: () => boolean;
}

const mostRepeats = 40;
const mostAttemptsAtComparison = 4;
const mostAttemptsAtConstruction = 12;
/** The share of the budget that real calls have before storage may be given values. */
const realShare = 0.6;
/** How many budgets it may take while some code is still out of reach. */
const overtime = 2.5;

/** Proposes inputs for a target, and learns from their runs which to vary next. */
export class Search {
  readonly scenarios: Scenarios;
  readonly values: Values;
  /** How many it has proposed. */
  count = 0;
  readonly #random: Random;
  readonly #seen = new Set<string>();
  readonly #features = new Set<number>();
  readonly #corpus: Tried[] = [];
  readonly #successes: Tried[] = [];
  readonly #planned: Scenario[];
  readonly #solutions: Scenario[] = [];
  /** By side and program counter. */
  readonly #attempts = new Map<number, number>();
  readonly #loadsOfSomething = new Set<number>();
  #failedConstructions = 0;
  #isConstructed = false;

  constructor(
    private readonly target: Target,
    private readonly options: SearchOptions,
  ) {
    this.#random = new Random(`${target.entry.name} ${target.entry.way} ${target.constants.join()}`);
    this.values = new Values(this.#random, target.constants);
    this.scenarios = new Scenarios(target, this.values, this.#random);
    this.scenarios.construction = this.scenarios.constructed(0);
    this.#planned = this.scenarios.edges();
  }

  /** These are tried before all others. */
  plan(scenarios: readonly Scenario[]): void {
    this.#planned.unshift(...scenarios);
  }

  /** Undefined when the budget is spent, or nothing new is left to try. */
  next(): Scenario | undefined {
    for (let repeats = 0; repeats < mostRepeats && !this.#isSpent; repeats++) {
      const scenario = this.#propose(repeats > mostRepeats / 2);
      const key = keyOfScenario(scenario);
      if (this.#seen.has(key)) continue;
      this.#seen.add(key);
      this.count++;
      return scenario;
    }
    return undefined;
  }

  /** Takes the runs of a scenario, one for each version, the oldest first. Returns whether they covered anything new. */
  learn(scenario: Scenario, runs: readonly Run[]): boolean {
    if (!runs.every(({ isDeployed }) => isDeployed)) {
      if (!this.#isConstructed) this.#retryConstruction(scenario);
      return false;
    }
    this.#isConstructed = true;
    const known = this.#features.size;
    runs.forEach(({ trace }, side) => {
      for (const feature of trace.features) this.#features.add(2 * feature + side);
      for (const { pc, value } of trace.loads)
        if (value !== 0n && scenario.given.size === 0) this.#loadsOfSomething.add(2 * pc + side);
      this.scenarios.isStateful ||= trace.readsState;
    });
    if (this.#features.size === known && this.#corpus.length > 0) return false;
    const tried = { scenario, traces: runs.map(({ trace }) => trace) };
    this.#corpus.push(tried);
    if (runs.some(({ outcome }) => outcome.end === "succeeds")) this.#successes.push(tried);
    this.#solve(tried);
    return true;
  }

  get #isSpent(): boolean {
    const progress = this.#progress;
    return progress >= overtime || (progress >= 1 && !this.options.isBlocked());
  }

  get #progress(): number {
    const { budget, spent } = this.options;
    return Math.max(
      this.count / (budget.inputs * (1 + Math.min(this.#corpus.length, 60) / 20)),
      spent() / budget.steps,
    );
  }

  #propose(isStuck: boolean): Scenario {
    const random = this.#random;
    const planned = this.#planned.shift();
    const { construction, world } = this.scenarios;
    if (planned) return { ...planned, construction, world };
    const [solution] = random.chance(50) ? this.#solutions.splice(random.below(this.#solutions.length), 1) : [];
    if (solution) return solution;
    // Those that got past every guard have the most to show, and the later ones went further.
    const pool = this.#successes.length > 0 && random.chance(60) ? this.#successes : this.#corpus;
    const tried = pool[Math.max(random.below(pool.length), random.below(pool.length))];
    if (tried === undefined || random.chance(30)) return this.scenarios.fresh();
    const stageable = isStuck || this.#progress > realShare ? this.#stageableIn(tried) : [];
    const varied = this.scenarios.varied(tried, stageable);
    return random.chance(30) ? this.scenarios.varied({ ...tried, scenario: varied }, stageable) : varied;
  }

  /** The slots that real calls left empty, or all that it read if some code is still out of reach. */
  #stageableIn({ traces }: Tried): bigint[] {
    if (traces.every(({ loads }) => loads.length === 0)) return [];
    const isBlocked = this.options.isBlocked();
    return traces.flatMap(({ loads }, side) =>
      loads.filter(({ pc }) => isBlocked || !this.#loadsOfSomething.has(2 * pc + side)).map(({ slot }) => slot),
    );
  }

  #solve(tried: Tried): void {
    const parts = this.scenarios.partsThatMatter(tried);
    const selector = BigInt(`0x0${this.target.entry.selector}`);
    const isDispatch = ({ left, right }: Comparison): boolean =>
      selector > 0n && (left === selector || right === selector);
    tried.traces.forEach(({ comparisons }, side) => {
      for (const comparison of comparisons.filter((each) => each.left !== each.right && !isDispatch(each))) {
        const { pc, left, right } = comparison;
        const attempts = this.#attempts.get(2 * pc + side) ?? 0;
        if (attempts >= mostAttemptsAtComparison) continue;
        this.#attempts.set(2 * pc + side, attempts + 1);
        if (attempts === 0) for (const word of [left, right]) this.values.learn(word);
        // After the point where they are equal come its neighbours.
        const nudge = [0n, 0n, 1n, -1n][attempts] ?? 0n;
        const aim = this.#random.chance(50)
          ? { pc, left, right: wrapped(right + nudge) }
          : { pc, left: wrapped(left + nudge), right };
        if (aim.left !== aim.right) this.#solutions.push(...solutionsOf(aim, parts, this.values, this.#random));
      }
    });
  }

  /** Tries other arguments and answers, and in the end does without the constructor. */
  #retryConstruction(scenario: Scenario): void {
    const attempt = ++this.#failedConstructions;
    const canVary = (constructorOf(this.target)?.parameters.length ?? 0) > 0;
    const isLast = attempt >= (canVary ? mostAttemptsAtConstruction : 2);
    this.scenarios.construction = isLast ? undefined : this.scenarios.constructed(attempt - 1);
    this.scenarios.world = { ...scenario.world, answer: { reverts: false, data: bytesOfWord(1n) } };
    this.#planned.unshift(scenario);
  }
}

function keyOfScenario({ construction, setups, world, given, call, suffix }: Scenario): string {
  const ofCall = (each: Call | undefined): string =>
    each ? `${each.entry}${keyOf([each.args, each.sender, each.value])}` : "";
  const answers = [["", world.answer] as const, ...world.answers].map(
    ([selector, { reverts, data }]) => `${selector}${reverts}${keyOf(data)}`,
  );
  const rest = keyOf([world.standIns, world.timestamp, [...given], suffix]);
  return [...[construction, ...setups, call].map(ofCall), ...answers, rest].join();
}
