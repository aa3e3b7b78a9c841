import type { Note } from "../findings/diagnostic.js";
import {
  type Field,
  type Grounds,
  hex,
  type Misencoding,
  type Site,
  testsBefore,
  type Use,
  type Value,
} from "../query/index.js";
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
  const named = inputs.filter(([input]) => input.isCounter || !input.dependsOn(({ isCarried }) => isCarried));
  const values = named.map(([input, word]) => {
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
  return code(
    type.kind === "fixed-bytes" ? `bytes${type.bits / 8}` : "bits" in type ? `${type.kind}${type.bits}` : type.kind,
  );
}

/** What becomes of a value, to follow "it is". */
export function fateOf({ kind, site, output }: Use): string {
  if (output) return `handed to Solidity in ${code(output.variable.name)}`;
  if (kind === "tested" || kind === "slot" || kind === "length")
    return { tested: "compared", slot: "used as a slot", length: "made the length of an array" }[kind];
  return ["compared", "stored", "hashed"].includes(kind)
    ? kind
    : `${kind === "computed" ? "used" : "passed on"} by ${code(site.name)}`;
}

export const namesOf = (fields: readonly Field[]): string => fields.map(({ name }) => code(name)).join(" and ");

/** Such as "bytes 1 to 20". */
export const placeOf = ({ offset, bytes }: Field): string =>
  bytes === 1 ? `byte ${offset}` : `bytes ${offset} to ${offset + bytes - 1}`;

/** One sentence on data that is not the encoding of `what`, whose parts are `items`. */
export function misencoded(
  fault: Misencoding,
  what: string,
  items: readonly { readonly name: string; readonly type: Type }[],
): string {
  if (fault.kind === "short")
    return `This gives ${fault.size} bytes, but ${what} takes at least ${fault.needed}, so decoders reject it.`;
  const { name = "", type } = items[fault.index] ?? {};
  const item = `${name ? code(name) : `item ${fault.index + 1}`} of ${what}`;
  if (fault.kind === "cut")
    return `The data ends ${fault.missing} bytes before the length of ${item} says, so decoders reject it.`;
  if (fault.kind === "unpadded")
    return `The data ends with the last byte of ${item}. The ABI pads it to a whole word, and strict decoders reject it.`;
  const [meant, found] = type?.kind === "fixed-bytes" ? ["left", "right"] : ["right", "left"];
  return `The value for ${item} lies at the ${found} of its word, but the ABI has it at the ${meant}, so decoders reject it or read another value.`;
}
