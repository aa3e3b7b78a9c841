import { expect, test } from "vitest";
import { withAssembly } from "../../scripts/execution/libraries.js";
import { studyJunk } from "../../src/execution/studies.js";
import { Workers } from "../../src/execution/workers.js";
import { dependsOnJunk } from "../../src/rules/execution/depends-on-junk.js";
import { asFile } from "../support/check.js";
import { ofRule, reviewChange, reviewFiles } from "../support/review.js";
import { openBench } from "./bench.js";
import { fixture, lineOf } from "./support.js";

const bench = openBench();

test("each kind of junk is traced to its statement, and raw accessors stay quiet", async () => {
  const source = fixture("junk.sol");
  const compilation = await bench.compilation(source);
  const { sightings, blocksRun } = await studyJunk(compilation, withAssembly(compilation.file), bench.workers);
  const expected = source.split("\n").flatMap((line, index) => {
    const text = /[^`]\/\/~ (.*)/.exec(line)?.[1];
    return text ? [[index + 1, expect.stringContaining(text)]] : [];
  });
  expect(sightings.map(({ span, phrase }) => [compilation.file.source.position(span.start).line, phrase])).toEqual(
    expected,
  );
  expect(blocksRun).toHaveLength(source.match(/assembly \{/g).length);
});

test("a thread that meets its time limit is ended, and the next order gets a new one", async () => {
  const compilation = await bench.compilation(asFile(dependsOnJunk.bad));
  const workers = new Workers({ seconds: 0.001, megabytes: 256 });
  for (let attempt = 0; attempt < 3; attempt++) {
    await expect(studyJunk(compilation, withAssembly(compilation.file), workers)).rejects.toThrow(
      "it ran for more than 0.001 s",
    );
  }
  workers.close();
});

// Another rule's account of the same block would take the place of these findings.
const onlyJunk = JSON.stringify({ rules: { "dirty-bits": "off" } });

const dirty = (name: string) =>
  `function ${name}(uint8 by, uint256 x) internal pure returns (uint256 r) { assembly { r := add(by, x) } }`;

test("`all` reports the rule's example, a habit once, and a block that was seen to break the model", async () => {
  const files = {
    "yulguard.json": onlyJunk,
    "Bad.sol": asFile(dependsOnJunk.bad),
    "Good.sol": asFile(dependsOnJunk.good),
    "Habit.sol": `library L {\n${["a", "b", "c", "d"].map(dirty).join("\n")}\n}`,
    "Breach.sol": `library L { function f(uint256[] memory list) internal pure { assembly {
      let end := add(add(list, 0x20), shl(5, mload(list)))
      for { let at := add(list, 0x20) } and(gt(mload(list), 0), iszero(gt(at, end))) { at := add(at, 0x20) } { mstore(at, 0) }
    } } }`,
  };
  const report = await reviewFiles(files, { execute: "all", ir: false });
  const warned = (file: string) => report.findings.filter((each) => each.file === file && each.severity !== "notice");
  expect(warned("Bad.sol")).toMatchObject([
    {
      rule: "depends-on-junk",
      severity: "warning",
      evidence: "executed",
      line: lineOf(files["Bad.sol"], "found := byte"),
      message: "The outcome changes when the unused bits of `index` hold junk.",
      reproduction: {
        calls: [expect.stringMatching(/^byteAt\(/)],
        observed: expect.stringMatching(/^It returns 1\. When .*, it returns 0\.$/),
      },
    },
  ]);
  expect(warned("Good.sol")).toEqual([]);
  expect(warned("Habit.sol").map(({ related }) => related.map(({ line }) => line))).toEqual([[3, 4, 5]]);
  expect(warned("Breach.sol")).toHaveLength(1);
  expect(report.blocks.find(({ file }) => file === "Breach.sol").memory).toBe("violated");
});

test("a changed function gets junk by default, and what the base had is not new", async () => {
  const [bad, good] = [asFile(dependsOnJunk.bad), asFile(dependsOnJunk.good)];
  const edits = { "Old.sol": bad.replace("index < 32", "index <= 31"), "New.sol": bad.replace("Example", "Other") };
  const before = {
    "yulguard.json": onlyJunk,
    "Old.sol": bad,
    "New.sol": good.replace("Example", "Other"),
    "Untouched.sol": bad.replace("Example", "Third"),
  };
  const report = await reviewChange(before, edits, { execute: "auto" });
  expect(ofRule(report, "depends-on-junk").map((each) => [each.file, each.new])).toEqual([
    ["New.sol", true],
    ["Old.sol", false],
  ]);
});
