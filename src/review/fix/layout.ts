import type { Range } from "../../project/outline/tokens.js";
import type { SourceText } from "../../project/text.js";
import { insert, replace, type Patch } from "./patch.js";

// New code gets a line of its own, indented like its neighbour, unless the neighbour shares its line.

/** The parts of an offset's line on either side of it. */
function sidesOf(source: SourceText, offset: number): { line: number; before: string; after: string } {
  const { line, column } = source.position(offset);
  const characters = Array.from(source.line(line));
  return { line, before: characters.slice(0, column - 1).join(""), after: characters.slice(column - 1).join("") };
}

const isBlank = (text: string): boolean => text.trim() === "";

/** It goes above the line comments that introduce the neighbour, since they may be suppressions. */
export function insertBefore(source: SourceText, { start }: Range, code: string): Patch {
  const { line, before } = sidesOf(source, start);
  if (!isBlank(before)) return insert(start, `${code} `);
  let offset = start - Buffer.byteLength(before);
  for (let above = line - 1; /^\s*\/\//.test(source.line(above)); above--) {
    offset -= Buffer.byteLength(source.line(above)) + 1;
  }
  return insert(offset, `${before}${code}\n`);
}

export function insertAfter(source: SourceText, { start, end }: Range, code: string): Patch {
  const [{ before }, { after }] = [sidesOf(source, start), sidesOf(source, end)];
  const isAlone = isBlank(before) && /^\s*(\/\/|$)/.test(after);
  return isAlone ? insert(end + Buffer.byteLength(after), `\n${before}${code}`) : insert(end, ` ${code}`);
}

/** Removes a range, and its line if nothing else is left on it. */
export function remove(source: SourceText, { start, end }: Range): Patch {
  const [{ before }, { after }] = [sidesOf(source, start), sidesOf(source, end)];
  if (!isBlank(after)) return replace({ start, end: end + after.search(/[^ \t]/) }, "");
  const lineEnd = end + Buffer.byteLength(after);
  if (isBlank(before)) return replace({ start: start - Buffer.byteLength(before), end: lineEnd + 1 }, "");
  return replace({ start: start - (before.length - before.trimEnd().length), end: lineEnd }, "");
}
