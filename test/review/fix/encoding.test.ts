import { expect, it } from "vitest";
import { editBytes, replacementOf } from "../../../src/review/fix/encoding.js";

const edits = [
  { line: 1, column: 1, endLine: 1, endColumn: 2, text: "A" },
  { line: 2, column: 3, endLine: 2, endColumn: 3, text: "\né" },
];

const encoders = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\uFEFF${text}`),
  "UTF-16LE": (text) => Buffer.from(text, "utf16le"),
  "UTF-16BE with a mark": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
  "Windows-1252": (text) => Buffer.from(text.replace("€", "\x80"), "latin1"),
};

it.each(Object.entries(encoders))("keeps %s and every line's own ending", (_, encode) => {
  for (const [first, second] of [
    ["\n", "\n"],
    ["\r\n", "\r\n"],
    ["\r", "\r"],
    ["\n", "\r\n"],
  ]) {
    expect(editBytes(encode(`a${first}€bc${second}d`), edits)).toEqual(encode(`A${first}€b${second}éc${second}d`));
  }
});

it("counts columns in characters", () => {
  expect(editBytes(Buffer.from("a\n😀😀c"), edits).toString()).toBe("A\n😀😀\néc");
});

it("gives the whole lines that a fix replaces", () => {
  expect(replacementOf(Buffer.from("a\r\nbbc\r\nd"), edits.slice(1))).toEqual({
    line: 2,
    before: ["bbc"],
    after: ["bb", "éc"],
  });
});

it("refuses a file that would lose bytes", () => {
  const withHalfACharacter = Buffer.concat([Buffer.from("\uFEFFa\nbbc\n", "utf16le"), Buffer.from([0x41])]);
  expect(editBytes(withHalfACharacter, edits)).toBeUndefined();
});
