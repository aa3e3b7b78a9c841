import { Interruption, type Compilation } from "../../execution/harness/compile.js";
import type { Refusal } from "../../execution/target.js";
import { Workers } from "../../execution/workers.js";
import type { Toolchain } from "../../solc/toolchain.js";
import { prepare } from "../check/checker.js";
import type { Tools } from "../check/tools.js";
import type { Unit } from "../check/unit.js";
import { digest } from "../digest.js";
import { messageOf } from "../errors.js";

/** Enough to keep the compilers and the threads busy, and few enough that their syntax trees fit in memory. */
const mostAtOnce = 3;

/** Runs studies of files: a few at a time, from the cache where it can, and never so that one fails the review. */
export class Runner {
  /** Why some study came to no result. */
  readonly interruptions = new Set<string>();
  readonly #workers = new Workers();
  readonly #queue: (() => void)[] = [];
  #running = 0;

  constructor(private readonly tools: Tools) {}

  /** `key` is all that the result depends on besides the units. */
  async study<Units extends readonly Unit[], T>(
    units: readonly [...Units],
    key: unknown,
    work: (compilations: { [Index in keyof Units]: Compilation }, workers: Workers) => Promise<T>,
  ): Promise<T | Refusal> {
    const compilations: Compilation[] = [];
    for (const unit of units) {
      const compilation = await compilationOf(unit, this.tools.toolchain);
      if ("reason" in compilation) return compilation;
      compilations.push(compilation);
    }
    const { cache } = this.tools;
    const cacheKey = digest(
      "execution",
      key,
      units.map((unit) => unit.key),
      compilations.map(({ compiler }) => compiler.id),
    );
    const known = cache?.get<T>(cacheKey);
    if (known !== undefined) return known;

    while (this.#running >= mostAtOnce) await new Promise<void>((resolve) => this.#queue.push(resolve));
    this.#running++;
    try {
      this.#workers.warm();
      const result = await work(compilations as { [Index in keyof Units]: Compilation }, this.#workers);
      cache?.set(cacheKey, result);
      return result;
    } catch (error) {
      const reason = error instanceof Interruption ? error.message : `yulguard failed on it: ${messageOf(error)}`;
      this.interruptions.add(`Some code of ${compilations[0]?.file.path ?? ""} was not run. ${reason}`);
      return { reason };
    } finally {
      this.#running--;
      this.#queue.shift()?.();
    }
  }

  close(): void {
    this.#workers.close();
  }
}

export async function compilationOf(unit: Unit, toolchain: Toolchain): Promise<Compilation | Refusal> {
  const { file, closure, settings } = unit;
  if (settings.zksolc) return { reason: "It is built with zksolc, and not for the EVM." };
  const job = await prepare({ ...unit, need: "analyse" }, toolchain, false);
  if (!("compiler" in job)) return { reason: job.problems[0]?.message ?? "There is no compiler for it." };
  const { evmVersion, viaIR, optimizer } = job.build;
  return {
    file,
    closure,
    compiler: job.compiler,
    settings: { evmVersion, viaIR, optimizer, optimizerRuns: settings.optimizerRuns },
  };
}
