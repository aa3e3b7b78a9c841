import type { SourceFile } from "../../project/model.js";
import { outlineOf, type Outline } from "../../project/outline/outline.js";
import { around, type Range, type Token } from "../../project/outline/tokens.js";
import type { Span } from "../../yul/ast.js";

export interface Container {
  readonly name: string;
  readonly kind: "contract" | "abstract" | "library" | "interface";
  /** The words of its heading: its bases among them. */
  readonly heading: ReadonlySet<string>;
}

/** A declaration in a file or a contract, found without a compiler. */
export interface Member extends Range {
  readonly file: SourceFile;
  readonly container: Container | undefined;
  /** `special` is a constructor, `fallback` or `receive`. `directive` is an import, a pragma or `using`. */
  readonly kind: "function" | "special" | "modifier" | "directive" | "data";
  readonly name: string;
  /** Where the comments before it begin. */
  readonly lead: number;
  readonly tokens: readonly Token[];
  /** The tokens before its body, or all if it has none. */
  readonly header: readonly Token[];
  /** Its tokens, without layout and comments. */
  readonly text: string;
  /** The names that may refer to other members. There are rather too many than too few. */
  readonly uses: ReadonlySet<string>;
  readonly hasAssembly: boolean;
}

const containerKinds = ["contract", "abstract", "library", "interface"] as const;
const specials = new Set(["constructor", "fallback", "receive"]);
const directives = new Set(["import", "pragma", "using"]);
const namedSecond = new Set(["struct", "enum", "event", "error", "type"]);
const endedByBrace = new Set(["function", "modifier", "struct", "enum", ...specials]);
/** A name after one of these is used there, not declared. */
const operators = new Set(["return", "emit", "revert", "new", "else", "do", "delete", "if", "switch", "case", "as"]);
const known = new WeakMap<SourceFile, readonly Member[]>();
const containers = new WeakMap<SourceFile, Container[]>();

export function membersOf(file: SourceFile): readonly Member[] {
  const members = known.get(file) ?? (file.language === "Solidity" ? scan(file, outlineOf(file.source)) : []);
  known.set(file, members);
  return members;
}

/** Those without members too. */
export function containersOf(file: SourceFile): readonly Container[] {
  membersOf(file);
  return containers.get(file) ?? [];
}

export const isCallable = ({ kind, header, tokens }: Member): boolean =>
  (kind === "function" || kind === "special" || kind === "modifier") && header.length < tokens.length;

export const spanOf = ({ file, start, end }: Member): Span => ({ source: file.path, start, end });

export const says = ({ header }: Member, ...words: string[]): boolean =>
  header.some(({ text }) => words.includes(text));

function scan(file: SourceFile, outline: Outline): Member[] {
  const { code } = outline;
  const members: Member[] = [];
  let container: Container | undefined;
  for (let at = 0; at < code.length;) {
    const first = code[at]?.text ?? "";
    const kind = container ? undefined : containerKinds.find((each) => each === first);
    const { body, end } = first === "}" ? { body: at, end: at + 1 } : extentFrom(code, at, kind !== undefined);
    const [header, tokens] = [code.slice(at, body), code.slice(at, end)];
    if (kind) {
      const [name = "", ...heading] = header.slice(kind === "abstract" ? 2 : 1).map(({ text }) => text);
      container = { kind, name, heading: new Set(heading) };
      containers.set(file, [...(containers.get(file) ?? []), container]);
    } else if (first === "}") {
      container = undefined;
    } else {
      const range = { lead: code[at - 1]?.end ?? 0, start: tokens[0]?.start ?? 0, end: tokens.at(-1)?.end ?? 0 };
      members.push(memberOf({ file, container, header, tokens, ...range }, outline));
    }
    at = end;
  }
  return members;
}

/** The indices of the brace that opens a declaration's body, and of the token after the declaration. */
function extentFrom(code: readonly Token[], from: number, stopsAtBody: boolean): { body: number; end: number } {
  const hasBody = stopsAtBody || endedByBrace.has(code[from]?.text ?? "");
  let body: number | undefined;
  for (let at = from, depth = 0; at < code.length; at++) {
    const text = code[at]?.text;
    if (text === "{" && depth === 0 && hasBody) body = at;
    if (text === "(" || text === "{") depth++;
    else if (text === ")" || text === "}") depth--;
    const isEnd = body === undefined ? text === ";" && depth <= 0 : stopsAtBody || depth === 0;
    if (isEnd) return { body: body ?? at + 1, end: at + 1 };
  }
  return { body: code.length, end: code.length };
}

function memberOf(place: Omit<Member, "kind" | "name" | "text" | "uses" | "hasAssembly">, outline: Outline): Member {
  const { tokens } = place;
  let [text, uses]: [string?, Set<string>?] = [];
  return {
    ...place,
    ...identify(tokens),
    hasAssembly: tokens.some((token) => token.text === "assembly"),
    // Most members of most files are never asked.
    get text() {
      return (text ??= tokens.map((token) => token.text).join(" "));
    },
    get uses() {
      return (uses ??= namesUsedIn(tokens, outline));
    },
  };
}

function identify(tokens: readonly Token[]): Pick<Member, "kind" | "name"> {
  const [first = "", second = ""] = tokens.slice(0, 2).map(({ text }) => text);
  if (specials.has(first)) return { kind: "special", name: first };
  if (directives.has(first)) return { kind: "directive", name: "" };
  if (first === "modifier" || (first === "function" && second !== "(")) return { kind: first, name: second };
  if (namedSecond.has(first)) return { kind: "data", name: second };
  const end = tokens.findIndex(({ text }, at) => text === ";" || (text === "=" && tokens[at + 1]?.text !== ">"));
  return { kind: "data", name: tokens[end - 1]?.text ?? "" };
}

function namesUsedIn(tokens: readonly Token[], { blocks }: Outline): Set<string> {
  const [used, mentioned, declared] = [new Set<string>(), new Set<string>(), new Set<string>()];
  tokens.forEach(({ kind, text, start }, at) => {
    const [before, after] = [tokens[at - 1], tokens[at + 1]?.text];
    if (kind !== "word" || before?.text === "function") return;
    if (around(blocks, start)) {
      if (before?.text === "let") declared.add(text);
      // Before solc 0.7, `x.slot` was spelled `x_slot`.
      else if (after !== "(") mentioned.add(text).add(text.replace(/_(slot|offset)$/, ""));
    } else if (after === "(" || before?.text === ".") {
      used.add(text);
    } else {
      const followsType = before?.text === "]" || (before?.kind === "word" && !operators.has(before.text));
      const isLocal = followsType && [",", ")", ";", "="].includes(after ?? "");
      (isLocal ? declared : mentioned).add(text);
    }
  });
  for (const name of mentioned) if (!declared.has(name)) used.add(name);
  return used;
}
