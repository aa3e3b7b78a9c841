import fc from "fast-check";
import { expect, test } from "vitest";
import { buildsForBatch } from "./soundness/builds.js";
import { generateComputation } from "./soundness/computations.js";
import { examineForFaults } from "./soundness/faults.js";
import { isLong, random, runs, seed, timeout } from "./soundness/random.js";
import { packed } from "./soundness/trial.js";

const PROGRAMS_PER_BATCH = 8;
const INPUTS_PER_PROGRAM = 6;

test("every value that generated Yul computes on an EVM is one that the analysis allows", { timeout }, async () => {
  const counts = { programs: 0, values: 0, claimed: 0 };
  const property = fc.asyncProperty(random, async (choices) => {
    const source = packed(choices.several(PROGRAMS_PER_BATCH, () => generateComputation(choices)));
    const builds = buildsForBatch(counts.programs / PROGRAMS_PER_BATCH);
    const { tally } = await examineForFaults(source, builds, choices, INPUTS_PER_PROGRAM);
    counts.programs += PROGRAMS_PER_BATCH;
    counts.values += tally.values;
    counts.claimed += tally.claimed;
  });
  await fc.assert(property, runs(4));
  if (isLong) console.log({ seed, ...counts });
  // The property would also hold if no probe were reached, or if the analysis allowed everything.
  expect(counts.values / counts.programs).toBeGreaterThan(100);
  expect(counts.claimed / counts.values).toBeGreaterThan(0.3);
});
