import { execFile } from "node:child_process";
import { realpathSync } from "node:fs";
import { devNull } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { context } from "@actions/github";

const timeoutMs = 120_000;
const maxOutputBytes = 256 * 1024 * 1024;
/** Windows limits a command line to 32,767 characters. */
const idsPerCommand = 400;

/** A git checkout, which is shallow by default. A command that fails gives undefined: there is always a fallback. */
export class Git {
  private constructor(
    readonly folder: string,
    private readonly token: string | undefined,
  ) {}

  static async around(folder: string, token: string | undefined): Promise<Git | undefined> {
    const top = await new Git(folder, token).text("rev-parse", "--show-toplevel");
    return top ? new Git(realpathSync(top), token) : undefined;
  }

  async bytes(args: readonly string[], env: NodeJS.ProcessEnv = {}): Promise<Buffer | undefined> {
    try {
      const { stdout } = await promisify(execFile)("git", ["-c", `core.hooksPath=${devNull}`, ...args], {
        cwd: this.folder,
        env: { ...process.env, INPUT_TOKEN: undefined, GIT_TERMINAL_PROMPT: "0", GIT_LFS_SKIP_SMUDGE: "1", ...env },
        encoding: "buffer",
        timeout: timeoutMs,
        maxBuffer: maxOutputBytes,
      });
      return stdout;
    } catch {
      return undefined;
    }
  }

  async text(...args: string[]): Promise<string | undefined> {
    return (await this.bytes(args))?.toString().trimEnd();
  }

  /** The entries that a command prints when given `-z`. */
  async entries(command: string, ...args: string[]): Promise<string[] | undefined> {
    return (await this.text(command, "-z", ...args))?.split("\0").filter(Boolean);
  }

  /** For a command that talks to the origin, as in a partial clone any may. */
  async online(args: readonly string[]): Promise<Buffer | undefined> {
    return (await this.bytes(args)) ?? (this.token ? this.bytes(args, credentials(this.token)) : undefined);
  }

  /** The repository of a submodule that is checked out. */
  async submodule(path: string): Promise<Git | undefined> {
    const folder = join(this.folder, path);
    const git = await Git.around(folder, this.token);
    return git?.folder === folder ? git : undefined;
  }

  async commit(ref: string): Promise<string | undefined> {
    // A partial clone would fetch a missing commit by itself, and all its history with it.
    const args = ["rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`];
    return (await this.bytes(args, { GIT_NO_LAZY_FETCH: "1" }))?.toString().trimEnd();
  }

  /** Read from the commit itself, because a shallow history hides them from other commands. */
  async parents(ref: string): Promise<string[]> {
    const header = (await this.text("cat-file", "commit", ref))?.split("\n\n")[0] ?? "";
    return header.match(/(?<=^parent )\w+$/gm) ?? [];
  }

  async contains(commit: string): Promise<boolean> {
    return (await this.text("merge-base", "--is-ancestor", "--end-of-options", commit, "HEAD")) !== undefined;
  }

  /** Fetches refs from the origin, and gives the commit of the first. */
  async fetch(refs: readonly string[], depth = 1): Promise<string | undefined> {
    // A depth would cut the history of a full clone, which later steps may need.
    const shallow = (await this.text("rev-parse", "--is-shallow-repository")) === "true";
    const options = ["--no-tags", "--no-recurse-submodules", ...(shallow ? [`--depth=${depth}`] : [])];
    const fetched = await this.online(["fetch", ...options, "--end-of-options", "origin", ...refs]);
    return fetched && this.commit("FETCH_HEAD");
  }

  /** Fetches the contents of files, if this is a partial clone. Says whether it has them now. */
  async obtainBlobs(ids: readonly string[]): Promise<boolean> {
    if ((await this.text("config", "--bool", "remote.origin.promisor")) !== "true") return true;
    const options = ["--no-tags", "--no-recurse-submodules", "--filter=blob:none"];
    // Negotiation would tell the origin that we have commits, and so their files.
    const command = ["-c", "fetch.negotiationAlgorithm=noop", "fetch", ...options, "origin"];
    for (let from = 0; from < ids.length; from += idsPerCommand) {
      if (!(await this.online([...command, ...ids.slice(from, from + idsPerCommand)]))) return false;
    }
    return true;
  }

  /** The commit of a ref, fetched if the checkout lacks it. */
  async obtain(ref: string): Promise<string | undefined> {
    return (await this.commit(ref)) ?? this.fetch([ref.replace(/^origin\//, "")]);
  }
}

/** For a checkout that kept no credentials. They go only to this GitHub server, and are never written to disk. */
function credentials(token: string): NodeJS.ProcessEnv {
  const key = `http.${context.serverUrl}/.extraheader`;
  return {
    GIT_CONFIG_COUNT: "2",
    GIT_CONFIG_KEY_0: key,
    GIT_CONFIG_VALUE_0: "",
    GIT_CONFIG_KEY_1: key,
    GIT_CONFIG_VALUE_1: `Authorization: basic ${Buffer.from(`x-access-token:${token}`).toString("base64")}`,
  };
}
