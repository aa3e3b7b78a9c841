import { execFileSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { scratch } from "../bundle.js";
import { repository, type Edits } from "../git.js";

export function gitBytes(folder: string, args: string[], input?: Buffer) {
  const env = { PATH: process.env.PATH };
  return execFileSync("git", args, { cwd: folder, env, input, stdio: "pipe", maxBuffer: 2 ** 28 });
}

export const git = (folder: string, ...args: string[]) => gitBytes(folder, args).toString().trim();

/** The repository that GitHub would hold. Its default branch is `main`. */
export class Origin {
  readonly folder: string;
  readonly git: (...args: string[]) => string;
  readonly #commit: (files: Edits) => string;

  constructor(files: Edits) {
    ({ folder: this.folder, git: this.git, commit: this.#commit } = repository(files));
    this.git("config", "uploadpack.allowAnySHA1InWant", "true");
    this.git("config", "uploadpack.allowFilter", "true");
  }

  /** Commits to a branch, which starts from `main` if it is new. */
  commit(branch: string, files: Edits) {
    this.git("checkout", "-q", ...(this.git("branch", "--list", branch) ? [branch] : ["-b", branch, "main"]));
    return this.#commit(files);
  }

  /** Makes the test merge of a pull request. */
  merge(branch: string, pullNumber: number) {
    this.git("checkout", "-q", "--detach", "main");
    this.git("merge", "-q", "--no-ff", "-m", "Merge", branch);
    this.git("update-ref", `refs/pull/${pullNumber}/merge`, "HEAD");
    return this.git("rev-parse", "HEAD");
  }

  /** One commit without history, as actions/checkout leaves it with the inputs of the same names. */
  checkOut(commit: string, { filter = "", sparse = [] as string[], submodules = false } = {}) {
    const workspace = scratch();
    const partial = filter || (sparse.length > 0 ? "blob:none" : "");
    git(workspace, "init", "-q");
    git(workspace, "remote", "add", "origin", pathToFileURL(this.folder).href);
    git(workspace, "fetch", "-q", "--depth=1", ...(partial ? [`--filter=${partial}`] : []), "origin", commit);
    if (sparse.length > 0) git(workspace, "sparse-checkout", "set", ...sparse);
    git(workspace, "checkout", "-q", "--detach", commit);
    if (submodules) {
      git(workspace, "-c", "protocol.file.allow=always", "submodule", "update", "--init", "--depth=1", "--recursive");
    }
    return workspace;
  }

  /** The files that `head` changed since it left `base`, as the API lists them. */
  changedFiles(base: string, head: string) {
    const statuses = { A: "added", D: "removed", M: "modified", R: "renamed" };
    const lines = this.git("diff", "--name-status", "-M", `${base}...${head}`).split("\n").filter(Boolean);
    return lines.map((line) => {
      const [status, first, second] = line.split("\t");
      return { status: statuses[status[0]], filename: second ?? first, previous_filename: second && first };
    });
  }
}
