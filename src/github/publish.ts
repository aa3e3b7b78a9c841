import { summary } from "@actions/core";
import type { Linker } from "../output/markdown/entries.js";
import { encodePath } from "../output/markdown/escape.js";
import { formatMarkdown, type MarkdownOptions } from "../output/markdown/report.js";
import { groups, missingBase, verdict } from "../output/summary.js";
import { formatText } from "../output/text.js";
import { messageOf } from "../review/errors.js";
import type { Report } from "../review/report.js";
import { annotateByCommands, annotationsOf } from "./annotations.js";
import type { Api } from "./api.js";
import { publishCheckRun } from "./check-run.js";
import { publishComment } from "./comment.js";
import { repositoryUrl, runUrl, type Event } from "./event.js";
import type { Inputs } from "./inputs.js";
import { error, info, warn } from "./log.js";
import { publishSuggestions, type Suggestion } from "./suggestions.js";

// Under GitHub's limits, with room for the comment's marker.
const commentBytes = 64_000;
const jobSummaryBytes = 1_000_000;

export interface Publication {
  /** At the head commit's lines, with paths from the repository's root. */
  readonly report: Report;
  /** The commit in which a file of the report can be seen. */
  readonly commitOf: (file: string) => string;
  readonly baseCommit?: string;
  readonly suggestions?: readonly Suggestion[];
  /** Tells this job's comment and check run from those of others. */
  readonly label?: string;
}

function linker(commitOf: (file: string) => string): Linker {
  return ({ file, line, endLine = line }) => {
    const lines = line === undefined ? "" : `#L${line}${endLine === line ? "" : `-L${endLine ?? line}`}`;
    return `${repositoryUrl()}/blob/${commitOf(file)}/${encodePath(file)}${lines}`;
  };
}

/** A push and its pull request share a commit, where one check run would hide another of the same name. */
function checkRunName(label: string | undefined, event: Event): string {
  const details = [label, event.name === "push" && event.name].filter(Boolean).join(", ");
  return details ? `yulguard report (${details})` : "yulguard report";
}

async function writeJobSummary(markdown: string): Promise<void> {
  try {
    await summary.addRaw(markdown).write();
  } catch (failure) {
    info(`The job summary could not be written: ${messageOf(failure)}`);
  }
}

/** Tells the report everywhere. What needs no API comes first, so that no failure of the API can lose it. */
export async function publish(publication: Publication, inputs: Inputs, event: Event, api?: Api): Promise<void> {
  const { report, baseCommit, label, suggestions = [] } = publication;
  const { failOn } = inputs;
  const outcome = verdict(report, failOn);
  const markdown = (options: Partial<MarkdownOptions>): string =>
    formatMarkdown(report, {
      failOn,
      label,
      link: linker(publication.commitOf),
      baseLink: baseCommit === undefined ? undefined : linker(() => baseCommit),
      ...options,
    });
  const short = { bytes: commentBytes, elsewhere: `The [job summary](${runUrl()}) and the log have the rest.` };

  info(formatText(report, { failOn, colour: false, all: true }));
  await writeJobSummary(markdown({ limit: { bytes: jobSummaryBytes, elsewhere: "The log has the rest." } }));

  let annotations = annotationsOf(report, inputs.annotateNotices);
  if (api && inputs.checkRun) {
    const name = checkRunName(label, event);
    const check = { name, head: event.head, verdict: outcome, summary: markdown({ limit: short }), annotations };
    annotations = await publishCheckRun(api, check);
  }
  annotateByCommands(annotations);
  // A failed step should say why, but not at the cost of a finding's place among the ten.
  if (outcome.status !== "passed" && !annotations.some(({ severity }) => severity === "error")) error(outcome.headline);
  const baseWarning = missingBase(report);
  if (baseWarning !== undefined) warn(baseWarning);

  if (!event.pullRequest) return;
  const target = { pullNumber: event.pullRequest.number, head: event.head };
  if (api) await publishSuggestions(api, { ...target, suggestions });
  if (!inputs.comment) return;
  if (!api) {
    info("There is no token, so no comment is written.");
    return;
  }
  const { urgent, problems, differing, fixed, lostProofs, addedSuppressions, configChanges } = groups(report);
  const news = [urgent, problems, differing, fixed, lostProofs, addedSuppressions, configChanges];
  const footer = `<sub>Commit ${event.head.slice(0, 7)} · [Job summary](${runUrl()})</sub>`;
  await publishComment(api, {
    ...target,
    id: label,
    hasNews: news.some((entries) => entries.length > 0),
    hasFindings: urgent.length > 0,
    render: (hadFindings) => markdown({ hadFindings, footer, limit: short }),
  });
}
