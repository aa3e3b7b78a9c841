import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { scratch } from "../support/bundle.js";
import { hostRepository, manifest, runAction } from "../support/github/runner.js";
import { sarifErrors } from "../support/sarif.js";
import { doubtful, safe, safeProject, unsafe, unsafeChange, vault } from "../support/vault.js";

describe("the action as a gate", () => {
  it("blocks an unsafe pull request and passes its fix", async () => {
    const { github, pullRequest } = await hostRepository(safeProject);
    const first = pullRequest({ "src/Vault.sol": vault(safe, unsafe) });
    const blocked = await runAction(first);
    expect(blocked.status).toBe(1);
    expect(blocked.commands).toMatchObject([
      { command: "error", title: "yulguard: zero-slot-clobbered", file: "src/Vault.sol", line: "13", col: "13" },
    ]);
    expect(blocked.outputs).toMatchObject({
      verdict: "failed",
      errors: "1",
      warnings: "0",
      problems: "0",
      blocks: "2",
    });
    expect(blocked.report.findings[0]).toMatchObject({ rule: "zero-slot-clobbered", line: 13, new: true });
    expect(blocked.stdout).toContain("src/Vault.sol:13:13: error:");
    expect(github.comments).toHaveLength(1);
    for (const page of [blocked.summary, github.comments[0].body]) {
      expect(page).toContain("Failed: 1 new error");
      expect(page).toContain(`${github.url}/owner/repo/blob/${first.head}/src/Vault.sol#L13)`);
      expect(page).toContain(unsafe);
    }

    const passed = await runAction(pullRequest({ "src/Vault.sol": vault(safe, safe) }));
    expect(passed).toMatchObject({ status: 0, commands: [], outputs: { verdict: "passed", errors: "0" } });
    expect(github.comments).toHaveLength(1);
    expect(github.comments[0].body).toMatch(/Passed: no new errors[^]*The findings reported earlier are gone/);
  });

  it("lets an old finding pass, and tells of one that was fixed", async () => {
    const { github, pullRequest } = await hostRepository({ "src/Vault.sol": vault(unsafe, "mstore(0x60, 1)") });
    const job = pullRequest({ "src/Vault.sol": `// Moved down.\n${vault(unsafe, safe)}` });
    expect(await runAction(job)).toMatchObject({
      status: 0,
      commands: [],
      outputs: { errors: "0", existing: "1", fixed: "1" },
    });
    expect(github.comments[0].body).toMatch(new RegExp(`### Fixed\\s.*/blob/${job.base}/src/Vault.sol#L13`, "s"));
    expect(github.comments[0].body).toMatch(new RegExp(`existing finding.*/blob/${job.head}/src/Vault.sol#L8`, "s"));
  });

  it("shows the suppressions, configuration and lost proofs that a passing pull request brings", async () => {
    const { github, pullRequest } = await hostRepository(safeProject);
    const suppressed = `// yulguard-disable-next-line zero-slot-clobbered -- trust me\n${unsafe}`;
    const job = pullRequest({ "src/Vault.sol": vault(suppressed), "yulguard.json": '{ "exclude": ["src/old"] }' });
    expect((await runAction(job)).status).toBe(0);
    expect(github.comments[0].body).toMatch(/### No longer proved\n\n.*from proved to \*\*violated/);
    expect(github.comments[0].body).toMatch(/### Suppressions added\n\n.*zero-slot-clobbered.*trust me/);
    expect(github.comments[0].body).toMatch(/### Configuration changes\n\n.*src\/old/);
  });

  it("fails with 2 where code does not compile, and still reports on the rest", async () => {
    const { github, pullRequest } = await hostRepository(safeProject);
    const broken = vault(safe).replace("Vault {", "Broken is Missing {");
    const run = await runAction(pullRequest({ ...unsafeChange, "src/Broken.sol": broken }), { "fail-on": "never" });
    expect(run).toMatchObject({ status: 2, outputs: { verdict: "incomplete", errors: "1", problems: "1" } });
    expect(run.commands).toMatchObject([
      { command: "error", file: "src/Vault.sol", line: "7" },
      { command: "error", file: "src/Broken.sol", line: "4", title: "yulguard: not checked" },
    ]);
    expect(github.comments[0].body).toMatch(/### Could not be checked\n\n.*src\/Broken.sol:4/);
  });

  it("leaves no earlier pass standing when the review cannot be done", async () => {
    const { github, pullRequest } = await hostRepository(safeProject);
    await runAction(pullRequest({ "src/Vault.sol": vault(doubtful) }));
    expect(github.comments[0].body).toContain("Passed with 1 new warning");
    const run = await runAction(pullRequest({ "yulguard.json": '{ "rulez": {} }' }));
    expect(run.status).toBe(2);
    expect(run.commands[0]).toMatchObject({ command: "error", message: expect.stringContaining("rulez") });
    expect(github.comments[0].body).toMatch(/Incomplete[^]*rulez/);
  });

  it("keeps text from the repository from commanding the runner or mentioning anyone", async () => {
    const { github, pullRequest } = await hostRepository(safeProject);
    const file = "src/a, b: 100% ##[error]@octo.sol";
    const run = await runAction(pullRequest({ [file]: vault(`${unsafe} // ##[warning]x @octo </details> \`\`\``) }));
    expect(run.commands).toMatchObject([{ command: "error", file, line: "7" }]);
    const outsideCode = github.comments[0].body.replace(/(`+)[^]*?\1/g, "");
    expect(outsideCode).not.toContain("@octo");
    expect(outsideCode.split("</details>")).toHaveLength(outsideCode.split("<details>").length);
  });
});

describe("inputs", () => {
  it.each([
    [{}, 0],
    [{ "fail-on": " Warning ", comment: "TRUE", ir: "False", base: "AUTO" }, 1],
  ])("with %j, a warning ends in %i", async (inputs, status) => {
    const { pullRequest } = await hostRepository(safeProject);
    const run = await runAction(pullRequest({ "src/Vault.sol": vault(doubtful) }), inputs);
    expect(run.status).toBe(status);
    expect(run.commands.map(({ command }) => command)).toEqual(status ? ["warning", "error"] : ["warning"]);
    expect(run.report.irObjects > 0).toBe(!("ir" in inputs));
  });

  it("have the defaults of action.yml when they are empty", async () => {
    const { pullRequest } = await hostRepository(safeProject);
    const job = pullRequest(unsafeChange);
    const names = Object.keys(manifest.inputs).filter((name) => name !== "token");
    const empty = await runAction(job, Object.fromEntries(names.map((name) => [name, ""])));
    const { status, commands, report } = await runAction(job, { execute: "auto" });
    expect(empty).toMatchObject({ status, commands, report });
  });

  it.each([
    ["fail-on", "errors", 'fail-on is "errors", but must be one of: error, warning, never'],
    ["comment", "yes", 'comment is "yes"'],
    ["working-directory", "nowhere", "nowhere, which is not a folder"],
    ["working-directory", "..", "outside the workspace"],
    ["base", "no-such-branch", 'base names "no-such-branch"'],
    ["base", "HEAD~1", "`fetch-depth`"],
    ["sarif", "src", "sarif names the folder src"],
    ["paths", "src/Nothing.sol", "src/Nothing.sol"],
  ])("refuses %s: %s", async (name, value, message) => {
    const { pullRequest } = await hostRepository(safeProject);
    expect(await runAction(pullRequest({}), { [name]: value })).toMatchObject({
      status: 2,
      stderr: "",
      commands: [{ command: "error", message: expect.stringContaining(message) }],
    });
  });

  it("reviews only `paths`, under `working-directory`, and names files from the repository's root", async () => {
    const { github, pullRequest } = await hostRepository({ "README.md": "" });
    const files = ["core/src/A.sol", "core/src/B C.sol", "core/src/D.sol", "core/src/E.sol", "other/F.sol"];
    const job = pullRequest(Object.fromEntries(files.map((file) => [file, vault(unsafe)])));
    const run = await runAction(job, { "working-directory": "core", paths: "src/A.sol, src/D.sol\r\nsrc/B C.sol\n" });
    expect(run.commands.map(({ file }) => file)).toEqual(files.slice(0, 3));
    expect(github.comments[0].body).toContain("yulguard (core)");
  });

  it("writes SARIF for the whole project, and sets every output", async () => {
    const { pullRequest } = await hostRepository({ "src/Old.sol": vault(unsafe) });
    const job = pullRequest(unsafeChange);
    const run = await runAction(job, { sarif: "reports/yulguard.sarif" });
    const log = JSON.parse(readFileSync(join(job.workspace, "reports/yulguard.sarif"), "utf8"));
    expect(sarifErrors(log)).toEqual([]);
    const files = log.runs[0].results.map((result) => result.locations[0].physicalLocation.artifactLocation.uri);
    expect(files).toEqual(["src/Old.sol", "src/Vault.sol"]);
    expect(run.commands).toMatchObject([{ file: "src/Vault.sol" }]);
    expect(Object.keys(run.outputs).sort()).toEqual(Object.keys(manifest.outputs).sort());
  });

  it("names in SARIF an untouched file that could not be checked, and fails that run only for a changed one", async () => {
    const { github, pullRequest } = await hostRepository({ ...safeProject, "src/Old.sol": "contract {" });
    const invocation = async (change) => {
      const job = pullRequest(change);
      await runAction(job, { sarif: "yulguard.sarif" });
      return JSON.parse(readFileSync(join(job.workspace, "yulguard.sarif"), "utf8")).runs[0].invocations[0];
    };
    const named = { locations: [{ physicalLocation: { artifactLocation: { uri: "src/Old.sol" } } }] };
    expect(await invocation({ "README.md": "Hello" })).toMatchObject({
      executionSuccessful: true,
      toolExecutionNotifications: [{ ...named, level: "warning" }],
    });
    expect(github.comments).toEqual([]);
    expect((await invocation({ "src/Old.sol": "contract { " })).executionSuccessful).toBe(false);
  });

  it("writes no SARIF through a link that leaves the workspace", async () => {
    const { pullRequest } = await hostRepository(safeProject);
    const job = pullRequest({});
    symlinkSync(scratch(), join(job.workspace, "reports"));
    const run = await runAction(job, { sarif: "reports/yulguard.sarif" });
    expect(run).toMatchObject({ status: 2, commands: [{ message: expect.stringContaining("symbolic link") }] });
  });
});
