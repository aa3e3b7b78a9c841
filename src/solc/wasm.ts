/** Just enough of WebAssembly's binary format to write a module of small functions. */

/** A result and then parameters, a letter each, as Emscripten spells them: `v` none, `i` i32, `f` f32, `d` f64. */
export type Signature = string;

export interface Definition {
  readonly name: string;
  readonly signature: Signature;
  /** It may use one more i32 local after its parameters. `type` encodes a signature's index. */
  code(type: (signature: Signature) => number[]): number[];
}

export type Imports = Record<string, Record<string, unknown>>;
export type Module = object;
export interface Instance {
  readonly exports: Record<string, unknown>;
}
export interface Table {
  set(index: number, value: unknown): void;
}

/** TypeScript declares these only with the browser's globals. */
export const { WebAssembly: engine } = globalThis as unknown as {
  WebAssembly: {
    Module: new (bytes: Uint8Array) => Module;
    Instance: new (module: Module, imports: Imports) => Instance;
    Table: new (descriptor: { element: "anyfunc"; initial: number }) => Table;
  };
};

const valueTypes: Record<string, number> = { i: 0x7f, f: 0x7d, d: 0x7c };
const zeros: Record<string, number[]> = { i: [0x41, 0], f: [0x43, 0, 0, 0, 0], d: [0x44, 0, 0, 0, 0, 0, 0, 0, 0] };
const noResult = 0x40;
const end = 0x0b;

const unsigned = (value: number): number[] =>
  value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...unsigned(value >> 7)];
const vector = (items: readonly number[][]): number[] => [...unsigned(items.length), ...items.flat()];
const sized = (bytes: readonly number[]): number[] => [...unsigned(bytes.length), ...bytes];
const text = (name: string): number[] => sized([...Buffer.from(name)]);
const typesOf = (letters: string): number[] => sized(Array.from(letters).flatMap((letter) => valueTypes[letter] ?? []));

/** Instructions. */
export const op = {
  get: (local: number) => [0x20, ...unsigned(local)],
  set: (local: number) => [0x21, ...unsigned(local)],
  /** For a value from 0 to 8,191. */
  constant: (value: number) => [0x41, (value & 0x7f) | 0x80, value >> 7],
  zero: (result: string) => zeros[result] ?? [],
  call: (imported: number) => [0x10, ...unsigned(imported)],
  callThroughTable: (type: number[]) => [0x11, ...type, 0],
  tryOrElse: (result: string, body: number[], handler: number[]) =>
    [[0x06, valueTypes[result] ?? noResult], body, [0x19], handler, [end]].flat(),
  /** Directly inside a handler. */
  rethrowIfZero: [0x45, 0x04, noResult, 0x09, 1, end],
};

/** Makes a module that imports one table and some functions, in the given order, and gives its exports. */
export function link(
  table: Table,
  imported: readonly (readonly [signature: Signature, value: unknown])[],
  definitions: readonly Definition[],
): Instance["exports"] {
  const signatures: Signature[] = [];
  const type = (signature: Signature): number[] =>
    unsigned(signatures.includes(signature) ? signatures.indexOf(signature) : signatures.push(signature) - 1);
  const section = (id: number, items: readonly number[][]): number[] => [id, ...sized(vector(items))];

  const importOf = (name: string, description: number[]): number[] => [...text("own"), ...text(name), ...description];
  const imports = imported.map(([signature], at) => importOf(String(at), [0, ...type(signature)]));
  const functions = definitions.map(({ signature }) => type(signature));
  const exports = definitions.map(({ name }, at) => [...text(name), 0, ...unsigned(imported.length + at)]);
  const bodies = definitions.map((each) => sized([...vector([typesOf("i")]), ...each.code(type), end]));
  const types = signatures.map((each) => [0x60, ...typesOf(each.slice(1)), ...typesOf(each.charAt(0))]);
  const bytes = [
    [...Buffer.from("\0asm"), 1, 0, 0, 0],
    section(1, types),
    section(2, [...imports, importOf("table", [1, 0x70, 0, 0])]),
    section(3, functions),
    section(7, exports),
    section(10, bodies),
  ];
  const own = { ...Object.fromEntries(imported.map(([, value], at) => [at, value])), table };
  return new engine.Instance(new engine.Module(new Uint8Array(bytes.flat())), { own }).exports;
}
