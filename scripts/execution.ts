// Usage: npm run execution -- <reach | slips | rewrites> [--library name] [--only pattern] [--seed text] [--count n]
// Measures the machine on audited libraries, and fails below a target. docs/execution.md says what each figure means.
import { parseArgs } from "node:util";
import { Workers } from "../src/execution/workers.js";
import { openLibrary, type LibraryName } from "./execution/libraries.js";
import { rewritesPassed, runnable, slipsCaught, type Setting, type Tally } from "./execution/measures.js";

const text = { type: "string" } as const;
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { library: text, only: text, seed: text, count: text },
});
const { library, only = ".", seed = "1", count = "100" } = values;

const all: LibraryName[] = ["solady", "openzeppelin", "uniswap"];
const measures: Record<
  string,
  { least: number; libraries: LibraryName[]; take: (setting: Setting) => Promise<Tally> }
> = {
  reach: { least: 0.9, libraries: all, take: runnable },
  slips: { least: 0.95, libraries: ["solady", "openzeppelin"], take: (setting) => slipsCaught(setting, Number(count)) },
  rewrites: { least: 1, libraries: all, take: rewritesPassed },
};

const measure = measures[positionals[0] ?? ""];
if (measure === undefined) {
  console.error(`Name a measure: ${Object.keys(measures).join(", ")}.`);
  process.exit(2);
}

const say = (line: string): void => {
  console.log(`  ${line}`);
};
const workers = new Workers({ seconds: 600, megabytes: 512 });
for (const name of measure.libraries.filter((each) => each === (library ?? each))) {
  const opened = await openLibrary(name, new RegExp(only));
  const tally = await measure.take({ files: opened.files, workers, seed, say });
  opened.close();
  console.log(`${name}: ${tally.count} of ${tally.total} (${((100 * tally.count) / tally.total).toFixed(1)}%)`);
  if (tally.count < measure.least * tally.total) process.exitCode = 1;
}
workers.close();
