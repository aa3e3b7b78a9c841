import { readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { scratch, writeFiles } from "../support/bundle.js";
import { git } from "../support/github/origin.js";
import { hostRepository, runAction } from "../support/github/runner.js";
import { safe, unsafe, vault } from "../support/vault.js";

// Each change adds a second mistake to a file that has one.
const before = { "src/Vault.sol": vault(unsafe), "src/Other.sol": vault(safe) };
const change = { "src/Vault.sol": vault(unsafe, "mstore(0x60, 1)") };
const onlyTheNewOne = {
  status: 1,
  outputs: { errors: "1", existing: "1", fixed: "0" },
  commands: [{ command: "error", file: "src/Vault.sol", line: "13" }],
};

const cutOff = ({ workspace }) => git(workspace, "remote", "set-url", "origin", join(scratch(), "gone"));
const withoutGit = ({ workspace }) => rmSync(join(workspace, ".git"), { recursive: true });

// Suggested changes ask for the list of files too.
const noSuggestions = { suggestions: "false" };

describe("a pull request's base", () => {
  it("is fetched into a shallow checkout, without the API", async () => {
    const { github, pullRequest } = await hostRepository(before);
    expect(await runAction(pullRequest(change), noSuggestions)).toMatchObject(onlyTheNewOne);
    expect(github.count("pulls/list-files") + github.count("repos/get-content")).toBe(0);
  });

  it("is fetched with the token when the checkout kept no credentials, which stay off the disk", async () => {
    const { github, pullRequest } = await hostRepository(before);
    const job = pullRequest(change);
    git(job.workspace, "remote", "set-url", "origin", `${github.url}/owner/repo`);
    expect(await runAction(job, noSuggestions)).toMatchObject(onlyTheNewOne);
    expect(github.count("pulls/list-files")).toBe(0);
    expect(readFileSync(join(job.workspace, ".git/config"), "utf8")).not.toMatch(/authorization/i);
  });

  it.each([
    ["git cannot fetch", cutOff],
    ["the checkout has no repository", withoutGit],
  ])("comes from the API, page by page, when %s", async (_, prepare) => {
    const { github, pullRequest } = await hostRepository({ ...before, "src/Old name.sol": vault(safe, safe, unsafe) });
    const pages = Object.fromEntries(Array.from({ length: 120 }, (_, index) => [`docs/${index}.md`, `${index}`]));
    const renamed = { "src/Old name.sol": null, "src/New.sol": vault(safe, safe, unsafe) };
    const job = pullRequest({ ...change, ...pages, ...renamed });
    prepare(job);
    expect(await runAction(job, noSuggestions)).toMatchObject({
      ...onlyTheNewOne,
      outputs: { errors: "1", existing: "2" },
    });
    expect(github.count("pulls/list-files")).toBe(2);
  });

  it("comes from the API for a file too large for its contents route", async () => {
    const padding = `// ${"x".repeat(100)}\n`.repeat(10_500);
    const { github, pullRequest } = await hostRepository({ "src/Vault.sol": vault(unsafe) + padding });
    const job = pullRequest(change);
    cutOff(job);
    expect(await runAction(job)).toMatchObject(onlyTheNewOne);
    expect(github.count("git/get-blob")).toBe(1);
  });

  it("is said to be unavailable when neither gives it, and the affected files then count as new", async () => {
    const { github, pullRequest } = await hostRepository({ ...before, "src/Other.sol": vault(unsafe) });
    const job = pullRequest(change);
    cutOff(job);
    github.faults = [{ operation: "repos/get-content", status: 404 }];
    const run = await runAction(job);
    expect(run).toMatchObject({ status: 1, outputs: { errors: "2", existing: "0" } });
    expect(run.commands.at(-1)).toMatchObject({
      command: "warning",
      message: expect.stringMatching(/unavailable.*404/),
    });
    expect(github.comments[0].body).toContain("The base is unavailable");
  });

  it("misses nothing in more files than the API lists", async () => {
    const { pullRequest } = await hostRepository(before);
    const job = pullRequest({
      ...change,
      ...Object.fromEntries(Array.from({ length: 3001 }, (_, n) => [`docs/${n}`, ""])),
    });
    const apart = { ...job, workspace: scratch({ ...before, ...change }) };
    expect(await runAction(job)).toMatchObject(onlyTheNewOne);
    const run = await runAction(apart);
    expect(run).toMatchObject({ status: 1, outputs: { errors: "2" } });
    expect(run.report.comparison.unavailable).toContain("more files than it lists");
  });

  it.each(["merge", "head"])(
    "does not blame or credit it for what main did since, with the %s checked out",
    async (checkOut) => {
      const { origin, pullRequest } = await hostRepository({ ...before, "src/Fixed.sol": vault(safe, unsafe) });
      origin.commit("feature", change);
      origin.commit("main", { "src/Other.sol": vault(unsafe), "src/Fixed.sol": vault(safe) });
      expect(await runAction(pullRequest({}, { checkOut }))).toMatchObject(onlyTheNewOne);
    },
  );
});

describe("a checkout of another commit", () => {
  it.each(["main", "develop", "feature"])(
    "is passed over for the pull request, if it is %s's newest",
    async (branch) => {
      const { origin, pullRequest } = await hostRepository(before);
      const job = pullRequest(change);
      const workspace = origin.checkOut(origin.commit(branch, { "README.md": "Later" }));
      expect(await runAction({ ...job, workspace })).toMatchObject(onlyTheNewOne);
    },
  );

  it("is reviewed if a step made it on top of the merge", async () => {
    const { pullRequest } = await hostRepository(before);
    const job = pullRequest({});
    writeFiles(job.workspace, change);
    git(job.workspace, "-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-am", "Format");
    expect(await runAction(job)).toMatchObject({ status: 1, outputs: { errors: "1" } });
  });
});

describe("a checkout with a `path`", () => {
  it("does not pass unseen, and is reviewed as the working directory", async () => {
    const { pullRequest } = await hostRepository(before);
    const job = pullRequest(change);
    const workspace = scratch();
    renameSync(job.workspace, join(workspace, "repo"));
    expect(await runAction({ ...job, workspace })).toMatchObject({
      status: 2,
      commands: [{ command: "error", message: expect.stringContaining("working-directory") }],
    });
    expect(await runAction({ ...job, workspace }, { "working-directory": "repo" })).toMatchObject(onlyTheNewOne);
  });
});

describe("the merge commit's lines", () => {
  it.each([
    ["git", () => undefined],
    ["the API", cutOff],
  ])("become the head commit's, by %s", async (_, prepare) => {
    const { origin, github, pullRequest } = await hostRepository(before);
    origin.commit("feature", change);
    origin.commit("main", { "src/Vault.sol": `// Three\n// more\n// lines.\n${vault(unsafe)}` });
    const job = pullRequest({});
    prepare(job);
    const run = await runAction(job);
    expect(run).toMatchObject(onlyTheNewOne);
    expect(run.report.findings.find((finding) => finding.new).line).toBe(16);
    expect(github.comments[0].body).toContain(`/blob/${job.head}/src/Vault.sol#L13)`);
  });
});

describe("pull_request_target", () => {
  const target = { name: "pull_request_target", checkOut: "base" };

  it("reviews the pull request, with the installed dependencies, and leaves the workspace as it was", async () => {
    const { github, pullRequest } = await hostRepository(before);
    const job = pullRequest({ "src/Vault.sol": `${change["src/Vault.sol"]}import "dependency/Base.sol";\n` }, target);
    writeFiles(job.workspace, { "node_modules/dependency/Base.sol": "pragma solidity ^0.8.0;\ncontract Base {}\n" });
    expect(await runAction(job)).toMatchObject(onlyTheNewOne);
    expect(github.comments).toHaveLength(1);
    expect(readFileSync(join(job.workspace, "src/Vault.sol"), "utf8")).toBe(before["src/Vault.sol"]);
    expect(git(job.workspace, "worktree", "list").split("\n")).toHaveLength(1);
  });

  it("does not pass on the default branch's code when the pull request's cannot be fetched", async () => {
    const { pullRequest } = await hostRepository(before);
    const job = pullRequest(change, target);
    cutOff(job);
    expect(await runAction(job)).toMatchObject({
      status: 2,
      commands: [{ message: expect.stringContaining("does not hold the pull request's code") }],
    });
  });
});

describe("other events", () => {
  const none = "0".repeat(40);
  const payloads = {
    "a merge group": (base, head) => ["merge_group", { merge_group: { base_sha: base, head_sha: head } }],
    "a push": (base) => ["push", { ref: "refs/heads/feature", before: base }],
    "the first push of a branch": () => ["push", { ref: "refs/heads/feature", before: none }],
  };

  async function happen(event, prepare = () => undefined, inputs = {}) {
    const { origin, github, job } = await hostRepository(before);
    const base = origin.git("rev-parse", "main");
    origin.commit("feature", change);
    const head = origin.commit("feature", { "README.md": "" });
    const started = job(...event(base, head), head);
    prepare(started);
    return { github, head, run: await runAction(started, inputs) };
  }

  describe.each(Object.entries(payloads))("%s", (_, event) => {
    it.each([
      ["git", undefined, { token: "" }],
      ["the API", cutOff, {}],
    ])("is compared with where it started, by %s", async (_, prepare, inputs) => {
      const { github, run } = await happen(event, prepare, inputs);
      expect(run).toMatchObject(onlyTheNewOne);
      expect(github.count("issues/list-comments")).toBe(0);
    });
  });

  it("says so when nothing tells where a new branch started", async () => {
    const { run } = await happen(payloads["the first push of a branch"], cutOff, { token: "" });
    expect(run).toMatchObject({ status: 1, outputs: { errors: "2" } });
    expect(run.summary).toMatch(/The base is unavailable.*where this branch left it/);
  });

  it("passes a new branch that has no commits of its own", async () => {
    const { origin, job } = await hostRepository(before);
    const created = job(...payloads["the first push of a branch"](), origin.git("rev-parse", "main"));
    expect(await runAction(created)).toMatchObject({ status: 0, commands: [] });
  });

  it("keeps a push's check run apart from its pull request's", async () => {
    const { github, head } = await happen(payloads["a push"], ({ github }) => github.writes.push("checks"));
    expect(github.checkRuns).toMatchObject([{ name: "yulguard report (push)", head_sha: head }]);
  });

  it.each([
    ["a manual run", () => ["workflow_dispatch", {}], {}],
    ["a new tag", () => ["push", { ref: "refs/tags/v1", before: none }], {}],
    ["`base: none`", payloads["a push"], { base: "None" }],
  ])("reviews everything for %s", async (_, event, inputs) => {
    const { run } = await happen(event, undefined, inputs);
    expect(run).toMatchObject({ status: 1, outputs: { errors: "2", existing: "0", blocks: "3" } });
    expect(run.report.comparison).toBeUndefined();
  });

  it("compares a manual run with the `base` input", async () => {
    const { run } = await happen(() => ["workflow_dispatch", {}], undefined, { base: "origin/main" });
    expect(run).toMatchObject(onlyTheNewOne);
  });
});
