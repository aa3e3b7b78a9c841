import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { callsOf, isRawAccessor } from "../../src/analysis/preconditions/index.js";
import { analyseAll, marksIn } from "./support.js";

const read = (name: string) => readFileSync(new URL(name, import.meta.url), "utf8");
const [library, callers] = [read("preconditions.sol"), read("callers.sol")];
const results = analyseAll({ "Raw.sol": library, "Callers.sol": callers });

test("a block that trusts its arguments stays unproved, and gets the condition under which it is safe", () => {
  const conditional = results.get("Raw.sol")!.blocks.filter(({ condition }) => condition);
  expect(conditional.map(({ line, condition }) => ({ line, words: condition }))).toEqual(marksIn(library, "requires"));
  expect(new Set(conditional.map(({ kind }) => kind))).toEqual(new Set(["unproved"]));
});

test("each call from another file meets the condition, breaks it, or is not shown to do either", () => {
  const { facts, lineOf } = results.get("Callers.sol")!;
  const calls = callsOf(facts).map(({ span, outcome }) => ({ line: lineOf(span), words: outcome }));
  expect(calls.sort((a, b) => a.line - b.line)).toEqual(marksIn(callers, "call"));
});

test("a raw accessor is a function that makes no attempt to bound its offset", () => {
  const { program, unit } = results.get("Raw.sol")!.facts.solidity!;
  const others = unit.callables.filter((callable) => !isRawAccessor(program, callable));
  expect(others.map(({ name }) => name)).toEqual(["checked", "narrow", "adopt", "spoil"]);
});
