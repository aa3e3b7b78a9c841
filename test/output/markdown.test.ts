import fc from "fast-check";
import { micromark } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";
import { describe, expect, it } from "vitest";
import { prose } from "../../src/output/markdown/escape.js";
import { formatMarkdown } from "../../src/output/markdown/report.js";
import { block, comparison, finding, markupPieces, report, reportOfText } from "../support/reports.js";

const markdown = (changes, options = {}) => formatMarkdown(report(changes), { failOn: "error", ...options });
const html = (text) => micromark(text, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] });
const unfolded = (text) => text.replace(/<details>[^]*?<\/details>/g, "");
const many = (amount, changes = {}) =>
  Array.from({ length: amount }, (_, index) => finding({ line: index + 1, endLine: index + 1, ...changes }));
const link = ({ file, line }) => `https://github.example/owner/repository/blob/${"a".repeat(40)}/${file}#L${line}`;

describe("the Markdown report", () => {
  it("gives the verdict, the tally, each finding with its link, code, fix and reason, then the folded blocks", () => {
    const text = markdown(
      { findings: [finding()], blocks: [block(), block({ line: 30, memory: "violated" })] },
      { link },
    );
    const parts = [
      "Failed: 1 error",
      "2 blocks: 1 proved, 1 violated",
      `[\`src/Vault.sol:18\`](${link(finding())})`,
      "The variable `sum` is not in scope.",
      "```solidity\nresult := sum\n```",
      "**Fix:** Declare it with `let` earlier.",
      "**Why it matters:** Every name must be declared once",
      "<summary>2 assembly blocks</summary>",
      "| violated |",
      "| proved |",
    ];
    expect(parts.filter((part) => !text.includes(part))).toEqual([]);
    expect(parts.toSorted((a, b) => text.indexOf(a) - text.indexOf(b))).toEqual(parts);
    expect(text.split("\n")[0]).toBe("## ❌ yulguard · Failed: 1 error");
  });

  it("shows what a change fixed or weakened, and folds notices and existing findings", () => {
    const text = markdown(
      {
        findings: [finding({ new: false, line: 7 }), finding({ severity: "notice", line: 8 })],
        blocks: [block({ memory: "unproved", baseMemory: "proved", reason: "`p` is unknown" })],
        suppressions: [
          { file: "A.sol", line: 3, rules: ["unchecked-call"], reason: "best effort", hidden: 2, new: true },
        ],
        comparison: comparison({ fixed: [finding({ line: 5 })], configChanges: ["`src/` is now excluded."] }),
      },
      { baseLink: () => "base-url" },
    );
    expect(unfolded(text)).toContain("`src/Vault.sol:15` went from proved to **unproved**: `p` is unknown");
    expect(unfolded(text)).toContain("`A.sol:3` turns off `unchecked-call`, hiding 2 findings: best effort");
    expect(unfolded(text)).toContain("### Configuration changes\n\n- `src/` is now excluded.");
    expect(unfolded(text)).toMatch(/### Fixed\n\n- ✅ .*\[`src\/Vault.sol:5`\]\(base-url\)/);
    expect(unfolded(text)).not.toMatch(/Vault.sol:[78]/);
    expect(text).toMatch(/1 existing finding<\/summary>\n\n.*Vault.sol:7/);
    expect(text).toMatch(/1 notice<\/summary>\n\n.*Vault.sol:8/);
  });

  it("says why a rule matters once, and folds the end of a long list", () => {
    const text = markdown({ findings: many(7), comparison: comparison({ fixed: many(25, { file: "Old.sol" }) }) });
    expect(text.match(/Why it matters/g)).toHaveLength(1);
    expect(unfolded(text).match(/`src\/Vault.sol:/g)).toHaveLength(5);
    expect(unfolded(text).match(/`Old.sol:/g)).toHaveLength(10);
    expect(text.match(/`Old.sol:/g)).toHaveLength(25);
  });

  it("counts a long list by rule, and says how to suppress a finding", () => {
    const text = unfolded(markdown({ findings: [...many(2), ...many(6, { rule: "dirty-bits" })] }));
    expect(text).toContain("Most frequent: 6 × `dirty-bits`, 2 × `static-safety`.");
    expect(text).toContain("yulguard-disable-next-line");
    expect(markdown({})).not.toContain("yulguard-disable");
  });

  it("keeps the first finding in sight under many problems", () => {
    const problems = Array.from({ length: 50 }, (_, index) => ({ file: `${index}.sol`, message: "Run `npm ci`." }));
    expect(unfolded(markdown({ findings: [finding()], problems })).match(/npm ci/g)).toHaveLength(3);
  });

  it("does not count old notices as existing findings", () => {
    const text = markdown({ findings: many(2, { new: false, severity: "notice" }), comparison: comparison() });
    expect(text.match(/\d+ existing \w+/g)).toEqual(["2 existing notices"]);
  });

  it("shows no code for a fault past the end of a cut line", () => {
    expect(markdown({ findings: [finding({ column: 5000, endColumn: 5003 })] })).not.toContain("```");
  });

  it("says that earlier findings are gone only when they are", () => {
    const gone = "The findings reported earlier are gone.";
    expect(markdown({}, { hadFindings: true })).toContain(gone);
    expect(markdown({})).not.toContain(gone);
    expect(markdown({ findings: [finding()] }, { hadFindings: true })).not.toContain(gone);
    expect(markdown({ problems: [{ file: "", message: "No compiler." }] }, { hadFindings: true })).not.toContain(gone);
  });
});

describe("under a size limit", () => {
  const limit = { bytes: 64_000, elsewhere: "The log has the rest." };

  it("cuts nothing that fits", () => {
    expect(markdown({ findings: many(30) }, { limit, link })).toBe(markdown({ findings: many(30) }, { link }));
  });

  it("drops detail before any finding, and says so", () => {
    const text = markdown({ findings: many(400) }, { limit, link });
    expect(Buffer.byteLength(text)).toBeLessThanOrEqual(limit.bytes);
    expect(new Set(text.match(/`src\/Vault.sol:\d+`/g)).size).toBe(400);
    expect(text).toMatch(/Cut to fit the size limit: the details of \d+ findings\. The log has the rest\./);
  });

  it("counts the findings that it leaves out", () => {
    const text = markdown({ findings: many(5000) }, { limit, link });
    const left = 5000 - new Set(text.match(/`src\/Vault.sol:\d+`/g)).size;
    expect(Buffer.byteLength(text)).toBeLessThanOrEqual(limit.bytes);
    expect(text).toContain(`${left} findings altogether`);
    expect(text.split("\n")[0]).toContain("5000 errors");
  });

  it.each(["漢", "<", "`", "@a "])("fits and closes its folds when every text is a long run of %s", (piece) => {
    const one = reportOfText(piece.repeat(3000));
    const repeated = (items) => Array.from({ length: 15 }, () => items).flat();
    const { findings, blocks, problems, notes, suppressions } = one;
    const lists = Object.entries({ findings, blocks, problems, notes, suppressions });
    const text = markdown(
      { ...one, ...Object.fromEntries(lists.map(([key, items]) => [key, repeated(items)])) },
      { limit },
    );
    expect(Buffer.byteLength(text)).toBeLessThanOrEqual(limit.bytes);
    expect(text.match(/^<details>/gm)?.length).toBe(text.match(/^<\/details>/gm)?.length);
    expect(text).toContain("Cut to fit the size limit");
  });
});

describe("text from the repository", () => {
  const hostile = fc.array(fc.constantFrom(...markupPieces), { minLength: 1 }).map((pieces) => pieces.join(""));
  const withoutCode = (page) => page.replace(/<code[^>]*>[^<]*<\/code>/g, "");
  const elements = (page) => withoutCode(page).match(/<[^>]*>/g);

  it("adds no element, link, mention or reference", () => {
    const render = (text) => html(markdown(reportOfText(text), { label: text }));
    const plain = elements(render("text"));
    const property = fc.property(hostile, (sample) => {
      fc.pre(sample.trim() !== "");
      const page = render(sample);
      expect(elements(page)).toEqual(plain);
      expect(withoutCode(page)).not.toMatch(/@|#\d|(?<![a-zA-Z\d])GH-\d|\u202e/);
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  it.each([
    ["a <b> & *c* _d_ [e](f)", "a &lt;b&gt; &amp; *c* _d_ [e](f)"],
    ["ask @octo about #12", "ask <code>@octo</code> about <code>#12</code>"],
    ["`a < b` in snake_case", "<code>a &lt; b</code> in snake_case"],
    ["1. a lone ` stays", "1. a lone ` stays"],
  ])("stays readable: %s", (text, expected) => {
    expect(html(prose(text))).toBe(`<p>${expected}</p>`);
  });
});
