import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { runActionEntry, scratch } from "../bundle.js";
import type { Edits } from "../git.js";
import { Origin } from "./origin.js";
import { GitHub, token } from "./server.js";

export const manifest = parse(readFileSync(new URL("../../../action.yml", import.meta.url), "utf8"));

const pullNumber = 7;
/** Results are cached by content, so the tests of a file can share them. */
const cache = scratch();
let lastRunId = 100;

export interface Job {
  github: GitHub;
  name: string;
  payload: object;
  /** `GITHUB_SHA`. */
  sha: string;
  workspace: string;
  runId: number;
}

/** A repository whose `main` holds the given files, and the events that can happen to it. */
export async function hostRepository(files: Edits) {
  const origin = new Origin(files);
  const github = await new GitHub(origin).start();

  const job = (name: string, payload: object, sha: string): Job => {
    const repository = { default_branch: "main" };
    return {
      github,
      name,
      payload: { repository, ...payload },
      sha,
      workspace: origin.checkOut(sha),
      runId: ++lastRunId,
    };
  };

  /** Pushes a commit to the pull request's branch. `checkOut` is what the workflow checks out. */
  const pullRequest = (changes: Edits, { name = "pull_request", checkOut = "merge" } = {}) => {
    const head = origin.commit("feature", changes);
    const commits = { head, base: origin.git("rev-parse", "main"), merge: origin.merge("feature", pullNumber) };
    github.pull = commits;
    const changed_files = origin.changedFiles(commits.base, head).length;
    const pull_request = { number: pullNumber, changed_files, head: { sha: head }, base: { sha: commits.base } };
    return { ...job(name, { number: pullNumber, pull_request }, commits[checkOut]), ...commits };
  };

  return { origin, github, job, pullRequest };
}

/** The commands that the runner would find in a log. */
function commandsOf(log: string) {
  const unescape = (text: string) => text.replace(/%(25|0D|0A|3A|2C)/g, decodeURIComponent);
  return log.split(/\r\n|\r|\n/).flatMap((line) => {
    const [, command, properties = "", message] = /^\s*::([\w-]+)(?: (.*?))?::(.*)$/.exec(line) ?? [];
    if (command === undefined) return line.includes("##[") ? [{ command: "legacy", message: line }] : [];
    const entries = properties
      .split(",")
      .filter(Boolean)
      .map((pair) => pair.split(/=(.*)/, 2).map(unescape));
    return command === "debug" ? [] : [{ command, ...Object.fromEntries(entries), message: unescape(message) }];
  });
}

/**
 * Runs the built action as the runner does, with the defaults of action.yml for the inputs not given. To save time, it
 * runs no code on an EVM unless `execute` is given.
 */
export async function runAction(job: Job, inputs: Record<string, string> = {}, env = {}) {
  const temp = scratch({ "event.json": JSON.stringify(job.payload), output: "", summary: "" });
  const defaults = Object.fromEntries(Object.entries(manifest.inputs).map(([name, input]) => [name, input.default]));
  const values = Object.entries({ ...defaults, token, execute: "none", ...inputs });
  const result = await runActionEntry({
    cwd: job.workspace,
    env: {
      ...Object.fromEntries(values.map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value])),
      GITHUB_ACTIONS: "true",
      GITHUB_API_URL: job.github.url,
      GITHUB_SERVER_URL: job.github.url,
      GITHUB_REPOSITORY: "owner/repo",
      GITHUB_EVENT_NAME: job.name,
      GITHUB_EVENT_PATH: join(temp, "event.json"),
      GITHUB_SHA: job.sha,
      GITHUB_RUN_ID: String(job.runId),
      GITHUB_RUN_ATTEMPT: "1",
      GITHUB_WORKSPACE: job.workspace,
      GITHUB_OUTPUT: join(temp, "output"),
      GITHUB_STEP_SUMMARY: join(temp, "summary"),
      RUNNER_TEMP: temp,
      YULGUARD_CACHE: cache,
      ...env,
    },
  });
  const written = readFileSync(join(temp, "output"), "utf8").matchAll(/^(.+)<<(.+)\n([^]*?)\n\2$/gm);
  const outputs = Object.fromEntries([...written].map(([, name, , value]) => [name, value]));
  return {
    ...result,
    outputs,
    commands: commandsOf(result.stdout + result.stderr),
    summary: readFileSync(join(temp, "summary"), "utf8"),
    report: outputs.report && JSON.parse(readFileSync(outputs.report, "utf8")),
  };
}
