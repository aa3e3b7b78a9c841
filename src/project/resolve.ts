import { posix } from "node:path";
import { dependencyRemappings } from "./foundry/remappings.js";
import { dig, type Layout } from "./layout.js";
import { readManifest } from "./manifest.js";
import { memoize } from "./memoize.js";
import { readRemappingsFile, remap } from "./remappings.js";
import { ancestors, isFile, isWithin, join, orElse, relative, type FileTree } from "./tree.js";

export function isRelative(name: string): boolean {
  return /^\.\.?(\/|$)/.test(name);
}

/** Says where the imports of one project's files may be. */
export class Resolver {
  constructor(
    private readonly tree: FileTree,
    private readonly layout: Layout,
    private readonly outer: () => Resolver | undefined,
  ) {}

  /** The places to look, best first. They are found one by one, since the first is nearly always right. */
  *candidates(importer: string, name: string): Generator<string> {
    const { layout } = this;
    const folders = ancestors(posix.dirname(importer));
    if (isRelative(name) || name.startsWith("/")) {
      const path = join(posix.dirname(importer), name);
      // solc remaps the path that a relative import comes to, which Foundry gives it from the project's root.
      const remapped = remap(layout.remappings, importer, relative(layout.root, path));
      if (remapped !== undefined && layout.kind !== "hardhat") yield remapped;
      yield path;
      return;
    }
    const inner = folders.filter((folder) => folder !== layout.root && isWithin(layout.root, folder));
    if (layout.nestsRemappings && !this.#isInstalled(importer)) {
      for (const folder of inner) yield* this.#remappedIn(folder, importer, name);
    }
    const written = remap(layout.remappings, importer, name);
    if (written !== undefined) {
      yield written;
      yield* this.#asPackage(layout.root, written);
      // Another copy of a missing library might be another version.
      if (!this.#isInstalled(importer)) return;
    }
    const detected = remap(layout.detected(), importer, name);
    if (detected !== undefined) yield detected;
    // A package's own files and dependencies come before the project's.
    if (this.#isInstalled(importer)) {
      for (const folder of inner) yield* this.#inPackage(folder, importer, name);
    }
    yield join(layout.root, name);
    for (const library of layout.libraries) yield join(library, name);
    for (const folder of new Set([...folders, ...ancestors(layout.root)])) yield* this.#inModules(folder, name);
    for (const folder of folders) yield join(folder, name);
    yield join(layout.root, "node_modules", name);
    const outer = this.outer();
    if (outer && outer.#isInstalled(importer)) yield* outer.candidates(importer, name);
  }

  #isInstalled(path: string): boolean {
    return path.split("/").includes("node_modules") || this.layout.libraries.some((folder) => isWithin(folder, path));
  }

  *#remappedIn(folder: string, importer: string, name: string): Generator<string> {
    const target = remap(this.#remappingsOf(folder), importer, name);
    if (target === undefined) return;
    yield target;
    yield* this.#asPackage(folder, target);
  }

  /** To Hardhat 3, a target in `node_modules` names a package, wherever that is installed. */
  *#asPackage(folder: string, target: string): Generator<string> {
    const modules = join(folder, "node_modules");
    if (!this.layout.nestsRemappings || !isWithin(modules, target)) return;
    for (const around of ancestors(folder)) yield* this.#inModules(around, relative(modules, target));
  }

  *#inPackage(folder: string, importer: string, name: string): Generator<string> {
    yield* this.#remappedIn(folder, importer, name);
    if (["package.json", "foundry.toml"].some((mark) => isFile(this.tree, join(folder, mark))))
      yield join(folder, name);
    yield* this.#inModules(folder, name);
  }

  readonly #remappingsOf = memoize((folder: string) => [
    ...dependencyRemappings(this.tree, folder),
    ...orElse([], () => readRemappingsFile(this.tree, folder)),
  ]);

  *#inModules(folder: string, name: string): Generator<string> {
    const [, packageName, rest] = /^((?:@[^/]+\/)?[^/]+)\/(.+)$/.exec(name) ?? [];
    if (packageName === undefined || rest === undefined) return;
    const isItself = dig(this.#manifest(folder), "name") === packageName;
    for (const root of [join(folder, "node_modules", packageName), ...(isItself ? [folder] : [])]) {
      if (this.tree.find(root) === undefined) continue;
      const exported = exportedPath(dig(this.#manifest(root), "exports"), `./${rest}`);
      if (exported !== undefined) yield join(root, exported);
      yield join(root, rest);
      if (this.layout.kind === "foundry") yield* ["src", "contracts"].map((sources) => join(root, sources, rest));
    }
  }

  readonly #manifest = memoize((folder: string) => readManifest(this.tree, folder));
}

/** Hardhat 3 follows the `exports` of package.json. */
function exportedPath(exports: unknown, subpath: string): string | undefined {
  const patterns = Object.keys(exports ?? {}).sort((a, b) => b.indexOf("*") - a.indexOf("*"));
  for (const pattern of [subpath, ...patterns]) {
    const entry = dig(exports, pattern);
    const target = dig(entry, "default") ?? entry;
    const [before = "", after] = pattern.split("*");
    if (typeof target !== "string") continue;
    if (pattern === subpath) return target;
    if (after === undefined || !subpath.startsWith(before) || !subpath.endsWith(after)) continue;
    return target.split("*").join(subpath.slice(before.length, subpath.length - after.length));
  }
  return undefined;
}
