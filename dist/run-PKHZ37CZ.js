import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import {
  annotationDiagnostics,
  batchesOf,
  compile,
  compileIr,
  filesOf,
  givesIr,
  yulRequest
} from "./chunk-V6YP5TNE.js";
import {
  ask,
  irOf
} from "./chunk-RDR5ETTN.js";
import {
  Scanner,
  UnknownNodeError,
  YulError,
  YulSyntaxError,
  assignment,
  declaration,
  nestedTooDeeply,
  nestingLimit,
  parseYul,
  parseYulSource
} from "./chunk-SLDGY5IY.js";
import {
  allows,
  around,
  bySeverity,
  compareSpans,
  diagnosticOf,
  emptyOutcome,
  holds,
  importProblem,
  joinOutcomes,
  knownReleases,
  outlineOf,
  severityOf,
  spanKey,
  startingIn
} from "./chunk-UJJDM72L.js";
import {
  compareText,
  distinct,
  groupBy
} from "./chunk-DWB2G2RK.js";
import {
  messageOf
} from "./chunk-GP6HBMMI.js";
import "./chunk-MA3MD5WV.js";
import {
  Types,
  abiType,
  allocation,
  anything,
  bool,
  bytes32,
  checkedCalls,
  conditionOf,
  copyToMemory,
  describe,
  encloses,
  encodedSize,
  externalCall,
  fresh,
  functionForm,
  hashToSelector,
  hazardRules,
  interfaceId,
  isAvoidedByCallers,
  isInert,
  isJudgedAlone,
  isLocal,
  isValue,
  keccak,
  locationOf,
  mayWrite,
  none,
  opaque,
  other,
  parseDescriptor,
  partsOf,
  queryUnit,
  queryYul,
  reading,
  reasonOf,
  sameType,
  selectorOf,
  signatureOf,
  storageRead,
  sum,
  temporary,
  uint256,
  verdictRules,
  verdicts
} from "./chunk-2KSWLGEC.js";
import "./chunk-EZKVDZT2.js";
import "./chunk-VNJN2NQ2.js";
import {
  inlineSafetyDiagnostics,
  irUnavailable,
  memoryguardLost,
  objectSafetyDiagnostics,
  objectsIn,
  syntaxDiagnostic
} from "./chunk-VTWP5SFO.js";
import {
  booleanLiteral,
  numberLiteral,
  stringLiteral,
  walk
} from "./chunk-WUH5JM7X.js";
import "./chunk-2Z7B2535.js";
import {
  builtin,
  solcAtLeast
} from "./chunk-4KTTVPEB.js";
import {
  require_minor,
  require_semver
} from "./chunk-BZ3W3Y3B.js";
import "./chunk-RYGUTM7R.js";
import {
  __toESM
} from "./chunk-ZGHNSVHA.js";

// src/review/check/run.ts
import { setImmediate } from "node:timers/promises";

// src/review/turns.ts
var Turns = class {
  constructor(free) {
    this.free = free;
  }
  free;
  #waiting = [];
  async take(work) {
    if (this.free > 0) this.free--;
    else await new Promise((resolve) => this.#waiting.push(resolve));
    try {
      return await work();
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.free++;
    }
  }
};

// src/review/check/timing.ts
import { channel } from "node:diagnostics_channel";
var ownWork = channel("yulguard:analysis");
function timed(work) {
  ownWork.publish("start");
  try {
    return work();
  } finally {
    ownWork.publish("end");
  }
}

// src/review/check/job.ts
function problemOf({ project, file }, { span, message }) {
  if (span === void 0) return { path: file.path, message };
  return { path: span.source, ...project.file(span.source).source.position(span.start), message };
}
function outcomeOf(job, { problems, ...found }) {
  return { ...found, problems: problems.map((problem) => problemOf(job, problem)) };
}
function guarded(job, step) {
  try {
    return timed(step);
  } catch (error) {
    return failure(job, error);
  }
}
function failure(job, error) {
  const overflowed = error instanceof RangeError && error.message.includes("call stack");
  const cause = overflowed ? "its code is nested too deeply." : `yulguard failed on it: ${messageOf(error)}`;
  return { problems: [problemOf(job, { message: `It was not fully checked, because ${cause}` })] };
}

// src/review/check/rejected.ts
var import_minor = __toESM(require_minor(), 1);

// src/project/outline/scope.ts
function namesVisibleAt(file, offset, closure) {
  const shared2 = closure.flatMap(({ source }) => sharedNames(outlineOf(source)));
  return /* @__PURE__ */ new Set([...shared2, ...localNames(outlineOf(file.source), offset)]);
}
var shared = /* @__PURE__ */ new WeakMap();
function sharedNames(outline) {
  const names = shared.get(outline) ?? outline.code.filter((token, index) => isDeclared(outline.code, index) && !around(outline.callables, token.start)).map(({ text }) => text);
  shared.set(outline, names);
  return names;
}
function isDeclared(code, index) {
  const next = code[index + 1]?.text;
  return code[index]?.kind === "word" && (next === ";" || next === "=" || code[index - 1]?.text === "as");
}
function localNames({ code, callables, blocks }, offset) {
  const names = [];
  const scopeStarts = [];
  for (const { kind, text, start } of startingIn(code, { start: around(callables, offset)?.start ?? 0, end: offset })) {
    if (around(blocks, start)) continue;
    if (text === "{") scopeStarts.push(names.length);
    else if (text === "}") names.length = scopeStarts.pop() ?? names.length;
    else if (kind === "word") names.push(text);
  }
  return names;
}

// src/review/check/ill-formed.ts
var mostErrors = 500;
function illFormed(job, errors) {
  const message = `It has too many errors to list: the limit is ${mostErrors}.`;
  const problems = errors.length > mostErrors ? [problemOf(job, { message })] : [];
  return { diagnostics: errors.slice(0, mostErrors), problems, illFormed: true };
}
function unparsed(job, error) {
  if (!(error instanceof YulSyntaxError)) return failure(job, error);
  const isPastLimit = error.message === nestedTooDeeply(error.span).message;
  return isPastLimit ? { problems: [problemOf(job, error)] } : { diagnostics: [syntaxDiagnostic(error)] };
}

// src/rules/apply.ts
function applyRules(rules, query) {
  return rules.flatMap((rule, rank) => {
    const { except = [] } = rule;
    query.renewBudgets();
    const hits = [...rule.check(query)].filter(({ site }) => !site || !except.some((idiom) => idiom.matches(site)));
    const twins = /* @__PURE__ */ new Map();
    for (const { span, site } of hits) if (site && !twins.get(span)?.push(site)) twins.set(span, [site]);
    return firstOfEachCause(hits.flatMap((hit) => graded(hit, twins.get(hit.span) ?? [], rule, rank, query) ?? []));
  });
}
function graded(hit, twins, rule, rank, query) {
  const { site, span, grounds, message, help = rule.help, related = [] } = hit;
  const isAvoided = site !== void 0 && !rule.ignoresCallers && hit.harm !== "none" && isAvoidedByCallers(site, twins);
  if (isAvoided && !isJudgedAlone(site)) return void 0;
  const evidence = isAvoided ? "suspected" : grounds.evidence;
  const harm = grounds.isPrivileged && hit.harm === "certain" ? "possible" : hit.harm;
  const severity = severityOf(evidence, harm);
  if (!severity) return void 0;
  const block = site?.block ?? query.code.find((each) => each.block && encloses(each.block.span, span))?.block;
  const [inBlock, verdict] = ["block", "verdict"].map((word2) => block ? [`${word2} ${spanKey(block.span)}`] : []);
  const home = site?.owner?.span ?? block?.owner.span;
  const cause = hit.cause === void 0 ? [] : [`${hit.cause} in ${home ? spanKey(home) : span.source}`];
  const overlap = {
    rank,
    mistakes: [...cause, ...hit.statesVerdict && verdict || []],
    explains: [...harm !== "none" && inBlock || [], ...hit.breaksModel && verdict || []]
  };
  const claim = harm === "certain" ? claimOf(hit) : void 0;
  const notes = related.filter((each) => each !== void 0);
  const callers = site?.callers ?? [];
  const heir = site?.contract?.span;
  const isInherited = heir?.source === query.unit?.name && [span, ...callers].every(({ source }) => source !== heir?.source);
  const causes = heir && isInherited ? [{ ...heir, end: heir.start + "contract".length }, ...callers] : callers;
  return {
    site,
    diagnostic: {
      rule: rule.id,
      severity,
      evidence,
      harm,
      span,
      message,
      help,
      related: notes,
      callers: causes,
      overlap,
      ...claim && { claim }
    }
  };
}
function claimOf({ site, span, statement = span, effect, grounds: { inputs = [] } }) {
  const hints = inputs.map(([{ parameter }, value]) => ({
    value: value.toString(),
    ...parameter && { parameter: parameter.index, isLength: parameter.isLength }
  }));
  return effect && site?.root && {
    entry: site.root.span,
    ...site.contract && { contract: site.contract.span },
    statement,
    hints,
    effect
  };
}
function firstOfEachCause(found) {
  const places = /* @__PURE__ */ new Map();
  const ordered = found.toSorted(
    ({ diagnostic: a }, { diagnostic: b }) => bySeverity(a, b) || compareSpans(a.span, b.span)
  );
  const seen = /* @__PURE__ */ new Set();
  return ordered.filter(({ diagnostic: { span, overlap, callers } }) => {
    const [cause = spanKey(span)] = overlap?.mistakes ?? [];
    if (!places.has(cause)) places.set(cause, span);
    const key = [span, ...callers].map(spanKey).join();
    return compareSpans(places.get(cause) ?? span, span) === 0 && seen.size < seen.add(key).size;
  });
}

// src/rules/verdict/blocks.ts
var blockResults = (query) => verdicts(query).map((verdict) => {
  const { block, kind } = verdict;
  const condition = conditionOf(query, block);
  return {
    span: block.span,
    annotated: block.annotated,
    memory: kind,
    ...(kind === "violated" || kind === "unproved") && { reason: reasonOf(verdict) },
    ...condition !== void 0 && { requires: { condition, calls: 0, met: 0 } }
  };
});

// src/rules/index.ts
var RULES = [...hazardRules, ...verdictRules];
function checkUnit(program, name) {
  const unit = program.unit(name);
  if (!unit) throw new Error(`The compiler gave no syntax tree for ${name}.`);
  const query = queryUnit(program, unit);
  const diagnostics = applyRules(RULES, query).map(({ diagnostic }) => diagnostic);
  return {
    diagnostics: diagnostics.filter((diagnostic) => !isImportedFault(diagnostic, program, name)),
    blocks: blockResults(query),
    problems: unit.callables.flatMap((callable) => callable.blocks.flatMap(problemOf2)),
    abandoned: [...query.abandoned, ...query.facts.limits().map(({ span }) => span)],
    calls: checkedCalls(query)
  };
}
function checkYulCode(code, text) {
  const query = queryYul(code, text);
  const diagnostics = applyRules(RULES, query).map(({ diagnostic }) => diagnostic);
  return { diagnostics, blocks: [], problems: [], abandoned: [...query.abandoned] };
}
var problemOf2 = ({ span, problem }) => problem ? [{ span, message: problem }] : [];
var faultsAlone = /* @__PURE__ */ new WeakMap();
function isImportedFault({ rule, span, severity, overlap }, program, name) {
  const unit = span.source === name ? void 0 : program.unit(span.source);
  const owner = unit?.callables.find((callable) => encloses(callable.span, span));
  if (!unit || !owner) return false;
  let alone = faultsAlone.get(owner);
  if (!alone) {
    const withCallers = unit.callables.filter((each) => each === owner || each.callees.includes(owner));
    alone = applyRules(hazardRules, queryUnit(program, unit, withCallers)).filter(({ site }) => !site || site.root === owner).map(({ diagnostic }) => diagnostic);
    faultsAlone.set(owner, alone);
  }
  const isSame = (own) => own.rule === rule && own.span.start === span.start || !!own.overlap?.mistakes.some((mistake) => overlap?.mistakes.includes(mistake));
  return alone.some((own) => isSame(own) && (own.severity === severity || own.severity === "error"));
}

// src/solidity/compilation.ts
var import_semver = __toESM(require_semver(), 1);

// src/yul/range.ts
function readRange(text) {
  let start = 0;
  let length = 0;
  let value = 0;
  let sign = 1;
  let field = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === 45) sign = -1;
    else if (code !== 58) value = value * 10 + sign * (code - 48);
    else {
      if (field++ === 0) start = value;
      else length = value;
      value = 0;
      sign = 1;
    }
  }
  return { start, end: start + length, file: value };
}

// src/solidity/ast.ts
function isCallable(node) {
  return node?.nodeType === "FunctionDefinition" || node?.nodeType === "ModifierDefinition";
}
var withoutCode = /* @__PURE__ */ new Set(["AST", "typeDescriptions", "typeName", "argumentTypes", "commonType", "documentation"]);
function walk2(root, visit) {
  if (typeof root !== "object" || root === null) return;
  if (Array.isArray(root)) {
    for (const item of root) walk2(item, visit);
  } else if ("nodeType" in root && visit(root)) {
    if (root.nodeType === "Identifier" || root.nodeType === "Literal") return;
    for (const key in root) {
      const child = root[key];
      if (typeof child === "object" && !withoutCode.has(key)) walk2(child, visit);
    }
  }
}
function withoutParentheses(node) {
  const isGroup = node.nodeType === "TupleExpression" && !node.isInlineArray && node.components.length === 1;
  return isGroup && node.components[0] ? withoutParentheses(node.components[0]) : node;
}
function referencedBy(node) {
  const isName = node.nodeType === "Identifier" || node.nodeType === "MemberAccess";
  return isName ? node.referencedDeclaration ?? void 0 : void 0;
}
function isPath(node) {
  return node.nodeType === "Identifier" || node.nodeType === "MemberAccess" && isPath(node.expression);
}
function writtenBy(node) {
  if (node.nodeType === "Assignment") return node.leftHandSide;
  const writes = node.nodeType === "UnaryOperation" && ["++", "--", "delete"].includes(node.operator);
  return writes ? node.subExpression : void 0;
}
function assemblyReferences(node) {
  const isPlain = (entry) => "src" in entry && typeof entry.src === "string";
  return (node.externalReferences ?? []).flatMap((entry) => isPlain(entry) ? [entry] : Object.values(entry));
}

// src/yul/convert.ts
function convertBlock(json, source, text) {
  return new Converter(source, text).block(json);
}
var Converter = class {
  constructor(source, text) {
    this.source = source;
    this.bytes = typeof text === "string" ? Buffer.from(text) : text;
    this.near = { source, start: 0, end: 0 };
  }
  source;
  depth = 0;
  /** The last location seen, for a node that has none. */
  near;
  bytes;
  block(json) {
    const node = this.node(json, "YulBlock");
    const span = this.span(node);
    this.descend();
    const statements = this.list(node.statements).map((statement) => this.statement(statement));
    this.depth--;
    return { kind: "block", statements, span };
  }
  statement(json) {
    const node = this.node(json);
    if (node.nodeType === "YulExpressionStatement") return this.call(this.node(node.expression, "YulFunctionCall"));
    if (node.nodeType === "YulBlock") return this.block(node);
    const span = this.span(node);
    switch (node.nodeType) {
      case "YulVariableDeclaration":
        return declaration(this.names(node.variables), node.value ? this.expression(node.value) : void 0, span);
      case "YulAssignment":
        return assignment(this.names(node.variableNames), this.expression(node.value), span);
      case "YulIf": {
        const [test, body] = [this.expression(node.condition), this.block(node.body)];
        return { kind: "if", test, body, span: { ...span, end: body.span.end } };
      }
      case "YulForLoop": {
        const [init, test] = [this.block(node.pre), this.expression(node.condition)];
        return { kind: "for", init, test, update: this.block(node.post), body: this.block(node.body), span };
      }
      case "YulSwitch":
        return this.switch(node, span);
      case "YulBreak":
        return { kind: "break", span };
      case "YulContinue":
        return { kind: "continue", span };
      case "YulLeave":
        return { kind: "leave", span };
      case "YulFunctionDefinition": {
        const name = this.functionName(this.string(node.name), span);
        const [inputs, outputs] = [this.names(node.parameters ?? []), this.names(node.returnVariables ?? [])];
        return { kind: "function", name, inputs, outputs, body: this.block(node.body), span };
      }
      default:
        throw this.unknown(node);
    }
  }
  switch(node, span) {
    const target = this.expression(node.expression);
    const cases = [];
    let otherwise;
    for (const json of this.list(node.cases)) {
      const clause = this.node(json, "YulCase");
      if (clause.value === "default") otherwise = this.block(clause.body);
      else {
        const value = this.literal(this.node(clause.value, "YulLiteral"));
        cases.push({ kind: "case", value, body: this.block(clause.body), span: this.span(clause) });
      }
    }
    return { kind: "switch", target, cases, ...otherwise && { default: otherwise }, span };
  }
  functionName(name, definition) {
    const scanner = this.scan(definition);
    scanner?.advance();
    const start = scanner?.word === name ? scanner.span().start : definition.start + "function ".length;
    return { kind: "identifier", name, span: { source: this.source, start, end: start + name.length } };
  }
  expression(json) {
    const node = this.node(json);
    if (node.nodeType === "YulIdentifier") return this.name(node);
    if (node.nodeType === "YulFunctionCall") return this.call(node);
    if (node.nodeType === "YulLiteral") return this.literal(node);
    throw this.unknown(node);
  }
  call(node) {
    const span = this.span(node);
    this.descend();
    const callee = this.name(node.functionName);
    const args = this.list(node.arguments).map((argument) => this.expression(argument));
    this.depth--;
    return { kind: "call", callee, args, span };
  }
  literal(node) {
    const span = this.span(node);
    if (node.kind === "string") return this.stringLiteral(node, span);
    const value = this.string(node.value);
    if (node.kind === "number" && /^(0x[\da-fA-F]+|\d+)$/.test(value)) return numberLiteral(value, span);
    if (node.kind === "bool") return booleanLiteral(value === "true", span);
    throw new UnknownNodeError(
      `solc gave the unknown Yul literal \`${value}\` of kind \`${String(node.kind)}\`.`,
      span
    );
  }
  stringLiteral(node, span) {
    const written = this.scan(span)?.literal;
    if (written?.bytes !== void 0) return written;
    if (node.hexValue === void 0 && this.string(node.value).includes("\uFFFD")) {
      throw new UnknownNodeError("This solc does not give the bytes of a string that is not UTF-8.", span);
    }
    const bytes = this.string(node.hexValue ?? Buffer.from(this.string(node.value)).toString("hex"));
    const isHex = span.end - span.start === bytes.length + 'hex""'.length;
    return stringLiteral(isHex ? "hex-string" : "plain-string", bytes, span);
  }
  names(json) {
    return this.list(json).map((name) => this.name(name));
  }
  name(json) {
    const node = this.node(json);
    if (node.nodeType !== "YulIdentifier" && node.nodeType !== "YulTypedName") throw this.unknown(node);
    return { kind: "identifier", name: this.string(node.name), span: this.span(node) };
  }
  scan({ start, end }) {
    return this.bytes && new Scanner(this.bytes.subarray(start, end), this.source, start);
  }
  /** `src` is where the code came from, which for IR is Solidity; `nativeSrc`, where present, is where it stands. */
  span(node) {
    const range = node.nativeSrc ?? node.src;
    if (typeof range !== "string") return this.near;
    const { start, end } = readRange(range);
    if (start >= 0 && end >= start) this.near = { source: this.source, start, end };
    return this.near;
  }
  descend() {
    if (++this.depth > nestingLimit) throw nestedTooDeeply(this.near);
  }
  node(json, nodeType) {
    if (typeof json !== "object" || json === null) throw this.malformed("a node");
    const node = json;
    if (nodeType !== void 0 && node.nodeType !== nodeType) throw this.unknown(node);
    return node;
  }
  list(json) {
    if (!Array.isArray(json)) throw this.malformed("a list");
    return json;
  }
  string(json) {
    if (typeof json !== "string") throw this.malformed("a string");
    return json;
  }
  unknown(node) {
    const message = `solc gave a Yul node of kind \`${String(node.nodeType)}\`, which is not known in this place.`;
    return new UnknownNodeError(message, this.span(node));
  }
  malformed(wanted) {
    return new UnknownNodeError(`solc gave a Yul node of an unknown shape: ${wanted} is missing.`, this.near);
  }
};

// src/solidity/assembly.ts
var suffixes = ["slot", "offset", "length", "address", "selector"];
function hasMemorySafeTag(documentation) {
  let tag;
  return documentation.split("\n").some((line) => {
    const opening = /@(\S*)(.*)/s.exec(line);
    if (opening) tag = opening[1];
    return tag === "solidity" && (opening?.[2] ?? line).split(/\s+/).includes("memory-safe-assembly");
  });
}
function findBraces(text) {
  let [start, depth] = [0, 0];
  for (const token of text.matchAll(/\/\/.*|\/\*[^]*?\*\/|"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'|[{}]/g)) {
    if (token[0] === "{" && depth++ === 0) start = token.index;
    if (token[0] === "}" && --depth === 0) return { start, end: token.index + 1 };
  }
  return void 0;
}
var SolidityBlock = class {
  constructor(node, owner, compilation) {
    this.owner = owner;
    this.#node = node;
    this.#compilation = compilation;
    const isTagged = compilation.since("0.8.13") && hasMemorySafeTag(node.documentation ?? "");
    this.annotated = isTagged || (node.flags?.includes("memory-safe") ?? false);
    const span = compilation.span(node);
    const text = node.AST ? "" : compilation.text(span);
    const braces = findBraces(text);
    const offset = (index) => span.start + Buffer.byteLength(text.slice(0, index));
    this.span = braces ? { ...span, end: offset(braces.end) } : span;
    this.#textStart = offset(braces?.start ?? 0);
  }
  owner;
  span;
  annotated;
  /** Where the opening brace is, if the block has to be parsed from its text. */
  #textStart;
  #converted;
  #references;
  #node;
  #compilation;
  get body() {
    return (this.#converted ??= this.convert()).body;
  }
  get problem() {
    return (this.#converted ??= this.convert()).problem;
  }
  get references() {
    return this.#references ??= this.resolve();
  }
  convert() {
    const { source } = this.span;
    try {
      if (this.#node.AST) return { body: convertBlock(this.#node.AST, source, this.#compilation.bytes(source)) };
      const text = this.#compilation.text({ ...this.span, start: this.#textStart });
      const solcVersion = this.#compilation.settings.version;
      return { body: parseYul(text, { source, offset: this.#textStart, solcVersion }) };
    } catch (error) {
      if (error instanceof YulError) return { problem: error.message };
      throw error;
    }
  }
  resolve() {
    const references = /* @__PURE__ */ new Map();
    for (const reference of assemblyReferences(this.#node)) {
      const { start, end } = this.#compilation.span(reference);
      const span = { source: this.span.source, start, end };
      const name = this.#compilation.text(span);
      if (references.has(name)) continue;
      const suffix = suffixOf(reference);
      const variable = this.owner.variable(reference.declaration) ?? this.#compilation.standIn(reference.declaration, () => unknownVariable(name, suffix, span));
      references.set(name, suffix ? { variable, suffix } : { variable });
    }
    return references;
  }
};
function suffixOf(reference) {
  if (reference.isSlot) return "slot";
  return reference.isOffset ? "offset" : suffixes.find((suffix) => suffix === reference.suffix);
}
function unknownVariable(spelling, suffix, span) {
  if (!suffix) return { name: spelling, kind: "constant", type: other, span };
  return { name: spelling.slice(0, -suffix.length - 1), kind: "state", type: other, span };
}

// src/solidity/words.ts
function bitsOf(type) {
  if ("bits" in type) return type.bits;
  if (type.kind === "address") return 160;
  return type.kind === "bool" || type.kind === "enum" ? 8 : void 0;
}
function fromWord(word2, type) {
  if (type.kind === "int") return BigInt.asIntN(256, word2);
  return type.kind === "fixed-bytes" ? word2 >> BigInt(256 - type.bits) : word2;
}
function toWord(value, type) {
  if (type.kind === "int") return BigInt.asUintN(256, BigInt.asIntN(type.bits, value));
  const cut = BigInt.asUintN(bitsOf(type) ?? 256, value);
  return type.kind === "fixed-bytes" ? cut << BigInt(256 - type.bits) : cut;
}
function convertWord(word2, from, to) {
  if (bitsOf(from) === void 0 || bitsOf(to) === void 0) return void 0;
  if (from.kind === "fixed-bytes" && to.kind === "fixed-bytes") return toWord(fromWord(word2, to), to);
  if (to.kind === "enum" && word2 >= BigInt(to.members)) return void 0;
  return toWord(fromWord(word2, from), to);
}
function bytesToWord(bytes, type) {
  const word2 = BigInt(`0x${Buffer.from(bytes.subarray(0, 32)).toString("hex").padEnd(64, "0")}`);
  return toWord(fromWord(word2, type), type);
}
function wordToBytes(word2) {
  return Buffer.from(word2.toString(16).padStart(64, "0"), "hex");
}
function limitOf(type, end) {
  if (type.kind === "enum") return end === "min" ? 0n : BigInt(type.members - 1);
  if (type.kind === "uint") return end === "min" ? 0n : toWord(-1n, type);
  if (type.kind !== "int") return void 0;
  const half = 1n << BigInt(type.bits - 1);
  return toWord(end === "min" ? -half : half - 1n, type);
}
var operations = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => b === 0n ? void 0 : a / b,
  "%": (a, b) => b === 0n ? void 0 : a % b,
  "**": (a, b) => b < 0n || b > 256n ? void 0 : a ** b,
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "<<": (a, b) => b < 0n ? void 0 : a << (b > 256n ? 256n : b),
  ">>": (a, b) => b < 0n ? void 0 : a >> (b > 256n ? 256n : b),
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "&&": (a, b) => a & b,
  "||": (a, b) => a | b
};
function isBinaryOperator(operator) {
  return operator in operations;
}
function takesAmount(operator) {
  return operator === "<<" || operator === ">>" || operator === "**";
}
function compute(operator, a, b, type, checked) {
  const result = operations[operator]?.(a, b);
  if (typeof result !== "bigint") return result === void 0 ? void 0 : BigInt(result);
  const word2 = toWord(result, type);
  return checked && operator !== "<<" && fromWord(word2, type) !== result ? void 0 : word2;
}

// src/solidity/names.ts
var environment = {
  "message.sender": "caller",
  "message.value": "callvalue",
  "transaction.origin": "origin",
  "transaction.gasprice": "gasprice",
  "block.basefee": "basefee",
  "block.blobbasefee": "blobbasefee",
  "block.chainid": "chainid",
  "block.coinbase": "coinbase",
  "block.difficulty": "difficulty",
  "block.gaslimit": "gaslimit",
  "block.number": "number",
  "block.prevrandao": "prevrandao",
  "block.timestamp": "timestamp"
};
function builtin2(name, site, args = []) {
  return { kind: "builtin", ...site, name, args };
}
function targetOf(node, callee, lowering) {
  const base = node.nodeType === "MemberAccess" ? node.expression : void 0;
  const isSuper = base?.nodeType === "Identifier" && base.name === "super";
  const overridable = (!base || isSuper) && callee.isVirtual;
  return { callee, overridable, ...isSuper && { superOf: lowering.contract } };
}
function lowerName(node, site, lowering) {
  const variable = lowering.variable(referencedBy(node));
  if (variable && variable.kind !== "constant") {
    return lowering.unstable.has(variable) ? opaque("reassigned", site) : { kind: "variable", ...site, variable };
  }
  const callee = functionForm(node) === "internal" && lowering.compilation.callable(referencedBy(node));
  if (callee) return { kind: "function", ...site, ...targetOf(node, callee, lowering) };
  const descriptor = describe(node);
  if (!variable) {
    const name = node.nodeType === "Identifier" ? node.name : void 0;
    if (name === "this" && descriptor.kind === "contract") return builtin2("address", site);
    if (name === "now" && !lowering.compilation.since("0.7.0")) return builtin2("timestamp", site);
    const isData = !["function", "namespace", "magic"].includes(descriptor.kind);
    if (!isData || locationOf(site.type) === "storage") return opaque("name", site);
  }
  return fresh(opaque("constant", site, [], copyToMemory));
}
function lowerMember(node, site, lowering) {
  const name = node.memberName;
  const owner = describe(node.expression);
  if (owner.kind === "namespace" && isPath(node.expression)) return lowerName(node, site, lowering);
  if (owner.kind === "magic") return lowerEnvironment(`${owner.name}.${name}`, site);
  if (owner.kind === "type-information") {
    return fresh(opaque("type-information", site, [], locationOf(site.type) ? allocation : none));
  }
  const inner = node.expression;
  const isCode = inner.nodeType === "MemberAccess" && inner.memberName === "code";
  if (name === "length" && isCode && describe(inner.expression).kind === "address") {
    return builtin2("extcodesize", site, [lowering.lower(inner.expression)]);
  }
  const base = lowering.lower(node.expression);
  const { type } = base;
  if (type.kind === "struct" && type.members.some((member) => member.name === name)) {
    return { kind: "member", ...site, base, name };
  }
  if (site.type.kind === "function" || owner.kind === "function") return opaque("member", site, [base]);
  if (name === "length" && "location" in type) return { kind: "length", ...site, base };
  if (owner.kind === "address") {
    if (name === "balance") return builtin2("balance", site, [base]);
    if (name === "codehash") return builtin2("extcodehash", site, [base]);
    if (name === "code") return fresh(opaque("code", site, [base], allocation));
  }
  const isPlainRead = owner.kind === "struct" || owner.kind === "fixed-bytes";
  return opaque(isPlainRead ? "member" : `.${name}`, site, [base]);
}
function lowerEnvironment(name, site) {
  if (name === "message.data") return { ...site, kind: "message-data" };
  if (name === "message.sig") {
    const zero = { span: site.span, type: uint256, kind: "constant", value: 0n };
    const word2 = { span: site.span, type: bytes32 };
    const left = builtin2("calldataload", word2, [zero]);
    const right = { ...word2, kind: "constant", value: toWord(-1n, site.type) };
    return {
      kind: "convert",
      ...site,
      operand: { ...word2, kind: "binary", operator: "&", left, right, checked: false }
    };
  }
  const opcode = environment[name];
  return opcode ? builtin2(opcode, site) : opaque(name, site);
}

// src/solidity/calls.ts
var opcodes = {
  gasleft: "gas",
  blockhash: "blockhash",
  blobhash: "blobhash",
  addmod: "addmod",
  mulmod: "mulmod"
};
var lowLevelCalls = {
  barecall: "call",
  barestaticcall: "staticcall",
  baredelegatecall: "delegatecall"
};
var encoders = {
  abiencode: { what: "abi.encode" },
  abiencodewithselector: { what: "abi.encodeWithSelector" },
  abiencodewithsignature: { what: "abi.encodeWithSignature" },
  abiencodecall: { what: "abi.encodeCall" },
  abiencodepacked: { what: "abi.encodePacked", packed: true },
  bytesconcat: { what: "bytes.concat", packed: true },
  stringconcat: { what: "string.concat", packed: true }
};
var storageWrite = { ...none, usesScratch: true, calls: true };
var others = {
  external: { what: "external-call", effects: externalCall },
  delegatecall: { what: "external-call", effects: externalCall },
  creation: { what: "new", effects: externalCall },
  ecrecover: { what: "ecrecover", effects: externalCall },
  sha256: { what: "sha256", effects: externalCall },
  ripemd160: { what: "ripemd160", effects: externalCall },
  send: { what: "send", effects: { ...none, calls: true } },
  transfer: { what: "transfer", effects: { ...none, calls: true } },
  arraypush: { what: "push", effects: storageWrite },
  bytearraypush: { what: "push", effects: storageWrite },
  arraypop: { what: "pop", effects: storageWrite },
  setgas: { what: "call-options", effects: none },
  setvalue: { what: "call-options", effects: none }
};
function internalTarget(node) {
  const isInternal = node.kind === "functionCall" && functionForm(node.expression) === "internal";
  return isInternal ? referencedBy(node.expression) : void 0;
}
function lowerCall(node, site, lowering) {
  const form = functionForm(node.expression) ?? "unknown";
  const [first] = node.arguments;
  if (node.kind === "structConstructorCall") return lowerStruct(node, site, lowering);
  if (first && (node.kind === "typeConversion" || form === "wrap" || form === "unwrap")) {
    return { ...lowering.lowerAs(first, site.type), span: site.span };
  }
  const callee = lowering.compilation.callable(internalTarget(node));
  if (callee) return lowerInternalCall(node, callee, site, lowering);
  if (form === "internal") return lowerIndirectCall(node, site, lowering);
  if (first && form === "objectcreation")
    return { kind: "new-array", ...site, length: lowering.lowerAs(first, uint256) };
  if (first && (form === "keccak256" || form === "sha3")) return lowerHash(first, site, lowering);
  if (first && form === "abidecode") return lowerDecode(first, site, lowering);
  if (form === "event") {
    const operands2 = node.arguments.map((argument) => lowering.lowerInPlace(argument));
    return opaque("emit", site, operands2, reading(operands2, { ...none, usesFreeMemory: true }));
  }
  const [opcode, encoder, lowLevel] = [opcodes[form], encoders[form], lowLevelCalls[form]];
  if (opcode) {
    const args2 = node.arguments.map((argument) => lowering.lowerAs(argument, uint256));
    return builtin2(opcode, site, args2);
  }
  const args = node.arguments.map((argument) => lowering.lower(argument));
  if (encoder) {
    const length = encoder.packed ? sum(args.map(packedSize)) : encodedLength(form, args);
    const effects2 = form === "abiencodewithsignature" ? copyToMemory : reading(args, allocation);
    return fresh(opaque(encoder.what, site, args, effects2), length);
  }
  const [target, ...options] = calleeParts(node.expression).map((part) => lowering.lower(part));
  const operands = [...options, ...args];
  if (lowLevel && target?.type.kind === "address") {
    return { kind: "low-level-call", ...site, name: lowLevel, target, operands };
  }
  const { what, effects } = others[form] ?? { what: form, effects: anything };
  const copies = what === "push" && args.some(({ type }) => !isValue(type));
  const call = opaque(what, site, target ? [target, ...operands] : operands, copies ? externalCall : effects);
  if (what !== "external-call") return call;
  return isValidator(node, site.type) ? { ...call, validates: true } : fresh(call);
}
function isValidator({ expression }, result) {
  const isReadOnly = /^t_function_[a-z]+_(view|pure)\$/.test(expression.typeDescriptions?.typeIdentifier ?? "");
  return isReadOnly && result.kind === "tuple" && result.items.length === 0;
}
function calleeParts(callee) {
  const node = withoutParentheses(callee);
  if (node.nodeType === "FunctionCallOptions") return [...calleeParts(node.expression), ...node.options];
  if (node.nodeType === "FunctionCall" && node.expression.nodeType === "MemberAccess") {
    const isOption = others[functionForm(node.expression) ?? ""]?.what === "call-options";
    if (isOption) return [...calleeParts(node.expression.expression), ...node.arguments];
  }
  return [node.nodeType === "MemberAccess" ? node.expression : node];
}
function lowerArguments(nodes, parameters, lowering, names = []) {
  const positional = nodes.length - names.length;
  return nodes.map((node, i) => {
    const parameter = parameters[i];
    if (!parameter) return lowering.lower(node);
    const given = i < positional ? node : nodes[positional + names.indexOf(parameter.name)];
    return lowering.lowerAs(given ?? node, parameter.type);
  });
}
function lowerInternalCall(node, callee, site, lowering) {
  const base = node.expression.nodeType === "MemberAccess" ? node.expression.expression : void 0;
  const isAttached = base && node.arguments.length < callee.parameters.length;
  const nodes = isAttached ? [base, ...node.arguments] : node.arguments;
  const args = lowerArguments(nodes, callee.parameters, lowering, node.names);
  if (base && !isAttached && !isPath(base))
    return opaque("indirect-call", site, [lowering.lower(base), ...args], anything);
  const isPositional = !isAttached && node.names.length === 0;
  return { kind: "internal-call", ...site, ...targetOf(node.expression, callee, lowering), args, isPositional };
}
function lowerIndirectCall(node, site, lowering) {
  const signature = describe(node.expression);
  const types = signature.kind === "function" ? signature.parameters : [];
  const parameters = types.map((type) => ({ name: "", type: lowering.compilation.types.from(type) }));
  const args = lowerArguments(node.arguments, parameters, lowering);
  return { kind: "indirect-call", ...site, target: lowering.lower(node.expression), args };
}
function lowerOperatorCall(id, nodes, site, lowering) {
  const callee = lowering.compilation.callable(id);
  const args = lowerArguments(nodes, callee?.parameters ?? [], lowering);
  if (!callee) return opaque("indirect-call", site, args, anything);
  return { kind: "internal-call", ...site, callee, overridable: false, args, isPositional: false };
}
function lowerStruct(node, site, lowering) {
  const isKnown = site.type.kind === "struct";
  const operands = lowerArguments(node.arguments, isKnown ? site.type.members : [], lowering, node.names);
  return fresh(opaque("struct", site, operands, isKnown ? allocation : copyToMemory));
}
function lowerHash(node, site, lowering) {
  const data = lowering.lower(node);
  return opaque("keccak256", site, [data], locationOf(data.type) === "memory" ? none : reading([data], allocation));
}
function lowerDecode(node, site, lowering) {
  const data = lowering.lower(node);
  const results = site.type.kind === "tuple" ? site.type.items : [site.type];
  const copies = describe(node).kind === "unknown" || locationOf(data.type) === "storage";
  const builds = results.some((type) => locationOf(type) === "memory");
  return fresh(opaque("abi.decode", site, [data], copies ? copyToMemory : builds ? allocation : none));
}
function packedSize(operand) {
  const bits = bitsOf(operand.type);
  if (bits !== void 0) return BigInt(bits / 8);
  if (operand.type.kind !== "bytes") return encodedSize(operand.type.kind === "array" ? operand.type : other);
  return operand.kind === "opaque" ? operand.fresh?.length : void 0;
}
function encodedLength(form, args) {
  if (form === "abiencode") return sum(args.map(({ type }) => encodedSize(type)));
  const types = args.slice(1).flatMap(({ type }) => type.kind === "tuple" ? type.items : [type]);
  return sum([4n, ...types.map(encodedSize)]);
}

// src/solidity/conversions.ts
function convert(operand, type) {
  if (sameType(operand.type, type)) return operand;
  const at = { span: operand.span, type };
  if (type.kind === "tuple") {
    if (operand.kind === "tuple") {
      return { kind: "tuple", ...at, items: operand.items.map((item, i) => convert(item, type.items[i] ?? item.type)) };
    }
    if (operand.kind !== "conditional") return opaque("conversion", at, [operand], copyToMemory);
    return { ...operand, type, then: convert(operand.then, type), else: convert(operand.else, type) };
  }
  if (isValue(operand.type) && isValue(type)) {
    const isClean = operand.kind === "constant" && (!operand.isDirty || (bitsOf(type) ?? 0) > (bitsOf(operand.type) ?? 0));
    const value = isClean ? convertWord(operand.value, operand.type, type) : void 0;
    return value === void 0 ? { kind: "convert", ...at, operand } : { kind: "constant", ...at, value };
  }
  if ("location" in operand.type && "location" in type) return { kind: "convert", ...at, operand };
  return opaque("conversion", at, [operand], reading([operand], locationOf(type) === "memory" ? allocation : none));
}

// src/solidity/order.ts
var contains = (expression, test) => partsOf(expression).some(test);
function targetsInterfere(targets) {
  return targets.some((target, i) => targets.some((another, j) => i !== j && mayChange(target, another)));
}
function mayChange(target, another) {
  if (target.kind === "variable") {
    return contains(another, (part) => part.kind === "variable" && part.variable === target.variable);
  }
  const areTwoMembers = target.kind === "member" && another.kind === "member" && target.name !== another.name;
  const last = areTwoMembers ? another.base : another;
  return contains(last, (part) => part.kind === "member" || part.kind === "index");
}

// src/solidity/writes.ts
function placesIn(target) {
  const node = withoutParentheses(target);
  if (node.nodeType !== "TupleExpression") return [node];
  return node.components.flatMap((component) => component ? placesIn(component) : []);
}
function countUses(nodes, variable, context) {
  let count = 0;
  walk2(nodes, (node) => {
    if (context.variable(referencedBy(node)) === variable) count++;
    return true;
  });
  return count;
}
function unstableIn(nodes, context) {
  const [assigned, unstable] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
  walk2(nodes, (node) => {
    const target = writtenBy(node);
    for (const place of target ? placesIn(target) : []) {
      const variable = context.variable(referencedBy(place));
      if (!variable) continue;
      if (assigned.has(variable) || countUses(nodes, variable, context) > countUses(node, variable, context))
        unstable.add(variable);
      assigned.add(variable);
    }
    return true;
  });
  return unstable;
}
function opaqueWrite(node, target, lowering) {
  const assigns = [];
  const operands = node.nodeType === "Assignment" ? [lowering.lower(node.rightHandSide)] : [];
  const effects = { ...none };
  for (const place of placesIn(target)) {
    const variable = lowering.variable(referencedBy(place));
    const { type } = lowering.site(place);
    if (isLocal(variable)) {
      assigns.push(variable);
    } else {
      const base = "baseExpression" in place ? place.baseExpression : "memberName" in place ? place.expression : place;
      if (base !== place && locationOf(lowering.site(base).type) === "memory") effects.writesObjects = true;
      else effects.calls = effects.usesScratch = true;
      operands.push(lowering.lower(place));
    }
    if (!isValue(type)) effects.allocates = effects.usesFreeMemory = effects.usesScratch = true;
  }
  return { ...opaque("assignment", lowering.site(node), operands, effects), assigns };
}
function unknownCode(node, lowering) {
  const assigns = new Set(lowering.returns);
  walk2(node, (part) => {
    const isAssembly = part.nodeType === "InlineAssembly";
    for (const id of isAssembly ? assemblyReferences(part).map((use) => use.declaration) : [referencedBy(part)]) {
      const variable = lowering.variable(id);
      if (isLocal(variable)) assigns.add(variable);
    }
    return true;
  });
  return { ...opaque(node.nodeType, lowering.site(node), [], anything), assigns: [...assigns] };
}

// src/solidity/assignments.ts
function storeConverted(node, types, lowering, store) {
  const { span, type: given } = lowering.site(node);
  if (given.kind !== "tuple") return store(lowering.lowerAs(node, types[0] ?? given));
  const wanted = { kind: "tuple", items: given.items.map((item, i) => types[i] ?? item) };
  if (sameType(given, wanted) || withoutParentheses(node).nodeType === "TupleExpression") {
    return store(lowering.lowerAs(node, wanted));
  }
  const items = given.items.map((type) => temporary({ span, type }));
  const variables = items.map((item) => item.variable);
  const statements = [
    { span, kind: "declare", variables, value: lowering.lower(node) },
    store(convert({ span, type: given, kind: "tuple", items }, wanted))
  ];
  return { span, kind: "sequence", statements };
}
function lowerWrite(node, span, context) {
  const written = node.nodeType === "Assignment" ? node.leftHandSide : node.subExpression;
  const lowering = startLowering(context, [written, node.nodeType === "Assignment" && node.rightHandSide]);
  const place = withoutParentheses(written);
  const places = place.nodeType === "TupleExpression" ? place.components : [place];
  const targets = places.map((part) => part ? lowering.lower(part) : void 0);
  const assign = (value) => ({ span, kind: "assign", targets, value });
  const [target] = targets;
  if (areDistinctPlaces(targets.filter((each) => each !== void 0))) {
    const types = targets.map((each) => each?.type);
    const copies = targets.some((each) => each && isStorageObject(each));
    if (node.nodeType === "Assignment" && node.operator === "=" && !copies) {
      return storeConverted(node.rightHandSide, types, lowering, assign);
    }
    if (target && targets.length === 1) return assign(newValue(node, target, lowering));
  }
  return { span, kind: "evaluate", expression: opaqueWrite(node, written, lowering) };
}
function lowerInnerWrite(node, site, lowering) {
  const written = node.nodeType === "Assignment" ? node.leftHandSide : node.subExpression;
  const variable = lowering.variable(referencedBy(withoutParentheses(written)));
  if (!isLocal(variable) || lowering.unstable.has(variable) || !isValue(variable.type) || node.operator === "delete")
    return opaqueWrite(node, written, lowering);
  const value = node.nodeType === "Assignment" && node.operator === "=" ? lowering.lowerAs(node.rightHandSide, variable.type) : newValue(node, lowering.lower(written), lowering);
  return { kind: "update", ...site, variable, value, givesOld: node.nodeType === "UnaryOperation" && !node.prefix };
}
function areDistinctPlaces(targets) {
  return targets.every(({ kind }) => ["variable", "member", "index"].includes(kind)) && !targetsInterfere(targets);
}
function isLocalVariable(target) {
  return target.kind === "variable" && isLocal(target.variable);
}
function isStorageObject(target) {
  return locationOf(target.type) === "storage" && !isLocalVariable(target);
}
function newValue(node, target, lowering) {
  const { type } = target;
  const site = { span: lowering.site(node).span, type };
  if (node.operator === "delete") {
    if (isValue(type)) return { kind: "constant", ...site, value: 0n };
    if (locationOf(type) !== "memory") return opaque("delete", site, [], storageRead);
    const isDynamic = type.kind === "bytes" || type.kind === "array" && type.length === void 0;
    const zeroed = opaque("delete", site, [], allocation);
    return isDynamic ? zeroed : fresh(zeroed);
  }
  if (node.nodeType === "Assignment" && node.operator === "=") {
    const effects = type.kind === "bytes" ? storageRead : copyToMemory;
    return opaque("storage-copy", site, [lowering.lower(node.rightHandSide)], effects);
  }
  const operator = node.operator.slice(0, -1);
  let right = { kind: "constant", ...site, value: 1n };
  if (node.nodeType === "Assignment") {
    right = takesAmount(operator) ? lowering.lower(node.rightHandSide) : lowering.lowerAs(node.rightHandSide, type);
  }
  const isReadable = isLocalVariable(target) || !(mayWrite(target) || mayWrite(right));
  return isReadable ? binary(operator, target, right, site, lowering.checked) : opaque("operator", site, [right]);
}

// src/solidity/expressions.ts
function startLowering(context, parts) {
  const { compilation } = context;
  const lowering = {
    compilation,
    contract: context.contract,
    returns: context.returns,
    checked: context.checked,
    variable: context.variable,
    block: context.block,
    unstable: unstableIn(parts, context),
    site: (node) => ({ span: compilation.span(node), type: compilation.types.of(node) }),
    lower: (node) => lowerExpression(withoutParentheses(node), lowering),
    lowerAs: (node, type) => lowerAs(withoutParentheses(node), type, lowering),
    lowerInPlace: (node) => describe(node).kind === "string-literal" ? opaque("string-literal", { span: compilation.span(node), type: other }) : lowering.lower(node)
  };
  return lowering;
}
function lowerAs(node, type, lowering) {
  if (node.nodeType === "Literal" && describe(node).kind === "string-literal" && type.kind === "fixed-bytes") {
    const { span } = lowering.site(node);
    return { span, type, kind: "constant", value: bytesToWord(Buffer.from(node.hexValue, "hex"), type) };
  }
  if (node.nodeType === "TupleExpression" && !node.isInlineArray && type.kind === "tuple") {
    return lowerTuple(node, { span: lowering.site(node).span, type }, lowering);
  }
  return convert(lowering.lower(node), type);
}
function lowerExpression(node, lowering) {
  const site = lowering.site(node);
  const constant = lowering.compilation.constants.of(node, lowering.checked);
  if (constant && ("word" in constant || node.nodeType !== "FunctionCall")) return lowerConstant(constant, site);
  if ((node.nodeType === "Assignment" || node.nodeType === "UnaryOperation") && writtenBy(node))
    return lowerInnerWrite(node, site, lowering);
  switch (node.nodeType) {
    case "Identifier":
      return lowerName(node, site, lowering);
    case "MemberAccess":
      return lowerMember(node, site, lowering);
    case "FunctionCall":
      return lowerCall(node, site, lowering);
    case "UnaryOperation":
      return lowerUnary(node, site, lowering);
    case "BinaryOperation":
      return lowerBinary(node, site, lowering);
    case "TupleExpression":
      return lowerTuple(node, site, lowering);
    case "IndexAccess":
      return lowerIndex(node, site, lowering);
    case "IndexRangeAccess":
      return {
        kind: "slice",
        ...site,
        base: lowering.lower(node.baseExpression),
        ...node.startExpression && { from: lowering.lowerAs(node.startExpression, uint256) },
        ...node.endExpression && { to: lowering.lowerAs(node.endExpression, uint256) }
      };
    case "Conditional":
      return {
        kind: "conditional",
        ...site,
        test: lowering.lower(node.condition),
        then: lowering.lowerAs(node.trueExpression, site.type),
        else: lowering.lowerAs(node.falseExpression, site.type)
      };
    case "FunctionCallOptions":
      return opaque(
        "call-options",
        site,
        [node.expression, ...node.options].map((part) => lowering.lower(part))
      );
    case "Literal":
    case "NewExpression":
    case "ElementaryTypeNameExpression":
      return opaque("name", site);
    default:
      return unknownCode(node, lowering);
  }
}
function lowerConstant(constant, site) {
  if ("bytes" in constant) return fresh(opaque("string-literal", site, [], allocation), BigInt(constant.bytes.length));
  const word2 = { value: constant.word, ...constant.isDirty && { isDirty: true } };
  return constant.allocates ? { ...opaque("constant", site, [], copyToMemory), ...word2 } : { kind: "constant", ...site, ...word2 };
}
function binary(operator, left, right, site, checked) {
  if (!isBinaryOperator(operator) || !isValue(left.type) || !isValue(right.type)) {
    return opaque("operator", site, [left, right]);
  }
  return { kind: "binary", ...site, operator, left, right, checked };
}
function not(operand, span = operand.span) {
  return { span, type: bool, kind: "not", operand };
}
function lowerUnary(node, site, lowering) {
  if (node.function !== void 0) return lowerOperatorCall(node.function, [node.subExpression], site, lowering);
  const operand = lowering.lower(node.subExpression);
  const number = (value) => ({ kind: "constant", ...site, value: toWord(value, site.type) });
  if (node.operator === "!") return not(operand, site.span);
  if (node.operator === "-") return binary("-", number(0n), operand, site, lowering.checked);
  if (node.operator === "~") return binary("^", operand, number(-1n), site, lowering.checked);
  return opaque(node.operator, site, [operand]);
}
function lowerBinary(node, site, lowering) {
  const { operator, leftExpression, rightExpression } = node;
  if (node.function !== void 0) {
    return lowerOperatorCall(node.function, [leftExpression, rightExpression], site, lowering);
  }
  const common = lowering.compilation.types.from(parseDescriptor(node.commonType));
  const right = takesAmount(operator) ? lowering.lower(rightExpression) : lowering.lowerAs(rightExpression, common);
  const left = lowering.lowerAs(leftExpression, common);
  return binary(operator, left, right, site, lowering.checked);
}
function lowerTuple(node, site, lowering) {
  const { span, type } = site;
  const items = node.components.map((component, i) => {
    if (!component) return opaque("gap", { span, type: other });
    const wanted = type.kind === "array" ? type.element : type.kind === "tuple" ? type.items[i] : void 0;
    return wanted ? lowering.lowerAs(component, wanted) : lowering.lower(component);
  });
  return node.isInlineArray ? fresh(opaque("array-literal", site, items, allocation)) : { kind: "tuple", ...site, items };
}
function lowerIndex(node, site, lowering) {
  const container = describe(node.baseExpression);
  if (container.kind === "namespace" || !node.indexExpression) return opaque("name", site);
  const base = lowering.lower(node.baseExpression);
  const key = container.kind === "mapping" ? lowering.compilation.types.from(container.key) : uint256;
  const index = lowerKey(node.indexExpression, key, lowering);
  if (base.type.kind === "other") return opaque("index", site, [base, index]);
  return { kind: "index", ...site, base, index };
}
function lowerKey(node, type, lowering) {
  if (type.kind !== "bytes") return lowering.lowerAs(node, type);
  const key = lowering.lowerInPlace(node);
  return opaque("mapping-key", key, [key], reading([key], { ...none, usesFreeMemory: true }));
}

// src/solidity/statements.ts
function sequence(span, statements) {
  return { span, kind: "sequence", statements };
}
function evaluate(expression, span = expression.span) {
  return { span, kind: "evaluate", expression };
}
function lowerAlone(node, context) {
  return startLowering(context, node).lower(node);
}
function lowerStatement(node, context) {
  const span = context.compilation.span(node);
  const nested = (child) => lowerStatement(child, context);
  switch (node.nodeType) {
    case "Block":
      return sequence(span, node.statements.map(nested));
    case "UncheckedBlock":
      return lowerStatement({ ...node, nodeType: "Block" }, { ...context, checked: false });
    case "ExpressionStatement":
      return lowerExpressionStatement(withoutParentheses(node.expression), span, context);
    case "VariableDeclarationStatement":
      return lowerDeclaration(node, span, context);
    case "IfStatement": {
      const test = lowerAlone(node.condition, context);
      return {
        span,
        kind: "if",
        test,
        then: nested(node.trueBody),
        ...node.falseBody && { else: nested(node.falseBody) }
      };
    }
    case "WhileStatement":
    case "DoWhileStatement": {
      const testsFirst = node.nodeType === "WhileStatement";
      return { span, kind: "loop", test: lowerAlone(node.condition, context), body: nested(node.body), testsFirst };
    }
    case "ForStatement": {
      const loop = {
        span,
        kind: "loop",
        ...node.condition && { test: lowerAlone(node.condition, context) },
        body: nested(node.body),
        ...node.loopExpression && { update: nested(node.loopExpression) },
        testsFirst: true
      };
      return node.initializationExpression ? sequence(span, [nested(node.initializationExpression), loop]) : loop;
    }
    case "Return":
      return node.expression ? lowerReturn(node.expression, span, context) : { span, kind: "return" };
    case "Break":
      return { span, kind: "break" };
    case "Continue":
      return { span, kind: "continue" };
    case "PlaceholderStatement":
      return { span, kind: "placeholder" };
    case "EmitStatement":
      return evaluate(lowerAlone(node.eventCall, context), span);
    case "RevertStatement":
      return lowerRevert(node.errorCall, span, context);
    case "TryStatement":
      return lowerTry(node, span, context);
    case "InlineAssembly": {
      const block = context.block(node);
      return { span: block.span, kind: "assembly", block };
    }
    default:
      return evaluate(unknownCode(node, startLowering(context, [])));
  }
}
function lowerExpressionStatement(node, span, context) {
  if ((node.nodeType === "Assignment" || node.nodeType === "UnaryOperation") && writtenBy(node)) {
    return lowerWrite(node, span, context);
  }
  if (node.nodeType === "FunctionCall") {
    const form = functionForm(node.expression);
    const [condition, message] = node.arguments;
    if (form === "revert") return lowerRevert(node, span, context);
    if (condition && (form === "require" || form === "assert")) return lowerRequire(condition, message, span, context);
  }
  return evaluate(lowerAlone(node, context), span);
}
function lowerRevert(call, span, context) {
  const lowering = startLowering(context, call);
  return { span, kind: "revert", operands: call.arguments.map((argument) => lowering.lowerInPlace(argument)) };
}
function lowerRequire(condition, message, span, context) {
  const lowering = startLowering(context, [condition, message]);
  const test = lowering.lower(condition);
  const isError = message?.nodeType === "FunctionCall" && functionForm(message.expression) === "error";
  const parts = (isError ? message.arguments : message ? [message] : []).map((part) => lowering.lowerInPlace(part));
  const early = parts.filter((part) => !isInert(part));
  const operands = parts.map((part) => early.includes(part) ? opaque("message", part) : part);
  const unless = (holds2) => ({
    span,
    kind: "if",
    test: not(holds2),
    then: { span, kind: "revert", operands }
  });
  if (early.length === 0) return unless(test);
  const before = evaluate(opaque("message", { span, type: other }, early));
  if (!mayWrite(test) && !early.some(mayWrite)) return sequence(span, [before, unless(test)]);
  const saved = temporary(test);
  return sequence(span, [{ span, kind: "declare", variables: [saved.variable], value: test }, before, unless(saved)]);
}
function lowerDeclaration(node, span, context) {
  const variables = node.declarations.map((declaration2) => context.variable(declaration2?.id));
  const declare = (value) => ({ span, kind: "declare", variables, value });
  const types = variables.map((variable) => variable?.type);
  if (node.initialValue) {
    return storeConverted(node.initialValue, types, startLowering(context, node.initialValue), declare);
  }
  const [type] = types;
  const isUnknownStruct = type?.kind === "other" && type.pointsTo === "memory";
  return isUnknownStruct ? declare(opaque("struct", { span, type }, [], allocation)) : { span, kind: "declare", variables };
}
function lowerReturn(node, span, context) {
  const targets = context.returns.map((variable) => ({
    span,
    type: variable.type,
    kind: "variable",
    variable
  }));
  const types = targets.map(({ type }) => type);
  const assign = (value) => ({ span, kind: "assign", targets, value });
  const first = targets.length === 0 ? lowerExpressionStatement(withoutParentheses(node), span, context) : storeConverted(node, types, startLowering(context, node), assign);
  return sequence(span, [first, { span, kind: "return" }]);
}
function lowerTry(node, span, context) {
  const call = evaluate(lowerAlone(node.externalCall, context));
  const clauses = node.clauses.map((clause) => {
    const declarations = (clause.parameters?.parameters ?? []).flatMap(({ id }) => {
      const variable = context.variable(id);
      if (!variable) return [];
      const effects = locationOf(variable.type) === "memory" ? allocation : none;
      return [
        {
          span: variable.span,
          kind: "declare",
          variables: [variable],
          value: fresh(opaque("try", variable, [], effects))
        }
      ];
    });
    return sequence(context.compilation.span(clause), [...declarations, lowerStatement(clause.block, context)]);
  });
  const choice = clauses.reduceRight((otherwise, then) => ({
    span,
    kind: "if",
    test: opaque("try", { span: then.span, type: bool }),
    then,
    else: otherwise
  }));
  return sequence(span, [call, choice]);
}

// src/solidity/survey.ts
var lowered = new Set(
  `Block UncheckedBlock ExpressionStatement VariableDeclarationStatement VariableDeclaration IfStatement WhileStatement
  DoWhileStatement ForStatement Return Break Continue PlaceholderStatement EmitStatement RevertStatement TryStatement
  TryCatchClause ParameterList InlineAssembly ModifierInvocation Identifier IdentifierPath Literal MemberAccess
  FunctionCall FunctionCallOptions UnaryOperation BinaryOperation Assignment TupleExpression IndexAccess
  IndexRangeAccess Conditional NewExpression ElementaryTypeNameExpression`.split(/\s+/)
);
function emptySurvey() {
  return { assembly: [], locals: /* @__PURE__ */ new Map(), called: /* @__PURE__ */ new Set(), escaping: /* @__PURE__ */ new Set(), callsElement: false };
}
function collect(code, survey, isLowered) {
  const calls = isLowered ? survey.called : survey.escaping;
  const callees = /* @__PURE__ */ new Set();
  walk2(code, (node) => {
    if (isLowered && !lowered.has(node.nodeType)) {
      collect(node, survey, false);
      return false;
    }
    if (node.nodeType === "InlineAssembly") survey.assembly.push(node);
    else if (node.nodeType === "VariableDeclaration") survey.locals.set(node.id, node);
    else if ("function" in node && node.function !== void 0) calls.add(node.function);
    else if (node.nodeType === "FunctionCall") {
      const target = internalTarget(node);
      if (target !== void 0) calls.add(target);
      const { expression } = node;
      survey.callsElement ||= expression.nodeType === "IndexAccess" && functionForm(expression) === "internal";
      const isComputed = expression.nodeType === "MemberAccess" && !isPath(expression) && describe(expression.expression).kind === "namespace";
      if (!isComputed) callees.add(expression);
    } else if (!callees.has(node)) {
      const id = referencedBy(node);
      if (id !== void 0 && functionForm(node) === "internal") survey.escaping.add(id);
    }
    return node.nodeType !== "InlineAssembly";
  });
}
function isBaseConstructorCall(node, declarations) {
  const base = declarations.find(node.modifierName.referencedDeclaration, "ContractDefinition");
  return node.kind === "baseConstructorSpecifier" || base !== void 0;
}
function surveyCallable(node, declarations) {
  const survey = emptySurvey();
  for (const modifier of node.modifiers ?? []) {
    collect(modifier.arguments, survey, !isBaseConstructorCall(modifier, declarations));
  }
  collect(node.body, survey, true);
  survey.assembly.sort((a, b) => parseInt(a.src) - parseInt(b.src));
  return survey;
}
function usedOutsideCallables(nodes) {
  const survey = emptySurvey();
  const parts = nodes.flatMap(
    (node) => node.nodeType === "ContractDefinition" ? [node.baseContracts, ...node.nodes.filter((member) => !isCallable(member))] : isCallable(node) ? [] : [node]
  );
  collect(parts, survey, false);
  return survey.escaping;
}
function emittedIn(code) {
  const events = /* @__PURE__ */ new Set();
  walk2(code, (node) => {
    if (node.nodeType === "EmitStatement") events.add(referencedBy(node.eventCall.expression));
    return true;
  });
  return events;
}

// src/solidity/callable.ts
var SolidityCallable = class {
  name;
  kind;
  visibility;
  mutability;
  span;
  isVirtual;
  isImplemented;
  parameters;
  returns;
  #node;
  #compilation;
  #variables = /* @__PURE__ */ new Map();
  #blocks = /* @__PURE__ */ new Map();
  #survey;
  #body;
  #modifiers;
  #callees;
  #mentions;
  #overrideKey;
  #abiCoder;
  constructor(node, compilation) {
    this.#node = node;
    this.#compilation = compilation;
    const kind = node.nodeType === "ModifierDefinition" ? "modifier" : node.kind ?? "function";
    this.kind = kind === "freeFunction" ? "function" : kind;
    this.name = node.name || this.kind;
    this.visibility = node.visibility;
    this.mutability = node.stateMutability ?? "nonpayable";
    this.span = compilation.span(node);
    this.isVirtual = compilation.isVirtual(node.id);
    this.isImplemented = Boolean(node.body);
    this.parameters = node.parameters.parameters.map((parameter) => this.declare(parameter, "parameter"));
    this.returns = node.returnParameters?.parameters.map((parameter) => this.declare(parameter, "return")) ?? [];
  }
  get survey() {
    return this.#survey ??= surveyCallable(this.#node, this.#compilation.declarations);
  }
  get contract() {
    const node = this.#compilation.declarations.get(this.#node.id)?.contract;
    return node && this.#compilation.contract(node);
  }
  get body() {
    return this.#node.body ? this.#body ??= lowerStatement(this.#node.body, this.context()) : void 0;
  }
  get modifiers() {
    return this.#modifiers ??= (this.#node.modifiers ?? []).filter((node) => !isBaseConstructorCall(node, this.#compilation.declarations)).map((node) => this.invoke(node));
  }
  get blocks() {
    return this.survey.assembly.map((node) => this.block(node));
  }
  get callees() {
    return this.#callees ??= [
      .../* @__PURE__ */ new Set([
        ...this.modifiers.map(({ callee }) => callee),
        ...[...this.survey.called].flatMap((id) => this.#compilation.callable(id) ?? [])
      ])
    ];
  }
  get mentions() {
    return this.#mentions ??= [...this.survey.escaping].flatMap((id) => this.#compilation.callable(id) ?? []);
  }
  get callsStoredFunction() {
    const isStored = (id) => !this.#compilation.callable(id) && !isLocal(this.variable(id));
    return this.survey.callsElement || [...this.survey.called].some(isStored);
  }
  get overrideKey() {
    const typeOf = ({ typeDescriptions }) => typeDescriptions?.typeIdentifier?.replaceAll("_calldata", "_memory") ?? "";
    const parameters = this.kind === "function" ? this.#node.parameters.parameters : [];
    return this.#overrideKey ??= `${this.kind} ${this.name}(${parameters.map(typeOf).join()})`;
  }
  get abiCoder() {
    return this.#abiCoder ??= this.#compilation.abiCoder(this.#node.id);
  }
  get escapes() {
    const { baseFunctions, baseModifiers, superFunction, id } = this.#node;
    const bases = baseFunctions ?? baseModifiers ?? (superFunction ? [superFunction] : []);
    const takesCallsOfBase = bases.some((baseId) => {
      const base = this.#compilation.declarations.get(baseId)?.node;
      return isCallable(base) ? base.visibility !== "external" : this.visibility !== "external";
    });
    return takesCallsOfBase || this.#compilation.isUsedIndirectly(id);
  }
  /** The variable with this id, of this function or from outside it. */
  variable(id) {
    if (id === void 0) return void 0;
    const known = this.#variables.get(id);
    if (known) return known;
    const local = this.survey.locals.get(id);
    return local ? this.declare(local, "local") : this.#compilation.variable(id);
  }
  declare(node, kind) {
    const variable = {
      name: node.name,
      kind,
      type: this.#compilation.types.of(node),
      span: this.#compilation.span(node)
    };
    this.#variables.set(node.id, variable);
    return variable;
  }
  block(node) {
    let block = this.#blocks.get(node);
    if (!block) this.#blocks.set(node, block = new SolidityBlock(node, this, this.#compilation));
    return block;
  }
  context() {
    return {
      compilation: this.#compilation,
      contract: this.contract,
      returns: this.returns,
      checked: this.#compilation.since("0.8.0"),
      variable: (id) => this.variable(id),
      block: (node) => this.block(node)
    };
  }
  invoke(node) {
    const span = this.#compilation.span(node);
    const id = node.modifierName.referencedDeclaration ?? void 0;
    const callee = this.#compilation.callable(id);
    const lowering = startLowering(this.context(), node.arguments);
    const args = lowerArguments(node.arguments ?? [], callee?.parameters ?? [], lowering);
    if (callee) return { span, callee, overridable: callee.isVirtual, args };
    const parameters = args.map((argument) => ({ ...temporary(argument).variable, kind: "parameter" }));
    return { span, callee: unknownModifier(node.modifierName.name, span, parameters), overridable: true, args };
  }
};
function unknownModifier(name, span, parameters) {
  const empty = { returns: [], modifiers: [], blocks: [], callees: [], mentions: [] };
  return {
    name,
    kind: "modifier",
    visibility: "internal",
    mutability: "nonpayable",
    span,
    parameters,
    isVirtual: true,
    isImplemented: false,
    callsStoredFunction: false,
    escapes: true,
    overrideKey: `modifier ${name}()`,
    abiCoder: 1,
    ...empty
  };
}

// src/solidity/constants.ts
var maxBytes = 1 << 16;
function word(value, type, ...from) {
  if (value === void 0 || !isValue(type)) return void 0;
  const result = { word: value, type, allocates: from.some((part) => part.allocates) };
  return dirtyIf(
    from.some((part) => "word" in part && part.isDirty),
    result
  );
}
function dirtyIf(hasDroppedBits, result) {
  const isNarrow = result && result.type.kind !== "bool" && bitsOf(result.type) !== 256;
  return hasDroppedBits && isNarrow ? { ...result, isDirty: true } : result;
}
function convert2(value, to) {
  if (!value) return void 0;
  if ("word" in value) {
    const converted = convertWord(value.word, value.type, to);
    const isShifted = value.type.kind === "fixed-bytes" !== (to.kind === "fixed-bytes");
    return dirtyIf(converted !== value.word && !isShifted, word(converted, to, value));
  }
  if (to.kind === "fixed-bytes") return word(bytesToWord(value.bytes, to), to, value);
  return to.kind === "bytes" ? { bytes: value.bytes, allocates: true } : void 0;
}
function mayDropBits(operator, a, b, type) {
  if (operator === ">>") return type.kind === "fixed-bytes";
  if (operator === "<<") return b > 256n || compute("*", a, 1n << b, type, true) === void 0;
  return compute(operator, a, b, type, true) === void 0;
}
function encodePacked(parts) {
  return parts.map((part) => {
    if ("bytes" in part) return part.bytes;
    const size = (bitsOf(part.type) ?? 256) / 8;
    const whole = wordToBytes(part.word);
    return part.type.kind === "fixed-bytes" ? whole.subarray(0, size) : whole.subarray(32 - size);
  });
}
function encode(parts) {
  const tails = [];
  let end = parts.length * 32;
  const heads = parts.map((part) => {
    if ("word" in part) return wordToBytes(part.word);
    const head = wordToBytes(BigInt(end));
    const padding = new Uint8Array(-part.bytes.length & 31);
    tails.push(wordToBytes(BigInt(part.bytes.length)), part.bytes, padding);
    end += 32 + part.bytes.length + padding.length;
    return head;
  });
  return [...heads, ...tails];
}
function namespaceSlot(id) {
  return keccak(wordToBytes(keccak(id) - 1n)) & ~0xffn;
}
var encoders2 = {
  abiencode: encode,
  abiencodepacked: encodePacked,
  bytesconcat: encodePacked,
  stringconcat: encodePacked
};
var Constants = class {
  constructor(declarations, types, since) {
    this.declarations = declarations;
    this.types = types;
    this.since = since;
  }
  declarations;
  types;
  since;
  variables = /* @__PURE__ */ new Map();
  expressions = /* @__PURE__ */ new Map();
  ofVariable(id) {
    const node = this.declarations.find(id, "VariableDeclaration");
    if (!node?.constant || !node.value) return void 0;
    if (!this.variables.has(node.id)) {
      this.variables.set(node.id, void 0);
      this.variables.set(node.id, convert2(this.of(node.value, this.since("0.8.0")), this.types.of(node)));
    }
    return this.variables.get(node.id);
  }
  of(node, checked) {
    if (node.nodeType === "Identifier" || node.nodeType === "Literal") return this.evaluate(node, checked);
    if (!this.expressions.has(node)) this.expressions.set(node, this.evaluate(withoutParentheses(node), checked));
    return this.expressions.get(node);
  }
  evaluate(node, checked) {
    const descriptor = describe(node);
    const type = this.types.from(descriptor);
    if (descriptor.kind === "integer-literal") return word(toWord(descriptor.value, type), type);
    switch (node.nodeType) {
      case "Literal":
        if (descriptor.kind === "string-literal") return { bytes: Buffer.from(node.hexValue, "hex"), allocates: false };
        if (type.kind === "bool") return word(BigInt(node.value === "true"), type);
        return type.kind === "address" && node.value ? word(BigInt(node.value.replaceAll("_", "")), type) : void 0;
      case "Identifier":
        return this.ofVariable(referencedBy(node));
      case "MemberAccess":
        return this.member(node, type);
      case "UnaryOperation":
        return this.unary(node, type, checked);
      case "BinaryOperation":
        return this.binary(node, type, checked);
      case "Conditional": {
        const test = this.of(node.condition, checked);
        if (!test || !("word" in test) || test.allocates) return void 0;
        const [then, otherwise] = [this.of(node.trueExpression, checked), this.of(node.falseExpression, checked)];
        return then && otherwise && convert2(test.word ? then : otherwise, type);
      }
      case "FunctionCall":
        return this.call(node, type, checked);
      default:
        return void 0;
    }
  }
  member(node, type) {
    const { expression, memberName } = node;
    const base = describe(expression);
    if (base.kind === "type-information") {
      if (memberName === "interfaceId" && base.of.kind === "contract") {
        return word(interfaceId(base.of.id, this.declarations), type);
      }
      const isKnown = base.of.kind !== "enum" || type.kind === "enum";
      const isLimit = memberName === "min" || memberName === "max";
      return isKnown && isLimit ? word(limitOf(type, memberName), type) : void 0;
    }
    if (base.kind === "function") return memberName === "selector" ? word(this.selector(expression), type) : void 0;
    if (base.kind !== "namespace" || !isPath(expression)) return void 0;
    const result = describe(node);
    const variable = this.declarations.find(referencedBy(node), "VariableDeclaration");
    if (variable || result.kind !== "enum") return this.ofVariable(variable?.id);
    const definition = this.declarations.find(result.id, "EnumDefinition");
    if (!definition || referencedBy(expression) !== definition.id) return void 0;
    return word(BigInt(definition.members.findIndex(({ name }) => name === memberName)), type);
  }
  selector(node) {
    const isCast = (base) => base.nodeType === "FunctionCall" && base.kind === "typeConversion" && base.arguments.every(isPlain);
    const isPlain = (base) => isPath(base) || base.nodeType === "Literal" || isCast(base);
    if (!isPlain(node.nodeType === "MemberAccess" ? node.expression : node)) return void 0;
    const declared = this.declarations.get(referencedBy(node))?.node;
    if (declared && declared.nodeType !== "VariableDeclaration") return selectorOf(declared, this.declarations);
    const type = describe(node);
    if (node.nodeType !== "MemberAccess" || type.kind !== "function" || type.form !== "external") return void 0;
    if (describe(node.expression).kind !== "contract") return void 0;
    const signature = signatureOf(node.memberName, type.parameters, this.declarations);
    return signature === void 0 ? void 0 : hashToSelector(signature);
  }
  unary(node, type, checked) {
    const operand = node.function === void 0 ? this.of(node.subExpression, checked) : void 0;
    if (!operand || !("word" in operand)) return void 0;
    const value = fromWord(operand.word, type);
    if (node.operator === "!") return word(value ^ 1n, type, operand);
    if (node.operator === "~") return dirtyIf(true, word(toWord(~value, type), type, operand));
    if (node.operator !== "-") return void 0;
    return dirtyIf(
      mayDropBits("-", 0n, value, type),
      word(compute("-", 0n, value, type, checked), type, operand)
    );
  }
  binary(node, type, checked) {
    if (node.function !== void 0) return void 0;
    const common = this.types.from(parseDescriptor(node.commonType));
    const left = convert2(this.of(node.leftExpression, checked), common);
    const amount = left && this.of(node.rightExpression, checked);
    const right = takesAmount(node.operator) ? amount : convert2(amount, common);
    if (!left || !right || !("word" in left) || !("word" in right)) return void 0;
    const [a, b] = [fromWord(left.word, left.type), fromWord(right.word, right.type)];
    const result = word(compute(node.operator, a, b, common, checked), type, left, right);
    return dirtyIf(mayDropBits(node.operator, a, b, common), result);
  }
  call(node, type, checked) {
    const form = functionForm(node.expression) ?? "";
    const isCast = node.kind === "typeConversion" || form === "wrap" || form === "unwrap";
    const isHash = form === "keccak256" || form === "sha3";
    const encoder = encoders2[form];
    if (!isCast && !isHash && !encoder && form !== "erc7201") return void 0;
    const args = node.arguments.map((argument) => this.of(argument, checked));
    if (!args.every((argument) => argument !== void 0)) return void 0;
    const [first] = args;
    if (isCast) return convert2(first, type);
    if (encoder) {
      const hasEmpty = args.some((part) => "bytes" in part && part.bytes.length === 0);
      if (encoder === encode && hasEmpty && !this.since("0.7.6")) return void 0;
      const bytes = Buffer.concat(encoder(args));
      return bytes.length > maxBytes ? void 0 : { bytes, allocates: true };
    }
    if (!first || !("bytes" in first)) return void 0;
    const allocates = first.allocates || !isHash || !this.since("0.6.12");
    return { word: isHash ? keccak(first.bytes) : namespaceSlot(first.bytes), type, allocates };
  }
};

// src/solidity/contract.ts
function lazy(compute2) {
  let result;
  return () => (result ??= { value: compute2() }).value;
}
function callablesIn(nodes, compilation) {
  return nodes.flatMap(
    (node) => node.nodeType === "ContractDefinition" ? callablesIn(node.nodes, compilation) : compilation.callable(node.id) ?? []
  );
}
function eventsIn(nodes, compilation) {
  return nodes.flatMap((node) => node.nodeType === "EventDefinition" ? createEvent(node, compilation) ?? [] : []);
}
function parametersOf(nodes, compilation) {
  return nodes.map((node) => ({
    name: node.name,
    type: compilation.types.of(node),
    written: compilation.text(compilation.span(node.typeName ?? node)),
    abiType: abiType(describe(node), compilation.declarations) ?? "",
    indexed: node.indexed ?? false
  }));
}
function createEvent(node, compilation) {
  const { parameters } = node.parameters;
  const signature = signatureOf(node.name, parameters.map(describe), compilation.declarations);
  if (signature === void 0) return void 0;
  return {
    name: node.name,
    span: compilation.span(node),
    signature,
    topic: keccak(Buffer.from(signature)),
    anonymous: node.anonymous,
    parameters: parametersOf(parameters, compilation),
    get isEmitted() {
      return compilation.isEmitted(node.id);
    }
  };
}
function errorsIn(nodes, compilation) {
  return nodes.flatMap((node) => {
    if (node.nodeType !== "ErrorDefinition") return [];
    const { parameters } = node.parameters;
    const signature = signatureOf(node.name, parameters.map(describe), compilation.declarations);
    if (signature === void 0) return [];
    const selector = keccak(Buffer.from(signature)) >> 224n;
    return [
      {
        name: node.name,
        span: compilation.span(node),
        signature,
        selector,
        parameters: parametersOf(parameters, compilation)
      }
    ];
  });
}
function placeVariables(layouts, compilation) {
  const placements = /* @__PURE__ */ new Map();
  for (const { storage, types } of layouts) {
    for (const { astId, slot, offset, type } of storage) {
      const variable = compilation.variable(astId);
      const bytes = Number(types?.[type]?.numberOfBytes ?? 32);
      if (variable) placements.set(variable, { slot: BigInt(slot), offset, bytes });
    }
  }
  return placements;
}
function createContract(node, layouts, compilation) {
  const linearization = lazy(
    () => (node.linearizedBaseContracts ?? [node.id]).flatMap((id) => {
      const base = compilation.declarations.find(id, "ContractDefinition");
      return base ? [compilation.contract(base)] : [];
    })
  );
  const callables = lazy(() => callablesIn(node.nodes, compilation));
  const mentions = lazy(() => [...usedOutsideCallables([node])].flatMap((id) => compilation.callable(id) ?? []));
  const events = lazy(() => eventsIn(node.nodes, compilation));
  const errors = lazy(() => errorsIn(node.nodes, compilation));
  const storage = lazy(() => placeVariables(layouts, compilation));
  const isAbstract = node.contractKind === "contract" && (node.abstract ?? node.fullyImplemented === false);
  return {
    name: node.name,
    kind: isAbstract ? "abstract" : node.contractKind,
    span: compilation.span(node),
    get linearization() {
      return linearization();
    },
    get callables() {
      return callables();
    },
    get mentions() {
      return mentions();
    },
    get events() {
      return events();
    },
    get errors() {
      return errors();
    },
    get storage() {
      return storage();
    }
  };
}

// src/solidity/declarations.ts
var Declarations = class {
  byId = /* @__PURE__ */ new Map();
  constructor(units) {
    for (const unit of units) {
      for (const node of unit.nodes) {
        this.byId.set(node.id, { node, unit });
        if (node.nodeType !== "ContractDefinition") continue;
        for (const member of node.nodes) this.byId.set(member.id, { node: member, unit, contract: node });
      }
    }
  }
  get(id) {
    return typeof id === "number" ? this.byId.get(id) : void 0;
  }
  find(id, kind) {
    const node = this.get(id)?.node;
    return node?.nodeType === kind ? node : void 0;
  }
};

// src/solidity/compilation.ts
function isUnit(ast) {
  return typeof ast === "object" && ast !== null && "nodeType" in ast && ast.nodeType === "SourceUnit";
}
function cached(cache, key, create) {
  let value = cache.get(key);
  if (value === void 0) cache.set(key, value = create());
  return value;
}
var Compilation = class {
  constructor(output, texts, settings) {
    this.output = output;
    this.texts = texts;
    this.settings = settings;
    for (const [name, source] of Object.entries(output.sources ?? {})) {
      if (!isUnit(source?.ast)) continue;
      this.units.set(name, source.ast);
      this.sourceNames.set(readRange(source.ast.src).file, name);
    }
    this.declarations = new Declarations(this.units.values());
    this.types = new Types(this.declarations);
    this.constants = new Constants(this.declarations, this.types, (version) => this.since(version));
  }
  output;
  texts;
  settings;
  units = /* @__PURE__ */ new Map();
  declarations;
  types;
  constants;
  sourceNames = /* @__PURE__ */ new Map();
  encodedTexts = /* @__PURE__ */ new Map();
  versions = /* @__PURE__ */ new Map();
  variables = /* @__PURE__ */ new Map();
  standIns = /* @__PURE__ */ new Map();
  callables = /* @__PURE__ */ new Map();
  contracts = /* @__PURE__ */ new Map();
  indirectUses = /* @__PURE__ */ new Map();
  emitted = /* @__PURE__ */ new Map();
  /** Whether the compiler is that version or a later one. */
  since(version) {
    return cached(this.versions, version, () => import_semver.default.gte(import_semver.default.coerce(this.settings.version) ?? version, version));
  }
  span(node) {
    const { start, end, file } = readRange(node.src);
    return { source: this.sourceNames.get(file) ?? "", start, end };
  }
  text({ source, start, end }) {
    return this.bytes(source).toString("utf8", start, end);
  }
  /** A source unit in UTF-8, which is what spans index. */
  bytes(source) {
    return cached(this.encodedTexts, source, () => Buffer.from(this.texts.get(source) ?? ""));
  }
  /** A variable of a contract or of a file. */
  variable(id) {
    const node = this.declarations.find(id, "VariableDeclaration");
    return node && cached(this.variables, id, () => this.createVariable(node));
  }
  /** The one variable that stands for a declaration without an AST. */
  standIn(id, create) {
    return cached(this.standIns, id, create);
  }
  callable(id) {
    const node = this.declarations.get(id)?.node;
    return isCallable(node) ? cached(this.callables, node.id, () => new SolidityCallable(node, this)) : void 0;
  }
  contract(node) {
    return cached(this.contracts, node.id, () => {
      const built = this.output.contracts?.[this.span(node).source]?.[node.name] ?? {};
      const layouts = [built.storageLayout, built.transientStorageLayout].filter((layout) => layout !== void 0);
      return createContract(node, layouts, this);
    });
  }
  /** Whether a derived contract may override the function or modifier. */
  isVirtual(id) {
    const { node, contract } = this.declarations.get(id) ?? {};
    if (!isCallable(node) || !contract || contract.contractKind === "library") return false;
    return this.since("0.6.0") ? node.virtual === true || !node.body : node.visibility !== "private";
  }
  /** The version of the ABI coder in the file of a declaration. */
  abiCoder(id) {
    const nodes = this.declarations.get(id)?.unit.nodes ?? [];
    const pragmas = nodes.flatMap((node) => node.nodeType === "PragmaDirective" ? node.literals.join(" ") : []);
    if (pragmas.includes("abicoder v1")) return 1;
    const isChosen = pragmas.includes("abicoder v2") || pragmas.includes("experimental ABIEncoderV2");
    return isChosen || this.since("0.8.0") ? 2 : 1;
  }
  /** Whether the function's own file uses it other than by a call from a function or modifier. */
  isUsedIndirectly(id) {
    const unit = this.declarations.get(id)?.unit;
    if (!unit) return false;
    return cached(this.indirectUses, unit, () => {
      const members = unit.nodes.flatMap((node) => node.nodeType === "ContractDefinition" ? node.nodes : [node]);
      const inside = members.flatMap((node) => [...this.callable(node.id)?.survey.escaping ?? []]);
      return /* @__PURE__ */ new Set([...usedOutsideCallables(unit.nodes), ...inside]);
    }).has(id);
  }
  /** Whether an `emit` in the event's own file names it. */
  isEmitted(id) {
    const unit = this.declarations.get(id)?.unit;
    return unit !== void 0 && cached(this.emitted, unit, () => emittedIn(unit)).has(id);
  }
  createVariable(node) {
    const common = { name: node.name, type: this.types.of(node), span: this.span(node) };
    if (node.mutability === "immutable") return { ...common, kind: "immutable" };
    if (!node.constant) return { ...common, kind: node.storageLocation === "transient" ? "transient" : "state" };
    const constant = this.constants.ofVariable(node.id);
    return { ...common, kind: "constant", ...constant && "word" in constant && { value: constant.word } };
  }
};

// src/solidity/program.ts
function createProgram({ output, texts, settings }) {
  const compilation = new Compilation(output, texts, settings);
  const units = /* @__PURE__ */ new Map();
  return {
    settings,
    unit(name) {
      const node = compilation.units.get(name);
      return node && cached(units, name, () => createUnit(name, node, compilation));
    },
    text: (span) => compilation.text(span)
  };
}
function createUnit(name, { nodes }, compilation) {
  const events = lazy(() => eventsIn(nodes, compilation));
  const errors = lazy(() => errorsIn(nodes, compilation));
  return {
    name,
    contracts: nodes.flatMap((node) => node.nodeType === "ContractDefinition" ? [compilation.contract(node)] : []),
    callables: callablesIn(nodes, compilation),
    get events() {
      return events();
    },
    get errors() {
      return errors();
    }
  };
}

// src/yul/source-map.ts
var commentOrString = /\/\/[^\n]*|\/\*[^]*?\*\/|"(?:[^"\\\n]|\\.)*"/g;
var tagOrString = /@src\s+(-?\d+):(-?\d+):(-?\d+)|@use-src\s|"(?:[^"\\\n]|\\.)*"/g;
var sourceEntry = /(\d+)\s*:\s*"((?:[^"\\]|\\.)*)"/g;
function irSourceMap(ir) {
  let marks;
  return (offset) => {
    marks ??= marksIn(ir);
    let [low, high] = [0, marks.length];
    while (low < high) {
      const middle = low + high >>> 1;
      if ((marks[middle]?.offset ?? Infinity) <= offset) low = middle + 1;
      else high = middle;
    }
    return marks[low - 1]?.span;
  };
}
function marksIn(ir) {
  const marks = [];
  let sources = /* @__PURE__ */ new Map();
  for (const { 0: comment, index: offset } of Buffer.from(ir).toString("latin1").matchAll(commentOrString)) {
    if (!comment.startsWith("///") && !comment.startsWith("/**")) continue;
    for (const { 0: tag, 1: id, 2: start, 3: end, index } of comment.matchAll(tagOrString)) {
      if (tag.startsWith("@use-src")) {
        sources = sourceNames(comment.slice(index));
        marks.push({ offset, span: void 0 });
      } else if (id !== void 0) {
        const source = sources.get(id);
        const isKnown = source !== void 0 && Number(start) >= 0;
        marks.push({ offset, span: isKnown ? { source, start: Number(start), end: Number(end) } : void 0 });
      }
    }
  }
  return marks;
}
function sourceNames(list) {
  return new Map([...list.matchAll(sourceEntry)].map(([, id = "", quoted = ""]) => [id, unescape(quoted)]));
}
function unescape(quoted) {
  const bytes = quoted.replace(
    /\\(?:x([\da-f]{2})|(.))/gi,
    (_, hex, character) => hex === void 0 ? character : String.fromCharCode(parseInt(hex, 16))
  );
  return Buffer.from(bytes, "latin1").toString();
}

// src/review/check/memoryguard.ts
function lostMemoryguard({ name, heading, tree, origin }, program) {
  if (!solcAtLeast(program.settings.version, "0.8.13")) return [];
  const objects = objectsIn(tree);
  const own = objects.filter((object, index) => index === 0 || object.name === `${objects[0]?.name ?? ""}_deployed`);
  const places = own.flatMap(({ code }) => unguardedPlaces(code, origin));
  const responsible = [...groupBy(places, ({ source }) => source)].flatMap(([source, spans]) => {
    const starts = new Set(spans.map(({ start }) => start));
    const blocks2 = program.unit(source)?.callables.flatMap((callable) => callable.blocks) ?? [];
    return blocks2.filter((block) => starts.has(block.span.start) && !block.annotated && hasMemoryEffects(block));
  });
  if (responsible.length === 0) return [];
  const blocks = responsible.length === 1 ? "1 block that uses memory and is" : `${responsible.length} blocks that use memory and are`;
  const related = responsible.toSorted((a, b) => compareSpans(a.span, b.span)).map(({ span, owner }) => ({ span, message: `This block in \`${owner.name}\` is not declared memory-safe.` }));
  const message = `\`${name}\` has no \`memoryguard\` in its IR, because it reaches ${blocks} not declared memory-safe.`;
  return [diagnosticOf(memoryguardLost, heading, message, related)];
}
function unguardedPlaces(code, origin) {
  const places = [];
  const calls = /* @__PURE__ */ new Set();
  walk(code, (node) => {
    if (node.kind === "call") calls.add(node.callee.name);
    const place = node.kind === "block" ? origin(node.span.start) : void 0;
    if (place) places.push(place);
  });
  return calls.has("memoryguard") ? [] : places;
}
function hasMemoryEffects({ body, references }) {
  const isInMemory = ({ name }) => {
    const type = references.get(name)?.variable.type;
    return type !== void 0 && ("location" in type ? type.location : "pointsTo" in type && type.pointsTo) === "memory";
  };
  let found = false;
  if (body) {
    walk(body, (node) => {
      if (node.kind === "call") found ||= builtin(node.callee.name)?.touchesMemory === true;
      else if (node.kind === "assign-single") found ||= isInMemory(node.target);
      else if (node.kind === "assign-multi") found ||= node.targets.some(isInMemory);
    });
  }
  return found;
}

// src/review/check/ir.ts
async function checkIr(job, program, output) {
  const contracts = program().unit(job.file.path)?.contracts ?? [];
  const outcomes = contracts.filter((contract) => isDeployable(contract) && reachesAssembly(contract)).map(async (contract) => {
    const { name, span } = contract;
    const heading = { ...span, ...around(outlineOf(job.file.source).contracts, span.end - 1)?.heading };
    const given = irOf(output, job.file.path, name);
    const { ir, why, transient } = given === void 0 ? await irAlone(job, name) : { ir: given };
    if (ir !== void 0) return timed(() => checkIrText(ir, { name, heading }, program()));
    const message = `The IR of \`${name}\` was not checked, only its inline assembly. ${why ?? "solc gave none."}`;
    return { diagnostics: [diagnosticOf(irUnavailable, heading, message)], transient };
  });
  return joinOutcomes(await Promise.all(outcomes));
}
async function irAlone(job, name) {
  const { version } = job.compiler;
  if (!givesIr(version)) return { why: `solc ${version} has no usable IR generator.` };
  const { output, errors, died } = await compileIr(job, name);
  return { ir: irOf(output, job.file.path, name), why: errors[0]?.message, transient: died };
}
function isDeployable({ kind, callables }) {
  if (kind !== "library") return kind === "contract";
  return callables.some(({ visibility }) => visibility === "public" || visibility === "external");
}
function reachesAssembly({ linearization }) {
  const reached = new Set(linearization.flatMap(({ callables }) => callables));
  for (const { blocks, callees } of reached) {
    if (blocks.length > 0) return true;
    for (const callee of callees) reached.add(callee);
  }
  return false;
}
function checkIrText(ir, contract, program) {
  const { name, heading } = contract;
  const tree = parseYulSource(ir, { source: "", offset: 0, solcVersion: program.settings.version });
  const origin = irSourceMap(ir);
  const errors = objectSafetyDiagnostics(tree, program.settings).map((diagnostic) => {
    const span = origin(diagnostic.span.start) ?? heading;
    const callers = span.source === heading.source ? [] : [heading];
    return {
      ...diagnostic,
      span,
      message: `In the IR that solc generates: ${diagnostic.message}`,
      related: [],
      callers
    };
  });
  return {
    diagnostics: [...errors, ...lostMemoryguard({ name, heading, tree, origin }, program)],
    irObjects: objectsIn(tree).length
  };
}

// src/review/check/solidity.ts
function programOf(batch, output, replaced = /* @__PURE__ */ new Map()) {
  let program;
  const originals = batch.flatMap(filesOf).map(({ path, source }) => [path, source.text]);
  return () => program ??= createProgram({ output, texts: new Map([...originals, ...replaced]), settings: batch[0].build });
}
async function checkCompiled(job, program, output) {
  if (job.need !== "analyse") return emptyOutcome;
  const inline = checkInline(job, program);
  const ir = job.ir ? await checkIr(job, program, output).catch((error) => failure(job, error)) : {};
  return joinOutcomes([inline, ir]);
}
function checkInline(job, program) {
  const safety = guarded(job, () => ({
    diagnostics: blocksOf(job, program()).flatMap(
      ({ body, references }) => body ? inlineSafetyDiagnostics(body, { references: references.keys() }, job.build) : []
    )
  }));
  const analysis = guarded(
    job,
    () => outcomeOf(job, withEveryBlock(checkUnit(program(), job.file.path), blocksOf(job, program())))
  );
  const annotations = guarded(job, () => ({
    diagnostics: annotationDiagnostics(job.file, blocksOf(job, program()), job.build.version)
  }));
  return joinOutcomes([safety, analysis, annotations]);
}
function blocksOf({ file }, program) {
  const unit = program.unit(file.path);
  if (unit === void 0) throw new Error("solc gave no syntax tree for it.");
  return unit.callables.flatMap(({ blocks }) => blocks);
}
function withEveryBlock(result, blocks) {
  const judged = new Set(result.blocks.map(({ span }) => span.start));
  const skipped = blocks.filter(({ span, body }) => body === void 0 || !judged.has(span.start)).filter(
    ({ span }) => !result.problems.some((each) => each.span.source === span.source && holds(span, each.span.start))
  ).map(({ span, problem = "The analysis gave no verdict." }) => ({
    span,
    message: `This block was not checked. ${problem}`
  }));
  return { ...result, problems: [...result.problems, ...skipped] };
}

// src/review/check/rejected.ts
async function checkRejected(job, errors) {
  if (job.need === "compile" && mayNeedOlderCompiler(job) && errors.every(({ isSyntax }) => !isSyntax))
    return emptyOutcome;
  const { source } = job.file;
  const { blocks } = outlineOf(source);
  const isOutlined = errors.every(({ span, isSyntax }) => !isSyntax || span && around(blocks, span.start));
  const faulty = isOutlined ? faultyAmong(job, blocks) : [];
  const found = joinOutcomes(faulty.map(({ outcome: outcome2 }) => outcome2));
  if (found.diagnostics.length > mostErrors) return joinOutcomes([illFormed(job, found.diagnostics)]);
  const explained = faulty.flatMap((each) => each.explained);
  const lines = new Set(explained.map(({ start }) => source.position(start).line));
  const repeats = (span) => lines.has(source.position(span.start).line) || explained.some(({ start, end }) => start < span.end && span.start < end);
  const problems = errors.filter(({ span }) => !span || !repeats(span)).map((error) => problemOf(job, error));
  if (faulty.length === 0) return joinOutcomes([{ problems }]);
  const rest = await checkWithout(
    job,
    faulty.map(({ block }) => block)
  );
  const outcome = joinOutcomes([found, { problems, illFormed: true }, rest]);
  return { ...outcome, problems: distinct(outcome.problems) };
}
function mayNeedOlderCompiler({ closure: { pragmas }, settings, build }) {
  const isOlder = (version) => (0, import_minor.default)(version) < (0, import_minor.default)(build.version) && allows(pragmas, version);
  return settings.solc !== build.version && pragmas.length > 0 && knownReleases.some(isOlder);
}
function faultyAmong(job, blocks) {
  const faulty = [];
  for (const block of blocks) {
    const found = checkBlock(job, block);
    if (found && faulty.push(found) > mostErrors) break;
  }
  return faulty;
}
function checkBlock(job, block) {
  const { file, closure, build } = job;
  try {
    const origin = { source: file.path, offset: block.bodyStart, solcVersion: build.version };
    const body = parseYul(file.source.slice(block.bodyStart, block.end), origin);
    const diagnostics = inlineSafetyDiagnostics(
      body,
      { visible: namesVisibleAt(file, block.start, closure.files) },
      build
    );
    const explained = diagnostics.flatMap(({ span, related }) => [span, ...related.map((note) => note.span)]);
    return diagnostics.length > 0 ? { block, outcome: { diagnostics }, explained } : void 0;
  } catch (error) {
    return { block, outcome: unparsed(job, error), explained: [block] };
  }
}
async function checkWithout(job, blocks) {
  const { path, source } = job.file;
  const bytes = Buffer.from(source.text);
  const halt = "invalid()";
  for (const { bodyStart, end } of blocks) {
    const inside = bytes.subarray(bodyStart + 1, end - 1).fill(" ");
    if (inside.length >= halt.length) inside.write(halt);
  }
  const texts = /* @__PURE__ */ new Map([[path, bytes.toString()]]);
  const { output, errors } = await compile([job], texts);
  if (errors.length > 0) return { problems: errors.map((error) => problemOf(job, error)) };
  const { callables } = outlineOf(source);
  const altered = blocks.map((block) => around(callables, block.start) ?? block);
  const isAltered = (span) => span.source === path && altered.some((range) => holds(range, span.start));
  const unproved = ({ span, annotated }) => {
    return { span, annotated, memory: "unproved", reason: "Its function holds ill-formed assembly." };
  };
  const outcome = checkInline(job, programOf([job], output, texts));
  return {
    ...outcome,
    diagnostics: outcome.diagnostics.filter(({ span, callers }) => ![span, ...callers].some(isAltered)),
    blocks: outcome.blocks.map((block) => isAltered(block.span) ? unproved(block) : block)
  };
}

// src/review/check/yul-file.ts
async function checkYulFile(job) {
  const { file, build, compiler } = job;
  let tree;
  try {
    tree = parseYulSource(file.source.text, { source: file.path, offset: 0, solcVersion: build.version });
    const diagnostics = objectSafetyDiagnostics(tree, build);
    if (diagnostics.length > 0) return joinOutcomes([illFormed(job, diagnostics)]);
  } catch (error) {
    return joinOutcomes([unparsed(job, error), { illFormed: true }]);
  }
  const { errors, died } = await ask(compiler, yulRequest(file, build));
  const problems = errors.filter(({ stage }) => died || stage === "source").map((error) => problemOf(job, error));
  const text = ({ start, end }) => file.source.slice(start, end);
  const analysed = objectsIn(tree).map(({ code }) => guarded(job, () => outcomeOf(job, checkYulCode(code, text))));
  return joinOutcomes([{ problems }, ...analysed]);
}

// src/review/check/run.ts
var mostOpenBatches = 3;
async function runJobs(jobs, done) {
  const { Solidity = [], Yul = [] } = Object.fromEntries(groupBy(jobs, ({ file }) => file.language));
  const suspects = /* @__PURE__ */ new Map();
  const [open, analysis] = [new Turns(mostOpenBatches), new Turns(1)];
  await Promise.all([
    ...batchesOf(Solidity).map((batch) => open.take(() => runBatch(batch, done, suspects, analysis))),
    ...Yul.map(async (job) => {
      done(job, await checkYulFile(job));
    })
  ]);
  const byProject = groupBy(suspects.keys(), ({ project }) => project);
  await Promise.all([...byProject.values()].map((ofProject) => runAlone(ofProject, done, suspects)));
}
async function runBatch(batch, done, suspects, analysis) {
  const response = await compile(batch);
  if (response.errors.length === 0) {
    const program = programOf(batch, response.output);
    return analysis.take(async () => {
      for (const job of batch) {
        await setImmediate();
        done(job, await checkCompiled(job, program, response.output));
      }
    });
  }
  const faulty = new Set(response.errors.map(({ span }) => span?.source));
  const concerned = batch.filter((job) => filesOf(job).some(({ path }) => faulty.has(path)));
  for (const job of concerned.length > 0 ? concerned : batch) {
    suspects.set(job, batch.length === 1 ? response : void 0);
  }
  const [first, ...others2] = batch.filter((job) => !suspects.has(job));
  if (first) await runBatch([first, ...others2], done, suspects, analysis);
}
async function runAlone(jobs, done, suspects) {
  const ownJob = new Set(jobs.map(({ file }) => file.path));
  const brokenUnder = /* @__PURE__ */ new Set();
  const order = (a, b) => filesOf(a).length - filesOf(b).length || compareText(a.file.path, b.file.path);
  for (const job of jobs.toSorted(order)) {
    const nameOf = (path) => JSON.stringify([job.compiler.id, job.build, path]);
    const broken = filesOf(job).filter(({ path }) => brokenUnder.has(nameOf(path)));
    if (broken[0] && !broken.includes(job.file)) {
      done(job, { ...emptyOutcome, problems: [importProblem(job, broken[0].path)] });
      continue;
    }
    const { output, errors } = suspects.get(job) ?? await compile([job]);
    for (const { span } of errors) if (span) brokenUnder.add(nameOf(span.source));
    done(
      job,
      await (errors.length > 0 ? checkFailed(job, errors, ownJob) : checkCompiled(job, programOf([job], output), output))
    );
  }
}
async function checkFailed(job, errors, ownJob) {
  const byFile = groupBy(errors, ({ span }) => span?.source ?? job.file.path);
  const own = byFile.get(job.file.path);
  byFile.delete(job.file.path);
  const [brokenImport] = byFile.keys();
  const foreign = [...byFile].flatMap(
    ([path, its]) => ownJob.has(path) ? [] : its.map((error) => problemOf(job, error))
  );
  const blocked = brokenImport === void 0 ? [] : [importProblem(job, brokenImport)];
  return joinOutcomes([own ? await checkRejected(job, own) : {}, { problems: [...foreign, ...blocked] }]);
}
export {
  runJobs
};
