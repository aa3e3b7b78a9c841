import { statSync } from "node:fs";
import { resolve } from "node:path";
import { once } from "../project/memoize.js";
import type { Environment, Pragma } from "../project/model.js";
import { allows, exactVersion } from "../project/pragma.js";
import { bundledVersion } from "./bundled.js";
import { CompilerError, reasonOf, type Compiler } from "./compiler.js";
import { Pool } from "./pool.js";
import { isSupported, knownReleases, newestAllowed, oldestSupported } from "./releases.js";
import { Supply } from "./supply.js";

export interface ToolchainOptions {
  /** Absolute. No cache inside it supplies a compiler that the checkout could have brought. */
  readonly workspace: string;
  /** The user's choice: a version, or the path of a soljson.js or a binary. */
  readonly override?: string;
  readonly offline?: boolean;
  /** Default: this process's. */
  readonly env?: Environment;
  readonly onProgress?: (message: string) => void;
}

const defaultLimitSeconds = 120;
const longestLimitSeconds = 86_400;
const tooOld = `yulguard supports solc ${oldestSupported} and later.`;

/** Chooses, fetches and runs the compilers of one review. Creating it costs nothing. */
export class Toolchain {
  /** What a reader should know about the choices made so far, such as one compiler used in place of another. */
  readonly notes = new Set<string>();
  readonly #pool: Pool;
  readonly #supply: Supply;

  constructor(readonly options: ToolchainOptions) {
    this.#pool = new Pool(timeLimit(options.env ?? process.env));
    this.#supply = new Supply(this.#pool, options);
  }

  /**
   * The compiler for a closure, downloaded if need be. Cheap to call for every file: the same compiler is always the
   * same object. Rejects with `CompilerError`.
   */
  async choose(all: readonly Pragma[], pinned?: string): Promise<Compiler> {
    if (this.options.override?.trim()) return this.#overridden();
    const pragmas = [...new Map(all.toReversed().map((pragma) => [pragma.range, pragma])).values()];
    if (pinned !== undefined && isSupported(pinned) && allows(pragmas, pinned)) return this.#pinned(pinned, pragmas);
    const compiler = await (allows(pragmas, bundledVersion)
      ? this.#supply.obtain(bundledVersion)
      : this.#newest(pragmas));
    if (pinned !== undefined) {
      const why = isSupported(pinned) ? "which the pragmas of some files exclude" : "which is too old for yulguard";
      this.notes.add(`The project pins solc ${pinned}, ${why}. solc ${compiler.version} was used in its place.`);
    }
    return compiler;
  }

  /** Ends every compiler process. A later `compile` starts a new one. */
  close(): void {
    this.#pool.close();
  }

  async #pinned(version: string, pragmas: readonly Pragma[]): Promise<Compiler> {
    try {
      return await this.#supply.obtain(version);
    } catch (error) {
      if (!allows(pragmas, bundledVersion)) throw new CompilerError("unavailable", unavailable(version, error));
      const cause = `The project pins solc ${version}, but ${reasonOf(error)}.`;
      this.notes.add(`${cause} The bundled solc ${bundledVersion} was used in its place.`);
      return this.#supply.obtain(bundledVersion);
    }
  }

  async #newest(pragmas: readonly Pragma[]): Promise<Compiler> {
    const known = newestAllowed(knownReleases, pragmas);
    if (known !== undefined && !isSupported(known)) {
      throw new CompilerError("unavailable", `It needs solc ${known} or older: ${describe(pragmas)}. ${tooOld}`);
    }
    // Each pragma alone can be met, so they conflict, and no later release will help.
    if (known === undefined && pragmas.every((pragma) => newestAllowed(knownReleases, [pragma]))) {
      throw noneFits(pragmas);
    }
    const ready = known === undefined ? undefined : await this.#supply.local(known);
    if (ready) return ready;
    let wanted = known;
    try {
      wanted = newestAllowed((await this.#supply.listed()).filter(isSupported), pragmas) ?? known;
      if (wanted !== undefined) return await this.#supply.obtain(wanted);
    } catch (error) {
      const cached = await this.#newestCached(pragmas);
      if (cached === undefined) throw new CompilerError("unavailable", unavailable(wanted, error, pragmas));
      this.notes.add(`solc ${cached.version} was used, as the newest cached compiler that the pragmas allow.`);
      return cached;
    }
    throw noneFits(pragmas);
  }

  async #newestCached(pragmas: readonly Pragma[]): Promise<Compiler | undefined> {
    const versions = new Set(
      this.#supply
        .stored()
        .map(({ version }) => version)
        .filter(isSupported),
    );
    for (;;) {
      const version = newestAllowed([...versions], pragmas);
      if (version === undefined) return undefined;
      const compiler = await this.#supply.local(version);
      if (compiler) return compiler;
      versions.delete(version);
    }
  }

  readonly #overridden = once(async (): Promise<Compiler> => {
    const override = this.options.override?.trim() ?? "";
    const version = exactVersion(override);
    if (version !== undefined && !isSupported(version))
      throw new CompilerError("override", `solc ${version} is too old: ${tooOld}`);
    if (version === undefined) return this.#fromFile(override);
    try {
      return await this.#supply.obtain(version);
    } catch (error) {
      throw new CompilerError("override", unavailable(version, error));
    }
  });

  async #fromFile(named: string): Promise<Compiler> {
    const path = resolve(named);
    const executable = { kind: /\.c?js$/i.test(path) ? "soljson" : "native", path } as const;
    try {
      const stats = statSync(path, { throwIfNoEntry: false });
      if (!stats?.isFile()) throw new Error("There is no such file.");
      const { version, build } = await this.#supply.versionOf(executable);
      if (!isSupported(version)) throw new Error(`It is solc ${version}, and ${tooOld}`);
      return this.#supply.compiler(executable, version, `${build} ${stats.size} ${stats.mtimeMs}`);
    } catch (error) {
      const expected = `a version such as ${bundledVersion}, nor the path of a working soljson.js or solc binary`;
      throw new CompilerError("override", `The compiler \`${named}\` is neither ${expected}. ${reasonOf(error)}`);
    }
  }
}

function timeLimit({ YULGUARD_COMPILE_TIMEOUT: text }: Environment): number {
  const seconds = Number(text);
  return seconds > 0 ? Math.min(seconds, longestLimitSeconds) : defaultLimitSeconds;
}

function describe(pragmas: readonly Pragma[]): string {
  const binding = pragmas.filter(
    (pragma) =>
      pragmas.length === 1 || !knownReleases.filter(isSupported).every((version) => allows([pragma], version)),
  );
  const shown = binding
    .slice(-5)
    .map(({ path, line, range }) => `${path}${line === undefined ? "" : `:${line}`} asks for ${range.slice(0, 100)}`);
  return shown.toReversed().join("; ");
}

function noneFits(pragmas: readonly Pragma[]): CompilerError {
  return new CompilerError("unavailable", `No release of solc satisfies the version pragmas: ${describe(pragmas)}.`);
}

function unavailable(version: string | undefined, error: unknown, pragmas?: readonly Pragma[]): string {
  const needed = `${version === undefined ? `A solc newer than ${bundledVersion}` : `solc ${version}`} is needed`;
  const remedy =
    "Run once with access to the download site or to YULGUARD_SOLC_MIRROR, or give a compiler's path with --solc.";
  return `${needed}${pragmas ? ` (${describe(pragmas)})` : ""}, but ${reasonOf(error)}. ${remedy}`;
}
