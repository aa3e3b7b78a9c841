import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { afterEach, describe, expect, it, vi } from "vitest";
import { bundledVersion } from "../../src/solc/bundled.js";
import { userCacheFolder } from "../../src/solc/cache-folder.js";
import { evmVersionFor } from "../../src/solc/evm-version.js";
import { nativePlatform } from "../../src/solc/releases.js";
import { Toolchain } from "../../src/solc/toolchain.js";
import { scratch, writeFiles } from "../support/bundle.js";
import { mirroredVersions, nativeSolc, soljsonPath, startMirror } from "../support/mirror.js";

const open: Toolchain[] = [];
afterEach(() => {
  for (const each of open.splice(0)) each.close();
  vi.unstubAllEnvs();
});

/** Offline unless it is given a mirror. */
function toolchain({
  home = scratch(),
  workspace = scratch(),
  mirror = undefined,
  override = undefined,
  env = {},
} = {}) {
  const variables = { HOME: home, YULGUARD_SOLC_MIRROR: mirror?.url, ...env };
  open.push(new Toolchain({ workspace, override, offline: !mirror, env: variables }));
  return open.at(-1)!;
}

const pragmas = (...ranges: string[]) => ranges.map((range, index) => ({ path: `F${index}.sol`, line: 2, range }));
const input = (content: string) => ({
  language: "Solidity",
  sources: { "é.sol": { content } },
  settings: { outputSelection: { "*": { "": ["ast"], "*": ["metadata"] } } },
});
const contract = input("/// Zoë\ncontract A { function f() public pure { assembly { mstore(0, 1) } } }");
const fault = (kind: string, message: RegExp) => ({ fault: kind, message: expect.stringMatching(message) });

/** The version that really compiles, by the compiler's own word. */
async function ranAs(compiler) {
  const output = await (await compiler).compile(contract);
  return JSON.parse(output.contracts["é.sol"].A.metadata).compiler.version.split("+")[0];
}

function executable(folder: string, path: string, content: string) {
  writeFiles(folder, { [path]: content });
  fs.chmodSync(join(folder, path), 0o755);
  return join(folder, path);
}

const storedFiles = (home: string) =>
  fs.readdirSync(home, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());

describe("choosing", () => {
  it("takes the bundled compiler when the pragmas allow it, without the network", async () => {
    const mirror = await startMirror({ versions: [] });
    const tools = toolchain({ mirror });
    const compiler = await tools.choose(pragmas("^0.8.4", ">=0.5.0"));
    expect(await tools.choose([], bundledVersion)).toBe(compiler);
    expect([await ranAs(compiler), mirror.requests, [...tools.notes]]).toEqual([bundledVersion, [], []]);
  });

  it("mixes pinned and unpinned compilers, downloading each once", async () => {
    const mirror = await startMirror();
    const tools = toolchain({ mirror });
    const chosen = [
      tools.choose(pragmas("^0.5.0")),
      tools.choose(pragmas(">=0.5.0", "<0.7.0")),
      tools.choose(pragmas(">=0.4.22<0.8.0")),
      tools.choose(pragmas("^0.8.0"), "0.8.13"),
      tools.choose(pragmas("0.8.26")),
    ];
    const [versions, again] = await Promise.all([Promise.all(chosen.map(ranAs)), tools.choose(pragmas("=0.7.6"))]);
    expect([versions, mirror.downloads().length, [...tools.notes]]).toEqual([mirroredVersions, 5, []]);
    expect(again).toBe(await chosen[2]);
  });

  it("offline, replaces a pinned compiler by the bundled one and says so", async () => {
    const tools = toolchain();
    expect((await tools.choose(pragmas("^0.8.0"), "0.8.26")).version).toBe(bundledVersion);
    expect([...tools.notes]).toEqual([expect.stringMatching(/pins solc 0\.8\.26.*offline.*bundled/)]);
  });

  it("sets aside a pin that the pragmas exclude, and says so", async () => {
    const tools = toolchain();
    expect((await tools.choose(pragmas("^0.8.20"), "0.7.6")).version).toBe(bundledVersion);
    expect([...tools.notes]).toEqual([expect.stringContaining("pragmas of some files exclude")]);
  });

  it("heeds YULGUARD_OFFLINE", async () => {
    const mirror = await startMirror({ versions: ["0.8.13"] });
    await expect(toolchain({ mirror, env: { YULGUARD_OFFLINE: "TRUE" } }).choose(pragmas("0.8.13"))).rejects.toThrow(
      "offline",
    );
    expect(mirror.requests).toEqual([]);
  });

  it.each([
    [["^0.7.0"], /solc 0\.7\.6 is needed \(F0\.sol:2 asks for \^0\.7\.0\).*offline.*--solc/],
    [["^0.4.24"], /supports solc 0\.5\.0 and later/],
    [["^0.7.0", "^0.8.0"], /No release.*F0\.sol:2.*F1\.sol:2/],
    [["^0.9.0"], /newer than.*F0\.sol:2.*offline/],
  ])("explains why it has nothing for %j", async (ranges, message) => {
    await expect(toolchain().choose(pragmas(...ranges))).rejects.toMatchObject(fault("unavailable", message));
  });

  it("lowers the EVM version to what a compiler knows", () => {
    expect([evmVersionFor("0.8.13", "Cancun"), evmVersionFor("0.8.26", "Cancun")]).toEqual(["london", "cancun"]);
  });
});

describe("downloading", () => {
  it("retries, stores the compiler for offline runs, and replaces it when it is damaged", async () => {
    const [home, mirror] = [scratch(), await startMirror({ versions: ["0.8.13"], failures: 2 })];
    await toolchain({ home, mirror }).choose(pragmas("0.8.13"));
    expect((await toolchain({ home }).choose(pragmas("<0.8.20"))).version).toBe("0.8.13");
    fs.truncateSync(join(userCacheFolder("yulguard", { HOME: home }), "compilers/0.8.13/soljson.js"), 1000);
    await expect(toolchain({ home }).choose(pragmas("0.8.13"))).rejects.toThrow("in no cache");
    await toolchain({ home, mirror }).choose(pragmas("0.8.13"));
    expect([mirror.downloads().length, storedFiles(home).length]).toEqual([2, 2]);
  });

  it("discards a corrupt download", async () => {
    const [home, mirror] = [scratch(), await startMirror({ versions: ["0.8.13"], corrupt: ["0.8.13"] })];
    await expect(toolchain({ home, mirror }).choose(pragmas("0.8.13"))).rejects.toMatchObject(
      fault("unavailable", /0\.8\.13.*SHA-256/),
    );
    expect(storedFiles(home)).toEqual([]);
  });

  it("names the cause when the site fails, or the cache cannot be written", async () => {
    const failing = await startMirror({ versions: [], failures: Infinity });
    await expect(toolchain({ mirror: failing }).choose(pragmas("0.8.13"))).rejects.toThrow("status 503");
    const env = { YULGUARD_CACHE: join(scratch({ file: "" }), "file") };
    const mirror = await startMirror({ versions: ["0.8.13"] });
    await expect(toolchain({ mirror, env }).choose(pragmas("0.8.13"))).rejects.toThrow("set YULGUARD_CACHE");
  });

  it.each([403, 404])("names status %i when the site gives no list at all", async (status) => {
    const mirror = await startMirror({ versions: [], failures: Infinity, refusal: { status } });
    await expect(toolchain({ mirror }).choose(pragmas("0.8.13"))).rejects.toThrow(`(status ${status})`);
  });

  it("waits as long as a short Retry-After asks, and not at all for a long one", async () => {
    const limited = (seconds: string, failures: number) =>
      startMirror({ versions: ["0.8.13"], failures, refusal: { status: 429, headers: { "retry-after": seconds } } });
    const [brief, lasting] = [await limited("1", 1), await limited("3600", Infinity)];
    expect((await toolchain({ mirror: brief }).choose(pragmas("0.8.13"))).version).toBe("0.8.13");
    expect(brief.times[1] - brief.times[0]).toBeGreaterThan(950);
    await expect(toolchain({ mirror: lasting }).choose(pragmas("0.8.13"))).rejects.toThrow(/status 429.* 3600 s/);
    expect(lasting.requests).toHaveLength(1);
  });

  it("prefers a native build", async () => {
    const mirror = await startMirror({ versions: ["0.8.13"], native: { "0.8.13": nativeSolc("0.8.13") } });
    expect(await ranAs(toolchain({ mirror }).choose(pragmas("0.8.13")))).toBe("0.8.13");
    expect(mirror.downloads()).toEqual([expect.stringContaining(nativePlatform()!)]);
  });

  it("falls back to soljson when the native build does not run, and remembers that", async () => {
    const [home, mirror] = [
      scratch(),
      await startMirror({ versions: ["0.8.13"], native: { "0.8.13": "#!/no/such/loader" } }),
    ];
    await toolchain({ home, mirror }).choose(pragmas("0.8.13"));
    expect(await ranAs(toolchain({ home, mirror }).choose(pragmas("0.8.13")))).toBe("0.8.13");
    expect(mirror.downloads()).toHaveLength(2);
  });
});

describe("caches", () => {
  const svm = ".svm/0.7.6/solc-0.7.6";

  it.each([svm, ".local/share/svm/0.7.6/solc-0.7.6"])("include Foundry's %s", async (path) => {
    const home = scratch();
    executable(home, path, nativeSolc("0.7.6"));
    expect((await toolchain({ home }).choose(pragmas("^0.7.0"))).version).toBe("0.7.6");
  });

  it.each(["compilers-v2", "compilers-v3"])("include Hardhat's %s, where the file matches its list", async (era) => {
    const [home, path, content] = [
      scratch(),
      "soljson-v0.8.13+commit.abaa5c0e.js",
      fs.readFileSync(soljsonPath("0.8.13")),
    ];
    const folder = join(userCacheFolder("hardhat-nodejs", { HOME: home }), era, "wasm");
    const sha256 = `0x${createHash("sha256").update(content).digest("hex")}`;
    writeFiles(folder, { [path]: content, "list.json": JSON.stringify({ builds: [{ path, sha256 }] }) });
    expect((await toolchain({ home }).choose([], "0.8.13")).version).toBe("0.8.13");
    fs.truncateSync(join(folder, path), 1000);
    expect((await toolchain({ home }).choose([], "0.8.13")).version).toBe(bundledVersion);
  });

  it("of other tools are not run from inside the workspace", async () => {
    const home = scratch();
    executable(
      home,
      svm,
      nativeSolc("0.7.6", `require("fs").writeFileSync(${JSON.stringify(join(home, "ran"))}, "");`),
    );
    await expect(toolchain({ home, workspace: home }).choose(pragmas("^0.7.0"))).rejects.toThrow("in no cache");
    expect(fs.existsSync(join(home, "ran"))).toBe(false);
  });

  it("of ours inside the workspace serve what was downloaded there, but not what a checkout brought", async () => {
    const [home, checkout] = [scratch(), scratch()];
    await toolchain({ home, workspace: home, mirror: await startMirror({ versions: ["0.8.13"] }) }).choose(
      [],
      "0.8.13",
    );
    fs.cpSync(home, checkout, { recursive: true });
    const choice = async (options) => (await toolchain(options).choose([], "0.8.13")).version;
    expect(await choice({ home, workspace: home })).toBe("0.8.13");
    expect(await choice({ home: checkout, workspace: checkout })).toBe(bundledVersion);
    expect(await choice({ home: checkout })).toBe("0.8.13");
  });
});

describe("the user's compiler", () => {
  it("wins over pins and pragmas", async () => {
    const choice = (override: string) => toolchain({ override }).choose(pragmas("^0.5.0"), "0.5.16");
    expect((await choice(` V${bundledVersion} `)).version).toBe(bundledVersion);
    expect(await ranAs(choice(soljsonPath("0.8.26")))).toBe("0.8.26");
  });

  it.each([
    ["0.8.13", /0\.8\.13 is needed.*offline/],
    ["0.4.24", /too old/],
    ["0.8", /neither a version.*no such file/],
    [join(scratch({ "a.js": "" }), "a.js"), /working soljson/],
    [join(scratch({ solc: "" }), "solc"), /EACCES/],
  ])("is wrong usage if it cannot be had (%#)", async (override, message) => {
    await expect(toolchain({ override }).choose([])).rejects.toMatchObject(fault("override", message));
  });
});

describe("running", () => {
  it.each([bundledVersion, "0.8.13"])("gives the output of solc-js %s, errors included", async (version) => {
    const reference = createRequire(import.meta.url)(version === bundledVersion ? "solc" : `solc-${version}`);
    const compiler = await toolchain({ override: soljsonPath(version) }).choose([]);
    const inputs = [contract, input("contract {"), input("contract A { uint x = y; }"), contract];
    const outputs = await Promise.all(inputs.map((each) => compiler.compile(each)));
    expect(outputs).toEqual(inputs.map((each) => JSON.parse(reference.compile(JSON.stringify(each)))));
  });

  it("keeps the environment from both kinds of compiler", async () => {
    for (const name of ["GITHUB_TOKEN", "INPUT_TOKEN", "ACTIONS_RUNTIME_TOKEN"]) vi.stubEnv(name, "secret");
    const folder = scratch();
    const spy = `require("fs").appendFileSync(${JSON.stringify(join(folder, "seen"))}, Object.keys(process.env) + "\\n");`;
    const soljson = `${spy} module.exports = require(${JSON.stringify(soljsonPath("0.8.13"))});`;
    for (const override of [
      executable(folder, "solc", nativeSolc("0.8.13", spy)),
      executable(folder, "a.js", soljson),
    ]) {
      await toolchain({ override }).choose([]);
    }
    const seen = fs.readFileSync(join(folder, "seen"), "utf8");
    expect([seen.match(/\bPATH\b/g)?.length, seen.includes("TOKEN")]).toEqual([2, false]);
  });

  it("stops a compiler at the time limit", async () => {
    const compiler = await toolchain({ env: { YULGUARD_COMPILE_TIMEOUT: "0.05" } }).choose([]);
    await expect(compiler.compile(contract)).rejects.toMatchObject(fault("timeout", /time limit of 0\.05 s/));
  });

  it("reports a crash, and goes on with a new process, also after closing", async () => {
    const tools = toolchain();
    const compiler = await tools.choose([]);
    const deep = input(`contract A { uint x = ${"1+".repeat(200_000)}1; }`);
    await expect(compiler.compile(deep)).rejects.toMatchObject(fault("crash", /nested too deeply/));
    expect(await ranAs(compiler)).toBe(bundledVersion);
    tools.close();
    expect(await ranAs(compiler)).toBe(bundledVersion);
  });
});

describe("a mirror with a password", () => {
  it("gets it from its address, which messages show without it", async () => {
    const { url } = await startMirror({ versions: ["0.7.6"], login: "ci:p@ss" });
    const choose = (login) => toolchain({ mirror: { url: url.replace("//", `//${login}@`) } }).choose(pragmas("0.7.6"));
    expect((await choose("ci:p%40ss")).version).toBe("0.7.6");
    await expect(choose("ci:wrong")).rejects.toThrow(
      `${url}/emscripten-wasm32/list.json could not be fetched (status 401)`,
    );
  });
});
