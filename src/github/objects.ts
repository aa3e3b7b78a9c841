import { matters } from "../review/change/base.js";
import { submoduleMode } from "../review/change/git.js";
import type { Git } from "./git.js";

/**
 * Fetches what the review needs to compare the checkout with a commit, since it never fetches itself: the changed
 * files that a partial clone lacks, and the earlier commit of each submodule. Says whether the files could be had.
 */
export async function fetchDifference(git: Git, base: string): Promise<boolean> {
  const listing = await git.online(["diff-tree", "-r", "-z", "--no-renames", "--ignore-submodules=none", base, "HEAD"]);
  if (listing === undefined) return false;
  const blobs = new Set<string>();
  for (const [, was, is, ...rest] of listing.toString().matchAll(/:(\d+) (\d+) (\w+) (\w+) \w+\0([^\0]*)\0/g)) {
    const [before = "", after = "", path = ""] = rest;
    if (was === submoduleMode && is === submoduleMode) await fetchSubmodule(git, path, before);
    if (!matters(path)) continue;
    // The head's version is missing too, if it lies outside a sparse checkout.
    if (isBlob(was)) blobs.add(before);
    if (isBlob(is)) blobs.add(after);
  }
  return git.obtainBlobs([...blobs]);
}

function isBlob(mode: string | undefined): boolean {
  return mode !== "000000" && mode !== submoduleMode;
}

/** If this fails, the review makes do with the present version. */
async function fetchSubmodule(git: Git, path: string, commit: string): Promise<void> {
  const submodule = await git.submodule(path);
  if (submodule && (await submodule.obtain(commit)) !== undefined) await fetchDifference(submodule, commit);
}
