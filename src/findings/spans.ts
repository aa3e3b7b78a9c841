import type { Span } from "../yul/ast.js";

export const spanKey = ({ source, start, end }: Span): string => `${start}:${end}:${source}`;

export function compareSpans(a: Span, b: Span): number {
  return Number(a.source > b.source) - Number(a.source < b.source) || a.start - b.start || a.end - b.end;
}

export const distinctSpans = (spans: readonly Span[]): Span[] => [
  ...new Map(spans.map((span) => [spanKey(span), span])).values(),
];
