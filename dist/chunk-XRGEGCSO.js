import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import {
  around,
  outlineOf
} from "./chunk-UJJDM72L.js";
import {
  groupBy
} from "./chunk-DWB2G2RK.js";

// src/execution/source/members.ts
var containerKinds = ["contract", "abstract", "library", "interface"];
var specials = /* @__PURE__ */ new Set(["constructor", "fallback", "receive"]);
var directives = /* @__PURE__ */ new Set(["import", "pragma", "using"]);
var namedSecond = /* @__PURE__ */ new Set(["struct", "enum", "event", "error", "type"]);
var endedByBrace = /* @__PURE__ */ new Set(["function", "modifier", "struct", "enum", ...specials]);
var operators = /* @__PURE__ */ new Set(["return", "emit", "revert", "new", "else", "do", "delete", "if", "switch", "case", "as"]);
var known = /* @__PURE__ */ new WeakMap();
var containers = /* @__PURE__ */ new WeakMap();
function membersOf(file) {
  const members = known.get(file) ?? (file.language === "Solidity" ? scan(file, outlineOf(file.source)) : []);
  known.set(file, members);
  return members;
}
function containersOf(file) {
  membersOf(file);
  return containers.get(file) ?? [];
}
var isCallable = ({ kind, header, tokens }) => (kind === "function" || kind === "special" || kind === "modifier") && header.length < tokens.length;
var spanOf = ({ file, start, end }) => ({ source: file.path, start, end });
var says = ({ header }, ...words) => header.some(({ text }) => words.includes(text));
function scan(file, outline) {
  const { code } = outline;
  const members = [];
  let container;
  for (let at = 0; at < code.length; ) {
    const first = code[at]?.text ?? "";
    const kind = container ? void 0 : containerKinds.find((each) => each === first);
    const { body, end } = first === "}" ? { body: at, end: at + 1 } : extentFrom(code, at, kind !== void 0);
    const [header, tokens] = [code.slice(at, body), code.slice(at, end)];
    if (kind) {
      const [name = "", ...heading] = header.slice(kind === "abstract" ? 2 : 1).map(({ text }) => text);
      container = { kind, name, heading: new Set(heading) };
      containers.set(file, [...containers.get(file) ?? [], container]);
    } else if (first === "}") {
      container = void 0;
    } else {
      const range = { lead: code[at - 1]?.end ?? 0, start: tokens[0]?.start ?? 0, end: tokens.at(-1)?.end ?? 0 };
      members.push(memberOf({ file, container, header, tokens, ...range }, outline));
    }
    at = end;
  }
  return members;
}
function extentFrom(code, from, stopsAtBody) {
  const hasBody = stopsAtBody || endedByBrace.has(code[from]?.text ?? "");
  let body;
  for (let at = from, depth = 0; at < code.length; at++) {
    const text = code[at]?.text;
    if (text === "{" && depth === 0 && hasBody) body = at;
    if (text === "(" || text === "{") depth++;
    else if (text === ")" || text === "}") depth--;
    const isEnd = body === void 0 ? text === ";" && depth <= 0 : stopsAtBody || depth === 0;
    if (isEnd) return { body: body ?? at + 1, end: at + 1 };
  }
  return { body: code.length, end: code.length };
}
function memberOf(place, outline) {
  const { tokens } = place;
  let [text, uses] = [];
  return {
    ...place,
    ...identify(tokens),
    hasAssembly: tokens.some((token) => token.text === "assembly"),
    // Most members of most files are never asked.
    get text() {
      return text ??= tokens.map((token) => token.text).join(" ");
    },
    get uses() {
      return uses ??= namesUsedIn(tokens, outline);
    }
  };
}
function identify(tokens) {
  const [first = "", second = ""] = tokens.slice(0, 2).map(({ text }) => text);
  if (specials.has(first)) return { kind: "special", name: first };
  if (directives.has(first)) return { kind: "directive", name: "" };
  if (first === "modifier" || first === "function" && second !== "(") return { kind: first, name: second };
  if (namedSecond.has(first)) return { kind: "data", name: second };
  const end = tokens.findIndex(({ text }, at) => text === ";" || text === "=" && tokens[at + 1]?.text !== ">");
  return { kind: "data", name: tokens[end - 1]?.text ?? "" };
}
function namesUsedIn(tokens, { blocks }) {
  const [used, mentioned, declared] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
  tokens.forEach(({ kind, text, start }, at) => {
    const [before, after] = [tokens[at - 1], tokens[at + 1]?.text];
    if (kind !== "word" || before?.text === "function") return;
    if (around(blocks, start)) {
      if (before?.text === "let") declared.add(text);
      else if (after !== "(") mentioned.add(text).add(text.replace(/_(slot|offset)$/, ""));
    } else if (after === "(" || before?.text === ".") {
      used.add(text);
    } else {
      const followsType = before?.text === "]" || before?.kind === "word" && !operators.has(before.text);
      const isLocal = followsType && [",", ")", ";", "="].includes(after ?? "");
      (isLocal ? declared : mentioned).add(text);
    }
  });
  for (const name of mentioned) if (!declared.has(name)) used.add(name);
  return used;
}

// src/execution/source/graph.ts
var MemberGraph = class {
  members;
  /** Each contract with the words of its heading, and each alias with what it stands for. */
  #headings;
  #byName = /* @__PURE__ */ new Map();
  constructor({ files }) {
    this.members = files.flatMap(membersOf);
    for (const member of this.members) this.#name(member.name, [member]);
    const aliases = files.flatMap(aliasesIn);
    for (const [alias, name] of aliases) this.#name(alias, this.named(name));
    this.#headings = [
      ...files.flatMap(containersOf).map(({ name, heading }) => [name, heading]),
      ...aliases.map(([alias, name]) => [alias, [name]])
    ];
  }
  named(name) {
    return this.#byName.get(name) ?? [];
  }
  /** What a member uses directly. Private members count only from their own contract. */
  usedBy(user) {
    return [...user.uses].flatMap((name) => this.named(name)).filter((used) => isVisible(used, user));
  }
  /** The roots and all that they use, however indirectly, by way of members that pass the test. */
  reach(roots, follows = () => true) {
    const reached = new Set(roots);
    for (const member of reached) for (const used of this.usedBy(member)) if (follows(used)) reached.add(used);
    return reached;
  }
  /** The members of the contracts with these names and of all their bases. */
  inheritedBy(names) {
    const family = new Set(names);
    for (const name of family) {
      for (const [word, meanings] of this.#headings) if (word === name) for (const each of meanings) family.add(each);
    }
    return this.members.filter(({ container }) => container && family.has(container.name));
  }
  #name(name, members) {
    this.#byName.set(name, [...this.named(name), ...members]);
  }
};
function isVisible(used, user) {
  return used.container === user.container || !used.header.some(({ text }) => text === "private");
}
function aliasesIn(file) {
  return membersOf(file).filter(({ kind }) => kind === "directive").flatMap(
    ({ tokens }) => tokens.flatMap(
      ({ text }, at) => text === "as" ? [[tokens[at + 1]?.text ?? "", tokens[at - 1]?.text ?? ""]] : []
    )
  );
}

// src/review/change/match.ts
var likenesses = [
  ["file", "owner", "inFunction", "text"],
  ["file", "owner", "text", "before", "after"],
  ["file", "owner", "inBlock", "text"],
  ["file", "owner", "inBlock"],
  ["file", "owner", "text", "before"],
  ["file", "owner", "text", "after"],
  ["file", "owner", "text"],
  ["owner", "inFunction"],
  ["file", "owner", "shape"],
  ["file", "inFunction", "text"],
  ["inFunction", "text"],
  ["inFunction"],
  ["file", "inBlock"],
  ["inBlock"],
  ["owner", "text"],
  ["owner", "shape"],
  ["file", "text", "before", "after"]
];
function match(head, base) {
  const pairs = /* @__PURE__ */ new Map();
  const unpaired = new Set(base.toReversed());
  for (const fields of likenesses) {
    const keyOf = ({ kind, site }) => [kind, ...fields.map((field) => site[field])].join("\n");
    const candidates = groupBy(unpaired, keyOf);
    for (const item of head) {
      const earlier = pairs.has(item) ? void 0 : candidates.get(keyOf(item))?.pop();
      if (earlier === void 0) continue;
      pairs.set(item, earlier);
      unpaired.delete(earlier);
    }
  }
  return pairs;
}
var mostCandidates = 50;
function matchEdited(head, base) {
  const pairs = match(head, base);
  const paired = new Set(pairs.values());
  for (const sameFile of [true, false]) {
    const keyOf = ({ kind, site }) => [kind, site.owner, sameFile && site.file].join("\n");
    const waiting = groupBy(
      head.filter((item) => !pairs.has(item)),
      keyOf
    );
    for (const earlier of base.filter((item) => !paired.has(item))) {
      const candidates = waiting.get(keyOf(earlier)) ?? [];
      const words = wordsOf(earlier);
      const scores = candidates.slice(0, mostCandidates).map((each) => similarity(wordsOf(each), words));
      const [item] = candidates.splice(scores.indexOf(Math.max(...scores)), 1);
      if (item === void 0) continue;
      pairs.set(item, earlier);
      paired.add(earlier);
    }
  }
  return pairs;
}
function wordsOf({ site }) {
  return new Set(site.tokens.map(({ text }) => text));
}
function similarity(a, b) {
  const common = [...a].filter((member) => b.has(member)).length;
  return common / (a.size + b.size - common + 1);
}

export {
  match,
  mostCandidates,
  matchEdited,
  similarity,
  membersOf,
  isCallable,
  spanOf,
  says,
  MemberGraph
};
