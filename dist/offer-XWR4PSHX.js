import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import {
  firstWithAnnotations,
  hasOwnBytecode,
  headingOf,
  solidityRequest
} from "./chunk-V6YP5TNE.js";
import {
  ask
} from "./chunk-RDR5ETTN.js";
import {
  YulSyntaxError,
  parseYul,
  parseYulSource
} from "./chunk-SLDGY5IY.js";
import {
  SourceText,
  assess,
  hashText
} from "./chunk-GDCER55H.js";
import {
  checkUnits,
  prepare
} from "./chunk-WRRCZXAU.js";
import {
  relative
} from "./chunk-3GIG3WN2.js";
import {
  allows,
  around,
  bySeverity,
  digest,
  holds,
  joinOutcomes,
  knownReleases,
  outlineOf,
  spanKey,
  startingIn,
  unitOf
} from "./chunk-UJJDM72L.js";
import {
  groupBy
} from "./chunk-DWB2G2RK.js";
import "./chunk-MA3MD5WV.js";
import "./chunk-ZGG2I4FW.js";
import "./chunk-EZKVDZT2.js";
import {
  walk
} from "./chunk-WUH5JM7X.js";
import "./chunk-2Z7B2535.js";
import {
  builtin,
  solcAtLeast
} from "./chunk-4KTTVPEB.js";
import "./chunk-BZ3W3Y3B.js";
import "./chunk-RYGUTM7R.js";
import "./chunk-ZGHNSVHA.js";

// src/review/fix/declarations.ts
var locations = /* @__PURE__ */ new Set(["memory", "calldata", "storage"]);
var precedeExpressions = /* @__PURE__ */ new Set(["return", "delete", "else", "do"]);
var followDeclarations = /* @__PURE__ */ new Set([",", ")", ";", "="]);
function tokensBefore(source, offset) {
  const { code, callables, blocks } = outlineOf(source);
  const start = around(callables, offset)?.start ?? offset;
  return startingIn(code, { start, end: offset }).filter((token) => !around(blocks, token.start));
}
function typeAtEnd(words) {
  const rest = [...words];
  const location = locations.has(rest.at(-1) ?? "") ? rest.pop() : void 0;
  let brackets = "";
  while (rest.at(-1) === "]") brackets = rest.splice(rest.lastIndexOf("[")).join("") + brackets;
  if (rest.at(-1) === "payable") rest.pop();
  const base = rest.at(-1) ?? "";
  return /^[a-z_$]/i.test(base) && !precedeExpressions.has(base) ? { base, brackets, location } : void 0;
}
function declaredType(source, name, offset) {
  const words = tokensBefore(source, offset).map(({ text }) => text);
  const [first, ...others] = words.flatMap(
    (word, index) => word === name && followDeclarations.has(words[index + 1] ?? "") ? typeAtEnd(words.slice(0, index)) ?? [] : []
  );
  return others.every((other) => JSON.stringify(other) === JSON.stringify(first)) ? first : void 0;
}
function leadingValueParameters(source, offset) {
  const words = tokensBefore(source, offset).map(({ text }) => text);
  const list = words.slice(words.indexOf("(") + 1, words.indexOf(")")).join(" ");
  const names = [];
  for (const parameter of list.split(" , ").map((each) => each.split(" "))) {
    const name = parameter.pop();
    if (name === void 0 || widthOf(typeAtEnd(parameter)) === void 0) break;
    names.push(name);
  }
  return names;
}
function widthOf(type) {
  if (type?.brackets !== "") return void 0;
  if (type.base === "address") return { kind: "unsigned", bits: 160 };
  if (type.base === "bool") return { kind: "bool", bits: 1 };
  const [, name, size] = /^(uint|int|bytes(?=\d))(\d*)$/.exec(type.base) ?? [];
  if (name === void 0) return void 0;
  if (name === "bytes") return { kind: "bytes", bits: 8 * Number(size) };
  return { kind: name === "int" ? "signed" : "unsigned", bits: Number(size || 256) };
}
function elementBytes(type, location = "memory") {
  if (type?.location !== location) return void 0;
  if (type.brackets === "") return type.base === "bytes" || type.base === "string" ? 1 : void 0;
  return type.brackets === "[]" && widthOf({ ...type, brackets: "" }) ? 32 : void 0;
}
function fixedWords(source, type) {
  if (type?.location !== "memory") return void 0;
  if (type.brackets !== "") return /^\[\d+\]$/.test(type.brackets) ? BigInt(type.brackets.slice(1, -1)) : void 0;
  const words = outlineOf(source).code.map(({ text }) => text);
  const [start, ...others] = words.flatMap(
    (word, at) => word === "struct" && words[at + 1] === type.base ? [at] : []
  );
  if (start === void 0 || others.length > 0) return void 0;
  return BigInt(words.slice(start, words.indexOf("}", start)).filter((word) => word === ";").length);
}

// src/review/fix/patch.ts
function replace({ start, end }, text) {
  return { start, end, text };
}
function insert(offset, text) {
  return { start: offset, end: offset, text };
}
function wrap({ start, end }, before, after) {
  return [insert(start, before), insert(end, after)];
}
function ordered(patches) {
  const joined = [];
  for (const patch of patches.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    const last = joined.at(-1);
    if (last?.end === patch.start) joined.splice(-1, 1, { ...last, end: patch.end, text: last.text + patch.text });
    else joined.push(patch);
  }
  return joined;
}
function patched(source, patches) {
  let [text, kept] = ["", 0];
  for (const patch of ordered(patches)) {
    text += source.slice(kept, patch.start) + patch.text;
    kept = patch.end;
  }
  return text + source.slice(kept, Buffer.byteLength(source.text));
}
function offsetBefore(offset, patches) {
  let growth = 0;
  for (const { start, end, text } of ordered(patches)) {
    if (offset < start + growth) break;
    const length = Buffer.byteLength(text);
    if (offset < start + growth + length) return start;
    growth += length - (end - start);
  }
  return offset - growth;
}
function editsOf(source, patches) {
  return ordered(patches).map(({ start, end, text }) => {
    const last = source.position(end);
    return { ...source.position(start), endLine: last.line, endColumn: last.column, text };
  });
}

// src/review/fix/layout.ts
function sidesOf(source, offset) {
  const { line, column } = source.position(offset);
  const characters = Array.from(source.line(line));
  return { line, before: characters.slice(0, column - 1).join(""), after: characters.slice(column - 1).join("") };
}
var isBlank = (text) => text.trim() === "";
function insertBefore(source, { start }, code) {
  const { line, before } = sidesOf(source, start);
  if (!isBlank(before)) return insert(start, `${code} `);
  let offset = start - Buffer.byteLength(before);
  for (let above = line - 1; /^\s*\/\//.test(source.line(above)); above--) {
    offset -= Buffer.byteLength(source.line(above)) + 1;
  }
  return insert(offset, `${before}${code}
`);
}
function insertAfter(source, { start, end }, code) {
  const [{ before }, { after }] = [sidesOf(source, start), sidesOf(source, end)];
  const isAlone = isBlank(before) && /^\s*(\/\/|$)/.test(after);
  return isAlone ? insert(end + Buffer.byteLength(after), `
${before}${code}`) : insert(end, ` ${code}`);
}
function remove(source, { start, end }) {
  const [{ before }, { after }] = [sidesOf(source, start), sidesOf(source, end)];
  if (!isBlank(after)) return replace({ start, end: end + after.search(/[^ \t]/) }, "");
  const lineEnd = end + Buffer.byteLength(after);
  if (isBlank(before)) return replace({ start: start - Buffer.byteLength(before), end: lineEnd + 1 }, "");
  return replace({ start: start - (before.length - before.trimEnd().length), end: lineEnd }, "");
}

// src/review/fix/fault.ts
var Fault = class _Fault {
  constructor(diagnostic, file, body) {
    this.diagnostic = diagnostic;
    this.body = body;
    this.source = file.source;
    this.#path = pathTo(body, diagnostic.span);
    this.node = this.#path.at(-1) ?? body;
    const depth = this.#path.slice(0, -1).findLastIndex(({ kind }) => kind === "block");
    this.scope = this.#path[depth] ?? body;
    this.statement = this.#path[depth + 1] ?? body;
  }
  diagnostic;
  body;
  source;
  /** The smallest node that holds the finding's span. */
  node;
  /** The innermost statement around it, and the block that has that statement. */
  statement;
  scope;
  #path;
  /** Undefined for a finding outside assembly. */
  static of({ diagnostic, unit: { file } }) {
    const body = bodyAt(file, diagnostic.span.start);
    return body && contains(body.span, diagnostic.span) ? new _Fault(diagnostic, file, body) : void 0;
  }
  /** The node, if it is a call. */
  get call() {
    return this.node.kind === "call" ? this.node : void 0;
  }
  get parent() {
    return this.#path.at(-2);
  }
  /** The nodes of this block at the finding's related places. */
  get related() {
    const spans = this.diagnostic.related.map(({ span }) => span);
    return spans.flatMap((span) => span.source === this.body.span.source ? pathTo(this.body, span).slice(-1) : []);
  }
  text({ span }) {
    return this.source.slice(span.start, span.end);
  }
  /** The type of a Solidity variable. */
  typeOf(expression) {
    if (expression?.kind !== "identifier") return void 0;
    return declaredType(this.source, expression.name, this.body.span.start);
  }
  /** The type of `x`, for `x.offset` or `x.length`. */
  typeBehind(expression, suffix) {
    if (expression?.kind !== "identifier" || !expression.name.endsWith(`.${suffix}`)) return void 0;
    return this.typeOf({ ...expression, name: expression.name.slice(0, -suffix.length - 1) });
  }
  /** The given name, numbered if the file uses it for anything that the block might see. */
  freshName(name) {
    const { code, callables } = outlineOf(this.source);
    const own = startingIn(code, around(callables, this.body.span.start) ?? this.body.span);
    const taken = new Set([...own, ...code.filter(({ start }) => !around(callables, start))].map(({ text }) => text));
    let fresh = name;
    for (let number = 2; taken.has(fresh); number++) fresh = `${name}${number}`;
    return fresh;
  }
  before(statement, code) {
    return insertBefore(this.source, statement.span, code);
  }
  after(statement, code) {
    return insertAfter(this.source, statement.span, code);
  }
  atStart(block, code) {
    return this.before(block.statements[0] ?? closingBrace(block), code);
  }
  atEnd(block, code) {
    const last = block.statements.at(-1);
    return last ? this.after(last, code) : this.atStart(block, code);
  }
};
function closingBrace(block) {
  return { ...block, span: { ...block.span, start: block.span.end - 1 } };
}
function contains(outer, inner) {
  return outer.start <= inner.start && inner.end <= outer.end;
}
function pathTo(root, range) {
  const path = [];
  walk(root, (node) => contains(node.span, range) && path.push(node));
  return path;
}
function bodyAt({ path, source, language }, offset) {
  try {
    if (language === "Yul") return codeAt(parseYulSource(source.text, { source: path, offset: 0 }), offset);
    const block = around(outlineOf(source).blocks, offset);
    return block && parseYul(source.slice(block.bodyStart, block.end), { source: path, offset: block.bodyStart });
  } catch (error) {
    if (error instanceof YulSyntaxError) return void 0;
    throw error;
  }
}
function codeAt(tree, offset) {
  if (tree.kind === "block") return tree;
  const child = tree.children.find(({ span }) => holds(span, offset));
  return child?.kind === "object" ? codeAt(child, offset) : tree.code;
}

// src/review/fix/repairs/annotation.ts
var flag = '("memory-safe")';
var docComment = "/// @solidity memory-safe-assembly";
function allowsFlag({ unit: { closure } }) {
  const older = knownReleases.filter((version) => !solcAtLeast(version, firstWithAnnotations));
  return closure.pragmas.length === 0 || !older.some((version) => allows(closure.pragmas, version));
}
function blockOf({ diagnostic, blocks }) {
  return blocks.find(({ span }) => span.start === diagnostic.span.start);
}
function withFlag({ unit }, { tags, flagAt }) {
  const added = flagAt === void 0 ? [] : [insert(flagAt, ` ${flag}`)];
  return [...tags.map((tag) => remove(unit.file.source, tag)), ...added];
}
function* annotate(subject) {
  const { file } = subject.unit;
  const block = blockOf(subject);
  if (block?.annotated !== false || block.memory !== "proved" && block.memory !== "untouched") return;
  const heading = headingOf(file, block);
  if (allowsFlag(subject)) {
    yield { description: `Declare the block \`assembly ${flag}\`.`, patches: withFlag(subject, heading) };
    return;
  }
  const { line, column } = file.source.position(block.span.start);
  const indent = /^\s*/.exec(file.source.line(line))?.[0] ?? "";
  const comment = indent.length === column - 1 ? insert(block.span.start, `${docComment}
${indent}`) : insertBefore(file.source, block.span, "/** @solidity memory-safe-assembly */");
  yield {
    description: `Add \`${docComment}\`, the form that every compiler of the pragma accepts.`,
    patches: [...heading.tags.map((tag) => remove(file.source, tag)), comment]
  };
}
function* replaceComments(subject) {
  if (!blockOf(subject)?.annotated || !allowsFlag(subject)) return;
  const headings = subject.blocks.filter(({ annotated }) => annotated).map((each) => headingOf(subject.unit.file, each));
  yield {
    description: `Write \`assembly ${flag}\` in place of each such comment in the file.`,
    patches: headings.flatMap((heading) => withFlag(subject, heading))
  };
}

// src/review/fix/syntax.ts
var messageCalls = ["call", "callcode", "delegatecall", "staticcall"];
function isCall(node, ...names) {
  return node?.kind === "call" && names.includes(node.callee.name);
}
function isVariable(expression, name) {
  return expression?.kind === "identifier" && expression.name === name;
}
function literalValue(node) {
  return node?.kind === "literal" ? node.value : void 0;
}
function hex(value) {
  return `0x${value.toString(16).padStart(2, "0")}`;
}
function nodesIn(root) {
  const nodes = [];
  walk(root, (node) => nodes.push(node));
  return nodes;
}
function callsIn(root) {
  return nodesIn(root).filter((node) => node.kind === "call");
}
function readsIn(expression) {
  if (expression.kind === "call") return expression.args.flatMap(readsIn);
  return expression.kind === "identifier" ? [expression] : [];
}
function assignmentOf(node) {
  if (node?.kind === "assign-single") return node;
  return node?.kind === "variable-single" && node.init ? { target: node.name, value: node.init } : void 0;
}
function assignmentsTo(name, root) {
  return nodesIn(root).filter((node) => {
    const several = node.kind === "assign-multi" ? node.targets : node.kind === "variable-multi" ? node.names : [];
    return assignmentOf(node)?.target.name === name || several.some((each) => each.name === name);
  });
}
function isAtom(expression) {
  return expression !== void 0 && expression.kind !== "call";
}
function distance(from, to) {
  const [a, b] = [from, to].map(splitAddress);
  return a && b && a.base === b.base ? b.offset - a.offset : void 0;
}
function splitAddress(address) {
  if (address.kind === "literal") return { base: "", offset: address.value };
  if (address.kind === "identifier") return { base: address.name, offset: 0n };
  const [a, b] = isCall(address, "add") ? address.args.map(splitAddress) : [];
  return a && b && !(a.base && b.base) ? { base: a.base + b.base, offset: a.offset + b.offset } : void 0;
}
function accessesOf(call) {
  const { reads, writes } = builtin(call.callee.name) ?? {};
  return [reads, writes].flatMap((range) => {
    const pointer = range && call.args[range.pointer];
    if (range === void 0 || pointer === void 0) return [];
    const length = "length" in range ? call.args[range.length] : void 0;
    const size = "bytes" in range ? BigInt(range.bytes) : literalValue(length);
    return size === 0n ? [] : [{ call, writes: range === writes, pointer, length, start: literalValue(pointer), size }];
  });
}
function accessesIn(root) {
  return callsIn(root).flatMap(accessesOf);
}

// src/review/fix/repairs/borrowed.ts
var freePointer = 0x40n;
var zeroSlot = 0x60n;
var firstObject = 0x80n;
var resetZeroSlot = "mstore(0x60, 0)";
function readsFreePointer(node) {
  return isCall(node, "mload") && literalValue(node.args[0]) === freePointer;
}
function setsFreePointer(node) {
  return isCall(node, "mstore") && literalValue(node.args[0]) === freePointer;
}
function overlapsWord({ start, size }, word) {
  return start !== void 0 && start < word + 32n && (size === void 0 || word < start + size);
}
function mayAllocate(body, saved) {
  const reads = accessesIn(body).filter((each) => !each.writes && each.length && overlapsWord(each, freePointer));
  return callsIn(body).filter((call) => setsFreePointer(call) && !isVariable(call.args[1], saved)).some((store) => !reads.some(({ call }) => call.span.start > store.span.start));
}
function lowWrite({ call }) {
  const write = call && accessesOf(call).find(({ writes }) => writes);
  const isLow = write?.start !== void 0 && write.size !== void 0 && write.start + write.size <= firstObject;
  return isLow ? write : void 0;
}
function savedPointer({ body, node }) {
  return body.statements.filter(({ span }) => span.end <= node.span.start).map(assignmentOf).find((each) => each && readsFreePointer(each.value) && assignmentsTo(each.target.name, body).length === 1)?.target.name;
}
function* restoreFreePointer(fault) {
  const { body } = fault;
  const [write, saved] = [lowWrite(fault), savedPointer(fault)];
  if (write === void 0 || mayAllocate(body, saved)) return;
  const name = saved ?? fault.freshName("freeMemory");
  const save = saved === void 0 ? [fault.atStart(body, `let ${name} := mload(0x40)`)] : [];
  const reads = fault.related.filter(readsFreePointer).map(({ span }) => replace(span, name));
  if (reads.length > 0) {
    yield { description: "Read the free memory pointer before it is overwritten.", patches: [...save, ...reads] };
  }
  const restore = `mstore(0x40, ${name})`;
  const patches = [...save, ...reads, fault.atEnd(body, restore)];
  const description = `${saved ? "Put the free memory pointer" : "Save the free memory pointer, and put it"} back with \`${restore}\``;
  yield { description: `${description}.`, patches };
  if (overlapsWord(write, zeroSlot)) {
    yield {
      description: `${description} and \`${resetZeroSlot}\`.`,
      patches: [...patches, fault.atEnd(body, resetZeroSlot)]
    };
  }
}
function* restoreZeroSlot(fault) {
  if (lowWrite(fault) === void 0) return;
  yield {
    description: `Clear the zero slot at the end of the block, with \`${resetZeroSlot}\`.`,
    patches: [fault.atEnd(fault.body, resetZeroSlot)]
  };
}
function copyAndHalt(fault) {
  const index = fault.scope.statements.indexOf(fault.statement);
  const [copy, halt] = fault.scope.statements.slice(index, index + 2);
  if (!isCall(copy, "returndatacopy", "calldatacopy", "codecopy") || !isCall(halt, "return", "revert"))
    return void 0;
  const [written, read] = [copy, halt].flatMap(accessesOf);
  if (written?.start === void 0 || written.start !== read?.start || !written.length || !read.length)
    return void 0;
  return fault.text(written.length) === fault.text(read.length) ? [written, read] : void 0;
}
function fixedAccesses(fault) {
  const { body } = fault;
  const accesses = accessesIn(body);
  const fixed = accesses.filter(({ start }) => start !== void 0);
  const isInObject = ({ pointer }) => readsIn(pointer).some((variable) => fault.typeOf(variable)?.location === "memory");
  const isSelfContained = fixed[0]?.writes === true && accesses.every((access) => access.start !== void 0 || isInObject(access)) && callsIn(body).every((call) => builtin(call.callee.name) && !isCall(call, "msize") && !readsFreePointer(call)) && !mayAllocate(body);
  return isSelfContained ? fixed : void 0;
}
function* moveToFreeMemory(fault) {
  const name = fault.freshName("buffer");
  const declaration = `let ${name} := mload(0x40)`;
  const moved = (accesses, declare) => {
    const base = accesses.map(({ start = 0n }) => start & ~31n).reduce((lowest, each) => each < lowest ? each : lowest);
    const address = (start) => start === base ? name : `add(${name}, ${hex(start - base)})`;
    return {
      description: `Work in free memory, at \`${declaration}\`.`,
      patches: [declare, ...accesses.map(({ pointer, start = 0n }) => replace(pointer.span, address(start)))]
    };
  };
  const pair = copyAndHalt(fault);
  if (pair) yield moved(pair, fault.before(fault.statement, declaration));
  const all = fixedAccesses(fault);
  if (all) yield moved(all, fault.atStart(fault.body, declaration));
}
function* rereadFreePointer(fault) {
  const { source, body, call } = fault;
  const write = call && accessesOf(call).find(({ writes }) => writes);
  const { code, callables } = outlineOf(source);
  const start = around(callables, body.span.start)?.start ?? body.span.start;
  const words = startingIn(code, { start, end: body.span.start }).map(({ text }) => text);
  for (const { name } of write ? readsIn(write.pointer) : []) {
    const [, assigned, ...uses] = words.flatMap((word, index) => word === name ? [index] : []);
    const value = assigned === void 0 ? "" : words.slice(assigned + 1, assigned + 7).join("");
    const isUntouched = uses.length === 0 && !nodesIn(body).some((node) => assignmentOf(node)?.target.name === name);
    if (!/^:=mload\((0x40|64)\)$/.test(value) || !isUntouched) continue;
    const reread = `${name} := mload(0x40)`;
    yield { description: `Read the pointer again: \`${reread}\`.`, patches: [fault.atStart(body, reread)] };
  }
}

// src/review/fix/repairs/checks.ts
var revert = "{ revert(0, 0) }";
function check(condition, when, place) {
  const code = `if ${condition} ${revert}`;
  return { description: `Revert if ${when}: \`${code}\`.`, patches: [place(code)] };
}
function checkBefore(fault, condition, when) {
  const { statement } = fault;
  return statement.kind === "for" ? [] : [check(condition, when, (code) => fault.before(statement, code))];
}
function resultOf({ statement, node }) {
  const assignment = assignmentOf(statement);
  return assignment?.value === node ? assignment.target.name : void 0;
}
function* checkResult(fault) {
  const { statement, parent } = fault;
  const result = resultOf(fault);
  const isReturned = fault.diagnostic.callers.length > 0 && fault.typeOf(assignmentOf(statement)?.target)?.base === "bool";
  if (result !== void 0 && !isReturned) {
    yield check(`iszero(${result})`, "it fails", (code) => fault.after(statement, code));
  } else if (parent === statement && isCall(statement, "pop")) {
    yield {
      description: `Revert if it fails: \`if iszero(\u2026) ${revert}\` in place of \`pop(\u2026)\`.`,
      patches: [replace(statement.callee.span, "if iszero"), insert(statement.span.end, ` ${revert}`)]
    };
  }
}
function halts(statement) {
  return statement?.kind === "call" && builtin(statement.callee.name)?.halts === true;
}
function* checkReturnedSize(fault) {
  const { call, statement, parent } = fault;
  const output = call && accessesOf(call).find(({ writes }) => writes)?.length;
  if (!isCall(call, ...messageCalls) || !isAtom(output)) return;
  const [isShort, when] = [`lt(returndatasize(), ${fault.text(output)})`, "the answer is too short"];
  const result = resultOf(fault);
  const after = (code) => fault.after(statement, code);
  if (result !== void 0) yield check(`and(${result}, ${isShort})`, when, after);
  if (statement.kind !== "if") return;
  if (statement.test === call) yield check(isShort, when, (code) => fault.atStart(statement.body, code));
  const stopsOnFailure = statement.test === parent && isCall(parent, "iszero") && halts(statement.body.statements.at(-1));
  if (stopsOnFailure) yield check(isShort, when, after);
}
function checkCode(fault) {
  const target = isCall(fault.call, ...messageCalls) ? fault.call.args[1] : void 0;
  if (target?.kind !== "identifier") return [];
  return checkBefore(fault, `iszero(extcodesize(${target.name}))`, `\`${target.name}\` has no code`);
}
function keptBytes(fault) {
  const { parent, statement, node } = fault;
  const amount = isCall(parent, "shr", "byte") && parent.args[1] === node ? literalValue(parent.args[0]) : void 0;
  if (amount !== void 0) return isCall(parent, "byte") ? Number(amount) + 1 : 32 - Number(amount / 8n);
  const assignment = assignmentOf(statement);
  const width = assignment?.value === node ? widthOf(fault.typeOf(assignment.target)) : void 0;
  return width && (width.kind === "bytes" ? width.bits / 8 : 32);
}
function checkCalldataLength(fault) {
  const place = isCall(fault.call, "calldataload") ? fault.call.args[0] : void 0;
  const [base, skipped] = isCall(place, "add") ? [place.args[0], literalValue(place.args[1])] : [place, 0n];
  const kept = keptBytes(fault);
  if (!base || skipped === void 0 || kept === void 0) return [];
  if (elementBytes(fault.typeBehind(base, "offset"), "calldata") !== 1) return [];
  const name = fault.text(base).replace(/\.offset$/, "");
  return checkBefore(fault, `lt(${name}.length, ${skipped + BigInt(kept)})`, `\`${name}\` is too short`);
}
function checkOverflow(fault) {
  const { call, statement } = fault;
  const [a, b] = call?.args ?? [];
  const isSigned = (each) => widthOf(fault.typeOf(each))?.kind === "signed";
  if (!a || !b || [a, b, assignmentOf(statement)?.target].some(isSigned)) return [];
  const result = resultOf(fault);
  const kept = [b, a].find((operand) => isAtom(operand) && fault.text(operand) !== result);
  if (isCall(call, "add") && result !== void 0 && kept) {
    return [check(`lt(${result}, ${fault.text(kept)})`, "the sum wraps", (code) => fault.after(statement, code))];
  }
  if (!isAtom(a) || !isAtom(b)) return [];
  const [x, y] = [fault.text(a), fault.text(b)];
  if (isCall(call, "add")) return checkBefore(fault, `lt(add(${x}, ${y}), ${x})`, "the sum wraps");
  if (isCall(call, "sub")) return checkBefore(fault, `lt(${x}, ${y})`, "the difference wraps");
  if (!isCall(call, "mul")) return [];
  return checkBefore(fault, `iszero(or(iszero(${x}), eq(div(mul(${x}, ${y}), ${x}), ${y})))`, "the product wraps");
}
function checkDivisor(fault) {
  const divisor = isCall(fault.call, "div", "sdiv", "mod", "smod", "addmod", "mulmod") && fault.call.args.at(-1);
  if (!divisor || divisor.kind !== "identifier") return [];
  return checkBefore(fault, `iszero(${divisor.name})`, "the divisor is zero");
}

// src/review/fix/repairs/values.ts
function rename(call, name) {
  return {
    description: `Use \`${name}\` in place of \`${call.callee.name}\`.`,
    patches: [replace(call.callee.span, name)]
  };
}
function swap(fault, a, b, description) {
  return { description, patches: [replace(a.span, fault.text(b)), replace(b.span, fault.text(a))] };
}
function* swapOperands(fault) {
  const [a, b] = isCall(fault.call, "shl", "shr", "sar", "byte", "signextend") ? fault.call.args : [];
  if (a && b) yield swap(fault, a, b, "Swap the two operands.");
}
var signedTwins = [
  ["lt", "slt"],
  ["gt", "sgt"],
  ["div", "sdiv"],
  ["mod", "smod"],
  ["shr", "sar"]
];
function* flipSignedness({ call }) {
  for (const [unsigned, signed] of signedTwins) {
    if (isCall(call, unsigned)) yield rename(call, signed);
    if (isCall(call, signed)) yield rename(call, unsigned);
  }
}
var giveBooleans = ["lt", "gt", "slt", "sgt", "eq", "iszero", ...messageCalls];
function isBoolean(fault, expression) {
  if (expression.kind !== "identifier") return isCall(expression, ...giveBooleans);
  const values = assignmentsTo(expression.name, fault.body).map((statement) => assignmentOf(statement)?.value);
  if (values.length === 0) return fault.typeOf(expression)?.base === "bool";
  return values.every((value) => isCall(value, ...giveBooleans));
}
function* makeLogical(fault) {
  const { call } = fault;
  if (isCall(call, "not")) yield rename(call, "iszero");
  const [number, ...others] = isCall(call, "and") ? call.args.filter((each) => !isBoolean(fault, each)) : [];
  const isCondition = fault.statement.kind === "if" || fault.typeOf(assignmentOf(fault.statement)?.target)?.base === "bool";
  if (number && others.length === 0 && isCondition) {
    yield {
      description: "Make the number 0 or 1 first, with `iszero(iszero(\u2026))`.",
      patches: wrap(number.span, "iszero(iszero(", "))")
    };
  }
}
function cleaner({ kind, bits }) {
  const unused = 256 - bits;
  if (kind === "bool") return ["iszero(iszero(", "))"];
  if (kind === "signed") return [`signextend(${bits / 8 - 1}, `, ")"];
  if (kind === "bytes") return [`shl(${unused}, shr(${unused}, `, "))"];
  return bits <= 64 ? ["and(", `, ${hex(2n ** BigInt(bits) - 1n)})`] : [`shr(${unused}, shl(${unused}, `, "))"];
}
function* cleanNarrowValues(fault) {
  const { node, diagnostic } = fault;
  const value = node.kind === "call" || node.kind === "identifier" ? node : testedOrAssigned(node);
  if (value === void 0 || value === assignmentOf(fault.statement)?.target) return;
  const narrow = readsIn(value).flatMap((variable) => {
    const width = widthOf(fault.typeOf(variable));
    return width && width.bits < 256 ? [{ variable, around: cleaner(width) }] : [];
  });
  const named = narrow.filter(({ variable }) => diagnostic.message.includes(`\`${variable.name}\``));
  for (const chosen of named.length < narrow.length ? [named, narrow] : [narrow]) {
    const cleaned = new Set(chosen.map(({ variable, around: around2 }) => `\`${around2.join(variable.name)}\``));
    if (cleaned.size === 0) continue;
    yield {
      description: `Clear the unused bits: ${[...cleaned].join(", ")}.`,
      patches: chosen.flatMap(({ variable, around: around2 }) => wrap(variable.span, ...around2))
    };
  }
}
function testedOrAssigned(node) {
  return node.kind === "if" ? node.test : node.kind === "switch" ? node.target : assignmentOf(node)?.value;
}
function* extendSign({ call }) {
  if (isCall(call, "shr")) yield rename(call, "sar");
  if (!isCall(call, "and")) return;
  const digits = call.args.map((each) => literalValue(each)?.toString(16)).find((each) => /^(ff)+$/.test(each ?? ""));
  if (digits === void 0) return;
  const opening = `signextend(${digits.length / 2 - 1}, `;
  yield { description: `Extend the sign: \`${opening}\u2026)\`.`, patches: wrap(call.span, opening, ")") };
}
function* stepTestedVariable(fault) {
  const loop = [fault.node, fault.statement].find((node) => node.kind === "for");
  if (loop === void 0) return;
  const tested = new Set(readsIn(loop.test).map(({ name }) => name));
  const isTested = (each) => each?.kind === "identifier" && tested.has(each.name);
  for (const update of nodesIn(loop.update).filter((node) => node.kind === "assign-single")) {
    const [from] = isCall(update.value, "add", "sub") ? update.value.args : [];
    if (!isTested(from) || tested.has(update.target.name)) continue;
    yield {
      description: `Step \`${from.name}\` in place of \`${update.target.name}\`.`,
      patches: [replace(update.target.span, from.name)]
    };
  }
}
function* useParameter(fault) {
  const { call, source } = fault;
  const position = isCall(call, "calldataload") ? literalValue(call.args[0]) : void 0;
  if (call === void 0 || position === void 0 || position % 32n !== 4n) return;
  const name = leadingValueParameters(source, call.span.start)[Number(position / 32n)];
  if (name !== void 0) yield { description: `Use the parameter \`${name}\`.`, patches: [replace(call.span, name)] };
}

// src/review/fix/repairs/objects.ts
function endOf(fault, object) {
  const [{ name }, type] = [object, fault.typeOf(object)];
  const [size, words] = [elementBytes(type), fixedWords(fault.source, type)];
  if (words !== void 0) return `add(${name}, ${hex(32n * words)})`;
  if (size === 1) return `add(${name}, and(add(mload(${name}), 0x3f), not(0x1f)))`;
  return size && `add(${name}, shl(5, add(mload(${name}), 1)))`;
}
function* reserve(fault) {
  const array = assignmentOf(fault.statement)?.target;
  const end = array && endOf(fault, array);
  if (end === void 0 || callsIn(fault.body).some(setsFreePointer)) return;
  const code = `mstore(0x40, ${end})`;
  yield { description: `Reserve the memory: \`${code}\`.`, patches: [fault.atEnd(fault.scope, code)] };
}
function* reserveEnough(fault) {
  const calls = callsIn(fault.body);
  const made = nodesIn(fault.body).flatMap((node) => assignmentOf(node)?.target ?? []).filter((target) => fault.typeOf(target)?.location === "memory");
  const [array, update, ...others] = [made[0], ...calls.filter(setsFreePointer)];
  const end = array && endOf(fault, array);
  const [, value] = update?.args ?? [];
  if (!array || !value || end === void 0 || made.length > 1 || others.length > 0) return;
  const lengthStores = calls.filter((call) => isCall(call, "mstore") && isVariable(call.args[0], array.name));
  if (lengthStores.length === 0 || lengthStores.some(({ span }) => span.start > value.span.start)) return;
  yield { description: `Reserve all of it: \`mstore(0x40, ${end})\`.`, patches: [replace(value.span, end)] };
}
function summands(address) {
  return isCall(address, "add") ? address.args.flatMap(summands) : [address];
}
function* skipLengthWord(fault) {
  for (const { pointer } of fault.call ? accessesOf(fault.call) : []) {
    const array = summands(pointer).find((each) => elementBytes(fault.typeOf(each)));
    if (array === void 0) continue;
    const description = `Start after the length, at \`add(${fault.text(array)}, 0x20)\`.`;
    yield { description, patches: wrap(array.span, "add(", ", 0x20)") };
  }
}
function countsWords(fault, length) {
  if (isCall(length, "mload")) return elementBytes(fault.typeOf(length.args[0])) === 32;
  return elementBytes(fault.typeBehind(length, "length"), "calldata") === 32;
}
function* scaleLength(fault) {
  for (const { length } of fault.call ? accessesOf(fault.call) : []) {
    if (length === void 0 || !countsWords(fault, length)) continue;
    const description = `Count bytes, not elements: \`shl(5, ${fault.text(length)})\`.`;
    yield { description, patches: wrap(length.span, "shl(5, ", ")") };
  }
}
var calldataTwins = [
  ["mload", "calldataload", 0],
  ["mcopy", "calldatacopy", 1]
];
function* readWhereItLies(fault) {
  const { call } = fault;
  const isCalldata = (each) => (fault.typeBehind(each, "offset") ?? fault.typeOf(each))?.location === "calldata";
  for (const [inMemory, inCalldata, position] of calldataTwins) {
    const source = call?.args[position];
    if (isCall(call, inMemory) && source && summands(source).some(isCalldata)) yield rename(call, inCalldata);
  }
}
function* coverStoredWord(fault) {
  const read = fault.call && accessesOf(fault.call).find(({ writes }) => !writes);
  if (read?.size === void 0 || read.length === void 0) return;
  const stores = fault.related.flatMap((node) => isCall(node, "mstore") ? accessesOf(node) : []);
  if (!stores.some(({ pointer }) => distance(read.pointer, pointer) === read.size)) return;
  const size = hex(read.size + 32n);
  yield { description: `Take in the stored word: a size of \`${size}\`.`, patches: [replace(read.length.span, size)] };
}
function* storeLastFieldFirst(fault) {
  const { statements } = fault.scope;
  const [earlier, later] = [statements[statements.indexOf(fault.statement) - 1], fault.statement];
  if (!isCall(earlier, "mstore") || !isCall(later, "mstore") || !fault.related.includes(earlier)) return;
  const [first, second, ...loads] = [earlier, later].flatMap(accessesIn);
  if (!first || !second || loads.length > 0 || (distance(first.pointer, second.pointer) ?? 0n) <= 0n) return;
  yield swap(fault, earlier, later, "Swap the two stores, so that the later field is stored first.");
}

// src/review/fix/repairs/index.ts
var ofHeadings = {
  "memory-safe-missing": [annotate],
  "deprecated-annotation": [replaceComments, annotate]
};
var ofCode = {
  "free-pointer-clobbered": [restoreFreePointer, moveToFreeMemory],
  "zero-slot-clobbered": [restoreZeroSlot, moveToFreeMemory],
  "fixed-memory-address": [moveToFreeMemory],
  "memory-safe-violated": [moveToFreeMemory],
  "stale-memory": [rereadFreePointer],
  "unreserved-memory": [reserve],
  "allocation-too-small": [reserveEnough],
  "length-word-as-data": [skipLengthWord],
  "unscaled-index": [scaleLength],
  "data-location-mixup": [readWhereItLies],
  "store-left-out": [coverStoredWord],
  "store-erased": [storeLastFieldFirst],
  "dirty-bits": [cleanNarrowValues],
  "swapped-operands": [swapOperands],
  "bitwise-as-logical": [makeLogical],
  "signedness-mismatch": [flipSignedness],
  "missing-sign-extension": [extendSign],
  "loop-never-advances": [stepTestedVariable],
  "fixed-calldata-position": [useParameter],
  "unchecked-call": [checkResult],
  "unchecked-returndata-size": [checkReturnedSize],
  "missing-code-check": [checkCode],
  "calldata-out-of-bounds": [checkCalldataLength],
  "wrapping-arithmetic": [checkOverflow],
  "zero-divisor": [checkDivisor]
};
var repairableRules = [...Object.keys(ofHeadings), ...Object.keys(ofCode)];
function isRepairable(rule) {
  return repairableRules.includes(rule);
}
function changesCode(rule) {
  return rule in ofCode;
}
function proposeRepairs(subject) {
  const { rule } = subject.diagnostic;
  const fault = changesCode(rule) ? Fault.of(subject) : void 0;
  if (fault) return (ofCode[rule] ?? []).flatMap((repairer) => [...repairer(fault)]);
  return (ofHeadings[rule] ?? []).flatMap((repairer) => [...repairer(subject)]);
}

// src/review/fix/choose.ts
async function chooseRepairs(candidates, trials, limit) {
  const chosen = /* @__PURE__ */ new Map();
  let left = limit;
  async function attempt(batch) {
    if (left-- <= 0) return;
    const { isHarmless, removes } = await trials.run(
      batch.flatMap(({ repair }) => repair.patches),
      batch.some(({ candidate }) => changesCode(candidate.diagnostic.rule))
    );
    if (isHarmless) {
      for (const { candidate, repair } of batch) if (removes(candidate.diagnostic)) chosen.set(candidate, repair);
    } else if (batch.length > 1) {
      const half = batch.length >> 1;
      await attempt(batch.slice(0, half));
      await attempt(batch.slice(half));
    }
  }
  let waiting = candidates.flatMap((candidate) => candidate.repairs.map((repair) => ({ candidate, repair })));
  while (waiting.length > 0 && left > 0) {
    const firstOfBlock = new Map(waiting.toReversed().map((each) => [each.candidate.block, each]));
    const isFirst = (each) => firstOfBlock.get(each.candidate.block) === each;
    await attempt(waiting.filter(isFirst));
    waiting = waiting.filter((each) => !isFirst(each) && !chosen.has(each.candidate));
  }
  return chosen;
}

// src/review/fix/bytecode.ts
async function overflowsStack(units, { toolchain }) {
  for (const unit of units.filter(({ file }) => file.hasDeployable && hasOwnBytecode(file))) {
    const job = await prepare(unit, toolchain, false);
    if (!("compiler" in job) || job.build.viaIR) continue;
    const sources = job.closure.files.map((file) => ({ file }));
    const request = solidityRequest(sources, job.build);
    const outputSelection = { [job.file.path]: { "*": ["evm.bytecode.object"] } };
    const { errors } = await ask(job.compiler, { ...request, settings: { ...request.settings, outputSelection } });
    if (errors.length > 0) return true;
  }
  return false;
}

// src/review/fix/trial.ts
var Trials = class {
  constructor(file, units, reviewed) {
    this.file = file;
    this.units = units;
    this.reviewed = reviewed;
  }
  file;
  units;
  reviewed;
  /** A compiler crashed or ran out of time, so another run may accept more. */
  transient = false;
  #before;
  async run(patches, changesCode2) {
    const { scope, outcomes, policy, tools } = this.reviewed;
    const text = patched(this.file.source, patches);
    const edited = { ...this.file, source: new SourceText(text), hash: hashText(text) };
    const projects = new Map(this.units.map(({ project }) => [project, withFile(project, edited)]));
    const units = this.units.map(
      ({ file, project }) => unitOf({ path: file.path, project: projects.get(project) ?? project })
    );
    const results = await checkUnits(units, { ...tools, cache: void 0 }, { ir: false });
    const { diagnostics, transient = false } = joinOutcomes([...results.values()]);
    this.transient ||= transient;
    const before = await (this.#before ??= assess({ ...scope, units: this.units }, outcomes, policy));
    const after = await assess({ ...scope, units }, results, policy);
    const continues = (now, earlier) => {
      const { source, start } = now.span;
      const was = source === edited.path ? offsetBefore(start, patches) : start;
      return now.rule === earlier.rule && source === earlier.span.source && was === earlier.span.start;
    };
    const isOld = (now) => before.shown.some((earlier) => continues(now, earlier) && bySeverity(now, earlier) >= 0);
    const isHarmless = after.problems.length + after.illFormed.length === 0 && // A repaired block is often proved, and then earns the notice that it could say so.
    after.shown.every((now) => now.severity === "notice" || isOld(now)) && before.blocks.every((block, index) => !isSafe(block) || isSafe(after.blocks[index])) && !(changesCode2 && await overflowsStack(units, tools) && !await overflowsStack(this.units, tools));
    return { isHarmless, removes: (diagnostic) => !diagnostics.some((now) => continues(now, diagnostic)) };
  }
};
function isSafe(block) {
  return block?.memory === "proved" || block?.memory === "untouched";
}
function withFile(project, edited) {
  const own = { ...project.file(edited.path), source: edited.source, hash: edited.hash };
  const file = (path) => path === own.path ? own : project.file(path);
  return {
    root: project.root,
    kind: project.kind,
    settings: (path) => project.settings(path),
    locate: (importer, name) => project.locate(importer, name),
    file,
    closure(paths) {
      const closure = project.closure(paths);
      return { ...closure, files: closure.files.map(({ path }) => file(path)) };
    }
  };
}

// src/review/fix/offer.ts
var limitsPerFile = { unasked: { trials: 4, findings: 100 }, asked: { trials: 64, findings: Infinity } };
var spareBytes = 2e4;
var mostCallers = 3;
async function withFixes(report, context) {
  const { root, scope, fixesFor = (finding) => finding.new } = context;
  const isPressing = ({ severity }) => context.fixesFor !== void 0 || severity === "error" || severity === "warning" && !!report.comparison;
  const wanted = report.findings.filter((finding) => isRepairable(finding.rule) && fixesFor(finding));
  const units = new Map(scope.units.map((unit) => [relative(root, unit.file.path), unit]));
  const fixes = /* @__PURE__ */ new Map();
  let spare = spareBytes;
  for (const [file, findings2] of groupBy(wanted, (finding) => finding.file)) {
    const unit = units.get(file);
    if (unit === void 0) continue;
    const size = unit.closure.files.reduce((sum, { source }) => sum + source.text.length, 0);
    const affordable = size <= spare ? findings2 : findings2.filter(isPressing);
    const candidates = candidatesIn(unit, affordable.slice(0, limitsOf(context).findings), context);
    if (candidates.length === 0) continue;
    if (!candidates.some(({ finding }) => isPressing(finding))) spare -= size;
    const verified = await verifiedFixes(unit, candidates, context);
    for (const [index, { finding }] of candidates.entries()) if (verified[index]) fixes.set(finding, verified[index]);
  }
  const findings = report.findings.map((each) => fixes.has(each) ? { ...each, fix: fixes.get(each) } : each);
  return { ...report, findings };
}
function limitsOf({ fixesFor }) {
  return fixesFor ? limitsPerFile.asked : limitsPerFile.unasked;
}
function candidatesIn(unit, findings, context) {
  if (findings.length === 0) return [];
  const blocks = context.outcomes.get(unit.key)?.blocks ?? [];
  const origins = originsIn(unit, context);
  return findings.flatMap((finding) => {
    const origin = origins.get([finding.rule, finding.line, finding.column, finding.endLine, finding.endColumn].join());
    if (origin === void 0) return [];
    const { diagnostic } = origin;
    const repairs = proposeRepairs({ diagnostic, unit, blocks });
    const block = blocks.find(({ span }) => holds(span, diagnostic.span.start))?.span.start;
    return repairs.length > 0 ? [{ ...origin, finding, repairs, block }] : [];
  });
}
function originsIn({ file }, { scope, outcomes }) {
  const origins = /* @__PURE__ */ new Map();
  for (const unit of scope.units) {
    for (const diagnostic of outcomes.get(unit.key)?.diagnostics ?? []) {
      if (diagnostic.span.source !== file.path) continue;
      const [start, end] = [file.source.position(diagnostic.span.start), file.source.position(diagnostic.span.end)];
      const key = [diagnostic.rule, start.line, start.column, end.line, end.column].join();
      const origin = origins.get(key) ?? { diagnostic, units: [] };
      origins.set(key, origin);
      origin.units.push(unit);
    }
  }
  return origins;
}
async function verifiedFixes(unit, candidates, context) {
  const { tools, policy, onProgress } = context;
  const job = await prepare(unit, tools.toolchain, false);
  if (!("compiler" in job)) return [];
  const callers = new Set(candidates.flatMap(({ units: units2 }) => units2.includes(unit) ? [] : units2.slice(0, 1)));
  const units = [unit, ...[...callers].slice(0, mostCallers)];
  const limit = limitsOf(context).trials;
  const asked = candidates.map(({ diagnostic }) => [diagnostic.rule, spanKey(diagnostic.span)]);
  const reported = units.map(({ closure }) => closure.files.map(({ path }) => context.scope.reported.has(path)));
  const key = digest(
    "fixes",
    job.compiler.id,
    units.map((each) => each.key),
    reported,
    policy.rules,
    asked,
    limit
  );
  const known = tools.cache?.get(key);
  if (known) return known;
  onProgress?.(`Trying fixes in ${unit.file.path}`);
  const trials = new Trials(unit.file, units, context);
  const visible = candidates.filter((candidate) => candidate.units.some((each) => units.includes(each)));
  const chosen = await chooseRepairs(visible, trials, limit);
  const fixes = candidates.map((candidate) => {
    const repair = chosen.get(candidate);
    return repair ? { description: repair.description, edits: editsOf(unit.file.source, repair.patches) } : null;
  });
  if (!trials.transient) tools.cache?.set(key, fixes);
  return fixes;
}
export {
  withFixes
};
