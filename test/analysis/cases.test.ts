import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { analyseAll, marksIn } from "./support.js";

// `// expect: …` on a block's first line lists the verdicts that are right for it. `for-callers` is an unproved
// block with a condition that all its calls meet. The cases are model-written.
describe.each(["unsafe", "provable"])("%s", (kind) => {
  const folder = new URL(`cases/${kind}/`, import.meta.url);
  const sources = Object.fromEntries(
    readdirSync(folder).map((name) => [name, readFileSync(new URL(name, folder), "utf8")]),
  );
  const results = analyseAll(sources);

  test.each(Object.keys(sources))("%s", (name) => {
    const marks = marksIn(sources[name]!, "expect");
    expect(marks).not.toEqual([]);
    for (const { line, words } of marks) {
      const verdict = results.get(name)?.blocks.find((block) => block.line === line);
      expect(words.split(" "), `line ${line}`).toContain(verdict?.isSafeForCallers ? "for-callers" : verdict?.kind);
    }
  });
});
