import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);

// src/execution/target.ts
var portAddress = 0x79756c6775617264n;
var signals = { enter: 0n, take: 1n, leave: 2n, give: 3n };
var encloses = (outer, inner) => outer.source === inner.source && outer.start <= inner.start && inner.end <= outer.end;

// src/execution/shape.ts
var fullWord = { kind: "word", role: "unsigned", bits: 256 };
var addressWord = { kind: "word", role: "address", bits: 160 };
var plainBytes = { kind: "bytes", isText: false };
var asWord = (value) => typeof value === "bigint" ? value : 0n;
var asBytes = (value) => value instanceof Uint8Array ? value : new Uint8Array();
var asParts = (value) => typeof value === "object" && !(value instanceof Uint8Array) ? value : [];
function shapeOfPart(shape, index) {
  return shape.kind === "array" ? shape.element : shape.fields[index] ?? fullWord;
}
function hasLength(shape) {
  return shape.kind === "bytes" || shape.kind === "array" && shape.length === void 0;
}
function isDynamic(shape) {
  if (hasLength(shape)) return true;
  return shape.kind === "array" ? isDynamic(shape.element) : shape.kind === "struct" && shape.fields.some(isDynamic);
}
function cleaned({ role, bits }, word2) {
  if (role === "bool") return word2 === 0n ? 0n : 1n;
  if (role === "signed") return BigInt.asUintN(256, BigInt.asIntN(bits, word2));
  if (role !== "bytes") return BigInt.asUintN(bits, word2);
  const unused = BigInt(256 - bits);
  return BigInt.asUintN(256, word2) >> unused << unused;
}
function layoutOf(shape) {
  switch (shape.kind) {
    case "word":
      return `${shape.role}${shape.bits}`;
    case "bytes":
      return "bytes";
    case "array":
      return `${layoutOf(shape.element)}[${shape.length ?? ""}]`;
    case "struct":
      return `(${shape.fields.map(layoutOf).join()})`;
  }
}
function zeroOf(shape) {
  switch (shape.kind) {
    case "word":
      return 0n;
    case "bytes":
      return new Uint8Array();
    case "array":
      return Array.from({ length: shape.length ?? 0 }, () => zeroOf(shape.element));
    case "struct":
      return shape.fields.map(zeroOf);
  }
}

// src/execution/words.ts
var maxWord = 2n ** 256n - 1n;
var wrapped = (value) => BigInt.asUintN(256, value);
function hexOf(bytes) {
  return bytes.length === 0 ? "" : Buffer.from(bytes).toString("hex");
}
function bytesOfHex(hex) {
  return new Uint8Array(Buffer.from(hex, "hex"));
}
var word = new Uint8Array(32);
var limbs = new DataView(word.buffer);
function bytesOfWord(value, size = 32) {
  for (let at = 24, rest = value; at >= 0; at -= 8, rest >>= 64n) limbs.setBigUint64(at, rest);
  return word.slice(32 - size);
}
function wordOfBytes(bytes) {
  word.fill(0).set(bytes, 32 - bytes.length);
  let value = 0n;
  for (let at = 0; at < 32; at += 8) value = value << 64n | limbs.getBigUint64(at);
  return value;
}
function paddedSlice(bytes, start, size) {
  const slice = new Uint8Array(size);
  slice.set(bytes.subarray(start, start + size));
  return slice;
}
function wordAt(bytes, start) {
  return wordOfBytes(start + 32 <= bytes.length ? bytes.subarray(start, start + 32) : paddedSlice(bytes, start, 32));
}
function joinBytes(parts) {
  const joined = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}
var roundedUp = (size) => Math.ceil(size / 32) * 32;

export {
  portAddress,
  signals,
  encloses,
  maxWord,
  wrapped,
  hexOf,
  bytesOfHex,
  bytesOfWord,
  wordOfBytes,
  paddedSlice,
  wordAt,
  joinBytes,
  roundedUp,
  fullWord,
  addressWord,
  plainBytes,
  asWord,
  asBytes,
  asParts,
  shapeOfPart,
  hasLength,
  isDynamic,
  cleaned,
  layoutOf,
  zeroOf
};
