import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { merged } from "../../src/findings/merge.js";
import { checkUnit } from "../../src/rules/index.js";
import { compile } from "../support/compile.js";

const read = (path: string) => readFileSync(new URL(`../${path}`, import.meta.url), "utf8");
const namesIn = (folder: string) =>
  readdirSync(new URL(`../${folder}/`, import.meta.url)).filter((name) => !name.endsWith(".md"));

/** Compiles the files at once, and gives the errors and warnings of any of them. */
function alarmsOf(files: string[]) {
  const { program, texts } = compile(Object.fromEntries(files.map((file) => [file, read(file)])));
  return (file: string) =>
    merged(checkUnit(program, file).diagnostics)
      .filter(({ severity }) => severity !== "notice")
      .map((each) => ({
        ...each,
        line: Buffer.from(texts.get(file)).subarray(0, each.span.start).toString().split("\n").length,
      }));
}

// What the analysis alone makes of each bug. A change of rule or severity, in either direction, has to be made here too.
const pinned = JSON.parse(read("rules/bugs.json"));

describe.each(["bugs", "field-bugs"])("%s", (folder) => {
  const names = namesIn(folder);
  const alarmsIn = alarmsOf(names.flatMap((name) => [`${folder}/${name}/bad.sol`, `${folder}/${name}/good.sol`]));
  const listed = (alarms) => [...new Set(alarms.map(({ rule, severity }) => `${severity} ${rule}`))].join(", ");

  test.each(names)("%s gets what is pinned for it, and its fix nothing more", (name) => {
    const { lines } = JSON.parse(read(`${folder}/${name}/case.json`));
    const [bad, good] = ["bad", "good"].map((side) => alarmsIn(`${folder}/${name}/${side}.sol`));
    expect(listed(bad.filter(({ line }) => lines.includes(line)))).toBe(pinned[folder][name] ?? "");
    expect(listed(good)).toBe(pinned.fixes[name] ?? "");
  });
});

describe("correct code", () => {
  const files = namesIn("correct").map((name) => `correct/${name}`);
  const alarmsIn = alarmsOf(files);

  test.each(files)("%s gets no more than its first line allows", (file) => {
    const allowsWarnings = read(file).startsWith("// expect: no error");
    const alarms = alarmsIn(file).filter(({ severity }) => severity === "error" || !allowsWarnings);
    expect(alarms.map(({ line, rule }) => `${line} ${rule}`)).toEqual([]);
  });
});
