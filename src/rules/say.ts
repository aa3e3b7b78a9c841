import type { Note } from "../findings/diagnostic.js";
import { type Grounds, hex, type Site, testsBefore, type Use, type Value } from "../query/index.js";
import type { Type } from "../solidity/model.js";

const MAX_CODE = 60;
const MAX_PATH_NOTES = 4;

export const code = (text: string): string => `\`${text.length > MAX_CODE ? `${text.slice(0, MAX_CODE)}…` : text}\``;

/** Builds a message. Sites and values appear as code; strings and numbers as they are. */
export function say(
  texts: TemplateStringsArray,
  ...parts: readonly (Site | Value | string | number | bigint)[]
): string {
  const spelled = parts.map((part) => (typeof part === "object" ? code(part.toString()) : String(part)));
  return String.raw({ raw: texts }, ...spelled);
}

/** Such as " when `n` is 0x81". Empty when the fault needs no particular values. */
export function when({ inputs = [] }: Grounds): string {
  const values = inputs.map(([input, word]) => {
    const name = input.isCounter ? "the count of earlier iterations" : code(input.toString());
    return `${name} is ${word >> 64n === 0n ? hex(word) : "huge"}`;
  });
  return values.length === 0 ? "" : ` when ${[...new Set(values)].join(" and ")}`;
}

/** The function with which a site's run starts. */
export const entryOf = ({ root }: Site): string => (root ? code(root.name || root.kind) : "this code");

/** The latest tests that lead to a site. */
export const pathTo = (site: Site): Note[] =>
  testsBefore(site)
    .slice(-MAX_PATH_NOTES)
    .map(({ span, truth }) => ({ span, message: `On the path where this is ${truth ? "true" : "false"}.` }));

export function typeName(type: Type): string {
  return code(type.kind === "fixed-bytes" ? `bytes${type.bits / 8}` : "bits" in type ? `${type.kind}${type.bits}` : type.kind);
}

/** What becomes of a value, to follow "it is". */
export function fateOf({ kind, site, output }: Use): string {
  if (output) return `handed to Solidity in ${code(output.variable.name)}`;
  if (kind === "tested" || kind === "slot" || kind === "length") return { tested: "compared", slot: "used as a slot", length: "made the length of an array" }[kind];
  return ["compared", "stored", "hashed"].includes(kind) ? kind : `${kind === "computed" ? "used" : "passed on"} by ${code(site.name)}`;
}
