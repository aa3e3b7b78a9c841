import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { runCliJson } from "../support/bundle.js";
import { repository } from "../support/git.js";

const examples = new URL("../../examples/", import.meta.url);

it("shows a reproduction, a fix, a difference and a precondition on the example pull request", async () => {
  const files = readdirSync(examples).map((name) => [
    `examples/${name}`,
    readFileSync(new URL(name, examples), "utf8"),
  ]);
  const { folder } = repository(Object.fromEntries(files));
  execFileSync("git", ["apply", "examples/save-gas.patch"], { cwd: folder });
  const { status, report } = await runCliJson(["examples", "--base", "HEAD", "--no-ir"], { cwd: folder });
  expect(status).toBe(1);
  expect(report.findings[0]).toMatchObject({ rule: "free-pointer-clobbered", evidence: "executed", fix: {} });
  expect(report.comparison.behaviour).toMatchObject([
    { result: "differs", example: { calls: ["abs(type(int256).min)"] } },
    { result: "same" },
  ]);
  expect(report.blocks.at(-1).requires.condition).toBe("`at + 32 <= data.length`");
});
