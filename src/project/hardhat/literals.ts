import { isTable } from "../layout.js";
import { endOfComment, endOfString } from "../scan.js";

const deepest = 64;
const mostSpread = 100;
/** The key that stands for the unknown keys of a computed spread. */
const unknownSpread = "...";
const closers = new Map(Object.entries({ "(": ")", "[": "]", "{": "}" }));

/**
 * Reads the plain data in a JavaScript or TypeScript file without running it: strings, numbers, booleans, objects,
 * arrays and constants that hold those. Whatever is computed reads as undefined.
 */
export class Literals {
  readonly #tokens: string[];
  readonly #constants = new Map<string, unknown>();
  /** The objects that are not inside another's literal, in order. */
  readonly objects: unknown[] = [];
  #at = 0;

  constructor(text: string) {
    this.#tokens = tokenize(text);
    while (this.#at < this.#tokens.length) {
      const token = this.#peek();
      if (token === "const" || token === "let" || token === "var") this.#declaration();
      else if (token === "{") this.objects.push(this.#primary(0));
      else this.#at++;
    }
  }

  /** Whether some tokens follow each other anywhere outside comments. */
  has(...sequence: readonly (string | RegExp)[]): boolean {
    const fits = (wanted: string | RegExp, token = ""): boolean =>
      typeof wanted === "string" ? token === wanted : wanted.test(token);
    return this.#tokens.some((_, at) => sequence.every((wanted, step) => fits(wanted, this.#tokens[at + step])));
  }

  #peek(ahead = 0): string | undefined {
    return this.#tokens[this.#at + ahead];
  }

  #declaration(): void {
    const name = this.#peek(1) ?? "";
    this.#at += 2;
    if (this.#peek() === ":") while (!["=", ";", undefined].includes(this.#peek())) this.#at++;
    if (this.#peek() !== "=") return;
    this.#at++;
    const isObject = this.#peek() === "{";
    const value = this.#primary(0);
    if (isObject) this.objects.push(value);
    if (/^[\w$;]/.test(this.#peek() ?? ";")) this.#constants.set(name, value);
  }

  /** An item of an object or array. */
  #value(depth: number): unknown {
    const value = this.#primary(depth);
    const isWhole = [",", "}", "]", "as", "satisfies"].includes(this.#peek() ?? "");
    for (let open = 0, token = this.#peek(); token !== undefined; this.#at++, token = this.#peek()) {
      if (open === 0 && [",", "}", "]"].includes(token)) break;
      if (closers.has(token)) open++;
      else if (open > 0 && [")", "}", "]"].includes(token)) open--;
    }
    return isWhole ? value : undefined;
  }

  #primary(depth: number): unknown {
    const token = this.#peek() ?? "";
    if (token === "{" && depth < deepest)
      return Object.fromEntries(this.#items(() => this.#property(depth + 1)).flat());
    if (token === "[" && depth < deepest) return this.#items(() => this.#value(depth + 1));
    if (!/^[\w$"'`]/.test(token)) return undefined;
    this.#at++;
    if (/^\d/.test(token)) return Number(token.replaceAll("_", ""));
    if (token === "true" || token === "false") return token === "true";
    return /^["'`]/.test(token) ? token.slice(1, -1) : this.#constants.get(token);
  }

  #items<T>(read: () => T): T[] {
    const items: T[] = [];
    do {
      this.#at++;
      if (this.#peek() !== "]" && this.#peek() !== "}") items.push(read());
    } while (this.#peek() === ",");
    this.#at++;
    return items;
  }

  #property(depth: number): [string, unknown][] {
    const token = this.#peek() ?? "";
    if (token === "...") {
      this.#at++;
      const spread = this.#value(depth);
      return isTable(spread) ? Object.entries(spread).slice(0, mostSpread) : [[unknownSpread, undefined]];
    }
    if (this.#peek(1) === ":") this.#at += 2;
    return [[token.replace(/^["']|["']$/g, ""), this.#value(depth)]];
  }
}

/** Whether the literals show that nothing is at a path of keys, as opposed to something that is computed. */
export function isLeftOut(data: unknown, ...[key, ...rest]: string[]): boolean {
  if (key === undefined || !isTable(data)) return key !== undefined && data !== undefined;
  return Object.hasOwn(data, key) ? isLeftOut(data[key], ...rest) : !Object.hasOwn(data, unknownSpread);
}

function tokenize(text: string): string[] {
  const lexemes = /\/\/|\/\*|`[^`]*`|[\w$]+|\.\.\.|\S/g;
  const tokens: string[] = [];
  for (let match = lexemes.exec(text); match !== null; match = lexemes.exec(text)) {
    const { 0: lexeme, index } = match;
    if (lexeme === "//" || lexeme === "/*") {
      lexemes.lastIndex = endOfComment(text, index);
      continue;
    }
    if (lexeme === '"' || lexeme === "'") lexemes.lastIndex = endOfString(text, index);
    tokens.push(text.slice(index, lexemes.lastIndex));
  }
  return tokens;
}
