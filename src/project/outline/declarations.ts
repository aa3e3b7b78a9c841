import type { SourceText } from "../text.js";
import { outlineOf } from "./outline.js";
import type { Range, Token } from "./tokens.js";

/** What a file or a contract holds. Its range starts where the one before it ends, so it has its comments. */
export interface Declaration extends Range {
  /**
   * - `contract`, `library`: the part before its members. An interface counts as a contract.
   * - `callable`: a function or modifier.
   * - `using`, `import`, `pragma`: a directive, which has no name.
   * - `other`: a variable, a type, an event or an error.
   */
  readonly kind: "contract" | "library" | "callable" | "using" | "import" | "pragma" | "other";
  readonly name: string | undefined;
  /** The contract or library that it is a member of. */
  readonly owner: Declaration | undefined;
  readonly tokens: readonly Token[];
  /** How many of the tokens come before a function's body. */
  readonly headLength: number;
}

const containers = new Set(["abstract", "contract", "interface", "library"]);
const callables = new Set(["function", "modifier", "constructor", "fallback", "receive"]);
const namedByKeyword = new Set(["struct", "enum", "event", "error", "type"]);
const declared = new WeakMap<SourceText, Declaration[]>();

/** In source order, found without a compiler. Every token is in one of them, but for a contract's closing brace. */
export function declarationsOf(source: SourceText): readonly Declaration[] {
  const declarations = declared.get(source) ?? split(outlineOf(source).code);
  declared.set(source, declarations);
  return declarations;
}

function split(code: readonly Token[]): Declaration[] {
  const declarations: Declaration[] = [];
  let owner: Declaration | undefined;
  for (let from = 0; from < code.length;) {
    if (code[from]?.text === "}") {
      owner = undefined;
      from++;
      continue;
    }
    const { to, brace } = extent(code, from);
    const tokens = code.slice(from, to);
    const headLength = (brace ?? to) - from;
    const range = { start: code[from - 1]?.end ?? 0, end: tokens.at(-1)?.end ?? 0 };
    const declaration = { ...range, ...identify(tokens, brace !== undefined), owner, tokens, headLength };
    declarations.push(declaration);
    if (declaration.kind === "contract" || declaration.kind === "library") owner = declaration;
    from = to;
  }
  return declarations;
}

/** Where the declaration that starts at a token ends, and where its body opens. */
function extent(code: readonly Token[], from: number): { to: number; brace?: number } {
  const first = code[from]?.text ?? "";
  const hasBody = callables.has(first) || containers.has(first) || first === "struct" || first === "enum";
  let [depth, brace] = [0, undefined as number | undefined];
  for (let at = from; at < code.length; at++) {
    const text = code[at]?.text;
    if (text === "{" && depth === 0 && hasBody) brace = at;
    if (brace !== undefined && containers.has(first)) return { to: at + 1, brace };
    if (text === "{" || text === "(") depth++;
    else if (text === "}" || text === ")") depth--;
    if (depth <= 0 && (text === ";" || brace !== undefined)) return { to: at + 1, brace };
  }
  return { to: code.length, brace };
}

function identify(tokens: readonly Token[], hasBody: boolean): Pick<Declaration, "kind" | "name"> {
  const [first = "", second, third] = tokens.slice(0, 3).map(({ text }) => text);
  if (first === "using" || first === "import" || first === "pragma") return { kind: first, name: undefined };
  if (first === "library") return { kind: "library", name: second };
  if (containers.has(first)) return { kind: "contract", name: first === "abstract" ? third : second };
  // Without a name or a body, `function` starts the type of a variable.
  if (callables.has(first) && (hasBody || second !== "("))
    return { kind: "callable", name: second === "(" ? first : second };
  if (namedByKeyword.has(first)) return { kind: "other", name: second };
  const equals = tokens.findIndex(({ text }, at) => text === "=" && tokens[at + 1]?.text !== ">");
  return { kind: "other", name: tokens.at(equals === -1 ? -2 : equals - 1)?.text };
}
