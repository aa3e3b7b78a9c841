import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import {
  FileError
} from "./chunk-3GIG3WN2.js";
import {
  around,
  bySeverity,
  compareSpans,
  diagnosticOf,
  distinctSpans,
  holds,
  indexFrom,
  joinOutcomes,
  memoize,
  outlineOf,
  spanKey
} from "./chunk-UJJDM72L.js";
import {
  distinct,
  groupBy
} from "./chunk-DWB2G2RK.js";
import {
  suggestion
} from "./chunk-ZGG2I4FW.js";
import {
  executionRuleTexts,
  invalidSuppression,
  unusedSuppression
} from "./chunk-WUH5JM7X.js";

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

// src/findings/merge.ts
var STRENGTHS = ["executed", "path", "suspected"];
function byMerit(a, b) {
  const order = bySeverity(a, b) || (a.overlap?.rank ?? 0) - (b.overlap?.rank ?? 0) || compareSpans(a.span, b.span) || STRENGTHS.indexOf(a.evidence) - STRENGTHS.indexOf(b.evidence) || a.callers.length - b.callers.length;
  return order || (JSON.stringify(a) < JSON.stringify(b) ? -1 : 1);
}
function withAllCallers(diagnostics) {
  const byPlace = /* @__PURE__ */ new Map();
  for (const diagnostic of diagnostics) {
    const key = `${diagnostic.rule} ${spanKey(diagnostic.span)}`;
    const first = byPlace.get(key);
    if (!first) byPlace.set(key, diagnostic);
    else if (first.severity === diagnostic.severity && first.callers.length > 0)
      byPlace.set(key, { ...first, callers: distinctSpans([...first.callers, ...diagnostic.callers]) });
  }
  return [...byPlace.values()];
}
function merged(diagnostics) {
  const [told, explained] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
  const kept = withAllCallers(diagnostics.toSorted(byMerit)).filter(({ span, overlap }) => {
    if (!overlap) return true;
    const { explains = [] } = overlap;
    const mistakes = [spanKey(span), ...overlap.mistakes];
    const isTold = [...mistakes, ...explains].some((key) => told.has(key)) || mistakes.some((key) => explained.has(key));
    if (isTold) return false;
    for (const key of mistakes) told.add(key);
    for (const key of explains) explained.add(key);
    return true;
  });
  return kept.sort((a, b) => compareSpans(a.span, b.span));
}

// src/review/policy/merge.ts
function placed(diagnostic, isReported) {
  const callers = diagnostic.callers.filter(({ source }) => isReported(source));
  if (isReported(diagnostic.span.source)) return { ...diagnostic, callers };
  const call = callers.pop();
  if (call === void 0) return void 0;
  const fault = { span: diagnostic.span, message: "The call leads to this code." };
  return { ...diagnostic, span: call, movedFrom: diagnostic.span, callers, related: [fault, ...diagnostic.related] };
}
function notesOf({ related, callers }) {
  const noted = new Set(related.map(({ span }) => spanKey(span)));
  const calls = callers.filter((span) => !noted.has(spanKey(span)));
  return distinct([...related, ...calls.map((span) => ({ span, message: "It arises through this call." }))]);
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
  const { ruleTexts } = await import("./catalog-YURCQSQ4.js");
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
  const words = wordsOf(file.source.slice(comment.start, comment.end));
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
function wordsOf(comment) {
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
  const { diagnostics, blocks, irObjects, problems, calls = [], abandoned = [] } = joinOutcomes(units.map(outcomeOf));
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
  const isUnused = (directive, rule) => config.rules[rule] !== "off" && // Whether code is run at all depends on the options and on what a change touches.
  !executionRuleTexts.some(({ id }) => id === rule) && !doubtful.has(directive.span.source) && !byHider.get(directive)?.some((diagnostic) => diagnostic.rule === rule);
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
    blocks: withCallCounts(blocks, calls).sort((a, b) => compareSpans(a.span, b.span)),
    irObjects,
    gaveUp: distinctSpans(abandoned).length,
    problems,
    illFormed: units.filter((unit) => outcomeOf(unit).illFormed).map(({ file }) => file.path),
    source: (path) => fileAt(path).source
  };
}
function withCallCounts(blocks, calls) {
  const byBlock = groupBy(calls, ({ block }) => spanKey(block));
  return blocks.map((block) => {
    if (!block.requires) return block;
    const places = [...groupBy(byBlock.get(spanKey(block.span)) ?? [], ({ span }) => spanKey(span)).values()];
    const met = places.filter((checks) => checks.every(({ isMet }) => isMet)).length;
    return { ...block, requires: { ...block.requires, calls: places.length, met } };
  });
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

export {
  readText,
  decodeText,
  hashText,
  SourceText,
  placed,
  notesOf,
  assess
};
