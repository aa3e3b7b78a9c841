import { asBytes, asParts, asWord, cleaned, hasLength, shapeOfPart, type Shape, type Value } from "../shape.js";
import { bytesOfWord, roundedUp, wordAt } from "../words.js";
import type { Region } from "./opcodes.js";

export const zeroSlot = 0x60;
export const freePointer = 0x40;

/** The bytes of one object that an argument consists of. */
export interface Placed extends Region {
  /** Where its last word ends. The padding up to there is its own, but undefined. */
  readonly limit: number;
  readonly parameter: number;
  readonly hasLength: boolean;
}

/** Somebody else's memory between two objects. */
export const gap = 0x40;

/** Lays out arguments as Solidity does in memory. */
export class Layout {
  readonly objects: Placed[] = [];
  readonly #contents: { at: number; bytes: Uint8Array }[] = [];

  constructor(
    private next: number,
    private readonly sharesZeroSlot: boolean,
  ) {}

  /** Where the next object would go. */
  get end(): number {
    return this.next;
  }

  /** Gives the word that stands for the value: itself, or its address. */
  place(shape: Shape, value: Value | undefined, parameter: number): bigint {
    if (shape.kind === "word") return asWord(value);
    const [start, head] = [this.next, hasLength(shape) ? 32 : 0];
    const length = (shape.kind === "bytes" ? asBytes(value) : asParts(value)).length;
    if (head > 0 && length === 0 && this.sharesZeroSlot) return BigInt(zeroSlot);
    const size = head + (shape.kind === "bytes" ? length : 32 * length);
    this.objects.push({ start, end: start + size, limit: start + roundedUp(size), parameter, hasLength: head > 0 });
    this.next += roundedUp(size) + gap;
    if (head > 0) this.#contents.push({ at: start, bytes: bytesOfWord(BigInt(length)) });
    if (shape.kind === "bytes") this.#contents.push({ at: start + head, bytes: asBytes(value) });
    else {
      asParts(value).forEach((part, index) => {
        const bytes = bytesOfWord(this.place(shapeOfPart(shape, index), part, parameter));
        this.#contents.push({ at: start + head + 32 * index, bytes });
      });
    }
    return BigInt(start);
  }

  writeTo(memory: Uint8Array): void {
    for (const { at, bytes } of this.#contents) memory.set(bytes, at);
  }
}

/** Gives the bytes of an object, or of its length. */
export type Reader = (region: Region, isLength: boolean) => Uint8Array;

const mostBytes = 1 << 16;

/** The value that a word stands for. Undefined if it, or a length in it, is out of all proportion. */
export function readValue(root: Shape, rootWord: bigint, read: Reader): Value | undefined {
  let room = mostBytes;
  const fetch = (start: number, size: number, isLength = false): Uint8Array | undefined =>
    (room -= size + 32) < 0 || start > 4 * mostBytes ? undefined : read({ start, end: start + size }, isLength);

  function valueOf(shape: Shape, word: bigint): Value | undefined {
    if (shape.kind === "word") return cleaned(shape, word);
    const head = hasLength(shape) ? fetch(Number(word), 32, true) : new Uint8Array();
    if (head === undefined) return undefined;
    const fixed = shape.kind === "struct" ? shape.fields.length : shape.kind === "array" ? shape.length : undefined;
    const length = fixed ?? Number(wordAt(head, 0));
    const body = fetch(Number(word) + head.length, shape.kind === "bytes" ? length : 32 * length);
    if (body === undefined || shape.kind === "bytes") return body;
    const parts = Array.from({ length }, (_, index) => valueOf(shapeOfPart(shape, index), wordAt(body, 32 * index)));
    return parts.every((part) => part !== undefined) ? parts : undefined;
  }
  return valueOf(root, rootWord);
}
