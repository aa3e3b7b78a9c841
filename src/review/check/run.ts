import { setImmediate } from "node:timers/promises";
import type { Response, SolcError } from "../../solc/response.js";
import { compareText, groupBy } from "../collections.js";
import { Turns } from "../turns.js";
import { emptyOutcome, importProblem, joinOutcomes, type Outcome } from "./unit.js";
import { batchesOf, filesOf, type Batch } from "./batches.js";
import { compile } from "./compile.js";
import { problemOf, type Job } from "./job.js";
import { checkRejected } from "./rejected.js";
import { checkCompiled, programOf } from "./solidity.js";
import { checkYulFile } from "./yul-file.js";

type Done = (job: Job, outcome: Outcome) => void;

/** Jobs to compile alone, each with the answer if that has happened already. */
type Suspects = Map<Job, Response | undefined>;

/**
 * Two for the compilers and one for the analysis. When the analysis falls behind, the compilers wait and leave it a
 * core, instead of filling the memory with syntax trees.
 */
const mostOpenBatches = 3;

/** Calls `done` once for each job. A job's outcome never depends on which others run with it. */
export async function runJobs(jobs: readonly Job[], done: Done): Promise<void> {
  const { Solidity = [], Yul = [] } = Object.fromEntries(groupBy(jobs, ({ file }) => file.language));
  const suspects: Suspects = new Map();
  const [open, analysis] = [new Turns(mostOpenBatches), new Turns(1)];
  await Promise.all([
    ...batchesOf(Solidity).map((batch) => open.take(() => runBatch(batch, done, suspects, analysis))),
    ...Yul.map(async (job) => {
      done(job, await checkYulFile(job));
    }),
  ]);
  const byProject = groupBy(suspects.keys(), ({ project }) => project);
  await Promise.all([...byProject.values()].map((ofProject) => runAlone(ofProject, done, suspects)));
}

/** One error costs a compilation all its output, so the jobs that it may concern are set aside. */
async function runBatch(batch: Batch, done: Done, suspects: Suspects, analysis: Turns): Promise<void> {
  const response = await compile(batch);
  if (response.errors.length === 0) {
    const program = programOf(batch, response.output);
    return analysis.take(async () => {
      for (const job of batch) {
        // The compilers' pipes must be served between files, or they would idle until the analysis ends.
        await setImmediate();
        done(job, await checkCompiled(job, program, response.output));
      }
    });
  }
  const faulty = new Set(response.errors.map(({ span }) => span?.source));
  const concerned = batch.filter((job) => filesOf(job).some(({ path }) => faulty.has(path)));
  for (const job of concerned.length > 0 ? concerned : batch) {
    suspects.set(job, batch.length === 1 ? response : undefined);
  }
  const [first, ...others] = batch.filter((job) => !suspects.has(job));
  if (first) await runBatch([first, ...others], done, suspects, analysis);
}

/** Imports go before their importers, which are not compiled just to fail in the same way. */
async function runAlone(jobs: readonly Job[], done: Done, suspects: Suspects): Promise<void> {
  const ownJob = new Set(jobs.map(({ file }) => file.path));
  const brokenUnder = new Set<string>();
  const order = (a: Job, b: Job): number =>
    filesOf(a).length - filesOf(b).length || compareText(a.file.path, b.file.path);
  for (const job of jobs.toSorted(order)) {
    const nameOf = (path: string): string => JSON.stringify([job.compiler.id, job.build, path]);
    const broken = filesOf(job).filter(({ path }) => brokenUnder.has(nameOf(path)));
    if (broken[0] && !broken.includes(job.file)) {
      done(job, { ...emptyOutcome, problems: [importProblem(job, broken[0].path)] });
      continue;
    }
    const { output, errors } = suspects.get(job) ?? (await compile([job]));
    for (const { span } of errors) if (span) brokenUnder.add(nameOf(span.source));
    done(
      job,
      await (errors.length > 0
        ? checkFailed(job, errors, ownJob)
        : checkCompiled(job, programOf([job], output), output)),
    );
  }
}

/** The errors of an import are shown here unless it has a job of its own, which says more about them. */
async function checkFailed(job: Job, errors: readonly SolcError[], ownJob: ReadonlySet<string>): Promise<Outcome> {
  const byFile = groupBy(errors, ({ span }) => span?.source ?? job.file.path);
  const own = byFile.get(job.file.path);
  byFile.delete(job.file.path);
  const [brokenImport] = byFile.keys();
  const foreign = [...byFile].flatMap(([path, its]) =>
    ownJob.has(path) ? [] : its.map((error) => problemOf(job, error)),
  );
  const blocked = brokenImport === undefined ? [] : [importProblem(job, brokenImport)];
  return joinOutcomes([own ? await checkRejected(job, own) : {}, { problems: [...foreign, ...blocked] }]);
}
