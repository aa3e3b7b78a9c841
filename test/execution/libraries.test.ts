import { afterAll, expect, test } from "vitest";
import { openLibrary } from "../../scripts/execution/libraries.js";
import { rewritesPassed, slipsCaught } from "../../scripts/execution/measures.js";
import { Workers } from "../../src/execution/workers.js";

// `npm run execution` takes the same measures on the whole libraries.
const workers = new Workers();
afterAll(() => workers.close());

test.each([
  ["solady", /src\/(utils\/(Base64|SSTORE2)|auth\/Ownable)\.sol/],
  ["openzeppelin", /^utils\/(Strings|Memory)\.sol/],
] as const)("rewrites of %s that keep their meaning make no difference", async (name, only) => {
  const library = await openLibrary(name, only);
  const lines: string[] = [];
  const { count } = await rewritesPassed({
    files: library.files,
    workers,
    seed: "test",
    say: (line) => lines.push(line),
  }).finally(library.close);
  expect(lines).toEqual([]);
  expect(count).toBeGreaterThan(5);
});

test("slips in a real library are caught", async () => {
  const library = await openLibrary("solady", /src\/utils\/Base64\.sol/);
  expect(
    await slipsCaught({ files: library.files, workers, seed: "test", say: () => undefined }, 2).finally(library.close),
  ).toEqual({ count: 2, total: 2 });
});
