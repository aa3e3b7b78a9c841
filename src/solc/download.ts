import { setTimeout } from "node:timers/promises";
import { dig } from "../project/layout.js";
import { memoize } from "../project/memoize.js";
import { exactVersion } from "../project/pragma.js";
import { reasonOf } from "./compiler.js";
import { sha256 } from "./store.js";

/** A compiler that the download site lists. */
export interface Release {
  readonly version: string;
  readonly url: string;
  readonly sha256: string;
}

const attempts = 3;
const maxBytes = 256 * 2 ** 20;
const [indexSeconds, compilerSeconds] = [15, 180];
/** A longer `Retry-After` is not waited for. */
const longestWaitSeconds = 30;

/** The site does not have something. A storage bucket says so with 403, but so does a proxy that forbids the site. */
export class NotOnSite extends Error {}

/** The official download site, or a mirror of it. Its methods reject with the reason, as a clause. */
export class Site {
  readonly #base: string;

  constructor(mirror: string | undefined) {
    this.#base = (mirror?.trim() || "https://binaries.soliditylang.org").replace(/\/+$/, "");
  }

  /** Rejects with `NotOnSite` if the site has no such platform. */
  readonly releases = memoize(async (platform: string): Promise<Release[]> => {
    const url = `${this.#base}/${platform}/list.json`;
    const body = await get(url, indexSeconds);
    const builds = dig(parseJson(body), "builds");
    if (!Array.isArray(builds)) throw new Error(`${shown(url)} is not a list of compilers`);
    return builds.flatMap((build: unknown) => {
      const [path, listed, hash] = ["path", "version", "sha256"].map((key) => dig(build, key));
      if (typeof path !== "string" || typeof listed !== "string" || typeof hash !== "string") return [];
      const version = exactVersion(listed);
      if (version === undefined || dig(build, "prerelease") || path.endsWith(".zip")) return [];
      return { version, url: `${this.#base}/${platform}/${path}`, sha256: hash.toLowerCase().replace(/^0x/, "") };
    });
  });

  async download(release: Release): Promise<Buffer> {
    const body = await get(release.url, compilerSeconds);
    if (sha256(body) === release.sha256) return body;
    throw new Error(
      `${shown(release.url)} is corrupt: its SHA-256 checksum is not the listed one, so it was discarded`,
    );
  }
}

/** One try that failed. */
interface Failure {
  readonly reason: string;
  readonly status?: number;
  /** The seconds to wait before another try. Undefined if none would help. */
  readonly wait?: number;
}

async function get(url: string, seconds: number): Promise<Buffer> {
  for (let attempt = 1; ; attempt++) {
    const result = await getOnce(url, seconds, 0.2 * attempt);
    if (Buffer.isBuffer(result)) return result;
    const { reason, status, wait } = result;
    if (attempt === attempts || wait === undefined) {
      throw new (status === 403 || status === 404 ? NotOnSite : Error)(
        shown(`${url} could not be fetched (${reason})`),
      );
    }
    await setTimeout(wait * 1000);
  }
}

async function getOnce(url: string, seconds: number, usualWait: number): Promise<Buffer | Failure> {
  const signal = AbortSignal.timeout(seconds * 1000);
  try {
    const response = await fetch(...withCredentials(url, signal));
    if (response.ok) return await readBody(response);
    await response.body?.cancel();
    return refusal(response, usualWait);
  } catch (error) {
    if (signal.aborted) return { reason: `no answer in ${seconds} s` };
    // `fetch` keeps what went wrong in the cause.
    return { reason: reasonOf((error as Error).cause ?? "") || reasonOf(error), wait: usualWait };
  }
}

function refusal({ status, headers }: Response, usualWait: number): Failure {
  const reason = `status ${status}`;
  const header = headers.get("retry-after")?.trim() ?? "";
  const asked = /^\d+$/.test(header) ? Number(header) : Math.ceil((Date.parse(header) - Date.now()) / 1000);
  if (asked > longestWaitSeconds) return { reason: `${reason}, asking to try again in ${asked} s` };
  if (!Number.isNaN(asked)) return { reason, wait: Math.max(asked, usualWait) };
  return { reason, status, wait: status >= 500 || status === 408 || status === 429 ? usualWait : undefined };
}

/** `fetch` refuses an address that holds a password. It drops the header when it is redirected to another site. */
function withCredentials(address: string, signal: AbortSignal): [URL, RequestInit] {
  const url = new URL(address);
  const login = Buffer.from(decodeURIComponent(`${url.username}:${url.password}`)).toString("base64");
  const headers = url.username || url.password ? { authorization: `Basic ${login}` } : undefined;
  url.username = url.password = "";
  return [url, { signal, headers }];
}

async function readBody({ body }: Response): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    bytes += chunk.length;
    if (bytes > maxBytes) throw new Error(`it is over ${maxBytes / 2 ** 20} MiB`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function parseJson(body: Buffer): unknown {
  try {
    return JSON.parse(body.toString());
  } catch {
    return undefined;
  }
}

/** Messages end up in pull requests, and a mirror's address may hold a password. */
function shown(text: string): string {
  return text.replace(/\/\/[^/@\s]*@/g, "//");
}
