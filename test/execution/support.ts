import { readFileSync } from "node:fs";

export const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");

/** The two versions of a text in which comments of the form `a | b` stand for a change. */
export function versions(text: string) {
  const side = (index: number) => text.replace(/(?<!`)\/\*(.*?)\|(.*?)\*\//g, (_, ...sides) => sides[index].trim());
  return { base: side(0), head: side(1) };
}

export const lineOf = (text: string, part: string) => text.slice(0, text.indexOf(part)).split("\n").length;
