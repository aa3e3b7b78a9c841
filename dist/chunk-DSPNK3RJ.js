import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import {
  CompilerError,
  around,
  bySeverity,
  compareSpans,
  diagnosticOf,
  digest,
  emptyOutcome,
  endOfComment,
  endOfString,
  holds,
  importProblem,
  indexFrom,
  joinOutcomes,
  outlineOf,
  reasonOf,
  scanSolidity,
  spanKey,
  startingIn,
  unitOf
} from "./chunk-53VMBDFT.js";
import {
  compareText,
  distinct,
  groupBy
} from "./chunk-DWB2G2RK.js";
import {
  onLines
} from "./chunk-B2MV424Z.js";
import {
  FileError,
  ancestors,
  byName,
  checkSize,
  isFile,
  isFolder,
  isWithin,
  join,
  maxPathLength,
  namePaths,
  orElse,
  relative,
  subfolders
} from "./chunk-3GIG3WN2.js";
import {
  UsageError,
  messageOf
} from "./chunk-GP6HBMMI.js";
import {
  suggestion
} from "./chunk-ZGG2I4FW.js";
import {
  builtin,
  invalidSuppression,
  irUnavailable,
  memoryguardLost,
  staticSafety,
  unusedSuppression
} from "./chunk-RULWQADY.js";
import {
  require_compare,
  require_gte,
  require_range
} from "./chunk-3KEANTJ2.js";
import {
  __toESM
} from "./chunk-ZGHNSVHA.js";

// src/project/disk.ts
import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import * as native from "node:path";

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

// src/project/disk.ts
function diskTree(workspace) {
  const top = realpathSync.native(workspace);
  const locate = memoize((path) => {
    try {
      const asked = native.resolve(top, path);
      const absolute = treePath(top, asked) === void 0 ? asked : realpathSync.native(asked);
      const inside = treePath(top, absolute);
      if (inside === void 0) return "The path leads outside the workspace, so it is not read.";
      const stats = statSync(absolute);
      if (!stats.isFile() && !stats.isDirectory()) return "It is not a regular file.";
      return { absolute, path: inside, kind: stats.isFile() ? "file" : "folder", size: stats.size };
    } catch (error) {
      return explain(error);
    }
  });
  return {
    find(path) {
      const found = locate(path);
      return typeof found === "string" ? void 0 : { path: found.path, kind: found.kind };
    },
    list: memoize((folder) => {
      const found = locate(folder);
      if (typeof found === "string" || found.kind !== "folder") return [];
      return attempt(folder, () => readdirSync(found.absolute, { withFileTypes: true }).map(toEntry).sort(byName));
    }),
    read(path, limit) {
      const found = locate(path);
      if (typeof found === "string") throw new FileError(path, found);
      checkSize(path, found.size, limit);
      return attempt(path, () => readFileSync(found.absolute));
    }
  };
}
function treePath(workspace, absolute) {
  const path = native.relative(workspace, absolute);
  const forward = path.split(native.sep).join("/") || ".";
  return !native.isAbsolute(path) && isWithin(".", forward) ? forward : void 0;
}
function toEntry(entry) {
  const kind = entry.isFile() ? "file" : entry.isDirectory() ? "folder" : entry.isSymbolicLink() ? "link" : "other";
  return { name: entry.name, kind };
}
function attempt(path, access) {
  try {
    return access();
  } catch (error) {
    throw new FileError(path, explain(error));
  }
}
var reasons = {
  ENOENT: "It does not exist, or is a link to nothing.",
  EACCES: "It cannot be read: permission denied.",
  EISDIR: "It is a folder, not a file.",
  ELOOP: "It is a loop of symbolic links."
};
function explain(error) {
  const { code = "unknown error" } = error;
  return reasons[code] ?? `It cannot be read (${code}).`;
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

// src/review/change/site.ts
var neighbours = 8;
var keywords = new Set(
  "let if for switch case default function break continue leave true false assembly else while return".split(" ")
);
var suffixes = /* @__PURE__ */ new Set(["slot", "offset", "length", "address", "selector"]);
var surroundings = /* @__PURE__ */ new WeakMap();
function identityOf(span, source) {
  const outline = outlineOf(source);
  return { owner: ownerOf(span, outline), shape: shapeOf(startingIn(outline.code, span)) };
}
function ownerOf({ start }, { contracts, callables }) {
  return `${around(contracts, start)?.name ?? ""}.${around(callables, start)?.name ?? ""}`;
}
function siteOf(span, source) {
  const { code, callables, blocks } = outlineOf(source);
  const [first, last] = [indexFrom(code, span.start), indexFrom(code, span.end)];
  const tokens = code.slice(first, last);
  const { owner, shape } = identityOf(span, source);
  const callable = around(callables, span.start);
  const placeIn = (range) => {
    if (range === void 0) return shape;
    const whole = surroundings.get(range) ?? shapeOf(startingIn(code, range));
    surroundings.set(range, whole);
    return `${whole}@${first - indexFrom(code, range.start)}`;
  };
  return {
    file: span.source,
    owner,
    tokens,
    text: textOf(tokens),
    shape,
    inBlock: placeIn(around(blocks, span.start) ?? callable),
    inFunction: placeIn(callable),
    before: textOf(code.slice(Math.max(first - neighbours, 0), first)),
    after: textOf(code.slice(last, last + neighbours))
  };
}
function textOf(tokens) {
  return digest(tokens.map(spelling));
}
function shapeOf(tokens) {
  const names = /* @__PURE__ */ new Map();
  return digest(
    tokens.map((token, index) => {
      const { kind, text } = token;
      if (kind !== "word" || keywords.has(text)) return spelling(token);
      if (tokens[index - 1]?.text === "." ? suffixes.has(text) : tokens[index + 1]?.text === "(" && builtin(text)) {
        return text;
      }
      if (!names.has(text)) names.set(text, names.size);
      return names.get(text);
    })
  );
}
function spelling({ kind, text }) {
  if (kind === "string") return `"${text.slice(1, -1)}`;
  return kind === "number" ? canonicalNumber(text) : text;
}
function canonicalNumber(text) {
  const digits = text.replaceAll("_", "");
  return /^(0x[\da-f]{1,80}|\d{1,80})$/i.test(digits) ? BigInt(digits).toString() : digits;
}

// src/review/change/renames.ts
var leastSimilarity = 0.5;
function renamedOwners(head, base) {
  const [is, was] = [functionsOf(head), functionsOf(base)];
  const arrived = [...is].filter(([owner]) => !was.has(owner)).map(([owner, pairs]) => ({ owner, pairs: pairs() }));
  const renamed = /* @__PURE__ */ new Map();
  for (const [owner, pairs] of was) {
    if (is.has(owner) || arrived.length === 0) continue;
    const own = pairs();
    const scores = arrived.slice(0, mostCandidates).map((each) => similarity(each.pairs, own));
    const best = Math.max(...scores);
    const [heir] = best < leastSimilarity ? [] : arrived.splice(scores.indexOf(best), 1);
    if (heir) renamed.set(owner, heir.owner);
  }
  return renamed;
}
function functionsOf({ blocks, source }) {
  return new Map(
    blocks.map(({ span }) => {
      const outline = outlineOf(source(span.source));
      const pairs = () => {
        const tokens = startingIn(outline.code, around(outline.callables, span.start) ?? span);
        return new Set(tokens.map(({ text }, index) => `${text} ${tokens[index + 1]?.text ?? ""}`));
      };
      return [ownerOf(span, outline), pairs];
    })
  );
}

// src/review/change/compare.ts
function compare(head, base) {
  const renamed = renamedOwners(head, base);
  function pair(itemsOf, identify, matcher = match) {
    const [is = [], was = []] = [head, base].map(
      (side) => itemsOf(side).map((item) => {
        const [kind, span] = identify(item);
        const site = siteOf(span, side.source(span.source));
        return { item, kind, site: side === base ? { ...site, owner: renamed.get(site.owner) ?? site.owner } : site };
      })
    );
    return new Map([...matcher(is, was)].map(([now, before]) => [now.item, before.item]));
  }
  const pairs = pair(
    ({ shown: shown2, hidden }) => [...shown2, ...hidden.map(({ diagnostic }) => diagnostic)],
    ({ rule, span }) => [rule, span]
  );
  const isWorse = (now, before) => {
    const known = pair(
      (side) => (side === head ? now : before).callers,
      (span) => ["", span]
    );
    const hasNewCaller = known.size < now.callers.length;
    return bySeverity(now, before) < 0 || hasNewCaller;
  };
  const unchanged = new Set([...pairs].filter(([now, before]) => !isWorse(now, before)).map(([now]) => now));
  const wasHidden = new Set(base.hidden.map(({ diagnostic }) => diagnostic));
  const hidesMore = new Set(
    head.hidden.filter(({ diagnostic }) => !unchanged.has(diagnostic) || !wasHidden.has(pairs.get(diagnostic))).map(({ by }) => by)
  );
  const directives = pair(
    (side) => side.directives,
    ({ rules, reason, span }) => [JSON.stringify([rules.toSorted(), reason]), span],
    matchEdited
  );
  const continued = new Set(pairs.values());
  const blocks = pair(
    (side) => side.blocks,
    ({ span }) => ["", span],
    matchEdited
  );
  return {
    existing: /* @__PURE__ */ new Set([
      ...[...unchanged].filter((diagnostic) => !wasHidden.has(pairs.get(diagnostic))),
      ...[...directives.keys()].filter((directive) => !hidesMore.has(directive))
    ]),
    fixed: base.shown.filter((diagnostic) => !continued.has(diagnostic)),
    baseVerdicts: new Map([...blocks].map(([now, before]) => [now, before.memory]))
  };
}

// src/review/policy/merge.ts
function placed(diagnostic, isReported) {
  const callers = diagnostic.callers.filter(({ source }) => isReported(source));
  if (isReported(diagnostic.span.source)) return { ...diagnostic, callers };
  const call = callers.pop();
  if (call === void 0) return void 0;
  const fault = { span: diagnostic.span, message: "The call leads to this code." };
  return { ...diagnostic, span: call, callers, related: [fault, ...diagnostic.related] };
}
function merged(diagnostics) {
  const ordered = diagnostics.toSorted(
    (a, b) => compareSpans(a.span, b.span) || bySeverity(a, b) || a.callers.length - b.callers.length || compareText(JSON.stringify(a), JSON.stringify(b))
  );
  return [...groupBy(ordered, ({ rule, span }) => `${rule} ${spanKey(span)}`).values()].map(
    (group) => group.reduce(
      (first, other) => (
        // A caller that does less harm than the first is no cause of this finding.
        other.severity === first.severity ? { ...first, callers: distinctSpans([...first.callers, ...other.callers]) } : first
      )
    )
  );
}
function distinctSpans(spans) {
  return [...new Map(spans.map((span) => [spanKey(span), span])).values()];
}
function notesOf({ related, callers }) {
  const noted = new Set(related.map(({ span }) => spanKey(span)));
  const calls = callers.filter((span) => !noted.has(spanKey(span)));
  return distinct([...related, ...calls.map((span) => ({ span, message: "It arises through this call." }))]);
}

// src/review/present.ts
var excerptLines = 5;
var excerptColumns = 2e3;
var Presenter = class {
  constructor(side, root) {
    this.side = side;
    this.root = root;
  }
  side;
  root;
  /** Most severe first, then by place. */
  findings(diagnostics, isNew) {
    const copies = /* @__PURE__ */ new Map();
    return diagnostics.toSorted((a, b) => Number(isNew(a)) - Number(isNew(b)) || compareSpans(a.span, b.span)).map((diagnostic) => {
      const { owner, shape } = identityOf(diagnostic.span, this.side.source(diagnostic.span.source));
      const identity = `${diagnostic.rule} ${owner} ${shape}`;
      const copy = copies.get(identity) ?? 0;
      copies.set(identity, copy + 1);
      return this.#finding(diagnostic, digest(identity, copy).slice(0, 32), isNew(diagnostic));
    }).sort((a, b) => bySeverity(a, b) || byPlace(a, b) || compareText(a.rule, b.rule));
  }
  block({ span, annotated, memory, reason }, baseMemory = memory) {
    return {
      ...this.#place(span),
      endLine: this.side.source(span.source).position(span.end).line,
      annotated,
      memory,
      ...reason !== void 0 && { reason },
      ...baseMemory !== memory && { baseMemory }
    };
  }
  suppression(directive, isNew) {
    const { span, rules, reason } = directive;
    const hidden = this.side.hidden.filter(({ by }) => by === directive).length;
    return { ...this.#place(span), rules, reason, hidden, new: isNew };
  }
  problems(problems) {
    const placed2 = problems.map(({ path, line, column, message }) => ({
      file: relative(this.root, path),
      ...line !== void 0 && { line },
      ...column !== void 0 && { column },
      message
    }));
    return distinct(placed2).sort((a, b) => byPlace(a, b) || compareText(a.message, b.message));
  }
  #finding(diagnostic, fingerprint, isNew) {
    const { rule, severity, span, message, help } = diagnostic;
    const source = this.side.source(span.source);
    const [start, end] = [source.position(span.start), source.position(span.end)];
    const lines = Math.min(end.line - start.line + 1, excerptLines);
    return {
      rule,
      severity,
      ...this.#place(span),
      column: start.column,
      endLine: end.line,
      endColumn: end.column,
      message,
      help,
      related: notesOf(diagnostic).map((note) => ({ ...this.#place(note.span), message: note.message })),
      fingerprint,
      new: isNew,
      excerpt: Array.from({ length: lines }, (_, index) => source.line(start.line + index).slice(0, excerptColumns))
    };
  }
  #place({ source, start }) {
    return { file: relative(this.root, source), line: this.side.source(source).position(start).line };
  }
};
function byPlace(a, b) {
  return compareText(a.file, b.file) || (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0);
}

// src/review/assemble.ts
function assemble(parts) {
  const { root, plan, head, base } = parts;
  const changes = base && compare(head, base.assessment);
  const presenter = new Presenter(head, root);
  const findings = presenter.findings(head.shown, (diagnostic) => !changes?.existing.has(diagnostic));
  const blocked = new Set(
    findings.filter((each) => each.rule === staticSafety.id && each.severity === "error" && each.new).map(({ file }) => file)
  );
  const unchecked = head.illFormed.filter((path) => !blocked.has(relative(root, path)) && !head.problems.some((problem) => problem.path === path)).map((path) => ({
    path,
    message: "It was not fully checked, because its assembly is ill-formed and does not compile."
  }));
  return {
    schemaVersion: 1,
    findings,
    blocks: head.blocks.map((block) => presenter.block(block, changes?.baseVerdicts.get(block))),
    irObjects: head.irObjects,
    problems: presenter.problems([...parts.problems, ...head.problems, ...unchecked]),
    files: plan.head.units.length,
    notes: [.../* @__PURE__ */ new Set([...parts.notes, ...absentNotes(parts), ...baseNotes(parts)])],
    suppressions: head.directives.map((each) => presenter.suppression(each, !changes?.existing.has(each))),
    ...base && changes && { comparison: comparisonOf(parts, base, changes.fixed) }
  };
}
function comparisonOf({ root, plan, head }, base, gone) {
  const unchecked = /* @__PURE__ */ new Set([...head.problems.map(({ path }) => path), ...head.illFormed]);
  const known = gone.filter(
    ({ rule, span, callers }) => [span, ...callers].every(
      ({ source }) => !unchecked.has(source) || rule === staticSafety.id && head.illFormed.includes(source)
    )
  );
  const checked = new Set(plan.base.units.map(({ file }) => file.path));
  const fixed = known.flatMap((diagnostic) => placed(diagnostic, (path) => checked.has(path)) ?? []);
  return {
    base: base.name,
    ...base.unavailable !== void 0 && { unavailable: base.unavailable },
    reviewed: plan.head.units.map(({ file }) => relative(root, file.path)),
    fixed: new Presenter(base.assessment, root).findings(fixed, () => false),
    configChanges: plan.configChanges
  };
}
function baseNotes({ root, plan, head, base }) {
  const failed = (side) => new Set(side?.problems.map(({ path }) => path));
  const [before, now] = [failed(base?.assessment), failed(head)];
  const paths = plan.head.units.map(({ file }) => file.path).filter((path) => before.has(path) && !now.has(path));
  if (paths.length === 0) return [];
  return [`The base's version of ${namePaths(root, paths)} could not be checked, so the findings there count as new.`];
}
function absentNotes({ root, base }) {
  const paths = base?.absent?.filter((path) => isWithin(root, path)) ?? [];
  return paths.length > 0 ? [`Changed, but outside the sparse checkout and not reviewed: ${namePaths(root, paths)}.`] : [];
}

// src/review/policy/suppressions.ts
var nextLine = "yulguard-disable-next-line";
var wholeBlock = "yulguard-disable-block";
var forms = [nextLine, wholeBlock];
var maxDirectives = 1e3;
var tooMany = `A file may hold ${maxDirectives} suppressions, so this one and those after it hide nothing.`;
var maxCoveredTokens = 2e3;
var mayHaveDirectives = ({ source }) => /yulguard/i.test(source.text);
async function ruleIdsFor(files) {
  if (![...files].some(mayHaveDirectives)) return [];
  const { ruleTexts } = await import("./catalog-XGCCI3AL.js");
  return ruleTexts.map(({ id }) => id);
}
function directivesIn(file, ids) {
  if (!mayHaveDirectives(file)) return [];
  const directives = [];
  for (const comment of outlineOf(file.source).comments) {
    const directive = readDirective(file, comment, ids);
    if (directive === void 0) continue;
    if (directives.length === maxDirectives) return [...directives, { ...directive, rules: [], faults: [tooMany] }];
    directives.push(directive);
  }
  return directives;
}
function readDirective(file, comment, ids) {
  const words = wordsOf2(file.source.slice(comment.start, comment.end));
  const form = words[0]?.toLowerCase().replace(/:$/, "") ?? "";
  const isMeant = /^yulguard[-:_](disable|enable|ignore)/.test(form) || form.startsWith("yulguard") && suggestion(form, forms);
  if (!isMeant) return void 0;
  const [, named = "", reason = ""] = /^(.*?)(?:(?:--+|[–—]) ?(.*))?$/.exec(words.slice(1).join(" ")) ?? [];
  const names = [...new Set(named.toLowerCase().match(/[^ ,]+/g))];
  const covers = form === nextLine ? lineAfter(file, comment) : blockAt(file, comment);
  const fatal = fatalFault(form, names, reason, covers);
  const unknown = names.filter((name) => !ids.includes(name));
  return {
    span: { source: file.path, start: comment.start, end: comment.end },
    rules: fatal ? [] : names.filter((name) => ids.includes(name)),
    reason,
    covers: covers ?? { start: 0, end: 0 },
    faults: fatal ? [fatal] : unknown.slice(0, 5).map((name) => `There is no rule \`${name}\`.${suggestion(name, ids)}`)
  };
}
function wordsOf2(comment) {
  const inside = comment.replace(/^\/(\/+|\*+)|\*\/$/g, "");
  return inside.split(/\s+/).filter((word) => !/^\**$/.test(word));
}
function fatalFault(form, names, reason, covers) {
  if (!forms.includes(form)) return `\`${form}\` hides nothing: the forms are \`${nextLine}\` and \`${wholeBlock}\`.`;
  if (names.length === 0) return "This suppression names no rule, so it hides nothing.";
  if (reason === "") return "This suppression gives no reason after ` -- `, so it hides nothing.";
  if (covers) return void 0;
  return form === nextLine ? "No code follows this suppression." : "This suppression stands neither in an assembly block nor directly before one.";
}
function lineAfter({ source }, comment) {
  const { code } = outlineOf(source);
  const startsLine = (token, previous) => source.slice(previous.end, token.start).includes("\n");
  let first;
  let last = comment;
  let open = 0;
  const from = indexFrom(code, comment.end);
  for (const token of code.slice(from, from + maxCoveredTokens)) {
    if (startsLine(token, last)) {
      if (first && open <= 0 && last.text !== "=") break;
      first ??= token;
    }
    if (first) open += Number(token.text === "(") - Number(token.text === ")");
    last = token;
  }
  return first && { start: first.start, end: last.end };
}
function blockAt({ source, language }, comment) {
  const { code, blocks, callables } = outlineOf(source);
  const next = code[indexFrom(code, comment.end)];
  if (language === "Solidity") return next && around(blocks, next.start);
  return next && (around(callables, next.start) ?? { start: 0, end: Infinity });
}

// src/review/policy/assess.ts
async function assess({ units, reported }, outcomes, config) {
  const files = new Map(units.flatMap(({ closure }) => closure.files.map((file) => [file.path, file])));
  const fileAt = (path) => files.get(path) ?? missing(`the text of ${path}`);
  const outcomeOf = ({ key, file }) => outcomes.get(key) ?? missing(`the result for ${file.path}`);
  const { diagnostics, blocks, irObjects, problems } = joinOutcomes(units.map(outcomeOf));
  const ruleIds = await ruleIdsFor(files.values());
  const directivesOf = memoize((path) => directivesIn(fileAt(path), ruleIds));
  const configured = (diagnostic) => {
    const severity = config.rules[diagnostic.rule] ?? diagnostic.severity;
    return severity === "off" ? [] : [{ ...diagnostic, severity }];
  };
  const hider = ({ rule, span, callers }) => [span, ...callers].flatMap(({ source, start }) => directivesOf(source).filter(({ covers }) => holds(covers, start))).findLast(({ rules }) => rules.includes(rule));
  const found = diagnostics.flatMap((each) => placed(each, (path) => reported.has(path)) ?? []).flatMap(configured);
  const byHider = groupBy(found, hider);
  const hidden = [...byHider].flatMap(([by, its]) => by ? merged(its).map((diagnostic) => ({ diagnostic, by })) : []);
  const isWhole = (unit) => outcomeOf(unit).problems.length === 0 && !outcomeOf(unit).illFormed;
  const doubtful = new Set(
    units.filter((unit) => !isWhole(unit)).flatMap(({ closure }) => closure.files.map(({ path }) => path))
  );
  const isUnused = (directive, rule) => config.rules[rule] !== "off" && !doubtful.has(directive.span.source) && !byHider.get(directive)?.some((diagnostic) => diagnostic.rule === rule);
  const written = units.flatMap(({ file }) => directivesOf(file.path));
  const complaints = written.flatMap(
    (each) => complaintsAbout(
      each,
      each.rules.filter((rule) => isUnused(each, rule))
    )
  );
  return {
    shown: merged([...byHider.get(void 0) ?? [], ...complaints.flatMap(configured)]),
    hidden,
    directives: [.../* @__PURE__ */ new Set([...written.filter(({ rules }) => rules.length > 0), ...hidden.map(({ by }) => by)])].sort(
      (a, b) => compareSpans(a.span, b.span)
    ),
    blocks: blocks.toSorted((a, b) => compareSpans(a.span, b.span)),
    irObjects,
    problems,
    illFormed: units.filter((unit) => outcomeOf(unit).illFormed).map(({ file }) => file.path),
    source: (path) => fileAt(path).source
  };
}
function complaintsAbout({ span, faults }, unused) {
  const rules = unused.map((rule) => `\`${rule}\``).join(" or ");
  return [
    ...faults.length > 0 ? [diagnosticOf(invalidSuppression, span, faults.join(" "))] : [],
    ...rules ? [diagnosticOf(unusedSuppression, span, `There is no ${rules} finding for this suppression to hide.`)] : []
  ];
}
function missing(what) {
  throw new Error(`yulguard lost ${what}.`);
}

// src/review/change/base.ts
import { createHash as createHash2 } from "node:crypto";
import { existsSync as existsSync2, lstatSync, readlinkSync } from "node:fs";
import * as native2 from "node:path";

// src/project/select.ts
import { posix as posix8 } from "node:path";

// src/project/discover.ts
import { posix as posix6 } from "node:path";

// src/project/glob.ts
function matchesGlob(glob, path) {
  let reached = [0];
  for (const [part] of glob.replace(/^\.\//, "").matchAll(/\*\*\/|\*|\{[^{}]*\}|[^]/g)) {
    if (reached.length === 0) return false;
    reached = [...new Set(advance(part, path, reached))].sort((a, b) => a - b);
  }
  return reached.includes(path.length);
}
function advance(part, path, reached) {
  if (part === "?") return reached.filter((at) => at < path.length).map((at) => at + 1);
  if (part.startsWith("*")) {
    const first = reached[0] ?? 0;
    const later = Array.from({ length: path.length + 1 - first }, (_, step) => first + step);
    return part === "*" ? later : [...reached, ...later.filter((at) => path[at - 1] === "/")];
  }
  const choices = part.length > 1 ? part.slice(1, -1).split(",") : [part];
  return choices.flatMap((text) => reached.filter((at) => path.startsWith(text, at)).map((at) => at + text.length));
}

// src/project/layout.ts
function mergeSettings(...layers) {
  return Object.fromEntries(layers.flatMap(Object.entries).filter(([, value]) => value !== void 0));
}
function isTable(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
function dig(data, ...keys) {
  return keys.reduce((value, key) => isTable(value) && Object.hasOwn(value, key) ? value[key] : void 0, data);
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

// src/project/foundry/profile.ts
import { posix } from "node:path";

// node_modules/smol-toml/dist/error.js
function getLineColFromPtr(string, ptr) {
  let lines = string.slice(0, ptr).split(/\r?\n/);
  return [lines.length, lines.pop().length + 1];
}
function makeCodeBlock(string, line, column) {
  let lines = string.split(/\r?\n/);
  let codeblock = "";
  let numberLen = (Math.log10(line + 1) | 0) + 1;
  for (let i = line - 1; i <= line + 1; i++) {
    let l = lines[i - 1];
    if (!l)
      continue;
    codeblock += i.toString().padEnd(numberLen, " ");
    codeblock += ":  ";
    codeblock += l;
    codeblock += "\n";
    if (i === line) {
      codeblock += " ".repeat(numberLen + column + 2);
      codeblock += "^\n";
    }
  }
  return codeblock;
}
var TomlError = class _TomlError extends Error {
  line;
  column;
  codeblock;
  constructor(message, options) {
    const [line, column] = getLineColFromPtr(options.toml, options.ptr);
    const codeblock = makeCodeBlock(options.toml, line, column);
    super(`Invalid TOML document: ${message}

${codeblock}`, options);
    this.line = line;
    this.column = column;
    this.codeblock = codeblock;
  }
  /** @internal */
  static x(message, ctx, ptr) {
    throw new _TomlError(message, { toml: ctx.s, ptr: ptr ?? ctx.p });
  }
};

// node_modules/smol-toml/dist/primitive.js
function parseString(ctx) {
  let startPtr = ctx.p;
  let c = ctx.s.charCodeAt(ctx.p++);
  let first = c;
  let isLiteral = c === 39;
  let isMultiline = c === ctx.s.charCodeAt(ctx.p) && c === ctx.s.charCodeAt(ctx.p + 1);
  if (isMultiline) {
    if ((c = ctx.s.charCodeAt(ctx.p += 2)) === 10)
      ctx.p++;
    else if (c === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10)
      ctx.p += 2;
  }
  let parsed = "";
  let sliceStart = ctx.p;
  let state = 0;
  for (; ctx.p < ctx.s.length; ctx.p++) {
    c = ctx.s.charCodeAt(ctx.p);
    if (isMultiline && (c === 10 || c === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10)) {
      state = state && 3;
    } else if (c < 32 && c !== 9 || c === 127) {
      TomlError.x("control characters are not allowed in strings", ctx);
    } else if ((!state || state === 3) && c === first && (!isMultiline || ctx.s.charCodeAt(ctx.p + 1) === first && ctx.s.charCodeAt(ctx.p + 2) === first)) {
      if (isMultiline) {
        if (ctx.s.charCodeAt(ctx.p + 3) === first)
          ctx.p++;
        if (ctx.s.charCodeAt(ctx.p + 3) === first)
          ctx.p++;
      }
      if (!state) {
        let s = ctx.s.slice(sliceStart, ctx.p);
        parsed = parsed ? parsed + s : s;
      }
      ctx.p += isMultiline ? 3 : 1;
      return parsed;
    } else if (!state) {
      if (!isLiteral && c === 92) {
        parsed += ctx.s.slice(sliceStart, sliceStart = ctx.p);
        state = 1;
      }
    } else if (state === 1) {
      if (c === 120 || c === 117 || c === 85) {
        let errPtr = ctx.p++ - 1;
        let value = 0;
        let len = c === 120 ? 2 : c === 117 ? 4 : 8;
        for (let j = 0; j < len; j++, ctx.p++) {
          let hex = ctx.s.charCodeAt(ctx.p);
          let digit = (
            /* 0-9 */
            hex >= 48 && hex <= 57 ? hex - 48 : (
              /* A-F */
              hex >= 65 && hex <= 70 ? hex - 65 + 10 : (
                /* a-f */
                hex >= 97 && hex <= 102 ? hex - 97 + 10 : -1
              )
            )
          );
          if (digit < 0)
            TomlError.x("invalid non-hex character in unicode escape", ctx);
          value = value << 4 | digit;
        }
        if (value < 0 || value > 1114111 || value >= 55296 && value <= 57343) {
          TomlError.x("invalid unicode escape", ctx, errPtr);
        }
        parsed += String.fromCodePoint(value);
        sliceStart = ctx.p--;
        state = 0;
      } else if (isMultiline && (c === 32 || c === 9)) {
        state = 2;
      } else {
        if (c === 98)
          parsed += "\b";
        else if (c === 116)
          parsed += "	";
        else if (c === 110)
          parsed += "\n";
        else if (c === 102)
          parsed += "\f";
        else if (c === 114)
          parsed += "\r";
        else if (c === 101)
          parsed += "\x1B";
        else if (c === 34)
          parsed += '"';
        else if (c === 92)
          parsed += "\\";
        else
          TomlError.x("unrecognised escape sequence", ctx);
        sliceStart = ctx.p + 1;
        state = 0;
      }
    } else if (c !== 32 && c !== 9) {
      if (state === 2)
        TomlError.x("invalid escape: only line-ending whitespace may be escaped", ctx, sliceStart);
      state = !isLiteral && c === 92 ? 1 : 0;
      sliceStart = ctx.p;
    }
  }
  TomlError.x("unfinished string", ctx, startPtr);
}

// node_modules/smol-toml/dist/date.js
var DATE_TIME_RE = /^(\d{4}-\d{2}-\d{2})?[Tt ]?(?:(\d{2}):\d{2}(?::\d{2}(?:\.\d+)?)?)?(Z|z|[-+]\d{2}:\d{2})?$/i;
var TomlDate = class _TomlDate extends Date {
  #hasDate = false;
  #hasTime = false;
  #offset = null;
  constructor(date, fasttype, unsafeDelim) {
    let hasDate = true;
    let hasTime = true;
    let offset = "Z";
    let c;
    if (typeof date === "string") {
      if (fasttype)
        prep: {
          if (fasttype < 3) {
            if (+date.slice(11, 13) > 23) {
              date = "";
              break prep;
            }
            if (fasttype === 2) {
              offset = null;
              date += "Z";
            } else if ((c = date.charCodeAt(date.length - 1)) !== 90 && c !== 122) {
              offset = date.slice(date.length - 6);
            }
            if (unsafeDelim)
              date = date.slice(0, 10) + "T" + date.slice(11);
          } else if (fasttype === 4) {
            date = +date.slice(0, 2) > 23 ? "" : `0000-01-01T${date}Z`;
          }
          hasDate = fasttype !== 4;
          hasTime = fasttype !== 3;
        }
      else {
        let match2 = date.match(DATE_TIME_RE);
        if (match2) {
          if (!match2[1]) {
            hasDate = false;
            date = `0000-01-01T${date}`;
          }
          hasTime = !!match2[2];
          hasTime && date[10] === " " && (date = date.replace(" ", "T"));
          if (match2[2] && +match2[2] > 23) {
            date = "";
          } else {
            offset = match2[3] || null;
            if (!offset && hasTime)
              date += "Z";
          }
        } else {
          date = "";
        }
      }
    }
    super(date);
    if (!isNaN(this.getTime())) {
      this.#hasDate = hasDate;
      this.#hasTime = hasTime;
      this.#offset = offset;
    }
  }
  isDateTime() {
    return this.#hasDate && this.#hasTime;
  }
  isLocal() {
    return !this.#hasDate || !this.#hasTime || !this.#offset;
  }
  isDate() {
    return this.#hasDate && !this.#hasTime;
  }
  isTime() {
    return this.#hasTime && !this.#hasDate;
  }
  isValid() {
    return this.#hasDate || this.#hasTime;
  }
  toISOString() {
    let iso = super.toISOString();
    if (this.isDate())
      return iso.slice(0, 10);
    if (this.isTime())
      return iso.slice(11, 23);
    if (this.#offset === null)
      return iso.slice(0, -1);
    if (this.#offset === "Z" || this.#offset === "z")
      return iso;
    let offset = +this.#offset.slice(1, 3) * 60 + +this.#offset.slice(4, 6);
    offset = this.#offset[0] === "-" ? offset : -offset;
    let offsetDate = new Date(this.getTime() - offset * 6e4);
    return offsetDate.toISOString().slice(0, -1) + this.#offset;
  }
  static wrapAsOffsetDateTime(jsDate, offset = "Z") {
    let date = new _TomlDate(jsDate);
    date.#offset = offset;
    return date;
  }
  static wrapAsLocalDateTime(jsDate) {
    let date = new _TomlDate(jsDate);
    date.#offset = null;
    return date;
  }
  static wrapAsLocalDate(jsDate) {
    let date = new _TomlDate(jsDate);
    date.#hasTime = false;
    date.#offset = null;
    return date;
  }
  static wrapAsLocalTime(jsDate) {
    let date = new _TomlDate(jsDate);
    date.#hasDate = false;
    date.#offset = null;
    return date;
  }
};

// node_modules/smol-toml/dist/extract.js
function isDigit(char, base = 10) {
  return base === 16 ? char > 47 && char < 58 || char > 64 && char < 71 || char > 96 && char < 103 : char > 47 && char < 48 + base;
}
function isEndOfValue(char, delim) {
  return char === 32 || char === 9 || char === 10 || char === 13 || // Structure end or next value delimiter
  delim && (char === delim || char === 44) || // Comment
  char === 35;
}
function extractValue(ctx, end) {
  let errPtr = ctx.p;
  let c = ctx.s.charCodeAt(ctx.p);
  if (c === 91 || c === 123) {
    ctx.d-- || TomlError.x("document contains excessively nested structures. aborting.", ctx);
    let value = c === 91 ? parseArray(ctx) : parseInlineTable(ctx);
    ctx.d++;
    return value;
  }
  if (c === 34 || c === 39) {
    return parseString(ctx);
  }
  if (c === 116) {
    if (ctx.s.charCodeAt(++ctx.p) !== 114 || ctx.s.charCodeAt(++ctx.p) !== 117 || ctx.s.charCodeAt(++ctx.p) !== 101)
      TomlError.x("invalid value", ctx, errPtr);
    return ctx.p++, true;
  }
  if (c === 102) {
    if (ctx.s.charCodeAt(++ctx.p) !== 97 || ctx.s.charCodeAt(++ctx.p) !== 108 || ctx.s.charCodeAt(++ctx.p) !== 115 || ctx.s.charCodeAt(++ctx.p) !== 101)
      TomlError.x("invalid value", ctx, errPtr);
    return ctx.p++, false;
  }
  if (c === 43 || c === 45) {
    return parseNumber(ctx, ctx.p, ctx.s.charCodeAt(++ctx.p), 44 - c, end);
  }
  if (ctx.s.charCodeAt(ctx.p + 4) === 45 && ctx.s.charCodeAt(ctx.p + 7) === 45) {
    return parseDate(ctx, c, end);
  }
  if (ctx.s.charCodeAt(ctx.p + 2) === 58) {
    return parseTime(ctx, c, end);
  }
  return parseNumber(ctx, ctx.p, c, 0, end);
}
function parseNumber(ctx, startPtr, startChr, sign, endChr) {
  let c = startChr;
  let state = 0;
  let hasUnderscores = false;
  if (c === 105) {
    if (ctx.s.charCodeAt(++ctx.p) !== 110 || ctx.s.charCodeAt(++ctx.p) !== 102)
      TomlError.x("invalid value", ctx, startPtr);
    return ctx.p++, (sign || 1) / 0;
  }
  if (c === 110) {
    if (ctx.s.charCodeAt(++ctx.p) !== 97 || ctx.s.charCodeAt(++ctx.p) !== 110)
      TomlError.x("invalid value", ctx, startPtr);
    return ctx.p++, NaN;
  }
  if (c === 48) {
    if (++ctx.p >= ctx.s.length || isEndOfValue(c = ctx.s.charCodeAt(ctx.p), endChr))
      return ctx.bi === true ? 0n : 0;
    if (!sign) {
      if (c === 120)
        return parseIntegerBaseN(ctx, startPtr, 16, endChr);
      else if (c === 98)
        return parseIntegerBaseN(ctx, startPtr, 2, endChr);
      else if (c === 111)
        return parseIntegerBaseN(ctx, startPtr, 8, endChr);
    }
    if (c === 46)
      state = 2;
    else if (c === 101 || c === 69)
      state = 4;
    else
      TomlError.x("illegal leading zero", ctx, startPtr);
  } else if (!isDigit(c))
    TomlError.x("invalid value", ctx, startPtr);
  while (++ctx.p < ctx.s.length && (c = ctx.s.charCodeAt(ctx.p), !isEndOfValue(c, endChr))) {
    if (!state)
      state = 1;
    if (c === 95) {
      if (!(state & 1))
        TomlError.x("illegal underscore", ctx);
      state += 11;
      hasUnderscores = true;
    } else if (state === 1 && c === 46)
      state = 2;
    else if ((state === 1 || state === 3) && (c === 101 || c === 69))
      state = 4;
    else if (state === 4 && (c === 43 || c === 45)) {
      state = 6;
    } else if (!isDigit(c))
      TomlError.x(`illegal character in numeric literal`, ctx);
    else if (state > 9)
      state -= 11;
    else if (!(state & 1))
      state++;
  }
  if (!state) {
    let val = (startChr - 48) * (sign || 1);
    return ctx.bi === true ? BigInt(val) : val;
  }
  if (!(state & 1))
    TomlError.x("unfinished numeric value", ctx, startPtr);
  let str = ctx.s.slice(startPtr, ctx.p);
  if (hasUnderscores)
    str = str.replaceAll("_", "");
  return state > 1 ? parseFloat(str) : parseInteger(ctx, str, 10, startPtr);
}
function parseIntegerBaseN(ctx, startPtr, base, endChr) {
  let c, underscore = 1;
  while (++ctx.p < ctx.s.length && (c = ctx.s.charCodeAt(ctx.p), !isEndOfValue(c, endChr))) {
    if (c === 95) {
      if (underscore & 1)
        TomlError.x("illegal underscore", ctx);
      underscore = 3;
    } else if (!isDigit(c, base))
      TomlError.x(`illegal character in numeric literal`, ctx);
    else if (underscore & 1)
      underscore--;
  }
  if (underscore & 1)
    TomlError.x("unfinished numeric value", ctx);
  let str = ctx.s.slice(startPtr + 2, ctx.p);
  if (underscore)
    str = str.replaceAll("_", "");
  return parseInteger(ctx, str, base, startPtr);
}
function parseInteger(ctx, str, base, startPtr) {
  if (ctx.bi !== true)
    int: {
      let val = parseInt(str, base);
      if (!Number.isSafeInteger(val)) {
        if (ctx.bi)
          break int;
        TomlError.x("integer value cannot be represented losslessly", ctx, startPtr);
      }
      return val;
    }
  return base === 10 ? BigInt(str) : BigInt((base === 2 ? "0b" : base === 8 ? "0o" : "0x") + str);
}
function parseDate(ctx, c, endChr) {
  let startPtr = ctx.p++, unsafeSeparator;
  if (!isDigit(c) || !isDigit(ctx.s.charCodeAt(ctx.p++)) || !isDigit(ctx.s.charCodeAt(ctx.p++)) || !isDigit(ctx.s.charCodeAt(ctx.p++))) {
    return parseNumber(ctx, ctx.p = startPtr, c, 0, endChr);
  }
  ctx.p += 5;
  if (!isDigit(ctx.s.charCodeAt(ctx.p++)))
    TomlError.x("invalid date-time: date part is malformed", ctx, startPtr);
  if (ctx.p >= ctx.s.length || ((c = ctx.s.charCodeAt(ctx.p)) !== 32 || (unsafeSeparator = true, !isDigit(ctx.s.charCodeAt(ctx.p + 1)))) && c !== 84 && c !== 116) {
    let t2 = ctx.s.slice(startPtr, ctx.p);
    return readDate(ctx, t2, 3, false, startPtr);
  }
  if (ctx.s.charCodeAt(ctx.p += 3) !== 58)
    TomlError.x("invalid date-time: time part is malformed", ctx, startPtr);
  if (ctx.s.charCodeAt(ctx.p += 3) === 58)
    ctx.p += 3;
  if (ctx.s.charCodeAt(ctx.p) === 46)
    while (isDigit(ctx.s.charCodeAt(++ctx.p)))
      ;
  if (c = ctx.s.charCodeAt(ctx.p)) {
    if (c === 90 || c === 122) {
      let t2 = ctx.s.slice(startPtr, ++ctx.p);
      return readDate(ctx, t2, 1, unsafeSeparator, startPtr, "[+00:00]");
    }
    if (c === 43 || c === 45) {
      let t2 = ctx.s.slice(startPtr, ctx.p += 6);
      return readDate(ctx, t2, 1, unsafeSeparator, startPtr, !ctx.ld && "[" + ctx.s.slice(ctx.p - 6, ctx.p) + "]");
    }
  }
  let t = ctx.s.slice(startPtr, ctx.p);
  return readDate(ctx, t, 2, unsafeSeparator, startPtr);
}
function parseTime(ctx, c, endChr) {
  let start = ctx.p;
  if (!isDigit(c) || !isDigit(ctx.s.charCodeAt(++ctx.p))) {
    return parseNumber(ctx, --ctx.p, c, 0, endChr);
  }
  if (ctx.s.charCodeAt(ctx.p += 4) === 58)
    ctx.p += 3;
  if (ctx.s.charCodeAt(ctx.p) === 46)
    while (isDigit(ctx.s.charCodeAt(++ctx.p)))
      ;
  let t = ctx.s.slice(start, ctx.p);
  return readDate(ctx, t, 4, false, start);
}
function readDate(ctx, str, type, unsafeDelim, errPtr, temporalSuffix) {
  if (ctx.ld) {
    let date = new TomlDate(str, type, unsafeDelim);
    if (!date.isValid())
      TomlError.x("invalid date", ctx, errPtr);
    return date;
  }
  try {
    if (temporalSuffix)
      str += temporalSuffix;
    switch (type) {
      case 1:
        return Temporal.ZonedDateTime.from(str);
      case 2:
        return Temporal.PlainDateTime.from(str);
      case 3:
        return Temporal.PlainDate.from(str);
      case 4:
        return Temporal.PlainTime.from(str);
    }
  } catch (e) {
    TomlError.x(e instanceof Error ? e.message : "" + e, ctx, errPtr);
  }
}

// node_modules/smol-toml/dist/util.js
function skipComment(ctx) {
  for (; ctx.p < ctx.s.length; ctx.p++) {
    let c = ctx.s.charCodeAt(ctx.p);
    if (c === 10)
      break;
    if (c === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10) {
      ctx.p++;
      break;
    }
    if (c < 32 && c !== 9 || c === 127) {
      TomlError.x("control characters are not allowed in comments", ctx);
    }
  }
}
function skipVoid(ctx, banNewLines, banComments) {
  let c;
  while (ctx.p < ctx.s.length) {
    while (ctx.p < ctx.s.length && ((c = ctx.s.charCodeAt(ctx.p)) === 32 || c === 9 || !banNewLines && (c === 10 || c === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10)))
      ctx.p++;
    if (banComments || c !== 35)
      break;
    skipComment(ctx);
  }
}

// node_modules/smol-toml/dist/struct.js
function parseKey(ctx, end = 61) {
  let startPtr;
  let state = 0;
  let parsed = [];
  let sliceStart;
  let c = ctx.s.charCodeAt(startPtr = ctx.p);
  do {
    if (c === end) {
      if (!state)
        TomlError.x("unexpected end of key", ctx);
      if (state === 1)
        parsed.push(ctx.s.slice(sliceStart, ctx.p));
      return ctx.p++, parsed;
    } else if (c === 46) {
      if (!state)
        TomlError.x("illegal empty bare key", ctx);
      if (state === 1)
        parsed.push(ctx.s.slice(sliceStart, ctx.p));
      state = 0;
    } else if (!state && (c === 34 || c === 39)) {
      if (c === ctx.s.charCodeAt(ctx.p + 1) && c === ctx.s.charCodeAt(ctx.p + 2))
        TomlError.x("illegal quoted key: multiline strings are not allowed", ctx);
      parsed.push(parseString(ctx));
      state = 2;
      ctx.p--;
    } else if (c === 32 || c === 9) {
      if (state === 1) {
        parsed.push(ctx.s.slice(sliceStart, ctx.p));
        state = 2;
      }
    } else if (state === 2 || c < 48 && c !== 45 || c > 57 && c < 65 || c > 90 && c < 97 && c !== 95 || c > 122) {
      TomlError.x("illegal character in key", ctx);
    } else if (!state) {
      state = 1;
      sliceStart = ctx.p;
    }
  } while (c = ctx.s.charCodeAt(++ctx.p));
  TomlError.x("incomplete key-value: cannot find end of key", ctx, startPtr);
}
function parseInlineTable(ctx) {
  let startPtr = ctx.p++;
  let res = /* @__PURE__ */ Object.create(null);
  let seen = /* @__PURE__ */ new Set();
  let c;
  while (ctx.p < ctx.s.length) {
    skipVoid(ctx);
    if ((c = ctx.s.charCodeAt(ctx.p)) === 125) {
      ctx.p++;
      return res;
    }
    let k;
    let t = res;
    let hasOwn = false;
    let errPtr = ctx.p;
    let key = parseKey(ctx);
    for (let i = 0; i < key.length; i++) {
      if (i)
        t = hasOwn ? t[k] : t[k] = /* @__PURE__ */ Object.create(null);
      k = key[i];
      if ((hasOwn = Object.hasOwn(t, k)) && (typeof t[k] !== "object" || seen.has(t[k]))) {
        TomlError.x("trying to redefine an already defined value", ctx, errPtr);
      }
      let unsafe = k === "__proto__";
      if (ctx.uk && (unsafe || k === "constructor")) {
        t = ctx.uk !== 1 && TomlError.x("document contains an unsafe property", ctx, errPtr);
        break;
      }
      if (!hasOwn && unsafe) {
        Object.defineProperty(t, k, { enumerable: true, configurable: true, writable: true });
      }
    }
    if (hasOwn) {
      TomlError.x("trying to redefine an already defined value", ctx, errPtr);
    }
    skipVoid(ctx, true, true);
    let value = extractValue(
      ctx,
      125
      /* } */
    );
    if (t && typeof (t[k] = value) === "object")
      seen.add(value);
    skipVoid(ctx);
    if ((c = ctx.s.charCodeAt(ctx.p++)) === 125) {
      return res;
    }
    if (c !== 44)
      TomlError.x("expected comma or end of structure", ctx, ctx.p - 1);
  }
  TomlError.x("unfinished table", ctx, startPtr);
}
function parseArray(ctx) {
  let startPtr = ctx.p++;
  let res = [];
  let c;
  while (ctx.p < ctx.s.length) {
    skipVoid(ctx);
    if ((c = ctx.s.charCodeAt(ctx.p)) === 93) {
      ctx.p++;
      return res;
    }
    res.push(extractValue(
      ctx,
      93
      /* ] */
    ));
    skipVoid(ctx);
    if ((c = ctx.s.charCodeAt(ctx.p++)) === 93) {
      return res;
    }
    if (c !== 44)
      TomlError.x("expected comma or end of structure", ctx, ctx.p - 1);
  }
  TomlError.x("unfinished array", ctx, startPtr);
}

// node_modules/smol-toml/dist/parse.js
function peekTable(ctx, key, table, meta, type) {
  let t = table;
  let m = meta;
  let k;
  let hasOwn = false;
  let state;
  for (let i = 0; i < key.length; i++) {
    if (i) {
      t = hasOwn ? t[k] : t[k] = /* @__PURE__ */ Object.create(null);
      m = (state = m[k]).c;
      if (type === 0 && (state.t === 1 || state.t === 2)) {
        return null;
      }
      if (state.t === 2) {
        let l = t.length - 1;
        t = t[l];
        m = m[l].c;
      }
    }
    k = key[i];
    if ((hasOwn = Object.hasOwn(t, k)) && m[k]?.t === 0 && m[k]?.d) {
      return null;
    }
    if (!hasOwn) {
      let unsafe = k === "__proto__";
      if (ctx.uk && (unsafe || k === "constructor"))
        return false;
      if (unsafe) {
        Object.defineProperty(t, k, { enumerable: true, configurable: true, writable: true });
        Object.defineProperty(m, k, { enumerable: true, configurable: true, writable: true });
      }
      m[k] = {
        t: i < key.length - 1 && type === 2 ? 3 : type,
        d: false,
        i: 0,
        c: /* @__PURE__ */ Object.create(null)
      };
    }
  }
  state = m[k];
  if (state.t !== type && !(type === 1 && state.t === 3)) {
    return null;
  }
  if (type === 2) {
    if (!state.d) {
      state.d = true;
      t[k] = [];
    }
    t[k].push(t = /* @__PURE__ */ Object.create(null));
    state.c[state.i++] = state = { t: 1, d: false, i: 0, c: /* @__PURE__ */ Object.create(null) };
  }
  if (state.d) {
    return null;
  }
  state.d = true;
  if (type === 1) {
    t = hasOwn ? t[k] : t[k] = /* @__PURE__ */ Object.create(null);
  } else if (type === 0 && hasOwn) {
    return null;
  }
  return [k, t, state.c];
}
function validateTablePeek(ctx, peek, ptr) {
  if (peek === null || ctx.uk === 2)
    TomlError.x(peek === null ? "trying to redefine an already defined table or value" : "document contains an unsafe property", ctx, ptr);
}
function parse(toml, options = {}) {
  let ctx = {
    s: toml,
    p: 0,
    d: options.maxDepth ?? 1e3,
    bi: options.integersAsBigInt ?? false,
    ld: options.useLegacyDate ?? true,
    uk: options.unsafeKeyBehaviour === "throw" ? 2 : options.unsafeKeyBehaviour === "drop" ? 1 : 0
  };
  let res = /* @__PURE__ */ Object.create(null);
  let meta = /* @__PURE__ */ Object.create(null);
  let tmp;
  let skipping = false;
  let tbl = res;
  let m = meta;
  if (toml.charCodeAt(0) === 65279)
    ctx.p++;
  skipVoid(ctx);
  while (ctx.p < toml.length) {
    if (toml.charCodeAt(ctx.p) === 91) {
      let isTableArray = toml.charCodeAt(++ctx.p) === 91;
      tmp = ctx.p += +isTableArray;
      skipping = false;
      let k = parseKey(
        ctx,
        93
        /* ] */
      );
      if (isTableArray) {
        if (toml.charCodeAt(ctx.p) !== 93) {
          TomlError.x("expected end of table array declaration", ctx);
        }
        ctx.p++;
      }
      let p = peekTable(
        ctx,
        k,
        res,
        meta,
        isTableArray ? 2 : 1
        /* Type.EXPLICIT */
      );
      if (!p) {
        validateTablePeek(ctx, p, tmp);
        skipping = true;
      } else {
        m = p[2];
        tbl = p[1];
      }
    } else {
      tmp = ctx.p;
      let k = parseKey(ctx);
      let p = peekTable(
        ctx,
        k,
        tbl,
        m,
        0
        /* Type.DOTTED */
      );
      if (!p && !skipping)
        validateTablePeek(ctx, p, tmp);
      skipVoid(ctx, true, true);
      let v = extractValue(ctx, void 0);
      if (p && !skipping)
        p[1][p[0]] = v;
    }
    skipVoid(ctx, true);
    if (ctx.p < toml.length && (tmp = toml.charCodeAt(ctx.p)) !== 10 && (tmp !== 13 || toml.charCodeAt(ctx.p + 1) !== 10)) {
      TomlError.x("each key-value declaration must be followed by an end-of-line", ctx);
    }
    skipVoid(ctx);
  }
  return res;
}

// node_modules/smol-toml/dist/stringify.js
var HAS_WELLFORMED = !!"".isWellFormed;

// src/project/text.ts
import { isUtf8 } from "node:buffer";
import { createHash } from "node:crypto";
function readText(tree, path) {
  const text = decodeText(tree.read(path));
  if (text.includes("\0")) throw new FileError(path, "It is not a text file: it holds NUL bytes.");
  return text;
}
function decodeText(content) {
  return decode(Buffer.from(content.buffer, content.byteOffset, content.length)).replace(/^\uFEFF+/, "").replace(/\r\n?/g, "\n");
}
function hashText(text) {
  return createHash("sha256").update(text).digest("hex");
}
function decode(bytes) {
  const order = utf16Order(bytes);
  if (order !== void 0) return new TextDecoder(`utf-16${order}`).decode(bytes);
  const declaresUtf8 = bytes[0] === 239 && bytes[1] === 187 && bytes[2] === 191;
  if (declaresUtf8 || isUtf8(bytes)) return bytes.toString("utf8");
  return new TextDecoder("windows-1252").decode(bytes, { stream: true });
}
function utf16Order(bytes) {
  if (bytes[0] === 255 && bytes[1] === 254) return "le";
  if (bytes[0] === 254 && bytes[1] === 255) return "be";
  if (!bytes.includes(0)) return void 0;
  let [even, odd] = [0, 0];
  for (let at = 0; at + 1 < bytes.length; at += 2) {
    if (bytes[at] === 0) even++;
    if (bytes[at + 1] === 0) odd++;
  }
  if (Math.abs(odd - even) < bytes.length / 16) return void 0;
  return odd > even ? "le" : "be";
}
var SourceText = class {
  constructor(text) {
    this.text = text;
  }
  text;
  #index;
  position(offset) {
    const { bytes, lineStarts } = this.#indexed();
    let [low, high] = [0, lineStarts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((lineStarts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    let column = 1;
    for (const byte of bytes.subarray(lineStarts[low], Math.max(offset, 0))) {
      if ((byte & 192) !== 128) column++;
    }
    return { line: low + 1, column };
  }
  /** The position of an index into `text`. */
  positionOfIndex(index) {
    return this.position(Buffer.byteLength(this.text.slice(0, index)));
  }
  /** A line without its ending; empty past the last. */
  line(line) {
    const { bytes, lineStarts } = this.#indexed();
    const start = lineStarts[line - 1];
    return start === void 0 ? "" : this.slice(start, (lineStarts[line] ?? bytes.length + 1) - 1);
  }
  /** The text between two byte offsets. */
  slice(start, end) {
    return this.#indexed().bytes.toString("utf8", start, end);
  }
  #indexed() {
    if (this.#index === void 0) {
      const bytes = Buffer.from(this.text);
      const lineStarts = [0];
      for (let at = bytes.indexOf(10); at !== -1; at = bytes.indexOf(10, at + 1)) lineStarts.push(at + 1);
      this.#index = { bytes, lineStarts };
    }
    return this.#index;
  }
};

// src/project/foundry/profile.ts
var Profile = class _Profile {
  constructor(path, values, env = {}) {
    this.path = path;
    this.values = values;
    this.env = env;
  }
  path;
  values;
  env;
  text(key) {
    return this.#read(key, shortString, (value) => isShortString(value) ? value : void 0);
  }
  flag(key) {
    return this.#read(key, "true or false", (value) => flags.get(scalarText(value).toLowerCase()));
  }
  count(key) {
    return this.#read(key, "a whole number", (value) => /^\d+$/.test(scalarText(value)) ? Number(value) : void 0);
  }
  texts(key) {
    return this.#read(
      key,
      `${shortList}, each ${shortString}`,
      (value) => listOf(typeof value === "string" ? value.match(/[^\s,"'[\]]+/g) ?? [] : value, isShortString)
    );
  }
  tables(key) {
    const tables = this.#read(key, `${shortList}, each a table`, (value) => listOf(value, isTable));
    return (tables ?? []).map((table) => new _Profile(this.path, table));
  }
  /** The same keys, without the environment laid over them. */
  written() {
    return new _Profile(this.path, this.values);
  }
  #read(key, expected, convert) {
    const variable = [`FOUNDRY_${key.toUpperCase()}`, `DAPP_${key.toUpperCase()}`].find((name) => this.env[name]);
    const value = variable ? this.env[variable] : dig(this.values, key);
    if (value === void 0) return void 0;
    const converted = convert(value);
    if (converted === void 0) throw new FileError(this.path, `\`${variable ?? key}\` must be ${expected}.`);
    return converted;
  }
};
var longestList = 1e3;
var shortList = `a list of at most ${longestList} items`;
var shortString = `a string of at most ${maxPathLength} characters`;
function scalarText(value) {
  return typeof value === "string" || typeof value === "number" || typeof value === "boolean" ? String(value) : "";
}
function isShortString(value) {
  return typeof value === "string" && value.length <= maxPathLength;
}
function listOf(value, isItem) {
  return Array.isArray(value) && value.length <= longestList && value.every(isItem) ? value : void 0;
}
var flags = new Map(Object.entries({ true: true, false: false, 1: true, 0: false }));
function readFoundryConfig(tree, root, env) {
  const path = join(root, "foundry.toml");
  const document = readToml(tree, path);
  const name = env.FOUNDRY_PROFILE?.trim() || "default";
  const own = profileOf(document, name);
  const selected = sectionOf(document, name);
  const extension = dig(selected ?? own, "extends");
  const inherited3 = dig(extension, "path") ?? extension;
  const base = typeof inherited3 === "string" ? profileOf(readToml(tree, join(posix.dirname(path), inherited3)), name) : {};
  const joined = Object.entries(own).map(([key, value]) => {
    const before = dig(base, key);
    const extendsArray = Array.isArray(before) && dig(extension, "strategy") !== "replace-arrays";
    return [key, extendsArray && Array.isArray(value) ? before.concat(value) : value];
  });
  const known = name.toLowerCase() === "default" || selected !== void 0;
  return {
    profile: new Profile(path, { ...base, ...Object.fromEntries(joined) }, env),
    usesSoldeer: isTable(document.dependencies),
    notes: known ? [] : [`${path} has no profile \`${name}\`, so its default profile was used.`]
  };
}
function profileOf(document, name) {
  return { ...sectionOf(document, "default"), ...sectionOf(document, name) };
}
function sectionOf(document, name) {
  const sections = [document.profile, document].filter(isTable).flatMap((table) => Object.entries(table));
  const section = sections.find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1];
  if (!isTable(section)) return void 0;
  const entries2 = Object.entries(section).map(([key, value]) => [snakeCase(key), value]);
  const { solc_version: alias, ...rest } = Object.fromEntries(entries2);
  return alias === void 0 ? rest : { solc: alias, ...rest };
}
function snakeCase(key) {
  return key.replace(/-|(?<=[a-z])(?=[A-Z])/g, "_").toLowerCase();
}
function readToml(tree, path) {
  const text = readText(tree, path);
  try {
    return parse(text, { integersAsBigInt: "asNeeded", maxDepth: 100 });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const reason = error.message.replace(/^Invalid TOML document: |\n[^]*/g, "");
    throw new FileError(path, `It is not valid TOML: ${reason}.`, error.line);
  }
}

// src/project/foundry/remappings.ts
import { posix as posix2 } from "node:path";

// src/project/remappings.ts
function parseRemapping(text, root) {
  const equals = text.indexOf("=");
  const colon = text.slice(0, equals).indexOf(":");
  const [context, prefix, target] = [
    text.slice(0, Math.max(colon, 0)),
    text.slice(colon + 1, equals),
    text.slice(equals + 1)
  ].map((part) => part.trim().replaceAll("\\", "/"));
  if (equals === -1 || !prefix || !target || text.length > maxPathLength) return void 0;
  return {
    context: context ? join(root, context) + (context.endsWith("/") ? "/" : "") : "",
    prefix: asFolder(prefix),
    target: asFolder(join(root, target))
  };
}
function asFolder(path) {
  return path.endsWith("/") || path.endsWith(".sol") ? path : `${path}/`;
}
function malformedRemapping(path, text, line) {
  return new FileError(path, `\`${text.slice(0, 200)}\` is not a remapping. Write it as \`prefix=target\`.`, line);
}
function readRemappingsFile(tree, root) {
  const path = join(root, "remappings.txt");
  if (!isFile(tree, path)) return [];
  return readText(tree, path).split("\n").flatMap((raw, index) => {
    const line = raw.trim();
    if (line === "" || line.startsWith("#") || line.startsWith("//")) return [];
    const remapping = parseRemapping(line, root);
    if (remapping === void 0) throw malformedRemapping(path, line, index + 1);
    return remapping;
  });
}
function remap(remappings, importer, name) {
  let best;
  for (const each of remappings) {
    if (!name.startsWith(each.prefix) || !importer.startsWith(each.context)) continue;
    if (!best || (each.context.length - best.context.length || each.prefix.length - best.prefix.length) > 0)
      best = each;
  }
  return best && join(best.target + name.slice(best.prefix.length));
}

// src/project/foundry/remappings.ts
function writtenRemappings(tree, root, profile, env) {
  const parse2 = (text) => {
    const remapping = parseRemapping(text, root);
    if (remapping === void 0) throw malformedRemapping(profile.path, text);
    return remapping;
  };
  return [
    ...((env.DAPP_REMAPPINGS ?? env.FOUNDRY_REMAPPINGS)?.match(/\S+/g) ?? []).map(parse2),
    ...readRemappingsFile(tree, root),
    ...(profile.written().texts("remappings") ?? []).map(parse2)
  ];
}
function dependencyRemappings(tree, root) {
  return orElse([], () => {
    if (!isFile(tree, join(root, "foundry.toml"))) return [];
    const { profile } = readFoundryConfig(tree, root, {});
    const src = join(profile.text("src") ?? "src");
    const own = { context: "", prefix: `${posix2.basename(root)}/`, target: `${join(root, src)}/` };
    return [...writtenRemappings(tree, root, profile, {}), ...usualFolders.has(src) ? [] : [own]];
  });
}
var usualFolders = /* @__PURE__ */ new Set(["src", "contracts", "lib"]);
var notSearched = /* @__PURE__ */ new Set(["test", "tests", "demo", "lib", "node_modules"]);
function detectRemappings(tree, libraries) {
  const configured = [];
  const inferred = [];
  const folders = new Set(libraries.filter((folder) => posix2.basename(folder) !== "node_modules"));
  const seen = /* @__PURE__ */ new Set();
  for (const folder of folders) {
    for (const name of orElse([], () => subfolders(tree, folder))) {
      const dependency = join(folder, name);
      const target = sourceFolder(tree, dependency);
      if (target !== void 0) inferred.push({ context: "", prefix: `${name}/`, target: `${target}/` });
      const real2 = tree.find(dependency)?.path;
      if (seen.has(real2)) continue;
      seen.add(real2);
      for (const remapping of dependencyRemappings(tree, dependency)) configured.push(remapping);
      folders.add(join(dependency, "lib")).add(join(dependency, "dependencies"));
    }
  }
  const nearest = /* @__PURE__ */ new Map();
  for (const remapping of [...configured, ...inferred]) {
    const key = `${remapping.context}:${remapping.prefix}`;
    const rival = nearest.get(key);
    if (usualFolders.has(remapping.prefix.slice(0, -1))) continue;
    if (!rival || depth(remapping) < depth(rival)) nearest.set(key, remapping);
  }
  return [...nearest.values()];
}
function depth({ target }) {
  return target.split("/").length;
}
function sourceFolder(tree, dependency) {
  const holding = (folder) => searchable(tree, folder).filter((name) => holdsSolidity(tree, join(folder, name)));
  const names = holding(dependency);
  const [only, ...others] = names;
  if (hasSolidityFile(tree, dependency) || others.length > 0) {
    const nested = orElse([], () => subfolders(tree, join(dependency, "lib")));
    const hasRival = nested.some((name) => holdsSolidity(tree, join(dependency, "lib", name, "src")));
    return names.includes("src") && !hasRival ? join(dependency, "src") : dependency;
  }
  if (only === void 0) return void 0;
  if (only === "src" || only === "contracts") return join(dependency, only);
  return holding(join(dependency, only)).includes("src") ? join(dependency, only, "src") : dependency;
}
function searchable(tree, folder) {
  return orElse([], () => subfolders(tree, folder)).filter((name) => !notSearched.has(name));
}
function hasSolidityFile(tree, folder) {
  return orElse([], () => tree.list(folder)).some(({ name, kind }) => kind !== "folder" && name.endsWith(".sol"));
}
function holdsSolidity(tree, top) {
  const folders = /* @__PURE__ */ new Set([top]);
  for (const folder of folders) {
    if (hasSolidityFile(tree, folder)) return true;
    for (const name of searchable(tree, folder)) folders.add(tree.find(join(folder, name))?.path ?? folder);
  }
  return false;
}

// src/project/foundry/layout.ts
function foundryLayout(tree, root, env) {
  const { profile, usesSoldeer, notes } = readFoundryConfig(tree, root, env);
  const at = (path) => join(root, path.replaceAll("\\", "/"));
  const folder = (key, usual, alternative = usual) => at(profile.text(key) ?? (!isFolder(tree, at(usual)) && isFolder(tree, at(alternative)) ? alternative : usual));
  const libs = profile.texts("libs") ?? ["lib", "node_modules"];
  const libraries = [...new Set([...libs, ...usesSoldeer ? ["dependencies"] : []].map(at))];
  const detects = profile.flag("auto_detect_remappings") ?? true;
  const skipped = (profile.texts("skip") ?? []).map((glob) => skipAliases.get(glob) ?? glob);
  const compiler = env.FOUNDRY_SOLC_VERSION || profile.text("solc");
  const solc = exactVersion(compiler ?? "");
  const shared = { ...settingsOf(profile), solc };
  const restrictions = profile.tables("compilation_restrictions").map((table) => ({
    glob: table.text("paths") ?? "*",
    settings: { ...settingsOf(table), solc: exactVersion(table.text("version") ?? "") }
  }));
  const ignored = `The \`solc\` of ${profile.path} is not a version, so the pragmas chose the compiler. Only --solc or the action's input may name an executable.`;
  return {
    root,
    kind: "foundry",
    sources: [folder("src", "src", "contracts")],
    auxiliary: [folder("test", "test"), folder("script", "script"), folder("out", "out", "artifacts")],
    libraries,
    remappings: writtenRemappings(tree, root, profile, env),
    detected: once(() => detects ? detectRemappings(tree, libraries) : []),
    skips: (path) => skipped.some((glob) => matchesGlob(glob, relative(root, path))),
    settings({ path }) {
      const applying = restrictions.filter(({ glob }) => matchesGlob(glob, relative(root, path)));
      return mergeSettings(shared, ...applying.map(({ settings }) => settings));
    },
    notes: compiler && !solc ? [...notes, ignored] : notes
  };
}
var skipAliases = new Map(
  Object.entries({ test: "*.t.sol", tests: "*.t.sol", script: "*.s.sol", scripts: "*.s.sol" })
);
function settingsOf(profile) {
  const optimizerRuns = profile.count("optimizer_runs");
  return {
    evmVersion: profile.text("evm_version"),
    viaIR: profile.flag("via_ir"),
    // Giving a number of runs turns the optimiser on.
    optimizer: profile.flag("optimizer") ?? (optimizerRuns ? true : void 0),
    optimizerRuns
  };
}

// src/project/hardhat/layout.ts
var import_compare2 = __toESM(require_compare(), 1);

// src/project/hardhat/build-info.ts
var maxBuildInfoBytes = 256 * 2 ** 20;
function readBuilds(tree, artifacts) {
  const folder = join(artifacts, "build-info");
  return orElse([], () => tree.list(folder)).filter(({ name }) => name.endsWith(".json") && !name.endsWith(".output.json")).flatMap(({ name }) => {
    const info = orElse(void 0, () => readHead(tree, join(folder, name)));
    const settings = compilerSettings(dig(info, "solcVersion"), dig(info, "input", "settings"));
    const sources = dig(info, "input", "sources");
    if (settings.solc === void 0 || !isTable(sources)) return [];
    const hashes = Object.entries(sources).map(([source, value]) => {
      const content = dig(value, "content");
      const text = typeof content === "string" ? decodeText(Buffer.from(content)) : "";
      return [source.replace(/^project\//, ""), hashText(text)];
    });
    return { settings, sources: new Map(hashes) };
  });
}
function readHead(tree, path) {
  const content = tree.read(path, maxBuildInfoBytes);
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  const output = bytes.indexOf(',"output":{');
  const isLast = output > Math.max(bytes.indexOf('"input":'), bytes.indexOf('"solcVersion":'));
  try {
    return JSON.parse(isLast ? `${decodeText(bytes.subarray(0, output))}}` : decodeText(bytes));
  } catch {
    throw new FileError(path, "It is not valid JSON.");
  }
}
function compilerSettings(version, settings) {
  const [evmVersion, viaIR] = [dig(settings, "evmVersion"), dig(settings, "viaIR")];
  const [enabled, runs] = [dig(settings, "optimizer", "enabled"), dig(settings, "optimizer", "runs")];
  return mergeSettings({
    solc: typeof version === "string" ? exactVersion(version) : void 0,
    evmVersion: typeof evmVersion === "string" ? evmVersion : void 0,
    viaIR: typeof viaIR === "boolean" ? viaIR : void 0,
    optimizer: typeof enabled === "boolean" ? enabled : void 0,
    optimizerRuns: typeof runs === "number" ? runs : void 0
  });
}

// src/project/hardhat/literals.ts
var deepest = 64;
var mostSpread = 100;
var closers = new Map(Object.entries({ "(": ")", "[": "]", "{": "}" }));
var Literals = class {
  #tokens;
  #constants = /* @__PURE__ */ new Map();
  /** The objects that are not inside another's literal, in order. */
  objects = [];
  #at = 0;
  constructor(text) {
    this.#tokens = tokenize(text);
    while (this.#at < this.#tokens.length) {
      const token = this.#peek();
      if (token === "const" || token === "let" || token === "var") this.#declaration();
      else if (token === "{") this.objects.push(this.#primary(0));
      else this.#at++;
    }
  }
  #peek(ahead = 0) {
    return this.#tokens[this.#at + ahead];
  }
  #declaration() {
    const name = this.#peek(1) ?? "";
    this.#at += 2;
    if (this.#peek() === ":") while (!["=", ";", void 0].includes(this.#peek())) this.#at++;
    if (this.#peek() !== "=") return;
    this.#at++;
    const isObject = this.#peek() === "{";
    const value = this.#primary(0);
    if (isObject) this.objects.push(value);
    if (/^[\w$;]/.test(this.#peek() ?? ";")) this.#constants.set(name, value);
  }
  /** An item of an object or array. */
  #value(depth2) {
    const value = this.#primary(depth2);
    const isWhole = [",", "}", "]", "as", "satisfies"].includes(this.#peek() ?? "");
    for (let open = 0, token = this.#peek(); token !== void 0; this.#at++, token = this.#peek()) {
      if (open === 0 && [",", "}", "]"].includes(token)) break;
      if (closers.has(token)) open++;
      else if (open > 0 && [")", "}", "]"].includes(token)) open--;
    }
    return isWhole ? value : void 0;
  }
  #primary(depth2) {
    const token = this.#peek() ?? "";
    if (token === "{" && depth2 < deepest)
      return Object.fromEntries(this.#items(() => this.#property(depth2 + 1)).flat());
    if (token === "[" && depth2 < deepest) return this.#items(() => this.#value(depth2 + 1));
    if (!/^[\w$"'`]/.test(token)) return void 0;
    this.#at++;
    if (/^\d/.test(token)) return Number(token.replaceAll("_", ""));
    if (token === "true" || token === "false") return token === "true";
    return /^["'`]/.test(token) ? token.slice(1, -1) : this.#constants.get(token);
  }
  #items(read) {
    const items = [];
    do {
      this.#at++;
      if (this.#peek() !== "]" && this.#peek() !== "}") items.push(read());
    } while (this.#peek() === ",");
    this.#at++;
    return items;
  }
  #property(depth2) {
    const token = this.#peek() ?? "";
    if (token === "...") {
      this.#at++;
      const spread = this.#value(depth2);
      return isTable(spread) ? Object.entries(spread).slice(0, mostSpread) : [];
    }
    if (this.#peek(1) === ":") this.#at += 2;
    return [[token.replace(/^["']|["']$/g, ""), this.#value(depth2)]];
  }
};
function tokenize(text) {
  const lexemes = /\/\/|\/\*|`[^`]*`|[\w$]+|\.\.\.|\S/g;
  const tokens = [];
  for (let match2 = lexemes.exec(text); match2 !== null; match2 = lexemes.exec(text)) {
    const { 0: lexeme, index } = match2;
    if (lexeme === "//" || lexeme === "/*") {
      lexemes.lastIndex = endOfComment(text, index);
      continue;
    }
    if (lexeme === '"' || lexeme === "'") lexemes.lastIndex = endOfString(text, index);
    tokens.push(text.slice(index, lexemes.lastIndex));
  }
  return tokens;
}

// src/project/hardhat/layout.ts
var hardhatConfigName = /^hardhat\.config\.[cm]?[jt]s$/;
function hardhatLayout(tree, root, configName2) {
  const { objects } = new Literals(readText(tree, join(root, configName2)));
  const option = (key) => objects.map((object) => dig(object, key)).findLast(Boolean);
  const folders = (key, usual) => {
    const value = dig(option("paths"), key);
    const named = [dig(value, "solidity") ?? value].flat().filter((path) => typeof path === "string");
    return (named.length > 0 ? named : [usual]).map((path) => join(root, path));
  };
  const solidity = dig(option("solidity"), "profiles", "default") ?? option("solidity");
  const configured = [dig(solidity, "compilers") ?? solidity].flat().map(settingsOf2);
  const artifacts = folders("artifacts", "artifacts");
  const builds = once(() => artifacts.flatMap((folder) => readBuilds(tree, folder)));
  return {
    root,
    kind: "hardhat",
    sources: folders("sources", "contracts"),
    auxiliary: [...folders("tests", "test"), join(root, "scripts"), ...folders("cache", "cache"), ...artifacts],
    libraries: [join(root, "node_modules")],
    remappings: readRemappingsFile(tree, root),
    detected: () => [],
    skips: () => false,
    settings({ path, hash }, pragmas) {
      const name = relative(root, path);
      const built = builds().filter(({ sources }) => sources.has(name));
      const ranks = [
        built.filter(({ sources }) => sources.get(name) === hash).map(({ settings }) => settings),
        built.map(({ settings }) => settings),
        [settingsOf2(dig(solidity, "overrides", name))],
        configured,
        builds().map(({ settings }) => settings)
      ];
      const needed = pragmas();
      const fitting = ranks.flatMap(
        (rank) => rank.flatMap(
          (settings) => settings.solc && allows(needed, settings.solc) ? { ...settings, solc: settings.solc } : []
        ).sort((a, b) => (0, import_compare2.default)(b.solc, a.solc))
      );
      return fitting[0] ?? configured.find(({ solc }) => solc === void 0) ?? {};
    },
    notes: []
  };
}
function settingsOf2(compiler) {
  return compilerSettings(dig(compiler, "version") ?? compiler, dig(compiler, "settings"));
}

// src/project/project.ts
import { posix as posix5 } from "node:path";

// src/project/missing.ts
import { posix as posix4 } from "node:path";

// src/project/resolve.ts
import { posix as posix3 } from "node:path";
function isRelative(name) {
  return /^\.\.?(\/|$)/.test(name);
}
var Resolver = class {
  constructor(tree, layout, outer) {
    this.tree = tree;
    this.layout = layout;
    this.outer = outer;
  }
  tree;
  layout;
  outer;
  /** The places to look, best first. They are found one by one, since the first is nearly always right. */
  *candidates(importer, name) {
    const { layout } = this;
    const folders = ancestors(posix3.dirname(importer));
    if (isRelative(name) || name.startsWith("/")) {
      yield join(posix3.dirname(importer), name);
      return;
    }
    const written = remap(layout.remappings, importer, name);
    if (written !== void 0) {
      yield written;
      if (!this.#isInstalled(importer)) return;
    }
    const detected = remap(layout.detected(), importer, name);
    if (detected !== void 0) yield detected;
    const inner = folders.filter((folder) => folder !== layout.root && isWithin(layout.root, folder));
    if (this.#isInstalled(importer)) {
      for (const folder of inner) yield* this.#inPackage(folder, importer, name);
    }
    yield join(layout.root, name);
    for (const library of layout.libraries) yield join(library, name);
    for (const folder of /* @__PURE__ */ new Set([...folders, ...ancestors(layout.root)])) yield* this.#inModules(folder, name);
    for (const folder of folders) yield join(folder, name);
    const outer = this.outer();
    if (outer && outer.#isInstalled(importer)) yield* outer.candidates(importer, name);
  }
  #isInstalled(path) {
    return path.split("/").includes("node_modules") || this.layout.libraries.some((folder) => isWithin(folder, path));
  }
  *#inPackage(folder, importer, name) {
    const own = remap(this.#remappingsOf(folder), importer, name);
    if (own !== void 0) yield own;
    if (["package.json", "foundry.toml"].some((mark) => isFile(this.tree, join(folder, mark))))
      yield join(folder, name);
    yield* this.#inModules(folder, name);
  }
  #remappingsOf = memoize((folder) => [
    ...dependencyRemappings(this.tree, folder),
    ...orElse([], () => readRemappingsFile(this.tree, folder))
  ]);
  *#inModules(folder, name) {
    const [, packageName, rest] = /^((?:@[^/]+\/)?[^/]+)\/(.+)$/.exec(name) ?? [];
    if (packageName === void 0 || rest === void 0) return;
    const isItself = dig(this.#manifest(folder), "name") === packageName;
    for (const root of [join(folder, "node_modules", packageName), ...isItself ? [folder] : []]) {
      if (this.tree.find(root) === void 0) continue;
      const exported = exportedPath(dig(this.#manifest(root), "exports"), `./${rest}`);
      if (exported !== void 0) yield join(root, exported);
      yield join(root, rest);
      if (this.layout.kind === "foundry") yield* ["src", "contracts"].map((sources) => join(root, sources, rest));
    }
  }
  #manifest = memoize((folder) => {
    const path = join(folder, "package.json");
    try {
      return isFile(this.tree, path) ? JSON.parse(readText(this.tree, path)) : void 0;
    } catch {
      return void 0;
    }
  });
};
function exportedPath(exports, subpath) {
  const patterns = Object.keys(exports ?? {}).sort((a, b) => b.indexOf("*") - a.indexOf("*"));
  for (const pattern of [subpath, ...patterns]) {
    const entry = dig(exports, pattern);
    const target = dig(entry, "default") ?? entry;
    const [before = "", after] = pattern.split("*");
    if (typeof target !== "string") continue;
    if (pattern === subpath) return target;
    if (after === void 0 || !subpath.startsWith(before) || !subpath.endsWith(after)) continue;
    return target.split("*").join(subpath.slice(before.length, subpath.length - after.length));
  }
  return void 0;
}

// src/project/missing.ts
var installers = Object.entries({
  "pnpm-lock.yaml": "pnpm install",
  "yarn.lock": "yarn install",
  "bun.lock": "bun install",
  "bun.lockb": "bun install",
  "package-lock.json": "npm ci"
});
function explainMissing(tree, layout, name, tried) {
  const shown2 = `The import "${name.slice(0, 300)}"`;
  const [expected = name] = tried;
  if (/^https?:/.test(name)) return `${shown2} is a URL, and nothing is fetched. Install it as a dependency.`;
  if (!isWithin(".", expected) || tried.some((path) => isBlockedLink(tree, path))) {
    return `${shown2} leads outside the workspace, or through a link to nothing, so it is not read.`;
  }
  const otherCase = tried.map((path) => inOtherCase(tree, path)).find(Boolean);
  if (otherCase) return `${shown2} was not found. ${otherCase} differs only in letter case: correct the import.`;
  const place = isRelative(name) || tried.length === 1 ? ` at ${expected.slice(0, 300)}` : "";
  return `${shown2} was not found${place}. ${remedy(tree, layout, name, expected)}`;
}
function remedy(tree, layout, name, expected) {
  const around2 = ancestors(layout.root);
  const has = (file) => around2.some((folder) => isFile(tree, join(folder, file)));
  const submodules = "Run `git submodule update --init --recursive`, or give actions/checkout `submodules: recursive`.";
  const packages = `Run \`${installers.find(([lock]) => has(lock))?.[1] ?? "npm ci"}\` before the review.`;
  const soldeer = "Run `forge soldeer install` before the review.";
  const absent = around2.flatMap((folder) => submodulesOf(tree, folder)).filter((path) => isEmpty(tree, path));
  const steps = expected.split("/");
  if (absent.some((path) => isWithin(path, expected))) return submodules;
  if (steps.includes("node_modules")) return packages;
  if (steps.includes("dependencies") && layout.kind === "foundry") return soldeer;
  const isLibrary = layout.libraries.some((folder) => isWithin(folder, expected));
  if (isRelative(name) && !isLibrary) return "Correct the path, or add the file.";
  if (layout.kind === "hardhat" && absent.length === 0) return packages;
  const remedies = [
    ...absent.length > 0 || isLibrary ? [submodules] : [],
    ...has("soldeer.lock") && !isLibrary ? [soldeer] : [],
    ...has("package.json") && !isLibrary ? [packages] : []
  ];
  const general = "Install the dependency (`git submodule update --init --recursive` or `npm ci`).";
  return `${remedies.join(" ") || general} If it is installed, check the remappings.`;
}
function submodulesOf(tree, folder) {
  const text = orElse("", () => readText(tree, join(folder, ".gitmodules")));
  return [...text.matchAll(/^[ \t]*path[ \t]*=(.+)$/gm)].map(([, path = ""]) => join(folder, path.trim()));
}
function isEmpty(tree, folder) {
  return orElse([], () => tree.list(folder)).length === 0;
}
function isBlockedLink(tree, path) {
  const firstMissing = ancestors(path).findLast((step) => tree.find(step) === void 0);
  if (firstMissing === void 0) return false;
  const entries2 = orElse([], () => tree.list(posix4.dirname(firstMissing)));
  return entries2.some(({ name, kind }) => kind === "link" && name === posix4.basename(firstMissing));
}
function inOtherCase(tree, path) {
  let found = ".";
  for (const step of path.split("/")) {
    const entry = orElse([], () => tree.list(found)).find(({ name }) => name.toLowerCase() === step.toLowerCase());
    if (entry === void 0) return void 0;
    found = join(found, entry.name);
  }
  return found !== path && isFile(tree, found) ? found : void 0;
}

// src/project/project.ts
var maxDirectives2 = 2e3;
var maxProblems = 50;
var SourceProject = class {
  constructor(tree, layout, outer) {
    this.tree = tree;
    this.layout = layout;
    this.root = layout.root;
    this.kind = layout.kind;
    this.#resolver = new Resolver(tree, layout, () => {
      const project = outer();
      return project && project.#resolver;
    });
  }
  tree;
  layout;
  root;
  kind;
  #resolver;
  settings(path) {
    return this.layout.settings(this.file(path), () => this.closure([path]).pragmas);
  }
  file = memoize((path) => {
    try {
      return this.#describe(path, readText(this.tree, path));
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      return { ...this.#describe(path, ""), problems: [error.toProblem()] };
    }
  });
  closure(paths) {
    const reached = new Set(paths);
    for (const path of reached) for (const imported of this.file(path).imports) reached.add(imported);
    const files = [...reached].sort().map((path) => this.file(path));
    return {
      files,
      pragmas: files.flatMap(({ pragmas }) => pragmas),
      remappings: files.flatMap(({ remappings }) => remappings),
      problems: files.flatMap(({ problems }) => problems)
    };
  }
  #describe(path, text) {
    const isYul = /\.yul$/i.test(path);
    const { imports, pragmas, hasAssembly, hasDeployable } = scanSolidity(isYul ? "" : text);
    if (imports.length + pragmas.length > maxDirectives2) {
      throw new FileError(path, `It has too many imports and pragmas: the limit is ${maxDirectives2}.`);
    }
    const source = new SourceText(text);
    return {
      path,
      language: isYul ? "Yul" : "Solidity",
      source,
      hash: hashText(text),
      hasAssembly: hasAssembly || isYul,
      hasDeployable,
      pragmas: pragmas.map(({ value, line }) => ({ path, line, range: value })),
      ...this.#link(path, source, imports)
    };
  }
  #link(path, source, imports) {
    const found = /* @__PURE__ */ new Map();
    const problems = [];
    for (const { value, index } of imports) {
      if (problems.length === maxProblems) break;
      const name = isRelative(value) ? join(posix5.dirname(path), value) : value;
      const result = this.#resolve(path, value);
      const fail = (message) => problems.push({ path, ...source.positionOfIndex(index), message });
      if (typeof result !== "string") fail(result.reason);
      else if (result !== name && (/[:=]/.test(path) || name.includes("="))) fail(unmappable);
      else found.set(name, result);
    }
    const moved = [...found.keys()].filter((name) => found.get(name) !== name);
    const remappings = [...found].filter(([name]) => moved.some((prefix) => name.startsWith(prefix))).map(([name, target]) => `${path}:${name}=${target}`);
    return { imports: [...new Set(found.values())], remappings, problems };
  }
  #resolve(importer, name) {
    if (name.length > maxPathLength) return { reason: `An import's path is over ${maxPathLength} characters long.` };
    const tried = [];
    for (const candidate of this.#resolver.candidates(importer, name)) {
      const found = this.tree.find(candidate);
      tried.push(candidate);
      if (found?.kind !== "file") continue;
      const isGitData = found.path.toLowerCase().split("/").includes(".git");
      return isGitData ? { reason: `The import "${name}" leads into .git, so it is not read.` } : found.path;
    }
    return { reason: explainMissing(this.tree, this.layout, name, tried) };
  }
};
var unmappable = "solc cannot remap this import, because a path holds `:` or `=`. Rename the file or folder.";

// src/project/discover.ts
var Discovery = class {
  constructor(tree, start, env) {
    this.tree = tree;
    this.start = start;
    this.env = env;
  }
  tree;
  start;
  env;
  problems = [];
  notes = [];
  /** The nearest configured project around a folder, else a plain one. An npm package is a project of its own. */
  projectOf = memoize((folder) => {
    const around2 = ancestors(folder);
    const boundary = around2.findIndex(isPackageRoot);
    const candidates = boundary === -1 ? around2 : around2.slice(0, boundary + 1);
    const root = candidates.find((each) => this.#configs(each).some((name) => !plainMarks.has(name))) ?? candidates.find((each) => this.#configs(each).includes("remappings.txt")) ?? candidates.find((each) => each === this.start || this.#configs(each).length > 0) ?? candidates.at(-1);
    return this.#projectAt(root ?? ".");
  });
  #projectAt = memoize((root) => {
    const layout = this.#layoutAt(root);
    this.notes.push(...layout.notes);
    const outer = () => root === "." ? void 0 : this.projectOf(posix6.dirname(root));
    return new SourceProject(this.tree, layout, outer);
  });
  #configs = memoize(
    (folder) => orElse([], () => this.tree.list(folder)).map(({ name }) => name).filter((name) => name === "foundry.toml" || hardhatConfigName.test(name) || plainMarks.has(name))
  );
  /** Broken configuration is a problem, and the files are then checked as far as they can be without it. */
  #layoutAt(root) {
    const configs = this.#configs(root);
    try {
      const hardhatConfig = configs.findLast((name) => hardhatConfigName.test(name));
      const hardhat = hardhatConfig === void 0 ? void 0 : hardhatLayout(this.tree, root, hardhatConfig);
      if (!configs.includes("foundry.toml")) return hardhat ?? this.#plain(root, readRemappingsFile(this.tree, root));
      const foundry = foundryLayout(this.tree, root, this.env);
      return { ...foundry, sources: [...foundry.sources, ...hardhat?.sources ?? []] };
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      this.problems.push(error.toProblem());
      return this.#plain(root, []);
    }
  }
  #plain(root, remappings) {
    return {
      root,
      kind: "plain",
      sources: [root],
      auxiliary: ["test", "tests", "script", "scripts"].map((name) => join(root, name)),
      libraries: [],
      remappings,
      detected: once(() => detectRemappings(this.tree, [join(root, "lib")])),
      skips: () => false,
      settings: () => ({}),
      notes: []
    };
  }
};
var plainMarks = /* @__PURE__ */ new Set(["remappings.txt", "package.json"]);
function isPackageRoot(folder) {
  return /(^|\/)node_modules\/(@[^/]+\/)?[^@./][^/]*$/.test(folder);
}

// src/project/roles.ts
import { posix as posix7 } from "node:path";
var testName = /(^|\/)tests?(\/|$)|\.[ts]\.sol$/i;
var packageMarks = [".git", "foundry.toml", "package.json", "src", "contracts"];
function roleOf(tree, layout, path) {
  const sources = sourceFolders(tree, layout);
  for (const step of ancestors(path)) {
    if (sources.includes(step)) return testName.test(relative(step, path)) || layout.skips(path) ? "helper" : "source";
    if (step === layout.root) break;
    if (layout.libraries.includes(step) || posix7.basename(step) === "node_modules") return "dependency";
    const isConfigured = sources.some((folder) => folder !== layout.root && isWithin(folder, step));
    if (!isConfigured && looksInstalled(tree, step)) return "dependency";
    if (layout.auxiliary.includes(step)) return "auxiliary";
  }
  return "stray";
}
function sourceFolders(tree, { sources, root }) {
  const existing = sources.filter((folder) => isFolder(tree, folder)).flatMap((folder) => tree.find(folder)?.path ?? []);
  return existing.length > 0 ? existing : [root];
}
function looksInstalled(tree, path) {
  const parent = posix7.basename(posix7.dirname(path));
  return (parent === "lib" || parent === "dependencies") && packageMarks.some((mark) => tree.find(join(path, mark)));
}
function leadsToSources(tree, layout, folder) {
  return sourceFolders(tree, layout).some((sources) => isWithin(folder, sources));
}

// src/project/walk.ts
var maxTargets = 2e4;
function isSourceName(path) {
  return /\.(sol|yul)$/i.test(path);
}
function walkFolder(tree, discovery, folder) {
  return new Walk(tree, discovery).run(folder);
}
function whyUnreadable(tree, path) {
  return attempt2(() => tree.read(path));
}
function attempt2(access) {
  try {
    access();
    return [];
  } catch (error) {
    if (error instanceof FileError) return [error.toProblem()];
    throw error;
  }
}
var Walk = class {
  constructor(tree, discovery) {
    this.tree = tree;
    this.discovery = discovery;
  }
  tree;
  discovery;
  #visited = /* @__PURE__ */ new Set();
  #found = /* @__PURE__ */ new Map();
  /** Files that a reader might expect to be reviewed. */
  #passedOver = /* @__PURE__ */ new Set();
  #problems = [];
  #notes = [];
  run(folder) {
    const project = this.discovery.projectOf(folder);
    if (project.root === folder) this.#enter(project);
    else this.#walk(folder, { project, named: roleOf(this.tree, project.layout, folder) });
    if (this.#found.size > maxTargets) {
      const message = `There are too many source files: the limit is ${maxTargets}. Name the folders to review.`;
      return { targets: [], problems: [{ path: folder, message }], notes: [] };
    }
    this.#addImported(folder);
    const leftOut = [...this.#passedOver].filter((path) => !this.#found.has(path));
    if (leftOut.length > 0) {
      const files = namePaths(this.discovery.start, leftOut);
      this.#notes.push(`Left out as tests, or as no part of the build: ${files}. Name a path to review it.`);
    }
    const targets = [...this.#found].map(([path, owner]) => ({ path, project: owner }));
    return { targets, problems: this.#problems, notes: this.#notes };
  }
  #shown(path) {
    return relative(this.discovery.start, path);
  }
  /** The root is walked too, for the projects nested in it. */
  #enter(project) {
    const outside = project.layout.sources.filter((folder) => !isWithin(".", folder));
    this.#problems.push(...outside.flatMap((folder) => whyUnreadable(this.tree, folder)));
    for (const folder of [project.root, ...sourceFolders(this.tree, project.layout)]) this.#walk(folder, { project });
  }
  #walk(folder, visit) {
    const key = JSON.stringify([folder, visit.project.root, visit.named]);
    if (this.#visited.has(key) || this.#found.size > maxTargets) return;
    this.#visited.add(key);
    const problems = attempt2(() => {
      for (const entry of this.tree.list(folder)) this.#look(folder, entry, visit);
    });
    if (problems.length > 0 && isWanted(roleOf(this.tree, visit.project.layout, folder), visit)) {
      this.#problems.push(...problems);
    }
  }
  #look(folder, { name, kind }, visit) {
    if (kind !== "folder" && kind !== "link" && !isSourceName(name)) return;
    const path = join(folder, name);
    const role = roleOf(this.tree, visit.project.layout, path);
    const found = kind === "file" || kind === "folder" ? { path, kind } : this.tree.find(path);
    if (found?.kind === "folder") {
      const isHidden = name.startsWith(".") && (role !== "source" || visit.project.kind === "plain");
      if (!isHidden && name !== ".git") this.#lookInto(path, found.path, role, visit);
    } else if (!isWanted(role, visit) && !visit.project.layout.sources.includes(path)) {
      if (isSourceName(name) && (role === "helper" || role === "stray")) this.#passedOver.add(found?.path ?? path);
    } else if (found === void 0) {
      if (isSourceName(name) || visit.project.layout.sources.includes(path))
        this.#problems.push(...whyUnreadable(this.tree, path));
      else
        this.#notes.push(`The link ${this.#shown(path)} leads to nothing inside the workspace, and was not followed.`);
    } else if (isSourceName(name)) {
      if (isSourceName(found.path)) this.#add(found.path, visit.project);
      else this.#problems.push({ path, message: "It is a link to a file that is not a source." });
    }
  }
  /** `real` differs from `path` where that is a link. */
  #lookInto(path, real2, role, visit) {
    const { layout } = visit.project;
    const isForeign = role === "auxiliary" || role === "dependency";
    if (isForeign && !isWanted(role, visit) && !leadsToSources(this.tree, layout, path)) return;
    if (real2 !== path && isWithin(real2, path)) return;
    const project = this.discovery.projectOf(real2);
    if (project.root === real2 && project !== visit.project) {
      if (visit.named || role !== "helper") this.#enter(project);
      else this.#walk(real2, visit);
    } else {
      const linksToSources = role === "source" && real2 !== path && roleOf(this.tree, layout, real2) === "stray";
      this.#walk(real2, linksToSources ? { ...visit, named: role } : visit);
    }
  }
  /** A project's sources may lie outside its root, where the plain folder around it finds them too. */
  #add(path, project) {
    if (project.kind !== "plain" || !this.#found.has(path)) this.#found.set(path, project);
  }
  /** The project's own code is a source wherever it lies, once a source imports it. */
  #addImported(top) {
    for (const [path, project] of this.#found) {
      for (const imported of project.file(path).imports) {
        if (this.#found.has(imported) || !isWithin(top, imported)) continue;
        const role = roleOf(this.tree, project.layout, imported);
        if (role !== "auxiliary" && role !== "dependency") this.#found.set(imported, project);
      }
    }
  }
};
function isWanted(role, { named }) {
  return named ? role !== "dependency" || named === "dependency" : role === "source";
}

// src/project/select.ts
function selectTargets(tree, { root = ".", paths = [], env = {} } = {}) {
  const discovery = new Discovery(tree, root, env);
  const isNamed = paths.length > 0;
  const parts = (isNamed ? paths : [root]).map((path) => selectPath(tree, discovery, join(path), isNamed));
  const targets = new Map(parts.flatMap((part) => part.targets).map((target) => [target.path, target]));
  return {
    targets: [...targets.values()].sort((a, b) => a.path < b.path ? -1 : 1),
    problems: [...discovery.problems, ...parts.flatMap(({ problems }) => problems)],
    notes: [.../* @__PURE__ */ new Set([...discovery.notes, ...parts.flatMap(({ notes }) => notes)])]
  };
}
function affectsBuild(path) {
  return /\.(sol|yul|toml)$|(^|\/)(remappings\.txt|package\.json|\.gitmodules|hardhat\.config\.\w+)$/i.test(path);
}
function selectPath(tree, discovery, path, isNamed) {
  const found = tree.find(path);
  const refused = (message) => ({ targets: [], problems: [{ path, message }], notes: [] });
  if (found === void 0 && /[*?]/.test(path)) return refused("Globs are not expanded. Name files or folders.");
  if (found === void 0) return { targets: [], problems: whyUnreadable(tree, path), notes: [] };
  if (found.kind === "file") {
    if (!isSourceName(found.path)) return refused("It is not a .sol or .yul file.");
    const project = discovery.projectOf(posix8.dirname(found.path));
    return { targets: [{ path: found.path, project }], problems: [], notes: [] };
  }
  const walked = walkFolder(tree, discovery, found.path);
  const isEmpty2 = walked.targets.length + walked.problems.length === 0;
  return isNamed && isEmpty2 ? { ...refused("The folder holds no .sol or .yul file to review."), notes: walked.notes } : walked;
}

// src/review/policy/config.ts
var configName = "yulguard.json";
var defaultConfig = { rules: {}, exclude: [], excludes: () => false };
async function loadConfig(tree, root) {
  const folder = ancestors(root).find((candidate) => holdsConfig(tree, candidate));
  if (folder === void 0) return defaultConfig;
  const path = join(folder, configName);
  const { parseConfig } = await import("./config-schema-66NFIYD7.js");
  try {
    return parseConfig(readText(tree, path), path, folder);
  } catch (error) {
    throw error instanceof FileError ? new UsageError(`${relative(root, path)}: ${error.message}`) : error;
  }
}
function holdsConfig(tree, folder) {
  return tree.list(folder).some(({ name }) => name === configName);
}
function unreadConfigs(tree, root, paths) {
  const folders = new Set(paths.flatMap((path) => ancestors(path).slice(1)));
  return [...folders].filter((folder) => folder !== root && isWithin(root, folder) && orElse(false, () => holdsConfig(tree, folder))).map((folder) => relative(root, join(folder, configName))).map((path) => `${path} was not read: it applies only to a review that starts in its folder.`);
}
function withoutIrRules(config) {
  return { ...config, rules: { ...config.rules, [memoryguardLost.id]: "off", [irUnavailable.id]: "off" } };
}
function describeChanges(base, head) {
  const severities = Object.keys({ ...base.rules, ...head.rules }).flatMap((rule) => {
    const [was, is] = [base, head].map(({ rules }) => rules[rule] ?? "its default");
    return was === is ? [] : [`The rule \`${rule}\` changes from ${String(was)} to ${String(is)}.`];
  });
  const only = (a, b) => a.exclude.filter((pattern) => !b.exclude.includes(pattern));
  return [
    ...severities,
    ...only(head, base).map((pattern) => `\`${pattern}\` is now excluded.`),
    ...only(base, head).map((pattern) => `\`${pattern}\` is no longer excluded.`)
  ].map((sentence) => `${configName}: ${sentence}`);
}

// src/review/change/git.ts
import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { dirname, join as join2 } from "node:path";
var safeOptions = [
  "--no-pager",
  "--no-replace-objects",
  "-c",
  "core.fsmonitor=",
  "-c",
  "safe.bareRepository=explicit"
];
var safeEnvironment = { GIT_ALLOW_PROTOCOL: "none", GIT_NO_LAZY_FETCH: "1", GIT_OPTIONAL_LOCKS: "0", LC_ALL: "C" };
var inherited = /^(PATH|PATHEXT|HOME|USERPROFILE|SYSTEMROOT|XDG_CONFIG_HOME|SUDO_UID|GIT_CONFIG_\w+)$/i;
var linkMode = "120000";
var submoduleMode = "160000";
function repositoryAround(folder) {
  if (existsSync(join2(folder, ".git"))) return folder;
  return dirname(folder) === folder ? void 0 : repositoryAround(dirname(folder));
}
var Git = class {
  constructor(folder) {
    this.folder = folder;
  }
  folder;
  async commit(ref) {
    const id = await this.#run(["rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`]);
    return id.toString().trim();
  }
  async tree(commit) {
    return entries(await this.#run(["ls-tree", "-r", "-z", commit]), 2);
  }
  async index() {
    return entries(await this.#run(["ls-files", "-z", "--stage"]), 1);
  }
  async untracked() {
    return records(await this.#run(["ls-files", "-z", "--others", "--exclude-standard"]));
  }
  /** The files that a sparse checkout leaves off the disk. */
  async skipped() {
    const tagged = records(await this.#run(["ls-files", "-z", "-t"]));
    return new Set(tagged.filter((record) => record.startsWith("S ")).map((record) => record.slice(2)));
  }
  async blobs(ids) {
    const blobs = /* @__PURE__ */ new Map();
    if (ids.length === 0) return blobs;
    const output = await this.#run(["cat-file", "--batch"], `${ids.join("\n")}
`);
    let at = 0;
    for (const id of ids) {
      const start = output.indexOf("\n", at) + 1;
      const size = Number(output.toString("latin1", at, start).split(" ")[2]);
      if (Number.isNaN(size)) throw new Error(`the clone lacks the object ${id}`);
      blobs.set(id, output.subarray(start, start + size));
      at = start + size + 1;
    }
    return blobs;
  }
  #run(args, input = "") {
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => inherited.test(name)));
    return new Promise((resolve5, reject) => {
      const child = execFile(
        "git",
        [...safeOptions, "-C", this.folder, ...args],
        {
          // Windows looks for programs in the current folder first.
          cwd: dirname(process.execPath),
          env: { ...env, ...safeEnvironment },
          encoding: "buffer",
          maxBuffer: 2 ** 29,
          timeout: 6e4
        },
        (error, stdout, stderr) => {
          if (error === null) resolve5(stdout);
          else reject(new Error(explain2(error.code, stderr.toString())));
        }
      );
      child.stdin?.on("error", () => void 0).end(input);
    });
  }
};
function explain2(code, stderr) {
  if (code === "ENOENT") return "git is not installed";
  if (code === 1 && stderr === "") return "this clone has no such commit; if it is shallow, `git fetch` the base first";
  return stderr.split("\n")[0]?.replace(/^(fatal|error): /, "") || "git gave no answer";
}
function records(output) {
  return output.toString().split("\0").slice(0, -1);
}
function entries(output, idField) {
  return new Map(
    records(output).map((record) => {
      const tab = record.indexOf("	");
      const fields = record.slice(0, tab).split(" ");
      return [record.slice(tab + 1), { mode: fields[0] ?? "", id: fields[idField] ?? "" }];
    })
  );
}

// src/review/change/lockfile.ts
function isLockfile(path) {
  return /(^|\/)(package-lock\.json|pnpm-lock\.yaml|(yarn|bun|soldeer)\.lock)$/.test(path);
}
function upgradedPackages(baseFiles, tree) {
  const locks = [...baseFiles].filter(([path]) => isLockfile(path)).map(
    ([path, content]) => [content, orElse(void 0, () => tree.read(path))].map((each) => each ? decodeText(each).split("\n") : [])
  );
  const differs = memoize(
    (name) => locks.some(([was = [], is = []]) => entriesFor(name, was) !== entriesFor(name, is))
  );
  return (path) => {
    const [folder, npm, soldeer] = /^.*(?:node_modules\/((?:@[^/]+\/)?[^/]+)|dependencies\/([^/]+?)-v?\d[^/]*)(?=\/)/.exec(path) ?? [];
    const name = npm ?? soldeer;
    return name !== void 0 && differs(name) ? folder : void 0;
  };
}
function entriesFor(name, lines) {
  return lines.flatMap(
    (line, index) => line.includes(name) ? [line, ...lines.slice(index + 1, index + 3).filter(tellsVersion)] : []
  ).map((line) => line.trim().replace(/,$/, "")).join("\n");
}
function tellsVersion(line) {
  return /^\s*"?(version|resolved|resolution|rev)\b/.test(line);
}

// src/review/change/base.ts
function matters(path) {
  return affectsBuild(path) || isLockfile(path) || native2.posix.basename(path) === configName;
}
async function loadBase(base, workspace, tree) {
  if (typeof base !== "string") return fromSource(base, tree);
  if (new RegExp("^-|^$|\\p{Cc}", "u").test(base)) throw new UsageError(`The base \`${base}\` is not a git ref.`);
  const difference = { files: /* @__PURE__ */ new Map(), unknown: [], absent: [], untracked: [] };
  try {
    await new GitComparison(workspace, tree, difference).compare(".", base);
    return { name: base, ...difference };
  } catch (error) {
    return { name: base, files: /* @__PURE__ */ new Map(), unknown: ["."], unavailable: messageOf(error) };
  }
}
async function fromSource(source, tree) {
  const { name, changed } = source;
  const files = /* @__PURE__ */ new Map();
  if (changed === void 0) return { name, files, unknown: ["."], unavailable: "the changed files are not known" };
  const folders = changed.flatMap((path) => tree.find(path) ?? []).filter(({ kind }) => kind === "folder");
  const unknown = folders.map(({ path }) => path);
  const paths = changed.filter((path) => matters(path) && tree.find(path)?.kind !== "folder");
  const waiting = [...paths];
  const readAll = async () => {
    for (let path = waiting.pop(); path !== void 0; path = waiting.pop()) files.set(path, await source.read(path));
  };
  try {
    await Promise.all([readAll(), readAll(), readAll(), readAll()]);
    return { name, files, unknown };
  } catch (error) {
    waiting.length = 0;
    return { name, files: /* @__PURE__ */ new Map(), unknown: [...unknown, ...paths], unavailable: messageOf(error) };
  }
}
var GitComparison = class {
  constructor(workspace, tree, difference) {
    this.workspace = workspace;
    this.tree = tree;
    this.difference = difference;
  }
  workspace;
  tree;
  difference;
  async compare(folder, ref) {
    const git = new Git(native2.join(this.workspace, folder));
    const commit = await git.commit(ref);
    const [before, index, untracked] = await Promise.all([git.tree(commit), git.index(), git.untracked()]);
    const skipped = once(() => git.skipped());
    const edited = /* @__PURE__ */ new Map();
    const submodules = [];
    for (const name of /* @__PURE__ */ new Set([...before.keys(), ...index.keys(), ...untracked])) {
      const [path, was, is] = [join(folder, name), before.get(name), index.get(name)];
      if (was?.mode === submoduleMode) submodules.push(this.#compareSubmodule(path, was, is));
      else if (was?.mode === linkMode || is?.mode === linkMode && !was) this.#compareLink(path, was);
      else if (!matters(path)) continue;
      else if (is && !this.tree.find(path) && (await skipped()).has(name)) this.#compareSkipped(path, was, is);
      else if (was === void 0) this.#add(path, is);
      else if (!orElse(false, () => hasId(this.tree.read(path), was.id))) edited.set(path, was.id);
    }
    const [blobs] = await Promise.all([git.blobs([...edited.values()]), ...submodules]);
    for (const [path, id] of edited) this.difference.files.set(path, blobs.get(id));
  }
  async #compareSubmodule(path, was, is) {
    const folder = native2.join(this.workspace, path);
    if (this.tree.find(path)?.path !== path || !existsSync2(native2.join(folder, ".git"))) {
      if (was.id !== is?.id) this.difference.unknown.push(path);
      return;
    }
    try {
      if (await new Git(folder).commit("HEAD") !== was.id) await this.compare(path, was.id);
    } catch {
      this.difference.unknown.push(path);
    }
  }
  #add(path, is) {
    this.difference.files.set(path, void 0);
    if (is === void 0) this.difference.untracked?.push(path);
  }
  #compareSkipped(path, was, is) {
    if (was?.id !== is.id && isSourceName(path)) this.difference.absent?.push(path);
  }
  #compareLink(path, was) {
    const link = native2.join(this.workspace, path);
    const isLink = lstatSync(link, { throwIfNoEntry: false })?.isSymbolicLink();
    if (was && isLink && hasId(readlinkSync(link, "buffer"), was.id)) return;
    const target = this.tree.find(path);
    if (target?.kind === "folder" || matters(path)) this.difference.unknown.push(target?.path ?? path);
  }
};
function hasId(content, id) {
  const hash = createHash2(id.length === 40 ? "sha1" : "sha256");
  return hash.update(`blob ${content.length}\0`).update(content).digest("hex") === id;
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

// src/solc/evm-version.ts
var import_gte = __toESM(require_gte(), 1);
var introduced = [
  ["homestead", "0.4.21"],
  ["tangerineWhistle", "0.4.21"],
  ["spuriousDragon", "0.4.21"],
  ["byzantium", "0.4.21"],
  ["constantinople", "0.4.21"],
  ["petersburg", "0.5.5"],
  ["istanbul", "0.5.14"],
  ["berlin", "0.8.5"],
  ["london", "0.8.7"],
  ["paris", "0.8.18"],
  ["shanghai", "0.8.20"],
  ["cancun", "0.8.24"],
  ["prague", "0.8.27"],
  ["osaka", "0.8.29"]
];
function evmVersionFor(solc, wanted) {
  const at = introduced.findIndex(([name]) => name.toLowerCase() === wanted?.toLowerCase());
  if (at === -1) return wanted;
  return introduced.slice(0, at + 1).findLast(([, first]) => (0, import_gte.default)(solc, first))?.[0];
}

// src/solc/releases.ts
var import_compare3 = __toESM(require_compare(), 1);
var oldestSupported = "0.5.0";
var lastReleases = ["0.4.26", "0.5.17", "0.6.12", "0.7.6", bundledVersion];
var knownReleases = lastReleases.flatMap((last) => {
  const [major = 0, minor = 0, patch = 0] = last.split(".").map(Number);
  return Array.from({ length: patch + 1 }, (_, each) => `${major}.${minor}.${each}`);
});
function isSupported(version) {
  return (0, import_compare3.default)(version, oldestSupported) >= 0;
}
function newestAllowed(versions, pragmas) {
  return versions.toSorted(import_compare3.default).findLast((version) => allows(pragmas, version));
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

// src/solc/toolchain.ts
import { statSync as statSync3 } from "node:fs";
import { resolve as resolve3 } from "node:path";

// src/solc/pool.ts
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join as join4 } from "node:path";

// src/solc/session.ts
import { spawn } from "node:child_process";
var inherited2 = ["PATH", "SystemRoot"];
var nodeFlags = ["--stack-size=3900"];
function startSession(executable, folder) {
  const start = (command, args) => {
    const env = Object.fromEntries(inherited2.map((name) => [name, process.env[name]]));
    const child = spawn(command, args, { cwd: folder, env, windowsHide: true });
    let log = "";
    child.stderr.on("data", (chunk) => log = (log + chunk.toString()).slice(-2e3));
    child.stdin.on("error", () => void 0);
    const ended = new Promise((resolve5, reject) => {
      child.on("error", reject).on("close", (status, signal) => {
        const lastLine = log.trim().split("\n").at(-1)?.slice(0, 300);
        if (status === 0) resolve5();
        else reject(new Error(lastLine || `it ended with ${signal ?? `status ${String(status)}`}`));
      });
    });
    return { child, ended };
  };
  return executable.kind === "native" ? nativeSession(executable, start) : hostSession(executable, start);
}
function kill(child) {
  child?.kill("SIGKILL");
  for (const stream of child?.stdio ?? []) stream?.destroy();
}
function nativeSession(executable, start) {
  let running;
  const run = async (flag, input) => {
    const { child, ended } = start(executable.path, [flag]);
    const chunks = [];
    running = child;
    child.stdout.on("data", (chunk) => chunks.push(chunk));
    child.stdin.end(input);
    await ended;
    return Buffer.concat(chunks).toString();
  };
  return {
    executable,
    version: () => run("--version", ""),
    compile: (input) => run("--standard-json", input),
    stop() {
      kill(running);
    }
  };
}
function hostSession(executable, start) {
  const { child, ended } = start(process.execPath, [...nodeFlags, ...hostArguments(), executable.path]);
  const waiting = [];
  let death;
  const die = (reason) => {
    death = reason instanceof Error ? reason : new Error("it ended without an answer");
    for (const { reject } of waiting.splice(0)) reject(death);
  };
  ended.then(die, die);
  onLines(child.stdout, (line) => waiting.shift()?.resolve(line));
  const nextLine2 = async () => {
    if (death) throw death;
    return (await new Promise((resolve5, reject) => waiting.push({ resolve: resolve5, reject }))).toString();
  };
  const version = nextLine2();
  version.catch(() => void 0);
  return {
    executable,
    version: () => version,
    compile(input) {
      child.stdin.write(`${input}
`);
      return nextLine2();
    },
    stop() {
      kill(child);
    }
  };
}

// src/solc/pool.ts
var mostProcesses = Math.min(2, availableParallelism());
var Pool = class {
  constructor(limitSeconds) {
    this.limitSeconds = limitSeconds;
  }
  limitSeconds;
  #idle = /* @__PURE__ */ new Set();
  #busy = /* @__PURE__ */ new Set();
  #queue = [];
  #folder;
  warm(executable) {
    const sessions = [...this.#idle, ...this.#busy];
    const isLoaded = sessions.some((session) => session.executable === executable);
    if (!isLoaded && sessions.length < mostProcesses) this.#idle.add(this.#start(executable));
  }
  /** Rejects with `CompilerError`. `name` is the compiler's, for messages. */
  async run(executable, name, work) {
    while (this.#busy.size >= mostProcesses) await new Promise((resolve5) => this.#queue.push(resolve5));
    const session = this.#take(executable);
    const limit = { isReached: false };
    const timer = setTimeout(() => {
      limit.isReached = true;
      session.stop();
    }, this.limitSeconds * 1e3);
    try {
      const result = await work(session);
      if (this.#busy.has(session)) this.#idle.add(session);
      return result;
    } catch (error) {
      session.stop();
      if (!limit.isReached) throw new CompilerError("crash", `${name} failed: ${explain3(error)}.`);
      const remedy2 = "Set YULGUARD_COMPILE_TIMEOUT to a number of seconds to allow more.";
      throw new CompilerError("timeout", `${name} was stopped at the time limit of ${this.limitSeconds} s. ${remedy2}`);
    } finally {
      clearTimeout(timer);
      this.#busy.delete(session);
      this.#queue.shift()?.();
    }
  }
  close() {
    for (const session of [...this.#idle, ...this.#busy]) session.stop();
    this.#idle.clear();
    this.#busy.clear();
    try {
      if (this.#folder !== void 0) rmSync(this.#folder, { recursive: true, force: true });
    } catch {
    }
    this.#folder = void 0;
  }
  #take(executable) {
    const loaded = [...this.#idle].find((session2) => session2.executable === executable);
    const [oldest] = this.#idle;
    if (!loaded && oldest && this.#idle.size + this.#busy.size >= mostProcesses) {
      oldest.stop();
      this.#idle.delete(oldest);
    }
    const session = loaded ?? this.#start(executable);
    this.#idle.delete(session);
    this.#busy.add(session);
    return session;
  }
  #start(executable) {
    this.#folder ??= mkdtempSync(join4(tmpdir(), "yulguard-solc-"));
    return startSession(executable, this.#folder);
  }
};
function explain3(error) {
  const reason = reasonOf(error).replace(/\.$/, "");
  return /call stack|SIGSEGV/.test(reason) ? `the code may be nested too deeply for it (${reason})` : reason;
}

// src/solc/store.ts
import { createHash as createHash3 } from "node:crypto";
import * as fs from "node:fs";
import { dirname as dirname3, join as join6 } from "node:path";

// src/solc/cache-files.ts
import { randomUUID } from "node:crypto";
import { mkdirSync, renameSync, rmSync as rmSync2, writeFileSync } from "node:fs";
import { dirname as dirname2 } from "node:path";
function writeAtomically(path, content, mode = 420) {
  const draft = `${path}.${randomUUID()}.tmp`;
  mkdirSync(dirname2(path), { recursive: true });
  try {
    writeFileSync(draft, content, { mode });
    renameSync(draft, path);
  } catch (error) {
    rmSync2(draft, { force: true });
    throw error;
  }
}
function quietly(action) {
  try {
    return action();
  } catch {
    return void 0;
  }
}

// src/solc/cache-folder.ts
import { homedir } from "node:os";
import { join as join5, resolve as resolve2 } from "node:path";
function cacheFolder(env) {
  return env.YULGUARD_CACHE ? resolve2(env.YULGUARD_CACHE) : userCacheFolder("yulguard", env);
}
function userCacheFolder(tool, env) {
  const home = homeFolder(env);
  if (process.platform === "darwin") return join5(home, "Library", "Caches", tool);
  if (process.platform === "win32") return join5(env.LOCALAPPDATA || join5(home, "AppData", "Local"), tool, "Cache");
  return join5(env.XDG_CACHE_HOME || join5(home, ".cache"), tool);
}
function homeFolder(env) {
  return env.HOME || env.USERPROFILE || homedir();
}

// src/solc/store.ts
function sha256(content) {
  return createHash3("sha256").update(content).digest("hex");
}
var Store = class {
  constructor(workspace, env) {
    this.workspace = workspace;
    this.env = env;
    this.#folder = join6(cacheFolder(env), "compilers");
  }
  workspace;
  env;
  #folder;
  /** Native ones first. */
  list() {
    const all = [...this.#own(), ...this.#foundry(), ...this.#hardhat()];
    return [...all.filter(({ kind }) => kind === "native"), ...all.filter(({ kind }) => kind !== "native")];
  }
  save(version, kind, content) {
    const path = this.#pathOf(version, kind);
    writeAtomically(path, content, kind === "native" ? 493 : 420);
    writeAtomically(`${path}.json`, JSON.stringify({ sha256: sha256(content), stamp: stampOf(path) }));
    return { kind, path };
  }
  #pathOf(version, kind) {
    const native3 = `solc-${nativePlatform() ?? "native"}${process.platform === "win32" ? ".exe" : ""}`;
    return join6(this.#folder, version, kind === "native" ? native3 : "soljson.js");
  }
  #own() {
    return versionsIn(this.#folder).flatMap(
      (version) => ["native", "soljson"].map((kind) => {
        const path = this.#pathOf(version, kind);
        const isSound = () => {
          const receipt = readJson(`${path}.json`);
          if (!hasHash(path, dig(receipt, "sha256"))) return false;
          return !this.#inWorkspace(path) || dig(receipt, "stamp") === stampOf(path);
        };
        return { version, kind, path, isSound };
      })
    );
  }
  #foundry() {
    const home = homeFolder(this.env);
    const data = [
      this.env.XDG_DATA_HOME || join6(home, ".local", "share"),
      join6(home, "Library", "Application Support")
    ];
    const folders = [join6(home, ".svm"), ...[...data, this.env.APPDATA ?? []].flat().map((each) => join6(each, "svm"))];
    return folders.flatMap(
      (folder) => versionsIn(folder).map((version) => {
        const path = join6(folder, version, `solc-${version}`);
        return { version, kind: "native", path, isSound: () => fs.existsSync(path) && !this.#inWorkspace(path) };
      })
    );
  }
  #hardhat() {
    const cache = userCacheFolder("hardhat-nodejs", this.env);
    const platforms = [nativePlatform() ?? [], "wasm"].flat();
    const folders = ["compilers-v3", "compilers-v2"].flatMap((era) => platforms.map((each) => join6(cache, era, each)));
    return folders.flatMap(
      (folder) => namesIn(folder).flatMap((name) => {
        const [path, version] = [join6(folder, name), versionInName(name)];
        const isSound = () => {
          if (this.#inWorkspace(path) || fs.existsSync(`${path}.does.not.work`)) return false;
          const builds = [dig(readJson(join6(folder, "list.json")), "builds")].flat();
          const listed = dig(
            builds.find((build) => dig(build, "path") === name),
            "sha256"
          );
          return listed === void 0 || hasHash(path, listed);
        };
        return version ? { version, kind: name.endsWith(".js") ? "soljson" : "native", path, isSound } : [];
      })
    );
  }
  /** Whether any step of the path lies in the workspace: a link there could lead anywhere. */
  #inWorkspace(path) {
    const top = fs.realpathSync.native(this.workspace);
    for (let step = path; step !== dirname3(step); step = dirname3(step)) {
      if (fs.existsSync(step) && treePath(top, fs.realpathSync.native(step)) !== void 0) return true;
    }
    return false;
  }
};
function stampOf(path) {
  const { ino, ctimeNs } = fs.lstatSync(path, { bigint: true });
  return `${ino}-${ctimeNs}`;
}
function hasHash(path, hash) {
  if (typeof hash !== "string") return false;
  const content = readFile(path);
  return content !== void 0 && sha256(content) === hash.replace(/^0x/, "");
}
function versionsIn(folder) {
  return namesIn(folder).filter((name) => exactVersion(name) === name);
}
function namesIn(folder) {
  return quietly(() => fs.readdirSync(folder)) ?? [];
}
function readFile(path) {
  return quietly(() => fs.statSync(path).isFile() ? fs.readFileSync(path) : void 0);
}
function readJson(path) {
  return quietly(() => JSON.parse(readFile(path)?.toString() ?? ""));
}

// src/solc/download.ts
var attempts = 3;
var maxBytes = 256 * 2 ** 20;
var [indexSeconds, compilerSeconds] = [15, 180];
var Site = class {
  #base;
  constructor(mirror) {
    this.#base = (mirror?.trim() || "https://binaries.soliditylang.org").replace(/\/+$/, "");
  }
  /** None if the site has no such platform. */
  releases = memoize(async (platform) => {
    const url = `${this.#base}/${platform}/list.json`;
    const body = await get(url, indexSeconds);
    if (body === void 0) return [];
    const builds = dig(parseJson(body), "builds");
    if (!Array.isArray(builds)) throw new Error(`${shown(url)} is not a list of compilers`);
    return builds.flatMap((build) => {
      const [path, listed, hash] = ["path", "version", "sha256"].map((key) => dig(build, key));
      if (typeof path !== "string" || typeof listed !== "string" || typeof hash !== "string") return [];
      const version = exactVersion(listed);
      if (version === void 0 || dig(build, "prerelease") || path.endsWith(".zip")) return [];
      return { version, url: `${this.#base}/${platform}/${path}`, sha256: hash.toLowerCase().replace(/^0x/, "") };
    });
  });
  async download(release) {
    const body = await get(release.url, compilerSeconds);
    if (body === void 0) throw new Error(`${shown(release.url)} was not found`);
    if (sha256(body) === release.sha256) return body;
    throw new Error(
      `${shown(release.url)} is corrupt: its SHA-256 checksum is not the listed one, so it was discarded`
    );
  }
};
async function get(url, seconds) {
  const signal = AbortSignal.timeout(seconds * 1e3);
  for (let attempt3 = 1; ; attempt3++) {
    try {
      const response = await fetch(...withCredentials(url, signal));
      if (response.ok) return await readBody(response);
      await response.body?.cancel();
      if (response.status === 404 || response.status === 403) return void 0;
      throw new Error(`status ${response.status}`);
    } catch (error) {
      const reason = signal.aborted ? `no answer in ${seconds} s` : reasonOf(error.cause ?? "") || reasonOf(error);
      if (attempt3 === attempts || signal.aborted) {
        throw new Error(shown(`${url} could not be fetched (${reason})`), { cause: error });
      }
      await new Promise((resolve5) => setTimeout(resolve5, 200 * attempt3));
    }
  }
}
function withCredentials(address, signal) {
  const url = new URL(address);
  const login = Buffer.from(decodeURIComponent(`${url.username}:${url.password}`)).toString("base64");
  const headers = url.username || url.password ? { authorization: `Basic ${login}` } : void 0;
  url.username = url.password = "";
  return [url, { signal, headers }];
}
async function readBody({ body }) {
  const chunks = [];
  let bytes = 0;
  for await (const chunk of body ?? []) {
    bytes += chunk.length;
    if (bytes > maxBytes) throw new Error(`it is over ${maxBytes / 2 ** 20} MiB`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
function parseJson(body) {
  try {
    return JSON.parse(body.toString());
  } catch {
    return void 0;
  }
}
function shown(text) {
  return text.replace(/\/\/[^/@\s]*@/g, "//");
}

// src/solc/supply.ts
var portablePlatforms = ["emscripten-wasm32", "emscripten-asmjs"];
var Supply = class {
  constructor(pool, options) {
    this.pool = pool;
    this.options = options;
    const { workspace, env = process.env, offline } = options;
    const isOffline = offline === true || /^(1|true|yes|on)$/i.test(env.YULGUARD_OFFLINE?.trim() ?? "");
    this.#store = new Store(workspace, env);
    this.#site = isOffline ? void 0 : new Site(env.YULGUARD_SOLC_MIRROR);
  }
  pool;
  options;
  #store;
  /** Undefined when offline. */
  #site;
  stored = once(() => this.#store.list());
  /** Without the network. */
  local = memoize(async (version) => {
    for (const stored of this.stored()) {
      if (stored.version !== version || version === bundledVersion && stored.kind === "soljson") continue;
      if (stored.isSound() && await this.#works(stored, version)) return this.compiler(stored, version);
    }
    return version === bundledVersion ? this.compiler({ kind: "soljson", path: bundledSoljson() }, version) : void 0;
  });
  /** Rejects with the reason, as a clause. */
  obtain = memoize(async (version) => {
    const local = await this.local(version);
    if (local) return local;
    const site = this.#online();
    const failures = [];
    for (const platform of [nativePlatform() ?? [], portablePlatforms].flat()) {
      try {
        const release = (await site.releases(platform)).find((each) => each.version === version);
        const kind = portablePlatforms.includes(platform) ? "soljson" : "native";
        if (release) return await this.#install(site, release, kind);
      } catch (error) {
        failures.push(reasonOf(error));
        if (platform !== nativePlatform()) break;
      }
    }
    throw new Error(failures.at(-1) ?? "the download site does not list it");
  });
  /** The versions that can be downloaded. Rejects with the reason, as a clause. */
  async listed() {
    const site = this.#online();
    for (const platform of [portablePlatforms, nativePlatform() ?? []].flat()) {
      const releases = await site.releases(platform);
      if (releases.length > 0) return releases.map(({ version }) => version);
    }
    throw new Error("the download site lists no compilers");
  }
  compiler(executable, version, id = version) {
    return {
      version,
      id,
      warm: () => {
        this.pool.warm(executable);
      },
      compile: (input) => this.pool.run(executable, `solc ${version}`, async (session) => {
        return JSON.parse(await session.compile(JSON.stringify(input)));
      })
    };
  }
  /** Runs the compiler to ask. Rejects with `CompilerError`. */
  async versionOf(executable) {
    const answer = await this.pool.run(executable, "It", (session) => session.version());
    const [build, version] = /(\d+\.\d+\.\d+)\S*/.exec(answer) ?? [];
    if (build === void 0 || version === void 0) throw new CompilerError("crash", "It does not give a version.");
    return { version, build };
  }
  #online() {
    if (this.#site === void 0) throw new Error("it is in no cache, and the run is offline");
    return this.#site;
  }
  async #install(site, release, kind) {
    const { version } = release;
    this.options.onProgress?.(`Downloading solc ${version}`);
    const content = await site.download(release);
    let executable;
    try {
      executable = this.#store.save(version, kind, content);
    } catch (error) {
      throw new Error(`it cannot be stored (${reasonOf(error)}); set YULGUARD_CACHE to a writable folder`, {
        cause: error
      });
    }
    if (await this.#works(executable, version)) return this.compiler(executable, version);
    throw new Error("its native build does not run on this machine");
  }
  /** A native build may be for another processor or C library. */
  async #works(executable, version) {
    if (executable.kind === "soljson") return true;
    return (await this.versionOf(executable).catch(() => void 0))?.version === version;
  }
};

// src/solc/toolchain.ts
var defaultLimitSeconds = 120;
var longestLimitSeconds = 86400;
var tooOld = `yulguard supports solc ${oldestSupported} and later.`;
var Toolchain = class {
  constructor(options) {
    this.options = options;
    this.#pool = new Pool(timeLimit(options.env ?? process.env));
    this.#supply = new Supply(this.#pool, options);
  }
  options;
  /** What a reader should know about the choices made so far, such as one compiler used in place of another. */
  notes = /* @__PURE__ */ new Set();
  #pool;
  #supply;
  /**
   * The compiler for a closure, downloaded if need be. Cheap to call for every file: the same compiler is always the
   * same object. Rejects with `CompilerError`.
   */
  async choose(all, pinned) {
    if (this.options.override?.trim()) return this.#overridden();
    const pragmas = [...new Map(all.toReversed().map((pragma) => [pragma.range, pragma])).values()];
    if (pinned !== void 0 && isSupported(pinned) && allows(pragmas, pinned)) return this.#pinned(pinned, pragmas);
    const compiler = await (allows(pragmas, bundledVersion) ? this.#supply.obtain(bundledVersion) : this.#newest(pragmas));
    if (pinned !== void 0) {
      const why = isSupported(pinned) ? "which the pragmas of some files exclude" : "which is too old for yulguard";
      this.notes.add(`The project pins solc ${pinned}, ${why}. solc ${compiler.version} was used in its place.`);
    }
    return compiler;
  }
  /** Ends every compiler process. A later `compile` starts a new one. */
  close() {
    this.#pool.close();
  }
  async #pinned(version, pragmas) {
    try {
      return await this.#supply.obtain(version);
    } catch (error) {
      if (!allows(pragmas, bundledVersion)) throw new CompilerError("unavailable", unavailable(version, error));
      const cause = `The project pins solc ${version}, but ${reasonOf(error)}.`;
      this.notes.add(`${cause} The bundled solc ${bundledVersion} was used in its place.`);
      return this.#supply.obtain(bundledVersion);
    }
  }
  async #newest(pragmas) {
    const known = newestAllowed(knownReleases, pragmas);
    if (known !== void 0 && !isSupported(known)) {
      throw new CompilerError("unavailable", `It needs solc ${known} or older: ${describe(pragmas)}. ${tooOld}`);
    }
    if (known === void 0 && pragmas.every((pragma) => newestAllowed(knownReleases, [pragma]))) {
      throw noneFits(pragmas);
    }
    const ready = known === void 0 ? void 0 : await this.#supply.local(known);
    if (ready) return ready;
    let wanted = known;
    try {
      wanted = newestAllowed((await this.#supply.listed()).filter(isSupported), pragmas) ?? known;
      if (wanted !== void 0) return await this.#supply.obtain(wanted);
    } catch (error) {
      const cached = await this.#newestCached(pragmas);
      if (cached === void 0) throw new CompilerError("unavailable", unavailable(wanted, error, pragmas));
      this.notes.add(`solc ${cached.version} was used, as the newest cached compiler that the pragmas allow.`);
      return cached;
    }
    throw noneFits(pragmas);
  }
  async #newestCached(pragmas) {
    const versions = new Set(
      this.#supply.stored().map(({ version }) => version).filter(isSupported)
    );
    for (; ; ) {
      const version = newestAllowed([...versions], pragmas);
      if (version === void 0) return void 0;
      const compiler = await this.#supply.local(version);
      if (compiler) return compiler;
      versions.delete(version);
    }
  }
  #overridden = once(async () => {
    const override = this.options.override?.trim() ?? "";
    const version = exactVersion(override);
    if (version !== void 0 && !isSupported(version))
      throw new CompilerError("override", `solc ${version} is too old: ${tooOld}`);
    if (version === void 0) return this.#fromFile(override);
    try {
      return await this.#supply.obtain(version);
    } catch (error) {
      throw new CompilerError("override", unavailable(version, error));
    }
  });
  async #fromFile(named) {
    const path = resolve3(named);
    const executable = { kind: /\.c?js$/i.test(path) ? "soljson" : "native", path };
    try {
      const stats = statSync3(path, { throwIfNoEntry: false });
      if (!stats?.isFile()) throw new Error("There is no such file.");
      const { version, build } = await this.#supply.versionOf(executable);
      if (!isSupported(version)) throw new Error(`It is solc ${version}, and ${tooOld}`);
      return this.#supply.compiler(executable, version, `${build} ${stats.size} ${stats.mtimeMs}`);
    } catch (error) {
      const expected = `a version such as ${bundledVersion}, nor the path of a working soljson.js or solc binary`;
      throw new CompilerError("override", `The compiler \`${named}\` is neither ${expected}. ${reasonOf(error)}`);
    }
  }
};
function timeLimit({ YULGUARD_COMPILE_TIMEOUT: text }) {
  const seconds = Number(text);
  return seconds > 0 ? Math.min(seconds, longestLimitSeconds) : defaultLimitSeconds;
}
function describe(pragmas) {
  const binding = pragmas.filter(
    (pragma) => pragmas.length === 1 || !knownReleases.filter(isSupported).every((version) => allows([pragma], version))
  );
  const shown2 = binding.slice(-5).map(({ path, line, range }) => `${path}:${line} asks for ${range.slice(0, 100)}`);
  return shown2.toReversed().join("; ");
}
function noneFits(pragmas) {
  return new CompilerError("unavailable", `No release of solc satisfies the version pragmas: ${describe(pragmas)}.`);
}
function unavailable(version, error, pragmas) {
  const needed = `${version === void 0 ? `A solc newer than ${bundledVersion}` : `solc ${version}`} is needed`;
  const remedy2 = "Run once with access to the download site or to YULGUARD_SOLC_MIRROR, or give a compiler's path with --solc.";
  return `${needed}${pragmas ? ` (${describe(pragmas)})` : ""}, but ${reasonOf(error)}. ${remedy2}`;
}

// src/review/check/cache.ts
import * as fs2 from "node:fs";
import { dirname as dirname4, basename, join as join7 } from "node:path";
async function openCache(workspace, env) {
  if (false) return void 0;
  const folder = join7(cacheFolder(env), "results");
  return await mayBeCommitted(folder, workspace) ? void 0 : new ResultCache(folder, "da625be1720f98bd");
}
async function mayBeCommitted(folder, workspace) {
  const inside = routesTo(folder).flatMap((route) => treePath(workspace, route)?.toLowerCase() ?? []);
  if (inside.length === 0) return false;
  try {
    const tracked = [...(await new Git(workspace).index()).keys()].map((path) => path.toLowerCase());
    return tracked.some((path) => inside.some((route) => isWithin(route, path) || isWithin(path, route)));
  } catch {
    return true;
  }
}
function routesTo(path) {
  const parent = dirname4(path);
  if (parent === path) return [path];
  const routes = routesTo(parent).map((route) => join7(route, basename(path)));
  return [.../* @__PURE__ */ new Set([...routes, quietly(() => fs2.realpathSync.native(path)) ?? path])];
}
var ResultCache = class {
  constructor(folder, build, limits = { entries: 1e4, bytes: 100 * 2 ** 20 }) {
    this.folder = folder;
    this.build = build;
    this.limits = limits;
  }
  folder;
  build;
  limits;
  #grew = false;
  get(key) {
    const path = this.#path(key);
    return quietly(() => {
      if (!fs2.lstatSync(path).isFile()) return void 0;
      const { checksum, outcome } = JSON.parse(fs2.readFileSync(path, "utf8"));
      if (checksum !== digest(this.build, key, outcome)) return void 0;
      quietly(() => {
        fs2.utimesSync(path, /* @__PURE__ */ new Date(), /* @__PURE__ */ new Date());
      });
      return outcome;
    });
  }
  set(key, outcome) {
    this.#grew = true;
    quietly(() => {
      writeAtomically(this.#path(key), JSON.stringify({ checksum: digest(this.build, key, outcome), outcome }));
    });
  }
  /** Removes the entries used longest ago, down to the limits. */
  prune() {
    if (!this.#grew) return;
    quietly(() => {
      const entries2 = fs2.readdirSync(this.folder).filter((name) => /^[\da-f]{64}\.json(\.[\da-f-]{36}\.tmp)?$/.test(name)).map((name) => ({ path: join7(this.folder, name), stats: fs2.lstatSync(join7(this.folder, name)) })).sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs);
      let bytes = 0;
      for (const [index, { path, stats }] of entries2.entries()) {
        bytes += stats.size;
        if (index >= this.limits.entries || bytes > this.limits.bytes) fs2.rmSync(path, { force: true });
      }
    });
  }
  #path(key) {
    return join7(this.folder, `${digest(this.build, key)}.json`);
  }
};

// src/review/check/checker.ts
var progressSteps = 10;
async function checkUnits(units, workspace, options) {
  const { solc: override, offline, onProgress } = options;
  const toolchain = new Toolchain({ workspace, override, offline, onProgress });
  const cache = options.cache === false ? void 0 : await openCache(workspace, process.env);
  const outcomes = /* @__PURE__ */ new Map();
  const cacheKey = (job) => digest(job.key, job.compiler.id, job.ir);
  const jobs = [];
  try {
    for (const unit of new Map(units.toReversed().map((each) => [each.key, each])).values()) {
      const job = await prepare(unit, toolchain, options.ir ?? true);
      const known = "compiler" in job ? cache?.get(cacheKey(job)) : job;
      if (known) outcomes.set(unit.key, known);
      else if ("compiler" in job) jobs.push(job);
    }
    if (jobs.length > 0) {
      jobs[0]?.compiler.warm();
      onProgress?.(`Compiling ${jobs.length} of ${jobs.length + outcomes.size} files`);
      const { runJobs } = await import("./run-3D57ZZFQ.js");
      const total = jobs.length + outcomes.size;
      await runJobs(jobs.toReversed(), (job, outcome) => {
        outcomes.set(job.key, outcome);
        if (outcome.problems.length === 0 && !outcome.transient && !outcome.illFormed)
          cache?.set(cacheKey(job), outcome);
        if (outcomes.size % Math.ceil(total / progressSteps) === 0)
          onProgress?.(`Checked ${outcomes.size} of ${total} files`);
      });
      cache?.prune();
    }
    return { outcomes, notes: [...toolchain.notes].sort() };
  } catch (error) {
    throw error instanceof CompilerError ? new UsageError(error.message) : error;
  } finally {
    toolchain.close();
  }
}
async function prepare(unit, toolchain, ir) {
  const { file, closure, settings } = unit;
  if (closure.problems.length > 0) {
    const cause = closure.problems.some(({ path }) => path === file.path) ? void 0 : closure.problems[0];
    const blocked = cause ? [importProblem(unit, cause.path)] : [];
    return { ...emptyOutcome, problems: [...closure.problems, ...blocked] };
  }
  if (unit.need === "compile" && isTooOld(closure)) {
    toolchain.notes.add(`Files for a solc before ${oldestSupported} that reach no assembly were not compiled.`);
    return emptyOutcome;
  }
  try {
    const compiler = await toolchain.choose(closure.pragmas, settings.solc);
    const { version } = compiler;
    const { optimizer = false, viaIR = false } = settings;
    const evmVersion = evmVersionFor(version, settings.evmVersion);
    return { ...unit, compiler, ir, build: { version, optimizer, viaIR, evmVersion } };
  } catch (error) {
    if (!(error instanceof CompilerError) || error.fault === "override") throw error;
    return { ...emptyOutcome, problems: [{ path: file.path, message: error.message }] };
  }
}
function isTooOld({ pragmas }) {
  if (allows(pragmas, bundledVersion)) return false;
  const newest = newestAllowed(knownReleases, pragmas);
  return newest !== void 0 && !isSupported(newest);
}

// src/project/overlay.ts
import { posix as posix10 } from "node:path";
function overlayTree(tree, changes) {
  const supplied = /* @__PURE__ */ new Map();
  for (const [path, content] of changes) {
    if (content === void 0) continue;
    for (const step of ancestors(path).slice(0, -1)) {
      const [folder, name] = [posix10.dirname(step), posix10.basename(step)];
      const entries2 = supplied.get(folder) ?? /* @__PURE__ */ new Map();
      supplied.set(folder, entries2.set(name, { name, kind: step === path ? "file" : "folder" }));
    }
  }
  function resolve5(path) {
    const folder = posix10.dirname(path);
    return tree.find(path)?.path ?? (folder === path ? path : join(resolve5(folder), posix10.basename(path)));
  }
  const find = (asked) => {
    const path = resolve5(asked);
    if (changes.get(path) !== void 0) return { path, kind: "file" };
    if (supplied.has(path)) return { path, kind: "folder" };
    return changes.has(path) && tree.find(path)?.kind !== "folder" ? void 0 : tree.find(asked);
  };
  return {
    find,
    list(asked) {
      const folder = resolve5(asked);
      const added = supplied.get(folder);
      const kept = tree.list(folder).filter(({ name, kind }) => !added?.has(name) && (kind === "folder" || !changes.has(join(folder, name))));
      return [...kept, ...added?.values() ?? []].sort(byName);
    },
    read(asked, limit) {
      const path = resolve5(asked);
      if (!changes.has(path)) return tree.read(asked, limit);
      const content = changes.get(path);
      if (content === void 0) throw new FileError(asked, "It does not exist.");
      checkSize(asked, content.length, limit);
      return content;
    }
  };
}

// src/review/snapshot.ts
function snapshotOf(tree, { root, paths }, config) {
  const selection = selectTargets(tree, { root, paths, env: process.env });
  const targets = selection.targets.filter(({ path }) => !config.excludes(path));
  const problems = selection.problems.filter(({ path }) => !config.excludes(path));
  const why = selection.targets.length > 0 ? `${configName} excludes every file` : "No .sol or .yul sources were found";
  const idle = targets.length === 0 && problems.length === 0 ? [`${why}, so nothing was reviewed.`] : [];
  const unread = unreadConfigs(
    tree,
    root,
    targets.map(({ path }) => path)
  );
  return { tree, targets, problems, notes: [...selection.notes, ...unread, ...idle] };
}

// src/review/change/plan.ts
var inPackage = /(^|\/)(lib|dependencies|node_modules)\/[^/]+\//;
var nothing = { units: [], reported: /* @__PURE__ */ new Set() };
var emptyPlan = { head: nothing, base: nothing, configChanges: [], notes: [] };
function planWhole(head) {
  return { ...emptyPlan, head: wholeScope(head) };
}
function wholeScope({ targets }) {
  return { units: targets.map(unitOf), reported: new Set(targets.map(({ path }) => path)) };
}
async function planChange(head, base, places, config) {
  const files = withoutInstalled(base, head);
  if (files.size === 0 && base.unknown.length === 0) return emptyPlan;
  const before = snapshotOf(overlayTree(head.tree, files), places, config);
  const [is, was] = [wholeScope(head), wholeScope(before)];
  const ownChanges = await ownConfigChanges(before.tree, places.root, config);
  const incomparable = incomparableAmong(is.units, base, head.tree);
  const differing = (side, other) => {
    const keys = new Set(other.units.map(({ key }) => key));
    return side.units.filter(({ key, file }) => ownChanges.length > 0 || !keys.has(key) || incomparable.has(file.path));
  };
  const dropped = [...was.reported].filter((path) => !is.reported.has(path) && head.tree.find(path) !== void 0);
  const shown2 = (path) => relative(places.root, path);
  const parts = base.unavailable === void 0 ? [...new Set(incomparable.values())] : [];
  return {
    head: { ...is, units: differing(is, was) },
    base: {
      ...was,
      units: differing(was, is).filter(({ file }) => !incomparable.has(file.path) && !dropped.includes(file.path))
    },
    configChanges: [...ownChanges, ...dropped.length > 0 ? [droppedSentence(dropped.map(shown2))] : []],
    notes: parts.map(
      (part) => `${shown2(part)} changed, and the base's version cannot be had. Findings in the files that use it count as new.`
    )
  };
}
function withoutInstalled({ files, untracked = [] }, { targets }) {
  const own = new Set(targets.map(({ path }) => path));
  const installed2 = new Set(untracked.filter((path) => inPackage.test(path) && !own.has(path)));
  return new Map([...files].filter(([path]) => !installed2.has(path)));
}
function incomparableAmong(units, { files, unknown }, tree) {
  const upgraded = upgradedPackages(files, tree);
  const unknownConfig = unknown.find((path) => affectsBuild(path) && !isSourceName(path));
  const unknownAround = (path) => unknown.find((part) => isWithin(part, path)) ?? upgraded(path);
  const incomparable = /* @__PURE__ */ new Map();
  for (const { file, closure } of units) {
    const removed = closure.problems.length > 0 ? unknown[0] : void 0;
    const part = unknownConfig ?? closure.files.map(({ path }) => unknownAround(path)).find(Boolean) ?? removed;
    if (part !== void 0) incomparable.set(file.path, part);
  }
  return incomparable;
}
async function ownConfigChanges(baseTree, root, config) {
  try {
    return describeChanges(await loadConfig(baseTree, root), config);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return [`${configName}: The base's is not valid.`, ...describeChanges(defaultConfig, config)];
  }
}
function droppedSentence(paths) {
  const listed = paths.slice(0, 10).map((path) => `\`${path}\``);
  const more = paths.length > listed.length ? ` and ${paths.length - listed.length} more` : "";
  return `The project's configuration no longer counts these as sources, so they go unreviewed: ${listed.join(", ")}${more}.`;
}

// src/review/workspace.ts
import { realpathSync as realpathSync4, statSync as statSync4 } from "node:fs";
import { resolve as resolve4 } from "node:path";
function placesOf(options) {
  const start = realFolder(options.root ?? ".");
  const workspace = options.workspace === void 0 ? repositoryAround(start) ?? start : realFolder(options.workspace);
  const inside = (path) => {
    const absolute = resolve4(start, path);
    const found = treePath(workspace, absolute) ?? treePath(workspace, real(absolute) ?? absolute);
    if (found !== void 0) return found;
    throw new UsageError(
      `\`${path}\` is outside ${workspace}, where nothing is read. Start the review in its project.`
    );
  };
  return { workspace, root: inside(start), paths: options.paths?.length ? options.paths.map(inside) : void 0 };
}
function realFolder(path) {
  const folder = real(path);
  if (folder === void 0 || !statSync4(folder).isDirectory()) throw new UsageError(`There is no folder \`${path}\`.`);
  return folder;
}
function real(path) {
  try {
    return realpathSync4.native(path);
  } catch {
    return void 0;
  }
}

// src/review/review.ts
async function review(options = {}) {
  const places = placesOf(options);
  const { workspace, root } = places;
  const tree = diskTree(workspace);
  const config = await loadConfig(tree, root);
  const snapshot = snapshotOf(tree, places, config);
  const base = options.base === void 0 ? void 0 : await loadBase(options.base, workspace, tree);
  const plan = base ? await planChange(snapshot, base, places, config) : planWhole(snapshot);
  const { outcomes, notes } = await checkUnits([...plan.head.units, ...plan.base.units], workspace, options);
  const policy = options.ir === false ? withoutIrRules(config) : config;
  return assemble({
    root,
    plan,
    head: await assess(plan.head, outcomes, policy),
    base: base && { ...base, assessment: await assess(plan.base, outcomes, policy) },
    problems: snapshot.problems,
    notes: [...snapshot.notes, ...notes, ...plan.notes]
  });
}

export {
  cacheFolder,
  review
};
