import * as AbiParameters from "ox/AbiParameters";
import { describe, expect, test } from "vitest";
import { Random } from "../../src/execution/inputs/random.js";
import { Values } from "../../src/execution/inputs/values.js";
import { encode } from "../../src/execution/machine/calldata.js";
import { clean, dirtied } from "../../src/execution/machine/conditions.js";
import { Layout, readValue } from "../../src/execution/machine/objects.js";
import { cleaned, fullWord, type Shape, type WordShape } from "../../src/execution/shape.js";
import { abiOf } from "../../src/execution/text/outcomes.js";
import { literal } from "../../src/execution/text/values.js";
import { hexOf } from "../../src/execution/words.js";

const word = (role, bits, more = {}): WordShape => ({ kind: "word", role, bits, ...more });
const bytes: Shape = { kind: "bytes", isText: false };
const order: Shape = {
  kind: "struct",
  name: "Order",
  fields: [word("signed", 24), bytes, { kind: "array", element: word("bytes", 32), length: 2 }],
};
const shapes: Shape[] = [
  word("address", 160),
  bytes,
  { kind: "array", element: order },
  { kind: "array", element: bytes, length: 2 },
  order,
];
const samples = Array.from({ length: 100 }, (_, seed) => {
  const values = new Values(new Random(`${seed}`), []);
  return shapes.map((shape) => values.make(shape));
});
const forAbi = (value) =>
  value instanceof Uint8Array ? `0x${hexOf(value)}` : Array.isArray(value) ? value.map(forAbi) : value;

describe("calldata", () => {
  const parameters = shapes.map((shape) => ({ name: "", shape, place: "calldata" as const }));

  test("is what an ABI library makes", () => {
    for (const args of samples) {
      expect(`0x${hexOf(encode(new Uint8Array(), parameters, args, clean).junked)}`).toBe(
        AbiParameters.encode(shapes.map(abiOf), forAbi(args)),
      );
    }
  });

  test("with junk in its gaps decodes to the same values", () => {
    for (const args of samples) {
      const { clean: zeros, junked } = encode(new Uint8Array(), parameters, args, { junk: ["calldata"], seed: 1 });
      expect(junked).not.toEqual(zeros);
      expect(AbiParameters.decode(shapes.map(abiOf), junked)).toEqual(forAbi(args));
    }
  });
});

describe("memory", () => {
  const reader =
    (memory: Uint8Array) =>
    ({ start, end }) =>
      memory.slice(start, end);

  test.each([false, true])("gives back what was laid out (empty arrays at 0x60: %s)", (sharesZeroSlot) => {
    for (const args of samples) {
      const layout = new Layout(0x91, sharesZeroSlot);
      const words = shapes.map((shape, index) => layout.place(shape, args[index], index));
      const memory = new Uint8Array(layout.end);
      layout.writeTo(memory);
      expect(shapes.map((shape, index) => readValue(shape, words[index], reader(memory)))).toEqual(args);
    }
  });

  test("with an absurd length is not read", () => {
    expect(readValue(bytes, 0n, reader(new Uint8Array(64).fill(0xff)))).toBeUndefined();
  });
});

test.each([word("unsigned", 8), word("signed", 24), word("address", 160), word("bytes", 32), word("bool", 8)])(
  "a dirty $role is another word and the same value",
  (shape) => {
    const value = cleaned(shape, 2n ** 256n - 5n);
    expect(dirtied(shape, value, 0, 0)).not.toBe(value);
    expect(cleaned(shape, dirtied(shape, value, 0, 0))).toBe(value);
  },
);

test.each([
  [fullWord, 2n ** 256n - 2n, "type(uint256).max - 1"],
  [fullWord, 2n ** 128n - 1n, "2**128 - 1"],
  [fullWord, 10n ** 18n, "1000000000000000000"],
  [fullWord, 0x1234567890123456789012345678901234567891n, "0x001234567890123456789012345678901234567891"],
  [word("signed", 24), 2n ** 256n - 2n ** 23n, "type(int24).min"],
  [word("signed", 256), 2n ** 256n - 2n ** 64n - 1n, "-(2**64 + 1)"],
  [word("bytes", 32), 0x5b5e139fn << 224n, "0x5b5e139f"],
  [word("enum", 8, { name: "Side", members: ["Buy", "Sell"] }), 1n, "Side.Sell"],
  [word("address", 160, { name: "Currency.wrap" }), 0n, "Currency.wrap(address(0))"],
  [{ kind: "bytes", isText: true }, Buffer.from('a"b'), '"a\\"b"'],
  [{ kind: "bytes", isText: true }, Buffer.from("a`\n"), 'hex"61600a"'],
])("value %# is written as Solidity", (shape, value, text) => {
  expect(literal(shape as Shape, value)).toBe(text);
});
