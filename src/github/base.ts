import { existsSync } from "node:fs";
import { join } from "node:path";
import { context } from "@actions/github";
import { UsageError } from "../review/errors.js";
import type { BaseSource } from "../review/options.js";
import { apiBase, withoutFiles } from "./api-base.js";
import type { Api } from "./api.js";
import type { Checkout } from "./checkout.js";
import type { Event } from "./event.js";
import { fetchDifference } from "./objects.js";

/** How much history is fetched to find where a branch left another, when the API does not tell. */
const forkSearchDepth = 200;

export interface Base {
  readonly commit: string;
  /** As `review` takes it. */
  readonly source: string | BaseSource;
  /** Why it is known already that the base cannot be had. */
  readonly failure?: string;
}

/** Where the checkout left another line of history. Comparing with that line's tip would blame us for its changes. */
async function forkPoint(
  other: string,
  { git, commit }: Checkout,
  event: Event,
  api?: Api,
): Promise<string | undefined> {
  const local = async (tip: string | undefined): Promise<string | undefined> =>
    tip && git?.text("merge-base", "--end-of-options", tip, commit);
  const remote = (): Promise<string | undefined> | undefined =>
    api?.rest.repos
      .compareCommitsWithBasehead({ ...context.repo, basehead: `${other}...${event.head}`, per_page: 1 })
      .then(({ data }) => data.merge_base_commit.sha)
      .catch(() => undefined);
  return (await local(other)) ?? (await remote()) ?? local(await git?.fetch([other, event.head], forkSearchDepth));
}

async function baseCommit(checkout: Checkout, event: Event, api?: Api): Promise<string | undefined> {
  if (event.defaultBranch !== undefined) return forkPoint(event.defaultBranch, checkout, event, api);
  if (!event.pullRequest || event.base === undefined) return event.base;
  // The event's own base can be older than the one that GitHub merged with.
  if (checkout.mergedInto !== undefined) return checkout.mergedInto;
  return checkout.commit === event.head
    ? ((await forkPoint(event.base, checkout, event, api)) ?? event.base)
    : event.base;
}

/** What to compare with, by git if it can be fetched and else through the API. Undefined reviews everything. */
export async function findBase(input: string, checkout: Checkout, event: Event, api?: Api): Promise<Base | undefined> {
  if (input === "none") return undefined;
  if (input !== "auto") {
    const commit = await checkout.git?.obtain(input);
    if (checkout.git && commit !== undefined) {
      await fetchDifference(checkout.git, commit);
      return { commit, source: commit };
    }
    const remedy = /[~^]/.test(input) ? " An ancestor needs a larger `fetch-depth` in actions/checkout." : "";
    throw new UsageError(`The input base names "${input}", which git cannot find or fetch.${remedy}`);
  }
  const commit = await baseCommit(checkout, event, api);
  if (commit === undefined) {
    const { defaultBranch: name } = event;
    const failure = "neither git nor the API tells where this branch left it.";
    return name === undefined ? undefined : { commit: name, ...withoutFiles(name, failure) };
  }
  const { git } = checkout;
  const source = await git?.obtain(commit);
  if (git && source !== undefined && (await fetchDifference(git, source))) return { commit, source };
  const { inHead = [], ...listed } = await apiBase(commit, event, api);
  requireOnDisk(inHead, checkout, event);
  return { commit, ...listed };
}

/** The API's paths start at the repository's root. From any other folder, the change would seem to hold no code. */
function requireOnDisk(changed: readonly string[], { folder, git, commit, mergedInto }: Checkout, event: Event): void {
  if (git && (commit === event.head || mergedInto !== undefined)) return;
  const sources = changed.filter((path) => /\.(sol|yul)$/i.test(path));
  const [missing] = sources;
  if (missing === undefined || sources.some((path) => existsSync(join(folder, path)))) return;
  throw new UsageError(
    `The change has ${missing}, but the checkout does not. If actions/checkout has a \`path\`, give it as the input working-directory.`,
  );
}

/** A quick guess at whether the review has anything to compile. Only the use of the cache depends on it. */
export async function changesCode({ source }: Base, { git }: Checkout): Promise<boolean> {
  const changed =
    typeof source === "string" ? await git?.entries("diff-tree", "-r", "--name-only", source, "HEAD") : source.changed;
  return (
    changed?.some((path) => /\.(sol|yul)$|(^|\/)(foundry\.toml|yulguard\.json|remappings\.txt)$/i.test(path)) ?? true
  );
}
