import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import {
  allows,
  bundledVersion,
  digest,
  emptyOutcome,
  importProblem,
  isSupported,
  knownReleases,
  newestAllowed,
  oldestSupported
} from "./chunk-UJJDM72L.js";
import {
  CompilerError
} from "./chunk-MA3MD5WV.js";
import {
  require_gte
} from "./chunk-RYGUTM7R.js";
import {
  __toESM
} from "./chunk-ZGHNSVHA.js";

// src/solc/evm-version.ts
var import_gte = __toESM(require_gte(), 1);

// src/project/evm-versions.ts
var evmVersions = [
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
function evmRank(name) {
  const at = evmVersions.findIndex(([known]) => known.toLowerCase() === name.toLowerCase());
  return at === -1 ? evmVersions.length : at;
}

// src/solc/evm-version.ts
function evmVersionFor(solc, wanted) {
  if (wanted === void 0 || evmRank(wanted) === evmVersions.length) return wanted;
  return evmVersions.slice(0, evmRank(wanted) + 1).findLast(([, first]) => (0, import_gte.default)(solc, first))?.[0];
}

// src/review/check/checker.ts
var progressSteps = 10;
async function checkUnits(units, tools, options) {
  const [first, later] = [units.filter((unit) => !unit.onlyIfFailed), units.filter((unit) => unit.onlyIfFailed)];
  const outcomes = await checkAll(first, tools, options);
  const isWanted = ({ onlyIfFailed = "" }) => {
    const { problems, illFormed = false } = outcomes.get(onlyIfFailed) ?? emptyOutcome;
    return problems.length > 0 || illFormed;
  };
  const wanted = await checkAll(later.filter(isWanted), tools, options);
  return new Map([...later.map(({ key }) => [key, wanted.get(key) ?? emptyOutcome]), ...outcomes]);
}
async function checkAll(units, { toolchain, cache }, { ir = true, onProgress }) {
  const outcomes = /* @__PURE__ */ new Map();
  const cacheKey = (job) => digest(job.key, job.compiler.id, job.ir);
  const jobs = [];
  for (const unit of new Map(units.toReversed().map((each) => [each.key, each])).values()) {
    const job = await prepare(unit, toolchain, ir);
    const known = "compiler" in job ? cache?.get(cacheKey(job)) : job;
    if (known) outcomes.set(unit.key, known);
    else if ("compiler" in job) jobs.push(job);
  }
  if (jobs.length === 0) return outcomes;
  jobs[0]?.compiler.warm();
  onProgress?.(`Compiling ${jobs.length} of ${jobs.length + outcomes.size} files`);
  const { runJobs } = await import("./run-PKHZ37CZ.js");
  const total = jobs.length + outcomes.size;
  await runJobs(jobs.toReversed(), (job, outcome) => {
    outcomes.set(job.key, outcome);
    if (outcome.problems.length === 0 && !outcome.transient && !outcome.illFormed) cache?.set(cacheKey(job), outcome);
    if (outcomes.size % Math.ceil(total / progressSteps) === 0)
      onProgress?.(`Checked ${outcomes.size} of ${total} files`);
  });
  return outcomes;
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
    const compiler = await toolchain.choose([...closure.pragmas, ...settings.versions ?? []], settings.solc);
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

export {
  evmRank,
  checkUnits,
  prepare
};
