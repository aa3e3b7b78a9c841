import { CompilerError } from "../../solc/compiler.js";
import { Toolchain } from "../../solc/toolchain.js";
import { UsageError } from "../errors.js";
import type { ReviewOptions } from "../options.js";
import { openCache, type ResultCache } from "./cache.js";

/** What the checks and the execution of one review share. */
export interface Tools {
  readonly toolchain: Toolchain;
  readonly cache: ResultCache | undefined;
}

/** Lends the tools to some work, and then ends the compilers. The notes are about the choice of those. */
export async function withTools<T>(
  workspace: string,
  options: ReviewOptions,
  work: (tools: Tools) => Promise<T>,
): Promise<{ result: T; notes: string[] }> {
  const { solc: override, offline, onProgress } = options;
  const toolchain = new Toolchain({ workspace, override, offline, onProgress });
  const cache = options.cache === false ? undefined : await openCache(workspace, process.env);
  try {
    const result = await work({ toolchain, cache });
    cache?.prune();
    return { result, notes: [...toolchain.notes].sort() };
  } catch (error) {
    throw error instanceof CompilerError ? new UsageError(error.message) : error;
  } finally {
    toolchain.close();
  }
}
