import { existsSync, realpathSync, statSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { getInput } from "@actions/core";
import { choose, executeModes, failOnLevels } from "../review/choice.js";
import { UsageError } from "../review/errors.js";
import type { FailOn } from "../review/gate.js";
import type { ExecuteMode } from "../review/options.js";

export interface Inputs {
  readonly token: string | undefined;
  /** Absolute, with links resolved. */
  readonly workspace: string;
  readonly workingDirectory: string;
  readonly paths: readonly string[] | undefined;
  readonly failOn: FailOn;
  /** `auto`, `none` or a git ref. */
  readonly base: string;
  readonly comment: boolean;
  readonly commentId: string | undefined;
  readonly suggestions: boolean;
  readonly checkRun: boolean;
  readonly annotateNotices: boolean;
  /** Absolute. */
  readonly sarif: string | undefined;
  readonly ir: boolean;
  readonly execute: ExecuteMode;
  readonly solc: string | undefined;
  readonly cache: boolean;
}

const maxCommentId = 100;

/** A workflow expression that comes to nothing means the default. */
function text(name: string): string | undefined {
  return getInput(name) || undefined;
}

function flag(name: string, fallback: boolean): boolean {
  return choose(`The input ${name}`, text(name) ?? String(fallback), ["true", "false"]) === "true";
}

function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

/** One path a line. A line that names nothing as a whole is a list, split at spaces and commas. */
function splitPaths(list: string, folder: string): string[] {
  return list
    .split(/\r?\n/)
    .map((line) => line.trim())
    .flatMap((line) => (existsSync(join(folder, line)) ? [line] : line.split(/[\s,]+/)))
    .filter(Boolean);
}

/** Steps for different projects keep their own comments without being told to. */
function commentId(project: string): string | undefined {
  const id = text("comment-id");
  if (id !== undefined && id.length > maxCommentId) {
    throw new UsageError(`The input comment-id is longer than ${maxCommentId} characters.`);
  }
  return id ?? (project.slice(-maxCommentId) || undefined);
}

export function readInputs(): Inputs {
  const workspace = realpathSync(process.env.GITHUB_WORKSPACE || process.cwd());
  const folder = resolve(workspace, text("working-directory") ?? ".");
  if (!isFolder(folder)) throw new UsageError(`The input working-directory names ${folder}, which is not a folder.`);
  const [paths, sarif, solc, base = "auto"] = ["paths", "sarif", "solc", "base"].map(text);
  if (sarif && isFolder(resolve(workspace, sarif))) {
    throw new UsageError(`The input sarif names the folder ${sarif}. Name a file, such as yulguard.sarif.`);
  }
  const isVersion = solc === undefined || /^v?\d+\.\d+\.\d+/i.test(solc);
  return {
    token: text("token"),
    workspace,
    workingDirectory: realpathSync(folder),
    paths: paths === undefined ? undefined : splitPaths(paths, folder),
    failOn: choose("The input fail-on", text("fail-on") ?? "error", failOnLevels),
    base: /^(auto|none)$/i.test(base) ? base.toLowerCase() : base,
    comment: flag("comment", true),
    commentId: commentId(relative(workspace, folder).replaceAll(sep, "/")),
    suggestions: flag("suggestions", true),
    checkRun: flag("check-run", true),
    annotateNotices: flag("annotate-notices", false),
    sarif: sarif && resolve(workspace, sarif),
    ir: flag("ir", true),
    execute: choose("The input execute", text("execute") ?? "auto", executeModes),
    solc: !isVersion && existsSync(resolve(folder, solc)) ? resolve(folder, solc) : solc,
    cache: flag("cache", true),
  };
}
