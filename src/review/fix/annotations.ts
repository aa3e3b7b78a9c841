import type { SourceFile } from "../../project/model.js";
import { outlineOf } from "../../project/outline/outline.js";
import { around, indexFrom, startingIn, type Range, type Token } from "../../project/outline/tokens.js";
import { deprecatedAnnotation } from "../../rules/review/deprecated-annotation.js";
import type { Diagnostic } from "../../findings/diagnostic.js";
import type { Span } from "../../yul/ast.js";
import { solcAtLeast } from "../../yul/versions.js";
import { diagnosticOf } from "../diagnostic.js";

export const firstWithAnnotations = "0.8.13";

const tag = /@solidity\s+memory-safe-assembly(?!\S)/;

/** How a block is declared memory-safe, or was meant to be. */
export interface Heading {
  readonly keyword: Span;
  /** Where `("memory-safe")` would go. Undefined if the block has it. */
  readonly flagAt: number | undefined;
  /** What the compiler makes of it. */
  readonly annotated: boolean;
  /** The comments before the block that hold the tag. Of one that says more, only the tag. */
  readonly tags: readonly (Range & { readonly isWholeComment: boolean })[];
}

interface KnownBlock {
  readonly span: Span;
  readonly annotated: boolean;
}

function tagIn({ text, start, end }: Token): Heading["tags"] {
  const inside = text.replace(/\*\/$/, "  ").replace(/^\/[/*]+|^\s*\*+/gm, (marks) => " ".repeat(marks.length));
  const found = tag.exec(inside);
  if (!found) return [];
  if (inside.trim() === found[0]) return [{ start, end, isWholeComment: true }];
  return [{ start: start + found.index, end: start + found.index + found[0].length, isWholeComment: false }];
}

export function headingOf({ source }: SourceFile, { span, annotated }: KnownBlock): Heading {
  const { code, comments, blocks } = outlineOf(source);
  const header = startingIn(code, { start: span.start, end: around(blocks, span.start)?.bodyStart ?? span.end });
  const previous = code[indexFrom(code, span.start) - 1];
  return {
    keyword: { ...span, end: span.start + "assembly".length },
    flagAt: header.some(({ text }) => text === "(") ? undefined : header.at(-1)?.end,
    annotated,
    tags: startingIn(comments, { start: previous?.end ?? 0, end: span.start }).flatMap(tagIn),
  };
}

/** One notice for all of a file's annotations in comments, and a warning for each that the compiler does not see. */
export function annotationDiagnostics(file: SourceFile, blocks: readonly KnownBlock[], version: string): Diagnostic[] {
  if (!file.source.text.includes("memory-safe-assembly") || !solcAtLeast(version, firstWithAnnotations)) return [];
  const headings = blocks
    .toSorted((a, b) => a.span.start - b.span.start)
    .map((block) => headingOf(file, block))
    .filter(({ tags }) => tags.length > 0);
  const ignored = headings
    .filter(({ annotated, tags }) => !annotated && tags.some(({ isWholeComment }) => isWholeComment))
    .map(({ keyword }) => ({
      ...diagnosticOf(
        deprecatedAnnotation,
        keyword,
        "solc ignores the `@solidity memory-safe-assembly` above this block, because it reads that tag only in the " +
          "last doc comment before the block. The block is not declared memory-safe.",
      ),
      help: 'If the block keeps to the memory model, write `assembly ("memory-safe") { … }`. Remove the comment.',
    }));
  const [first, ...others] = headings.filter(({ annotated }) => annotated);
  if (first === undefined) return ignored;
  const users = others.length > 0 ? `This block and ${others.length} more in the file use` : "This block uses";
  const message = `${users} \`/// @solidity memory-safe-assembly\`, which solc has deprecated since 0.8.31 and will remove in 0.9.`;
  return [diagnosticOf({ ...deprecatedAnnotation, severity: "notice" }, first.keyword, message), ...ignored];
}
