import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import {
  require_semver
} from "./chunk-BZ3W3Y3B.js";
import {
  __toESM
} from "./chunk-ZGHNSVHA.js";

// src/yul/versions.ts
var import_semver = __toESM(require_semver(), 1);
var evmVersions = [
  "homestead",
  "tangerineWhistle",
  "spuriousDragon",
  "byzantium",
  "constantinople",
  "petersburg",
  "istanbul",
  "berlin",
  "london",
  "paris",
  "shanghai",
  "cancun",
  "prague",
  "osaka",
  "amsterdam"
];
var defaults = [
  ["0.8.31", "osaka"],
  ["0.8.30", "prague"],
  ["0.8.25", "cancun"],
  ["0.8.20", "shanghai"],
  ["0.8.18", "paris"],
  ["0.8.7", "london"],
  ["0.8.5", "berlin"],
  ["0.5.14", "istanbul"],
  ["0.5.5", "petersburg"]
];
function solcAtLeast(solcVersion, least) {
  const version = import_semver.default.coerce(solcVersion);
  return version === null || import_semver.default.gte(version, least);
}
function evmAtLeast(evmVersion, least) {
  const rank = evmVersions.findIndex((known) => known.toLowerCase() === evmVersion.toLowerCase());
  return rank < 0 || rank >= evmVersions.indexOf(least);
}
function defaultEvmVersion(solcVersion) {
  return defaults.find(([since]) => solcAtLeast(solcVersion, since))?.[1] ?? "byzantium";
}

// src/yul/builtin-table.ts
function define(names, inputs, outputs, traits = {}) {
  const touchesMemory = traits.reads !== void 0 || traits.writes !== void 0;
  return names.split(" ").map((name) => ({ name, inputs, outputs, halts: false, touchesMemory, ...traits }));
}
var range = (pointer, length = pointer + 1) => ({ pointer, length });
var cancun = { sinceEvm: "cancun", sinceSolc: "0.8.24" };
var takesName = { objectOnly: true, literal: { position: 0, type: "string" } };
var builtinTable = [
  define("add sub mul div sdiv mod smod exp signextend lt gt slt sgt eq and or xor byte", 2, 1),
  define("addmod mulmod", 3, 1),
  define("not iszero", 1, 1),
  define("shl shr sar", 2, 1, { sinceEvm: "constantinople" }),
  define("clz", 1, 1, { sinceEvm: "osaka", sinceSolc: "0.8.31" }),
  define("pop", 1, 0),
  define("mload", 1, 1, { reads: { pointer: 0, bytes: 32 } }),
  define("mstore", 2, 0, { writes: { pointer: 0, bytes: 32 } }),
  define("mstore8", 2, 0, { writes: { pointer: 0, bytes: 1 } }),
  define("mcopy", 3, 0, { ...cancun, reads: range(1), writes: range(0, 2) }),
  define("msize", 0, 1, { touchesMemory: true }),
  define("keccak256", 2, 1, { reads: range(0) }),
  define("calldatacopy codecopy", 3, 0, { writes: range(0, 2) }),
  define("returndatacopy", 3, 0, { sinceEvm: "byzantium", writes: range(0, 2) }),
  define("extcodecopy", 4, 0, { writes: range(1, 3) }),
  define("sload", 1, 1),
  define("sstore", 2, 0),
  define("tload", 1, 1, cancun),
  define("tstore", 2, 0, cancun),
  define("address caller callvalue calldatasize codesize gas origin gasprice", 0, 1),
  define("coinbase timestamp number gaslimit", 0, 1),
  define("balance calldataload extcodesize blockhash", 1, 1),
  define("returndatasize", 0, 1, { sinceEvm: "byzantium" }),
  define("extcodehash", 1, 1, { sinceEvm: "constantinople" }),
  define("chainid selfbalance", 0, 1, { sinceEvm: "istanbul", sinceSolc: "0.5.12" }),
  define("basefee", 0, 1, { sinceEvm: "london", sinceSolc: "0.8.7" }),
  define("difficulty", 0, 1, { untilEvm: "paris" }),
  define("prevrandao", 0, 1, { sinceEvm: "paris", sinceSolc: "0.8.18" }),
  define("blobhash", 1, 1, cancun),
  define("blobbasefee", 0, 1, cancun),
  define("slotnum", 0, 1, { sinceEvm: "amsterdam", sinceSolc: "0.8.31" }),
  define("pc", 0, 1, { untilSolc: "0.7.0" }),
  define("call callcode", 7, 1, { reads: range(3), writes: range(5) }),
  define("delegatecall", 6, 1, { reads: range(2), writes: range(4) }),
  define("staticcall", 6, 1, { sinceEvm: "byzantium", reads: range(2), writes: range(4) }),
  define("create", 3, 1, { reads: range(1) }),
  define("create2", 4, 1, { sinceEvm: "constantinople", reads: range(1) }),
  ...[0, 1, 2, 3, 4].map((topics) => define(`log${topics}`, 2 + topics, 0, { reads: range(0) })),
  define("return revert", 2, 0, { halts: true, reads: range(0) }),
  define("stop invalid", 0, 0, { halts: true }),
  define("selfdestruct", 1, 0, { halts: true }),
  define("datasize dataoffset", 1, 1, takesName),
  define("loadimmutable", 1, 1, { ...takesName, sinceSolc: "0.6.5" }),
  define("linkersymbol", 1, 1, { ...takesName, sinceSolc: "0.6.5" }),
  define("datacopy", 3, 0, { objectOnly: true, writes: range(0, 2) }),
  define("setimmutable", 3, 0, {
    objectOnly: true,
    sinceSolc: "0.6.5",
    literal: { position: 1, type: "string" },
    touchesMemory: true
  }),
  define("memoryguard", 1, 1, { objectOnly: true, sinceSolc: "0.7.0", literal: { position: 0, type: "number" } })
].flat();

// src/yul/builtins.ts
var byName = new Map(builtinTable.map((entry) => [entry.name, entry]));
function builtin(name) {
  return byName.get(name) ?? (name.startsWith("verbatim_") ? verbatim(name) : void 0);
}
function verbatim(name) {
  const counts = /^verbatim_([1-9]?\d)i_([1-9]?\d)o$/.exec(name);
  if (!counts) return void 0;
  const traits = { ...takesName, touchesMemory: true, sinceSolc: "0.8.5" };
  return define(name, Number(counts[1]) + 1, Number(counts[2]), traits)[0];
}
var stackInstruction = /^(jump|jumpi|jumpdest|(dup|swap)([1-9]|1[0-6])|push([1-9]|[12]\d|3[0-2]))$/;
var dialects = /* @__PURE__ */ new Map();
function dialect(options = {}) {
  const key = [options.kind, options.solcVersion, options.evmVersion].join(" ");
  const known = dialects.get(key) ?? createDialect(options);
  dialects.set(key, known);
  return known;
}
function createDialect({ kind = "inline", solcVersion, evmVersion: chosen }) {
  const evmVersion = chosen ?? defaultEvmVersion(solcVersion);
  const reached = /* @__PURE__ */ new Map();
  const atLeast = (version) => {
    const answer = reached.get(version) ?? solcAtLeast(solcVersion, version);
    reached.set(version, answer);
    return answer;
  };
  const enforcesEvm = atLeast("0.6.0");
  const reserves = atLeast("0.8.0");
  const obstacle = ({ objectOnly, sinceSolc, untilSolc, sinceEvm, untilEvm }) => {
    if (objectOnly && kind === "inline") return "exists only in Yul objects, not in inline assembly";
    if (sinceSolc && !atLeast(sinceSolc)) return `needs solc ${sinceSolc} or later`;
    if (untilSolc && atLeast(untilSolc)) return `was removed in solc ${untilSolc}`;
    if (sinceEvm && enforcesEvm && !evmAtLeast(evmVersion, sinceEvm)) {
      return `needs the EVM version ${sinceEvm} or later, and the target is ${evmVersion}`;
    }
    if (untilEvm && atLeast("0.8.18") && evmAtLeast(evmVersion, untilEvm)) {
      return `is gone since the EVM version ${untilEvm}, and the target is ${evmVersion}`;
    }
    return void 0;
  };
  const available = new Map([...byName].filter(([, entry]) => obstacle(entry) === void 0));
  if (!atLeast("0.8.0") && available.has("setimmutable")) {
    for (const withoutOffset of define("setimmutable", 2, 0, { ...takesName, touchesMemory: true })) {
      available.set(withoutOffset.name, withoutOffset);
    }
  }
  return {
    kind,
    evmVersion,
    solcAtLeast: atLeast,
    builtin(name) {
      if (!name.startsWith("verbatim_")) return available.get(name);
      const entry = verbatim(name);
      return entry && obstacle(entry) === void 0 ? entry : void 0;
    },
    whyMissing(name) {
      const entry = builtin(name);
      return entry && obstacle(entry);
    },
    isReserved(name) {
      if (!reserves) return false;
      if (name.startsWith("verbatim")) return kind === "object" && atLeast("0.8.5");
      if (name === "this" || name === "super" || name === "_") return kind === "inline";
      if (name === "push0") return atLeast("0.8.20");
      const entry = byName.get(name);
      if (!entry) return stackInstruction.test(name);
      const cameLater = entry.sinceEvm !== void 0 && evmAtLeast(entry.sinceEvm, "london");
      return !cameLater && name !== "memoryguard";
    }
  };
}

export {
  solcAtLeast,
  builtin,
  dialect
};
