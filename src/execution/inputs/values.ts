import { createHash } from "node:crypto";
import { contractAddress, senders, usualStandIns } from "../scenario.js";
import {
  asBytes,
  asParts,
  asWord,
  cleaned,
  fullWord,
  type ArrayShape,
  type Shape,
  type Value,
  type WordShape,
} from "../shape.js";
import { bytesOfWord, joinBytes, paddedSlice, wordOfBytes, wrapped } from "../words.js";
import type { Random } from "./random.js";

export const mostBytes = 70_000;
export const mostElements = 300;

/** Of an array whose elements are no single words, and may hold arrays themselves. */
const mostCompounds = 40;
const usualLengths = [0, 1, 2, 3, 4, 5, 20, 31, 32, 33, 36, 63, 64, 65, 68, 96, 128] as const;
const mostUsualLength = 300n;
const mostWords = 400;
const mostPeers = 200;

/** The nearest value of a type: a small number becomes the first bytes of a `bytesN`. */
export function fitted(shape: WordShape, word: bigint): bigint {
  if (shape.members) return word % BigInt(shape.members.length);
  const isRightAligned = shape.role === "bytes" && word >> BigInt(shape.bits) === 0n;
  return cleaned(shape, wrapped(isRightAligned ? word << BigInt(256 - shape.bits) : word));
}

/** Where the storage argument of some type lies. All of one type share it, so that calls work on one object. */
export function slotFor({ name = "" }: WordShape, copy: number): bigint {
  return wordOfBytes(createHash("sha256").update(`${copy} ${name}`).digest()) >> 8n;
}

/** Makes and varies values, from boundaries, the code's constants and the other values of the same input. */
export class Values {
  /** The other values of the input being made. Code relates its arguments, so equal and neighbouring ones matter. */
  peers: Value[] = [];
  readonly #words: bigint[];
  readonly #known: Set<bigint>;

  constructor(
    private readonly random: Random,
    constants: readonly bigint[],
  ) {
    this.#words = [...constants];
    this.#known = new Set(constants);
  }

  learn(word: bigint): void {
    if (this.#known.size < mostWords && !this.#known.has(word)) this.#words.push(word);
    this.#known.add(word);
  }

  make(shape: Shape, depth = 0): Value {
    const value = this.#make(shape, depth);
    if (this.peers.length < mostPeers) this.peers.push(value);
    return value;
  }

  /** A value near another. Of an array only the order and the length change, as its elements are varied by themselves. */
  vary(shape: Shape, value: Value): Value {
    if (this.random.chance(30) || shape.kind === "struct") return this.make(shape);
    if (shape.kind === "word") return this.#varyWord(shape, asWord(value));
    return shape.kind === "bytes" ? this.#varyBytes(asBytes(value)) : this.#varyArray(shape, asParts(value));
  }

  resized(shape: Shape, value: Value, length: number): Value {
    if (shape.kind === "array") {
      return Array.from(
        { length: Math.min(length, shape.element.kind === "word" ? mostElements : mostCompounds) },
        (_, at) => asParts(value)[at] ?? this.make(shape.element, 2),
      );
    }
    const [bytes, size] = [asBytes(value), Math.min(length, mostBytes)];
    return size <= bytes.length ? bytes.slice(0, size) : joinBytes([bytes, this.#content(size - bytes.length, false)]);
  }

  #make(shape: Shape, depth: number): Value {
    const { random } = this;
    if (shape.kind === "word") return this.#word(shape);
    if (shape.kind === "struct") return shape.fields.map((field) => this.make(field, depth + 1));
    if (shape.kind === "bytes") {
      const peer = random.chance(25) ? random.pick(this.peers.filter((each) => each instanceof Uint8Array)) : undefined;
      if (peer === undefined) return this.#content(this.#length(), shape.isText);
      const start = random.chance(50) ? 0 : random.below(peer.length + 1);
      return peer.slice(start, random.chance(40) ? undefined : start + 1 + random.below(3));
    }
    const peer = random.chance(40) ? random.pick(this.peers.filter(Array.isArray)) : undefined;
    const length =
      shape.length ?? peer?.length ?? random.below(depth === 0 && random.chance(15) ? 20 : depth === 0 ? 6 : 3);
    const elements = Array.from({ length }, () => this.make(shape.element, depth + 1));
    return shape.element.kind === "word" && random.chance(30) ? ascending(elements) : elements;
  }

  #word(shape: WordShape): bigint {
    const { random } = this;
    if (shape.role === "slot") return slotFor(shape, random.chance(5) ? 1 : 0);
    if (shape.role === "bool" || shape.members) return BigInt(random.below(shape.members?.length ?? 2));
    if (shape.role === "address" && random.chance(80)) {
      return random.pick([...senders, ...senders, ...usualStandIns, usualStandIns[0], 0n, contractAddress]);
    }
    const nudged = (word: bigint | undefined): bigint | undefined =>
      word === undefined ? word : word + random.pick([0n, 0n, 1n, -1n]);
    const word = random.weighted(
      [
        [14, () => BigInt(random.below(4))],
        [14, () => BigInt(random.below(random.chance(70) ? 40 : 300))],
        [16, () => nudged(random.pick(this.#words))],
        [14, () => nudged(this.#peerWord())],
        [
          8,
          () => nudged(1n << BigInt(random.chance(50) ? random.below(shape.bits) : 8 * random.below(shape.bits / 8))),
        ],
        [8, () => nudged(random.pick([-1n, 1n << BigInt(shape.bits - 1)]))],
        [6, () => this.#belowConstant()],
        [14, () => random.bits(random.chance(50) ? 1 + random.below(shape.bits) : 8 << random.below(5))],
        [12, () => random.bits(shape.bits)],
      ],
      () => 0n,
    );
    return fitted(shape, wrapped(shape.role === "signed" && random.chance(35) ? -word : word));
  }

  /** Anywhere in the range that a constant may bound. */
  #belowConstant(): bigint | undefined {
    const bound = this.random.pick(this.#words.filter((word) => word > mostUsualLength));
    return bound && this.random.bits(256) % bound;
  }

  #peerWord(): bigint | undefined {
    const peer = this.random.pick(this.peers);
    return typeof peer === "object" ? BigInt(peer.length) : peer;
  }

  #varyWord(shape: WordShape, word: bigint): bigint {
    const { random } = this;
    if (shape.role === "slot" || shape.role === "address") return this.#word(shape);
    const [bit, unit] = [
      BigInt(random.below(shape.bits)),
      shape.role === "bytes" ? 1n << BigInt(256 - shape.bits) : 1n,
    ];
    const byte = bit & ~7n;
    const varied = random.pick([
      word + unit,
      word - unit,
      word + unit * BigInt(random.below(65) - 32),
      word ^ (unit << bit),
      word << 1n,
      word >> 1n,
      -word,
      (word & ~((0xffn * unit) << byte)) | ((BigInt(this.#byte()) * unit) << byte),
    ]);
    return fitted(shape, wrapped(varied));
  }

  #length(): number {
    const { random } = this;
    const constant = random.chance(20) ? random.pick(this.#words.filter((word) => word <= mostUsualLength)) : undefined;
    if (constant !== undefined) return Math.max(Number(constant) + random.below(3) - 1, 0);
    return random.chance(55) ? random.pick(usualLengths) : random.below(random.chance(60) ? 12 : 100);
  }

  #byte(): number {
    const { random } = this;
    const known = random.chance(50) ? random.pick(this.#words) : undefined;
    if (known === undefined) return random.chance(70) ? 0x20 + random.below(0x5f) : random.below(256);
    return random.pick([...bytesOfWord(known)].filter((byte) => byte !== 0)) ?? 0;
  }

  #content(size: number, isText: boolean): Uint8Array {
    const { random } = this;
    const filled = (byte: () => number): Uint8Array => Uint8Array.from({ length: size }, byte);
    const drawnFrom = (alphabet: readonly number[]): Uint8Array => filled(() => random.pick(alphabet) ?? 0);
    // Data in words, as the ABI encodes it, holds offsets and lengths.
    const word = (): bigint => (random.chance(60) ? BigInt(32 * random.below(5)) : this.#word(fullWord));
    const inWords = (): Uint8Array =>
      joinBytes(Array.from({ length: Math.ceil(size / 32) }, () => bytesOfWord(word())));
    return random.weighted(
      [
        [isText ? 10 : 30, () => filled(() => random.below(256))],
        [25, () => drawnFrom(Array.from({ length: 1 + random.below(4) }, () => this.#byte()))],
        [isText ? 30 : 10, () => filled(() => 0x20 + random.below(0x5f))],
        [isText ? 15 : 3, () => filled(() => 0x30 + random.below(10))],
        [isText ? 3 : 10, () => drawnFrom(random.pick([[0], [0xff], [0, 0, 0, 1, 0xff]]))],
        [isText ? 0 : 25, () => (size < 32 ? undefined : paddedSlice(inWords(), 0, size))],
      ],
      () => new Uint8Array(size),
    );
  }

  #varyBytes(bytes: Uint8Array): Uint8Array {
    const { random } = this;
    const at = random.chance(25) ? 0 : random.below(bytes.length + 1);
    const spliced = (start: number, removed: number, added: Uint8Array): Uint8Array =>
      joinBytes([bytes.subarray(0, start), added, bytes.subarray(start + removed)]);
    const constant = (): Uint8Array => significant(random.pick(this.#words) ?? 0n);
    return random.weighted(
      [
        [30, () => spliced(at, 1, Uint8Array.of(this.#byte()))],
        [12, () => spliced(at, 0, Uint8Array.of(this.#byte()))],
        [12, () => spliced(at, 1 + random.below(3), new Uint8Array())],
        [12, () => ((added) => spliced(at, random.chance(50) ? added.length : 0, added))(constant())],
        [
          14,
          () =>
            bytes.length < 32
              ? undefined
              : spliced(32 * random.below(bytes.length >> 5), 32, bytesOfWord(this.#word(fullWord))),
        ],
        [15, () => asBytes(this.resized({ kind: "bytes", isText: false }, bytes, this.#length()))],
        [5, () => (bytes.length > 150 ? undefined : joinBytes([bytes, bytes]))],
      ],
      () => bytes,
    );
  }

  #varyArray(shape: ArrayShape, parts: readonly Value[]): Value {
    const { random } = this;
    const at = random.below(parts.length + 1);
    if (shape.length !== undefined || random.chance(25))
      return random.chance(50) ? parts.toReversed() : ascending(parts);
    if (random.chance(35)) return parts.toSpliced(at, 1);
    return parts.toSpliced(at, 0, (random.chance(40) ? random.pick(parts) : undefined) ?? this.make(shape.element, 1));
  }
}

function ascending(parts: readonly Value[]): Value[] {
  return parts.toSorted((a, b) => Number(asWord(a) > asWord(b)) - Number(asWord(a) < asWord(b)));
}

/** A word's bytes without the zeros at either end. */
function significant(word: bigint): Uint8Array {
  const bytes = bytesOfWord(word);
  return bytes.slice(bytes.findIndex(Boolean), bytes.findLastIndex(Boolean) + 1);
}
