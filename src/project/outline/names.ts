import type { SourceFile } from "../model.js";
import { perObject } from "../memoize.js";
import { outlineOf } from "./outline.js";
import { indexFrom } from "./tokens.js";

/** What stands before the members of a contract, library or interface. */
export interface Heading {
  readonly name: string;
  /** It is a contract, and not an abstract one. */
  readonly isConcrete: boolean;
  /** Its tokens from the keyword on: its bases and their arguments among them. */
  readonly words: readonly string[];
}

export const headingsOf = perObject(({ source }: SourceFile): Heading[] => {
  const { code, contracts } = outlineOf(source);
  return contracts.map(({ name, start, bodyStart }) => {
    const first = indexFrom(code, start);
    const words = code.slice(first, indexFrom(code, bodyStart)).map(({ text }) => text);
    return { name, isConcrete: words[0] === "contract" && code[first - 1]?.text !== "abstract", words };
  });
});

/** Every word in the headings of a file's contracts and of all their bases, also under the name it was imported by. */
export function lineageOf(file: SourceFile, closure: readonly SourceFile[]): Set<string> {
  const meanings = [
    ...closure.flatMap(headingsOf),
    ...closure.flatMap(aliasesOf).map(([name, original]) => ({ name, words: [original] })),
  ];
  const words = new Set(headingsOf(file).flatMap((heading) => heading.words));
  for (const word of words) {
    for (const meaning of meanings) if (meaning.name === word) for (const each of meaning.words) words.add(each);
  }
  return words;
}

/** `as` is a keyword, and only an import has it. */
export const aliasesOf = perObject(({ source }: SourceFile): [alias: string, original: string][] => {
  const { code } = outlineOf(source);
  const aliases: [string, string][] = [];
  code.forEach(({ text }, at) => {
    if (text === "as") aliases.push([code[at + 1]?.text ?? "", code[at - 1]?.text ?? ""]);
  });
  return aliases;
});

/** Its tokens outside comments. */
export const wordsOf = perObject(({ source }: SourceFile) => new Set(outlineOf(source).code.map(({ text }) => text)));
