// Usage: npm run libraries [-- --update]. Reviews audited libraries and compares the results with test/libraries/.
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { diffLines } from "diff";
import type { Report } from "../src/review/report.js";
import { review } from "../src/review/review.js";

interface Library {
  readonly name: string;
  readonly snapshot: string;
  /** The installed compiler that it pins, if not the bundled one. */
  readonly solc?: string;
}

const LIBRARIES: readonly Library[] = [
  { name: "solady", snapshot: "solady.txt" },
  { name: "@openzeppelin/contracts", snapshot: "openzeppelin.txt" },
  { name: "@uniswap/v4-core", snapshot: "uniswap-v4.txt", solc: "solc-0.8.26" },
];
const MAX_WARNINGS_PER_BLOCK = 0.03;
const MIN_PROVED_SHARE = 0.72;

const pathOf = (relative: string): string => fileURLToPath(new URL(`../${relative}`, import.meta.url));

function snapshotOf({ findings, blocks }: Report): string {
  const reported = findings.map(({ file, line, column, severity, rule, message }) => {
    const finding = `${file}:${line}:${column} ${severity} ${rule}`;
    return severity === "notice" ? finding : `${finding}: ${message}`;
  });
  return `${[...reported, ...blocks.map(({ file, line, memory }) => `${file}:${line} ${memory}`)].join("\n")}\n`;
}

/** Prints the figures, and gives the targets that they miss. */
function missedTargets(name: string, { findings, blocks, problems }: Report): string[] {
  const reported = (severity: string): number => findings.filter((finding) => finding.severity === severity).length;
  const judged = (verdict: string): number => blocks.filter(({ memory }) => memory === verdict).length;
  const share = judged("proved") / (blocks.length - judged("untouched"));
  const tally = ["untouched", "proved", "unproved", "violated"].map((verdict) => `${judged(verdict)} ${verdict}`);
  console.log(
    `${name}: ${blocks.length} blocks (${tally.join(", ")}), ${(100 * share).toFixed(1)}% of those with memory proved`,
  );
  console.log(`  ${reported("error")} errors, ${reported("warning")} warnings`);
  return [
    ...problems.map(({ file, message }) => `${file} was not checked: ${message}`),
    ...(reported("error") > 0 ? ["it has errors"] : []),
    ...(reported("warning") > MAX_WARNINGS_PER_BLOCK * blocks.length ? ["it has too many warnings"] : []),
    ...(share >= MIN_PROVED_SHARE ? [] : ["too few of its blocks are proved"]),
  ];
}

function differences(before: string, after: string): string[] {
  return diffLines(before, after)
    .filter(({ added, removed }) => added || removed)
    .flatMap(({ added, value }) =>
      value
        .trimEnd()
        .split("\n")
        .map((line) => `${added ? "+" : "-"} ${line}`),
    );
}

for (const { name, snapshot, solc } of LIBRARIES) {
  const root = pathOf(`node_modules/${name}`);
  const report = await review({
    root,
    cache: false,
    offline: true,
    ...(solc && { solc: pathOf(`node_modules/${solc}/soljson.js`) }),
  });
  const file = pathOf(`test/libraries/${snapshot}`);
  if (process.argv.includes("--update")) writeFileSync(file, snapshotOf(report));
  const changes = differences(readFileSync(file, "utf8"), snapshotOf(report));
  const failures = missedTargets(name, report);
  if (changes.length > 0)
    failures.push("it differs from its snapshot; if that is right, run `npm run libraries -- --update`");
  for (const line of [...changes, ...failures.map((failure) => `FAILED: ${failure}`)]) console.log(`  ${line}`);
  if (failures.length > 0) process.exitCode = 1;
}
