import type { Behaviour, BlockReport, Comparison, Finding, Report } from "../../src/review/report.js";

export const finding = (changes: Partial<Finding> = {}): Finding => ({
  rule: "static-safety",
  severity: "error",
  file: "src/Vault.sol",
  line: 18,
  column: 19,
  endLine: 18,
  endColumn: 22,
  message: "The variable `sum` is not in scope.",
  help: "Declare it with `let` earlier.",
  related: [],
  fingerprint: "0123456789abcdef",
  new: true,
  excerpt: ["        result := sum"],
  ...changes,
});

export const block = (changes: Partial<BlockReport> = {}): BlockReport => ({
  file: "src/Vault.sol",
  line: 15,
  endLine: 20,
  annotated: true,
  memory: "proved",
  ...changes,
});

export const behaviour = (changes: Partial<Behaviour> = {}): Behaviour => ({
  file: "src/Math.sol",
  line: 10,
  endLine: 24,
  function: "Math.abs(int256)",
  result: "same",
  inputs: 200,
  ...changes,
});

export const difference = behaviour({
  result: "differs",
  example: { calls: ["abs(type(int256).min)"], base: "reverts with Panic(0x11)", head: "returns 2**255" },
});

/** A changed function of each result, in the reverse of the order in which a reader gets them. */
export const compared = [
  behaviour({ function: "Math.log(uint256)", result: "not-run", reason: "it takes a function", line: 50 }),
  behaviour({ function: "Math.min(int256,int256)", line: 30, gas: { base: 310, head: 24 }, unreached: [33, 34] }),
  difference,
];

export const executed = finding({
  evidence: "executed",
  reproduction: { calls: ["// as the deployer", "deposit(1)", 'encode(hex"00")'], observed: "It ran out of gas." },
  fix: { description: "Declare `sum`.", edits: [{ line: 18, column: 9, endLine: 18, endColumn: 9, text: "let sum " }] },
});

export const comparison = (changes: Partial<Comparison> = {}): Comparison => ({
  base: "1234567890123456789012345678901234567890",
  reviewed: ["src/Vault.sol"],
  fixed: [],
  configChanges: [],
  ...changes,
});

export const report = (changes: Partial<Report> = {}): Report => ({
  schemaVersion: 1,
  findings: [],
  blocks: [],
  irObjects: 0,
  problems: [],
  files: 1,
  notes: [],
  suppressions: [],
  ...changes,
});

/** A report in which every text that can come from a repository is the given one. */
export function reportOfText(text: string) {
  const place = { file: text, line: 1 };
  const found = finding({ ...place, endLine: 1, column: 1, message: text, help: text, excerpt: [text] });
  return report({
    findings: [
      { ...found, related: [{ ...place, message: text }] },
      {
        ...found,
        evidence: "executed",
        reproduction: { calls: [text, text], observed: text },
        fix: { description: text, edits: [{ line: 1, column: 1, endLine: 1, endColumn: 2, text }] },
      },
      { ...found, severity: "notice" },
      { ...found, new: false },
    ],
    blocks: [
      block({ ...place, memory: "unproved", baseMemory: "proved", reason: text }),
      block({ ...place, memory: "unproved", requires: { condition: text, calls: 2, met: 1 } }),
    ],
    problems: [
      { ...place, message: text },
      { ...place, message: text, new: false },
    ],
    notes: [text],
    suppressions: [{ ...place, rules: [text], reason: text, hidden: 1, new: true }],
    comparison: comparison({
      base: text,
      unavailable: text,
      reviewed: [text],
      fixed: [found],
      configChanges: [text],
      behaviour: [
        behaviour({ ...place, function: text, result: "differs", example: { calls: [text], base: text, head: text } }),
        behaviour({ ...place, function: text }),
        behaviour({ ...place, function: text, result: "not-run", reason: text }),
      ],
    }),
  });
}

/** What Markdown, HTML, GitHub, its runner or a terminal would obey. */
export const markupPieces = [
  ...["`", "``", "```", "~~~", "*", "**", "_", "__", "~~", "|", "\\", "#", "# ", "- ", "1. ", "> ", "---", "=", "$"],
  ...["<img src=x>", "</details>", "<!--", "-->", "&lt;", "&#64;", "[a](b)", "![a](b)", "[^1]", "[x]: y", "[ ] "],
  ...["@octo", "#12", "GH-12", "https://example.com", "www.example.com", "a@example.com", "(", ")", ":"],
  ...["::error::x", "##[error]x", "\n", "\n\n", "\r", "\t", " ", "    ", "\x1b[2J", "\u202e", "\u2028", "a", "é", "😀"],
];
