import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import {
  MemberGraph,
  isCallable,
  match,
  matchEdited,
  membersOf,
  mostCandidates,
  similarity
} from "./chunk-XRGEGCSO.js";
import {
  SourceText,
  assess,
  decodeText,
  hashText,
  notesOf,
  placed,
  readText
} from "./chunk-GDCER55H.js";
import {
  checkUnits,
  evmRank
} from "./chunk-WRRCZXAU.js";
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
  allows,
  around,
  bundledSoljson,
  bundledVersion,
  bySeverity,
  compareSpans,
  diagnosticOf,
  digest,
  endOfComment,
  endOfString,
  exactVersion,
  hostArguments,
  indexFrom,
  isSupported,
  knownReleases,
  memoize,
  nativePlatform,
  newestAllowed,
  oldestSupported,
  once,
  outlineOf,
  perObject,
  scanSolidity,
  startingIn,
  unitOf,
  versionInName
} from "./chunk-UJJDM72L.js";
import {
  compareText,
  distinct,
  groupBy
} from "./chunk-DWB2G2RK.js";
import {
  UsageError,
  messageOf
} from "./chunk-GP6HBMMI.js";
import {
  CompilerError,
  reasonOf
} from "./chunk-MA3MD5WV.js";
import {
  onLines
} from "./chunk-B2MV424Z.js";
import {
  irUnavailable,
  memoryguardLost,
  notReviewed,
  staticSafety
} from "./chunk-VTWP5SFO.js";
import {
  unusedSuppression
} from "./chunk-WUH5JM7X.js";
import {
  builtin
} from "./chunk-4KTTVPEB.js";
import {
  require_compare
} from "./chunk-RYGUTM7R.js";
import {
  __commonJS,
  __require,
  __toESM
} from "./chunk-ZGHNSVHA.js";

// node_modules/dotenv/dist/index.cjs
var require_dist = __commonJS({
  "node_modules/dotenv/dist/index.cjs"(exports, module) {
    var j = (e, n) => () => {
      try {
        return n || e((n = { exports: {} }).exports, n), n.exports;
      } catch (t) {
        throw n = 0, t;
      }
    };
    var R = j((Z, N) => {
      function T(e) {
        return typeof e == "string" ? !["false", "0", "no", "off", ""].includes(e.toLowerCase()) : !!e;
      }
      function U(e = process.env) {
        let n = {};
        for (let t of ["ENCODING", "PATH", "QUIET", "DEBUG", "OVERRIDE", "FAST"]) {
          let r = e[`DOTENV_${t}`] != null ? e[`DOTENV_${t}`] : e[`DOTENV_CONFIG_${t}`];
          r != null && (n[t.toLowerCase()] = t === "ENCODING" || t === "PATH" ? r : T(r));
        }
        return n;
      }
      N.exports = { parseBoolean: T, optionsFromEnv: U };
    });
    var P = j((ee, b) => {
      var F = __require("fs"), _ = __require("path"), B = __require("os"), { URL: L, fileURLToPath: Q } = __require("url"), { parseBoolean: $, optionsFromEnv: I } = R(), G = /(?:^|^)\s*(?:export\s+)?([\w.-]+)(?:\s*=\s*?|:\s+?)(\s*'(?:\\'|[^'])*'|\s*"(?:\\"|[^"])*"|\s*`(?:\\`|[^`])*`|[^#\r\n]+)?\s*(?:#.*)?(?:$|$)/mg, y = new Uint8Array(256);
      for (let e = 48; e <= 57; e++) y[e] = 1;
      for (let e = 65; e <= 90; e++) y[e] = 1;
      for (let e = 97; e <= 122; e++) y[e] = 1;
      y[45] = 1;
      y[46] = 1;
      y[95] = 1;
      function H(e) {
        let n = {}, t = e.toString();
        t = t.replace(/\r\n?/mg, `
`);
        let r;
        for (; (r = G.exec(t)) != null; ) {
          let o = r[1], i = r[2] || "";
          i = i.trim();
          let c = i[0];
          i = i.replace(/^(['"`])([\s\S]*)\1$/mg, "$2"), c === '"' && (i = i.replace(/\\n/g, `
`), i = i.replace(/\\r/g, "\r")), n[o] = i;
        }
        return n;
      }
      function g(e) {
        return e <= 32 ? e === 32 || e >= 9 && e <= 13 : e >= 160 && (e === 160 || e === 5760 || e >= 8192 && e <= 8202 || e === 8232 || e === 8233 || e === 8239 || e === 8287 || e === 12288 || e === 65279);
      }
      function O(e) {
        return e === 10 || e === 8232 || e === 8233;
      }
      function V(e) {
        let n = {}, t = typeof e == "string" ? e : e.toString();
        t.indexOf("\r") !== -1 && (t = t.replace(/\r\n?/g, `
`));
        let r = t.length, o = 0;
        for (; o < r; ) {
          let i = t.charCodeAt(o);
          for (; o < r && g(i); ) o++, i = t.charCodeAt(o);
          if (o >= r) break;
          if (i === 35) {
            for (; o < r && !O(t.charCodeAt(o)); ) o++;
            continue;
          }
          let c = -1;
          if (i === 101 && o + 6 < r && t.charCodeAt(o + 1) === 120 && t.charCodeAt(o + 2) === 112 && t.charCodeAt(o + 3) === 111 && t.charCodeAt(o + 4) === 114 && t.charCodeAt(o + 5) === 116) {
            let u = t.charCodeAt(o + 6);
            if (g(u)) {
              let s = o + 7;
              for (; s < r && g(t.charCodeAt(s)); ) s++;
              y[t.charCodeAt(s)] && (c = o + 6, o = s);
            } else i = t.charCodeAt(o);
          }
          let E = o, p = 0;
          for (; o < r && (p = t.charCodeAt(o), y[p]); ) o++;
          if (o === E) {
            for (; o < r && !O(t.charCodeAt(o)); ) o++;
            continue;
          }
          let k = t.slice(E, o), D = o;
          if (o >= r && (p = 0), g(p)) do
            o++, p = o < r ? t.charCodeAt(o) : 0;
          while (g(p));
          if (p === 61) o++;
          else if (p === 58 && o === D && o + 1 < r && g(t.charCodeAt(o + 1))) o += 2;
          else {
            for (o = c === -1 ? D : c; o < r && !O(t.charCodeAt(o)); ) o++;
            continue;
          }
          let d = o, l = o;
          for (; l < r && g(t.charCodeAt(l)); ) l++;
          let C = t.charCodeAt(l), a, q = false;
          if (C === 39 || C === 34 || C === 96) {
            let u = t[l], s = t.indexOf(u, l + 1), f = -1, h = -1;
            for (; s !== -1; ) {
              let x = t.charCodeAt(s - 1) === 92, w = s + 1;
              for (; w < r && !O(t.charCodeAt(w)) && g(t.charCodeAt(w)); ) w++;
              if ((w === r || O(t.charCodeAt(w)) || t.charCodeAt(w) === 35) && (f = s, h = w), !x) break;
              s = t.indexOf(u, s + 1);
            }
            if (f !== -1) {
              if (a = t.slice(l + 1, f), o = h, t.charCodeAt(o) === 35) for (; o < r && !O(t.charCodeAt(o)); ) o++;
              q = true;
            }
          }
          if (!q) {
            let u = t.indexOf(`
`, d);
            u === -1 && (u = r);
            let s;
            if (r < 4096) s = t.indexOf("#", d), (s === -1 || s > u) && (s = u);
            else for (s = d; s < u && t.charCodeAt(s) !== 35; ) s++;
            let f = d, h = s;
            for (; f < h && g(t.charCodeAt(f)); ) f++;
            for (; h > f && g(t.charCodeAt(h - 1)); ) h--;
            let x = t.charCodeAt(f);
            if (a = t.slice(f, h), a.includes("\u2028") || a.includes("\u2029") ? a = a.replace(/^(['"`])([\s\S]*)\1$/mg, "$2") : h - f >= 2 && (x === 39 || x === 34 || x === 96) && t.charCodeAt(h - 1) === x && (a = t.slice(f + 1, h - 1)), o = s, s < u) for (; o < r && !O(t.charCodeAt(o)); ) o++;
          }
          C === 34 && (q || l < o) && a.indexOf("\\") !== -1 && (a = a.replace(/\\n/g, `
`).replace(/\\r/g, "\r")), n[k] = a;
        }
        return n;
      }
      function J(e, n) {
        return n && $(n.fast) ? V(e) : H(e);
      }
      function v(e) {
        console.log(`\u2506 ${e}`);
      }
      function W(e) {
        console.error(`\u25C7 ${e}`);
      }
      function S(e) {
        return e[0] === "~" ? _.join(B.homedir(), e.slice(1)) : e;
      }
      function K(e = {}) {
        let n = { ...e };
        for (let t of Object.keys(n)) n[t] === void 0 && delete n[t];
        return { ...I(), ...n };
      }
      function M(e) {
        e = K(e);
        let n = _.resolve(process.cwd(), ".env"), t = "utf8", r = process.env;
        e && e.processEnv != null && (r = e.processEnv);
        let o = $(e && e.debug);
        e && e.encoding ? t = e.encoding : o && v("no encoding is specified (UTF-8 is used by default)");
        let i = [n];
        if (e && e.path) if (!Array.isArray(e.path)) i = [S(e.path)];
        else {
          i = [];
          for (let d of e.path) i.push(S(d));
        }
        let c, E = {}, p = { fast: e.fast };
        for (let d of i) try {
          let l = A.parse(F.readFileSync(d, { encoding: t }), p);
          A.populate(E, l, e);
        } catch (l) {
          o && v(`failed to load ${d} ${l.message}`), c = l;
        }
        let k = A.populate(r, E, e), D = $(Object.prototype.hasOwnProperty.call(e, "quiet") ? e.quiet : I(r).quiet);
        if (o || !D) {
          let d = Object.keys(k).length, l = [];
          for (let C of i) try {
            let a = _.relative(process.cwd(), C instanceof L ? Q(C) : C);
            l.push(a);
          } catch (a) {
            o && v(`failed to load ${C} ${a.message}`), c = a;
          }
          W(`injected env (${d}) from ${l.join(",")}`);
        }
        return c ? { parsed: E, error: c } : { parsed: E };
      }
      function Y(e) {
        return A.configDotenv(e);
      }
      function z(e, n, t = {}) {
        let r = $(t && t.debug), o = $(t && t.override), i = {};
        if (e === null || typeof e != "object" || n === null || typeof n != "object") {
          let c = new Error("OBJECT_REQUIRED: Please check the processEnv argument being passed to populate");
          throw c.code = "OBJECT_REQUIRED", c;
        }
        for (let c of Object.keys(n)) Object.prototype.hasOwnProperty.call(e, c) ? (o === true && (e[c] = n[c], i[c] = n[c]), r && v(o === true ? `"${c}" is already defined and WAS overwritten` : `"${c}" is already defined and was NOT overwritten`)) : (e[c] = n[c], i[c] = n[c]);
        return i;
      }
      var A = { configDotenv: M, config: Y, parse: J, populate: z };
      b.exports.configDotenv = A.configDotenv;
      b.exports.config = A.config;
      b.exports.parse = A.parse;
      b.exports.populate = A.populate;
      b.exports = A;
    });
    var m = P();
    module.exports = m;
    module.exports.config = m.config;
    module.exports.configDotenv = m.configDotenv;
    module.exports.parse = m.parse;
    module.exports.populate = m.populate;
  }
});

// src/project/disk.ts
import { readdirSync, readFileSync, readlinkSync, realpathSync, statSync } from "node:fs";
import * as native from "node:path";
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
    linkTarget(path) {
      const folder = locate(native.posix.dirname(path));
      if (typeof folder === "string") return void 0;
      try {
        const written = readlinkSync(native.join(folder.absolute, native.posix.basename(path)));
        return treePath(top, native.resolve(folder.absolute, written));
      } catch {
        return void 0;
      }
    },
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

// src/review/change/problems.ts
function untouchedPaths({ files, unknown }, tree, suspect) {
  const hashNow = (path) => orElse(void 0, () => hashText(readText(tree, path)));
  const hashBefore = (path) => {
    const content = files.get(path);
    return content && hashText(decodeText(content));
  };
  return (path) => {
    if (suspect.has(path) || unknown.some((part) => isWithin(part, path) || isWithin(path, part))) return void 0;
    if (!files.has(path)) return [...files.keys()].some((file) => isWithin(path, file)) ? void 0 : path;
    const hash = hashNow(path);
    const formerPaths = [path, ...[...files.keys()].filter((file) => !tree.find(file))];
    return hash && formerPaths.find((file) => hashBefore(file) === hash);
  };
}
function isNewProblem({ problems, untouched }, checked) {
  const before = groupBy([...problems, ...checked], ({ path }) => path);
  return ({ path, line }) => !before.get(untouched(path))?.some((old) => old.line === void 0 || old.line === line);
}

// src/review/change/shared.ts
function withoutClaimsOnShared(side, isShared) {
  const isInUse = new Set(side.hidden.map(({ by }) => by));
  return {
    ...side,
    shown: side.shown.filter(({ rule, span }) => rule !== unusedSuppression.id || !isShared(span)),
    directives: side.directives.filter((directive) => isInUse.has(directive) || !isShared(directive.span)),
    blocks: side.blocks.map(
      (block) => block.requires && isShared(block.span) ? { ...block, requires: void 0 } : block
    )
  };
}
function placedAsFixed(diagnostic, isChecked, isShared) {
  const { source } = diagnostic.span;
  const atCall = isShared(diagnostic.span) && placed(diagnostic, (path) => path !== source && isChecked(path));
  return atCall || placed(diagnostic, isChecked);
}

// src/project/names.ts
var testFolder = /(^|[-_. ])tests?([-_. ]|$)|^(test(ing|data|utils?|helpers?|contracts?)|mocks?|harness(es)?|fuzz(ing)?|echidna|medusa|certora|halmos)$/i;
var scriptFolder = /(^|[-_. ])scripts?([-_. ]|$)/i;
function isSourceName(path) {
  return /\.(sol|yul)$/i.test(path);
}
function isTestName(path) {
  return /\.[ts]\.sol$/i.test(path) || foldersOf(path).some((name) => testFolder.test(name));
}
function isScriptName(path) {
  return foldersOf(path).some((name) => scriptFolder.test(name));
}
function foldersOf(path) {
  return path.split("/").slice(0, isSourceName(path) ? -1 : void 0);
}

// src/review/change/unreviewed.ts
var toExclude = "To accept it unread, add it to `exclude` in yulguard.json.";
var reasons2 = {
  dependency: { why: "it lies where the project keeps its dependencies" },
  stray: { why: "it lies in none of the source folders that the configuration spells out" },
  skipped: { why: "the configuration skips it" },
  test: { why: "it lies among the tests or scripts, although a source imports it" },
  template: {
    why: "it is a preprocessor's template, and not yet code",
    help: `To review its output, generate that before the review. ${toExclude}`
  },
  zksolc: { why: "zksolc builds it, in a dialect that is not the EVM's", help: toExclude },
  sparse: {
    why: "it lies outside the sparse checkout",
    help: `To review it, add its folder to the sparse checkout. ${toExclude}`
  }
};
function unreviewedFiles(head, units, base, { root, paths = [root] }, config) {
  const severity = config.rules[notReviewed.id] ?? notReviewed.severity;
  if (severity === "off") return [];
  const settled = /* @__PURE__ */ new Set([...units.map(({ file }) => file.path), ...base.untracked]);
  const isWanted2 = (path) => isSourceName(path) && !settled.has(path) && paths.some((part) => isWithin(part, path)) && !base.submodules.some((folder) => isWithin(folder, path)) && !config.excludes(path);
  const isImported = (path) => units.some(({ closure }) => closure.files.some((f) => f.path === path));
  const report = (path, content, reason) => {
    const source = new SourceText(content ? decodeText(content) : "");
    const place = content ? firstAssembly(path, source) : { start: 0, end: 0 };
    if (place === void 0) return [];
    const { why, help = notReviewed.help } = reasons2[reason];
    const message = `This file changed and ${content ? "holds" : "may hold"} assembly, but was not reviewed: ${why}.`;
    const span = { source: path, start: place.start, end: place.end };
    return [{ source, diagnostic: { ...diagnosticOf(notReviewed, span, message), severity, help } }];
  };
  const onDisk = [.../* @__PURE__ */ new Set([...base.files.keys(), ...base.unknown])].filter((path) => isWanted2(path) && isFile(head.tree, path)).flatMap((path) => {
    const [content, before] = [orElse(void 0, () => head.tree.read(path)), base.files.get(path)];
    if (content && before && decodeText(content) === decodeText(before)) return [];
    const reason = head.whyOmitted(path);
    return reason === "test" && !isImported(path) ? [] : report(path, content, reason);
  });
  const offDisk = [...base.absent].filter(([path]) => isWanted2(path) && !isTestName(relative(root, path)) && !isScriptName(relative(root, path))).flatMap(([path, content]) => report(path, content, "sparse"));
  return [...onDisk, ...offDisk];
}
function withUnreviewed(side, unreviewed) {
  const sources = new Map(unreviewed.map(({ diagnostic, source }) => [diagnostic.span.source, source]));
  return {
    ...side,
    shown: [...side.shown, ...unreviewed.map(({ diagnostic }) => diagnostic)],
    source: (path) => sources.get(path) ?? side.source(path)
  };
}
function firstAssembly(path, source) {
  const { code } = outlineOf(source);
  return /\.yul$/i.test(path) ? code[0] : code.find(({ text }) => text === "assembly");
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
  block({ span, annotated, memory, reason, requires }, baseMemory = memory) {
    return {
      ...this.#place(span),
      endLine: this.side.source(span.source).position(span.end).line,
      annotated,
      memory,
      ...reason !== void 0 && { reason },
      ...baseMemory !== memory && { baseMemory },
      ...requires && { requires: { condition: requires.condition, calls: requires.calls, met: requires.met } }
    };
  }
  suppression(directive, isNew) {
    const { span, rules, reason } = directive;
    const hidden = this.side.hidden.filter(({ by }) => by === directive).length;
    return { ...this.#place(span), rules, reason, hidden, new: isNew };
  }
  /** `isNew` is for a review with a base. */
  problems(problems, isNew) {
    const placed2 = problems.map((problem) => ({
      file: relative(this.root, problem.path),
      ...problem.line !== void 0 && { line: problem.line },
      ...problem.column !== void 0 && { column: problem.column },
      message: problem.message,
      ...isNew && { new: isNew(problem) }
    }));
    return distinct(placed2).sort((a, b) => byPlace(a, b) || compareText(a.message, b.message));
  }
  #finding(diagnostic, fingerprint, isNew) {
    const { rule, severity, span, message, help, evidence, reproduction } = diagnostic;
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
      excerpt: Array.from({ length: lines }, (_, index) => source.line(start.line + index).slice(0, excerptColumns)),
      evidence,
      ...reproduction && { reproduction }
    };
  }
  #place({ source, start }) {
    return { file: relative(this.root, source), line: this.side.source(source).position(start).line };
  }
};
function byPlace(a, b) {
  return compareText(a.file, b.file) || (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0);
}

// src/review/zksolc.ts
var calls = /* @__PURE__ */ new Set(["call", "callcode", "delegatecall", "staticcall"]);
function allowingForZksolc(side, units, root) {
  const foreign = /* @__PURE__ */ new Map();
  for (const { settings, closure } of units.filter((unit) => unit.settings.zksolc)) {
    for (const file of closure.files) foreign.set(file.path, { file, hasExtensions: settings.zksolc === "extensions" });
  }
  for (const { settings, file } of units) if (!settings.zksolc) foreign.delete(file.path);
  const mayBeInstruction = ({ source, start }) => {
    const { file, hasExtensions } = foreign.get(source) ?? {};
    if (!file || !hasExtensions) return false;
    const { blocks, code } = outlineOf(file.source);
    const block = around(blocks, start);
    return block !== void 0 && startingIn(code, block).some(({ text }) => calls.has(text));
  };
  const softened = (diagnostic) => diagnostic.severity === "error" && foreign.has(diagnostic.span.source) ? { ...diagnostic, severity: "warning" } : diagnostic;
  const unjudged = ({ span, annotated }) => {
    return { span, annotated, memory: "unproved", reason: "Under zksolc its calls may be instructions of EraVM." };
  };
  const noteOn = (concerns, sentence) => {
    const paths = new Set(side.blocks.filter(({ span }) => concerns(span)).map(({ span }) => span.source));
    return paths.size > 0 ? [`${sentence} ${namePaths(root, [...paths])}.`] : [];
  };
  return {
    ...side,
    shown: side.shown.filter(({ span, movedFrom = span }) => !mayBeInstruction(movedFrom)).map(softened),
    blocks: side.blocks.map((block) => mayBeInstruction(block.span) ? unjudged(block) : block),
    notes: [
      ...noteOn(({ source }) => foreign.has(source), "Built with zksolc and judged as EVM code, so at most warned of:"),
      ...noteOn(
        mayBeInstruction,
        "Not judged, as zksolc's extensions turn calls into instructions: blocks with a call in"
      )
    ]
  };
}

// src/review/assemble.ts
function assemble(parts2) {
  const { root, plan, base } = parts2;
  const judge = (side, assessment) => allowingForZksolc(withoutClaimsOnShared(assessment, plan.isShared[side]), plan[side].units, root);
  const judged = judge("head", parts2.head);
  const changes = base && compare(judged, judge("base", base.assessment));
  const head = withUnreviewed(judged, plan.unreviewed);
  const presenter = new Presenter(head, root);
  const findings = presenter.findings(head.shown, (diagnostic) => !changes?.existing.has(diagnostic));
  const blocked = new Set(
    findings.filter((each) => each.rule === staticSafety.id && each.severity === "error" && each.new).map(({ file }) => file)
  );
  const unchecked = head.illFormed.filter((path) => !blocked.has(relative(root, path)) && !head.problems.some((problem) => problem.path === path)).map(illFormedProblem);
  const before = base && [...base.assessment.problems, ...base.assessment.illFormed.map(illFormedProblem)];
  const isNew = before && isNewProblem(plan.inherited, before);
  return {
    schemaVersion: 1,
    findings,
    blocks: head.blocks.map((block) => presenter.block(block, changes?.baseVerdicts.get(block))),
    irObjects: head.irObjects,
    ...head.gaveUp > 0 && { gaveUp: head.gaveUp },
    problems: presenter.problems([...parts2.problems, ...head.problems, ...unchecked], isNew),
    files: plan.head.units.length,
    notes: [.../* @__PURE__ */ new Set([...parts2.notes, ...judged.notes, ...baseNotes(parts2)])],
    suppressions: head.directives.map((each) => presenter.suppression(each, !changes?.existing.has(each))),
    ...base && changes && { comparison: comparisonOf(parts2, base, changes.fixed) }
  };
}
function illFormedProblem(path) {
  return { path, message: "It was not fully checked, because its assembly is ill-formed and does not compile." };
}
function comparisonOf({ root, plan, head }, base, gone) {
  const unchecked = /* @__PURE__ */ new Set([...head.problems.map(({ path }) => path), ...head.illFormed]);
  const known = gone.filter(
    ({ rule, span, callers }) => [span, ...callers].every(
      ({ source }) => !unchecked.has(source) || rule === staticSafety.id && head.illFormed.includes(source)
    )
  );
  const checked = new Set(plan.base.units.map(({ file }) => file.path));
  const fixed = known.flatMap(
    (diagnostic) => placedAsFixed(diagnostic, (path) => checked.has(path), plan.isShared.base) ?? []
  );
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

// src/review/change/base.ts
import { createHash } from "node:crypto";
import { existsSync as existsSync2, lstatSync, readlinkSync as readlinkSync2 } from "node:fs";
import * as native2 from "node:path";

// src/project/select.ts
import { posix as posix11 } from "node:path";

// src/project/discover.ts
import { posix as posix9 } from "node:path";

// src/project/foundry/layout.ts
import { posix as posix4 } from "node:path";

// src/project/glob.ts
function matchesGlob(glob, path) {
  return follow(glob.replace(/^\.\//, ""), path, [0]).includes(path.length);
}
var parts = /\*\*\/|\*|\{[^{}]*\}|\[[!^]?[^][^\]]*\]|\\?[^]/g;
function follow(glob, path, from) {
  let reached = from;
  for (const [part] of glob.matchAll(parts)) {
    if (reached.length === 0) break;
    reached = [...new Set(advance(part, path, reached))].sort((a, b) => a - b);
  }
  return reached;
}
function advance(part, path, reached) {
  if (part.startsWith("*")) {
    const first = reached[0] ?? 0;
    const later = Array.from({ length: path.length + 1 - first }, (_, step) => first + step);
    return part === "*" ? later : [...reached, ...later.filter((at) => path[at - 1] === "/")];
  }
  if (part.startsWith("{") && part.length > 1) {
    const choices = part.slice(1, -1).split(",");
    return choices.flatMap((choice) => follow(choice, path, reached));
  }
  return reached.filter((at) => at < path.length && accepts(part, path.charAt(at))).map((at) => at + 1);
}
function accepts(part, character) {
  if (part === "?") return true;
  const [, negation, members] = /^\[([!^]?)([^]+)\]$/.exec(part) ?? [];
  if (members === void 0) return part.endsWith(character);
  const ranges = [...members.matchAll(/([^])(?:-([^]))?/g)];
  return ranges.some(([, low = "", high = low]) => low <= character && character <= high) === (negation === "");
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

// src/project/foundry/profile.ts
var import_dotenv = __toESM(require_dist(), 1);
import { posix as posix2 } from "node:path";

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
  table(key) {
    const value = dig(this.values, key);
    return isTable(value) ? new _Profile(this.path, value) : void 0;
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
var mostProfiles = 100;
function withDotenv(tree, root, env) {
  if (env.FOUNDRY_PROFILE) return env;
  const text = orElse("", () => readText(tree, join(root, ".env")));
  return { ...env, FOUNDRY_PROFILE: (0, import_dotenv.parse)(text, { fast: true }).FOUNDRY_PROFILE };
}
function readFoundryConfig(tree, root, env) {
  const path = join(root, "foundry.toml");
  const document = readToml(tree, path);
  const read = (name) => configOf(tree, path, document, name, env);
  const names = ["default", ...Object.keys(isTable(document.profile) ? document.profile : {})];
  if (names.length > mostProfiles) throw new FileError(path, `It has too many profiles: the limit is ${mostProfiles}.`);
  return { ...read(env.FOUNDRY_PROFILE?.trim() || "default"), others: names.map((name) => () => read(name)) };
}
function configOf(tree, path, document, name, env) {
  const own = profileOf(document, name);
  const selected = sectionOf(document, name);
  const extension = dig(selected ?? own, "extends");
  const inherited3 = dig(extension, "path") ?? extension;
  const base = typeof inherited3 === "string" ? profileOf(readToml(tree, join(posix2.dirname(path), inherited3)), name) : {};
  const joined = Object.entries(own).map(([key, value]) => {
    const before = dig(base, key);
    const extendsArray = Array.isArray(before) && dig(extension, "strategy") !== "replace-arrays";
    return [key, extendsArray && Array.isArray(value) ? before.concat(value) : value];
  });
  const known = name.toLowerCase() === "default" || selected !== void 0;
  return {
    profile: new Profile(path, { ...base, ...Object.fromEntries(joined) }, env),
    usesSoldeer: isTable(document.dependencies),
    notes: known ? [] : [`${path} has no profile \`${name.slice(0, 100)}\`, so its default profile was used.`]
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
import { posix as posix3 } from "node:path";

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
    const own = { context: "", prefix: `${posix3.basename(root)}/`, target: `${join(root, src)}/` };
    return [...writtenRemappings(tree, root, profile, {}), ...usualFolders.has(src) ? [] : [own]];
  });
}
var usualFolders = /* @__PURE__ */ new Set(["src", "contracts", "lib"]);
var notSearched = /* @__PURE__ */ new Set(["test", "tests", "demo", "lib", "node_modules"]);
function detectRemappings(tree, libraries) {
  const configured = [];
  const inferred = [];
  const folders = new Set(libraries.filter((folder) => posix3.basename(folder) !== "node_modules"));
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
  const isAbsent = ({ target }) => Number(!isFile(tree, target) && !holdsSolidity(tree, join(target)));
  const nearest = /* @__PURE__ */ new Map();
  for (const remapping of [...configured, ...inferred]) {
    const key = `${remapping.context}:${remapping.prefix}`;
    const rival = nearest.get(key);
    if (usualFolders.has(remapping.prefix.slice(0, -1))) continue;
    if (!rival || (isAbsent(rival) - isAbsent(remapping) || depth(rival) - depth(remapping)) > 0) {
      nearest.set(key, remapping);
    }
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

// src/project/foundry/restrictions.ts
function restrictionsOf(profile) {
  return profile.tables("compilation_restrictions").map((table) => {
    const bounds = (key, read) => ({
      min: read(key) ?? read(`min_${key}`),
      max: read(key) ?? read(`max_${key}`)
    });
    const range = table.text("version")?.replaceAll(",", " ");
    return {
      paths: table.text("paths") ?? "*",
      version: range === void 0 ? void 0 : { path: profile.path, range },
      viaIR: table.flag("via_ir"),
      evm: bounds("evm_version", (key) => table.text(key)),
      runs: bounds("optimizer_runs", (key) => table.count(key))
    };
  });
}
function restricted([usual, ...additional], restrictions) {
  const fits = (settings2) => restrictions.every((each) => Object.values(demands(settings2, each)).every((value) => value === void 0));
  const settings = [usual, ...additional].find(fits) ?? restrictions.reduce((bent, each) => mergeSettings(bent, demands(bent, each)), usual);
  const ranges = restrictions.flatMap(({ version }) => version ?? []);
  const solc = ranges.map(({ range }) => exactVersion(range)).find(Boolean);
  return mergeSettings(settings, { solc, versions: solc === void 0 && ranges.length > 0 ? ranges : void 0 });
}
var usualRuns = 200;
function demands(settings, { viaIR, evm, runs }) {
  return {
    viaIR: viaIR === (settings.viaIR ?? false) ? void 0 : viaIR,
    evmVersion: exceeded(evm, settings.evmVersion ?? "", evmRank),
    optimizerRuns: exceeded(runs, settings.optimizerRuns ?? usualRuns, Number),
    optimizer: runs.min && !settings.optimizer ? true : void 0
  };
}
function exceeded({ min, max }, value, rank) {
  if (min !== void 0 && rank(value) < rank(min)) return min;
  return max !== void 0 && rank(value) > rank(max) ? max : void 0;
}

// src/project/foundry/layout.ts
var defaultEvmVersion = "osaka";
function foundryLayout(tree, root, env) {
  const config = readFoundryConfig(tree, root, withDotenv(tree, root, env));
  const choice = (profile) => JSON.stringify([profile.text("src"), profile.texts("skip")]);
  const seen = /* @__PURE__ */ new Set([choice(config.profile)]);
  const profiles = config.others.flatMap(
    (read) => orElse([], () => {
      const other = read();
      if (seen.has(choice(other.profile))) return [];
      seen.add(choice(other.profile));
      return [layoutOf(tree, root, other, env)];
    })
  );
  return { ...layoutOf(tree, root, config, env), profiles };
}
function layoutOf(tree, root, config, env) {
  const { profile, usesSoldeer, notes } = config;
  const at = (path) => join(root, path.replaceAll("\\", "/"));
  const folder = (key, usual, alternative = usual) => at(profile.text(key) ?? (!isFolder(tree, at(usual)) && isFolder(tree, at(alternative)) ? alternative : usual));
  const libs = profile.texts("libs") ?? ["lib", "node_modules"];
  const libraries = [...new Set([...libs, ...usesSoldeer ? ["dependencies"] : []].map(at))];
  const detects = profile.flag("auto_detect_remappings") ?? true;
  const skipped = profile.texts("skip") ?? [];
  const compiler = env.FOUNDRY_SOLC_VERSION || profile.text("solc");
  const solc = exactVersion(compiler ?? "");
  const candidates = compilerProfiles(profile, solc);
  const restrictions = restrictionsOf(profile);
  const applying = memoize((path) => restrictions.filter(({ paths }) => selects(paths, root, path)));
  const ignored = `The \`solc\` of ${profile.path} is not a version, so the pragmas chose the compiler. Only --solc or the action's input may name an executable.`;
  return {
    root,
    kind: "foundry",
    config: profile.path,
    sources: [folder("src", "src", "contracts")],
    auxiliary: [folder("test", "test"), folder("script", "script"), folder("out", "out", "artifacts")],
    libraries,
    remappings: writtenRemappings(tree, root, profile, env),
    detected: once(() => detects ? detectRemappings(tree, libraries) : []),
    skips: (path) => skipped.some((pattern) => selects(pattern, root, path)),
    wasBuilt: () => false,
    settings(_, closure) {
      const files = restrictions.length > 0 ? closure().files : [];
      return restricted(candidates, [...new Set(files.flatMap(({ path }) => applying(path)))]);
    },
    zksolc: zksolcOf(profile),
    profiles: [],
    notes: compiler && !solc ? [...notes, ignored] : notes
  };
}
function selects(pattern, root, path) {
  return posix4.basename(path).includes(pattern) || matchesGlob(pattern, relative(root, path)) || matchesGlob(pattern, `/${path}`);
}
function compilerProfiles(profile, solc) {
  const usual = mergeSettings({ evmVersion: defaultEvmVersion, solc }, settingsOf(profile));
  const additional = profile.tables("additional_compiler_profiles").map((table) => ({ name: table.text("name") ?? "", settings: mergeSettings(usual, settingsOf(table)) })).sort((a, b) => a.name < b.name ? -1 : 1);
  return [usual, ...additional.map(({ settings }) => settings)];
}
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
function zksolcOf(profile) {
  const table = profile.table("zksync");
  if (table === void 0 || table.flag("compile") === false) return void 0;
  return table.flag("enable_eravm_extensions") ?? table.flag("is_system") ? "extensions" : "plain";
}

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

// src/project/hardhat/compilers.ts
var import_compare2 = __toESM(require_compare(), 1);

// src/project/hardhat/literals.ts
var deepest = 64;
var mostSpread = 100;
var unknownSpread = "...";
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
  /** Whether some tokens follow each other anywhere outside comments. */
  has(...sequence) {
    const fits = (wanted, token = "") => typeof wanted === "string" ? token === wanted : wanted.test(token);
    return this.#tokens.some((_, at) => sequence.every((wanted, step) => fits(wanted, this.#tokens[at + step])));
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
      return isTable(spread) ? Object.entries(spread).slice(0, mostSpread) : [[unknownSpread, void 0]];
    }
    if (this.#peek(1) === ":") this.#at += 2;
    return [[token.replace(/^["']|["']$/g, ""), this.#value(depth2)]];
  }
};
function isLeftOut(data, ...[key, ...rest]) {
  if (key === void 0 || !isTable(data)) return key !== void 0 && data !== void 0;
  return Object.hasOwn(data, key) ? isLeftOut(data[key], ...rest) : !Object.hasOwn(data, unknownSpread);
}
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

// src/project/hardhat/compilers.ts
function chooseCompiler({ solidity, isAltered, builds, isHardhat2: isHardhat22 }, { name, hash }, pragmas) {
  const fitting = (candidates) => candidates.filter(({ settings: { solc: solc2 } }) => solc2 !== void 0 && allows(pragmas, solc2)).sort((a, b) => (0, import_compare2.default)(b.settings.solc ?? "", a.settings.solc ?? ""));
  const entries2 = (value) => [value].flat().map((entry) => ({
    entry,
    settings: compilerSettings(dig(entry, "version") ?? entry, dig(entry, "settings"))
  }));
  const override = dig(solidity, "overrides", name);
  const listed = entries2(dig(solidity, "compilers") ?? solidity);
  const computed = listed.find(({ settings }) => settings.solc === void 0);
  const [literal] = [...fitting(entries2(override)), ...fitting(listed)];
  const current = fitting(builds.filter(({ sources }) => sources.get(name) === hash));
  const earlier = [...fitting(builds.filter(({ sources }) => sources.has(name))), ...fitting(builds)];
  const hasComputedOverride = override === void 0 && !isLeftOut(solidity, "overrides", name);
  const mayBeComputed = isAltered || computed !== void 0 || hasComputedOverride;
  const chosen = (mayBeComputed && current.length > 0 ? void 0 : literal) ?? computed;
  const { solc } = chosen?.settings ?? {};
  const recorded = [...current, ...earlier].find(({ settings }) => solc === void 0 || settings.solc === solc);
  const unsaid = (...keys) => !isAltered && isLeftOut(chosen?.entry, "settings", ...keys);
  const filled = mergeSettings(recorded?.settings ?? {}, chosen?.settings ?? {});
  const usualEvm = isHardhat22 && (0, import_compare2.default)(filled.solc ?? firstPastParis, firstPastParis) >= 0 ? "paris" : void 0;
  return mergeSettings({
    solc: filled.solc,
    evmVersion: unsaid("evmVersion") ? usualEvm : filled.evmVersion,
    viaIR: unsaid("viaIR") ? void 0 : filled.viaIR,
    optimizer: unsaid("optimizer", "enabled") ? void 0 : filled.optimizer,
    optimizerRuns: unsaid("optimizer", "runs") ? void 0 : filled.optimizerRuns
  });
}
var firstPastParis = "0.8.20";

// src/project/manifest.ts
function readManifest(tree, folder) {
  const path = join(folder, "package.json");
  try {
    return isFile(tree, path) ? JSON.parse(readText(tree, path)) : void 0;
  } catch {
    return void 0;
  }
}

// src/project/hardhat/generation.ts
function isHardhat2(tree, root, config) {
  for (const folder of ancestors(root)) {
    const manifest2 = readManifest(tree, folder);
    const major = [
      dig(manifest2, "devDependencies", "hardhat"),
      dig(manifest2, "dependencies", "hardhat"),
      dig(readManifest(tree, join(folder, "node_modules/hardhat")), "version")
    ].map((range) => typeof range === "string" ? /^(?:npm:hardhat@)?[\^~=v]?(\d+)/.exec(range)?.[1] : void 0).find(Boolean);
    if (major !== void 0) return Number(major) < 3;
  }
  if (config.has("defineConfig") || config.has("profiles", ":") || config.has("plugins", ":")) return false;
  const manifest = readManifest(tree, root);
  const isCommonJs = manifest !== void 0 && dig(manifest, "type") !== "module";
  return isCommonJs || config.has("module", ".", "exports") || config.has("import", /^["'].*hardhat/);
}

// src/project/hardhat/layout.ts
var hardhatConfigName = /^hardhat\.config\.[cm]?[jt]s$/;
function hardhatLayout(tree, root, configName2) {
  const config = join(root, configName2);
  const literals = new Literals(readText(tree, config));
  const option = (key) => literals.objects.map((object) => dig(object, key)).findLast(Boolean);
  const folders = (key, usual) => {
    const value = dig(option("paths"), key);
    const named = [dig(value, "solidity") ?? value].flat().filter((path) => typeof path === "string");
    return (named.length > 0 ? named : [usual]).map((path) => join(root, path));
  };
  const solidity = dig(option("solidity"), "profiles", "default") ?? option("solidity");
  const isAltered = literals.has(".", "solidity");
  const isOld = isHardhat2(tree, root, literals);
  const artifacts = folders("artifacts", "artifacts");
  const builds = once(() => artifacts.flatMap((folder) => readBuilds(tree, folder)));
  return {
    root,
    kind: "hardhat",
    config,
    sources: folders("sources", "contracts"),
    auxiliary: [...folders("tests", "test"), join(root, "scripts"), ...folders("cache", "cache"), ...artifacts],
    libraries: [join(root, "node_modules")],
    remappings: readRemappingsFile(tree, root),
    nestsRemappings: !isOld,
    detected: () => [],
    skips: () => false,
    wasBuilt: (path) => builds().some(({ sources }) => sources.has(relative(root, path))),
    settings({ path, hash }, closure) {
      const compilers = { solidity, isAltered, builds: builds(), isHardhat2: isOld };
      return chooseCompiler(compilers, { name: relative(root, path), hash }, closure().pragmas);
    },
    zksolc: zksolcOf2(literals, option("zksolc")),
    profiles: [],
    notes: []
  };
}
function zksolcOf2(literals, options) {
  const hasPlugin = literals.has(/^["']@matterlabs\/hardhat-zksync(-solc)?["']$/);
  if (!hasPlugin && !literals.has("zksolc", ":")) return void 0;
  const isOn = (key) => dig(options, "settings", key) === true;
  return isOn("enableEraVMExtensions") || isOn("isSystem") ? "extensions" : "plain";
}

// src/project/project.ts
import { posix as posix7 } from "node:path";

// src/project/missing.ts
import { posix as posix6 } from "node:path";

// src/project/resolve.ts
import { posix as posix5 } from "node:path";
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
    const folders = ancestors(posix5.dirname(importer));
    if (isRelative(name) || name.startsWith("/")) {
      const path = join(posix5.dirname(importer), name);
      const remapped = remap(layout.remappings, importer, relative(layout.root, path));
      if (remapped !== void 0 && layout.kind !== "hardhat") yield remapped;
      yield path;
      return;
    }
    const inner = folders.filter((folder) => folder !== layout.root && isWithin(layout.root, folder));
    if (layout.nestsRemappings && !this.#isInstalled(importer)) {
      for (const folder of inner) yield* this.#remappedIn(folder, importer, name);
    }
    const written = remap(layout.remappings, importer, name);
    if (written !== void 0) {
      yield written;
      yield* this.#asPackage(layout.root, written);
      if (!this.#isInstalled(importer)) return;
    }
    const detected = remap(layout.detected(), importer, name);
    if (detected !== void 0) yield detected;
    if (this.#isInstalled(importer)) {
      for (const folder of inner) yield* this.#inPackage(folder, importer, name);
    }
    yield join(layout.root, name);
    for (const library of layout.libraries) yield join(library, name);
    for (const folder of /* @__PURE__ */ new Set([...folders, ...ancestors(layout.root)])) yield* this.#inModules(folder, name);
    for (const folder of folders) yield join(folder, name);
    yield join(layout.root, "node_modules", name);
    const outer = this.outer();
    if (outer && outer.#isInstalled(importer)) yield* outer.candidates(importer, name);
  }
  #isInstalled(path) {
    return path.split("/").includes("node_modules") || this.layout.libraries.some((folder) => isWithin(folder, path));
  }
  *#remappedIn(folder, importer, name) {
    const target = remap(this.#remappingsOf(folder), importer, name);
    if (target === void 0) return;
    yield target;
    yield* this.#asPackage(folder, target);
  }
  /** To Hardhat 3, a target in `node_modules` names a package, wherever that is installed. */
  *#asPackage(folder, target) {
    const modules = join(folder, "node_modules");
    if (!this.layout.nestsRemappings || !isWithin(modules, target)) return;
    for (const around2 of ancestors(folder)) yield* this.#inModules(around2, relative(modules, target));
  }
  *#inPackage(folder, importer, name) {
    yield* this.#remappedIn(folder, importer, name);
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
  #manifest = memoize((folder) => readManifest(this.tree, folder));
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
  const entries2 = orElse([], () => tree.list(posix6.dirname(firstMissing)));
  return entries2.some(({ name, kind }) => kind === "link" && name === posix6.basename(firstMissing));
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
var maxDirectives = 2e3;
var maxProblems = 50;
var SourceProject = class _SourceProject {
  constructor(tree, layout, outer, standIn) {
    this.tree = tree;
    this.layout = layout;
    this.standIn = standIn;
    this.root = layout.root;
    this.kind = layout.kind;
    this.profiles = layout.profiles.map((profile) => new _SourceProject(tree, profile, outer, standIn));
    this.#resolver = new Resolver(tree, layout, () => {
      const project = outer();
      return project && project.#resolver;
    });
  }
  tree;
  layout;
  standIn;
  root;
  kind;
  /** The same project under each other profile that has sources of its own. */
  profiles;
  #resolver;
  settings(path) {
    const settings = this.layout.settings(this.file(path), () => this.closure([path]));
    return mergeSettings(settings, { zksolc: this.layout.zksolc });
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
    if (imports.length + pragmas.length > maxDirectives) {
      throw new FileError(path, `It has too many imports and pragmas: the limit is ${maxDirectives}.`);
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
    const missing = [];
    const problems = [];
    for (const { value, index } of imports) {
      if (problems.length === maxProblems) break;
      const name = isRelative(value) ? join(posix7.dirname(path), value) : value;
      const result = this.#resolve(path, value);
      const fail = (message) => problems.push({ path, ...source.positionOfIndex(index), message });
      if (typeof result !== "string") {
        fail(result.reason);
        missing.push(...result.tried ?? []);
      } else if (result !== name && (/[:=]/.test(path) || name.includes("="))) fail(unmappable);
      else found.set(name, result);
    }
    const moved = [...found.keys()].filter((name) => found.get(name) !== name);
    const remappings = [...found].filter(([name]) => moved.some((prefix) => name.startsWith(prefix))).map(([name, target]) => `${path}:${name}=${target}`);
    return { imports: [...new Set(found.values())], missing, remappings, problems };
  }
  locate(importer, name) {
    const result = this.#resolve(importer, name);
    return typeof result === "string" ? result : void 0;
  }
  *#candidates(importer, name, tried) {
    yield* this.#resolver.candidates(importer, name);
    const other = this.standIn?.(importer, name, tried);
    if (other !== void 0) yield other;
  }
  #resolve(importer, name) {
    if (name.length > maxPathLength) return { reason: `An import's path is over ${maxPathLength} characters long.` };
    const tried = [];
    for (const candidate of this.#candidates(importer, name, tried)) {
      const found = this.tree.find(candidate);
      tried.push(candidate);
      if (found?.kind !== "file") continue;
      const isGitData = found.path.toLowerCase().split("/").includes(".git");
      return isGitData ? { reason: `The import "${name}" leads into .git, so it is not read.` } : found.path;
    }
    return { reason: explainMissing(this.tree, this.layout, name, tried), tried };
  }
};
var unmappable = "solc cannot remap this import, because a path holds `:` or `=`. Rename the file or folder.";

// src/project/roles.ts
import { posix as posix8 } from "node:path";
var packageMarks = [".git", "foundry.toml", "package.json"];
function roleOf(tree, layout, path) {
  const sources = sourceFolders(tree, layout);
  const among = (folder) => isTestName(relative(folder, path)) || isSourceName(path) && layout.skips(path) ? "helper" : "source";
  for (const step of ancestors(path)) {
    if (sources.includes(step)) return among(step);
    if (step === layout.root) break;
    const isConfigured = sources.some((folder) => folder !== layout.root && isWithin(folder, step));
    if (isInstalled(tree, layout, step, isConfigured)) return "dependency";
    if (layout.auxiliary.includes(step)) return "auxiliary";
  }
  return isSourceName(path) && layout.wasBuilt(path) ? among(layout.root) : "stray";
}
function isInstalled(tree, { libraries }, path, isAmongSources) {
  const parent = posix8.dirname(path);
  const hasAny = (marks2) => marks2.some((mark) => tree.find(join(path, mark)));
  if (posix8.basename(path) === "node_modules") return true;
  if (isAmongSources) return libraries.includes(parent) && hasAny(packageMarks);
  if (libraries.includes(path)) return true;
  if (/(^|\/)dependencies\/[^/]+-v?\d[^/]*$/.test(path)) return true;
  return /(^|\/)(lib|dependencies)(\/@[^/]+)?$/.test(parent) && hasAny([...packageMarks, "src", "contracts"]);
}
function configuredFolders(tree, { sources }) {
  return sources.filter((folder) => isFolder(tree, folder)).flatMap((folder) => tree.find(folder)?.path ?? []);
}
function sourceFolders(tree, layout) {
  const existing = configuredFolders(tree, layout);
  return existing.length > 0 ? existing : [layout.root];
}
function leadsToSources(tree, layout, folder) {
  return sourceFolders(tree, layout).some((sources) => isWithin(folder, sources));
}
function profileFolders(tree, main, profile) {
  return configuredFolders(tree, profile).filter((folder) => {
    const role = roleOf(tree, main, folder);
    const isPackage = (step) => !isWithin(step, main.root) && packageMarks.some((mark) => tree.find(join(step, mark)));
    if (role === "dependency") return !ancestors(folder).some(isPackage);
    return role !== "auxiliary" && !isTestName(relative(main.root, folder));
  });
}

// src/project/discover.ts
var Discovery = class {
  constructor(tree, start, env, standIn) {
    this.tree = tree;
    this.start = start;
    this.env = env;
    this.standIn = standIn;
  }
  tree;
  start;
  env;
  standIn;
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
  /** The project of a folder, under the profile that has a path there for a source. The one in force comes first. */
  ownerOf(folder, path) {
    const project = this.projectOf(folder);
    const builds = ({ layout }) => configuredFolders(this.tree, layout).length > 0 && roleOf(this.tree, layout, path) === "source";
    return [project, ...project.profiles].find(builds) ?? project;
  }
  #projectAt = memoize((root) => {
    const layout = this.#layoutAt(root);
    this.notes.push(...layout.notes);
    const outer = () => root === "." ? void 0 : this.projectOf(posix9.dirname(root));
    return new SourceProject(this.tree, layout, outer, this.standIn);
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
      return hardhat ? combined(foundry, hardhat) : foundry;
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
      wasBuilt: () => false,
      settings: () => ({}),
      profiles: [],
      notes: []
    };
  }
};
function combined(foundry, hardhat) {
  return {
    ...foundry,
    sources: [...foundry.sources, ...hardhat.sources],
    wasBuilt: (path) => hardhat.wasBuilt(path),
    zksolc: foundry.zksolc ?? hardhat.zksolc
  };
}
var plainMarks = /* @__PURE__ */ new Set(["remappings.txt", "package.json"]);
function isPackageRoot(folder) {
  return /(^|\/)node_modules\/(@[^/]+\/)?[^@./][^/]*$/.test(folder);
}

// src/project/templates.ts
import { posix as posix10 } from "node:path";
var templateName = /(^|[-_./])(templates?|tm?pl)[-_./]|\{\{/i;
var marks = /[{$]\{\s*(?!(?:break|continue|leave)\b)[\w$.]+\s*[}|]|\{\{[#/>]|<!--|<%|\{%|#\s*(?:include|define|if|ifdef|ifndef)\b/;
function templatesAmong(files) {
  const suspects = files.filter(({ language, path }) => language === "Yul" || templateName.test(path));
  const marked = suspects.filter(hasMarks);
  const isIncluded = ({ path }) => marked.some(({ source }) => source.text.includes(posix10.basename(path)));
  const fragments = suspects.filter((file) => isFragment(file) && (templateName.test(file.path) || isIncluded(file)));
  return new Set([...marked, ...fragments].map(({ path }) => path));
}
function hasMarks({ source }) {
  if (!marks.test(source.text)) return false;
  const code = outlineOf(source).code.map(({ kind, text, start }, index, all) => {
    const gap = all[index - 1]?.end === start ? "" : " ";
    return gap + (kind === "string" ? '""' : text);
  });
  return marks.test(code.join(""));
}
function isFragment({ language, source }) {
  return language === "Yul" && !["object", "{"].includes(outlineOf(source).code[0]?.text ?? "");
}

// src/project/walk.ts
var maxTargets = 2e4;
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
  #visited = memoize(() => /* @__PURE__ */ new Set());
  #found = /* @__PURE__ */ new Map();
  /** Files that a reader might expect to be reviewed. */
  #passedOver = /* @__PURE__ */ new Set();
  #problems = [];
  #notes = [];
  run(folder) {
    const project = this.discovery.projectOf(folder);
    const owner = this.discovery.ownerOf(folder, folder);
    if (project.root === folder) this.#enter(project);
    else this.#walk(folder, { project: owner, named: roleOf(this.tree, owner.layout, folder) });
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
    const targets = [...this.#found].map(([path, visit]) => ({ path, project: visit.project }));
    this.#notes.push(...[...new Set(targets.map((target) => target.project))].flatMap((each) => this.#standIn(each)));
    return { targets, problems: this.#problems, notes: this.#notes };
  }
  #shown(path) {
    return relative(this.discovery.start, path);
  }
  /** A note if the project's root had to take the place of its source folder. */
  #standIn({ layout }) {
    const { config, sources } = layout;
    if (config === void 0 || configuredFolders(this.tree, layout).length > 0) return [];
    const folders = [...new Set(sources)].map((folder) => this.#shown(folder)).join(" or ");
    return [`There is no source folder ${folders}, so all beside ${this.#shown(config)} was taken for its sources.`];
  }
  /** The root is walked too, for the projects nested in it. */
  #enter(project) {
    const outside = project.layout.sources.filter((folder) => !isWithin(".", folder));
    this.#problems.push(...outside.flatMap((folder) => whyUnreadable(this.tree, folder)));
    for (const folder of [project.root, ...sourceFolders(this.tree, project.layout)]) this.#walk(folder, { project });
    for (const profile of project.profiles) {
      const folders = profileFolders(this.tree, project.layout, profile.layout);
      for (const folder of folders) this.#walk(folder, { project: profile, isOtherProfile: true });
    }
  }
  #walk(folder, visit) {
    const [visited, key] = [this.#visited(visit.project), JSON.stringify([folder, visit.named])];
    if (visited.has(key) || this.#found.size > maxTargets) return;
    visited.add(key);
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
      if (isSourceName(found.path)) this.#add(found.path, visit);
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
    if (project.root === real2 && real2 !== visit.project.root) {
      if (visit.named || role !== "helper") this.#enter(project);
      else this.#walk(real2, visit);
    } else {
      const linksToSources = role === "source" && real2 !== path && roleOf(this.tree, layout, real2) === "stray";
      this.#walk(real2, linksToSources ? { ...visit, named: role } : visit);
    }
  }
  /** Several may claim a file: a project's sources can lie outside its root, or be those of another profile too. */
  #add(path, visit) {
    const rival = this.#found.get(path);
    if (!rival || this.#claim(visit) >= this.#claim(rival)) this.#found.set(path, visit);
  }
  #claim({ project, isOtherProfile }) {
    if (project.kind === "plain") return 0;
    if (isOtherProfile) return 2;
    return configuredFolders(this.tree, project.layout).length === 0 ? 1 : 3;
  }
  /** The project's own code is a source wherever it lies, once a source imports it. */
  #addImported(top) {
    for (const [path, visit] of this.#found) {
      const { project } = visit;
      for (const imported of project.file(path).imports) {
        if (this.#found.has(imported) || !isWithin(top, imported)) continue;
        const role = roleOf(this.tree, project.layout, imported);
        if (role !== "auxiliary" && role !== "dependency") this.#found.set(imported, visit);
      }
    }
  }
};
function isWanted(role, { named }) {
  return named ? role !== "dependency" || named === "dependency" : role === "source";
}

// src/project/select.ts
function selectTargets(tree, options = {}) {
  const { root = ".", paths = [], env = {}, standIn } = options;
  const discovery = new Discovery(tree, root, env, standIn);
  const isNamed = paths.length > 0;
  const parts2 = (isNamed ? paths : [root]).map((path) => selectPath(tree, discovery, join(path), isNamed));
  const found = new Map(parts2.flatMap((part) => part.targets).map((target) => [target.path, target]));
  const targets = [...found.values()].sort((a, b) => a.path < b.path ? -1 : 1);
  const foreign = foreignAmong(targets.filter(({ path }) => !paths.includes(path)));
  const foreignNotes = Object.entries(foreignKinds).flatMap(([kind, sentence]) => {
    const files = [...foreign.keys()].filter((path) => foreign.get(path) === kind);
    return files.length > 0 ? [`${sentence}: ${namePaths(root, files)}.`] : [];
  });
  return {
    targets: targets.filter(({ path }) => !foreign.has(path)),
    problems: [...discovery.problems, ...parts2.flatMap(({ problems }) => problems)],
    notes: [.../* @__PURE__ */ new Set([...discovery.notes, ...parts2.flatMap(({ notes }) => notes), ...foreignNotes])],
    whyOmitted: (path) => foreign.get(path) ?? whyNoSource(tree, discovery, path)
  };
}
function affectsBuild(path) {
  return /\.(sol|yul|toml)$|(^|\/)(remappings\.txt|package\.json|\.gitmodules|\.env|hardhat\.config\.\w+)$/i.test(path);
}
var foreignKinds = {
  template: "Not judged, as a preprocessor's templates are not yet code",
  zksolc: "Not judged, as zksolc builds this Yul in a dialect of its own"
};
function foreignAmong(targets) {
  const files = targets.map(({ path, project }) => project.file(path)).filter(({ source }) => source.text !== "");
  const forZksolc = targets.filter(
    ({ path, project }) => project.file(path).language === "Yul" && project.settings(path).zksolc
  );
  return new Map([
    ...forZksolc.map(({ path }) => [path, "zksolc"]),
    ...[...templatesAmong(files)].map((path) => [path, "template"])
  ]);
}
function whyNoSource(tree, discovery, path) {
  const folders = ancestors(posix11.dirname(path)).filter((folder) => isWithin(discovery.start, folder));
  const layouts = [...new Set(folders.map(discovery.projectOf))].map(({ layout }) => layout);
  const roles = layouts.map((layout) => roleOf(tree, layout, path));
  const name = relative(discovery.start, path);
  if (roles.includes("auxiliary") || isTestName(name)) return "test";
  if (roles.includes("helper")) return "skipped";
  if (isScriptName(name)) return "test";
  return roles.includes("dependency") ? "dependency" : "stray";
}
function selectPath(tree, discovery, path, isNamed) {
  const found = tree.find(path);
  const refused = (message) => ({ targets: [], problems: [{ path, message }], notes: [] });
  if (found === void 0 && /[*?]/.test(path)) return refused("Globs are not expanded. Name files or folders.");
  if (found === void 0) return { targets: [], problems: whyUnreadable(tree, path), notes: [] };
  if (found.kind === "file") {
    if (!isSourceName(found.path)) return refused("It is not a .sol or .yul file.");
    const project = discovery.ownerOf(posix11.dirname(found.path), found.path);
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
  const { parseConfig } = await import("./config-schema-3E5IPNAO.js");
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
import { dirname, join as join3 } from "node:path";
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
  if (existsSync(join3(folder, ".git"))) return folder;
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
import { posix as posix12 } from "node:path";
var entryPatterns = new Map(
  Object.entries({
    "package-lock.json": /"(?:[^"\n]{0,500}node_modules\/)?(?<name>[^"\n]{1,214})": ?\{\s{0,99}(?:"name": ?"[^"\n]*",\s{0,99})?"version": ?"(?<version>[^"\n]*)"(?:,\s{0,99}"resolved": ?"git[^"#\n]*#(?<commit>\w*))?/g,
    "pnpm-lock.yaml": /^ {2}['"]?\/?(?<name>(?:@[^/\s]+\/)?[^@/\s:]+)[@/](?<version>[^\s'"(]*[^\s'"(:])/gm,
    "yarn.lock": /^"?(?<name>@?[^@\s"]+)@.*\n {2}version:? "?(?<version>[^"\n]*)"?(?:\n {2}resol.*?(?:#commit=|\.git#|\/tar\.gz\/)(?<commit>\w*))?/gm,
    "bun.lock": /: \["(?<name>@?[^@"\n]+)@(?<version>[^"\n]*)"/g,
    "soldeer.lock": /^name = "(?<name>[^"\n]*)"\nversion = "(?<version>[^"\n]*)"(?:\ngit = .*\nrev = "(?<commit>\w*))?/gm
  })
);
function isLockfile(path) {
  return entryPatterns.has(posix12.basename(path));
}
function upgradedPackages(baseFiles, tree) {
  const locks = [...baseFiles.keys()].filter(isLockfile);
  const upgraded = once(() => {
    const was = entriesOf(locks, (path) => baseFiles.get(path));
    const is = entriesOf(locks, (path) => orElse(void 0, () => tree.read(path)));
    return new Set([...was, ...is].filter(([entry]) => was.has(entry) !== is.has(entry)).map(([, name]) => name));
  });
  return (path) => {
    const [folder, npm, soldeer] = /^.*(?:node_modules\/((?:@[^/]+\/)?[^/]+)|dependencies\/([^/]+?)-v?\d[^/]*)(?=\/)/.exec(path) ?? [];
    const name = npm ?? soldeer;
    return name !== void 0 && upgraded().has(name) ? folder : void 0;
  };
}
function entriesOf(locks, read) {
  return new Map(
    locks.flatMap((path) => {
      const [content, pattern] = [read(path), entryPatterns.get(posix12.basename(path))];
      const matches = content && pattern ? [...decodeText(content).matchAll(pattern)] : [];
      return matches.map(({ groups: { name = "", version, commit } = {} }) => [
        JSON.stringify([posix12.dirname(path), name, version, commit]),
        name
      ]);
    })
  );
}

// src/review/change/base.ts
function noDifference() {
  return { files: /* @__PURE__ */ new Map(), unknown: [], replaced: [], absent: /* @__PURE__ */ new Map(), untracked: [], submodules: [] };
}
function matters(path) {
  return affectsBuild(path) || isLockfile(path) || native2.posix.basename(path) === configName;
}
async function loadBase(base, workspace, tree) {
  if (typeof base !== "string") return { name: base.name, ...await fromSource(base, workspace, tree) };
  if (new RegExp("^-|^$|\\p{Cc}", "u").test(base)) throw new UsageError(`The base \`${base}\` is not a git ref.`);
  try {
    return { name: base, ...await new GitComparison(workspace, tree, ".").compare(base) };
  } catch (error) {
    return { name: base, ...noDifference(), unknown: ["."], unavailable: messageOf(error) };
  }
}
async function fromSource(source, workspace, tree) {
  const { changed } = source;
  const difference = noDifference();
  if (changed === void 0) return { ...difference, unknown: ["."], unavailable: "the changed files are not known" };
  const skipped = once(() => new Git(workspace).skipped().catch(() => /* @__PURE__ */ new Set()));
  const paths = [];
  for (const path of changed) {
    const found = tree.find(path);
    if (found?.kind === "folder") (found.path === path ? difference.replaced : difference.unknown).push(found.path);
    else if (!found && isSourceName(path) && (await skipped()).has(path)) difference.absent.set(path, void 0);
    else if (matters(path)) paths.push(path);
  }
  const waiting = [...paths];
  const readAll = async () => {
    for (let path = waiting.pop(); path !== void 0; path = waiting.pop()) {
      difference.files.set(path, await source.read(path));
    }
  };
  try {
    await Promise.all([readAll(), readAll(), readAll(), readAll()]);
    return difference;
  } catch (error) {
    waiting.length = 0;
    const unknown = [...difference.unknown, ...paths];
    return { ...difference, files: /* @__PURE__ */ new Map(), unknown, unavailable: messageOf(error) };
  }
}
var GitComparison = class _GitComparison {
  constructor(workspace, tree, folder) {
    this.workspace = workspace;
    this.tree = tree;
    this.folder = folder;
    this.#git = new Git(native2.join(workspace, folder));
  }
  workspace;
  tree;
  folder;
  #difference = noDifference();
  #git;
  async compare(ref) {
    const git = this.#git;
    const commit = await git.commit(ref);
    const [before, index, untracked] = await Promise.all([git.tree(commit), git.index(), git.untracked()]);
    const skipped = once(() => git.skipped());
    const edited = /* @__PURE__ */ new Map();
    const pending = [];
    const absent = /* @__PURE__ */ new Map();
    for (const name of /* @__PURE__ */ new Set([...before.keys(), ...index.keys(), ...untracked])) {
      const [path, was, is] = [join(this.folder, name), before.get(name), index.get(name)];
      if (was?.mode === submoduleMode) pending.push(this.#compareSubmodule(path, was, is));
      else if (is && (matters(path) || is.mode === linkMode) && !this.tree.find(path) && (await skipped()).has(name)) {
        if (was?.id !== is.id && isSourceName(path)) absent.set(path, is.id);
      } else if (was?.mode === linkMode || is?.mode === linkMode && !was) this.#compareLink(path, was);
      else if (!matters(path)) continue;
      else if (was === void 0) this.#add(path, is);
      else if (!orElse(false, () => hasId(this.tree.read(path), was.id))) edited.set(path, was.id);
    }
    await Promise.all([this.#readEdited(edited), this.#readAbsent(absent), ...pending]);
    return this.#difference;
  }
  async #readEdited(ids) {
    try {
      const blobs = await this.#git.blobs([...ids.values()]);
      for (const [path, id] of ids) this.#difference.files.set(path, blobs.get(id));
    } catch (error) {
      this.#difference.unknown.push(...ids.keys());
      this.#difference.unavailable = `${messageOf(error)}; in a partial clone, \`git diff\` with the base fetches its files`;
    }
  }
  async #readAbsent(ids) {
    const blobs = await this.#git.blobs([...ids.values()]).catch(() => void 0);
    for (const [path, id] of ids) this.#difference.absent.set(path, blobs?.get(id));
  }
  async #compareSubmodule(path, was, is) {
    const { files, unknown, replaced, untracked, submodules } = this.#difference;
    const folder = native2.join(this.workspace, path);
    if (this.tree.find(path)?.path !== path || !existsSync2(native2.join(folder, ".git"))) {
      if (was.id !== is?.id) replaced.push(path);
      return;
    }
    try {
      if (await new Git(folder).commit("HEAD") === was.id) return;
      const inner = await new _GitComparison(this.workspace, this.tree, path).compare(was.id);
      if (inner.unavailable !== void 0) throw new Error(inner.unavailable);
      for (const [file, content] of inner.files) files.set(file, content);
      unknown.push(...inner.unknown);
      replaced.push(...inner.replaced);
      untracked.push(...inner.untracked);
      submodules.push(path);
    } catch {
      replaced.push(path);
    }
  }
  #add(path, is) {
    this.#difference.files.set(path, void 0);
    if (is === void 0) this.#difference.untracked.push(path);
  }
  #compareLink(path, was) {
    const link = native2.join(this.workspace, path);
    const isLink = lstatSync(link, { throwIfNoEntry: false })?.isSymbolicLink();
    if (was && isLink && hasId(readlinkSync2(link, "buffer"), was.id)) return;
    const target = this.tree.find(path);
    if (target?.kind !== "file" || matters(path)) this.#difference.unknown.push(target?.path ?? path);
  }
};
function hasId(content, id) {
  const hash = createHash(id.length === 40 ? "sha1" : "sha256");
  return hash.update(`blob ${content.length}\0`).update(content).digest("hex") === id;
}

// src/solc/toolchain.ts
import { statSync as statSync3 } from "node:fs";
import { resolve as resolve3 } from "node:path";

// src/solc/pool.ts
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join as join5 } from "node:path";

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
  const nextLine = async () => {
    if (death) throw death;
    return (await new Promise((resolve5, reject) => waiting.push({ resolve: resolve5, reject }))).toString();
  };
  const version = nextLine();
  version.catch(() => void 0);
  return {
    executable,
    version: () => version,
    compile(input) {
      child.stdin.write(`${input}
`);
      return nextLine();
    },
    stop() {
      kill(child);
    }
  };
}

// src/solc/pool.ts
var mostProcesses = Math.min(2, availableParallelism());
var mostIdleMs = 1500;
var Pool = class {
  constructor(limitSeconds) {
    this.limitSeconds = limitSeconds;
  }
  limitSeconds;
  #idle = /* @__PURE__ */ new Set();
  #busy = /* @__PURE__ */ new Set();
  #retirements = /* @__PURE__ */ new WeakMap();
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
      if (this.#busy.has(session)) this.#rest(session);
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
  /** A second process that has long had nothing to do gives its memory back, for the EVM's threads to use. */
  #rest(session) {
    this.#idle.add(session);
    const retire = () => {
      if (this.#idle.size + this.#busy.size > 1 && this.#idle.delete(session)) session.stop();
    };
    clearTimeout(this.#retirements.get(session));
    this.#retirements.set(session, setTimeout(retire, mostIdleMs).unref());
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
    this.#folder ??= mkdtempSync(join5(tmpdir(), "yulguard-solc-"));
    return startSession(executable, this.#folder);
  }
};
function explain3(error) {
  const reason = reasonOf(error).replace(/\.$/, "");
  return /call stack|SIGSEGV/.test(reason) ? `the code may be nested too deeply for it (${reason})` : reason;
}

// src/solc/download.ts
import { setTimeout as setTimeout2 } from "node:timers/promises";

// src/solc/store.ts
import { createHash as createHash2 } from "node:crypto";
import * as fs from "node:fs";
import { dirname as dirname3, join as join7 } from "node:path";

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
import { join as join6, resolve as resolve2 } from "node:path";
function cacheFolder(env) {
  return env.YULGUARD_CACHE ? resolve2(env.YULGUARD_CACHE) : userCacheFolder("yulguard", env);
}
function userCacheFolder(tool, env) {
  const home = homeFolder(env);
  if (process.platform === "darwin") return join6(home, "Library", "Caches", tool);
  if (process.platform === "win32") return join6(env.LOCALAPPDATA || join6(home, "AppData", "Local"), tool, "Cache");
  return join6(env.XDG_CACHE_HOME || join6(home, ".cache"), tool);
}
function homeFolder(env) {
  return env.HOME || env.USERPROFILE || homedir();
}

// src/solc/store.ts
function sha256(content) {
  return createHash2("sha256").update(content).digest("hex");
}
var Store = class {
  constructor(workspace, env) {
    this.workspace = workspace;
    this.env = env;
    this.#folder = join7(cacheFolder(env), "compilers");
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
    return join7(this.#folder, version, kind === "native" ? native3 : "soljson.js");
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
      this.env.XDG_DATA_HOME || join7(home, ".local", "share"),
      join7(home, "Library", "Application Support")
    ];
    const folders = [join7(home, ".svm"), ...[...data, this.env.APPDATA ?? []].flat().map((each) => join7(each, "svm"))];
    return folders.flatMap(
      (folder) => versionsIn(folder).map((version) => {
        const path = join7(folder, version, `solc-${version}`);
        return { version, kind: "native", path, isSound: () => fs.existsSync(path) && !this.#inWorkspace(path) };
      })
    );
  }
  #hardhat() {
    const cache = userCacheFolder("hardhat-nodejs", this.env);
    const platforms = [nativePlatform() ?? [], "wasm"].flat();
    const folders = ["compilers-v3", "compilers-v2"].flatMap((era) => platforms.map((each) => join7(cache, era, each)));
    return folders.flatMap(
      (folder) => namesIn(folder).flatMap((name) => {
        const [path, version] = [join7(folder, name), versionInName(name)];
        const isSound = () => {
          if (this.#inWorkspace(path) || fs.existsSync(`${path}.does.not.work`)) return false;
          const builds = [dig(readJson(join7(folder, "list.json")), "builds")].flat();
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
var longestWaitSeconds = 30;
var NotOnSite = class extends Error {
};
var Site = class {
  #base;
  constructor(mirror) {
    this.#base = (mirror?.trim() || "https://binaries.soliditylang.org").replace(/\/+$/, "");
  }
  /** Rejects with `NotOnSite` if the site has no such platform. */
  releases = memoize(async (platform) => {
    const url = `${this.#base}/${platform}/list.json`;
    const body = await get(url, indexSeconds);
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
    if (sha256(body) === release.sha256) return body;
    throw new Error(
      `${shown(release.url)} is corrupt: its SHA-256 checksum is not the listed one, so it was discarded`
    );
  }
};
async function get(url, seconds) {
  for (let attempt3 = 1; ; attempt3++) {
    const result = await getOnce(url, seconds, 0.2 * attempt3);
    if (Buffer.isBuffer(result)) return result;
    const { reason, status, wait } = result;
    if (attempt3 === attempts || wait === void 0) {
      throw new (status === 403 || status === 404 ? NotOnSite : Error)(
        shown(`${url} could not be fetched (${reason})`)
      );
    }
    await setTimeout2(wait * 1e3);
  }
}
async function getOnce(url, seconds, usualWait) {
  const signal = AbortSignal.timeout(seconds * 1e3);
  try {
    const response = await fetch(...withCredentials(url, signal));
    if (response.ok) return await readBody(response);
    await response.body?.cancel();
    return refusal(response, usualWait);
  } catch (error) {
    if (signal.aborted) return { reason: `no answer in ${seconds} s` };
    return { reason: reasonOf(error.cause ?? "") || reasonOf(error), wait: usualWait };
  }
}
function refusal({ status, headers }, usualWait) {
  const reason = `status ${status}`;
  const header = headers.get("retry-after")?.trim() ?? "";
  const asked = /^\d+$/.test(header) ? Number(header) : Math.ceil((Date.parse(header) - Date.now()) / 1e3);
  if (asked > longestWaitSeconds) return { reason: `${reason}, asking to try again in ${asked} s` };
  if (!Number.isNaN(asked)) return { reason, wait: Math.max(asked, usualWait) };
  return { reason, status, wait: status >= 500 || status === 408 || status === 429 ? usualWait : void 0 };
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
    for await (const { platform, releases } of this.#lists(
      [nativePlatform() ?? [], portablePlatforms].flat(),
      failures
    )) {
      const release = releases.find((each) => each.version === version);
      const kind = portablePlatforms.includes(platform) ? "soljson" : "native";
      try {
        if (release) return await this.#install(site, release, kind);
      } catch (error) {
        failures.push(reasonOf(error));
        if (kind !== "native") break;
      }
    }
    throw new Error(failures.at(-1) ?? "the download site does not list it");
  });
  /** The versions that can be downloaded. Rejects with the reason, as a clause. */
  async listed() {
    const failures = [];
    for await (const { releases } of this.#lists([portablePlatforms, nativePlatform() ?? []].flat(), failures)) {
      if (releases.length > 0) return releases.map(({ version }) => version);
    }
    throw new Error(failures.at(-1) ?? "the download site lists no compilers");
  }
  /** The lists that can be had, with why others cannot in `failures`. A mirror may lack some platforms, but not all. */
  async *#lists(platforms, failures) {
    const site = this.#online();
    const absences = [];
    for (const platform of platforms) {
      try {
        yield { platform, releases: await site.releases(platform) };
      } catch (error) {
        (error instanceof NotOnSite ? absences : failures).push(reasonOf(error));
        if (!(error instanceof NotOnSite) && platform !== nativePlatform()) return;
      }
    }
    if (absences.length === platforms.length) failures.push(...absences.slice(0, 1));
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
  const shown2 = binding.slice(-5).map(({ path, line, range }) => `${path}${line === void 0 ? "" : `:${line}`} asks for ${range.slice(0, 100)}`);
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
import { dirname as dirname4, basename, join as join8 } from "node:path";
async function openCache(workspace, env) {
  if (false) return void 0;
  const folder = join8(cacheFolder(env), "results");
  return await mayBeCommitted(folder, workspace) ? void 0 : new ResultCache(folder, "2a387017623e1069");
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
  const routes = routesTo(parent).map((route) => join8(route, basename(path)));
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
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- the key decides what was stored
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
      const entries2 = fs2.readdirSync(this.folder).filter((name) => /^[\da-f]{64}\.json(\.[\da-f-]{36}\.tmp)?$/.test(name)).map((name) => ({ path: join8(this.folder, name), stats: fs2.lstatSync(join8(this.folder, name)) })).sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs);
      let bytes = 0;
      for (const [index, { path, stats }] of entries2.entries()) {
        bytes += stats.size;
        if (index >= this.limits.entries || bytes > this.limits.bytes) fs2.rmSync(path, { force: true });
      }
    });
  }
  #path(key) {
    return join8(this.folder, `${digest(this.build, key)}.json`);
  }
};

// src/review/check/tools.ts
async function withTools(workspace, options, work) {
  const { solc: override, offline, onProgress } = options;
  const toolchain = new Toolchain({ workspace, override, offline, onProgress });
  const cache = options.cache === false ? void 0 : await openCache(workspace, process.env);
  try {
    const result = await work({ toolchain, cache });
    cache?.prune();
    return { result, notes: [...toolchain.notes].sort() };
  } catch (error) {
    throw error instanceof CompilerError ? new UsageError(error.message) : error;
  } finally {
    toolchain.close();
  }
}

// src/review/execute/index.ts
async function withExecution(plan, checking, tools, root, options) {
  const { execute: mode = "auto" } = options;
  const runsFunctions = plan.head.units.length > 0 && (mode === "all" || mode === "auto" && plan.base.units.length > 0);
  if (!runsFunctions) {
    const outcomes = await checking;
    const hasClaims = [...outcomes.values()].some(({ diagnostics }) => diagnostics.some(({ claim }) => claim));
    if (mode === "none" || !hasClaims) return { outcomes, behaviour: [], notes: [] };
  }
  checking.catch(() => void 0);
  const { execute } = await import("./execution-LTVGQPHK.js");
  return execute(plan, checking, tools, root, options);
}

// src/project/overlay.ts
import { posix as posix14 } from "node:path";
var mostHops = 8;
function overlayTree(tree, changes) {
  const supplied = /* @__PURE__ */ new Map();
  for (const [path, content] of changes) {
    if (content === void 0) continue;
    for (const step of ancestors(path).slice(0, -1)) {
      const [folder, name] = [posix14.dirname(step), posix14.basename(step)];
      const entries2 = supplied.get(folder) ?? /* @__PURE__ */ new Map();
      supplied.set(folder, entries2.set(name, { name, kind: step === path ? "file" : "folder" }));
    }
  }
  function resolve5(path, hops = 0) {
    const folder = posix14.dirname(path);
    const found = tree.find(path)?.path;
    if (found !== void 0 || folder === path) return found ?? path;
    const target = hops < mostHops && !changes.has(path) ? tree.linkTarget(path) : void 0;
    return target === void 0 ? join(resolve5(folder, hops), posix14.basename(path)) : resolve5(target, hops + 1);
  }
  const find = (asked) => {
    const path = resolve5(asked);
    if (changes.get(path) !== void 0) return { path, kind: "file" };
    if (supplied.has(path)) return { path, kind: "folder" };
    return changes.has(path) && tree.find(path)?.kind !== "folder" ? void 0 : tree.find(asked);
  };
  return {
    find,
    linkTarget: (path) => changes.has(path) ? void 0 : tree.linkTarget(path),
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
function snapshotOf(tree, { root, paths }, config, standIn) {
  const selection = selectTargets(tree, { root, paths, env: process.env, standIn });
  const targets = selection.targets.filter(({ path }) => !config.excludes(path));
  const problems = selection.problems.filter(({ path }) => !config.excludes(path));
  const why = selection.targets.length > 0 ? `${configName} excludes every file` : "No .sol or .yul sources were found";
  const idle = targets.length === 0 && problems.length === 0 ? [`${why}, so nothing was reviewed.`] : [];
  const unread = unreadConfigs(
    tree,
    root,
    targets.map(({ path }) => path)
  );
  return { ...selection, tree, targets, problems, notes: [...selection.notes, ...unread, ...idle] };
}

// src/project/outline/names.ts
var headingsOf = perObject(({ source }) => {
  const { code, contracts } = outlineOf(source);
  return contracts.map(({ name, start, bodyStart }) => {
    const first = indexFrom(code, start);
    const words = code.slice(first, indexFrom(code, bodyStart)).map(({ text }) => text);
    return { name, isConcrete: words[0] === "contract" && code[first - 1]?.text !== "abstract", words };
  });
});
function lineageOf(file, closure) {
  const meanings = [
    ...closure.flatMap(headingsOf),
    ...closure.flatMap(aliasesOf).map(([name, original]) => ({ name, words: [original] }))
  ];
  const words = new Set(headingsOf(file).flatMap((heading) => heading.words));
  for (const word of words) {
    for (const meaning of meanings) if (meaning.name === word) for (const each of meaning.words) words.add(each);
  }
  return words;
}
var aliasesOf = perObject(({ source }) => {
  const { code } = outlineOf(source);
  const aliases = [];
  code.forEach(({ text }, at) => {
    if (text === "as") aliases.push([code[at + 1]?.text ?? "", code[at - 1]?.text ?? ""]);
  });
  return aliases;
});
var wordsOf = perObject(({ source }) => new Set(outlineOf(source).code.map(({ text }) => text)));

// src/review/change/impact.ts
var Impact = class {
  #edits = memoize((now) => memoize((before) => editOf(now, before)));
  /** Undefined if the change can affect the file. */
  asBystander(head, base) {
    if (head.file.hash !== base.file.hash || frameOf(head) !== frameOf(base)) return void 0;
    const edits = [];
    for (const [index, now] of head.closure.files.entries()) {
      const before = base.closure.files[index] ?? now;
      if (now.hash === before.hash) continue;
      const edit = this.#edits(now)(before);
      if (edit === void 0) return void 0;
      edits.push(edit);
    }
    const touched = edits.flatMap(({ changed, removed }) => [...changed, ...removed]);
    const lineage = lineageOf(head.file, head.closure.files);
    const isInherited = ({ container }) => container !== void 0 && container.kind !== "library" && lineage.has(container.name);
    if (touched.some(isInherited)) return void 0;
    const graph = new MemberGraph(head.closure);
    const runsInherited = isJudgedWhole(head.file) || [...graph.reach(touched)].some(usesTransientStorage);
    const reached = reachedFrom(head.closure, graph, [
      ...membersOf(head.file),
      ...[...lineage].flatMap((word) => graph.named(word)),
      ...graph.members.filter((member) => isInherited(member) && (runsInherited || member.kind === "data")),
      // An operator is used without its function's name.
      ...graph.named("").filter(({ text }) => text.startsWith("using {"))
    ]);
    const gone = edits.flatMap(
      ({ removed, changed }) => removed.map(({ name }) => name).filter((name) => !changed.some((member) => member.name === name))
    );
    const isAffected = touched.some((member) => reached.has(member)) || [...reached].some(({ uses }) => gone.some((name) => uses.has(name)));
    return isAffected ? void 0 : { mayBreak: edits.some(({ isInBodies }) => !isInBodies), reached };
  }
};
function reachedFrom({ files, pragmas }, graph, roots) {
  if (allows(pragmas, "0.6.12")) return graph.reach(roots);
  const globals = graph.named("").filter(({ text }) => text.endsWith(" global ;"));
  const everywhere = /* @__PURE__ */ new Set([
    ...globals.flatMap(({ tokens }) => tokens.map(({ text }) => text)),
    ...files.flatMap(aliasesOf).map(([, original]) => original)
  ]);
  const canName = ({ file }, { container }) => container?.kind !== "library" || everywhere.has(container.name) || wordsOf(file).has(container.name);
  const reached = new Set(roots);
  for (const user of reached) for (const used of graph.usedBy(user)) if (canName(user, used)) reached.add(used);
  return reached;
}
function isJudgedWhole(file) {
  return file.hasAssembly || headingsOf(file).some(({ isConcrete }) => isConcrete);
}
function usesTransientStorage({ hasAssembly, tokens }) {
  return hasAssembly && tokens.some(({ text }) => text === "tstore");
}
function frameOf({ closure, settings, need }) {
  return digest(
    need,
    settings,
    closure.problems,
    closure.remappings,
    closure.files.map(({ path }) => path)
  );
}
function identityOf2({ file, container, lead, end }) {
  return `${file.path} ${container?.name ?? ""} ${file.source.slice(lead, end).trim()}`;
}
function editOf(now, before) {
  const isStructure = ({ kind, container }) => kind === "directive" || kind === "data" && container !== void 0 && container.kind !== "library";
  const structureOf = (file) => digest(
    headingsOf(file),
    membersOf(file).filter(isStructure).map(({ container, text }) => [container?.name, text])
  );
  if (structureOf(now) !== structureOf(before)) return void 0;
  const onlyIn = (file, other) => {
    const others = new Set(membersOf(other).map(identityOf2));
    return membersOf(file).filter((member) => !isStructure(member) && !others.has(identityOf2(member)));
  };
  const signaturesOf = (file) => digest(membersOf(file).map((member) => isCallable(member) ? member.header.map(({ text }) => text) : member.text));
  return {
    changed: onlyIn(now, before),
    removed: onlyIn(before, now),
    isInBodies: signaturesOf(now) === signaturesOf(before)
  };
}

// src/review/change/bystanders.ts
var leastSavedBytes = 3e4;
function withoutBystanders(head, base, isOptional) {
  const impact = new Impact();
  const earlier = new Map(base.map((unit) => [unit.file.path, unit]));
  const bystanders = /* @__PURE__ */ new Map();
  for (const unit of head.filter((each) => each.need === "analyse" && isOptional(each))) {
    const before = earlier.get(unit.file.path);
    const bystander = before && unit.closure.problems.length === 0 ? impact.asBystander(unit, before) : void 0;
    if (bystander) bystanders.set(unit.file.path, { ...bystander, unit });
  }
  if (sizeOf(head) - sizeOf(head.filter(({ file }) => !bystanders.has(file.path))) < leastSavedBytes)
    bystanders.clear();
  const narrow = (units, isBase) => units.flatMap((unit) => {
    const bystander = bystanders.get(unit.file.path);
    if (bystander === void 0) return [unit];
    const onlyIfFailed = isBase ? forErrors(bystander.unit).key : void 0;
    return bystander.mayBreak ? [{ ...forErrors(unit), onlyIfFailed }] : [];
  });
  const shared = new Set([...new Set([...bystanders.values()].flatMap(({ reached }) => [...reached]))].map(identityOf2));
  const isSharedAmong = (units) => {
    const files = new Map(shared.size > 0 ? filesOf(units).map((file) => [file.path, file]) : []);
    return ({ source, start }) => {
      const member = memberAt(files.get(source), start);
      return member !== void 0 && shared.has(identityOf2(member));
    };
  };
  return {
    head: narrow(head, false),
    base: narrow(base, true),
    isShared: { head: isSharedAmong(head), base: isSharedAmong(base) }
  };
}
function forErrors(unit) {
  return { ...unit, need: "compile", key: digest(unit.key, "compile") };
}
function memberAt(file, offset) {
  return file && membersOf(file).find(({ lead, end }) => lead <= offset && offset < end);
}
function filesOf(units) {
  return [...new Set(units.flatMap(({ closure }) => closure.files))];
}
function sizeOf(units) {
  return filesOf(units.filter(({ need }) => need === "analyse")).reduce(
    (sum, { source }) => sum + source.text.length,
    0
  );
}

// src/review/change/dependencies.ts
import { posix as posix15 } from "node:path";
var inPackage = /^(.*\/)?(lib|dependencies|node_modules)\/(@[^/]+\/)?[^/]+(?=\/)/;
var writtenByInstalling = /(^|\/)(remappings\.txt|\.env)$/;
function withoutInstalled({ files, untracked }, { targets }) {
  const own = new Set(targets.map(({ path }) => path));
  const installed = new Set(
    untracked.filter((path) => inPackage.test(path) && !own.has(path) || writtenByInstalling.test(path))
  );
  return new Map([...files].filter(([path]) => !installed.has(path)));
}
var PresentDependencies = class {
  constructor(head) {
    this.head = head;
    const projects = new Set(head.targets.map(({ project }) => project));
    this.#projects = [...projects].sort((a, b) => b.root.length - a.root.length);
  }
  head;
  /** The files that an import of the base was led to. */
  #lent = /* @__PURE__ */ new Set();
  #projects;
  standIn = (importer, name, tried) => {
    const { tree } = this.head;
    const located = this.#projects.flatMap(
      (each) => isWithin(each.root, importer) && each.locate(importer, name) || []
    );
    const found = [...located, ...tried.flatMap((path) => inOtherVersions(tree, path))].find(
      (path) => isFile(tree, path)
    );
    if (found !== void 0) this.#lent.add(found);
    return found;
  };
  /** Gives a dependency that a unit uses or misses, and that the base had in another version. Read the base first. */
  replacedIn({ files, replaced }) {
    const { tree } = this.head;
    const upgraded = upgradedPackages(files, tree);
    const lent = (path) => this.#lent.has(path) && !files.has(path) ? inPackage.exec(path)?.[0] ?? path : void 0;
    const around2 = (path) => replaced.find((folder) => isWithin(folder, path)) ?? upgraded(path) ?? lent(path);
    const removed = replaced.find((folder) => orElse([], () => tree.list(folder)).length === 0);
    return ({ closure }) => {
      const missing = closure.files.flatMap((file) => file.missing);
      const used = [...closure.files.map(({ path }) => path), ...missing].map(around2).find(Boolean);
      return used ?? (missing.length > 0 ? removed : void 0);
    };
  }
};
function inOtherVersions(tree, path) {
  const [, stem, rest] = /^((?:.*\/)?dependencies\/[^/]+?-)v?\d[^/]*\/(.+)$/.exec(path) ?? [];
  if (stem === void 0 || rest === void 0) return [];
  const folder = posix15.dirname(stem);
  return orElse([], () => subfolders(tree, folder)).map((name) => join(folder, name)).filter((other) => other.startsWith(stem) && /^v?\d/.test(other.slice(stem.length))).map((other) => join(other, rest));
}

// src/review/change/moved.ts
function movedInto(folder, files, head) {
  const removed = [...files.keys()].filter((path) => files.get(path) && !head.find(path));
  const added = new Set([...files.keys()].filter((path) => !files.get(path) && isWithin(folder, path)));
  const origins = removed.flatMap((path) => {
    const steps = path.split("/");
    return steps.flatMap(
      (_, at) => added.has(join(folder, ...steps.slice(at))) ? join(".", ...steps.slice(0, at)) : []
    );
  });
  const [[origin] = []] = [...groupBy(origins, String)].sort(([, a], [, b]) => b.length - a.length);
  if (origin === void 0) return files;
  const moved = new Map(files);
  for (const path of removed.filter((each) => isWithin(origin, each))) {
    moved.set(join(folder, relative(origin, path)), files.get(path));
  }
  return moved;
}

// src/review/change/plan.ts
var nothing = { units: [], reported: /* @__PURE__ */ new Set() };
var emptyPlan = {
  head: nothing,
  base: nothing,
  isShared: { head: () => false, base: () => false },
  inherited: { problems: [], untouched: () => void 0 },
  unreviewed: [],
  configChanges: [],
  notes: []
};
function planWhole(head) {
  return { ...emptyPlan, head: wholeScope(head) };
}
function wholeScope({ targets }) {
  return { units: targets.map(unitOf), reported: new Set(targets.map(({ path }) => path)) };
}
async function planChange(head, base, places, config) {
  const edits = withoutInstalled(base, head);
  const mistaken = (places.paths ?? []).filter((path) => head.problems.some((problem) => problem.path === path));
  if (edits.size + base.unknown.length + base.replaced.length + base.absent.size === 0) {
    const untouched = untouchedPaths({ files: edits, unknown: [] }, head.tree, new Set(mistaken));
    return { ...emptyPlan, inherited: { problems: head.problems, untouched } };
  }
  const dependencies = new PresentDependencies(head);
  const { before, files } = baseSnapshot(head, edits, places, config, dependencies.standIn);
  const [is, was] = [wholeScope(head), wholeScope(before)];
  const ownChanges = await ownConfigChanges(before.tree, places.root, config);
  const incomparable = causesAmong(is.units, unknownParts(base));
  const upgraded = causesAmong(is.units, dependencies.replacedIn({ ...base, files }));
  const isForced = ({ file: { path } }) => ownChanges.length > 0 || incomparable.has(path) || upgraded.has(path);
  const differing = (side, other) => {
    const keys = new Set(other.units.map(({ key }) => key));
    return side.units.filter((unit) => !keys.has(unit.key) || isForced(unit));
  };
  const dropped = [...was.reported].filter((path) => !is.reported.has(path) && head.tree.find(path) !== void 0);
  const shown2 = (path) => relative(places.root, path);
  const suspect = /* @__PURE__ */ new Set([...mistaken, ...upgraded.keys()]);
  const lost = base.unavailable === void 0 ? incomparable : /* @__PURE__ */ new Map();
  const notesOn = (causes, consequence) => [...new Set(causes.values())].map(
    (part) => `${shown2(part)} changed, and the base's version cannot be had. ${consequence}`
  );
  const narrowed = withoutBystanders(
    differing(is, was),
    differing(was, is).filter(({ file }) => !incomparable.has(file.path) && !dropped.includes(file.path)),
    (unit) => !isForced(unit)
  );
  return {
    head: { ...is, units: narrowed.head },
    base: { ...was, units: narrowed.base },
    isShared: narrowed.isShared,
    inherited: { problems: before.problems, untouched: untouchedPaths({ ...base, files }, head.tree, suspect) },
    unreviewed: unreviewedFiles(head, is.units, { ...base, files }, places, config),
    configChanges: [
      ...ownChanges,
      ...sentenceOn(dropped.map(shown2), "no longer counts these as sources, so they go unreviewed"),
      ...sentenceOn(
        newlyForZksolc(is, was).map(shown2),
        "now builds these with zksolc, so no finding there is an error"
      )
    ],
    notes: [
      ...notesOn(lost, "Findings in the files that use it count as new."),
      ...notesOn(
        new Map([...upgraded].filter(([path]) => !incomparable.has(path))),
        "The base's own files were reviewed against the present one, so no finding counts as new on its account."
      )
    ]
  };
}
function baseSnapshot(head, edits, places, config, standIn) {
  const snapshot = (files2) => snapshotOf(overlayTree(head.tree, files2), places, config, standIn);
  const inPlace = snapshot(edits);
  const files = [.../* @__PURE__ */ new Set([places.root, ...places.paths ?? []])].filter((folder) => !inPlace.targets.some(({ path }) => isWithin(folder, path))).reduce((moved, folder) => movedInto(folder, moved, head.tree), edits);
  return { before: files === edits ? inPlace : snapshot(files), files };
}
function causesAmong(units, causeOf) {
  return new Map(
    units.flatMap((unit) => [causeOf(unit) ?? []].flat().map((cause) => [unit.file.path, cause]))
  );
}
function unknownParts({ unknown, replaced }) {
  const unknownConfig = unknown.find((path) => affectsBuild(path) && !isSourceName(path));
  const around2 = (path) => unknown.find((part) => isWithin(part, path));
  return ({ file, closure }) => unknownConfig ?? replaced.find((folder) => isWithin(folder, file.path)) ?? closure.files.flatMap(({ path, missing }) => [path, ...missing].map(around2)).find(Boolean);
}
function newlyForZksolc(head, base) {
  const forEvm = new Set(base.units.filter(({ settings }) => !settings.zksolc).map(({ file }) => file.path));
  return head.units.filter(({ file, settings }) => settings.zksolc && forEvm.has(file.path)).map(({ file }) => file.path);
}
async function ownConfigChanges(baseTree, root, config) {
  try {
    return describeChanges(await loadConfig(baseTree, root), config);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return [`${configName}: The base's is not valid.`, ...describeChanges(defaultConfig, config)];
  }
}
function sentenceOn(paths, effect) {
  const listed = paths.slice(0, 10).map((path) => `\`${path}\``);
  const more = paths.length > listed.length ? ` and ${paths.length - listed.length} more` : "";
  return paths.length > 0 ? [`The project's configuration ${effect}: ${listed.join(", ")}${more}.`] : [];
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
  const policy = options.ir === false ? withoutIrRules(config) : config;
  const { result: report, notes } = await withTools(workspace, options, async (tools) => {
    const checking = checkUnits([...plan.head.units, ...plan.base.units], tools, options);
    const executed = await withExecution(plan, checking, tools, root, options);
    const assembled = assemble({
      root,
      plan,
      head: await assess(plan.head, executed.outcomes, policy),
      base: base && { ...base, assessment: await assess(plan.base, executed.outcomes, policy) },
      problems: snapshot.problems,
      notes: [...snapshot.notes, ...plan.notes, ...executed.notes]
    });
    const { comparison } = assembled;
    const isCompared = comparison !== void 0 && options.execute !== "none";
    const report2 = isCompared ? { ...assembled, comparison: { ...comparison, behaviour: executed.behaviour } } : assembled;
    if (report2.findings.length === 0) return report2;
    const { withFixes } = await import("./offer-XWR4PSHX.js");
    return withFixes(report2, { ...options, root, scope: plan.head, outcomes: await checking, policy, tools });
  });
  return { ...report, notes: [.../* @__PURE__ */ new Set([...report.notes, ...notes])] };
}

export {
  submoduleMode,
  matters,
  cacheFolder,
  placesOf,
  review
};
