import { Memo } from "../../analysis/memo.js";
import { type Run, type Step, succeedingSteps } from "../../analysis/trace.js";
import { type Condition, type Knowledge, testsSince } from "../../analysis/values/knowledge.js";
import type { Term } from "../../analysis/values/term.js";
import { DEEDS } from "../steps.js";
import { type Constraint, constraintsOf, testOf } from "./constraints.js";
import type { Scenario } from "./scenario.js";
import type { Solver } from "./solver.js";
import { containerOf, withLengths } from "./sources.js";

/** How far a replay goes. It keeps the cost of a long block linear. */
const MAX_STEPS = 1500;
/** So many steps cost about as much as one trial. */
const STEPS_FOR_A_UNIT = 4;

export interface Position {
  readonly step: Step;
  readonly scenario: Scenario;
}

const isJoin = ({ kind }: Step): boolean => kind === "merge" || kind === "loop";

/**
 * Follows the paths that a scenario allows. A path ends where the contract's own code looks at the values in a way
 * that the analysis did not follow: whether they get past that is not known.
 */
export class Replay {
  isExhausted = false;
  /** The tests of a loop's turn that was replayed to its end. After the loop their outcome is lost, but no mystery. */
  private readonly replayed = new Set<Term>();

  constructor(
    private readonly run: Run,
    private readonly solver: Solver,
  ) {}

  /** The nearest position from this one on that is wanted. Paths without a doubt are tried first. */
  find(start: Position, isWanted: (position: Position) => boolean): Position | undefined {
    return this.search(start, isWanted, ({ step, scenario }) =>
      step.next.map((next) => ({ step: next, scenario: this.cross(step, next, scenario) })),
    );
  }

  /** Merged paths forget the outcome of their tests, so one has to be found that the values can have come by. */
  arrival(end: Position): Scenario | undefined {
    const isPlain = ({ step, scenario }: Position): boolean => !this.isBlurred(testsSince(step.known), scenario);
    const found = this.search(end, isPlain, ({ step, scenario }) =>
      step.previous
        .filter((earlier) => earlier.order < step.order)
        .map((earlier) => {
          const crossed = this.cross(earlier, step, scenario);
          return { step: earlier, scenario: crossed && isJoin(step) ? this.meet(crossed, earlier.known, []) : crossed };
        }),
    );
    return found?.scenario;
  }

  /** What holds once a path has passed the guards that follow a step, as far as it has no choice if it is to succeed. */
  pastGuards(start: Step): Knowledge {
    const succeeding = succeedingSteps(this.run);
    let step = start;
    for (let count = 0; count < MAX_STEPS; count++) {
      const [next, other] = step.next.filter((each) => succeeding.has(each));
      if (!next || other || isJoin(next)) break;
      step = next;
    }
    return step.known;
  }

  private search(
    start: Position,
    isWanted: (position: Position) => boolean,
    neighbours: (position: Position) => { step: Step; scenario: Scenario | undefined }[],
  ): Position | undefined {
    const queues = [[start], new Array<Position>()];
    const seen = [new Set([start.step]), new Set<Step>()];
    for (const queue of queues) {
      for (const position of queue) {
        if (isWanted(position)) return position;
        for (const { step, scenario } of neighbours(position)) {
          const side = Number(scenario?.isDoubtful !== start.scenario.isDoubtful);
          if (!scenario || seen[0]?.has(step) || seen[side]?.has(step)) continue;
          seen[side]?.add(step);
          queues[side]?.push({ step, scenario });
        }
        const isTooFar =
          queue.length > MAX_STEPS || (queue.length % STEPS_FOR_A_UNIT === 0 && !this.solver.budget.take());
        this.isExhausted ||= isTooFar;
        if (isTooFar) return undefined;
      }
    }
    return undefined;
  }

  /** The scenario with which a path gets from a step to the next, if it does. */
  private cross(step: Step, next: Step, scenario: Scenario): Scenario | undefined {
    if (DEEDS["run unseen code"](step) && this.solver.watches(scenario, step.returndata)) return undefined;
    if (isJoin(next)) {
      const repeats = next.kind === "loop" && next.order <= step.order;
      // A loop that directly follows another starts with what that one has tested.
      if (next.kind === "loop" && !repeats && this.isBlurred(testsSince(next.known, step.known), scenario))
        return undefined;
      const outcome = outcomeToward(next, step);
      const met = this.isConcerned(scenario, outcome) ? this.meet(scenario, step.known, outcome) : scenario;
      if (repeats && met) for (const { term } of testsSince(step.known, next.known)) this.replayed.add(term);
      return repeats ? met?.inNextTurn(next.time) : met;
    }
    if (next.known === step.known) return scenario;
    if (this.isBlurred(testsSince(next.known, step.known), scenario)) return undefined;
    return this.isConcerned(scenario, addedBy(next, step)) ? this.meet(scenario, next.known, []) : scenario;
  }

  private isConcerned(scenario: Scenario, constraints: readonly Constraint[]): boolean {
    const watched = constraints.length > 0 ? this.solver.watchedIn(scenario) : [];
    return constraints.some((each) => this.solver.concerns(watched, each));
  }

  private meet(scenario: Scenario, known: Knowledge, more: readonly Constraint[]): Scenario | undefined {
    return best(this.solver.solve(scenario, [], [...more, ...constraintsOf(known)]), scenario.isDoubtful);
  }

  /** Whether a test whose outcome is not known looked at the values, or at the array or struct that they come from. */
  private isBlurred(tests: readonly Condition[], scenario: Scenario): boolean {
    const looked = new Set<Term>();
    for (const { term, truth } of tests)
      if (truth === undefined && !this.replayed.has(term)) for (const each of withLengths(term)) looked.add(each);
    if (looked.size === 0) return false;
    const { sources } = this.solver;
    const watched = this.solver.watchedIn(scenario);
    const containers = watched.flatMap((symbol) => containerOf(symbol) ?? []);
    return [...looked].some(
      (term) =>
        containers.includes(term) ||
        watched.some((symbol) => sources.has(term, symbol)) ||
        // One loop may check each element of an array that another loop uses.
        containers.some((each) => sources.iteratedIn(term).includes(each)),
    );
  }
}

const added = new Memo<Step, readonly Constraint[]>();

/** What a path demands on the way to a step that is no join, and so has one step before it. */
const addedBy = (step: Step, previous: Step): readonly Constraint[] =>
  added.of(step, () => constraintsOf(step.known, previous.known));

const MAX_DOUBTFUL = 3;

/** The first scenario that adds no doubt, or else the first. */
function best(scenarios: Iterable<Scenario>, isDoubtful: boolean): Scenario | undefined {
  const doubtful: Scenario[] = [];
  for (const scenario of scenarios) {
    if (scenario.isDoubtful === isDoubtful) return scenario;
    if (doubtful.push(scenario) === MAX_DOUBTFUL) break;
  }
  return doubtful[0];
}

/** A join does not know which way a test before it went. That is the way which none of the other successors took. */
function outcomeToward(join: Step, test: Step): Constraint[] {
  if (!DEEDS.test(test)) return [];
  return test.next.flatMap((sibling) => {
    const tests = sibling === join || isJoin(sibling) ? [] : testsSince(sibling.known, test.known);
    const own = tests.find(({ term, truth }) => (test.kind === "branch" ? term === test.condition : truth === true));
    return own?.truth === undefined ? [] : testOf(own.term, !own.truth);
  });
}
