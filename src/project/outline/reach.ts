import type { SourceFile } from "../model.js";
import { declarationsOf, type Declaration } from "./declarations.js";

/**
 * The declarations that the code of some files may use, among those of the files that they import. It goes by names
 * alone, and errs towards too many: a contract counts as a whole, for inheritance joins its members in any way.
 */
export function reachedFrom(roots: readonly SourceFile[], closure: readonly SourceFile[]): Set<Declaration> {
  return new Reach(closure).add(roots.flatMap(({ source }) => declarationsOf(source)));
}

const mentioned = new WeakMap<Declaration, ReadonlySet<string>>();

/** An import only brings names into scope. */
export function namesIn(declaration: Declaration): ReadonlySet<string> {
  const tokens = declaration.kind === "import" ? [] : declaration.tokens;
  const names =
    mentioned.get(declaration) ?? new Set(tokens.flatMap(({ kind, text }) => (kind === "word" ? text : [])));
  mentioned.set(declaration, names);
  return names;
}

/** Each name that a file's imports give, with the one that it stands for. */
export function aliasesIn({ source }: SourceFile): (readonly [alias: string, name: string])[] {
  return declarationsOf(source)
    .filter(({ kind }) => kind === "import")
    .flatMap(({ tokens }) =>
      tokens.flatMap(({ text }, at) =>
        text === "as" ? [[tokens[at + 1]?.text ?? "", tokens[at - 1]?.text ?? ""] as const] : [],
      ),
    );
}

class Reach {
  readonly #reached = new Set<Declaration>();
  readonly #names = new Set<string>();
  /** What comes into reach with a name, a contract or library, or any part of a file. */
  readonly #waiting = new Map<string | Declaration | SourceFile, Declaration[]>();
  readonly #aliases = new Map<string, string[]>();
  readonly #files = new Map<Declaration, SourceFile>();

  constructor(closure: readonly SourceFile[]) {
    for (const file of closure) {
      for (const [alias, name] of aliasesIn(file)) append(this.#aliases, alias, name);
      for (const declaration of declarationsOf(file.source)) {
        this.#files.set(declaration, file);
        if (declaration.kind !== "import")
          append(this.#waiting, declaration.owner ?? declaration.name ?? file, declaration);
      }
    }
  }

  add(roots: readonly Declaration[]): Set<Declaration> {
    for (const root of roots) this.#reached.add(root);
    for (const declaration of this.#reached) {
      this.#release(declaration);
      this.#release(this.#files.get(declaration) ?? "");
      for (const name of namesIn(declaration)) this.#mention(name);
    }
    return this.#reached;
  }

  #mention(name: string): void {
    if (this.#names.has(name)) return;
    this.#names.add(name);
    this.#release(name);
    for (const original of this.#aliases.get(name) ?? []) this.#mention(original);
  }

  /** A library's member needs its own name as well as the library's. */
  #release(key: string | Declaration | SourceFile): void {
    for (const declaration of this.#waiting.get(key) ?? []) {
      const { owner, name } = declaration;
      if (owner?.kind === "library" && name !== undefined && !this.#names.has(name))
        append(this.#waiting, name, declaration);
      else this.#reached.add(declaration);
    }
    this.#waiting.delete(key);
  }
}

function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
