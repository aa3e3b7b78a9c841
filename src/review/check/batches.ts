import type { SourceFile } from "../../project/model.js";
import { stopsAfterParsing } from "../../solc/request.js";
import { groupBy } from "../collections.js";
import type { Job } from "./job.js";

/** Jobs that share one compilation. */
export type Batch = readonly [Job, ...Job[]];

/** Below this much source, a second compiler process costs more than it saves. */
const leastSplitBytes = 400_000;
/** The memory of the compiler, and of its output here, grows with the batch. */
const mostBatchBytes = 700_000;
/** Smaller batches let the analysis start sooner, and are taken if they repeat hardly more of the imports. */
const smallBatchBytes = 450_000;
const tolerableRepeats = 1.05;

export function isParseOnly({ need, compiler }: Job): boolean {
  return need === "parse" && stopsAfterParsing(compiler.version);
}

export function filesOf(job: Job): readonly SourceFile[] {
  return isParseOnly(job) ? [job.file] : job.closure.files;
}

export function batchesOf(jobs: readonly Job[]): Batch[] {
  const settings = (job: Job): string => JSON.stringify([job.compiler.id, job.build, isParseOnly(job)]);
  return [...groupBy(jobs, ({ project }) => project).values()]
    .flatMap((ofProject) => [...groupBy(ofProject, settings).values()])
    .flatMap(split);
}

/** Every batch compiles its own copy of the imports, so jobs that share many stay together. */
function split(jobs: readonly Job[]): Batch[] {
  const total = sizeOf([...new Set(jobs.flatMap(filesOf))]);
  const large = splitAt(jobs, total < leastSplitBytes ? Infinity : Math.min(total / 2, mostBatchBytes));
  if (total / 2 <= smallBatchBytes) return large;
  const small = splitAt(jobs, smallBatchBytes);
  const work = (batches: Batch[]): number => sizeOf(batches.flatMap((batch) => [...new Set(batch.flatMap(filesOf))]));
  return work(small) <= tolerableRepeats * work(large) ? small : large;
}

function splitAt(jobs: readonly Job[], target: number): Batch[] {
  const waiting = new Map(jobs.map((job) => [job, sizeOf(filesOf(job))]));
  const batches: Batch[] = [];
  for (const [job] of [...waiting].sort(([, a], [, b]) => b - a)) {
    if (waiting.has(job)) batches.push(gather(job, waiting, target));
  }
  return batches;
}

/** Grows a batch from one job, always by the job that has the least share of its source still to add. */
function gather(seed: Job, waiting: Map<Job, number>, target: number): Batch {
  const candidates = new Set([...waiting].map(([job, size]) => ({ job, size: size + 1, missing: size })));
  const neededBy = new Map<SourceFile, { missing: number }[]>();
  for (const candidate of candidates) {
    for (const file of filesOf(candidate.job)) {
      const others = neededBy.get(file) ?? [];
      others.push(candidate);
      neededBy.set(file, others);
    }
  }
  // Imports that every job needs must not fill the batch alone, or each job would compile them again.
  let room = Math.max(target, 1.5 * sizeOf(filesOf(seed)));
  const others: Job[] = [];
  for (let next = [...candidates].find(({ job }) => job === seed); next && (room > 0 || next.missing === 0);) {
    if (next.job !== seed) others.push(next.job);
    candidates.delete(next);
    waiting.delete(next.job);
    room -= next.missing;
    for (const file of filesOf(next.job)) {
      for (const candidate of neededBy.get(file) ?? []) candidate.missing -= file.source.text.length;
      neededBy.delete(file);
    }
    next = undefined;
    for (const each of candidates) if (!next || each.missing / each.size < next.missing / next.size) next = each;
  }
  return [seed, ...others];
}

function sizeOf(files: readonly SourceFile[]): number {
  return files.reduce((sum, { source }) => sum + source.text.length, 0);
}
