import { join } from "node:path";
import { reviewEdit } from "./edit.js";
import { checkOut, mostMegabytes, sourcesOf, type Edit, type Library } from "./libraries.js";
import { median, type Sample } from "./measure.js";
import { inMegabytes, inSeconds, judged, printTable } from "./table.js";
import type { Tools } from "./tools.js";

export interface Choices {
  readonly runs: number;
  readonly linters: boolean;
  /** Whether to make the runs that take many times B. */
  readonly long: boolean;
}

interface Row extends Pick<Sample, "seconds"> {
  readonly label: string;
  readonly limit?: number;
  /** For our own runs. */
  readonly megabytes?: number;
}

/** Prints the library's table. Every round runs every short program, so a slow minute of the machine hits them alike. */
export async function benchLibrary(library: Library, tools: Tools, choices: Choices): Promise<void> {
  const project = checkOut(library, tools.emptyFolder());
  const rounds: Awaited<ReturnType<typeof round>>[] = [];
  while (rounds.length < choices.runs) rounds.push(await round(library, project, tools));
  const medians = (rounds[0]?.rows ?? []).map((row, index): Row => {
    const medianOf = (key: "seconds" | "megabytes"): number =>
      median(rounds.map(({ rows }) => rows[index]?.[key] ?? NaN));
    return { ...row, seconds: medianOf("seconds"), megabytes: row.megabytes && medianOf("megabytes") };
  });
  const once = [
    ...(choices.long ? await longRuns(library, project, tools) : []),
    ...(choices.linters ? await linters(library, project, tools) : []),
  ].map((row) => ({ ...row, label: `${row.label} (one run)` }));

  const bare = medians[0]?.seconds ?? NaN;
  const cells = [...medians, ...once].map(({ label, seconds, limit, megabytes }) => [
    label,
    inSeconds(seconds),
    `${(seconds / bare).toFixed(3)} B`,
    limit === undefined ? "" : judged(seconds / bare, limit, " B"),
    megabytes === undefined ? "" : inMegabytes(megabytes),
    megabytes === undefined ? "" : judged(megabytes, mostMegabytes, " MB"),
  ]);
  const header = ["Run", "Median", "Ratio", "At most", "Peak memory", "At most"];
  printTable(`${library.name}: ${rounds[0]?.size ?? ""}`, header, cells);
}

async function round(library: Library, project: string, tools: Tools): Promise<{ rows: Row[]; size: string }> {
  const { limits, edits } = library;
  const bare = await tools.bareSolc(project);
  const cache = tools.emptyFolder();
  const cold = await tools.yulguard(project, [], cache);
  const warm = await tools.yulguard(project, [], cache);
  if (warm.stdout !== cold.stdout) throw new Error("The cached report differs from the uncached one.");
  const rows: Row[] = [
    { label: "B: solc-js returns every AST", seconds: bare.seconds },
    rowOf("Whole repository, empty cache, IR included", cold, limits.cold),
    { label: "Our own analysis and rules within it", seconds: cold.analysis },
    rowOf("The same again, cache warm", warm, limits.warm),
    rowOf("--base, no Solidity changed", await tools.yulguard(project, ["--base", "HEAD"]), limits.unchanged),
  ];
  for (const edit of edits.filter(({ isLong }) => !isLong)) rows.push(await editRow(library, edit, project, tools));
  const { files, blocks, irObjects } = cold.report;
  return { rows, size: `${files} files, ${blocks.length} blocks, ${irObjects} IR objects` };
}

async function longRuns(library: Library, project: string, tools: Tools): Promise<Row[]> {
  const { edits, executeAll } = library;
  const rows: Row[] = [];
  for (const edit of edits.filter(({ isLong }) => isLong)) rows.push(await editRow(library, edit, project, tools));
  if (executeAll) rows.push(rowOf("--execute all", await tools.yulguard(project, ["--execute", "all"]), executeAll));
  return rows;
}

async function linters(library: Library, project: string, tools: Tools): Promise<Row[]> {
  return [
    { label: "forge lint", seconds: (await tools.forgeLint(project, sourcesOf(library))).seconds },
    { label: "solhint", seconds: (await tools.solhint(project, sourcesOf(library))).seconds },
  ];
}

async function editRow(library: Library, edit: Edit, project: string, tools: Tools): Promise<Row> {
  const { path, functions, limit } = edit;
  const review = await reviewEdit(project, join(sourcesOf(library), path), functions, tools);
  const { files, comparison } = review.report;
  const compared = comparison?.behaviour?.filter(({ result }) => result !== "not-run").length ?? 0;
  return rowOf(`--base, ${functions} changed in ${path}: ${files} files, ${compared} compared`, review, limit);
}

function rowOf(label: string, { seconds, megabytes }: Sample, limit: number | undefined): Row {
  return { label, seconds, megabytes, limit };
}
