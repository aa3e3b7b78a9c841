import { describe, expect, it } from "vitest";
import { hostRepository, runAction } from "../support/github/runner.js";
import { workflowBot } from "../support/github/server.js";
import { safe, safeProject, unsafeChange, vault } from "../support/vault.js";

const stranger = { login: "stranger", type: "User" };

async function unsafePullRequest() {
  const repository = await hostRepository(safeProject);
  return { ...repository, job: repository.pullRequest(unsafeChange) };
}

describe("the comment", () => {
  it.each([
    ["no Solidity changed", { "README.md": "Hello" }, {}],
    ["the change is safe", { "src/Vault.sol": vault(safe, safe) }, {}],
    ["it is turned off", unsafeChange, { comment: "false" }],
  ])("is not written when %s", async (_, change, inputs) => {
    const { github, pullRequest } = await hostRepository(safeProject);
    const run = await runAction(pullRequest(change), inputs);
    expect(run.summary).toContain("yulguard");
    expect(github.comments).toEqual([]);
  });

  it("is written for a difference in behaviour alone, which does not fail the step", async () => {
    const half = (code: string) =>
      `contract M { function half(uint256 x) external pure returns (uint256 r) { ${code} } }`;
    const { github, pullRequest } = await hostRepository({ "src/M.sol": half("r = x / 2;") });
    const run = await runAction(pullRequest({ "src/M.sol": half("assembly { r := shr(2, x) }") }), { execute: "" });
    expect(run.status).toBe(0);
    expect(github.comments).toMatchObject([
      { body: expect.stringMatching(/1 function behaves differently[^]*half\(2\);/) },
    ]);
  });

  it.each([workflowBot, { login: "maintainer", type: "User" }])(
    "is found on a later page by its marker and its author, $login",
    async (user) => {
      const { github, job, pullRequest } = await unsafePullRequest();
      github.user = user;
      await runAction(job);
      const [own] = github.comments;
      const others = Array.from({ length: 150 }, (_, index) =>
        index % 2 ? { id: index + 2, body: own.body, user: stranger } : { id: index + 2, body: "Coverage: 90%", user },
      );
      github.comments = [...structuredClone(others), own];

      await runAction(pullRequest(safeProject));
      expect(github.comments).toEqual([...others, { ...own, body: expect.stringContaining("Passed") }]);
    },
  );

  it("is kept apart for each comment-id", async () => {
    const { github, job, pullRequest } = await unsafePullRequest();
    await runAction(job, { "comment-id": "via-ir --> x" });
    await runAction(job, { "comment-id": "via-ir" });
    await runAction(pullRequest(safeProject), { "comment-id": "via-ir" });
    expect(github.comments.map(({ body }) => /Passed|Failed/.exec(body)[0])).toEqual(["Failed", "Passed"]);
  });

  it.each([
    ["the API names the newest commit", []],
    ["the API does not tell the newest commit", [{ operation: "pulls/get", status: 404 }]],
  ])("is left alone by a late run, when %s", async (_, faults) => {
    const { github, job: late, pullRequest } = await unsafePullRequest();
    await runAction(late);
    await runAction(pullRequest(safeProject));
    const newest = structuredClone(github.comments);
    github.faults = faults;
    expect((await runAction(late)).status).toBe(1);
    expect(github.comments).toEqual(newest);
    expect(newest[0].body).toContain("Passed");
  });
});

describe("a failing API", () => {
  const delivered = {
    status: 1,
    summary: expect.stringContaining("Failed: 1 new error"),
    outputs: { verdict: "failed" },
  };
  const annotation = { command: "error", file: "src/Vault.sol", line: "7" };

  it("loses only the comment when the token is read-only", async () => {
    const { github, job } = await unsafePullRequest();
    github.writes = [];
    const warning = { command: "warning", message: expect.stringContaining("`pull-requests: write`") };
    expect(await runAction(job)).toMatchObject({ ...delivered, commands: [annotation, warning] });
    expect(github.count("issues/create-comment")).toBe(1);
  });

  it("is not asked without a token", async () => {
    const { github, job } = await unsafePullRequest();
    expect(await runAction(job, { token: "" })).toMatchObject({ ...delivered, commands: [annotation] });
    expect(github.requests).toEqual([]);
  });

  const inAnHour = String(Math.floor(Date.now() / 1000) + 3600);
  it.each([
    [401, {}, 1],
    [422, {}, 1],
    [500, {}, 3],
    [429, { "retry-after": "3600" }, 1],
    [403, { "x-ratelimit-remaining": "0", "x-ratelimit-reset": inAnHour }, 1],
  ])("loses only the comment when it always answers %i %j", async (status, headers, attempts) => {
    const { github, job } = await unsafePullRequest();
    github.faults = [{ status, headers, data: { message: "exceeded the rate limit" } }];
    const warning = { command: "warning", message: expect.stringContaining(`written: ${status}`) };
    expect(await runAction(job)).toMatchObject({ ...delivered, commands: [annotation, warning] });
    expect(github.count("issues/list-comments")).toBe(attempts);
  });

  it.each([403, 429])("is asked again after the retry-after of a %i", async (status) => {
    const { github, job } = await unsafePullRequest();
    const operation = "issues/create-comment";
    github.faults = [{ operation, status, headers: { "retry-after": "1" }, times: 1 }];
    expect((await runAction(job)).commands).toMatchObject([annotation]);
    const [refused, accepted] = github.requests.filter(({ id }) => id === operation);
    expect(accepted.time - refused.time).toBeGreaterThanOrEqual(990);
    expect(github.comments).toHaveLength(1);
  });

  it.each([false, true])("gives one comment after a 500, whether that request landed (%s) or not", async (lands) => {
    const { github, job } = await unsafePullRequest();
    github.faults = [{ operation: "issues/create-comment", status: 500, times: 1, lands }];
    expect((await runAction(job)).commands).toMatchObject([annotation]);
    expect(github.comments).toHaveLength(1);
  });
});
