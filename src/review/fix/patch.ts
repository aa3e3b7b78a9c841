import type { Range } from "../../project/outline/tokens.js";
import type { SourceText } from "../../project/text.js";
import type { Edit } from "../report.js";

/** Replaces a range of a decoded source, in UTF-8 bytes like a span. */
export interface Patch extends Range {
  readonly text: string;
}

/** A proposed repair, not yet verified. */
export interface Repair {
  /** One sentence, with code between backticks. */
  readonly description: string;
  readonly patches: readonly Patch[];
}

export function replace({ start, end }: Range, text: string): Patch {
  return { start, end, text };
}

export function insert(offset: number, text: string): Patch {
  return { start: offset, end: offset, text };
}

export function wrap({ start, end }: Range, before: string, after: string): Patch[] {
  return [insert(start, before), insert(end, after)];
}

/** In source order, with those that touch joined, so that no tool has to guess which of them goes first. */
function ordered(patches: readonly Patch[]): Patch[] {
  const joined: Patch[] = [];
  for (const patch of patches.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    const last = joined.at(-1);
    if (last?.end === patch.start) joined.splice(-1, 1, { ...last, end: patch.end, text: last.text + patch.text });
    else joined.push(patch);
  }
  return joined;
}

export function patched(source: SourceText, patches: readonly Patch[]): string {
  let [text, kept] = ["", 0];
  for (const patch of ordered(patches)) {
    text += source.slice(kept, patch.start) + patch.text;
    kept = patch.end;
  }
  return text + source.slice(kept, Buffer.byteLength(source.text));
}

/** Where an offset of the patched text was before. One in a patch's own text gives that patch's start. */
export function offsetBefore(offset: number, patches: readonly Patch[]): number {
  let growth = 0;
  for (const { start, end, text } of ordered(patches)) {
    if (offset < start + growth) break;
    const length = Buffer.byteLength(text);
    if (offset < start + growth + length) return start;
    growth += length - (end - start);
  }
  return offset - growth;
}

export function editsOf(source: SourceText, patches: readonly Patch[]): Edit[] {
  return ordered(patches).map(({ start, end, text }) => {
    const last = source.position(end);
    return { ...source.position(start), endLine: last.line, endColumn: last.column, text };
  });
}
