import * as fs from "node:fs";
import { dirname, basename, join } from "node:path";
import { treePath } from "../../project/disk.js";
import type { Environment } from "../../project/model.js";
import { isWithin } from "../../project/tree.js";
import { quietly, writeAtomically } from "../../solc/cache-files.js";
import { cacheFolder } from "../../solc/cache-folder.js";
import { digest } from "../digest.js";
import { Git } from "../change/git.js";

/** A hash of our own source, set when it is bundled. */
declare const YULGUARD_BUILD: string | undefined;

export interface CacheLimits {
  readonly entries: number;
  readonly bytes: number;
}

/** Undefined when there is no cache to trust: the checkout may have brought it, or the build has no identity. */
export async function openCache(workspace: string, env: Environment): Promise<ResultCache | undefined> {
  if (typeof YULGUARD_BUILD === "undefined") return undefined;
  const folder = join(cacheFolder(env), "results");
  return (await mayBeCommitted(folder, workspace)) ? undefined : new ResultCache(folder, YULGUARD_BUILD);
}

async function mayBeCommitted(folder: string, workspace: string): Promise<boolean> {
  const inside = routesTo(folder).flatMap((route) => treePath(workspace, route)?.toLowerCase() ?? []);
  if (inside.length === 0) return false;
  try {
    const tracked = [...(await new Git(workspace).index()).keys()].map((path) => path.toLowerCase());
    return tracked.some((path) => inside.some((route) => isWithin(route, path) || isWithin(path, route)));
  } catch {
    return true;
  }
}

/** The path with none, some and all of its links resolved, as a committed link may lead out of the workspace. */
function routesTo(path: string): string[] {
  const parent = dirname(path);
  if (parent === path) return [path];
  const routes = routesTo(parent).map((route) => join(route, basename(path)));
  return [...new Set([...routes, quietly(() => fs.realpathSync.native(path)) ?? path])];
}

/** Results on disk as plain data, one file each. No failure of the cache is ever a failure of the review. */
export class ResultCache {
  #grew = false;

  constructor(
    private readonly folder: string,
    private readonly build: string,
    private readonly limits: CacheLimits = { entries: 10_000, bytes: 100 * 2 ** 20 },
  ) {}

  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- the key decides what was stored
  get<T>(key: string): T | undefined {
    const path = this.#path(key);
    return quietly(() => {
      if (!fs.lstatSync(path).isFile()) return undefined;
      const { checksum, outcome } = JSON.parse(fs.readFileSync(path, "utf8")) as { checksum: string; outcome: T };
      if (checksum !== digest(this.build, key, outcome)) return undefined;
      quietly(() => {
        fs.utimesSync(path, new Date(), new Date());
      });
      return outcome;
    });
  }

  set(key: string, outcome: unknown): void {
    this.#grew = true;
    quietly(() => {
      writeAtomically(this.#path(key), JSON.stringify({ checksum: digest(this.build, key, outcome), outcome }));
    });
  }

  /** Removes the entries used longest ago, down to the limits. */
  prune(): void {
    if (!this.#grew) return;
    quietly(() => {
      const entries = fs
        .readdirSync(this.folder)
        .filter((name) => /^[\da-f]{64}\.json(\.[\da-f-]{36}\.tmp)?$/.test(name))
        .map((name) => ({ path: join(this.folder, name), stats: fs.lstatSync(join(this.folder, name)) }))
        .sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs);
      let bytes = 0;
      for (const [index, { path, stats }] of entries.entries()) {
        bytes += stats.size;
        if (index >= this.limits.entries || bytes > this.limits.bytes) fs.rmSync(path, { force: true });
      }
    });
  }

  #path(key: string): string {
    return join(this.folder, `${digest(this.build, key)}.json`);
  }
}
