import { setTimeout as sleep } from "node:timers/promises";
import { context } from "@actions/github";
import {
  describeFailure,
  lacksPermission,
  mayHaveLanded,
  newestCommit,
  statusOf,
  writtenByUs,
  type Api,
} from "./api.js";
import { info, warn } from "./log.js";

export interface Comment {
  readonly pullNumber: number;
  readonly id: string | undefined;
  readonly head: string;
  /** Without news, an earlier comment is brought up to date but none is started. */
  readonly hasNews: boolean;
  readonly hasFindings: boolean;
  readonly render: (hadFindings: boolean) => string;
}

interface Posted {
  readonly id: number;
  readonly body?: string;
  readonly user: { readonly login: string; readonly type?: string } | null;
}

/** What a comment remembers of the run that wrote it. */
interface State {
  readonly commit?: string;
  readonly run: number;
  readonly hadFindings: boolean;
}

const maxAttempts = 3;

function marker(id: string | undefined): string {
  return `<!-- yulguard${id === undefined ? "" : `:${encodeURIComponent(id)}`} -->\n`;
}

function stateLine({ commit = "", run, hadFindings }: State): string {
  return `<!-- commit=${commit} run=${run} findings=${String(hadFindings)} -->\n`;
}

function stateOf(posted: Posted | undefined): State {
  const line = posted?.body?.split("\n")[1] ?? "";
  const [, commit, run = "0", findings] = /commit=(\w*) run=(\d+) findings=(\w+)/.exec(line) ?? [];
  return { commit, run: Number(run), hadFindings: findings === "true" };
}

/** Anyone can copy the marker, so the author must match too. */
async function findOwn(api: Api, { pullNumber, id }: Comment): Promise<Posted | undefined> {
  const query = { ...context.repo, issue_number: pullNumber, per_page: 100 };
  const all: Posted[] = await api.paginate(api.rest.issues.listComments, query);
  const marked = all.filter(({ body }) => body?.replace("\r\n", "\n").startsWith(marker(id)));
  return (await writtenByUs(api, marked))[0];
}

/** The API knows the newest commit. When it does not answer, the order of runs tells. */
async function isLate(api: Api, { pullNumber, head }: Comment, earlier: State): Promise<boolean> {
  const newest = await newestCommit(api, pullNumber).catch(() => head);
  return newest !== head || (earlier.commit !== head && earlier.run > context.runId);
}

async function upsert(api: Api, comment: Comment): Promise<void> {
  const posted = await findOwn(api, comment);
  if (!posted && !comment.hasNews) return;
  const earlier = stateOf(posted);
  if (await isLate(api, comment, earlier)) {
    info("The pull request has a newer commit, so the comment is left to that commit's run.");
    return;
  }
  const state = {
    commit: comment.head,
    run: context.runId || 0,
    hadFindings: earlier.hadFindings || comment.hasFindings,
  };
  const body = marker(comment.id) + stateLine(state) + comment.render(earlier.hadFindings);
  if (posted) {
    if (posted.body !== body) await api.rest.issues.updateComment({ ...context.repo, comment_id: posted.id, body });
    return;
  }
  // A request that fails may have posted all the same, so the next attempt looks for the comment first.
  await api.rest.issues.createComment({
    ...context.repo,
    issue_number: comment.pullNumber,
    body,
    request: { retries: 0 },
  });
}

function isWorthRepeating(error: unknown): boolean {
  const method = (error as { request?: { method?: string } }).request?.method;
  // 404: someone deleted the comment after we found it.
  return method === "POST" ? mayHaveLanded(error) : method === "PATCH" && statusOf(error) === 404;
}

/** Keeps one comment on the pull request. A failure is only a warning: the verdict does not depend on it. */
export async function publishComment(api: Api, comment: Comment, attempt = 1): Promise<void> {
  try {
    await upsert(api, comment);
  } catch (error) {
    if (attempt < maxAttempts && isWorthRepeating(error)) {
      await sleep(attempt * 500);
      return publishComment(api, comment, attempt + 1);
    }
    const cause = lacksPermission(error)
      ? "the token lacks `pull-requests: write`, as it always does for a fork"
      : describeFailure(error);
    (comment.hasNews ? warn : info)(`The comment could not be written: ${cause}. The job summary has the report.`);
  }
}
