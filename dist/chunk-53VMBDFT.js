import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import {
  compareText
} from "./chunk-DWB2G2RK.js";

// src/project/scan.ts
var keywords = /(?<![\w$.])(?:import|pragma|assembly|abstract|contract|library)(?![\w$])/;
function scanSolidity(text) {
  const stops = new RegExp(`//|/\\*|["']|${keywords.source}`, "g");
  const imports = [];
  const pragmas = [];
  let [hasAssembly, hasDeployable] = [false, false];
  let previous = "";
  let [line, lineEnd] = [1, text.indexOf("\n")];
  const directive = (value, index) => {
    for (; lineEnd !== -1 && lineEnd < index; lineEnd = text.indexOf("\n", lineEnd + 1)) line++;
    return { value, index, line };
  };
  for (let stop = stops.exec(text); stop !== null; stop = stops.exec(text)) {
    const { 0: lexeme, index } = stop;
    if (lexeme.startsWith("/")) {
      stops.lastIndex = endOfComment(text, index);
      continue;
    }
    if (lexeme === '"' || lexeme === "'") {
      stops.lastIndex = endOfString(text, index);
    } else if (lexeme === "import") {
      const { end } = readUntil(text, stops.lastIndex, `"';(=`);
      const isPath = text[end] === '"' || text[end] === "'";
      stops.lastIndex = isPath ? endOfString(text, end) : end;
      if (isPath) imports.push(directive(unescape(text.slice(end + 1, stops.lastIndex - 1)), end));
    } else if (lexeme === "pragma") {
      const { words, end } = readUntil(text, stops.lastIndex, ";{");
      const range = /^solidity(?![\w$])(.*)/.exec(words)?.[1];
      if (range !== void 0) pragmas.push(directive(range.trim(), index));
      stops.lastIndex = end;
    }
    hasAssembly ||= lexeme === "assembly";
    hasDeployable ||= lexeme === "library" || lexeme === "contract" && previous !== "abstract";
    previous = lexeme;
  }
  return { imports, pragmas, hasAssembly, hasDeployable };
}
function endOfComment(text, start) {
  const isLine = text[start + 1] === "/";
  const at = text.indexOf(isLine ? "\n" : "*/", start + 2);
  return at === -1 ? text.length : isLine ? at : at + 2;
}
function endOfString(text, start) {
  let at = start + 1;
  while (at < text.length && text[at] !== text[start] && text[at] !== "\n") at += text[at] === "\\" ? 2 : 1;
  return Math.min(at + 1, text.length);
}
function readUntil(text, start, marks) {
  const stops = new RegExp(`//|/\\*|[${marks}]|$`, "g");
  let words = "";
  for (let from = start; ; ) {
    stops.lastIndex = from;
    const end = stops.exec(text)?.index ?? text.length;
    words += `${text.slice(from, end)} `;
    if (text[end] !== "/") return { words: words.replace(/\s+/g, " ").trim(), end };
    from = endOfComment(text, end);
  }
}
var controls = { n: "\n", r: "\r", t: "	", "\n": "" };
function unescape(literal) {
  return literal.replace(/((?:\\x[\da-fA-F]{2}){1,4096})|\\u([\da-fA-F]{4})|\\([^])/g, (_, ...groups) => {
    const [bytes, unit, other = ""] = groups;
    if (bytes) return Buffer.from(bytes.replaceAll("\\x", ""), "hex").toString();
    return unit ? String.fromCharCode(parseInt(unit, 16)) : controls[other] ?? other;
  });
}

// src/project/outline/tokens.ts
var kinds = Array.from({ length: 256 }, (_, byte) => {
  const character = String.fromCharCode(byte);
  if (/[ \t\n\r\f]/.test(character)) return void 0;
  if (/["']/.test(character)) return "string";
  return /\d/.test(character) ? "number" : /[\w$]/.test(character) ? "word" : "mark";
});
function tokenize(text) {
  const bytes = Buffer.from(text).toString("latin1");
  const tokens = [];
  for (let start = 0, end = 1; start < bytes.length; start = end++) {
    let kind = kinds[bytes.charCodeAt(start)];
    if (kind === void 0) continue;
    if (kind === "string") end = endOfString(bytes, start);
    else if (kind !== "mark") end = endOfWord(bytes, start);
    else if (bytes[start] === "/" && (bytes[end] === "/" || bytes[end] === "*")) {
      kind = "comment";
      end = endOfComment(bytes, start);
    }
    tokens.push({ kind, text: bytes.slice(start, end), start, end });
  }
  return tokens;
}
function endOfWord(bytes, start) {
  for (let at = start + 1; at < bytes.length; at++) {
    const kind = kinds[bytes.charCodeAt(at)];
    if (kind !== "word" && kind !== "number") return at;
  }
  return bytes.length;
}
function indexFrom(ranges, offset) {
  let [low, high] = [0, ranges.length];
  while (low < high) {
    const middle = low + high >> 1;
    if ((ranges[middle]?.start ?? offset) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
function startingIn(ranges, { start, end }) {
  return ranges.slice(indexFrom(ranges, start), indexFrom(ranges, end));
}
function around(ranges, offset) {
  const range = ranges[indexFrom(ranges, offset + 1) - 1];
  return range && holds(range, offset) ? range : void 0;
}
function holds({ start, end }, offset) {
  return start <= offset && offset < end;
}

// src/project/outline/outline.ts
var contractKeywords = /* @__PURE__ */ new Set(["contract", "library", "interface"]);
var callableKeywords = /* @__PURE__ */ new Set(["function", "modifier", "constructor", "fallback", "receive"]);
var openers = /* @__PURE__ */ new Set([...contractKeywords, ...callableKeywords, "assembly"]);
var outlines = /* @__PURE__ */ new WeakMap();
function outlineOf(source) {
  const outline = outlines.get(source) ?? createOutline(tokenize(source.text));
  outlines.set(source, outline);
  return outline;
}
function createOutline(tokens) {
  const code = tokens.filter(({ kind }) => kind !== "comment");
  const ends = braceEnds(code);
  const keywords2 = code.filter(({ text }) => openers.has(text));
  const find = (opens) => {
    const found = [];
    let searched = 0;
    for (const keyword of keywords2) {
      if (keyword.start < searched || !opens(keyword.text)) continue;
      const index = indexFrom(code, keyword.start);
      const brace = endOfHeader(code, index);
      const end = brace && ends.get(brace);
      searched = end ?? brace?.start ?? Infinity;
      if (brace === void 0 || end === void 0) continue;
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
    blocks: find((word) => word === "assembly")
  };
}
function braceEnds(code) {
  const ends = /* @__PURE__ */ new Map();
  const open = [];
  for (const token of code) {
    if (token.text === "{") open.push(token);
    const closed = token.text === "}" ? open.pop() : void 0;
    if (closed) ends.set(closed, token.end);
  }
  for (const brace of open) ends.set(brace, code.at(-1)?.end ?? 0);
  return ends;
}
function endOfHeader(code, from) {
  let depth = 0;
  for (let index = from; index < code.length; index++) {
    const text = code[index]?.text;
    if (text === "(") depth++;
    else if (text === ")") depth--;
    else if (depth <= 0 && (text === "{" || text === "}" || text === ";")) return code[index];
  }
  return void 0;
}

// src/review/digest.ts
import { createHash } from "node:crypto";
function digest(...parts) {
  return createHash("sha256").update(JSON.stringify(parts)).digest("hex");
}

// src/review/check/unit.ts
var emptyOutcome = { diagnostics: [], blocks: [], irObjects: 0, problems: [] };
function unitOf({ path, project }) {
  const file = project.file(path);
  const closure = project.closure([path]);
  const settings = project.settings(path);
  const need = !closure.files.some(({ hasAssembly }) => hasAssembly) ? "compile" : hasCode(file) ? "analyse" : "parse";
  const inputs = (need === "parse" ? [file] : closure.files).map((each) => [each.path, each.hash, each.remappings]);
  return { file, project, closure, settings, need, key: digest(path, need, inputs, settings, closure.problems) };
}
function hasCode({ hasAssembly, source }) {
  if (hasAssembly) return true;
  const { callables, code } = outlineOf(source);
  return callables.length > 0 || code.some(({ text }) => text === "contract");
}
function joinOutcomes(outcomes) {
  return {
    diagnostics: outcomes.flatMap(({ diagnostics = [] }) => diagnostics),
    blocks: outcomes.flatMap(({ blocks = [] }) => blocks),
    irObjects: outcomes.reduce((sum, { irObjects = 0 }) => sum + irObjects, 0),
    problems: outcomes.flatMap(({ problems = [] }) => problems),
    transient: outcomes.some(({ transient }) => transient),
    illFormed: outcomes.some(({ illFormed }) => illFormed)
  };
}
function importProblem({ file }, broken) {
  return { path: file.path, message: `It imports ${broken}, which does not compile.` };
}

// src/review/diagnostic.ts
function diagnosticOf(rule, span, message, related = []) {
  return { rule: rule.id, severity: rule.severity, span, message, help: rule.help, related, callers: [] };
}
var ranks = { error: 0, warning: 1, notice: 2 };
function bySeverity(a, b) {
  return ranks[a.severity] - ranks[b.severity];
}
function compareSpans(a, b) {
  return compareText(a.source, b.source) || a.start - b.start || a.end - b.end;
}
function spanKey({ source, start, end }) {
  return `${start}:${end}:${source}`;
}

// src/solc/compiler.ts
var CompilerError = class extends Error {
  constructor(fault, message) {
    super(message);
    this.fault = fault;
  }
  fault;
};
function reasonOf(error) {
  return error instanceof Error ? error.message : String(error);
}

export {
  diagnosticOf,
  bySeverity,
  compareSpans,
  spanKey,
  scanSolidity,
  endOfComment,
  endOfString,
  indexFrom,
  startingIn,
  around,
  holds,
  outlineOf,
  digest,
  emptyOutcome,
  unitOf,
  joinOutcomes,
  importProblem,
  CompilerError,
  reasonOf
};
