import { join } from "node:path";
import { groups, placeName } from "../output/summary.js";
import { messageOf } from "../review/errors.js";
import { exitCode } from "../review/gate.js";
import type { Finding, Report } from "../review/report.js";
import { review } from "../review/review.js";
import { connect, type Api } from "./api.js";
import { changesCode, findBase, type Base } from "./base.js";
import { SavedFolder } from "./cache.js";
import { openCheckout, type Checkout } from "./checkout.js";
import { readEvent, type Event } from "./event.js";
import { onHeadLines } from "./head-lines.js";
import { readInputs, type Inputs } from "./inputs.js";
import { progressLog } from "./log.js";
import { setOutputs, writeSarif } from "./outputs.js";
import { publish, type Publication } from "./publish.js";
import { fromRepositoryRoot } from "./relocate.js";
import { suggestionsOf } from "./suggestions.js";

async function reviewCheckout({ folder, prefix }: Checkout, inputs: Inputs, base?: Base): Promise<Report> {
  const { paths, solc, ir, cache, execute } = inputs;
  const places = { root: join(folder, prefix), workspace: folder, paths };
  const settings = { solc, ir, cache, execute };
  const report = await review({ ...places, ...settings, base: base?.source, onProgress: progressLog() });
  const comparison = report.comparison && {
    ...report.comparison,
    unavailable: base?.failure ?? report.comparison.unavailable,
  };
  return fromRepositoryRoot({ ...report, comparison }, prefix);
}

/** Adds what only the review of the change knows: which problems it is to blame for, and the findings that need a base. */
function withChange(whole: Report, change: Report): Report {
  const blamed = new Set(groups(change).problems.map(({ file }) => file));
  const keyOf = (finding: Finding): string => `${finding.rule} ${placeName(finding)}`;
  const known = new Set(whole.findings.map(keyOf));
  return {
    ...whole,
    findings: [...whole.findings, ...change.findings.filter((finding) => !known.has(keyOf(finding)))],
    problems: whole.problems.map((problem) => ({ ...problem, new: blamed.has(problem.file) })),
  };
}

async function examine(inputs: Inputs, event: Event, saved: SavedFolder, api?: Api): Promise<Publication> {
  const checkout = await openCheckout(inputs, event);
  try {
    const base = await findBase(inputs.base, checkout, event, api);
    // Restoring takes longer than a review that has nothing to compile.
    if (inputs.cache && (!base || inputs.sarif || (await changesCode(base, checkout)))) await saved.restore();
    const report = await reviewCheckout(checkout, inputs, base);
    if (inputs.sarif !== undefined) {
      // Code scanning closes every alert that an upload lacks, so it needs the files that the change left alone too.
      writeSarif(base ? withChange(await reviewCheckout(checkout, inputs), report) : report, inputs.sarif, inputs);
    }
    setOutputs(report, inputs.failOn);
    const onHead = await onHeadLines(report, checkout, event, api);
    const commitOf = (file: string): string => (onHead.absent.has(file) ? checkout.commit : event.head);
    const suggestions = inputs.suggestions ? await suggestionsOf(report, checkout.folder, onHead) : [];
    return { report: onHead.report, commitOf, baseCommit: base?.commit, suggestions };
  } finally {
    await checkout.dispose?.();
  }
}

/** A review that could not be done is published like any other, so that no earlier "passed" is left standing. */
function failure(error: unknown, inputs: Inputs, event: Event): Publication {
  const problems = [{ file: "", message: messageOf(error) }];
  const nothing = { findings: [], blocks: [], irObjects: 0, files: 0, notes: [], suppressions: [] };
  const report: Report = { schemaVersion: 1, ...nothing, problems };
  setOutputs(report, inputs.failOn);
  return { report, commitOf: () => event.head };
}

/** Runs the action, and gives the exit code that the CLI would. */
export async function run(cacheFolder: string): Promise<number> {
  const inputs = readInputs();
  const event = readEvent();
  const api = inputs.token === undefined ? undefined : connect(inputs.token);
  const label = inputs.commentId;
  const saved = new SavedFolder(cacheFolder, [label, inputs.paths, inputs.solc, inputs.ir, inputs.execute]);

  const publication = await examine(inputs, event, saved, api).catch((error: unknown) => failure(error, inputs, event));
  await publish({ ...publication, label }, inputs, event, api);
  await saved.save();
  return exitCode(publication.report, inputs.failOn);
}
