import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import {
  booleanLiteral,
  numberLiteral,
  stringLiteral,
  stringText
} from "./chunk-WUH5JM7X.js";
import {
  dialect,
  solcAtLeast
} from "./chunk-4KTTVPEB.js";

// src/yul/errors.ts
var YulError = class extends Error {
  constructor(message, span) {
    super(message);
    this.span = span;
  }
  span;
};
var YulSyntaxError = class extends YulError {
  name = "YulSyntaxError";
};
var UnknownNodeError = class extends YulError {
  name = "UnknownNodeError";
};
var nestingLimit = 640;
function nestedTooDeeply(span) {
  return new YulSyntaxError(`The code is nested more than ${nestingLimit} levels deep.`, span);
}

// src/yul/scanner.ts
var isDigit = (byte) => byte >= 48 && byte <= 57;
var isQuote = (byte) => byte === 34 || byte === 39;
var isLineBreak = (byte) => byte >= 10 && byte <= 13;
var isSpace = (byte) => byte === 32 || byte === 10 || byte === 9 || byte === 13;
var wordPart = Uint8Array.from({ length: 256 }, (_, byte) => Number(/[\w$.]/.test(String.fromCharCode(byte))));
var escapes = {
  "\\": "5c",
  '"': "22",
  "'": "27",
  n: "0a",
  r: "0d",
  t: "09",
  // Gone since solc 0.8, which reports them itself.
  b: "08",
  f: "0c",
  v: "0b",
  "\n": "",
  "\r": "",
  "\r\n": ""
};
var escapePattern = /\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|\r\n|[^])|[^\\]+/g;
var Scanner = class {
  constructor(bytes, source, offset, splitsArrow = false) {
    this.bytes = bytes;
    this.source = source;
    this.offset = offset;
    this.splitsArrow = splitsArrow;
    this.text = bytes.toString("latin1");
    this.advance();
  }
  bytes;
  source;
  offset;
  splitsArrow;
  token = "end";
  /** The text of a `word` token. */
  word = "";
  /** The value of a `literal` token: a number or a string. */
  literal;
  start = 0;
  /** Where the token before this one ended. */
  previousEnd = 0;
  position = 0;
  /** One character for each byte. */
  text;
  /** By default, the span of the current token. */
  span(start = this.start, end = this.position) {
    return { source: this.source, start: this.offset + start, end: this.offset + end };
  }
  error(message) {
    return new YulSyntaxError(message, this.span());
  }
  /** The current token, for a message. */
  describe() {
    if (this.token === "end") return "the end of the text";
    return this.token === "literal" ? "a literal" : `\`${this.token === "word" ? this.word : this.token}\``;
  }
  advance() {
    this.previousEnd = this.position;
    this.skipBlanks();
    this.start = this.position;
    this.word = "";
    this.literal = void 0;
    this.token = this.position < this.bytes.length ? this.scan() : "end";
  }
  /** Zero past the end. */
  byteAt(position) {
    return this.bytes[position] ?? 0;
  }
  skipBlanks() {
    let at = this.position;
    for (; ; ) {
      while (isSpace(this.byteAt(at))) at++;
      if (this.byteAt(at) !== 47) break;
      const second = this.text[at + 1];
      if (second === "/") {
        while (at < this.bytes.length && !isLineBreak(this.byteAt(at))) at++;
      } else if (second === "*") {
        const close = this.text.indexOf("*/", at + 2);
        if (close < 0) throw new YulSyntaxError("This comment is never closed.", this.span(at, at + 2));
        at = close + 2;
      } else break;
    }
    this.position = at;
  }
  scan() {
    const first = this.byteAt(this.position);
    if (isQuote(first)) return this.plainString();
    if (wordPart[first] && first !== 46) return this.wordOrNumber();
    const character = this.text[this.position++];
    if (character === "(" || character === ")" || character === "," || character === "{" || character === "}") {
      return character;
    }
    const pair = this.text.slice(this.start, this.start + 2);
    if (pair === ":=" || pair === "->" || pair === "=:") {
      this.position++;
      return pair;
    }
    if (character === ":") return character;
    if (character === "-" && this.splitsArrow) {
      this.skipBlanks();
      if (this.text[this.position++] === ">") return "->";
    }
    throw this.strayCharacter();
  }
  strayCharacter() {
    const [character = ""] = this.bytes.toString("utf8", this.start, this.start + 4);
    this.position = Math.min(this.start + Buffer.byteLength(character), this.bytes.length);
    if (character === "=") return this.error("Unexpected `=`. Yul assigns with `:=`.");
    if (character === ";") return this.error("Unexpected `;`. Yul puts nothing between statements.");
    const codePoint = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
    return this.error(`Unexpected character ${/^[!-_a-~]$/.test(character) ? `\`${character}\`` : `U+${codePoint}`}.`);
  }
  wordOrNumber() {
    while (wordPart[this.byteAt(this.position)]) this.position++;
    const text = this.text.slice(this.start, this.position);
    if (isDigit(this.byteAt(this.start))) {
      if (!/^(0x[\da-fA-F]+|0|[1-9]\d*)$/.test(text)) {
        throw this.error("Invalid number. Write decimal digits without a leading zero, or `0x` and hex digits.");
      }
      this.literal = numberLiteral(text, this.span());
      return "literal";
    }
    if (text === "hex" && isQuote(this.byteAt(this.position))) return this.hexString();
    this.word = text;
    return "word";
  }
  /** The raw text between the quotes. */
  quoted() {
    const open = this.position++;
    for (; ; ) {
      const byte = this.byteAt(this.position);
      if (this.position >= this.bytes.length || isLineBreak(byte)) {
        this.position = Math.min(this.position, this.bytes.length);
        throw this.error("This string is never closed.");
      }
      this.position++;
      if (byte === this.byteAt(open)) return this.text.slice(open + 1, this.position - 1);
      if (byte === 92) this.position += this.text.startsWith("\r\n", this.position) ? 2 : 1;
    }
  }
  hexString() {
    const groups = this.quoted().split("_");
    const isPairs = (group) => group.length % 2 === 0 && !/[^\da-fA-F]/.test(group);
    if (!groups.every(isPairs) || groups.length > 1 && groups.includes("")) {
      throw this.error("A hex string holds pairs of hex digits, with at most one `_` between two pairs.");
    }
    this.literal = stringLiteral("hex-string", groups.join("").toLowerCase(), this.span());
    return "literal";
  }
  plainString() {
    const bytes = this.quoted().replace(
      escapePattern,
      (run, escape) => escape === void 0 ? Buffer.from(run, "latin1").toString("hex") : this.unescape(escape)
    );
    this.literal = stringLiteral("plain-string", bytes, this.span());
    return "literal";
  }
  unescape(escape) {
    if (escape.length === 3) return escape.slice(1).toLowerCase();
    if (escape.length === 5) return encodeCodeUnit(parseInt(escape.slice(1), 16));
    const bytes = escapes[escape];
    if (bytes === void 0) throw this.error("This string holds an invalid escape sequence.");
    return bytes;
  }
};
function encodeCodeUnit(unit) {
  const tail = (shift) => 128 | unit >> shift & 63;
  const bytes = unit < 128 ? [unit] : unit < 2048 ? [192 | unit >> 6, tail(0)] : [224 | unit >> 12, tail(6), tail(0)];
  return Buffer.from(bytes).toString("hex");
}

// src/yul/statements.ts
function declaration(names, init, span) {
  const [name] = names;
  if (name && names.length === 1) {
    return init ? { kind: "variable-single", name, init, span } : { kind: "variable-single", name, span };
  }
  return init ? { kind: "variable-multi", names, init, span } : { kind: "variable-multi", names, span };
}
function assignment(targets, value, span) {
  const [target] = targets;
  return target && targets.length === 1 ? { kind: "assign-single", target, value, span } : { kind: "assign-multi", targets, value, span };
}

// src/yul/parser.ts
function parseYul(text, origin) {
  const parser = new Parser(text, origin);
  return parser.whole(parser.block());
}
function parseYulSource(text, origin) {
  const parser = new Parser(text, origin);
  return parser.whole(parser.blockOrObject());
}
var keywords = new Set("function let if switch case default for break continue leave true false hex".split(" "));
var looseAssembly = "belong to the loose assembly of old compilers, which is not Yul and cannot be checked.";
var Parser = class {
  scanner;
  /** Set for solc 0.5 and older. */
  oldDialect;
  depth = 0;
  constructor(text, { source, offset, solcVersion } = { source: "", offset: 0 }) {
    this.scanner = new Scanner(Buffer.from(text), source, offset, !solcAtLeast(solcVersion, "0.7.0"));
    this.oldDialect = solcAtLeast(solcVersion, "0.6.0") ? void 0 : dialect({ solcVersion });
  }
  whole(tree) {
    if (!this.at("end")) throw this.expected("the end of the text");
    return tree;
  }
  blockOrObject() {
    if (this.scanner.word === "object") return this.object();
    if (!this.at("{")) throw this.expected("`{` or `object`");
    return this.block();
  }
  object() {
    const start = this.descend();
    this.scanner.advance();
    const name = this.quotedName();
    this.expect("{");
    if (!this.acceptWord("code")) throw this.expected("`code`");
    const code = this.block();
    const children = [];
    while (!this.accept("}")) children.push(this.scanner.word === "object" ? this.object() : this.data());
    this.depth--;
    return { kind: "object", name, code, children, span: this.since(start) };
  }
  data() {
    const { start } = this.scanner;
    if (!this.acceptWord("data")) throw this.expected("`object`, `data` or `}`");
    const name = this.quotedName();
    if (this.scanner.literal?.bytes === void 0) throw this.expected("a string or a hex string");
    this.scanner.advance();
    return { kind: "data", name, span: this.since(start) };
  }
  quotedName() {
    const { literal } = this.scanner;
    if (literal?.form !== "plain-string") throw this.expected("a name in quotes");
    this.scanner.advance();
    return stringText(literal);
  }
  block() {
    const start = this.descend();
    this.expect("{");
    const statements = [];
    while (!this.accept("}")) {
      if (this.at("end")) throw new YulSyntaxError("This `{` is never closed.", this.scanner.span(start, start + 1));
      statements.push(this.statement());
    }
    this.depth--;
    return { kind: "block", statements, span: this.since(start) };
  }
  statement() {
    if (this.at("{")) return this.block();
    if (this.at("=:")) throw this.scanner.error(`Assignments from the stack ${looseAssembly}`);
    const { start, word } = this.scanner;
    if (this.atName()) return this.callOrAssignment(start);
    if (this.acceptWord("let")) {
      return declaration(this.names(), this.accept(":=") ? this.expression() : void 0, this.since(start));
    }
    if (this.acceptWord("if"))
      return { kind: "if", test: this.expression(), body: this.block(), span: this.since(start) };
    if (this.acceptWord("function")) return this.function(start);
    if (this.acceptWord("switch")) return this.switch(start);
    if (this.acceptWord("for")) {
      const [init, test, update, body] = [this.block(), this.expression(), this.block(), this.block()];
      return { kind: "for", init, test, update, body, span: this.since(start) };
    }
    if (word !== "break" && word !== "continue" && word !== "leave") throw this.expected("a statement");
    this.scanner.advance();
    return { kind: word, span: this.since(start) };
  }
  callOrAssignment(start) {
    const first = this.name();
    if (this.at("(")) {
      if (this.oldDialect && /^jumpi?$/.test(first.name))
        throw new YulSyntaxError(`Jumps ${looseAssembly}`, first.span);
      return this.call(first, start);
    }
    if (this.at(":")) throw new YulSyntaxError(`Labels ${looseAssembly}`, first.span);
    const targets = [first];
    while (this.accept(",")) targets.push(this.name());
    if (this.accept(":=")) return assignment(targets, this.expression(), this.since(start));
    if (targets.length > 1) throw this.expected("`:=`");
    throw new YulSyntaxError(`\`${first.name}\` alone is not a statement. Call it, or assign to it.`, first.span);
  }
  function(start) {
    const name = this.name();
    this.expect("(");
    const inputs = this.at(")") ? [] : this.names();
    this.expect(")");
    const outputs = this.accept("->") ? this.names() : [];
    return { kind: "function", name, inputs, outputs, body: this.block(), span: this.since(start) };
  }
  switch(start) {
    const target = this.expression();
    const cases = [];
    for (let from = this.scanner.start; this.acceptWord("case"); from = this.scanner.start) {
      cases.push({ kind: "case", value: this.literal("a literal"), body: this.block(), span: this.since(from) });
    }
    if (!this.acceptWord("default")) return { kind: "switch", target, cases, span: this.since(start) };
    const otherwise = this.block();
    if (this.scanner.word === "case" || this.scanner.word === "default") {
      throw this.scanner.error("`default` must be the last clause of a switch.");
    }
    return { kind: "switch", target, cases, default: otherwise, span: this.since(start) };
  }
  expression() {
    if (!this.atName()) return this.literal("an expression");
    const { start } = this.scanner;
    const name = this.name();
    if (this.at("(")) return this.call(name, start);
    const isBareOpcode = this.oldDialect?.builtin(name.name)?.inputs === 0;
    return isBareOpcode ? { kind: "call", callee: name, args: [], span: name.span } : name;
  }
  call(callee, start) {
    this.descend();
    this.scanner.advance();
    const args = [];
    while (!this.accept(")")) {
      if (args.length > 0 && !this.accept(",")) throw this.expected("`,` or `)`");
      args.push(this.expression());
    }
    this.depth--;
    return { kind: "call", callee, args, span: this.since(start) };
  }
  literal(wanted) {
    const { word } = this.scanner;
    const isBoolean = word === "true" || word === "false";
    const literal = isBoolean ? booleanLiteral(word === "true", this.scanner.span()) : this.scanner.literal;
    if (!literal) throw this.expected(wanted);
    this.scanner.advance();
    return literal;
  }
  names() {
    const names = [this.name()];
    while (this.accept(",")) names.push(this.name());
    if (this.at(":")) throw this.scanner.error("Yul for the EVM has no type annotations.");
    return names;
  }
  name() {
    if (!this.atName()) throw this.expected("a name");
    const name = { kind: "identifier", name: this.scanner.word, span: this.scanner.span() };
    this.scanner.advance();
    return name;
  }
  atName() {
    const { token, word } = this.scanner;
    return token === "word" && (!keywords.has(word) || word === "leave" && this.oldDialect !== void 0);
  }
  at(token) {
    return this.scanner.token === token;
  }
  accept(token) {
    if (!this.at(token)) return false;
    this.scanner.advance();
    return true;
  }
  acceptWord(word) {
    return this.scanner.word === word && this.accept("word");
  }
  expect(token) {
    if (!this.accept(token)) throw this.expected(`\`${token}\``);
  }
  expected(wanted) {
    return this.scanner.error(`Expected ${wanted}, but found ${this.scanner.describe()}.`);
  }
  /** Enters one level of nesting, and gives its start. */
  descend() {
    if (++this.depth > nestingLimit) throw nestedTooDeeply(this.scanner.span());
    return this.scanner.start;
  }
  since(start) {
    return this.scanner.span(start, this.scanner.previousEnd);
  }
};

export {
  YulError,
  YulSyntaxError,
  UnknownNodeError,
  nestingLimit,
  nestedTooDeeply,
  Scanner,
  declaration,
  assignment,
  parseYul,
  parseYulSource
};
