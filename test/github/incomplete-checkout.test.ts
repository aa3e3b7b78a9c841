import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, it } from "vitest";
import { scratch } from "../support/bundle.js";
import { git, Origin } from "../support/github/origin.js";
import { hostRepository, runAction } from "../support/github/runner.js";
import { added, existing } from "../support/review.js";
import { safe, unsafe, vault } from "../support/vault.js";

const quick = { ir: "false", execute: "none" };
const before = { "foundry.toml": "", "src/Vault.sol": vault(unsafe) };
const harmless = { "src/Vault.sol": `${vault(unsafe)}// More.\n` };
const passesWithTheOldOne = { status: 0, outputs: { errors: "0", existing: "1", fixed: "0" } };

describe("a partial clone", () => {
  it.each(["blob:none", "tree:0"])(
    "with %s gets the base's files, by the token and without the API",
    async (filter) => {
      const { origin, github, pullRequest } = await hostRepository(before);
      const job = pullRequest(harmless);
      const workspace = origin.checkOut(job.sha, { filter });
      git(workspace, "remote", "set-url", "origin", `${github.url}/owner/repo`);
      expect(await runAction({ ...job, workspace }, quick)).toMatchObject(passesWithTheOldOne);
      expect(github.count("pulls/list-files")).toBe(0);
    },
  );

  it("turns to the API when it has the base's commit and cannot fetch its files", async () => {
    const { origin, github, pullRequest } = await hostRepository(before);
    const job = pullRequest(harmless);
    const workspace = origin.checkOut(job.sha, { filter: "blob:none" });
    git(workspace, "fetch", "--depth=1", "origin", job.base);
    git(workspace, "remote", "set-url", "origin", join(scratch(), "gone"));
    expect(await runAction({ ...job, workspace }, quick)).toMatchObject(passesWithTheOldOne);
    expect(github.count("pulls/list-files")).toBe(1);
  });
});

it("a sparse checkout keeps its base, and warns of changed assembly outside it", async () => {
  const { origin, pullRequest } = await hostRepository({ ...before, "other/Old.sol": vault(unsafe) });
  const outside = { "other/New.sol": vault(safe), "other/Plain.sol": "contract P {}", "test/T.sol": vault(safe) };
  const job = pullRequest({ ...harmless, ...outside });
  const result = await runAction({ ...job, workspace: origin.checkOut(job.sha, { sparse: ["src"] }) }, quick);
  expect(result).toMatchObject(passesWithTheOldOne);
  expect(result.commands).toMatchObject([
    { command: "warning", file: "other/New.sol", message: expect.stringContaining("outside the sparse checkout") },
  ]);
});

describe("a submodule's bump", () => {
  const user = vault(unsafe, "mstore(AT, 1)").replace(/^contract/m, 'import "dep/At.sol";\ncontract');

  async function bump(to: string) {
    const dependency = new Origin({ "src/At.sol": "uint256 constant AT = 0x00;" });
    const { origin, pullRequest } = await hostRepository({ ...before, "src/Vault.sol": user });
    const withFiles = ["-c", "protocol.file.allow=always"];
    origin.git(...withFiles, "submodule", "add", pathToFileURL(dependency.folder).href, "lib/dep");
    origin.commit("main", {});
    dependency.commit("main", { "src/At.sol": to });
    origin.git("-C", "lib/dep", "pull");
    const job = pullRequest({});
    return { ...job, workspace: origin.checkOut(job.sha, { submodules: true }) };
  }
  const cutOff = ({ workspace }) => git(join(workspace, "lib/dep"), "remote", "set-url", "origin", scratch());

  it("is compared with the earlier commit, which the shallow submodule lacks", async () => {
    const { report, status } = await runAction(await bump("uint256 constant AT = 0x60;"), quick);
    expect([status, added(report), existing(report).length]).toEqual([1, [expect.stringContaining("zero-slot")], 1]);
  });

  it("blocks for no old finding when the earlier commit cannot be had, and says so", async () => {
    const job = await bump("uint256 constant AT = 0x20;");
    cutOff(job);
    const result = await runAction(job, quick);
    expect(result).toMatchObject(passesWithTheOldOne);
    expect(result.report.notes).toEqual([expect.stringMatching(/^lib\/dep changed.* against the present one/)]);
  });

  it("still blocks then if it breaks the build", async () => {
    const job = await bump("uint256 constant RENAMED = 0;");
    cutOff(job);
    expect((await runAction(job, quick)).status).not.toBe(0);
  });
});
