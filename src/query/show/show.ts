import { findBefore } from "../../analysis/trace.js";
import { dependsOn, isIteration, isResultOf } from "../../analysis/values/flow.js";
import type { Term } from "../../analysis/values/term.js";
import { MAX_WORD } from "../../analysis/values/word.js";
import { isPrivileged } from "../access.js";
import { chooserOfSymbol, isJudgedAlone } from "../chooser.js";
import { flagsOn } from "../guards.js";
import type { Site } from "../site.js";
import { actedOn, DEEDS, operandsOf } from "../steps.js";
import { type Operand, termOf, type Value } from "../value.js";
import { constraintsOf, testOf } from "./constraints.js";
import { type Position, Replay } from "./replay.js";
import { Scenario } from "./scenario.js";
import { Solver } from "./solver.js";
import { containerOf } from "./sources.js";

/** What the inputs that are being tried make of a value. */
export interface Trial {
  valueOf(value: Value): bigint | undefined;
  /** Whether a sum, taken over the integers, lies outside the range of a word. */
  wraps(value: Value): boolean;
  /** Whether another value in the place of `source` would change it. */
  turnsOn(value: Value, source: Value): boolean;
}

export type Milestone = (site: Site, trial: Trial) => boolean;

export type Supposition = readonly [Value, Operand];

export interface Question {
  /** Suppose that these have those values. */
  readonly given?: readonly Supposition[];
  /** It is not zero when the fault happens. */
  readonly when?: Value | undefined;
  /** Values to try first. */
  readonly trying?: readonly bigint[];
  /** What the path must go on to, in this order, from the site itself on. */
  readonly then?: readonly Milestone[];
}

/** Why a rule believes in a fault. */
export interface Grounds {
  readonly evidence: "path" | "suspected";
  /** Only a caller whom the contract trusts can bring it about. */
  readonly isPrivileged?: boolean;
  /** The values that somebody has to pick for it. */
  readonly inputs?: readonly (readonly [Value, bigint])[];
}

export interface Shown extends Grounds, Trial {
  readonly inputs: readonly (readonly [Value, bigint])[];
  /** Where each milestone is met. */
  readonly reached: readonly Site[];
}

/** For a fault that follows from types or shape, with no inputs to show it. */
export const suspected: Grounds = { evidence: "suspected" };

/** For a fault that every execution of the code has. */
export const always: Grounds = { evidence: "path" };

export const succeeds: Milestone = (site) => site.does("succeed");

export const passes =
  (wanted: Site): Milestone =>
  (site) =>
    site === wanted;

/** Something is done that the value decides. */
export const actsOn =
  (value: Value): Milestone =>
  (site, trial) =>
    actedOn(site.step).some((term) => trial.turnsOn(site.value(term), value));

const MAX_SCENARIOS = 12;
const MAX_TESTS = 400;

/**
 * Looks for inputs that pass every guard, meet the condition at the site and go on to the harm. Past a lookup, a hash
 * comparison or state that would have to be large, and with arguments that no caller is seen to pass, the fault is only
 * suspected. Undefined means that none were found; where a limit is the cause, the file's query notes the place.
 */
export function show(site: Site, { given = [], when, trying = [], then = [] }: Question = {}): Shown | undefined {
  const { step, run } = site;
  if (when?.max === 0n || (then.includes(succeeds) && !site.canSucceed)) return undefined;
  const solver = new Solver(run, trying, site.query.budgetFor(run));
  const replay = new Replay(run, solver);
  const known = then.includes(succeeds) ? replay.pastGuards(step) : step.known;
  const isTooCostly = solver.budget.isSpent || (known.conditions?.depth ?? 0) > MAX_TESTS;
  const start = supposing(given);
  let [best, tried]: [Shown | undefined, number] = [undefined, 0];
  // Where the suppositions alone bar the way, no choice of other values will open it.
  const isBarred = !isTooCostly && given.length > 0 && !!when && !follow(replay, site, start, then);
  for (const scenario of isTooCostly || isBarred
    ? []
    : solver.solve(start, when ? [testOf(when.term)] : [], constraintsOf(known))) {
    const ends = follow(replay, site, scenario, then);
    const shown = ends && judge(site, ends, solver, when?.term, start);
    if (shown?.evidence === "path" || (shown && !run.external && !ends[0]?.scenario.isDoubtful)) return shown;
    best ??= shown;
    if (++tried === MAX_SCENARIOS) break;
  }
  if (!best && (isTooCostly || solver.isExhausted || replay.isExhausted)) site.query.abandoned.add(site.span);
  return best;
}

/** The position at the site and at each milestone. */
function follow(replay: Replay, site: Site, start: Scenario, milestones: readonly Milestone[]): Position[] | undefined {
  const scenario = replay.arrival({ step: site.step, scenario: start });
  const positions = scenario && [{ step: site.step, scenario }];
  for (const milestone of milestones) {
    const last = positions?.at(-1);
    const next = last && replay.find(last, ({ step, scenario }) => milestone(site.at(step), trialOf(scenario)));
    if (!next) return undefined;
    positions?.push(next);
  }
  return positions;
}

function judge(
  site: Site,
  positions: readonly Position[],
  solver: Solver,
  goal: Term | undefined,
  start: Scenario,
): Shown | undefined {
  const { run, step } = site;
  const [first, last] = [positions[0]?.scenario ?? start, positions.at(-1)?.scenario ?? start];
  const causes = goal ? solver.sources.inputsOf(goal) : [];
  const picked = [...first.values].filter(([symbol]) => causes.includes(symbol) && solver.watches(first, symbol));
  const who = picked.map(([symbol]) => chooserOfSymbol(symbol, run));
  const needsCaller = who.includes("internal caller");
  if (needsCaller && !isJudgedAlone(site)) return undefined;

  // A comparison that no branch follows may act as a mask, a flag or a size, unless it was worked out with the values.
  const result = site.result && !start.has(site.result.term) ? site.result.term : undefined;
  const isFlagged = (symbol: Term, evaluated: readonly Term[]): boolean =>
    flagsOn(run, symbol).some(
      (flag) => !evaluated.some((term) => dependsOn(term, flag)) && !(result && dependsOn(flag, result)),
    );
  const watched = picked.map(([symbol]) => symbol).filter((symbol) => !isIteration(symbol));
  const actedUpon = positions.flatMap(({ step }) => operandsOf(step));
  if (
    watched.some((symbol) => isFlagged(symbol, operandsOf(step))) ||
    [...start.aliases.keys()].some((symbol) => isFlagged(symbol, actedUpon))
  )
    return undefined;
  // Unseen code can check a word of the calldata without being given it.
  const isRawWord = (symbol: Term): boolean => isResultOf(symbol, "calldataload") && !containerOf(symbol);
  if (watched.some(isRawWord) && findBefore(step, DEEDS["run unseen code"])) return undefined;

  return {
    ...trialOf(new Scenario(new Map([...last.values, ...first.values]), new Map([...last.aliases, ...first.aliases]))),
    evidence: last.isDoubtful || needsCaller ? "suspected" : "path",
    isPrivileged: who.includes("sender") && isPrivileged(site),
    inputs: picked.map(([symbol, value]) => [site.value(symbol), value]),
    reached: positions.slice(1).map(({ step }) => site.at(step)),
  };
}

function trialOf(scenario: Scenario): Trial {
  return {
    valueOf: ({ term }) => scenario.valueOf(term),
    wraps: ({ term: { linear } }) => {
      const total = linear.parts.reduce(
        (sum, { atom, factor }) => sum + factor * (scenario.valueOf(atom) ?? 0n),
        linear.constant,
      );
      return total < 0n || total > MAX_WORD;
    },
    turnsOn: ({ term }, { term: source }) => {
      if (scenario.hasForgotten || !dependsOn(term, source)) return false;
      const without = scenario.copy((symbol) => symbol !== source);
      const open = new Set(without.unknownsOf(term));
      for (const { origin, inputs } of open)
        if (origin?.kind === "merged")
          for (const each of inputs.flatMap((input) => without.unknownsOf(input))) open.add(each);
      return open.has(source);
    },
  };
}

/** What a value is if others are supposed to be so. Undefined if it turns on more. */
export const valueGiven = ({ term }: Value, given: readonly Supposition[]): bigint | undefined =>
  supposing(given).valueOf(term);

const supposing = (given: readonly Supposition[]): Scenario =>
  new Scenario(new Map(), new Map(given.map(([value, other]) => [value.term, termOf(other)])));
