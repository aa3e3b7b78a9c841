import { AbiParameters } from "ox";
import type { Layout } from "./layouts.js";
import { type Random, toWord } from "./random.js";
import type { Parameter } from "./subject.js";

/** Hostile arguments, as hexadecimal calldata without the selector. */

interface AbiParameter {
  type: string;
  components?: AbiParameter[];
}

export const HEAP_IMAGE = 0x200;
/** The image starts with memory that is reserved, and holds no object. */
export const RESERVED = { start: 0x200n, end: 0x2a0n };

const word = (value: bigint | number) => toWord(BigInt(value)).toString(16).padStart(64, "0");
const sizeOf = (hex: string) => hex.length / 2;

class Values {
  /** Lengths so far. Numbers near them find the mistakes of one. */
  private readonly lengths = [32];

  constructor(readonly random: Random) {}

  length(stride = 1) {
    const { pick, below } = this.random;
    this.lengths.push(stride === 1 ? pick(0, 1, 31, 32, 33, 64, 65, below(100), 130) : pick(below(5), 2, 3));
    return this.lengths.at(-1)!;
  }

  number() {
    const { pick, below } = this.random;
    const near = pick(...this.lengths) + pick(0, 0, -1, -1, 1, -31, -32, -33);
    const small = pick(below(4), below(4), below(70), below(70), near, near, -1, 0x100 * pick(1, 3) + below(4));
    return this.random.chance(20) ? this.random.word() : BigInt(small);
  }

  bytes = (length: number) => this.random.pick("ff", "01", "00").repeat(length);
}

/** Values of the right shape. Every number is a whole word, so that it can be given bits that its type does not have. */
function sample(values: Values, { type, components }: AbiParameter, isDirty: boolean): [AbiParameter, unknown] {
  const { random } = values;
  const [, element, length] = /^(.*)\[(\d*)\]$/.exec(type) ?? [];
  if (element) {
    const item = () => sample(values, { type: element, components }, isDirty);
    const [shape] = item();
    const items = random.several(length ? Number(length) : values.length(32), () => item()[1]);
    return [{ ...shape, type: `${shape.type}[${length}]` }, items];
  }
  if (components) {
    const members = components.map((member) => sample(values, member, isDirty));
    return [{ type, components: members.map(([shape]) => shape) }, members.map(([, value]) => value)];
  }
  if (type === "bytes" || type === "string") return [{ type: "bytes" }, `0x${values.bytes(values.length())}`];
  return [{ type: "uint256" }, toWord(isDirty && random.chance(50) ? values.number() : cleanWord(values, type))];
}

function cleanWord(values: Values, type: string) {
  const number = values.number();
  const [, kind, size] = /^([a-z]+)(\d*)$/.exec(type)!;
  if (kind === "bytes") return number << BigInt(256 - 8 * Number(size));
  if (kind === "function") return number << 64n;
  if (kind === "int") return BigInt.asIntN(Number(size), number);
  return BigInt.asUintN(kind === "bool" ? 1 : kind === "address" ? 160 : Number(size), number);
}

/** Bends an encoding as a sender may: an offset that points backwards, before the start or at other data, or a cut. */
function distorted(random: Random, data: string, heads: number) {
  const words: string[] = data.match(/.{64}/g) ?? [];
  const numbers = words.map((hex) => BigInt(`0x${hex}`));
  const all = [...numbers.keys()].filter((at) => numbers[at]! % 32n === 0n && numbers[at]! > 0n);
  // The decoder checks the outermost offsets well, and leaves the inner ones until they are used.
  const inner = all.filter((at) => at >= heads && numbers[at]! < 32 * words.length);
  const offsets = inner.length > 0 && random.chance(75) ? inner : all;
  if (offsets.length === 0 || random.chance(15)) return data.slice(0, -2 * random.pick(1, 31, 32));
  const target = 32 * random.below(words.length);
  const negative = -32 * words.length - random.pick(4, 0x24, 0x100);
  for (const at of random.several(random.pick(1, 2, 3), () => random.pick(...offsets)))
    words[at] = word(random.pick(negative, negative, negative, -target, target, target + 1));
  return words.join("") + "00".repeat(random.pick(0, 64));
}

/** ABI-encoded, for an external function. Some have dirty words, which only ABI coder v1 lets in, and some are bent. */
export function encodedArguments(random: Random, parameters: AbiParameter[]) {
  const values = new Values(random);
  const isDirty = random.chance(12);
  const samples = parameters.map((parameter) => sample(values, parameter, isDirty));
  const data = AbiParameters.encode(
    samples.map(([shape]) => shape),
    samples.map(([, value]) => value),
  ).slice(2);
  const isNested = parameters.some(({ type }) => /tuple|bytes\[/.test(type));
  return { data: random.chance(isNested ? 30 : 8) ? distorted(random, data, parameters.length) : data, imageEnd: 0 };
}

/**
 * For an internal function: the free pointer, a stack word for each parameter, and an image of the heap. Objects are
 * shared, unpadded, unaligned or the zero slot, narrow values are dirty, and free memory is not zero.
 */
export function heapArguments(random: Random, parameters: Parameter[]) {
  const values = new Values(random);
  const made: { layout: Layout; address: number }[] = [];
  let image = "cc".repeat(Number(RESERVED.end - RESERVED.start) + 64);
  const create = (layout: Layout | null | undefined): bigint | number => {
    if (!layout) return values.number();
    const earlier = made.filter((object) => object.layout.name === layout.name);
    if (earlier.length > 0 && random.chance(35)) return random.pick(...earlier).address;
    if (layout.stride && random.chance(12)) return 0x60;
    const length = layout.stride ? values.length(layout.stride) : 0;
    const slots = layout.members ?? new Array(layout.stride === 1 ? 0 : length).fill(layout.element);
    const contents = layout.stride === 1 ? values.bytes(length) : slots.map((slot) => word(create(slot))).join("");
    const address = HEAP_IMAGE + sizeOf(image);
    image += (layout.stride ? word(length) : "") + contents + "ee".repeat(random.pick(0, 64, 64, 97));
    made.push({ layout, address });
    return address;
  };
  const pointers = parameters.map(({ layout, location }) => (location === "memory" ? create(layout) : undefined));
  const words = parameters.map(({ type, location }, at) => {
    if (location !== "default") return pointers[at] ?? values.length();
    if (type === "uint256" && random.chance(15)) return RESERVED.end - BigInt(random.pick(32, 32, 64, 64, 96, 33, 160));
    return values.number() + (type === "uint8" && random.chance(40) ? 0x100n : 0n);
  });
  const imageEnd = HEAP_IMAGE + sizeOf(image);
  return { data: [imageEnd, ...words].map(word).join("") + image + "dd".repeat(160), imageEnd };
}
