import { copyFileSync, linkSync, lstatSync, mkdirSync, readdirSync, readlinkSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Event } from "./event.js";
import type { Git } from "./git.js";
import { landsInside, temporaryFolder } from "./paths.js";

/** Adds what `to` lacks of `from`. Hard links make a large node_modules cheap. */
function fillIn(from: string, to: string): void {
  const source = lstatSync(from, { throwIfNoEntry: false });
  const target = lstatSync(to, { throwIfNoEntry: false });
  if (!source || (target && !(source.isDirectory() && target.isDirectory()))) return;
  if (source.isDirectory()) {
    mkdirSync(to, { recursive: true });
    for (const name of readdirSync(from)) if (name !== ".git") fillIn(join(from, name), join(to, name));
  } else if (source.isSymbolicLink()) {
    symlinkSync(readlinkSync(from), to);
  } else if (source.isFile()) {
    try {
      linkSync(from, to);
    } catch {
      copyFileSync(from, to);
    }
  }
}

/** What earlier steps installed: untracked files and submodules. */
async function dependencies(git: Git): Promise<string[]> {
  const untracked = (await git.entries("ls-files", "--others", "--directory")) ?? [];
  const index = (await git.entries("ls-files", "--stage")) ?? [];
  const submodules = index.filter((entry) => entry.startsWith("160000 ")).map((entry) => entry.replace(/^.*?\t/, ""));
  return [...untracked, ...submodules].map((path) => path.replace(/\/$/, ""));
}

/** GitHub's test merge if it is up to date, else the head commit. */
async function fetchChange(git: Git, { head, pullRequest }: Event): Promise<string | undefined> {
  const merge = pullRequest && (await git.fetch([`refs/pull/${pullRequest.number}/merge`]));
  return merge !== undefined && (await git.parents(merge))[1] === head ? merge : git.obtain(head);
}

/** Lays out a pull request's files outside the workspace, where no later step can run them by accident. */
export async function stage(
  git: Git,
  event: Event,
): Promise<{ folder: string; dispose: () => Promise<void> } | undefined> {
  const commit = await fetchChange(git, event);
  if (commit === undefined) return undefined;
  const folder = temporaryFolder();
  if ((await git.online(["worktree", "add", "--detach", folder, commit])) === undefined) return undefined;
  for (const path of await dependencies(git)) {
    const target = join(folder, path);
    if (!landsInside(folder, target)) continue;
    mkdirSync(dirname(target), { recursive: true });
    fillIn(join(git.folder, path), target);
  }
  const dispose = async (): Promise<void> => {
    await git.text("worktree", "remove", "--force", folder);
  };
  return { folder, dispose };
}
