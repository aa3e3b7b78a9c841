import { createHash } from "node:crypto";
import { existsSync, lstatSync, readlinkSync } from "node:fs";
import * as native from "node:path";
import { once } from "../../project/memoize.js";
import { isSourceName } from "../../project/names.js";
import { affectsBuild } from "../../project/select.js";
import { join, orElse, type FileTree } from "../../project/tree.js";
import { configName } from "../policy/config.js";
import { messageOf, UsageError } from "../errors.js";
import { Git, linkMode, submoduleMode, type GitEntry } from "./git.js";
import { isLockfile } from "./lockfile.js";
import type { BaseSource } from "../options.js";

/** How the base differs from the files on disk, as far as that can change a review. */
export interface Difference {
  /** The base's content of each changed file; undefined where it had no such file. */
  readonly files: Map<string, Uint8Array | undefined>;
  /** Changed files and folders whose content in the base cannot be had. */
  readonly unknown: string[];
  /** Submodules whose commit in the base cannot be had. */
  readonly replaced: string[];
  /** Changed sources that a sparse checkout leaves off the disk, with their content if git has it. */
  readonly absent: Map<string, Uint8Array | undefined>;
  /** Those of `files` that git does not track. */
  readonly untracked: string[];
  /** Submodules that some of `files` may lie in. */
  readonly submodules: string[];
  /** Why all or some of the base cannot be had. */
  unavailable?: string;
}

export interface Base extends Readonly<Difference> {
  readonly name: string;
}

function noDifference(): Difference {
  return { files: new Map(), unknown: [], replaced: [], absent: new Map(), untracked: [], submodules: [] };
}

/** Whether a review may need the base's version of a file. */
export function matters(path: string): boolean {
  return affectsBuild(path) || isLockfile(path) || native.posix.basename(path) === configName;
}

export async function loadBase(base: string | BaseSource, workspace: string, tree: FileTree): Promise<Base> {
  if (typeof base !== "string") return { name: base.name, ...(await fromSource(base, workspace, tree)) };
  if (/^-|^$|\p{Cc}/u.test(base)) throw new UsageError(`The base \`${base}\` is not a git ref.`);
  try {
    return { name: base, ...(await new GitComparison(workspace, tree, ".").compare(base)) };
  } catch (error) {
    return { name: base, ...noDifference(), unknown: ["."], unavailable: messageOf(error) };
  }
}

async function fromSource(source: BaseSource, workspace: string, tree: FileTree): Promise<Difference> {
  const { changed } = source;
  const difference = noDifference();
  if (changed === undefined) return { ...difference, unknown: ["."], unavailable: "the changed files are not known" };
  const skipped = once(() => new Git(workspace).skipped().catch(() => new Set()));
  const paths: string[] = [];
  for (const path of changed) {
    const found = tree.find(path);
    // A changed path that leads to a folder is a submodule or a link.
    if (found?.kind === "folder") (found.path === path ? difference.replaced : difference.unknown).push(found.path);
    else if (!found && isSourceName(path) && (await skipped()).has(path)) difference.absent.set(path, undefined);
    else if (matters(path)) paths.push(path);
  }
  const waiting = [...paths];
  const readAll = async (): Promise<void> => {
    for (let path = waiting.pop(); path !== undefined; path = waiting.pop()) {
      difference.files.set(path, await source.read(path));
    }
  };
  try {
    await Promise.all([readAll(), readAll(), readAll(), readAll()]);
    return difference;
  } catch (error) {
    waiting.length = 0;
    const unknown = [...difference.unknown, ...paths];
    return { ...difference, files: new Map(), unknown, unavailable: messageOf(error) };
  }
}

/** Compares a commit with the disk by hashing files itself, as `git diff` would run the repository's filters. */
class GitComparison {
  readonly #difference = noDifference();
  readonly #git: Git;

  constructor(
    private readonly workspace: string,
    private readonly tree: FileTree,
    /** The workspace, or a submodule in it. */
    private readonly folder: string,
  ) {
    this.#git = new Git(native.join(workspace, folder));
  }

  async compare(ref: string): Promise<Difference> {
    const git = this.#git;
    const commit = await git.commit(ref);
    const [before, index, untracked] = await Promise.all([git.tree(commit), git.index(), git.untracked()]);
    const skipped = once(() => git.skipped());
    const edited = new Map<string, string>();
    const pending: Promise<void>[] = [];
    const absent = new Map<string, string>();
    for (const name of new Set([...before.keys(), ...index.keys(), ...untracked])) {
      const [path, was, is] = [join(this.folder, name), before.get(name), index.get(name)];
      if (was?.mode === submoduleMode) pending.push(this.#compareSubmodule(path, was, is));
      else if (is && (matters(path) || is.mode === linkMode) && !this.tree.find(path) && (await skipped()).has(name)) {
        if (was?.id !== is.id && isSourceName(path)) absent.set(path, is.id);
      } else if (was?.mode === linkMode || (is?.mode === linkMode && !was)) this.#compareLink(path, was);
      else if (!matters(path)) continue;
      else if (was === undefined) this.#add(path, is);
      else if (!orElse(false, () => hasId(this.tree.read(path), was.id))) edited.set(path, was.id);
    }
    await Promise.all([this.#readEdited(edited), this.#readAbsent(absent), ...pending]);
    return this.#difference;
  }

  async #readEdited(ids: ReadonlyMap<string, string>): Promise<void> {
    try {
      const blobs = await this.#git.blobs([...ids.values()]);
      for (const [path, id] of ids) this.#difference.files.set(path, blobs.get(id));
    } catch (error) {
      this.#difference.unknown.push(...ids.keys());
      this.#difference.unavailable = `${messageOf(error)}; in a partial clone, \`git diff\` with the base fetches its files`;
    }
  }

  async #readAbsent(ids: ReadonlyMap<string, string>): Promise<void> {
    const blobs = await this.#git.blobs([...ids.values()]).catch(() => undefined);
    for (const [path, id] of ids) this.#difference.absent.set(path, blobs?.get(id));
  }

  async #compareSubmodule(path: string, was: GitEntry, is: GitEntry | undefined): Promise<void> {
    const { files, unknown, replaced, untracked, submodules } = this.#difference;
    const folder = native.join(this.workspace, path);
    if (this.tree.find(path)?.path !== path || !existsSync(native.join(folder, ".git"))) {
      if (was.id !== is?.id) replaced.push(path);
      return;
    }
    try {
      if ((await new Git(folder).commit("HEAD")) === was.id) return;
      const inner = await new GitComparison(this.workspace, this.tree, path).compare(was.id);
      if (inner.unavailable !== undefined) throw new Error(inner.unavailable);
      for (const [file, content] of inner.files) files.set(file, content);
      unknown.push(...inner.unknown);
      replaced.push(...inner.replaced);
      untracked.push(...inner.untracked);
      submodules.push(path);
    } catch {
      replaced.push(path);
    }
  }

  #add(path: string, is: GitEntry | undefined): void {
    this.#difference.files.set(path, undefined);
    if (is === undefined) this.#difference.untracked.push(path);
  }

  #compareLink(path: string, was: GitEntry | undefined): void {
    const link = native.join(this.workspace, path);
    const isLink = lstatSync(link, { throwIfNoEntry: false })?.isSymbolicLink();
    if (was && isLink && hasId(readlinkSync(link, "buffer"), was.id)) return;
    const target = this.tree.find(path);
    if (target?.kind !== "file" || matters(path)) this.#difference.unknown.push(target?.path ?? path);
  }
}

function hasId(content: Uint8Array, id: string): boolean {
  const hash = createHash(id.length === 40 ? "sha1" : "sha256");
  return hash.update(`blob ${content.length}\0`).update(content).digest("hex") === id;
}
