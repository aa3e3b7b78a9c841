import compare from "semver/functions/compare.js";
import { dig, mergeSettings } from "../layout.js";
import type { BuildSettings, Pragma } from "../model.js";
import { allows } from "../pragma.js";
import { compilerSettings, type Build } from "./build-info.js";
import { isLeftOut } from "./literals.js";

/** What is known of the compilers that a project may build a file with. */
export interface Compilers {
  /** The configuration's `solidity`, as far as it is literal. */
  readonly solidity: unknown;
  /** Code such as `config.solidity.settings = …` may change it afterwards. */
  readonly isAltered: boolean;
  readonly builds: readonly Build[];
  readonly isHardhat2: boolean;
}

/**
 * The settings of a file, given by its path from the project's root and its hash. What the configuration spells out
 * comes first, since a recorded build may be older than it. The builds supply what it computes.
 */
export function chooseCompiler(
  { solidity, isAltered, builds, isHardhat2 }: Compilers,
  { name, hash }: { name: string; hash: string },
  pragmas: readonly Pragma[],
): BuildSettings {
  const fitting = <T extends Pick<Build, "settings">>(candidates: readonly T[]): T[] =>
    candidates
      .filter(({ settings: { solc } }) => solc !== undefined && allows(pragmas, solc))
      .sort((a, b) => compare(b.settings.solc ?? "", a.settings.solc ?? ""));

  const entries = (value: unknown): (Pick<Build, "settings"> & { entry: unknown })[] =>
    [value].flat().map((entry) => ({
      entry,
      settings: compilerSettings(dig(entry, "version") ?? entry, dig(entry, "settings")),
    }));
  const override = dig(solidity, "overrides", name);
  const listed = entries(dig(solidity, "compilers") ?? solidity);
  const computed = listed.find(({ settings }) => settings.solc === undefined);
  const [literal] = [...fitting(entries(override)), ...fitting(listed)];

  const current = fitting(builds.filter(({ sources }) => sources.get(name) === hash));
  const earlier = [...fitting(builds.filter(({ sources }) => sources.has(name))), ...fitting(builds)];
  // The compiler that built this very text may be one that the configuration computes.
  const hasComputedOverride = override === undefined && !isLeftOut(solidity, "overrides", name);
  const mayBeComputed = isAltered || computed !== undefined || hasComputedOverride;
  const chosen = (mayBeComputed && current.length > 0 ? undefined : literal) ?? computed;

  const { solc } = chosen?.settings ?? {};
  const recorded = [...current, ...earlier].find(({ settings }) => solc === undefined || settings.solc === solc);
  const unsaid = (...keys: string[]): boolean => !isAltered && isLeftOut(chosen?.entry, "settings", ...keys);
  const filled = mergeSettings(recorded?.settings ?? {}, chosen?.settings ?? {});
  // Hardhat 2 keeps every compiler at paris or below, for the sake of chains without PUSH0.
  const usualEvm = isHardhat2 && compare(filled.solc ?? firstPastParis, firstPastParis) >= 0 ? "paris" : undefined;
  return mergeSettings({
    solc: filled.solc,
    evmVersion: unsaid("evmVersion") ? usualEvm : filled.evmVersion,
    viaIR: unsaid("viaIR") ? undefined : filled.viaIR,
    optimizer: unsaid("optimizer", "enabled") ? undefined : filled.optimizer,
    optimizerRuns: unsaid("optimizer", "runs") ? undefined : filled.optimizerRuns,
  });
}

const firstPastParis = "0.8.20";
