import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { diffArrays } from "diff";
import type { Report } from "../review/report.js";
import { readFileAt, type Api } from "./api.js";
import type { Checkout } from "./checkout.js";
import type { Event } from "./event.js";
import { relocate } from "./relocate.js";

/** Each file costs a request when git cannot fetch the head. Files with findings come first. */
const maxRequests = 50;
const diffTimeoutMs = 5000;

function lines(bytes: Uint8Array): string[] {
  return Buffer.from(bytes).toString("latin1").split(/\r?\n/);
}

/** For each line of the merged file, its number in the head's. A line that only the base has gets the one before. */
function lineNumbers(merged: Uint8Array, head: Uint8Array): number[] {
  let line = 0;
  return (diffArrays(lines(merged), lines(head), { timeout: diffTimeoutMs }) ?? []).flatMap((part) => {
    if (!part.added) return part.value.map(() => (part.removed ? Math.max(line, 1) : ++line));
    line += part.count;
    return [];
  });
}

export interface OnHead {
  readonly report: Report;
  /** Files that only the merge has. */
  readonly absent: ReadonlySet<string>;
  /** The head's number for a line of the checkout. */
  readonly lineOf: (file: string, line: number) => number;
}

/** GitHub checks out a merge commit, but shows annotations on the head commit, whose lines can differ. */
export async function onHeadLines(report: Report, checkout: Checkout, event: Event, api?: Api): Promise<OnHead> {
  const absent = new Set<string>();
  const numbers = new Map<string, number[]>();
  const lineOf = (file: string, line: number): number => numbers.get(file)?.[line - 1] ?? line;
  const { comparison } = report;
  const related = report.findings.flatMap((finding) => finding.related);
  const places = [
    report.findings,
    report.problems,
    comparison?.behaviour ?? [],
    related,
    report.suppressions,
    report.blocks,
  ].flat();
  const files = [...new Set(places.filter((place) => place.line !== undefined).map((place) => place.file))];
  if (!event.pullRequest || checkout.commit === event.head || files.length === 0) return { report, absent, lineOf };

  const { git } = checkout;
  const head = await git?.obtain(event.head);
  const differing = head && (await git?.entries("diff", "--name-only", "--no-renames", head, "--"));
  const readHead = async (file: string): Promise<Uint8Array | undefined> => {
    if (!differing) return api && readFileAt(api, event.head, file).catch(() => undefined);
    const bytes = await git?.bytes(["cat-file", "blob", `${event.head}:${file}`]);
    if (!bytes) absent.add(file);
    return bytes;
  };

  const wanted = differing ? files.filter((file) => differing.includes(file)) : files.slice(0, maxRequests);
  await Promise.all(
    wanted.map(async (file) => {
      const inHead = await readHead(file);
      const merged = await readFile(join(checkout.folder, file)).catch(() => undefined);
      if (inHead && merged) numbers.set(file, lineNumbers(merged, inHead));
    }),
  );

  const moved = relocate(report, (item) => {
    const map = (line?: number): number | undefined => line && lineOf(item.file, line);
    return { ...item, line: map(item.line), endLine: map(item.endLine) };
  });
  const behaviour = moved.comparison?.behaviour?.map((each) => ({
    ...each,
    unreached: each.unreached?.map((line) => lineOf(each.file, line)),
  }));
  return { report: { ...moved, comparison: moved.comparison && { ...moved.comparison, behaviour } }, absent, lineOf };
}
