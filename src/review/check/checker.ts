import type { Closure } from "../../project/model.js";
import { allows } from "../../project/pragma.js";
import { bundledVersion } from "../../solc/bundled.js";
import { CompilerError } from "../../solc/compiler.js";
import { evmVersionFor } from "../../solc/evm-version.js";
import { isSupported, knownReleases, newestAllowed, oldestSupported } from "../../solc/releases.js";
import type { Toolchain } from "../../solc/toolchain.js";
import type { Job } from "./job.js";
import { digest } from "../digest.js";
import type { ReviewOptions } from "../options.js";
import type { Tools } from "./tools.js";
import { emptyOutcome, importProblem, type Outcome, type Unit } from "./unit.js";

const progressSteps = 10;

/** Gives every unit its outcome, by its key: from the cache, else from a compiler and the analysis. */
export async function checkUnits(
  units: readonly Unit[],
  tools: Tools,
  options: ReviewOptions,
): Promise<Map<string, Outcome>> {
  const [first, later] = [units.filter((unit) => !unit.onlyIfFailed), units.filter((unit) => unit.onlyIfFailed)];
  const outcomes = await checkAll(first, tools, options);
  const isWanted = ({ onlyIfFailed = "" }: Unit): boolean => {
    const { problems, illFormed = false } = outcomes.get(onlyIfFailed) ?? emptyOutcome;
    return problems.length > 0 || illFormed;
  };
  const wanted = await checkAll(later.filter(isWanted), tools, options);
  return new Map([...later.map(({ key }) => [key, wanted.get(key) ?? emptyOutcome] as const), ...outcomes]);
}

async function checkAll(
  units: readonly Unit[],
  { toolchain, cache }: Tools,
  { ir = true, onProgress }: ReviewOptions,
): Promise<Map<string, Outcome>> {
  const outcomes = new Map<string, Outcome>();
  const cacheKey = (job: Job): string => digest(job.key, job.compiler.id, job.ir);
  const jobs: Job[] = [];
  for (const unit of new Map(units.toReversed().map((each) => [each.key, each])).values()) {
    const job = await prepare(unit, toolchain, ir);
    const known = "compiler" in job ? cache?.get<Outcome>(cacheKey(job)) : job;
    if (known) outcomes.set(unit.key, known);
    else if ("compiler" in job) jobs.push(job);
  }
  if (jobs.length === 0) return outcomes;

  // The compiler loads in its own process while the analysis loads in this one.
  jobs[0]?.compiler.warm();
  onProgress?.(`Compiling ${jobs.length} of ${jobs.length + outcomes.size} files`);
  const { runJobs } = await import("./run.js");
  const total = jobs.length + outcomes.size;
  await runJobs(jobs.toReversed(), (job, outcome) => {
    outcomes.set(job.key, outcome);
    if (outcome.problems.length === 0 && !outcome.transient && !outcome.illFormed) cache?.set(cacheKey(job), outcome);
    if (outcomes.size % Math.ceil(total / progressSteps) === 0)
      onProgress?.(`Checked ${outcomes.size} of ${total} files`);
  });
  return outcomes;
}

/** A job, or the outcome of a unit that cannot be compiled. */
export async function prepare(unit: Unit, toolchain: Toolchain, ir: boolean): Promise<Job | Outcome> {
  const { file, closure, settings } = unit;
  if (closure.problems.length > 0) {
    const cause = closure.problems.some(({ path }) => path === file.path) ? undefined : closure.problems[0];
    const blocked = cause ? [importProblem(unit, cause.path)] : [];
    return { ...emptyOutcome, problems: [...closure.problems, ...blocked] };
  }
  if (unit.need === "compile" && isTooOld(closure)) {
    toolchain.notes.add(`Files for a solc before ${oldestSupported} that reach no assembly were not compiled.`);
    return emptyOutcome;
  }
  try {
    const compiler = await toolchain.choose([...closure.pragmas, ...(settings.versions ?? [])], settings.solc);
    const { version } = compiler;
    const { optimizer = false, viaIR = false } = settings;
    const evmVersion = evmVersionFor(version, settings.evmVersion);
    return { ...unit, compiler, ir, build: { version, optimizer, viaIR, evmVersion } };
  } catch (error) {
    if (!(error instanceof CompilerError) || error.fault === "override") throw error;
    return { ...emptyOutcome, problems: [{ path: file.path, message: error.message }] };
  }
}

function isTooOld({ pragmas }: Closure): boolean {
  if (allows(pragmas, bundledVersion)) return false;
  const newest = newestAllowed(knownReleases, pragmas);
  return newest !== undefined && !isSupported(newest);
}
