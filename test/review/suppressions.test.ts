import { beforeAll, describe, expect, it } from "vitest";
import { reviewFiles, uncheckedCall as call, withAssembly } from "../support/review.js";

const nextLine = "// yulguard-disable-next-line";
const block = "// yulguard-disable-block unchecked-call -- best effort";
const inBlock = (...statements) => withAssembly("C", ...statements);

/** The source, and the errors and warnings left as `line rule`. */
const cases = {
  "hides the next line only": [inBlock(`${nextLine} unchecked-call -- best effort`, call, call), ["6 unchecked-call"]],
  "covers a statement that a formatter wrapped": [
    inBlock(`${nextLine} unchecked-call -- best effort`, "pop(", "call(gas(), target, 0, 0, 0, 0, 0)", ")", call),
    ["8 unchecked-call"],
  ],
  "covers a wrapped assignment": [
    inBlock(`${nextLine} unchecked-call -- best effort`, "let sent :=", "call(gas(), target, 0, 0, 0, 0, 0)", call),
    ["7 unchecked-call"],
  ],
  "does not cover the body that its line opens": [
    inBlock(`${nextLine} unchecked-call -- best effort`, "if target {", call, "}"),
    ["4 unused-suppression", "6 unchecked-call"],
  ],
  "does not cover the rest of its own line": [
    inBlock(`/* yulguard-disable-next-line unchecked-call -- best effort */ ${call}`, call),
    ["4 unchecked-call"],
  ],
  "takes a dash, or hyphens without spaces": [
    inBlock(`${nextLine} unchecked-call — best effort`, call, `${nextLine} unchecked-call--best effort`, call),
    [],
  ],
  "looks past other comments": [inBlock(`${nextLine} unchecked-call -- best`, "// effort", "", call), []],
  "takes any comment and letter case": [
    inBlock("/** YulGuard-Disable-Next-Line Unchecked-Call -- déjà vu */", call),
    [],
  ],
  "covers a block from inside": [inBlock(call, block, call), []],
  "covers the block after it and no other": [
    `contract C {\nfunction f(address target) external {\n${block}\nassembly { ${call} }\nassembly { ${call} }\n}\n}`,
    ["5 unchecked-call"],
  ],
  "hides nothing without a reason": [
    inBlock(`${nextLine} unchecked-call`, call),
    ["4 invalid-suppression", "5 unchecked-call"],
  ],
  "hides nothing with an empty reason": [
    inBlock(`${nextLine} unchecked-call -- `, call),
    ["4 invalid-suppression", "5 unchecked-call"],
  ],
  "hides nothing without a rule": [inBlock(`${nextLine} -- all`, call), ["4 invalid-suppression", "5 unchecked-call"]],
  "reports an unknown rule and applies the known": [
    inBlock(`${nextLine} unchecked-call,uncheked-call -- why`, call),
    ["4 invalid-suppression"],
  ],
  "reports an unknown form": [
    inBlock("// yulguard-disable unchecked-call -- why", call),
    ["4 invalid-suppression", "5 unchecked-call"],
  ],
  "reports a block form without a block": [`${block}\n${inBlock(call)}`, ["1 invalid-suppression", "5 unchecked-call"]],
  "reports an unused rule": [
    inBlock(`${nextLine} unchecked-call, zero-slot-clobbered -- why`, call),
    ["4 unused-suppression"],
  ],
  "does not hide another rule": [
    inBlock(`${nextLine} zero-slot-clobbered -- why`, call),
    ["4 unused-suppression", "5 unchecked-call"],
  ],
  "ignores strings and prose": [
    `contract S { string s = "${block}"; } // yulguard checks this; see yulguard-disable-block\n${inBlock(call)}`,
    ["5 unchecked-call"],
  ],
};

describe("a suppression", () => {
  let report;
  const inCase = (items, name) => items.filter(({ file }) => file === `${name}.sol`);
  beforeAll(async () => {
    const files = Object.fromEntries(Object.entries(cases).map(([name, [source]]) => [`${name}.sol`, source]));
    const yul = `{\nfunction f(target) {\n${block}\n${call}\n}\nlet target := caller()\nf(target)\n${call}\n}`;
    report = await reviewFiles({ ...files, "Code.yul": yul }, { ir: false });
  });

  it.each(Object.keys(cases))("%s", (name) => {
    const left = inCase(report.findings, name).filter(({ severity }) => severity !== "notice");
    expect(left.map(({ line, rule }) => `${line} ${rule}`).sort()).toEqual(cases[name][1]);
    expect(inCase(report.problems, name)).toEqual([]);
  });

  it("covers a function of a Yul file", () => {
    expect(report.findings.filter(({ file }) => file === "Code.yul")).toMatchObject([{ line: 8 }]);
  });

  it("is listed with its reason and what it hides", () => {
    expect(inCase(report.suppressions, "covers a block from inside")).toMatchObject([
      { line: 5, rules: ["unchecked-call"], reason: "best effort", hidden: 2 },
    ]);
    expect(inCase(report.suppressions, "takes any comment and letter case")[0].reason).toBe("déjà vu");
  });

  it("gets the nearest rule suggested for a typo", () => {
    const [{ message }] = inCase(report.findings, "reports an unknown rule and applies the known");
    expect(message).toBe("There is no rule `uncheked-call`. Did you mean `unchecked-call`?");
  });

  it("hides nothing past the limit of a file", async () => {
    const many = `${nextLine} unchecked-call -- why\n`.repeat(1001);
    const { findings, suppressions } = await reviewFiles({ "A.sol": `${many}contract A {}` });
    expect(suppressions).toHaveLength(1000);
    expect(findings.at(-1)).toMatchObject({ line: 1001, rule: "invalid-suppression" });
  });

  it("is not called unused where its rule did not run", async () => {
    const { findings } = await reviewFiles(
      {
        "Off.sol": inBlock(block, "sstore(0, 1)"),
        "Ir.sol": `${nextLine} memoryguard-lost -- legacy pipeline\n${inBlock("sstore(0, 1)")}`,
        "Broken.sol": `${inBlock(`${nextLine} zero-slot-clobbered -- why`, "mstore(0x60, 1)")}contract {`,
        "yulguard.json": '{ "rules": { "unchecked-call": "off" } }',
      },
      { ir: false },
    );
    expect(findings).toEqual([]);
  });
});
