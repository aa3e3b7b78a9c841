import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import {
  cell,
  codeBlock
} from "./chunk-MLUTKHFC.js";

// src/rules/groups.ts
var ruleGroups = {
  "A `memory-safe` that is false, unproved or missing": [
    "memory-safe-violated",
    "memory-safe-unproved",
    "memory-safe-missing",
    "memoryguard-lost",
    "deprecated-annotation"
  ],
  "Overwriting memory that belongs to something else": [
    "free-pointer-clobbered",
    "free-pointer-rewound",
    "zero-slot-clobbered",
    "fixed-memory-address",
    "borrowed-memory-not-restored",
    "unbounded-memory-offset",
    "memory-out-of-bounds"
  ],
  "Allocating too little": ["allocation-too-small", "allocation-size-wraps", "unreserved-memory", "missing-length"],
  "Using memory that does not hold what you think": [
    "unwritten-memory",
    "stale-memory",
    "store-erased",
    "store-left-out",
    "store-changes-nothing",
    "alignment-assumed"
  ],
  "Mixing up pointers, lengths and data": [
    "pointer-length-mixup",
    "length-word-as-data",
    "data-as-pointer",
    "data-location-mixup",
    "unscaled-index"
  ],
  "Bits in the wrong place": [
    "dirty-bits",
    "missing-mask",
    "misaligned-value",
    "misaligned-comparison",
    "missing-sign-extension",
    "packed-fields-overlap"
  ],
  "Arithmetic and tests that go wrong": [
    "wrapping-arithmetic",
    "zero-divisor",
    "signedness-mismatch",
    "bitwise-as-logical",
    "swapped-operands",
    "constant-condition"
  ],
  "Trusting a call's outcome": [
    "unchecked-call",
    "missing-code-check",
    "unchecked-returndata-size",
    "stale-returndata",
    "return-on-failure"
  ],
  "Trusting calldata": [
    "calldata-out-of-bounds",
    "unchecked-calldata-offset",
    "unchecked-calldata-suffix",
    "calldata-encoding-assumed",
    "fixed-calldata-position"
  ],
  "Letting anyone take control": ["arbitrary-delegatecall", "arbitrary-storage-write", "arbitrary-sweep"],
  "Writing the wrong storage": [
    "storage-slot-collision",
    "packed-neighbour-clobbered",
    "packed-offset-ignored",
    "offset-as-slot",
    "transient-not-cleared"
  ],
  "Encoding an event, an error or a result wrongly": [
    "event-mismatch",
    "error-mismatch",
    "return-data-mismatch",
    "unpadded-return"
  ],
  "Code that is skipped or never ends": [
    "return-skips-code",
    "switch-missing-case",
    "unreachable-code",
    "loop-never-advances"
  ],
  "A change in behaviour": ["behaviour-changed", "depends-on-junk"],
  "Code that the compiler rejects or miscompiles": [
    "static-safety",
    "solc-drops-memory-write",
    "solc-drops-storage-write"
  ],
  "Code that was not fully checked": ["not-reviewed", "partly-checked", "ir-unavailable"],
  "Faulty suppressions": ["invalid-suppression", "unused-suppression"]
};

// src/output/rule-page.ts
function rulePage(rule) {
  const compiler = rule.exampleCompiler;
  const idioms = (rule.except ?? []).map(({ name, reason }) => `- \`${name}\`: ${reason}`);
  const paragraphs = [
    `# ${rule.id}`,
    rule.summary,
    `Highest severity: ${rule.severity}.`,
    rule.explanation.trim(),
    ...idioms.length > 0 ? ["These idioms stay quiet:", idioms.join("\n")] : [],
    "## Fix",
    rule.help,
    ...compiler ? [`The examples are for solc ${compiler.version} with the optimiser ${compiler.optimizer ? "on" : "off"}.`] : [],
    "## Bad",
    codeBlock(rule.bad.split("\n")),
    "## Good",
    codeBlock(rule.good.split("\n"))
  ];
  return `${paragraphs.join("\n\n")}
`;
}
function ruleIndex(rules) {
  const rowOf = ({ id, severity, summary }) => `| [${id}](rules/${id}.md) | ${severity} | ${cell(summary)} |`;
  const sections = Object.entries(ruleGroups).flatMap(([title, ids]) => [
    `## ${title}`,
    "",
    "| Rule | Highest severity | What it finds |",
    "| --- | --- | --- |",
    ...ids.flatMap((id) => rules.filter((rule) => rule.id === id).map(rowOf)),
    ""
  ]);
  return [
    "# Rules",
    "",
    "`yulguard explain <rule>` prints the same pages. `npm run docs` writes them from the rules' source.",
    "",
    ...sections
  ].join("\n");
}
function rulePages(rules) {
  const pages = rules.map((rule) => [`rules/${rule.id}.md`, rulePage(rule)]);
  return new Map([["rules.md", ruleIndex(rules)], ...pages]);
}
function ruleList(rules) {
  const width = Math.max(...rules.map((rule) => rule.id.length));
  return rules.map(({ id, severity, summary }) => `${id.padEnd(width)}  ${severity.padEnd(7)}  ${summary}
`).join("");
}

export {
  rulePage,
  rulePages,
  ruleList
};
