import type { Sighting } from "../../execution/judges/junk.js";
import { isCallable, membersOf, type Member } from "../../execution/source/members.js";
import { refused, studyChange, studyJunk, type Behaviour as Studied } from "../../execution/studies.js";
import type { Plan } from "../change/plan.js";
import type { Tools } from "../check/tools.js";
import type { Outcome, Unit } from "../check/unit.js";
import type { ReviewOptions } from "../options.js";
import type { Behaviour } from "../report.js";
import { differenceOf, entryOf, inReportOrder } from "./behaviour.js";
import { changedFunctions, type ChangedFile } from "./changed.js";
import { replayed } from "./replay.js";
import { Runner } from "./runner.js";
import { withSightings } from "./sightings.js";

export interface Executed {
  /** By the unit's key, with what the runs showed. */
  readonly outcomes: ReadonlyMap<string, Outcome>;
  readonly behaviour: readonly Behaviour[];
  readonly notes: readonly string[];
}

/** What runs showed about one unit. */
interface Found {
  readonly unit: Unit;
  readonly sightings: readonly Sighting[];
  readonly behaviours?: readonly Studied[];
}

const progressSteps = 10;
/** Each takes a fraction of a second, and a pull request must not be able to ask for any number of those. */
const mostCompared = 1000;

/**
 * Runs what the mode asks for. `checking` gives the outcomes of the static checks, which only the replay of errors has
 * to wait for.
 */
export async function execute(
  plan: Plan,
  checking: Promise<ReadonlyMap<string, Outcome>>,
  tools: Tools,
  root: string,
  options: ReviewOptions,
): Promise<Executed> {
  const runner = new Runner(tools);
  const isAll = options.execute === "all";
  try {
    const studies = [
      ...compareAll(changedFunctions(plan.head.units, plan.base.units), runner, !isAll),
      ...(isAll ? plan.head.units.filter(({ file }) => withAssembly(file).length > 0) : []).map((unit) =>
        probe(unit, plan.base.units, runner),
      ),
    ];
    // Nothing may be left running when the compilers are ended, so all settle before any failure is passed on.
    const [found] = await Promise.all([reporting(studies, options), checking.catch(() => undefined)]);
    const outcomes = new Map(await checking);
    const units = [...new Map([...plan.base.units, ...plan.head.units].map((unit) => [unit.key, unit])).values()];
    await Promise.all(
      units.map(async (unit) => {
        const [outcome, own] = [outcomes.get(unit.key), found.filter((each) => each.unit.key === unit.key)];
        if (outcome === undefined) return;
        const graded = await withSightings(
          await replayed(unit, outcome, runner),
          own.flatMap(({ sightings }) => sightings),
        );
        const differences = own.flatMap(({ behaviours = [] }) =>
          behaviours.flatMap((each) => differenceOf(each, unit.file)),
        );
        outcomes.set(unit.key, { ...graded, diagnostics: [...graded.diagnostics, ...differences] });
      }),
    );
    const behaviour = found.flatMap(({ unit, behaviours = [] }) =>
      behaviours.map((each) => entryOf(each, unit.file, root)),
    );
    return { outcomes, behaviour: inReportOrder(behaviour), notes: [...runner.interruptions].sort() };
  } finally {
    runner.close();
  }
}

const withAssembly = (file: Unit["file"]): Member[] =>
  membersOf(file).filter((member) => isCallable(member) && member.hasAssembly);
const placesOf = (members: readonly Member[]): number[] => members.map(({ start }) => start);

function compareAll(files: readonly ChangedFile[], runner: Runner, withJunk: boolean): Promise<Found[]>[] {
  let room = mostCompared;
  const reason = `At most ${mostCompared} functions are compared in one review.`;
  return files.map(async (file) => {
    const [functions, rest] = [file.functions.slice(0, room), file.functions.slice(room)];
    room -= functions.length;
    const skipped = { unit: file.head, sightings: [], behaviours: rest.map(({ head }) => refused(head, reason)) };
    return [...(functions.length > 0 ? await compare({ ...file, functions }, runner, withJunk) : []), skipped];
  });
}

async function compare({ head, base, functions }: ChangedFile, runner: Runner, withJunk: boolean): Promise<Found[]> {
  const [now, before] = [functions.map((each) => each.head), functions.map((each) => each.base)];
  const studied = await runner.study(
    [head, base],
    ["change", withJunk, placesOf(now), placesOf(before)],
    ([own, earlier], workers) =>
      studyChange({ compilations: { head: own, base: earlier }, functions }, workers, withJunk),
  );
  if ("reason" in studied)
    return [{ unit: head, sightings: [], behaviours: now.map((member) => refused(member, studied.reason)) }];
  // Only what the base did not have is new.
  return [{ unit: head, ...studied }, ...(studied.sightings.length > 0 ? [await junkIn(base, before, runner)] : [])];
}

async function probe(unit: Unit, baseUnits: readonly Unit[], runner: Runner): Promise<Found[]> {
  const found = await junkIn(unit, withAssembly(unit.file), runner);
  if (found.sightings.length === 0) return [found];
  const owners = new Set(withAssembly(unit.file).map(({ name }) => name));
  const earlier = baseUnits.filter(({ file }) =>
    withAssembly(file).some(({ name }) => file.path === unit.file.path || owners.has(name)),
  );
  const same = earlier.filter(({ file }) => file.path === unit.file.path);
  return [
    found,
    ...(await Promise.all(
      (same.length > 0 ? same : earlier).map((each) => junkIn(each, withAssembly(each.file), runner)),
    )),
  ];
}

async function junkIn(unit: Unit, members: readonly Member[], runner: Runner): Promise<Found> {
  const studied = await runner.study([unit], ["junk", placesOf(members)], ([compilation], workers) =>
    studyJunk(compilation, members, workers),
  );
  return { unit, sightings: "reason" in studied ? [] : studied.sightings };
}

async function reporting(studies: readonly Promise<Found[]>[], { onProgress }: ReviewOptions): Promise<Found[]> {
  let done = 0;
  const counted = studies.map(async (study) => {
    const found = await study;
    if (++done % Math.ceil(studies.length / progressSteps) === 0)
      onProgress?.(`Ran the code of ${done} of ${studies.length} files`);
    return found;
  });
  return (await Promise.all(counted)).flat();
}
