import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { PRECISE } from "../../src/solidity/constructs.js";
import { expressionsIn } from "../support/model.js";
import { type Build, BUILDS } from "./soundness/builds.js";
import { generateComputation } from "./soundness/computations.js";
import { examine, hostileCalls } from "./soundness/examine.js";
import { generateAccessor, generateProgram } from "./soundness/programs.js";
import { isLong, type Random, random, runs, seed, timeout } from "./soundness/random.js";
import { describeFault, shrink } from "./soundness/shrink.js";
import { generateSolidity } from "./soundness/solidity/contract.js";
import { FILE, readSubject } from "./soundness/subject.js";
import { packed } from "./soundness/trial.js";

/** All generators share one file, since each file would have to warm the compiler up again. */

const INPUTS_PER_PROGRAM = 8;

interface Batch {
  source: string;
  builds: Build[];
}

/** Examines generated subjects, and fails with the smallest program that shows the first false proof or value. */
async function examineBatches(
  count: number,
  generate: (random: Random, batch: number) => Batch,
  inputs = INPUTS_PER_PROGRAM,
) {
  const totals = { batches: 0, values: 0, claimed: 0, spilling: 0, uncompiled: 0, asRequired: 0 };
  const verdicts = { untouched: [0, 0], proved: [0, 0], unproved: [0, 0], violated: [0, 0] };
  const property = fc.asyncProperty(random, async (choices) => {
    const { source, builds } = generate(choices, totals.batches++);
    const { faults, blocks, tally, spilling, probed } = await examine(source, builds, hostileCalls(choices, inputs));
    if (faults[0]) throw new Error(describeFault(await shrink(source, faults[0])));
    totals.values += tally.values;
    totals.claimed += tally.claimed;
    totals.asRequired += blocks.filter(({ executedAsRequired }) => executedAsRequired).length;
    totals.spilling += spilling.size;
    totals.uncompiled += builds.length - probed.size;
    for (const { verdict, breach } of blocks.filter(({ executed }) => executed)) verdicts[verdict][Number(!!breach)]++;
  });
  await fc.assert(property, runs(count));
  const share = ([kept, broken]: number[]) => ({ blocks: kept! + broken!, broken: broken! });
  const result = {
    ...totals,
    proved: share(verdicts.proved),
    unproved: share(verdicts.unproved),
    violated: share(verdicts.violated),
  };
  if (isLong) console.log({ seed, ...result });
  expect(totals.uncompiled).toBeLessThanOrEqual(totals.batches / 4);
  return result;
}

/** Compiling via IR takes ten times as long. Where only the Yul varies, the quick mode does it for one small batch. */
function yulBatch(generate: (random: Random) => string, size: number) {
  return (choices: Random, batch: number): Batch => {
    const count = isLong || batch > 0 ? size : size / 5;
    const source = packed(choices.several(count, () => generate(choices)));
    return { source, builds: isLong || batch === 0 ? BUILDS : BUILDS.slice(0, 1) };
  };
}

// Each property would also hold if nothing were proved, claimed or seen, so the tests ask for enough of each.
describe("on an EVM, no proof and no value that the analysis claims is false", { timeout }, () => {
  test("for blocks that use memory as real code does, with slips", async () => {
    const { proved, unproved, violated } = await examineBatches(4, yulBatch(generateProgram, 25));
    expect(proved.blocks / (proved.blocks + unproved.blocks + violated.blocks)).toBeGreaterThan(0.4);
    expect((unproved.broken + violated.broken) / (unproved.blocks + violated.blocks)).toBeGreaterThan(0.25);
  });

  test("for functions that trust their arguments, called as their condition requires", async () => {
    const { batches, asRequired, unproved } = await examineBatches(
      2,
      yulBatch(generateAccessor, 25),
      3 * INPUTS_PER_PROGRAM,
    );
    expect(asRequired / batches).toBeGreaterThan(5);
    expect(unproved.broken / unproved.blocks).toBeGreaterThan(0.4);
  });

  test("for computations in Yul", async () => {
    const { batches, values, claimed } = await examineBatches(3, yulBatch(generateComputation, 10));
    expect(values / batches).toBeGreaterThan(500);
    expect(claimed / values).toBeGreaterThan(0.3);
  });

  test("for Solidity around blocks", async () => {
    const { batches, values, claimed } = await examineBatches(2, (choices, batch) => ({
      source: generateSolidity(choices, { entries: isLong ? 8 : 5, usesCoderV1: batch % 4 === 1 }),
      builds: BUILDS,
    }));
    expect(values / batches).toBeGreaterThan(500);
    expect(claimed / values).toBeGreaterThan(0.3);
  });

  test("for functions whose variables solc moves to memory", async () => {
    const { batches, values, spilling } = await examineBatches(isLong ? 0.5 : 1, (choices) => ({
      source: generateSolidity(choices, { entries: 2, hasBallast: true }),
      builds: BUILDS.filter(({ viaIR }) => viaIR),
    }));
    expect(spilling / batches).toBeGreaterThan(1);
    expect(values / batches).toBeGreaterThan(200);
  });
});

test("the grammar makes every construct whose effects the model states", () => {
  const missing = new Set(PRECISE);
  for (const choices of fc.sample(random, { seed: 1, numRuns: 30 })) {
    if (missing.size === 0) break;
    const { program } = readSubject(generateSolidity(choices, { entries: 12 }));
    for (const { body } of program.unit(FILE)!.callables)
      for (const { what } of expressionsIn(body)) missing.delete(what);
  }
  expect([...missing]).toEqual([]);
});
