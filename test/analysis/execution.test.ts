import fc from "fast-check";
import { expect, test } from "vitest";
import { buildsForBatch } from "./soundness/builds.js";
import type { Examined } from "./soundness/examine.js";
import { examineForFaults } from "./soundness/faults.js";
import { generateProgram } from "./soundness/programs.js";
import { isLong, random, runs, seed, timeout } from "./soundness/random.js";
import { packed } from "./soundness/trial.js";

const PROGRAMS_PER_BATCH = 20;
const INPUTS_PER_PROGRAM = 12;

test("no generated block that is proved breaks the memory model on an EVM", { timeout }, async () => {
  const outcomes: Examined[] = [];
  let batch = 0;
  const property = fc.asyncProperty(random, async (choices) => {
    const source = packed(choices.several(PROGRAMS_PER_BATCH, () => generateProgram(choices)));
    const { blocks } = await examineForFaults(source, buildsForBatch(batch++), choices, INPUTS_PER_PROGRAM);
    outcomes.push(...blocks.filter(({ executed }) => executed));
  });
  await fc.assert(property, runs(6));

  const tally = (verdict: string) => {
    const blocks = outcomes.filter((outcome) => outcome.verdict === verdict);
    return { blocks: blocks.length, broken: blocks.filter(({ breach }) => breach).length };
  };
  const [proved, unproved, violated] = [tally("proved"), tally("unproved"), tally("violated")];
  if (isLong) console.log({ seed, proved, unproved, violated });
  // The property would also hold if nothing were proved, or if the oracle saw nothing.
  expect(proved.blocks / outcomes.length).toBeGreaterThan(0.4);
  expect(unproved.broken / unproved.blocks).toBeGreaterThan(0.3);
  expect(violated.broken / violated.blocks).toBeGreaterThan(0.4);
});
