import { decodeText } from "../../project/text.js";
import type { Edit } from "../report.js";

interface Encoding {
  /** Keeps byte-order marks and line ends. */
  readonly decode: (bytes: Buffer) => string;
  readonly encode: (text: string) => Buffer;
}

// Unless it streams, Node 20 decodes this code page as Latin-1.
const fromCodePage = (bytes: Uint8Array): string => new TextDecoder("windows-1252").decode(bytes, { stream: true });

const encodings: readonly Encoding[] = [
  { decode: (bytes) => bytes.toString("utf8"), encode: (text) => Buffer.from(text, "utf8") },
  { decode: (bytes) => bytes.toString("utf16le"), encode: (text) => Buffer.from(text, "utf16le") },
  {
    decode: (bytes) =>
      Buffer.from(bytes.subarray(0, bytes.length & ~1))
        .swap16()
        .toString("utf16le"),
    encode: (text) => Buffer.from(text, "utf16le").swap16(),
  },
  {
    decode: fromCodePage,
    encode(text) {
      const characters = fromCodePage(Uint8Array.from({ length: 256 }, (_, byte) => byte));
      return Buffer.from(Array.from(text, (character) => characters.indexOf(character)));
    },
  },
];

/** Applies edits that do not overlap to text with any line ends. New lines end as the edited line does. */
export function editText(text: string, edits: readonly Edit[]): string {
  const ends = [...text.matchAll(/\r\n?|\n/g)];
  const starts = [text.search(/[^\uFEFF]|$/), ...ends.map((end) => end.index + end[0].length)];
  const indexOf = (line: number, column: number): number => {
    const start = starts[line - 1] ?? text.length;
    return (
      start +
      Array.from(text.slice(start, starts[line]))
        .slice(0, column - 1)
        .join("").length
    );
  };
  let [result, kept] = ["", 0];
  for (const edit of edits.toSorted((a, b) => a.line - b.line || a.column - b.column)) {
    const lineEnd = (ends[edit.line - 1] ?? ends.at(-1))?.[0] ?? "\n";
    result += text.slice(kept, indexOf(edit.line, edit.column)) + edit.text.replaceAll("\n", lineEnd);
    kept = indexOf(edit.endLine, edit.endColumn);
  }
  return result + text.slice(kept);
}

/** Applies edits to a file's bytes and changes no others. Undefined if its bytes are not valid in its encoding. */
export function editBytes(bytes: Buffer, edits: readonly Edit[]): Buffer | undefined {
  const expected = editText(decodeText(bytes), edits);
  for (const { decode, encode } of encodings) {
    const text = decode(bytes);
    if (!encode(text).equals(bytes)) continue;
    const edited = encode(editText(text, edits));
    if (decodeText(edited) === expected) return edited;
  }
  return undefined;
}

/** Whole lines of a file, before and after a fix. */
export interface Replacement {
  readonly line: number;
  readonly before: readonly string[];
  readonly after: readonly string[];
}

/** The shortest run of lines that holds all of a fix. It is never empty before, so a comment has a line to stand on. */
export function replacementOf(bytes: Uint8Array, edits: readonly Edit[]): Replacement {
  const text = decodeText(bytes);
  const [before, after] = [text.split("\n"), editText(text, edits).split("\n")];
  const first = Math.min(...edits.map(({ line }) => line));
  const last = Math.max(...edits.map(({ endLine }) => endLine));
  const lines = (all: string[]): string[] => all.slice(first - 1, all.length - (before.length - last));
  return { line: first, before: lines(before), after: lines(after) };
}
