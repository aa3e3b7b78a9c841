import { describe, expect, it } from "vitest";
import { hostRepository, runAction } from "../support/github/runner.js";
import { safe, safeProject, unsafe, unsafeChange, vault } from "../support/vault.js";

const path = "src/Vault.sol";

/** The file after GitHub has committed a suggestion. */
function accepted(text: string, { body, line, start_line = line }) {
  const [, , lines] = /^(`{3,})suggestion\n([^]*)\n\1$/m.exec(body);
  return text
    .split("\n")
    .toSpliced(start_line - 1, line - start_line + 1, lines)
    .join("\n");
}

/** Its fix has an edit at either end, around a line that would end a short fence. */
const borrowing = ["mstore(0x40, amount)", "// ``` @octo", "amount := keccak256(0x40, 0x20)"].join("\n            ");

describe("suggested changes", () => {
  it("arrive in one review, never twice, and let the pull request pass once accepted", async () => {
    const { github, pullRequest } = await hostRepository(safeProject);
    const text = vault(unsafe, safe, borrowing);
    const job = pullRequest({ [path]: text });
    expect((await runAction(job)).status).toBe(1);
    expect(github.reviews).toMatchObject([
      {
        event: "COMMENT",
        commit_id: job.head,
        comments: [
          { path, line: 7 },
          { path, start_line: 19, line: 21 },
        ],
      },
    ]);

    await runAction(pullRequest({ [path]: `// Moved.\n${text}` }));
    expect(github.reviews).toHaveLength(1);

    const repaired = github.reviews[0].comments.reduceRight(accepted, text);
    expect((await runAction(pullRequest({ [path]: repaired }))).outputs).toMatchObject({ errors: "0", warnings: "0" });
  });

  it("stand on the head's lines, in a file with CRLF, whatever a stranger has posted", async () => {
    const crlf = (text: string) => text.replaceAll("\n", "\r\n");
    const { origin, github, pullRequest } = await hostRepository({ ...safeProject, [path]: crlf(vault(safe, safe)) });
    origin.commit("feature", { [path]: crlf(vault(safe, unsafe)) });
    origin.commit("main", { [path]: crlf(`// One.\n// Two.\n${vault(safe, safe)}`) });
    const job = pullRequest({ "README.md": "Hello" });
    await runAction(job);
    const [{ comments }] = github.reviews;
    expect(comments).toMatchObject([{ line: 13 }]);
    expect(accepted(vault(safe, unsafe), comments[0])).toBe(vault(safe, `${unsafe}\n            mstore(0x60, 0)`));

    github.reviews[0].user = { login: "stranger", type: "User" };
    await runAction(job);
    expect(github.reviews).toHaveLength(2);
  });

  it("leave out a fix that reaches outside the diff, and an existing finding's", async () => {
    const long = (first: string) => [first, ...Array(8).fill("// A remark."), safe].join("\n            ");
    const { github, pullRequest } = await hostRepository({ ...safeProject, [path]: vault(long(safe), unsafe) });
    const { report } = await runAction(pullRequest({ [path]: vault(long(unsafe), unsafe, unsafe) }));
    expect(report.findings.filter(({ fix }) => fix).map(({ line }) => line)).toEqual([7, 28]);
    expect(github.reviews).toMatchObject([{ comments: [{ line: 28 }] }]);
  });

  it("are dropped quietly on a read-only token, and not sent when turned off or late", async () => {
    const { github, pullRequest } = await hostRepository(safeProject);
    const job = pullRequest(unsafeChange);
    await runAction(job, { suggestions: "false" });
    expect(github.count("pulls/create-review")).toBe(0);

    github.writes = [];
    const run = await runAction(job, { comment: "false" });
    expect([run.status, github.count("pulls/create-review")]).toEqual([1, 1]);
    expect(run.stdout).not.toMatch(/suggest|::warning/);

    pullRequest({ "README.md": "Hello" });
    await runAction(job);
    expect(github.count("pulls/create-review")).toBe(1);
  });
});
