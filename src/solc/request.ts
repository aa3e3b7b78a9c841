import gte from "semver/functions/gte.js";
import type { SourceFile } from "../project/model.js";
import type { BuildSettings } from "../solidity/model.js";

/** What to ask of one file: nothing but its errors, unless something is set. */
export interface Wanted {
  readonly ast?: boolean;
  readonly layout?: boolean;
  /** A contract's name, or `*` for all. */
  readonly ir?: string;
}

export interface Source extends Wanted {
  readonly file: SourceFile;
  /** Compiled in place of the file's own. */
  readonly text?: string;
}

/** Older compilers have at most the beginnings of an IR generator. */
export function givesIr(version: string): boolean {
  return gte(version, "0.7.0");
}

export function stopsAfterParsing(version: string): boolean {
  return gte(version, "0.7.6");
}

/** The optimiser stays off: it changes neither the AST nor the unoptimised IR, and only costs time. */
export function solidityRequest(sources: readonly Source[], settings: BuildSettings, parseOnly = false): object {
  return {
    language: "Solidity",
    sources: Object.fromEntries(sources.map(({ file, text }) => [file.path, { content: text ?? file.source.text }])),
    settings: {
      remappings: sources.flatMap(({ file }) => file.remappings),
      evmVersion: settings.evmVersion,
      viaIR: (settings.viaIR && gte(settings.version, "0.7.5")) || undefined,
      stopAfter: parseOnly ? "parsing" : undefined,
      // solc does not look for errors in a file that the selection leaves out, unless a selected one imports it.
      outputSelection: Object.fromEntries(sources.map((each) => [each.file.path, selection(each)])),
    },
  };
}

function selection({ ast, layout, ir }: Wanted): Record<string, string[]> {
  const outputs = new Map([["", ast ? ["ast"] : []]]);
  if (layout) outputs.set("*", ["storageLayout", "transientStorageLayout"]);
  if (ir) outputs.set(ir, [...(outputs.get(ir) ?? []), "ir"]);
  return Object.fromEntries(outputs);
}

/** Asks only whether the file is valid. */
export function yulRequest({ path, source }: SourceFile, { evmVersion }: BuildSettings): object {
  return {
    language: "Yul",
    sources: { [path]: { content: source.text } },
    settings: { evmVersion, outputSelection: {} },
  };
}
