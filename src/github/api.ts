import { context, getOctokit } from "@actions/github";
import { retry } from "@octokit/plugin-retry";
import { throttling } from "@octokit/plugin-throttling";
import Bottleneck from "bottleneck/light.js";
import { encodePath } from "../output/markdown/escape.js";
import { clip, oneLine } from "../output/plain.js";
import { messageOf } from "../review/errors.js";
import { info } from "./log.js";

export type Api = ReturnType<typeof getOctokit>;

const requestTimeoutMs = 20_000;
/** The most that one run waits for rate limits. The verdict does not need the API, so it is not kept longer. */
const patienceSeconds = 90;

interface Failure extends Error {
  readonly status?: number;
  readonly response?: { readonly headers: Record<string, string | undefined> };
}

export function statusOf(error: unknown): number | undefined {
  return (error as Failure | undefined)?.status;
}

export function describeFailure(error: unknown): string {
  const message = clip(oneLine(messageOf(error)), 200);
  return (error as Failure | undefined)?.response ? `${statusOf(error) ?? ""} ${message}` : message;
}

/** GitHub answers 403 both to a missing permission and to too many requests. */
export function lacksPermission(error: unknown): boolean {
  return statusOf(error) === 403 && !/rate limit/i.test(messageOf(error));
}

/** A write that fails on the server's side, or on the way back, may have been made all the same. */
export function mayHaveLanded(error: unknown): boolean {
  return (statusOf(error) ?? 0) >= 500;
}

/** Gives each attempt a deadline, and makes the throttling plugin, which goes by wording, honour any `retry-after`. */
function attempts(octokit: Pick<Api, "hook">): void {
  octokit.hook.wrap("request", async (request, options) => {
    options.request.signal = AbortSignal.timeout(requestTimeoutMs);
    try {
      return await request(options);
    } catch (error) {
      const failure = error as Failure;
      const headers = failure.response?.headers;
      if (headers?.["retry-after"] !== undefined && !/secondary rate/i.test(failure.message)) {
        failure.message += " (secondary rate limit)";
      }
      if (headers?.["retry-after"] === "0") headers["retry-after"] = "1";
      throw failure;
    }
  });
}

export function connect(token: string): Api {
  let patience = patienceSeconds;
  const onLimit = (seconds: number, options: { request: object }, _: unknown, tries: number): boolean => {
    if (seconds > patience || tries >= 2) {
      // Or the retry plugin would ask again before the limit has passed.
      Object.assign(options.request, { retries: 0 });
      return false;
    }
    patience -= seconds;
    info(`GitHub's rate limit was reached. Waiting ${seconds} s.`);
    return true;
  };
  // The plugin would leave a second between any two writes. Only a large check run makes many, and it paces itself.
  const write = new Bottleneck.Group({ maxConcurrent: 1 });
  const options = {
    userAgent: "yulguard",
    retry: { retries: 2, retryAfterBaseValue: 500 },
    throttle: { write, onRateLimit: onLimit, onSecondaryRateLimit: onLimit },
  };
  return getOctokit(token, options, attempts, throttling, retry);
}

/** A file's bytes at a commit. Rejects with status 404 if it had no such file. */
export async function readFileAt(api: Api, commit: string, path: string): Promise<Uint8Array> {
  const route = `GET /repos/{owner}/{repo}/contents/${encodePath(path)}`;
  const { data } = (await api.request(route, { ...context.repo, ref: commit })) as {
    data: { encoding?: string; content?: string; sha: string };
  };
  if (data.encoding === "base64") return Buffer.from(data.content ?? "", "base64");
  // Past 1 MB the content is left out.
  if (data.encoding !== "none") throw new Error(`${path} is not a file in ${commit}.`);
  const blob = await api.rest.git.getBlob({ ...context.repo, file_sha: data.sha });
  return Buffer.from(blob.data.content, "base64");
}

/** Whose token this is. `GET /user` refuses the tokens of apps, the workflow's own included. */
function ownLogin(api: Api): Promise<string> {
  return api
    .graphql<{ viewer: { login: string } }>("query { viewer { login } }")
    .then(({ viewer }) => viewer.login)
    .catch(async () => (await api.rest.users.getAuthenticated()).data.login)
    .catch(() => "github-actions[bot]");
}

export async function writtenByUs<T extends { readonly user: { readonly login: string } | null }>(
  api: Api,
  posts: readonly T[],
): Promise<T[]> {
  if (posts.length === 0) return [];
  const login = await ownLogin(api);
  return posts.filter(({ user }) => user?.login === login || user?.login === `${login}[bot]`);
}

export async function newestCommit(api: Api, pullNumber: number): Promise<string> {
  return (await api.rest.pulls.get({ ...context.repo, pull_number: pullNumber })).data.head.sha;
}
