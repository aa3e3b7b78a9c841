import type { Compilation } from "../../src/execution/harness/compile.js";
import { Random } from "../../src/execution/inputs/random.js";
import { scaled } from "../../src/execution/inputs/budget.js";
import { spanOf, type Member } from "../../src/execution/source/members.js";
import { budgets, studyChange, studyJunk, type Behaviour } from "../../src/execution/studies.js";
import { encloses } from "../../src/execution/target.js";
import type { Workers } from "../../src/execution/workers.js";
import type { Span } from "../../src/yul/ast.js";
import { changeOf, rewritesIn, slipIn } from "./edits.js";
import { withAssembly } from "./libraries.js";

export interface Tally {
  count: number;
  total: number;
}

export interface Setting {
  readonly files: readonly Compilation[];
  readonly workers: Workers;
  readonly seed: string;
  /** Takes a line for each case that is worth a look. */
  readonly say: (line: string) => void;
}

const patience = 20;

const placeOf = ({ file }: Compilation, { start }: Pick<Span, "start">): string =>
  `${file.path}:${file.source.position(start).line}`;
const differs = (behaviour: Behaviour | undefined): boolean =>
  behaviour !== undefined && "example" in behaviour && behaviour.example !== undefined;

/** The functions with assembly of which a block ran, in a call that came to an end. Also lists what junk showed. */
export async function runnable({ files, workers, say }: Setting): Promise<Tally> {
  const tally: Tally = { count: 0, total: 0 };
  for (const compilation of files) {
    const functions = withAssembly(compilation.file);
    const { blocksRun, sightings } = await studyJunk(compilation, functions, workers);
    const missed = functions.filter((member) => !blocksRun.some((block) => encloses(spanOf(member), block)));
    tally.total += functions.length;
    tally.count += functions.length - missed.length;
    if (missed.length > 0) say(`${compilation.file.path} not run: ${missed.map(({ name }) => name).join(", ")}`);
    for (const { span, reproduction } of sightings.filter((each) => each.span.source === compilation.file.path)) {
      say(`${placeOf(compilation, span)} ${reproduction.calls.join("; ")}: ${reproduction.observed}`);
    }
  }
  return tally;
}

/** The slips that the usual budget catches, of those that it or a far larger one can tell from the original. */
export async function slipsCaught({ files, workers, seed, say }: Setting, count: number): Promise<Tally> {
  const random = new Random(seed);
  const functions = files.flatMap((compilation) =>
    withAssembly(compilation.file).map((member) => ({ compilation, member })),
  );
  const tally: Tally = { count: 0, total: 0 };
  for (let made = 0; made < count && functions.length > 0;) {
    const [{ compilation, member }] = functions.splice(random.below(functions.length), 1) as [
      (typeof functions)[number],
    ];
    const slip = member.kind === "modifier" ? undefined : slipIn(member, random);
    if (slip === undefined) continue;
    made++;
    const change = changeOf(compilation, [member], [slip]);
    const [usual] = (await studyChange(change, workers, false)).behaviours;
    const isRun = usual !== undefined && !("reason" in usual);
    const budget = scaled(budgets.base, patience);
    const [long] =
      isRun && !differs(usual) ? (await studyChange({ ...change, budget }, workers, false)).behaviours : [usual];
    tally.count += Number(differs(usual));
    tally.total += Number(differs(long));
    const fate = differs(long) ? "missed" : usual && "reason" in usual ? `not run (${usual.reason})` : "not told apart";
    const { source } = compilation.file;
    const edit = `${source.slice(slip.span.start, slip.span.end)} -> ${slip.text}`;
    if (!differs(usual)) say(`${placeOf(compilation, slip.span)} ${member.name}: ${edit}: ${fate}`);
  }
  return tally;
}

/** The functions that are found to be the same after rewrites that keep their meaning, of those that were run. */
export async function rewritesPassed(
  { files, workers, seed, say }: Setting,
  wanted: (member: Member) => boolean = () => true,
): Promise<Tally> {
  const tally: Tally = { count: 0, total: 0 };
  for (const compilation of files) {
    const random = new Random(`${seed} ${compilation.file.path}`);
    const functions = withAssembly(compilation.file).filter((member) => member.kind !== "modifier" && wanted(member));
    const edits = functions.flatMap((member) => rewritesIn(member, random));
    const { behaviours } = await studyChange(changeOf(compilation, functions, edits), workers, false);
    for (const behaviour of behaviours) {
      tally.total += Number(!("reason" in behaviour));
      if ("reason" in behaviour) say(`${compilation.file.path} ${behaviour.title} not run: ${behaviour.reason}`);
      else if (behaviour.example)
        say(`${compilation.file.path} ${behaviour.title} DIFFERS: ${JSON.stringify(behaviour.example)}`);
      else tally.count++;
    }
  }
  return tally;
}
