import type { SourceText } from "../text.js";
import { indexFrom, tokenize, type Range, type Token } from "./tokens.js";

export interface Definition extends Range {
  readonly name: string;
  /** From its keyword to its name. */
  readonly heading: Range;
  /** The offset of the opening brace. */
  readonly bodyStart: number;
}

/** From the `assembly` keyword to the closing brace. */
export interface OutlinedBlock extends Range {
  /** The offset of the opening brace. */
  readonly bodyStart: number;
}

/** The coarse structure of a file, found without a compiler. Every list is in source order. */
export interface Outline {
  readonly code: readonly Token[];
  readonly comments: readonly Token[];
  readonly contracts: readonly Definition[];
  /** Those with a body. In a Yul file, the outermost functions. */
  readonly callables: readonly Definition[];
  readonly blocks: readonly OutlinedBlock[];
}

const contractKeywords = new Set(["contract", "library", "interface"]);
const callableKeywords = new Set(["function", "modifier", "constructor", "fallback", "receive"]);
const openers = new Set([...contractKeywords, ...callableKeywords, "assembly"]);
const outlines = new WeakMap<SourceText, Outline>();

export function outlineOf(source: SourceText): Outline {
  const outline = outlines.get(source) ?? createOutline(tokenize(source.text));
  outlines.set(source, outline);
  return outline;
}

function createOutline(tokens: readonly Token[]): Outline {
  const code = tokens.filter(({ kind }) => kind !== "comment");
  const ends = braceEnds(code);
  const keywords = code.filter(({ text }) => openers.has(text));

  const find = (opens: (word: string) => boolean): Definition[] => {
    const found: Definition[] = [];
    let searched = 0;
    for (const keyword of keywords) {
      if (keyword.start < searched || !opens(keyword.text)) continue;
      const index = indexFrom(code, keyword.start);
      const brace = endOfHeader(code, index);
      const end = brace && ends.get(brace);
      searched = end ?? brace?.start ?? Infinity;
      if (brace === undefined || end === undefined) continue;
      const next = code[index + 1];
      const name = next?.kind === "word" ? next : keyword;
      const { start } = keyword;
      found.push({ start, end, bodyStart: brace.start, name: name.text, heading: { start, end: name.end } });
    }
    return found;
  };

  return {
    code,
    comments: tokens.filter(({ kind }) => kind === "comment"),
    contracts: find((word) => contractKeywords.has(word)),
    callables: find((word) => callableKeywords.has(word)),
    blocks: find((word) => word === "assembly"),
  };
}

/** Where the body that each opening brace starts ends; at the end of the file if it is never closed. */
function braceEnds(code: readonly Token[]): Map<Token, number> {
  const ends = new Map<Token, number>();
  const open: Token[] = [];
  for (const token of code) {
    if (token.text === "{") open.push(token);
    const closed = token.text === "}" ? open.pop() : undefined;
    if (closed) ends.set(closed, token.end);
  }
  for (const brace of open) ends.set(brace, code.at(-1)?.end ?? 0);
  return ends;
}

/** The first brace or semicolon outside parentheses. */
function endOfHeader(code: readonly Token[], from: number): Token | undefined {
  let depth = 0;
  for (let index = from; index < code.length; index++) {
    const text = code[index]?.text;
    if (text === "(") depth++;
    else if (text === ")") depth--;
    else if (depth <= 0 && (text === "{" || text === "}" || text === ";")) return code[index];
  }
  return undefined;
}
