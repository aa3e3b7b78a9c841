import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { hazardRules } from "../../src/rules/catalog.js";
import { random as randomness, seed } from "../analysis/soundness/random.js";
import { asFile, check } from "../support/check.js";
import { compile } from "../support/compile.js";
import { delegated, reguarded, renamed } from "../support/rewrite.js";

const folder = new URL("fixtures/", import.meta.url);
const fixtures = readdirSync(folder)
  .map((name) => ({ name, rule: name.split(".")[0], text: asFile(readFileSync(new URL(name, folder), "utf8")) }))
  // Those for an older compiler are about its optimiser, to which the form does matter.
  .filter(({ rule, text }) => hazardRules.some(({ id }) => id === rule) && !text.includes("//@ solc"));

// In a helper these lines say something else: it may have other callers, or it matches the idiom `raw-helper`.
const REGRADED = {
  "wrapping-arithmetic.sol": { 193: "quiet", 222: "quiet" },
  "alignment-assumed.sol": { 19: "error" },
  "calldata-encoding-assumed.sol": { 59: "warning" },
};

test.each(fixtures)("$name gets the same findings when it is rewritten", ({ name, rule, text }) => {
  const random = fc.sample(randomness, { seed: seed + text.length, numRuns: 1 })[0];
  const rewritten = [delegated, reguarded, renamed].reduce(
    (source, rewrite) => rewrite(source, compile({ "Example.sol": source }).output.sources["Example.sol"].ast, random),
    text,
  );
  const marked = text.split("\n").flatMap((line, index) => {
    const severity = REGRADED[name]?.[index + 1] ?? /\/\/~ (error|warning)/.exec(line)?.[1] ?? "quiet";
    return severity === "quiet" ? [] : [`${index + 1} ${severity}`];
  });
  const found = check(rewritten).findings.filter((finding) => finding.rule === rule);
  expect(rewritten).not.toBe(text);
  expect([...new Set(found.map(({ line, severity }) => `${line} ${severity}`))]).toEqual(marked);
});
