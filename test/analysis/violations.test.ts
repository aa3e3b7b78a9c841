import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { violationsOf } from "../../src/analysis/verdict.js";
import { analyse, marksIn } from "./support.js";

const source = readFileSync(new URL("violations.sol", import.meta.url), "utf8");
const { facts, blocks, lineOf } = analyse(source);

test("names how each violation happens, and the step that causes it", () => {
  const found = new Set(violationsOf(facts).map(({ culprit, how }) => `${lineOf(culprit.span)} ${how.kind}`));
  expect(found).toEqual(new Set(marksIn(source, "how").map(({ line, words }) => `${line} ${words}`)));
});

test("a block is violated exactly if it has such a step", () => {
  const marked = marksIn(source, "how").map(({ line }) => blocks.findLast((block) => block.line < line)?.line);
  expect(blocks.filter(({ kind }) => kind === "violated").map(({ line }) => line)).toEqual(marked);
});
