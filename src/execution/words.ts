export const maxWord = 2n ** 256n - 1n;

export const wrapped = (value: bigint): bigint => BigInt.asUintN(256, value);

export function hexOf(bytes: Uint8Array): string {
  return bytes.length === 0 ? "" : Buffer.from(bytes).toString("hex");
}

export function bytesOfHex(hex: string): Uint8Array {
  return new Uint8Array(Buffer.from(hex, "hex"));
}

const word = new Uint8Array(32);
const limbs = new DataView(word.buffer);

/** The last `size` bytes of a word. */
export function bytesOfWord(value: bigint, size = 32): Uint8Array {
  for (let at = 24, rest = value; at >= 0; at -= 8, rest >>= 64n) limbs.setBigUint64(at, rest);
  return word.slice(32 - size);
}

/** The number that up to 32 bytes spell. */
export function wordOfBytes(bytes: Uint8Array): bigint {
  word.fill(0).set(bytes, 32 - bytes.length);
  let value = 0n;
  for (let at = 0; at < 32; at += 8) value = (value << 64n) | limbs.getBigUint64(at);
  return value;
}

/** A copy of `size` bytes from an offset on, with zeros for those past the end. */
export function paddedSlice(bytes: Uint8Array, start: number, size: number): Uint8Array {
  const slice = new Uint8Array(size);
  slice.set(bytes.subarray(start, start + size));
  return slice;
}

export function wordAt(bytes: Uint8Array, start: number): bigint {
  return wordOfBytes(start + 32 <= bytes.length ? bytes.subarray(start, start + 32) : paddedSlice(bytes, start, 32));
}

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}

export const roundedUp = (size: number): number => Math.ceil(size / 32) * 32;
