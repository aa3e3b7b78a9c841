import { describe, expect, it } from "vitest";
import { annotationsOf } from "../../src/github/annotations.js";
import { preconditionText, resultText, statements } from "../../src/output/evidence.js";
import { formatMarkdown } from "../../src/output/markdown/report.js";
import { formatSarif } from "../../src/output/sarif.js";
import { formatText } from "../../src/output/text.js";
import { behaviour, block, compared, comparison, difference, executed, finding, report } from "../support/reports.js";

const text = (changes, all = false) => formatText(report(changes), { failOn: "error", colour: false, all });
const markdown = (changes, options = {}) => formatMarkdown(report(changes), { failOn: "error", ...options });
const unfolded = (changes) => markdown(changes).replace(/<details>[^]*?<\/details>/g, "");
const sarif = (changes) => JSON.parse(formatSarif(report(changes))).runs[0];

function expectInOrder(output, parts) {
  expect(parts.filter((part) => !output.includes(part))).toEqual([]);
  expect(parts.toSorted((a, b) => output.indexOf(a) - output.indexOf(b))).toEqual(parts);
}

describe.each([
  ["text", text],
  ["Markdown", unfolded],
])("a reader of %s", (_, render) => {
  it("gets the functions that differ, then those that were the same, then those not run", () => {
    const output = render({ comparison: comparison({ behaviour: compared }) });
    expectInOrder(output, [
      "Passed: no new errors or warnings; 1 function behaves differently",
      "Math.abs(int256)",
      "abs(type(int256).min);",
      "reverts with Panic(0x11)",
      "returns 2",
      "Math.min(int256,int256)",
      "same on 200 inputs; gas 310 → 24 (-92%); no input reached lines 33, 34",
      "Math.log(uint256)",
      "not run: it takes a function",
    ]);
    expect(output).not.toMatch(/equivalent/i);
  });

  it("gets a block's precondition", () => {
    const requires = { condition: "`at + 32 <= data.length`", calls: 4, met: 4 };
    const output = render({ blocks: [block({ memory: "unproved", requires }), block({ memory: "unproved" })] });
    expect(output).toContain("2 blocks: 2 unproved (1 with a precondition)");
    expect(output).toContain("safe if `at + 32 <= data.length`; all 4 calls meet this");
  });

  it("learns how many searches gave up", () => {
    expect(render({ gaveUp: 3 })).toContain("3 searches for a fault gave up at a limit.");
    expect(render({ gaveUp: 0 })).not.toContain("gave up");
  });

  it("learns how strong the evidence is", () => {
    expect(render({ findings: [finding({ evidence: "suspected" })] })).toContain("without inputs that show it");
  });
});

describe("a reproduction", () => {
  const calls = /\/\/ as the deployer\n *deposit\(1\);\n *encode\(hex"00"\);\n/;

  it.each([
    ["text", text],
    ["Markdown", unfolded],
    ["an annotation", (changes) => annotationsOf(report(changes), false)[0].message],
    ["SARIF", (changes) => sarif(changes).results[0].message.text],
  ])("is ready to paste from %s, beside what happened and the fix", (_, render) => {
    const output = render({ findings: [executed] });
    expect(output).toMatch(calls);
    expect(output).toContain("It ran out of gas.");
    expect(output).toContain("Declare `sum`.");
  });

  it("says when it was cut", () => {
    const lines = statements(["a()", `b(hex"${"00".repeat(5000)}")`, "c()"]);
    expect(lines).toEqual([
      "a();",
      expect.stringMatching(/^b\(hex"0{2000,3000}…$/),
      "// The JSON report has the rest.",
    ]);
  });
});

describe("a difference in behaviour", () => {
  it("is told once, and not again as a notice", () => {
    const notice = finding({ rule: "behaviour-changed", severity: "notice" });
    const changes = { findings: [notice], comparison: comparison({ behaviour: [difference] }) };
    expect(text(changes) + markdown(changes)).not.toContain("behaviour-changed");

    const reproduction = { calls: difference.example.calls, observed: "It differs." };
    const raised = { ...changes, findings: [{ ...notice, severity: "error", reproduction }] };
    expect([changes, raised].map((each) => markdown(each).includes("None blocks the merge"))).toEqual([true, false]);
    for (const output of [text(raised), markdown(raised)]) {
      expect(output).toContain("behaviour-changed");
      expect(output.match(/type\(int256\)\.min/g)).toHaveLength(1);
    }
  });

  it("is never left out of the text, though the functions that were the same may be", () => {
    const changes = {
      comparison: comparison({ behaviour: [...Array(30).fill(behaviour()), ...Array(25).fill(difference)] }),
    };
    expect(text(changes).match(/^ {4}base: /gm)).toHaveLength(25);
    expect(text(changes)).toContain("10 more functions: --all lists them.");
    expect(text(changes, true).match(/same on/g)).toHaveLength(30);
  });

  it("keeps the first examples when thousands do not fit in a comment", () => {
    const limit = { bytes: 64_000, elsewhere: "" };
    const output = markdown({ comparison: comparison({ behaviour: Array(5000).fill(difference) }) }, { limit });
    expect(Buffer.byteLength(output)).toBeLessThanOrEqual(limit.bytes);
    expectInOrder(output, ["5000 functions behave differently", "abs(type(int256).min);", "more omitted"]);
  });
});

describe("a problem that the base has too", () => {
  const changes = { problems: [{ file: "Old.sol", message: "No compiler.", new: false }], comparison: comparison() };

  it("is listed apart from those that block, and is not annotated", () => {
    expect(text(changes)).toContain("Existing problems, which do not block (1)\nOld.sol: not checked: No compiler.");
    expect(markdown(changes)).toMatch(/1 existing problem: .*\n\n- `Old.sol`: No compiler./);
    expect(markdown(changes)).not.toContain("Could not be checked");
    expect(annotationsOf(report(changes), true)).toEqual([]);
  });

  it("is named in SARIF, and the run stays successful", () => {
    expect(sarif(changes).invocations[0]).toMatchObject({
      executionSuccessful: true,
      toolExecutionNotifications: [
        { level: "warning", locations: [{ physicalLocation: { artifactLocation: { uri: "Old.sol" } } }] },
      ],
    });
  });
});

it("heads the findings by whether they block the merge", () => {
  const findings = [finding(), finding(), finding({ severity: "warning" })];
  const headings = (failOn) => markdown({ findings }, { failOn }).match(/(?<=^### ).*/gm);
  const [blocking, other] = ["Fix before merging", "Worth a look, but not blocking"];
  expect(["never", "error", "warning"].map(headings)).toEqual([[other], [blocking, other], [blocking]]);
});

it("gives SARIF the evidence, the edits of a fix and the searches that gave up", () => {
  const { results, invocations } = sarif({ findings: [executed], gaveUp: 1 });
  expect(results[0].properties).toEqual({ evidence: "executed", reproduction: executed.reproduction });
  expect(results[0].fixes[0].artifactChanges[0].replacements).toEqual([
    {
      deletedRegion: { startLine: 18, startColumn: 9, endLine: 18, endColumn: 9 },
      insertedContent: { text: "let sum " },
    },
  ]);
  expect(invocations[0].toolExecutionNotifications[0].message.text).toBe("1 search for a fault gave up at a limit.");
});

it.each([
  [0, 0, "nothing in the project calls it"],
  [1, 1, "its one call meets this"],
  [1, 0, "its one call is not proved to meet this"],
  [2, 2, "both calls meet this"],
  [4, 3, "3 of 4 calls are proved to meet this"],
])("words a precondition with %i calls, of which %i meet it", (calls, met, expected) => {
  expect(preconditionText({ condition: "`a`", calls, met })).toBe(`safe if \`a\`; ${expected}`);
});

it.each([
  [{ gas: { base: 100, head: 100 } }, "gas unchanged at 100"],
  [{ gas: { base: 100, head: 150 } }, "gas 100 → 150 (+50%)"],
  [{ gas: { base: 0, head: 5 } }, "gas 0 → 5"],
  [{ unreached: [7] }, "no input reached line 7"],
])("words %j", (changes, expected) => {
  expect(resultText(behaviour(changes))).toBe(`same on 200 inputs; ${expected}`);
});
