import { asBytes, asParts, asWord, hasLength, isDynamic, shapeOfPart, type Shape, type Value } from "../shape.js";
import type { Parameter } from "../target.js";
import { bytesOfWord, joinBytes, roundedUp } from "../words.js";
import { dirtied, junkByte, type Conditions } from "./conditions.js";

/** One encoding in two forms, which differ only in the bytes that mean nothing. */
export interface Calldata {
  readonly clean: Uint8Array;
  readonly junked: Uint8Array;
}

const gap = 32;

/**
 * The ABI encoding of some arguments. It is written here as no library makes the other encodings that a sender may
 * choose: with junk in the padding, between the objects and after them, or in the unused bits of calldata elements.
 */
export function encode(
  prefix: Uint8Array,
  parameters: readonly Parameter[],
  args: readonly Value[],
  { junk, seed }: Conditions,
): Calldata {
  const isLoose = junk.includes("calldata");
  const filler = (size: number): Calldata => {
    const clean = new Uint8Array(size);
    return { clean, junked: isLoose ? clean.map((_, at) => junkByte(seed, at)) : clean };
  };

  function tuple(items: readonly { shape: Shape; value: Value | undefined; isRaw: boolean }[]): Calldata {
    const encoded = items.map(({ shape, value, isRaw }) => ({
      isTail: isDynamic(shape),
      data: single(shape, value, isRaw),
    }));
    let offset = encoded.reduce((sum, { isTail, data }) => sum + (isTail ? 32 : data.clean.length), 0);
    const heads = encoded.map(({ isTail, data }) => {
      if (!isTail) return data;
      offset += data.clean.length;
      return plain(bytesOfWord(BigInt(offset - data.clean.length)));
    });
    return joined([...heads, ...encoded.filter(({ isTail }) => isTail).map(({ data }) => data)]);
  }

  /** `isRaw`: it stays in calldata, so no decoder has to look at it. */
  function single(shape: Shape, value: Value | undefined, isRaw: boolean): Calldata {
    if (shape.kind === "word") {
      const clean = bytesOfWord(asWord(value));
      const isDirty = isRaw && junk.includes("calldata-bits") && shape.role !== "bool";
      return { clean, junked: isDirty ? bytesOfWord(dirtied(shape, asWord(value), seed, 0)) : clean };
    }
    const length = (shape.kind === "bytes" ? asBytes(value) : asParts(value)).length;
    const body =
      shape.kind === "bytes"
        ? [plain(asBytes(value)), filler(roundedUp(length) - length)]
        : [tuple(asParts(value).map((part, index) => ({ shape: shapeOfPart(shape, index), value: part, isRaw })))];
    return joined(hasLength(shape) ? [plain(bytesOfWord(BigInt(length))), ...body, filler(isLoose ? gap : 0)] : body);
  }

  const items = parameters.map(({ shape, place }, index) => ({
    shape,
    value: args[index],
    isRaw: place === "calldata",
  }));
  return joined([plain(prefix), tuple(items), filler(isLoose ? gap : 0)]);
}

export const plain = (bytes: Uint8Array): Calldata => ({ clean: bytes, junked: bytes });

export function joined(parts: readonly Calldata[]): Calldata {
  const clean = joinBytes(parts.map((part) => part.clean));
  return parts.every((part) => part.clean === part.junked)
    ? plain(clean)
    : { clean, junked: joinBytes(parts.map((part) => part.junked)) };
}
