import { evmRank } from "../evm-versions.js";
import { mergeSettings } from "../layout.js";
import type { BuildSettings, Pragma } from "../model.js";
import { exactVersion } from "../pragma.js";
import type { Profile } from "./profile.js";

/** One entry of `compilation_restrictions`. */
export interface Restriction {
  readonly paths: string;
  readonly version?: Pragma;
  readonly viaIR?: boolean;
  readonly evm: Bounds<string>;
  readonly runs: Bounds<number>;
}

interface Bounds<T> {
  readonly min?: T;
  readonly max?: T;
}

/** Throws `FileError`. */
export function restrictionsOf(profile: Profile): Restriction[] {
  return profile.tables("compilation_restrictions").map((table) => {
    const bounds = <T>(key: string, read: (key: string) => T | undefined): Bounds<T> => ({
      min: read(key) ?? read(`min_${key}`),
      max: read(key) ?? read(`max_${key}`),
    });
    // Cargo's ranges are npm's with commas.
    const range = table.text("version")?.replaceAll(",", " ");
    return {
      paths: table.text("paths") ?? "*",
      version: range === undefined ? undefined : { path: profile.path, range },
      viaIR: table.flag("via_ir"),
      evm: bounds("evm_version", (key) => table.text(key)),
      runs: bounds("optimizer_runs", (key) => table.count(key)),
    };
  });
}

/**
 * The settings of a file that, with its imports, falls under some restrictions: the first of the compiler profiles
 * that meets them all. Where none does Foundry builds nothing, and the project's own settings are bent to fit.
 */
export function restricted(
  [usual, ...additional]: readonly [BuildSettings, ...BuildSettings[]],
  restrictions: readonly Restriction[],
): BuildSettings {
  const fits = (settings: BuildSettings): boolean =>
    restrictions.every((each) => Object.values(demands(settings, each)).every((value) => value === undefined));
  const settings =
    [usual, ...additional].find(fits) ??
    restrictions.reduce((bent, each) => mergeSettings(bent, demands(bent, each)), usual);
  const ranges = restrictions.flatMap(({ version }) => version ?? []);
  const solc = ranges.map(({ range }) => exactVersion(range)).find(Boolean);
  return mergeSettings(settings, { solc, versions: solc === undefined && ranges.length > 0 ? ranges : undefined });
}

const usualRuns = 200;

/** What must change in some settings for them to meet a restriction. */
function demands(settings: BuildSettings, { viaIR, evm, runs }: Restriction): BuildSettings {
  return {
    viaIR: viaIR === (settings.viaIR ?? false) ? undefined : viaIR,
    evmVersion: exceeded(evm, settings.evmVersion ?? "", evmRank),
    optimizerRuns: exceeded(runs, settings.optimizerRuns ?? usualRuns, Number),
    optimizer: runs.min && !settings.optimizer ? true : undefined,
  };
}

function exceeded<T>({ min, max }: Bounds<T>, value: T, rank: (value: T) => number): T | undefined {
  if (min !== undefined && rank(value) < rank(min)) return min;
  return max !== undefined && rank(value) > rank(max) ? max : undefined;
}
