import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { context } from "@actions/github";
import { parsePatch } from "diff";
import { suggestedChange } from "../output/markdown/entries.js";
import { count, groups } from "../output/summary.js";
import { replacementOf, type Replacement } from "../review/fix/encoding.js";
import type { Finding, Report } from "../review/report.js";
import { describeFailure, lacksPermission, newestCommit, writtenByUs, type Api } from "./api.js";
import type { OnHead } from "./head-lines.js";
import { info } from "./log.js";

/** A fix as whole lines of the head commit. One comment holds all of it, since half a fix may not compile. */
export interface Suggestion extends Replacement {
  readonly finding: Finding;
}

export interface Review {
  readonly pullNumber: number;
  readonly head: string;
  readonly suggestions: readonly Suggestion[];
}

/** More would bury the pull request. Those left over come with the next run. */
const maxSuggestions = 20;
/** Far below GitHub's limit, past which one comment fails the whole review. */
const maxBodyLength = 20_000;

/** Those of the new errors and warnings. The report is at the lines of the checkout in `folder`. */
export async function suggestionsOf(report: Report, folder: string, { lineOf }: OnHead): Promise<Suggestion[]> {
  const suggestions: Suggestion[] = [];
  for (const finding of groups(report).urgent) {
    if (finding.fix === undefined) continue;
    const replacement = replacementOf(await readFile(join(folder, finding.file)), finding.fix.edits);
    suggestions.push({ ...replacement, line: lineOf(finding.file, replacement.line), finding });
  }
  return suggestions;
}

function marker({ fingerprint }: Finding): string {
  return `<!-- yulguard-fix:${fingerprint} -->`;
}

/**
 * GitHub refuses a whole review for one comment that is not inside a single hunk. The text must match too: the fix was
 * tried on the merge, and is applied to the head.
 */
function liesIn(patch: string, { line, before }: Suggestion): boolean {
  const hunks = parsePatch(patch).flatMap((file) => file.hunks);
  return hunks.some(({ newStart, lines }) => {
    const shown = lines.filter((text) => /^[ +]/.test(text)).map((text) => text.slice(1).replace(/\r$/, ""));
    return before.every((text, index) => shown[line - newStart + index] === text);
  });
}

async function post(api: Api, { pullNumber, head, suggestions }: Review): Promise<void> {
  const pull = { ...context.repo, pull_number: pullNumber };
  const [newest, files, earlier] = await Promise.all([
    newestCommit(api, pullNumber),
    api.paginate(api.rest.pulls.listFiles, { ...pull, per_page: 100 }),
    api.paginate(api.rest.pulls.listReviewComments, { ...pull, per_page: 100 }),
  ]);
  if (newest !== head) return;
  const isFor = (body: string, { finding }: Suggestion): boolean => body.startsWith(marker(finding));
  const own = await writtenByUs(
    api,
    earlier.filter(({ body }) => suggestions.some((each) => isFor(body, each))),
  );
  const patches = new Map(files.map(({ filename, patch }) => [filename, patch]));

  const comments = suggestions
    .filter((each) => !own.some(({ body }) => isFor(body, each)) && liesIn(patches.get(each.finding.file) ?? "", each))
    .map(({ finding, line, before, after }) => ({
      path: finding.file,
      body: `${marker(finding)}\n${suggestedChange(finding, after)}`,
      side: "RIGHT",
      line: line + before.length - 1,
      ...(before.length > 1 && { start_line: line, start_side: "RIGHT" }),
    }))
    .filter(({ body }) => body.length <= maxBodyLength)
    .slice(0, maxSuggestions);
  if (comments.length === 0) return;
  const body = `yulguard has ${count(comments.length, "suggested change")}. With each one, the file compiled, the finding was gone and no other was new.`;
  // A request that fails may have posted all the same, so it is not repeated: the next run looks again.
  await api.rest.pulls.createReview({
    ...pull,
    commit_id: head,
    event: "COMMENT",
    body,
    comments,
    request: { retries: 0 },
  });
}

/** Posts the suggestions that the pull request has not had, as one review. The verdict does not depend on it. */
export async function publishSuggestions(api: Api, review: Review): Promise<void> {
  if (review.suggestions.length === 0) return;
  try {
    await post(api, review);
  } catch (error) {
    if (!lacksPermission(error)) info(`The fixes could not be suggested: ${describeFailure(error)}`);
  }
}
