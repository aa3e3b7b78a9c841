import type { Diagnostic } from "../../findings/diagnostic.js";
import type { Repair } from "./patch.js";
import { changesCode } from "./repairs/index.js";
import type { Trials } from "./trial.js";

/** A finding with the repairs to try for it, the best first. */
export interface Candidate {
  readonly diagnostic: Diagnostic;
  readonly repairs: readonly Repair[];
  /** Names its assembly block. Repairs of different blocks cannot clash, so one trial serves them all. */
  readonly block: number | undefined;
}

interface Attempt {
  readonly candidate: Candidate;
  readonly repair: Repair;
}

/** Finds each candidate's first repair that passes a trial, as far as `limit` trials go. */
export async function chooseRepairs(
  candidates: readonly Candidate[],
  trials: Trials,
  limit: number,
): Promise<Map<Candidate, Repair>> {
  const chosen = new Map<Candidate, Repair>();
  let left = limit;

  /** A batch that does harm is halved until the repair at fault stands alone. */
  async function attempt(batch: readonly Attempt[]): Promise<void> {
    if (left-- <= 0) return;
    const { isHarmless, removes } = await trials.run(
      batch.flatMap(({ repair }) => repair.patches),
      batch.some(({ candidate }) => changesCode(candidate.diagnostic.rule)),
    );
    if (isHarmless) {
      for (const { candidate, repair } of batch) if (removes(candidate.diagnostic)) chosen.set(candidate, repair);
    } else if (batch.length > 1) {
      const half = batch.length >> 1;
      await attempt(batch.slice(0, half));
      await attempt(batch.slice(half));
    }
  }

  let waiting = candidates.flatMap((candidate) => candidate.repairs.map((repair) => ({ candidate, repair })));
  while (waiting.length > 0 && left > 0) {
    const firstOfBlock = new Map(waiting.toReversed().map((each) => [each.candidate.block, each]));
    const isFirst = (each: Attempt): boolean => firstOfBlock.get(each.candidate.block) === each;
    await attempt(waiting.filter(isFirst));
    waiting = waiting.filter((each) => !isFirst(each) && !chosen.has(each.candidate));
  }
  return chosen;
}
