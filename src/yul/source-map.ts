import type { Span } from "./ast.js";

/** Gives the Solidity range that a byte offset of the IR came from, or undefined for code that has none. */
export type IrSourceMap = (offset: number) => Span | undefined;

interface Mark {
  readonly offset: number;
  readonly span: Span | undefined;
}

/** Strings are matched too, so that a `//` inside one starts no comment. */
const commentOrString = /\/\/[^\n]*|\/\*[^]*?\*\/|"(?:[^"\\\n]|\\.)*"/g;
/** The excerpt after a location is quoted, and may itself look like a tag. */
const tagOrString = /@src\s+(-?\d+):(-?\d+):(-?\d+)|@use-src\s|"(?:[^"\\\n]|\\.)*"/g;
const sourceEntry = /(\d+)\s*:\s*"((?:[^"\\]|\\.)*)"/g;

/** Reads the `@src` comments of IR text. Each governs the code up to the next; `@use-src` names an object's sources. */
export function irSourceMap(ir: string): IrSourceMap {
  let marks: readonly Mark[] | undefined;
  return (offset) => {
    // Most IR has nothing to report.
    marks ??= marksIn(ir);
    let [low, high] = [0, marks.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((marks[middle]?.offset ?? Infinity) <= offset) low = middle + 1;
      else high = middle;
    }
    return marks[low - 1]?.span;
  };
}

function marksIn(ir: string): Mark[] {
  const marks: Mark[] = [];
  let sources = new Map<string, string>();
  for (const { 0: comment, index: offset } of Buffer.from(ir).toString("latin1").matchAll(commentOrString)) {
    if (!comment.startsWith("///") && !comment.startsWith("/**")) continue;
    for (const { 0: tag, 1: id, 2: start, 3: end, index } of comment.matchAll(tagOrString)) {
      if (tag.startsWith("@use-src")) {
        sources = sourceNames(comment.slice(index));
        marks.push({ offset, span: undefined });
      } else if (id !== undefined) {
        const source = sources.get(id);
        const isKnown = source !== undefined && Number(start) >= 0;
        marks.push({ offset, span: isKnown ? { source, start: Number(start), end: Number(end) } : undefined });
      }
    }
  }
  return marks;
}

function sourceNames(list: string): Map<string, string> {
  return new Map([...list.matchAll(sourceEntry)].map(([, id = "", quoted = ""]) => [id, unescape(quoted)]));
}

/** solc writes each byte outside ASCII as `\xNN`. */
function unescape(quoted: string): string {
  const bytes = quoted.replace(/\\(?:x([\da-f]{2})|(.))/gi, (_, hex: string | undefined, character: string) =>
    hex === undefined ? character : String.fromCharCode(parseInt(hex, 16)),
  );
  return Buffer.from(bytes, "latin1").toString();
}
