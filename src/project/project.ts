import { posix } from "node:path";
import { mergeSettings, type Layout } from "./layout.js";
import { memoize } from "./memoize.js";
import { explainMissing } from "./missing.js";
import type { BuildSettings, Closure, FileProblem, Project, SourceFile, StandIn } from "./model.js";
import { isRelative, Resolver } from "./resolve.js";
import { scanSolidity, type Directive } from "./scan.js";
import { hashText, readText, SourceText } from "./text.js";
import { FileError, join, maxPathLength, type FileTree } from "./tree.js";

const maxDirectives = 2000;
const maxProblems = 50;

/** A project's import graph. Each file is read once, when it is first needed. */
export class SourceProject implements Project {
  readonly root: string;
  readonly kind: Project["kind"];
  /** The same project under each other profile that has sources of its own. */
  readonly profiles: readonly SourceProject[];
  readonly #resolver: Resolver;

  constructor(
    private readonly tree: FileTree,
    readonly layout: Layout,
    outer: () => SourceProject | undefined,
    private readonly standIn?: StandIn,
  ) {
    this.root = layout.root;
    this.kind = layout.kind;
    this.profiles = layout.profiles.map((profile) => new SourceProject(tree, profile, outer, standIn));
    this.#resolver = new Resolver(tree, layout, () => {
      const project = outer();
      return project && project.#resolver;
    });
  }

  settings(path: string): BuildSettings {
    const settings = this.layout.settings(this.file(path), () => this.closure([path]));
    return mergeSettings(settings, { zksolc: this.layout.zksolc });
  }

  readonly file = memoize((path: string): SourceFile => {
    try {
      return this.#describe(path, readText(this.tree, path));
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      return { ...this.#describe(path, ""), problems: [error.toProblem()] };
    }
  });

  closure(paths: readonly string[]): Closure {
    const reached = new Set(paths);
    for (const path of reached) for (const imported of this.file(path).imports) reached.add(imported);
    const files = [...reached].sort().map((path) => this.file(path));
    return {
      files,
      pragmas: files.flatMap(({ pragmas }) => pragmas),
      remappings: files.flatMap(({ remappings }) => remappings),
      problems: files.flatMap(({ problems }) => problems),
    };
  }

  #describe(path: string, text: string): SourceFile {
    const isYul = /\.yul$/i.test(path);
    const { imports, pragmas, hasAssembly, hasDeployable } = scanSolidity(isYul ? "" : text);
    if (imports.length + pragmas.length > maxDirectives) {
      throw new FileError(path, `It has too many imports and pragmas: the limit is ${maxDirectives}.`);
    }
    const source = new SourceText(text);
    return {
      path,
      language: isYul ? "Yul" : "Solidity",
      source,
      hash: hashText(text),
      hasAssembly: hasAssembly || isYul,
      hasDeployable,
      pragmas: pragmas.map(({ value, line }) => ({ path, line, range: value })),
      ...this.#link(path, source, imports),
    };
  }

  #link(
    path: string,
    source: SourceText,
    imports: readonly Directive[],
  ): Pick<SourceFile, "imports" | "missing" | "remappings" | "problems"> {
    /** By the name that solc asks for. */
    const found = new Map<string, string>();
    const missing: string[] = [];
    const problems: FileProblem[] = [];
    for (const { value, index } of imports) {
      if (problems.length === maxProblems) break;
      const name = isRelative(value) ? join(posix.dirname(path), value) : value;
      const result = this.#resolve(path, value);
      const fail = (message: string): number => problems.push({ path, ...source.positionOfIndex(index), message });
      if (typeof result !== "string") {
        fail(result.reason);
        missing.push(...(result.tried ?? []));
      } else if (result !== name && (/[:=]/.test(path) || name.includes("="))) fail(unmappable);
      else found.set(name, result);
    }
    // solc matches by prefix, so a name that starts with a remapped one is remapped too, if only to itself.
    const moved = [...found.keys()].filter((name) => found.get(name) !== name);
    const remappings = [...found]
      .filter(([name]) => moved.some((prefix) => name.startsWith(prefix)))
      .map(([name, target]) => `${path}:${name}=${target}`);
    return { imports: [...new Set(found.values())], missing, remappings, problems };
  }

  locate(importer: string, name: string): string | undefined {
    const result = this.#resolve(importer, name);
    return typeof result === "string" ? result : undefined;
  }

  *#candidates(importer: string, name: string, tried: readonly string[]): Generator<string> {
    yield* this.#resolver.candidates(importer, name);
    const other = this.standIn?.(importer, name, tried);
    if (other !== undefined) yield other;
  }

  #resolve(importer: string, name: string): string | { reason: string; tried?: string[] } {
    if (name.length > maxPathLength) return { reason: `An import's path is over ${maxPathLength} characters long.` };
    const tried: string[] = [];
    for (const candidate of this.#candidates(importer, name, tried)) {
      const found = this.tree.find(candidate);
      tried.push(candidate);
      if (found?.kind !== "file") continue;
      // A compiler's error would quote the file, and this folder may hold the checkout's token.
      const isGitData = found.path.toLowerCase().split("/").includes(".git");
      return isGitData ? { reason: `The import "${name}" leads into .git, so it is not read.` } : found.path;
    }
    return { reason: explainMissing(this.tree, this.layout, name, tried), tried };
  }
}

const unmappable = "solc cannot remap this import, because a path holds `:` or `=`. Rename the file or folder.";
