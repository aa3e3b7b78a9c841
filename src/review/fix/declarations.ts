import { outlineOf } from "../../project/outline/outline.js";
import { around, startingIn, type Token } from "../../project/outline/tokens.js";
import type { SourceText } from "../../project/text.js";

// Results come from the cache without a syntax tree of the Solidity, so types are read from the tokens.

export interface Declared {
  /** The type's name without array brackets, such as `uint8`. */
  readonly base: string;
  /** Such as `[]` or `[2][]`; empty if it is no array. */
  readonly brackets: string;
  readonly location?: string;
}

/** How a value type uses a word. */
export interface Width {
  readonly kind: "unsigned" | "signed" | "bytes" | "bool";
  readonly bits: number;
}

const locations = new Set(["memory", "calldata", "storage"]);
const precedeExpressions = new Set(["return", "delete", "else", "do"]);
const followDeclarations = new Set([",", ")", ";", "="]);

/** The tokens of the function around an offset, up to there and without its assembly. */
function tokensBefore(source: SourceText, offset: number): Token[] {
  const { code, callables, blocks } = outlineOf(source);
  const start = around(callables, offset)?.start ?? offset;
  return startingIn(code, { start, end: offset }).filter((token) => !around(blocks, token.start));
}

/** The type that ends with the last of these words. */
function typeAtEnd(words: readonly string[]): Declared | undefined {
  const rest = [...words];
  const location = locations.has(rest.at(-1) ?? "") ? rest.pop() : undefined;
  let brackets = "";
  while (rest.at(-1) === "]") brackets = rest.splice(rest.lastIndexOf("[")).join("") + brackets;
  if (rest.at(-1) === "payable") rest.pop();
  const base = rest.at(-1) ?? "";
  return /^[a-z_$]/i.test(base) && !precedeExpressions.has(base) ? { base, brackets, location } : undefined;
}

/** The type of a parameter or local variable. Undefined unless the function declares the name in exactly one way. */
export function declaredType(source: SourceText, name: string, offset: number): Declared | undefined {
  const words = tokensBefore(source, offset).map(({ text }) => text);
  const [first, ...others] = words.flatMap((word, index) =>
    word === name && followDeclarations.has(words[index + 1] ?? "") ? (typeAtEnd(words.slice(0, index)) ?? []) : [],
  );
  return others.every((other) => JSON.stringify(other) === JSON.stringify(first)) ? first : undefined;
}

/** The names of the function's parameters, as long as each is a named value type. */
export function leadingValueParameters(source: SourceText, offset: number): string[] {
  const words = tokensBefore(source, offset).map(({ text }) => text);
  const list = words.slice(words.indexOf("(") + 1, words.indexOf(")")).join(" ");
  const names: string[] = [];
  for (const parameter of list.split(" , ").map((each) => each.split(" "))) {
    const name = parameter.pop();
    if (name === undefined || widthOf(typeAtEnd(parameter)) === undefined) break;
    names.push(name);
  }
  return names;
}

export function widthOf(type: Declared | undefined): Width | undefined {
  if (type?.brackets !== "") return undefined;
  if (type.base === "address") return { kind: "unsigned", bits: 160 };
  if (type.base === "bool") return { kind: "bool", bits: 1 };
  const [, name, size] = /^(uint|int|bytes(?=\d))(\d*)$/.exec(type.base) ?? [];
  if (name === undefined) return undefined;
  if (name === "bytes") return { kind: "bytes", bits: 8 * Number(size) };
  return { kind: name === "int" ? "signed" : "unsigned", bits: Number(size || 256) };
}

/** The size of an element of a dynamic array whose elements point nowhere. */
export function elementBytes(type: Declared | undefined, location = "memory"): 1 | 32 | undefined {
  if (type?.location !== location) return undefined;
  if (type.brackets === "") return type.base === "bytes" || type.base === "string" ? 1 : undefined;
  return type.brackets === "[]" && widthOf({ ...type, brackets: "" }) ? 32 : undefined;
}

/** The words that a fixed-size array, or a struct of this file, takes in memory. */
export function fixedWords(source: SourceText, type: Declared | undefined): bigint | undefined {
  if (type?.location !== "memory") return undefined;
  if (type.brackets !== "") return /^\[\d+\]$/.test(type.brackets) ? BigInt(type.brackets.slice(1, -1)) : undefined;
  const words = outlineOf(source).code.map(({ text }) => text);
  const [start, ...others] = words.flatMap((word, at) =>
    word === "struct" && words[at + 1] === type.base ? [at] : [],
  );
  if (start === undefined || others.length > 0) return undefined;
  return BigInt(words.slice(start, words.indexOf("}", start)).filter((word) => word === ";").length);
}
