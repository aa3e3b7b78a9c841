import { posix } from "node:path";
import { parse as parseDotenv } from "dotenv";
import { parse, TomlError } from "smol-toml";
import { dig, isTable, type Table } from "../layout.js";
import type { Environment } from "../model.js";
import { readText } from "../text.js";
import { FileError, join, maxPathLength, orElse, type FileTree } from "../tree.js";

/** The keys of one profile of a foundry.toml. Each reader throws `FileError` for a value of the wrong type. */
export class Profile {
  constructor(
    readonly path: string,
    private readonly values: Table,
    private readonly env: Environment = {},
  ) {}

  text(key: string): string | undefined {
    return this.#read(key, shortString, (value) => (isShortString(value) ? value : undefined));
  }

  flag(key: string): boolean | undefined {
    return this.#read(key, "true or false", (value) => flags.get(scalarText(value).toLowerCase()));
  }

  count(key: string): number | undefined {
    return this.#read(key, "a whole number", (value) => (/^\d+$/.test(scalarText(value)) ? Number(value) : undefined));
  }

  texts(key: string): string[] | undefined {
    return this.#read(key, `${shortList}, each ${shortString}`, (value) =>
      listOf(typeof value === "string" ? (value.match(/[^\s,"'[\]]+/g) ?? []) : value, isShortString),
    );
  }

  tables(key: string): Profile[] {
    const tables = this.#read(key, `${shortList}, each a table`, (value) => listOf(value, isTable));
    return (tables ?? []).map((table) => new Profile(this.path, table));
  }

  table(key: string): Profile | undefined {
    const value = dig(this.values, key);
    return isTable(value) ? new Profile(this.path, value) : undefined;
  }

  /** The same keys, without the environment laid over them. */
  written(): Profile {
    return new Profile(this.path, this.values);
  }

  #read<T>(key: string, expected: string, convert: (value: unknown) => T | undefined): T | undefined {
    const variable = [`FOUNDRY_${key.toUpperCase()}`, `DAPP_${key.toUpperCase()}`].find((name) => this.env[name]);
    const value = variable ? this.env[variable] : dig(this.values, key);
    if (value === undefined) return undefined;
    const converted = convert(value);
    if (converted === undefined) throw new FileError(this.path, `\`${variable ?? key}\` must be ${expected}.`);
    return converted;
  }
}

const longestList = 1000;
const shortList = `a list of at most ${longestList} items`;
const shortString = `a string of at most ${maxPathLength} characters`;

function scalarText(value: unknown): string {
  return typeof value === "string" || typeof value === "number" || typeof value === "boolean" ? String(value) : "";
}

function isShortString(value: unknown): value is string {
  return typeof value === "string" && value.length <= maxPathLength;
}

function listOf<T>(value: unknown, isItem: (item: unknown) => item is T): T[] | undefined {
  return Array.isArray(value) && value.length <= longestList && value.every(isItem) ? value : undefined;
}

const flags = new Map(Object.entries({ true: true, false: false, 1: true, 0: false }));

export interface FoundryConfig {
  readonly profile: Profile;
  readonly usesSoldeer: boolean;
  readonly notes: readonly string[];
}

const mostProfiles = 100;

/** Foundry loads the project's `.env`, which may choose the profile. The rest of it is secrets, and is not kept. */
export function withDotenv(tree: FileTree, root: string, env: Environment): Environment {
  if (env.FOUNDRY_PROFILE) return env;
  const text = orElse("", () => readText(tree, join(root, ".env")));
  return { ...env, FOUNDRY_PROFILE: parseDotenv(text, { fast: true }).FOUNDRY_PROFILE };
}

/**
 * Reads the profile that `FOUNDRY_PROFILE` names, laid over the default one. `others` read the rest of the profiles.
 * Throws `FileError`, and so may they.
 */
export function readFoundryConfig(
  tree: FileTree,
  root: string,
  env: Environment,
): FoundryConfig & { readonly others: readonly (() => FoundryConfig)[] } {
  const path = join(root, "foundry.toml");
  const document = readToml(tree, path);
  const read = (name: string): FoundryConfig => configOf(tree, path, document, name, env);
  const names = ["default", ...Object.keys(isTable(document.profile) ? document.profile : {})];
  if (names.length > mostProfiles) throw new FileError(path, `It has too many profiles: the limit is ${mostProfiles}.`);
  return { ...read(env.FOUNDRY_PROFILE?.trim() || "default"), others: names.map((name) => () => read(name)) };
}

function configOf(tree: FileTree, path: string, document: Table, name: string, env: Environment): FoundryConfig {
  const own = profileOf(document, name);
  const selected = sectionOf(document, name);
  // Of all keys, a profile does not inherit this one from the default.
  const extension = dig(selected ?? own, "extends");
  const inherited = dig(extension, "path") ?? extension;
  const base =
    typeof inherited === "string" ? profileOf(readToml(tree, join(posix.dirname(path), inherited)), name) : {};
  const joined = Object.entries(own).map(([key, value]): [string, unknown] => {
    const before = dig(base, key);
    const extendsArray = Array.isArray(before) && dig(extension, "strategy") !== "replace-arrays";
    return [key, extendsArray && Array.isArray(value) ? before.concat(value) : value];
  });
  const known = name.toLowerCase() === "default" || selected !== undefined;
  return {
    profile: new Profile(path, { ...base, ...Object.fromEntries(joined) }, env),
    usesSoldeer: isTable(document.dependencies),
    notes: known ? [] : [`${path} has no profile \`${name.slice(0, 100)}\`, so its default profile was used.`],
  };
}

function profileOf(document: Table, name: string): Table {
  return { ...sectionOf(document, "default"), ...sectionOf(document, name) };
}

/** Foundry ignores the case of a profile's name, accepts `via-ir` for `via_ir`, and still reads a bare `[default]`. */
function sectionOf(document: Table, name: string): Table | undefined {
  const sections = [document.profile, document].filter(isTable).flatMap((table) => Object.entries(table));
  const section = sections.find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1];
  if (!isTable(section)) return undefined;
  const entries = Object.entries(section).map(([key, value]): [string, unknown] => [snakeCase(key), value]);
  const { solc_version: alias, ...rest } = Object.fromEntries(entries);
  return alias === undefined ? rest : { solc: alias, ...rest };
}

function snakeCase(key: string): string {
  return key.replace(/-|(?<=[a-z])(?=[A-Z])/g, "_").toLowerCase();
}

function readToml(tree: FileTree, path: string): Table {
  const text = readText(tree, path);
  try {
    return parse(text, { integersAsBigInt: "asNeeded", maxDepth: 100 });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const reason = error.message.replace(/^Invalid TOML document: |\n[^]*/g, "");
    throw new FileError(path, `It is not valid TOML: ${reason}.`, error.line);
  }
}
