import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { queryUnit } from "../../src/query/index.js";
import { applyRules } from "../../src/rules/apply.js";
import { hazardRules } from "../../src/rules/catalog.js";
import { compile } from "../support/compile.js";

const folder = new URL("idioms/", import.meta.url);
const files = readdirSync(folder);
const { program } = compile(
  Object.fromEntries(files.map((file) => [file, readFileSync(new URL(file, folder), "utf8")])),
);
const idioms = [...new Set(hazardRules.flatMap(({ except = [] }) => except))];

test("every idiom has a fixture, and every fixture an idiom", () => {
  expect(idioms.map(({ name }) => `${name}.sol`).sort()).toEqual(files.toSorted());
});

test.each(idioms)("$name is all that keeps its fixture quiet", (idiom) => {
  const query = queryUnit(program, program.unit(`${idiom.name}.sol`));
  const excusing = hazardRules.filter(({ except }) => except?.includes(idiom));
  const strict = excusing.map((rule) => ({ ...rule, except: rule.except.filter((each) => each !== idiom) }));
  expect(applyRules(excusing, query).map(({ diagnostic }) => diagnostic.message)).toEqual([]);
  expect(applyRules(strict, query)).not.toEqual([]);
});
