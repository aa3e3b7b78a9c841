import gte from "semver/functions/gte.js";
import type { Closure, SourceFile } from "../../project/model.js";
import type { Compiler } from "../../solc/compiler.js";
import { ask, type SolcError } from "../../solc/response.js";
import type { Bytecode } from "../target.js";
import type { Syntax } from "./syntax.js";

export interface CodeSettings {
  readonly evmVersion: string | undefined;
  readonly viaIR: boolean;
  readonly optimizer: boolean;
  readonly optimizerRuns: number | undefined;
}

/** A file, with all that compiling it takes. */
export interface Compilation {
  readonly file: SourceFile;
  readonly closure: Closure;
  readonly compiler: Compiler;
  readonly settings: CodeSettings;
}

export interface CompiledContract {
  readonly evm?: {
    readonly bytecode?: Bytecode;
    readonly deployedBytecode?: Bytecode;
    readonly methodIdentifiers?: Readonly<Record<string, string>>;
  };
}

export interface Compiled {
  readonly errors: readonly SolcError[];
  readonly sources: Readonly<Record<string, { readonly id: number; readonly ast?: Syntax }>>;
  readonly contracts: Readonly<Record<string, Readonly<Record<string, CompiledContract>>>>;
}

/** By file, then by contract. */
export type ByContract<T> = Record<string, Record<string, T>>;

/** Another run may go better, so what this stops is not cached. */
export class Interruption extends Error {}

export async function compile(
  { closure, compiler, settings }: Compilation,
  texts: ReadonlyMap<string, Buffer>,
  outputSelection: ByContract<string[]>,
  libraries: ByContract<string> = {},
): Promise<Compiled> {
  const { output, errors, died } = await ask(compiler, {
    language: "Solidity",
    sources: Object.fromEntries([...texts].map(([path, bytes]) => [path, { content: bytes.toString() }])),
    settings: {
      remappings: closure.remappings,
      evmVersion: settings.evmVersion,
      viaIR: (settings.viaIR && gte(compiler.version, "0.7.5")) || undefined,
      optimizer: { enabled: settings.optimizer, runs: settings.optimizerRuns },
      // With a hash of the sources in it, the code of a contract that did not change would differ from the base's.
      metadata: { bytecodeHash: "none" },
      libraries,
      outputSelection,
    },
  });
  if (died) throw new Interruption(errors[0]?.message);
  return { sources: {}, contracts: {}, ...(output as Partial<Compiled>), errors };
}
