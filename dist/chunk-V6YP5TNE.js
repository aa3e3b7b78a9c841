import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import {
  ask
} from "./chunk-RDR5ETTN.js";
import {
  around,
  diagnosticOf,
  indexFrom,
  outlineOf,
  startingIn
} from "./chunk-UJJDM72L.js";
import {
  groupBy
} from "./chunk-DWB2G2RK.js";
import {
  deprecatedAnnotation
} from "./chunk-EZKVDZT2.js";
import {
  solcAtLeast
} from "./chunk-4KTTVPEB.js";
import {
  require_gte
} from "./chunk-RYGUTM7R.js";
import {
  __toESM
} from "./chunk-ZGHNSVHA.js";

// src/solc/request.ts
var import_gte = __toESM(require_gte(), 1);
function givesIr(version) {
  return (0, import_gte.default)(version, "0.7.0");
}
function stopsAfterParsing(version) {
  return (0, import_gte.default)(version, "0.7.6");
}
function solidityRequest(sources, settings, parseOnly = false) {
  return {
    language: "Solidity",
    sources: Object.fromEntries(sources.map(({ file, text }) => [file.path, { content: text ?? file.source.text }])),
    settings: {
      remappings: sources.flatMap(({ file }) => file.remappings),
      evmVersion: settings.evmVersion,
      viaIR: settings.viaIR && (0, import_gte.default)(settings.version, "0.7.5") || void 0,
      stopAfter: parseOnly ? "parsing" : void 0,
      // solc does not look for errors in a file that the selection leaves out, unless a selected one imports it.
      outputSelection: Object.fromEntries(sources.map((each) => [each.file.path, selection(each)]))
    }
  };
}
function selection({ ast, layout, ir }) {
  const outputs = /* @__PURE__ */ new Map([["", ast ? ["ast"] : []]]);
  if (layout) outputs.set("*", ["storageLayout", "transientStorageLayout"]);
  if (ir) outputs.set(ir, [...outputs.get(ir) ?? [], "ir"]);
  return Object.fromEntries(outputs);
}
function yulRequest({ path, source }, { evmVersion }) {
  return {
    language: "Yul",
    sources: { [path]: { content: source.text } },
    settings: { evmVersion, outputSelection: {} }
  };
}

// src/review/check/batches.ts
var leastSplitBytes = 4e5;
var mostBatchBytes = 7e5;
var smallBatchBytes = 45e4;
var tolerableRepeats = 1.05;
function isParseOnly({ need, compiler }) {
  return need === "parse" && stopsAfterParsing(compiler.version);
}
function filesOf(job) {
  return isParseOnly(job) ? [job.file] : job.closure.files;
}
function batchesOf(jobs) {
  const settings = (job) => JSON.stringify([job.compiler.id, job.build, isParseOnly(job)]);
  return [...groupBy(jobs, ({ project }) => project).values()].flatMap((ofProject) => [...groupBy(ofProject, settings).values()]).flatMap(split);
}
function split(jobs) {
  const total = sizeOf([...new Set(jobs.flatMap(filesOf))]);
  const large = splitAt(jobs, total < leastSplitBytes ? Infinity : Math.min(total / 2, mostBatchBytes));
  if (total / 2 <= smallBatchBytes) return large;
  const small = splitAt(jobs, smallBatchBytes);
  const work = (batches) => sizeOf(batches.flatMap((batch) => [...new Set(batch.flatMap(filesOf))]));
  return work(small) <= tolerableRepeats * work(large) ? small : large;
}
function splitAt(jobs, target) {
  const waiting = new Map(jobs.map((job) => [job, sizeOf(filesOf(job))]));
  const batches = [];
  for (const [job] of [...waiting].sort(([, a], [, b]) => b - a)) {
    if (waiting.has(job)) batches.push(gather(job, waiting, target));
  }
  return batches;
}
function gather(seed, waiting, target) {
  const candidates = new Set([...waiting].map(([job, size]) => ({ job, size: size + 1, missing: size })));
  const neededBy = /* @__PURE__ */ new Map();
  for (const candidate of candidates) {
    for (const file of filesOf(candidate.job)) {
      const others2 = neededBy.get(file) ?? [];
      others2.push(candidate);
      neededBy.set(file, others2);
    }
  }
  let room = Math.max(target, 1.5 * sizeOf(filesOf(seed)));
  const others = [];
  for (let next = [...candidates].find(({ job }) => job === seed); next && (room > 0 || next.missing === 0); ) {
    if (next.job !== seed) others.push(next.job);
    candidates.delete(next);
    waiting.delete(next.job);
    room -= next.missing;
    for (const file of filesOf(next.job)) {
      for (const candidate of neededBy.get(file) ?? []) candidate.missing -= file.source.text.length;
      neededBy.delete(file);
    }
    next = void 0;
    for (const each of candidates) if (!next || each.missing / each.size < next.missing / next.size) next = each;
  }
  return [seed, ...others];
}
function sizeOf(files) {
  return files.reduce((sum, { source }) => sum + source.text.length, 0);
}

// src/review/check/compile.ts
var mentionsStorage = /[._](slot|offset)\b|\b[st](load|store)\b/;
async function compile(batch, texts) {
  const [first] = batch;
  const files = [...new Set(batch.flatMap(filesOf))];
  const analysed = batch.filter(({ need }) => need === "analyse");
  const withStorage = new Set(files.filter((file) => file.hasAssembly && mentionsStorage.test(file.source.text)));
  const asts = new Set(analysed.flatMap(filesOf));
  const layouts = new Set(
    analysed.filter((job) => filesOf(job).some((file) => withStorage.has(file))).flatMap(filesOf)
  );
  const irs = new Set(texts ? [] : analysed.filter(wantsIr).map(({ file }) => file));
  const run = (withIr) => {
    const sources = files.map((file) => {
      const ir = withIr && irs.has(file) ? "*" : void 0;
      return { file, text: texts?.get(file.path), ast: asts.has(file), layout: layouts.has(file), ir };
    });
    return ask(first.compiler, solidityRequest(sources, first.build, isParseOnly(first)));
  };
  const response = await run(true);
  const { output, errors } = response;
  if (irs.size === 0 || errors.length === 0 || errors.some(({ stage }) => stage !== "generation")) return response;
  return [...asts].every(({ path }) => output.sources?.[path]?.ast) ? { output, errors: [] } : run(false);
}
function compileIr(job, contract) {
  const sources = filesOf(job).map((file) => ({ file, ir: file === job.file ? contract : void 0 }));
  return ask(job.compiler, solidityRequest(sources, job.build));
}
function wantsIr({ ir, compiler, file }) {
  return ir && givesIr(compiler.version) && file.hasDeployable && hasOwnBytecode(file);
}
function hasOwnBytecode({ source }) {
  return outlineOf(source).code.some(({ text }) => text === "contract" || text === "public" || text === "external");
}

// src/review/fix/annotations.ts
var firstWithAnnotations = "0.8.13";
var tag = /@solidity\s+memory-safe-assembly(?!\S)/;
function tagIn({ text, start, end }) {
  const inside = text.replace(/\*\/$/, "  ").replace(/^\/[/*]+|^\s*\*+/gm, (marks) => " ".repeat(marks.length));
  const found = tag.exec(inside);
  if (!found) return [];
  if (inside.trim() === found[0]) return [{ start, end, isWholeComment: true }];
  return [{ start: start + found.index, end: start + found.index + found[0].length, isWholeComment: false }];
}
function headingOf({ source }, { span, annotated }) {
  const { code, comments, blocks } = outlineOf(source);
  const header = startingIn(code, { start: span.start, end: around(blocks, span.start)?.bodyStart ?? span.end });
  const previous = code[indexFrom(code, span.start) - 1];
  return {
    keyword: { ...span, end: span.start + "assembly".length },
    flagAt: header.some(({ text }) => text === "(") ? void 0 : header.at(-1)?.end,
    annotated,
    tags: startingIn(comments, { start: previous?.end ?? 0, end: span.start }).flatMap(tagIn)
  };
}
function annotationDiagnostics(file, blocks, version) {
  if (!file.source.text.includes("memory-safe-assembly") || !solcAtLeast(version, firstWithAnnotations)) return [];
  const headings = blocks.toSorted((a, b) => a.span.start - b.span.start).map((block) => headingOf(file, block)).filter(({ tags }) => tags.length > 0);
  const ignored = headings.filter(({ annotated, tags }) => !annotated && tags.some(({ isWholeComment }) => isWholeComment)).map(({ keyword }) => ({
    ...diagnosticOf(
      deprecatedAnnotation,
      keyword,
      "solc ignores the `@solidity memory-safe-assembly` above this block, because it reads that tag only in the last doc comment before the block. The block is not declared memory-safe."
    ),
    help: 'If the block keeps to the memory model, write `assembly ("memory-safe") { \u2026 }`. Remove the comment.'
  }));
  const [first, ...others] = headings.filter(({ annotated }) => annotated);
  if (first === void 0) return ignored;
  const users = others.length > 0 ? `This block and ${others.length} more in the file use` : "This block uses";
  const message = `${users} \`/// @solidity memory-safe-assembly\`, which solc has deprecated since 0.8.31 and will remove in 0.9.`;
  return [diagnosticOf({ ...deprecatedAnnotation, severity: "notice" }, first.keyword, message), ...ignored];
}

export {
  givesIr,
  solidityRequest,
  yulRequest,
  filesOf,
  batchesOf,
  compile,
  compileIr,
  hasOwnBytecode,
  firstWithAnnotations,
  headingOf,
  annotationDiagnostics
};
