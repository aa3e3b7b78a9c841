import { posix } from "node:path";
import { matchesGlob } from "../glob.js";
import { mergeSettings, type Layout } from "../layout.js";
import { memoize, once } from "../memoize.js";
import type { BuildSettings, Environment } from "../model.js";
import { exactVersion } from "../pragma.js";
import { isFolder, join, orElse, relative, type FileTree } from "../tree.js";
import { readFoundryConfig, withDotenv, type FoundryConfig, type Profile } from "./profile.js";
import { detectRemappings, writtenRemappings } from "./remappings.js";
import { restricted, restrictionsOf } from "./restrictions.js";

/** Foundry's own, which it lowers to what the compiler knows. solc's default is often older. */
const defaultEvmVersion = "osaka";

/** Throws `FileError`. */
export function foundryLayout(tree: FileTree, root: string, env: Environment): Layout {
  const config = readFoundryConfig(tree, root, withDotenv(tree, root, env));
  const choice = (profile: Profile): string => JSON.stringify([profile.text("src"), profile.texts("skip")]);
  const seen = new Set([choice(config.profile)]);
  const profiles = config.others.flatMap((read) =>
    orElse([], () => {
      const other = read();
      if (seen.has(choice(other.profile))) return [];
      seen.add(choice(other.profile));
      return [layoutOf(tree, root, other, env)];
    }),
  );
  return { ...layoutOf(tree, root, config, env), profiles };
}

function layoutOf(tree: FileTree, root: string, config: FoundryConfig, env: Environment): Layout {
  const { profile, usesSoldeer, notes } = config;
  const at = (path: string): string => join(root, path.replaceAll("\\", "/"));
  const folder = (key: string, usual: string, alternative = usual): string =>
    at(profile.text(key) ?? (!isFolder(tree, at(usual)) && isFolder(tree, at(alternative)) ? alternative : usual));

  const libs = profile.texts("libs") ?? ["lib", "node_modules"];
  const libraries = [...new Set([...libs, ...(usesSoldeer ? ["dependencies"] : [])].map(at))];
  const detects = profile.flag("auto_detect_remappings") ?? true;
  const skipped = profile.texts("skip") ?? [];
  const compiler = env.FOUNDRY_SOLC_VERSION || profile.text("solc");
  const solc = exactVersion(compiler ?? "");
  const candidates = compilerProfiles(profile, solc);
  const restrictions = restrictionsOf(profile);
  const applying = memoize((path: string) => restrictions.filter(({ paths }) => selects(paths, root, path)));
  const ignored = `The \`solc\` of ${profile.path} is not a version, so the pragmas chose the compiler. Only --solc or the action's input may name an executable.`;

  return {
    root,
    kind: "foundry",
    config: profile.path,
    sources: [folder("src", "src", "contracts")],
    auxiliary: [folder("test", "test"), folder("script", "script"), folder("out", "out", "artifacts")],
    libraries,
    remappings: writtenRemappings(tree, root, profile, env),
    detected: once(() => (detects ? detectRemappings(tree, libraries) : [])),
    skips: (path) => skipped.some((pattern) => selects(pattern, root, path)),
    wasBuilt: () => false,
    settings(_, closure) {
      const files = restrictions.length > 0 ? closure().files : [];
      return restricted(candidates, [...new Set(files.flatMap(({ path }) => applying(path)))]);
    },
    zksolc: zksolcOf(profile),
    profiles: [],
    notes: compiler && !solc ? [...notes, ignored] : notes,
  };
}

/** A pattern is a part of the file's name, or a glob for its path: from the project's root, or absolute. */
function selects(pattern: string, root: string, path: string): boolean {
  return (
    posix.basename(path).includes(pattern) ||
    matchesGlob(pattern, relative(root, path)) ||
    matchesGlob(pattern, `/${path}`)
  );
}

/** The profile's own settings, then its `additional_compiler_profiles` in the order that Foundry tries them. */
function compilerProfiles(profile: Profile, solc: string | undefined): [BuildSettings, ...BuildSettings[]] {
  const usual = mergeSettings({ evmVersion: defaultEvmVersion, solc }, settingsOf(profile));
  const additional = profile
    .tables("additional_compiler_profiles")
    .map((table) => ({ name: table.text("name") ?? "", settings: mergeSettings(usual, settingsOf(table)) }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  return [usual, ...additional.map(({ settings }) => settings)];
}

function settingsOf(profile: Profile): BuildSettings {
  const optimizerRuns = profile.count("optimizer_runs");
  return {
    evmVersion: profile.text("evm_version"),
    viaIR: profile.flag("via_ir"),
    // Giving a number of runs turns the optimiser on.
    optimizer: profile.flag("optimizer") ?? (optimizerRuns ? true : undefined),
    optimizerRuns,
  };
}

/** Foundry's fork for ZKsync has its settings in a table of the profile. */
function zksolcOf(profile: Profile): BuildSettings["zksolc"] {
  const table = profile.table("zksync");
  if (table === undefined || table.flag("compile") === false) return undefined;
  return (table.flag("enable_eravm_extensions") ?? table.flag("is_system")) ? "extensions" : "plain";
}
