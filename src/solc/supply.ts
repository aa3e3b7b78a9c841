import { memoize, once } from "../project/memoize.js";
import { bundledSoljson, bundledVersion } from "./bundled.js";
import { CompilerError, reasonOf, type Compiler } from "./compiler.js";
import { NotOnSite, Site, type Release } from "./download.js";
import type { Pool } from "./pool.js";
import { nativePlatform } from "./releases.js";
import type { Executable } from "./session.js";
import { Store } from "./store.js";
import type { ToolchainOptions } from "./toolchain.js";

const portablePlatforms = ["emscripten-wasm32", "emscripten-asmjs"];

/** Gets a compiler by its version: from a cache, from the bundle, or from the download site. */
export class Supply {
  readonly #store: Store;
  /** Undefined when offline. */
  readonly #site: Site | undefined;

  constructor(
    private readonly pool: Pool,
    private readonly options: ToolchainOptions,
  ) {
    const { workspace, env = process.env, offline } = options;
    const isOffline = offline === true || /^(1|true|yes|on)$/i.test(env.YULGUARD_OFFLINE?.trim() ?? "");
    this.#store = new Store(workspace, env);
    this.#site = isOffline ? undefined : new Site(env.YULGUARD_SOLC_MIRROR);
  }

  readonly stored = once(() => this.#store.list());

  /** Without the network. */
  readonly local = memoize(async (version: string): Promise<Compiler | undefined> => {
    for (const stored of this.stored()) {
      if (stored.version !== version || (version === bundledVersion && stored.kind === "soljson")) continue;
      if (stored.isSound() && (await this.#works(stored, version))) return this.compiler(stored, version);
    }
    return version === bundledVersion ? this.compiler({ kind: "soljson", path: bundledSoljson() }, version) : undefined;
  });

  /** Rejects with the reason, as a clause. */
  readonly obtain = memoize(async (version: string): Promise<Compiler> => {
    const local = await this.local(version);
    if (local) return local;
    const site = this.#online();
    const failures: string[] = [];
    for await (const { platform, releases } of this.#lists(
      [nativePlatform() ?? [], portablePlatforms].flat(),
      failures,
    )) {
      const release = releases.find((each) => each.version === version);
      const kind = portablePlatforms.includes(platform) ? "soljson" : "native";
      try {
        if (release) return await this.#install(site, release, kind);
      } catch (error) {
        failures.push(reasonOf(error));
        if (kind !== "native") break;
      }
    }
    throw new Error(failures.at(-1) ?? "the download site does not list it");
  });

  /** The versions that can be downloaded. Rejects with the reason, as a clause. */
  async listed(): Promise<string[]> {
    const failures: string[] = [];
    for await (const { releases } of this.#lists([portablePlatforms, nativePlatform() ?? []].flat(), failures)) {
      if (releases.length > 0) return releases.map(({ version }) => version);
    }
    throw new Error(failures.at(-1) ?? "the download site lists no compilers");
  }

  /** The lists that can be had, with why others cannot in `failures`. A mirror may lack some platforms, but not all. */
  async *#lists(platforms: string[], failures: string[]): AsyncGenerator<{ platform: string; releases: Release[] }> {
    const site = this.#online();
    const absences: string[] = [];
    for (const platform of platforms) {
      try {
        yield { platform, releases: await site.releases(platform) };
      } catch (error) {
        (error instanceof NotOnSite ? absences : failures).push(reasonOf(error));
        if (!(error instanceof NotOnSite) && platform !== nativePlatform()) return;
      }
    }
    if (absences.length === platforms.length) failures.push(...absences.slice(0, 1));
  }

  compiler(executable: Executable, version: string, id = version): Compiler {
    return {
      version,
      id,
      warm: () => {
        this.pool.warm(executable);
      },
      compile: (input) =>
        this.pool.run(executable, `solc ${version}`, async (session): Promise<unknown> => {
          return JSON.parse(await session.compile(JSON.stringify(input)));
        }),
    };
  }

  /** Runs the compiler to ask. Rejects with `CompilerError`. */
  async versionOf(executable: Executable): Promise<{ version: string; build: string }> {
    const answer = await this.pool.run(executable, "It", (session) => session.version());
    const [build, version] = /(\d+\.\d+\.\d+)\S*/.exec(answer) ?? [];
    if (build === undefined || version === undefined) throw new CompilerError("crash", "It does not give a version.");
    return { version, build };
  }

  #online(): Site {
    if (this.#site === undefined) throw new Error("it is in no cache, and the run is offline");
    return this.#site;
  }

  async #install(site: Site, release: Release, kind: Executable["kind"]): Promise<Compiler> {
    const { version } = release;
    this.options.onProgress?.(`Downloading solc ${version}`);
    const content = await site.download(release);
    let executable: Executable;
    try {
      executable = this.#store.save(version, kind, content);
    } catch (error) {
      throw new Error(`it cannot be stored (${reasonOf(error)}); set YULGUARD_CACHE to a writable folder`, {
        cause: error,
      });
    }
    if (await this.#works(executable, version)) return this.compiler(executable, version);
    throw new Error("its native build does not run on this machine");
  }

  /** A native build may be for another processor or C library. */
  async #works(executable: Executable, version: string): Promise<boolean> {
    if (executable.kind === "soljson") return true;
    return (await this.versionOf(executable).catch(() => undefined))?.version === version;
  }
}
