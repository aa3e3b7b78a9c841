import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import type { AddressInfo } from "node:net";
import { afterAll } from "vitest";
import { bundledVersion } from "../../src/solc/bundled.js";
import { nativePlatform } from "../../src/solc/releases.js";

const require = createRequire(import.meta.url);
const packageOf = (version: string) => (version === bundledVersion ? "solc" : `solc-${version}`);

export const mirroredVersions = ["0.5.16", "0.6.12", "0.7.6", "0.8.13", "0.8.26"];

/** The real soljson.js of a version that package.json has an alias for. */
export const soljsonPath = (version: string) => require.resolve(`${packageOf(version)}/soljson.js`);

/** npm has no native solc. This executable has its command line, with the real soljson.js behind it. */
export function nativeSolc(version: string, prelude = "") {
  return `#!${process.execPath}
${prelude}
if (process.argv[2] === "--version") console.log("solc, the solidity compiler commandline interface\\nVersion: ${version}+commit.0a1b2c3d.Linux.g++");
else console.log(require(${JSON.stringify(require.resolve(packageOf(version)))}).compile(require("fs").readFileSync(0, "utf8")));
`;
}

export interface MirrorOptions {
  /** Served as soljson.js. Default: all. */
  versions?: string[];
  /** The content of the native build of some versions. Default: there are none. */
  native?: Record<string, string>;
  /** Versions whose files arrive with a byte changed. */
  corrupt?: string[];
  /** How many requests are refused at first. */
  failures?: number;
  /** How they are. Default: with status 503. */
  refusal?: { status: number; headers?: Record<string, string> };
  /** `user:password`, without which every request gets status 401. */
  login?: string;
}

const servers: ReturnType<typeof createServer>[] = [];
afterAll(() => {
  for (const server of servers) server.close().closeAllConnections();
});

const soljsons = new Map<string, Buffer>();

/** A download site on loopback, until the test file ends. Give its `url` as YULGUARD_SOLC_MIRROR. */
export async function startMirror({
  versions = mirroredVersions,
  native = {},
  corrupt = [],
  failures = 0,
  refusal = { status: 503 },
  login,
}: MirrorOptions = {}) {
  const files = new Map<string, Buffer | string>();
  const publish = (platform: string, contents: [version: string, content: Buffer][], suffix: string) => {
    const builds = contents.flatMap(([version, content]) => {
      const path = `solc-${platform}-v${version}+commit.0a1b2c3d${suffix}`;
      const sha256 = `0x${createHash("sha256").update(content).digest("hex")}`;
      files.set(`/${platform}/${path}`, corrupt.includes(version) ? Buffer.from(content).fill("?", 9, 10) : content);
      const build = { path, version, build: "commit.0a1b2c3d", longVersion: `${version}+commit.0a1b2c3d`, sha256 };
      // As on the real site, a nightly build shares the version of its release. This one cannot be downloaded.
      return [{ ...build, path: `nightly-${path}`, prerelease: "nightly.2020.1.1" }, build];
    });
    const releases = Object.fromEntries(builds.map(({ version, path }) => [version, path]));
    files.set(`/${platform}/list.json`, JSON.stringify({ builds, releases, latestRelease: builds.at(-1)?.version }));
  };
  for (const version of versions) if (!soljsons.has(version)) soljsons.set(version, readFileSync(soljsonPath(version)));
  publish(
    "emscripten-wasm32",
    versions.map((version) => [version, soljsons.get(version)!]),
    ".js",
  );
  publish(
    nativePlatform()!,
    Object.entries(native).map(([version, text]) => [version, Buffer.from(text)]),
    "",
  );

  const requests: string[] = [];
  const times: number[] = [];
  const server = createServer((request, response) => {
    const path = decodeURIComponent(request.url!);
    if (login && request.headers.authorization !== `Basic ${btoa(login)}`) return void response.writeHead(401).end();
    times.push(performance.now());
    if (requests.push(path) <= failures) response.writeHead(refusal.status, refusal.headers).end();
    else response.writeHead(files.has(path) ? 200 : 404).end(files.get(path));
  });
  servers.push(server);
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    /** The paths asked for, in order. */
    requests,
    times,
    downloads: () => requests.filter((path) => !path.endsWith("/list.json")),
  };
}
