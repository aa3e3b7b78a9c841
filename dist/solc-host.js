import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import {
  onLines
} from "./chunk-B2MV424Z.js";
import "./chunk-ZGHNSVHA.js";

// src/solc/host.ts
import { setFlagsFromString } from "node:v8";

// src/solc/soljson.ts
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { compileFunction } from "node:vm";

// src/solc/wasm.ts
var { WebAssembly: engine } = globalThis;
var valueTypes = { i: 127, f: 125, d: 124 };
var zeros = { i: [65, 0], f: [67, 0, 0, 0, 0], d: [68, 0, 0, 0, 0, 0, 0, 0, 0] };
var noResult = 64;
var end = 11;
var unsigned = (value) => value < 128 ? [value] : [value & 127 | 128, ...unsigned(value >> 7)];
var vector = (items) => [...unsigned(items.length), ...items.flat()];
var sized = (bytes) => [...unsigned(bytes.length), ...bytes];
var text = (name) => sized([...Buffer.from(name)]);
var typesOf = (letters) => sized(Array.from(letters).flatMap((letter) => valueTypes[letter] ?? []));
var op = {
  get: (local) => [32, ...unsigned(local)],
  set: (local) => [33, ...unsigned(local)],
  /** For a value from 0 to 8,191. */
  constant: (value) => [65, value & 127 | 128, value >> 7],
  zero: (result) => zeros[result] ?? [],
  call: (imported) => [16, ...unsigned(imported)],
  callThroughTable: (type) => [17, ...type, 0],
  tryOrElse: (result, body, handler) => [[6, valueTypes[result] ?? noResult], body, [25], handler, [end]].flat(),
  /** Directly inside a handler. */
  rethrowIfZero: [69, 4, noResult, 9, 1, end]
};
function link(table, imported, definitions) {
  const signatures = [];
  const type = (signature) => unsigned(signatures.includes(signature) ? signatures.indexOf(signature) : signatures.push(signature) - 1);
  const section = (id, items) => [id, ...sized(vector(items))];
  const importOf = (name, description) => [...text("own"), ...text(name), ...description];
  const imports = imported.map(([signature], at) => importOf(String(at), [0, ...type(signature)]));
  const functions = definitions.map(({ signature }) => type(signature));
  const exports = definitions.map(({ name }, at) => [...text(name), 0, ...unsigned(imported.length + at)]);
  const bodies = definitions.map((each) => sized([...vector([typesOf("i")]), ...each.code(type), end]));
  const types = signatures.map((each) => [96, ...typesOf(each.slice(1)), ...typesOf(each.charAt(0))]);
  const bytes = [
    [...Buffer.from("\0asm"), 1, 0, 0, 0],
    section(1, types),
    section(2, [...imports, importOf("table", [1, 112, 0, 0])]),
    section(3, functions),
    section(7, exports),
    section(10, bodies)
  ];
  const own = { ...Object.fromEntries(imported.map(([, value], at) => [at, value])), table };
  return new engine.Instance(new engine.Module(new Uint8Array(bytes.flat())), { own }).exports;
}

// src/solc/invokers.ts
function instantiate(module, imports, glue) {
  const [save, restore, setThrew] = ["stackSave", "stackRestore", "_setThrew"].map((name) => exportBehind(name, glue));
  if (!save || !restore || !setThrew || !glue.includes("e !== e + 0)")) return new engine.Instance(module, imports);
  const signatures = Object.values(imports).flatMap((group) => Object.values(group).filter(isCallable)).flatMap(({ name }) => /^invoke_([vifd][ifd]*)$/.exec(name)?.[1] ?? []);
  const slots = new engine.Table({ element: "anyfunc", initial: signatures.length });
  const stubs = link(slots, [], signatures.map(stub));
  const exceptions = new Exceptions();
  const replace = (value) => isCallable(value) ? stubs[value.name] ?? exceptions.watch(value) : value;
  const instance = new engine.Instance(
    module,
    mapValues(imports, (group) => mapValues(group, replace))
  );
  const { exports } = instance;
  const recover = (stack) => {
    if (!exceptions.takeCpp()) return false;
    exports[restore](stack);
    exports[setThrew](1, 0);
    return true;
  };
  const table = Object.values(exports).find((each) => each instanceof engine.Table) ?? slots;
  const helpers = [["i", exports[save]], ["ii", recover]];
  const invokers = link(table, helpers, signatures.map(invoker));
  for (const [slot, signature] of signatures.entries()) slots.set(slot, invokers[`invoke_${signature}`]);
  return instance;
}
function exportBehind(variable, glue) {
  return new RegExp(`var ${variable} = (?:Module\\["\\w+"\\] = )?(?:asm|wasmExports)\\["(\\w+)"\\]`).exec(glue)?.[1];
}
var Exceptions = class {
  #isCpp = false;
  watch(original) {
    return (...args) => {
      try {
        return original(...args);
      } catch (error) {
        this.#isCpp = typeof error === "number";
        throw error;
      }
    };
  }
  takeCpp() {
    const isCpp = this.#isCpp;
    this.#isCpp = false;
    return isCpp;
  }
};
function headOf(target) {
  return { name: `invoke_${target}`, signature: `${target.charAt(0)}i${target.slice(1)}` };
}
var argumentsOf = (target) => Array.from(target.slice(1), (_, at) => op.get(at + 1)).flat();
function stub(target, slot) {
  const head = headOf(target);
  return {
    ...head,
    code: (type) => [op.get(0), argumentsOf(target), op.constant(slot), op.callThroughTable(type(head.signature))].flat()
  };
}
function invoker(target) {
  const [result, stack] = [target.charAt(0), target.length];
  const [save, recover] = [op.call(0), op.call(1)];
  return {
    ...headOf(target),
    code(type) {
      const call = [argumentsOf(target), op.get(0), op.callThroughTable(type(target))].flat();
      const handler = [op.get(stack), recover, op.rethrowIfZero, op.zero(result)].flat();
      return [save, op.set(stack), op.tryOrElse(result, call, handler)].flat();
    }
  };
}
function isCallable(value) {
  return typeof value === "function";
}
function mapValues(record, change) {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));
}

// src/solc/soljson.ts
function loadSoljson(path) {
  const solc = evaluate(path);
  const stringAt = (signed) => {
    const [heap, pointer] = [solc.HEAPU8, signed >>> 0];
    const rest = Buffer.from(heap.buffer, heap.byteOffset + pointer);
    return Buffer.from(rest.subarray(0, rest.indexOf(0)));
  };
  return {
    version: stringAt(solc._solidity_version()).toString(),
    compile(input) {
      const pointer = (solc._solidity_alloc ?? solc._malloc)(input.length + 1) >>> 0;
      solc.HEAPU8.set(input, pointer);
      solc.HEAPU8[pointer + input.length] = 0;
      const output = stringAt(solc._solidity_compile(pointer, 0, 0));
      if (solc._solidity_reset) solc._solidity_reset();
      else solc._free(pointer);
      return output;
    }
  };
}
var shortcuts = [
  // Every C++ call that may throw looks its target up in the table, which never changes here.
  ["wasmTable.get(funcPtr)", "(tableMirror[funcPtr] ??= wasmTable.get(funcPtr))"],
  ["return new Uint8Array(wasmBinary)", "return wasmBinary"],
  ["new WebAssembly.Instance(", "instantiate("]
];
function evaluate(path) {
  const module = { exports: {} };
  const { code, payload } = liftPayload(readFileSync(path));
  const scope = {
    module,
    require: createRequire(path),
    __dirname: dirname(path),
    __filename: path,
    liftedPayload: payload,
    instantiate: (build, imports) => instantiate(build, imports, code),
    tableMirror: new Array(1 << 17).fill(void 0)
  };
  const tuned = shortcuts.reduce((text2, [slow, fast]) => text2.replace(slow, fast), code);
  Reflect.apply(compileFunction(tuned, Object.keys(scope), { filename: path }), module.exports, Object.values(scope));
  return module.exports;
}
var slowDecoding = "uncompress(base64DecToArr(source),";
function liftPayload(file) {
  const middle = file.length >> 1;
  const [start, end2] = [file.lastIndexOf('"', middle), file.indexOf('"', middle)];
  if (start === -1 || end2 - start < middle) return { code: file.toString() };
  const [before, after] = [file.toString("utf8", 0, start), file.toString("utf8", end2 + 1)];
  const payload = file.toString("latin1", start + 1, end2);
  if (payload.startsWith("data:application/octet-stream;base64,")) {
    return { code: `${before}liftedPayload${after}`, payload };
  }
  if (!before.includes(slowDecoding) || !before.endsWith("})(")) return { code: file.toString() };
  const code = `${before.replace(slowDecoding, "uncompress(source,")}liftedPayload${after}`;
  return { code, payload: Buffer.from(payload, "base64") };
}

// src/solc/host.ts
var { stdin, stdout, stderr, argv } = process;
setFlagsFromString("--wasm-lazy-validation");
setFlagsFromString("--wasm-tiering-budget=60000000");
function fail(error) {
  stderr.write(`
${String(error).slice(0, 500)}
`);
  process.exit(1);
}
try {
  console.log = console.error;
  const solc = loadSoljson(argv[2] ?? "");
  stdout.write(`${solc.version}
`);
  onLines(stdin, (request) => {
    try {
      stdout.write(solc.compile(request));
      stdout.write("\n");
    } catch (error) {
      fail(error);
    }
  });
} catch (error) {
  fail(error);
}
