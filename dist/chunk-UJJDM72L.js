import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import {
  require_compare,
  require_range
} from "./chunk-RYGUTM7R.js";
import {
  __toESM
} from "./chunk-ZGHNSVHA.js";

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

// src/review/digest.ts
import { createHash } from "node:crypto";
function digest(...parts) {
  return createHash("sha256").update(JSON.stringify(parts)).digest("hex");
}

// src/findings/spans.ts
var spanKey = ({ source, start, end }) => `${start}:${end}:${source}`;
function compareSpans(a, b) {
  return Number(a.source > b.source) - Number(a.source < b.source) || a.start - b.start || a.end - b.end;
}
var distinctSpans = (spans) => [
  ...new Map(spans.map((span) => [spanKey(span), span])).values()
];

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
    abandoned: outcomes.flatMap(({ abandoned = [] }) => abandoned),
    calls: outcomes.flatMap(({ calls = [] }) => calls),
    transient: outcomes.some(({ transient }) => transient),
    illFormed: outcomes.some(({ illFormed }) => illFormed)
  };
}
function importProblem({ file }, broken) {
  return { path: file.path, message: `It imports ${broken}, which does not compile.` };
}

// src/project/memoize.ts
function memoize(compute) {
  const results = /* @__PURE__ */ new Map();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key);
  };
}
function once(compute) {
  let result;
  return () => (result ??= { value: compute() }).value;
}
function perObject(compute) {
  const results = /* @__PURE__ */ new WeakMap();
  return (key) => {
    const result = results.get(key) ?? compute(key);
    results.set(key, result);
    return result;
  };
}

// src/findings/grade.ts
var SEVERITIES = {
  executed: { certain: "error", possible: "warning", none: "notice" },
  path: { certain: "error", possible: "warning", none: "notice" },
  suspected: { certain: "warning", possible: void 0, none: "notice" }
};
var severityOf = (evidence, harm) => SEVERITIES[evidence][harm];
var harmOf = (severity) => severity === "error" ? "certain" : severity === "warning" ? "possible" : "none";
var RANKS = { error: 0, warning: 1, notice: 2 };
function bySeverity(a, b) {
  return RANKS[a.severity] - RANKS[b.severity];
}

// src/review/diagnostic.ts
function diagnosticOf(rule, span, message, related = []) {
  const { id, severity, help } = rule;
  return { rule: id, severity, evidence: "path", harm: harmOf(severity), span, message, help, related, callers: [] };
}

// src/project/pragma.ts
var import_range = __toESM(require_range(), 1);
var longestRange = 256;
var parseRange = memoize((range) => {
  if (range.length > longestRange) return void 0;
  const spaced = range.replace(/["']/g, "").replace(/([<>]=?|[=^~])\s*/g, " $1").replaceAll("-", " - ");
  try {
    return new import_range.default(spaced);
  } catch {
    return void 0;
  }
});
function allows(pragmas, version) {
  return pragmas.every(({ range }) => parseRange(range)?.test(version) ?? true);
}
function exactVersion(text) {
  return /^[=v]?((?:(?:0|[1-9]\d{0,3})\.){2}(?:0|[1-9]\d{0,3}))(\+commit\.[\w.+]+)?$/i.exec(text.trim())?.[1];
}

// src/solc/bundled.ts
import { createRequire } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
var bundledVersion = "0.8.39";
var here = import.meta.url;
var isBundle = !here.endsWith(".ts");
var sibling = (name) => fileURLToPath(new URL(name, here));
var installed = (name) => createRequire(here).resolve(name);
function bundledSoljson() {
  return isBundle ? sibling("soljson.cjs") : installed("solc/soljson.js");
}
function hostArguments() {
  return isBundle ? [sibling("solc-host.js")] : ["--import", pathToFileURL(installed("tsx")).href, sibling("host.ts")];
}

// src/solc/releases.ts
var import_compare = __toESM(require_compare(), 1);
var oldestSupported = "0.5.0";
var lastReleases = ["0.4.26", "0.5.17", "0.6.12", "0.7.6", bundledVersion];
var knownReleases = lastReleases.flatMap((last) => {
  const [major = 0, minor = 0, patch = 0] = last.split(".").map(Number);
  return Array.from({ length: patch + 1 }, (_, each) => `${major}.${minor}.${each}`);
});
function isSupported(version) {
  return (0, import_compare.default)(version, oldestSupported) >= 0;
}
function newestAllowed(versions, pragmas) {
  return versions.toSorted(import_compare.default).findLast((version) => allows(pragmas, version));
}
function nativePlatform() {
  if (process.platform === "darwin") return "macosx-amd64";
  if (process.platform === "win32") return "windows-amd64";
  if (process.platform !== "linux") return void 0;
  return process.arch === "x64" ? "linux-amd64" : `linux-${process.arch}`;
}
function versionInName(name) {
  return /^(?:soljson|solc-[a-z\d-]+)-v(\d\.[1-9]\d?\.(?:0|[1-9]\d{0,2}))\+commit\.[\da-f]+(?:\.js|\.exe)?$/.exec(
    name
  )?.[1];
}

export {
  memoize,
  once,
  perObject,
  severityOf,
  bySeverity,
  scanSolidity,
  endOfComment,
  endOfString,
  indexFrom,
  startingIn,
  around,
  holds,
  outlineOf,
  digest,
  spanKey,
  compareSpans,
  distinctSpans,
  diagnosticOf,
  emptyOutcome,
  unitOf,
  joinOutcomes,
  importProblem,
  allows,
  exactVersion,
  bundledVersion,
  bundledSoljson,
  hostArguments,
  oldestSupported,
  knownReleases,
  isSupported,
  newestAllowed,
  nativePlatform,
  versionInName
};
