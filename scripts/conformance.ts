// Measures the static safety checker. Usage: npm run conformance [folder with solc-tests.jsonl]

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Outcome } from "./conformance/check.js";
import { checkPackage } from "./conformance/packages.js";
import { compareWithReference, type ReferenceVerdict } from "./conformance/reference.js";
import { compareBlocksWithSolc, compareWithSolc, type TestInput } from "./conformance/solc-tests.js";
import { loadSolc } from "./conformance/solc.js";

function readRows<Row>(path: string): Row[] {
  const lines = readFileSync(path, "utf8").split("\n");
  const rows = lines.flatMap((line, i) => {
    try {
      return line.trim() === "" ? [] : [JSON.parse(line) as Row];
    } catch {
      return fail(`${path}:${i + 1} is not JSON.`);
    }
  });
  return rows.length > 0 ? rows : fail(`${path} is empty.`);
}

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

function report({ lines, misses }: Outcome): void {
  for (const line of lines) console.log(line);
  for (const miss of misses) console.log(`  MISS: ${miss}`);
  if (misses.length > 0) process.exitCode = 1;
}

const solcTests = process.argv[2] && join(process.argv[2], "solc-tests.jsonl");
const references = fileURLToPath(new URL("../test/safety/reference-verdicts.jsonl", import.meta.url));
const solc = loadSolc();

const verdicts = readRows<ReferenceVerdict>(references);
report(compareWithReference(verdicts));
report(
  compareBlocksWithSolc(
    verdicts.map(({ source }) => source),
    solc,
  ),
);
if (solcTests) report(compareWithSolc(readRows<TestInput>(solcTests), solc));
else console.log("SKIPPED: the comparison with solc's own tests, because no folder was given.");
for (const folder of ["solady/src", "@openzeppelin/contracts"]) report(checkPackage(folder, solc));
