import { toChecksumAddress } from "@ethereumjs/util";
import { asBytes, asParts, asWord, fullWord, shapeOfPart, type Shape, type Value, type WordShape } from "../shape.js";
import { bytesOfWord, hexOf, maxWord, wordAt } from "../words.js";

const mostBytes = 200;
const mostElements = 12;

/** A value as Solidity source. What is very long is cut short. */
export function literal(shape: Shape, value: Value | undefined): string {
  if (value === undefined) return "an object with an impossible length";
  if (shape.kind === "word") return wordLiteral(shape, asWord(value));
  if (shape.kind === "bytes") return bytesLiteral(asBytes(value), shape.isText);
  // A result in calldata is known only by its place or its bytes.
  if (typeof value === "bigint") return `the calldata at ${number(value)}`;
  if (value instanceof Uint8Array) return bytesLiteral(value);
  const parts = asParts(value);
  const shown = parts.slice(0, mostElements).map((part, index) => literal(shapeOfPart(shape, index), part));
  const list = [...shown, ...(parts.length > shown.length ? [`/* ${parts.length - shown.length} more */`] : [])].join(
    ", ",
  );
  return shape.kind === "struct" ? `${shape.name}(${list})` : `[${list}]`;
}

export function bytesLiteral(bytes: Uint8Array, isText = false): string {
  if (bytes.length === 0) return '""';
  if (bytes.length > 32 && bytes.every((byte) => byte === 0))
    return `${isText ? "string(" : ""}new bytes(${bytes.length})${isText ? ")" : ""}`;
  const shown = bytes.subarray(0, mostBytes);
  const rest = bytes.length > mostBytes ? ` /* and ${bytes.length - mostBytes} more bytes */` : "";
  // A backtick would end the code span that the literal is shown in.
  const isPlain = isText && shown.every((byte) => byte >= 0x20 && byte < 0x7f && byte !== 0x60);
  return `${isPlain ? JSON.stringify(Buffer.from(shown).toString()) : `hex"${hexOf(shown)}"`}${rest}`;
}

/** Data that was sent, logged or returned: word by word if it is whole words, perhaps after a selector. */
export function dataText(data: Uint8Array): string {
  const selector = data.length % 32;
  if (data.length < 32 || (selector !== 0 && selector !== 4)) return bytesLiteral(data);
  const words = Array.from({ length: data.length >> 5 }, (_, index) => wordAt(data, selector + 32 * index));
  const list =
    words.length === 1
      ? `the word ${number(words[0] ?? 0n)}`
      : `the words ${literal({ kind: "array", element: fullWord }, words)}`;
  return selector === 0 ? list : `0x${hexOf(data.subarray(0, 4))} and ${list}`;
}

export function number(word: bigint): string {
  if (word < 100_000n) return word.toString();
  if (maxWord - word < 1000n) return `type(uint256).max${word === maxWord ? "" : ` - ${maxWord - word}`}`;
  for (const [offset, text] of [
    [0n, ""],
    [1n, " - 1"],
    [-1n, " + 1"],
  ] as const) {
    const bits = (word + offset).toString(2);
    if (/^10+$/.test(bits)) return `2**${bits.length - 1}${text}`;
  }
  if (word < 10n ** 12n || word % 10n ** 6n === 0n) return word.toString();
  const hex = word.toString(16);
  if (hex.length > 58) return `0x${hex.padStart(64, "0")}`;
  // Solidity takes a literal of about 40 digits for an address.
  return `0x${hex.length >= 39 && hex.length <= 41 ? hex.padStart(42, "0") : hex}`;
}

export function addressLiteral(word: bigint): string {
  if (word >> 32n === 0n) return `address(${word === 0n ? "0" : `0x${word.toString(16)}`})`;
  return toChecksumAddress(`0x${hexOf(bytesOfWord(word, 20))}`);
}

function wordLiteral(shape: WordShape, word: bigint): string {
  const { role, name, members } = shape;
  if (role === "slot") return `stored${(word % 0x1000n).toString(16)}`;
  if (members) return word < members.length ? `${name ?? ""}.${members[Number(word)] ?? ""}` : `${name ?? ""}(${word})`;
  const bare = bareLiteral(shape, word);
  return name === undefined ? bare : `${name}(${bare})`;
}

function bareLiteral({ role, bits }: WordShape, word: bigint): string {
  if (role === "bool") return word === 0n ? "false" : "true";
  if (role === "address") return addressLiteral(word);
  if (role === "bytes") {
    if (bits === 256 && word >> 32n === 0n) return word === 0n ? "bytes32(0)" : `bytes32(uint256(${word}))`;
    return bits === 160
      ? `hex"${hexOf(bytesOfWord(word).subarray(0, 20))}"`
      : `0x${hexOf(bytesOfWord(word).subarray(0, bits / 8))}`;
  }
  if (role !== "signed") return bits > 16 && word === 2n ** BigInt(bits) - 1n ? `type(uint${bits}).max` : number(word);
  const [signed, limit] = [BigInt.asIntN(256, word), 2n ** BigInt(bits - 1)];
  if (signed === -limit || signed === limit - 1n) return `type(int${bits}).${signed < 0n ? "min" : "max"}`;
  if (signed >= 0n) return number(signed);
  return number(-signed).includes(" ") ? `-(${number(-signed)})` : `-${number(-signed)}`;
}
