/** A value type. Its values are held as Solidity holds them on the stack, with clean unused bits. */
export interface WordShape {
  readonly kind: "word";
  readonly role: "unsigned" | "signed" | "address" | "bool" | "enum" | "bytes" | "slot";
  readonly bits: number;
  /** What a literal is wrapped in, such as `IERC20` or `Currency.wrap`. For a slot, the type that lies there. */
  readonly name?: string;
  /** An enum's members. */
  readonly members?: readonly string[];
}

export interface BytesShape {
  readonly kind: "bytes";
  readonly isText: boolean;
}

export interface ArrayShape {
  readonly kind: "array";
  readonly element: Shape;
  readonly length?: number;
}

export interface StructShape {
  readonly kind: "struct";
  readonly name: string;
  readonly fields: readonly Shape[];
}

/** A type, as far as making, encoding and printing its values goes. */
export type Shape = WordShape | BytesShape | ArrayShape | StructShape;

/** A word, bytes, or the parts of an array or a struct. */
export type Value = bigint | Uint8Array | readonly Value[];

export const fullWord: WordShape = { kind: "word", role: "unsigned", bits: 256 };
export const addressWord: WordShape = { kind: "word", role: "address", bits: 160 };
export const plainBytes: BytesShape = { kind: "bytes", isText: false };

export const asWord = (value: Value | undefined): bigint => (typeof value === "bigint" ? value : 0n);
export const asBytes = (value: Value | undefined): Uint8Array =>
  value instanceof Uint8Array ? value : new Uint8Array();
export const asParts = (value: Value | undefined): readonly Value[] =>
  typeof value === "object" && !(value instanceof Uint8Array) ? value : [];

export function shapeOfPart(shape: ArrayShape | StructShape, index: number): Shape {
  return shape.kind === "array" ? shape.element : (shape.fields[index] ?? fullWord);
}

export function hasLength(shape: Shape): boolean {
  return shape.kind === "bytes" || (shape.kind === "array" && shape.length === undefined);
}

/** Whether the ABI puts it behind an offset. */
export function isDynamic(shape: Shape): boolean {
  if (hasLength(shape)) return true;
  return shape.kind === "array" ? isDynamic(shape.element) : shape.kind === "struct" && shape.fields.some(isDynamic);
}

/** The word as Solidity reads it: without the bits that its type does not use. */
export function cleaned({ role, bits }: WordShape, word: bigint): bigint {
  if (role === "bool") return word === 0n ? 0n : 1n;
  if (role === "signed") return BigInt.asUintN(256, BigInt.asIntN(bits, word));
  if (role !== "bytes") return BigInt.asUintN(bits, word);
  const unused = BigInt(256 - bits);
  return (BigInt.asUintN(256, word) >> unused) << unused;
}

/** Shapes with one layout have the same values, whatever their names are. */
export function layoutOf(shape: Shape): string {
  switch (shape.kind) {
    case "word":
      return `${shape.role}${shape.bits}`;
    case "bytes":
      return "bytes";
    case "array":
      return `${layoutOf(shape.element)}[${shape.length ?? ""}]`;
    case "struct":
      return `(${shape.fields.map(layoutOf).join()})`;
  }
}

export function zeroOf(shape: Shape): Value {
  switch (shape.kind) {
    case "word":
      return 0n;
    case "bytes":
      return new Uint8Array();
    case "array":
      return Array.from({ length: shape.length ?? 0 }, () => zeroOf(shape.element));
    case "struct":
      return shape.fields.map(zeroOf);
  }
}
