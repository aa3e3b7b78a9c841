import { readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { ResultCache } from "../../src/review/check/cache.js";
import { emptyOutcome } from "../../src/review/check/unit.js";
import { runCliJson, scratch } from "../support/bundle.js";
import { repository } from "../support/git.js";
import { listed, uncheckedCall, withAssembly } from "../support/review.js";

const files = {
  "Constants.sol": "uint256 constant AT = 0;",
  "A.sol": `import "./Constants.sol";\n${withAssembly("A", "mstore(AT, caller())")}`,
  "B.sol": withAssembly("B", uncheckedCall),
};
const run = (cwd, cache, ...args) => runCliJson(args, { cwd, env: { YULGUARD_CACHE: cache } });
const entriesIn = (folder) => readdirSync(folder).map((name) => join(folder, name));
/** An entry that is written again is a new file. */
const identities = (cache) => entriesIn(join(cache, "results")).map((path) => statSync(path).ino);

describe("a cached run", () => {
  it("gives the report of an uncached one, also after an imported file changed or an entry is damaged", async () => {
    const [{ folder, edit }, cache] = [repository(files), scratch()];
    const cold = await run(folder, cache);
    const written = identities(cache);
    expect(listed(cold.report.findings)).toEqual(["B.sol:4 unchecked-call"]);
    expect(written.length).toBeGreaterThanOrEqual(Object.keys(files).length);
    expect((await run(folder, cache)).stdout).toBe(cold.stdout);
    expect(identities(cache)).toEqual(written);

    for (const path of entriesIn(join(cache, "results"))) {
      const text = readFileSync(path, "utf8");
      writeFileSync(path, text.includes("unchecked-call") ? text.replace("unchecked-call", "other") : text.slice(9));
    }
    expect((await run(folder, cache)).stdout).toBe(cold.stdout);

    edit({ "Constants.sol": "uint256 constant AT = 0x60;" });
    const changed = await run(folder, cache);
    expect(changed.stdout).not.toBe(cold.stdout);
    expect(changed.stdout).toBe((await run(folder, cache, "--no-cache")).stdout);
    expect((await run(folder, cache, "--no-ir")).report.irObjects).toBe(0);
  });

  it("never uses a cache that is committed to the repository", async () => {
    const { folder, commit } = repository({ "B.sol": files["B.sol"] });
    const cache = join(folder, ".cache");
    await run(folder, cache);
    commit();
    // Reading an entry marks it as used.
    const [entry] = entriesIn(join(cache, "results"));
    utimesSync(entry, 1000, 1000);
    expect(listed((await run(folder, cache)).report.findings)).toEqual(["B.sol:4 unchecked-call"]);
    expect(statSync(entry).mtimeMs).toBe(1_000_000);
  });

  it("works when the cache cannot be written", async () => {
    const { report } = await run(scratch(files), join(scratch({ file: "" }), "file"));
    expect([report.files, report.problems, report.notes]).toEqual([3, [], []]);
  });
});

describe("the result cache", () => {
  it("gives an entry only to the build that wrote it", () => {
    const folder = scratch();
    new ResultCache(folder, "one").set("key", emptyOutcome);
    expect(["one", "two"].map((build) => new ResultCache(folder, build).get("key"))).toEqual([emptyOutcome, undefined]);
  });

  it("drops the entries used longest ago", () => {
    const folder = scratch();
    const cache = new ResultCache(folder, "one", { entries: 2, bytes: Infinity });
    for (const key of ["used", "idle"]) cache.set(key, emptyOutcome);
    for (const path of entriesIn(folder)) utimesSync(path, 1000, 1000);
    cache.get("used");
    cache.set("fresh", emptyOutcome);
    cache.prune();
    expect(["used", "idle", "fresh"].filter((key) => cache.get(key))).toEqual(["used", "fresh"]);
  });
});
