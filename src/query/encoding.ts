import { headSize, isDynamic, significantBits } from "../analysis/interpreter/solidity/values.js";
import { loadAt, pieceValue } from "../analysis/memory/load.js";
import { strideOf } from "../analysis/memory/objects.js";
import { findBefore } from "../analysis/trace.js";
import { offsetBy, sub, times } from "../analysis/values/operations.js";
import { bitLength, lowMask, MAX_WORD, signed, trailingZeros } from "../analysis/values/word.js";
import type { Type } from "../solidity/model.js";
import { sizeOfHeads } from "./calldata.js";
import { chooser } from "./chooser.js";
import type { Site } from "./site.js";
import type { Value } from "./value.js";

/** Whether a value fills a word from the other end than its type does. */
export function isAtOtherEnd({ cleaned: { bits } }: Value, type: Type): boolean {
  const meant = significantBits(type);
  if (meant === MAX_WORD || type.kind === "int" || (bits & ~meant) === 0n) return false;
  const width = bitLength(meant) - trailingZeros(meant);
  return (bits & ~(type.kind === "fixed-bytes" ? lowMask(width) : MAX_WORD ^ lowMask(256 - width))) === 0n;
}

/** How the data of a `return`, a `revert` or a log differs from the ABI encoding of what is declared. */
export type Misencoding =
  | { readonly kind: "short"; readonly size: bigint; readonly needed: bigint }
  | { readonly kind: "misaligned"; readonly index: number; readonly store: Site | undefined }
  /** A dynamic item's length claims more bytes than there are. */
  | { readonly kind: "cut"; readonly index: number; readonly missing: bigint }
  /** The data ends with the last byte of a `bytes` item. */
  | { readonly kind: "unpadded"; readonly index: number };

/** The word at a distance into the data that a site takes in, and the store that wrote its first byte. */
function wordOfData(site: Site, distance: bigint): { word: Value; store: Site | undefined } | undefined {
  const { step } = site;
  if (step.kind !== "builtin" || !step.read) return undefined;
  const address = offsetBy(step.read.address, distance);
  const store = step.memory.pieces(address, 1, step.known)[0]?.write?.step;
  return { word: site.value(loadAt(step.memory, address, step.known)), store: store && site.at(store) };
}

/** The constant with which the data of a site starts, and the store that put it there. */
export function selectorOf(site: Site): { selector: bigint; store: Site } | undefined {
  const { step } = site;
  const [piece, other] =
    step.kind === "builtin" && step.read && step.read.size.lo >= 4n
      ? step.memory.piecesAt(step.read, 4, step.known)
      : [];
  const word = piece && !other ? pieceValue(piece)?.value : undefined;
  return word && piece?.write?.step ? { selector: word >> 224n, store: site.at(piece.write.step) } : undefined;
}

/** The encoding starts after `skip` bytes. */
export function misencodingOf(
  site: Site,
  items: readonly { readonly type: Type }[],
  skip = 0n,
): Misencoding | undefined {
  const size = site.arg(1);
  const needed = skip + sizeOfHeads(items) + 32n * BigInt(items.filter(({ type }) => strideOf(type)).length);
  if (size.constant !== undefined && size.constant < needed) return { kind: "short", size: size.constant, needed };
  for (const [index, { type }] of items.entries()) {
    const head = wordOfData(site, skip + sizeOfHeads(items.slice(0, index)));
    if (head && !isDynamic(type) && isAtOtherEnd(head.word, type))
      return { kind: "misaligned", index, store: head.store };
    const start = strideOf(type) && head?.word.constant !== undefined ? skip + head.word.constant : undefined;
    const length = start === undefined ? undefined : wordOfData(site, start)?.word;
    if (start === undefined || !length) continue;
    const stride = type.kind === "array" ? headSize(type.element) : 1n;
    const spare = sub(size.term, offsetBy(times(length.term, stride), start + 32n)).value;
    if (spare !== undefined && signed(spare) < 0n) return { kind: "cut", index, missing: -signed(spare) };
    if (spare === 0n && stride === 1n && (length.bits & 31n) !== 0n) return { kind: "unpadded", index };
  }
  return undefined;
}

/** The name of the `bytes` whose bare contents a site takes in, if they answer a call with data that the sender gave. */
export function forwardedAnswerAt(site: Site): string | undefined {
  const read = site.step.kind === "builtin" ? site.step.read : undefined;
  const object = read?.region.kind === "object" ? read.region.object : undefined;
  if (!read || !object?.lengths.includes(read.size) || read.address !== offsetBy(object.address, 32n)) return undefined;
  const call = findBefore(site.step, (earlier) => earlier.kind === "solidity" && earlier.results[1] === object.address);
  // `msg.data` starts at 0, and its answer is encoded for this very function.
  const isArgument = (each: Value): boolean =>
    each.type?.kind === "bytes" &&
    each.max > 0n &&
    (each.nature === "pointer" ? !!each.parameter : chooser(each) === "sender");
  return call && site.at(call).args.some((operand) => operand.dependsOn(isArgument)) ? object.name : undefined;
}
