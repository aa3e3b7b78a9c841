import { clip, oneLine, visible } from "../plain.js";

const maxProse = 1000;

/** Words that GitHub turns into mentions, references or links whatever is escaped. Only a code span stops it. */
const linkable = /((?<!\S)\S*(?:@|:\/\/|www\.|#\d|(?<![a-z\d])gh-\d)\S*)/i;

function fenceFor(text: string, shortest: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length), 0);
  return "`".repeat(Math.max(shortest, longest + 1));
}

export function code(text: string): string {
  const content = visible(text) || " ";
  const fence = fenceFor(content, 1);
  const padding = fence.length > 1 ? " " : "";
  return fence + padding + content + padding + fence;
}

/** A fenced block, without the blank lines around the code and the indentation that all of it shares. */
export function codeBlock(lines: readonly string[]): string {
  const indent = Math.min(...lines.map((line) => line.search(/\S/)).filter((column) => column >= 0));
  const body = lines.map((line) => line.slice(indent).trimEnd()).join("\n");
  return fenced("solidity", body.replace(/^\n+|\n+$/g, ""));
}

/** A fenced block that holds exactly the text. */
export function fenced(language: string, text: string): string {
  const fence = fenceFor(text, 3);
  return `${fence}${language}\n${text}\n${fence}`;
}

function escapeText(text: string): string {
  return text
    .replace(/[\\`*[\]~$#]|(?<![a-z\d])_|_(?![a-z\d])/gi, "\\$&")
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;");
}

/** Plain text with code between backticks, as one line of Markdown in which nothing else has a meaning. */
export function prose(text: string): string {
  // Even pieces are text and odd ones are code. Two spans that touched would read as one longer fence, so they merge.
  const pieces = clip(oneLine(text), maxProse)
    .split(/`([^`]+)`/)
    .flatMap((piece, index) => (index % 2 === 0 ? piece.split(linkable) : [piece]));
  let markdown = "";
  let span = "";
  for (const [index, piece] of pieces.entries()) {
    if (index % 2 === 1) span += piece;
    else if (piece !== "" || index === pieces.length - 1) {
      markdown += (span && code(span)) + escapeText(piece);
      span = "";
    }
  }
  return markdown.replace(/^[-+=]|(?<=^\d+)[.)](?= |$)/, "\\$&");
}

/** Markdown for a table's cell, where a bar ends the cell even inside a code span. */
export function cell(markdown: string): string {
  return markdown.replaceAll("\\|", "\\ |").replaceAll("|", "\\|");
}

/** A path as part of a URL, also inside a Markdown link. */
export function encodePath(path: string): string {
  return encodeURIComponent(path).replaceAll("%2F", "/").replaceAll("(", "%28").replaceAll(")", "%29");
}
