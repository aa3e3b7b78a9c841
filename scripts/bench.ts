import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { messageOf } from "../src/review/errors.js";
import { libraries } from "./bench/libraries.js";
import { benchLibrary } from "./bench/library.js";
import { benchScaling } from "./bench/scaling.js";
import { Tools } from "./bench/tools.js";
import { writeCode } from "./bundle/code.js";

const sections = [...Object.keys(libraries), "scaling"];

const usage = `Usage: npm run bench -- [${sections.join("] [")}] [options]
  --runs <count>   how many runs each median is taken over; default 3, and 1 for scaling
  --no-long        leave out --execute all, and the changes to 120 functions and to Seaport
  --no-linters     leave out forge lint and solhint
  --dist <folder>  measure this bundle; by default a new one is built from the source`;

async function bench(scratch: string): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      runs: { type: "string" },
      "no-long": { type: "boolean" },
      "no-linters": { type: "boolean" },
      dist: { type: "string" },
    },
  });
  const runs = Number(values.runs ?? 3);
  const unknown = positionals.find((name) => !sections.includes(name));
  if (unknown !== undefined) throw new Error(`There is no section "${unknown}".`);
  if (!Number.isInteger(runs) || runs < 1) throw new Error("--runs takes a whole number above 0.");

  const dist = resolve(values.dist ?? join(scratch, "dist"));
  if (values.dist === undefined) await writeCode(dist);
  const tools = new Tools(dist, scratch);
  const chosen = positionals.length > 0 ? positionals : sections;
  console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model ?? "?"}, runs: ${runs}`);
  const choices = { runs, linters: !values["no-linters"], long: !values["no-long"] };
  for (const [name, library] of Object.entries(libraries)) {
    if (chosen.includes(name)) await benchLibrary(library, tools, choices);
  }
  if (chosen.includes("scaling")) await benchScaling(tools, values.runs === undefined ? 1 : runs);
}

const scratch = mkdtempSync(join(tmpdir(), "yulguard-bench-"));
try {
  await bench(scratch);
} catch (error) {
  console.error(`${messageOf(error)}\n\n${usage}`);
  process.exitCode = 2;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
