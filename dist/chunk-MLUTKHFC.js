import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import {
  clip,
  oneLine,
  visible
} from "./chunk-BE3V5Q7E.js";

// src/output/markdown/escape.ts
var maxProse = 1e3;
var linkable = /((?<!\S)\S*(?:@|:\/\/|www\.|#\d|(?<![a-z\d])gh-\d)\S*)/i;
function fenceFor(text, shortest) {
  const longest = (text.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length), 0);
  return "`".repeat(Math.max(shortest, longest + 1));
}
function code(text) {
  const content = visible(text) || " ";
  const fence = fenceFor(content, 1);
  const padding = fence.length > 1 ? " " : "";
  return fence + padding + content + padding + fence;
}
function codeBlock(lines) {
  const indent = Math.min(...lines.map((line) => line.search(/\S/)).filter((column) => column >= 0));
  const body = lines.map((line) => line.slice(indent).trimEnd()).join("\n");
  return fenced("solidity", body.replace(/^\n+|\n+$/g, ""));
}
function fenced(language, text) {
  const fence = fenceFor(text, 3);
  return `${fence}${language}
${text}
${fence}`;
}
function escapeText(text) {
  return text.replace(/[\\`*[\]~$#]|(?<![a-z\d])_|_(?![a-z\d])/gi, "\\$&").replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}
function prose(text) {
  const pieces = clip(oneLine(text), maxProse).split(/`([^`]+)`/).flatMap((piece, index) => index % 2 === 0 ? piece.split(linkable) : [piece]);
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
function cell(markdown) {
  return markdown.replaceAll("\\|", "\\ |").replaceAll("|", "\\|");
}
function encodePath(path) {
  return encodeURIComponent(path).replaceAll("%2F", "/").replaceAll("(", "%28").replaceAll(")", "%29");
}

export {
  code,
  codeBlock,
  fenced,
  prose,
  cell,
  encodePath
};
