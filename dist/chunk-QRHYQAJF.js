import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import {
  decodeText
} from "./chunk-GDCER55H.js";

// src/review/fix/encoding.ts
var fromCodePage = (bytes) => new TextDecoder("windows-1252").decode(bytes, { stream: true });
var encodings = [
  { decode: (bytes) => bytes.toString("utf8"), encode: (text) => Buffer.from(text, "utf8") },
  { decode: (bytes) => bytes.toString("utf16le"), encode: (text) => Buffer.from(text, "utf16le") },
  {
    decode: (bytes) => Buffer.from(bytes.subarray(0, bytes.length & ~1)).swap16().toString("utf16le"),
    encode: (text) => Buffer.from(text, "utf16le").swap16()
  },
  {
    decode: fromCodePage,
    encode(text) {
      const characters = fromCodePage(Uint8Array.from({ length: 256 }, (_, byte) => byte));
      return Buffer.from(Array.from(text, (character) => characters.indexOf(character)));
    }
  }
];
function editText(text, edits) {
  const ends = [...text.matchAll(/\r\n?|\n/g)];
  const starts = [text.search(/[^\uFEFF]|$/), ...ends.map((end) => end.index + end[0].length)];
  const indexOf = (line, column) => {
    const start = starts[line - 1] ?? text.length;
    return start + Array.from(text.slice(start, starts[line])).slice(0, column - 1).join("").length;
  };
  let [result, kept] = ["", 0];
  for (const edit of edits.toSorted((a, b) => a.line - b.line || a.column - b.column)) {
    const lineEnd = (ends[edit.line - 1] ?? ends.at(-1))?.[0] ?? "\n";
    result += text.slice(kept, indexOf(edit.line, edit.column)) + edit.text.replaceAll("\n", lineEnd);
    kept = indexOf(edit.endLine, edit.endColumn);
  }
  return result + text.slice(kept);
}
function editBytes(bytes, edits) {
  const expected = editText(decodeText(bytes), edits);
  for (const { decode, encode } of encodings) {
    const text = decode(bytes);
    if (!encode(text).equals(bytes)) continue;
    const edited = encode(editText(text, edits));
    if (decodeText(edited) === expected) return edited;
  }
  return void 0;
}
function replacementOf(bytes, edits) {
  const text = decodeText(bytes);
  const [before, after] = [text.split("\n"), editText(text, edits).split("\n")];
  const first = Math.min(...edits.map(({ line }) => line));
  const last = Math.max(...edits.map(({ endLine }) => endLine));
  const lines = (all) => all.slice(first - 1, all.length - (before.length - last));
  return { line: first, before: lines(before), after: lines(after) };
}

export {
  editBytes,
  replacementOf
};
