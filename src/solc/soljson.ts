import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { compileFunction } from "node:vm";
import { instantiate } from "./invokers.js";
import type { Imports, Module } from "./wasm.js";

/** A loaded soljson.js. */
export interface Soljson {
  readonly version: string;
  /** Standard JSON in, standard JSON out. */
  compile(input: Buffer): Buffer;
}

interface Emscripten {
  readonly HEAPU8: Uint8Array;
  readonly _solidity_version: () => number;
  readonly _solidity_compile: (input: number, callback: number, context: number) => number;
  /** From 0.6, the compiler keeps track of its buffers, and `reset` frees them all. */
  readonly _solidity_alloc?: (bytes: number) => number;
  readonly _solidity_reset?: () => void;
  /** Until 0.5. */
  readonly _malloc: (bytes: number) => number;
  readonly _free: (pointer: number) => void;
}

/** Talks to the compiler in bytes: solc-js's own wrapper would convert every megabyte to a string and back. */
export function loadSoljson(path: string): Soljson {
  const solc = evaluate(path);
  const stringAt = (signed: number): Buffer => {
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
    },
  };
}

/** Edits to Emscripten's glue that change only its speed. Each applies to the builds that have its text. */
const shortcuts = [
  // Every C++ call that may throw looks its target up in the table, which never changes here.
  ["wasmTable.get(funcPtr)", "(tableMirror[funcPtr] ??= wasmTable.get(funcPtr))"],
  ["return new Uint8Array(wasmBinary)", "return wasmBinary"],
  ["new WebAssembly.Instance(", "instantiate("],
] as const;

function evaluate(path: string): Emscripten {
  const module = { exports: {} };
  const { code, payload } = liftPayload(readFileSync(path));
  const scope = {
    module,
    require: createRequire(path),
    __dirname: dirname(path),
    __filename: path,
    liftedPayload: payload,
    instantiate: (build: Module, imports: Imports) => instantiate(build, imports, code),
    tableMirror: new Array<unknown>(1 << 17).fill(undefined),
  };
  const tuned = shortcuts.reduce((text, [slow, fast]) => text.replace(slow, fast), code);
  Reflect.apply(compileFunction(tuned, Object.keys(scope), { filename: path }), module.exports, Object.values(scope));
  return module.exports as Emscripten;
}

const slowDecoding = "uncompress(base64DecToArr(source),";

/**
 * Nearly all of a WebAssembly build is one base64 literal. Keeping it from V8's parser, and from the file's own decoder
 * in JavaScript, shortens the load. A file of another shape runs as it is.
 */
function liftPayload(file: Buffer): { code: string; payload?: string | Buffer } {
  const middle = file.length >> 1;
  const [start, end] = [file.lastIndexOf('"', middle), file.indexOf('"', middle)];
  if (start === -1 || end - start < middle) return { code: file.toString() };
  const [before, after] = [file.toString("utf8", 0, start), file.toString("utf8", end + 1)];
  const payload = file.toString("latin1", start + 1, end);
  if (payload.startsWith("data:application/octet-stream;base64,")) {
    return { code: `${before}liftedPayload${after}`, payload };
  }
  if (!before.includes(slowDecoding) || !before.endsWith("})(")) return { code: file.toString() };
  const code = `${before.replace(slowDecoding, "uncompress(source,")}liftedPayload${after}`;
  return { code, payload: Buffer.from(payload, "base64") };
}
