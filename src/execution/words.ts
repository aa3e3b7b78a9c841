export const maxWord = 2n ** 256n - 1n;

export const wrapped = (value: bigint): bigint => BigInt.asUintN(256, value);

export function hexOf(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("hex");
}

export function bytesOfHex(hex: string): Uint8Array {
  return new Uint8Array(Buffer.from(hex, "hex"));
}

export function bytesOfWord(word: bigint, size = 32): Uint8Array {
  return bytesOfHex(word.toString(16).padStart(2 * size, "0"));
}

export function wordOfBytes(bytes: Uint8Array): bigint {
  return bytes.length === 0 ? 0n : BigInt(`0x${hexOf(bytes)}`);
}

/** A copy of `size` bytes from an offset on, with zeros for those past the end. */
export function paddedSlice(bytes: Uint8Array, start: number, size: number): Uint8Array {
  const slice = new Uint8Array(size);
  slice.set(bytes.subarray(start, start + size));
  return slice;
}

export function wordAt(bytes: Uint8Array, start: number): bigint {
  return wordOfBytes(paddedSlice(bytes, start, 32));
}

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  return new Uint8Array(Buffer.concat(parts));
}

export const roundedUp = (size: number): number => Math.ceil(size / 32) * 32;
