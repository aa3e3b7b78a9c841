import type { Typed } from "./ast.js";
import type { DataLocation } from "./model.js";

/** A type as solc's `typeIdentifier` spells it. Unlike the model's `Type`, it keeps what the ABI and literals need. */
export type Descriptor =
  | { readonly kind: "uint" | "int" | "fixed-bytes"; readonly bits: number }
  | { readonly kind: "address"; readonly payable: boolean }
  | { readonly kind: "bool" | "string-literal" | "unknown" }
  | { readonly kind: "integer-literal"; readonly value: bigint }
  | { readonly kind: "bytes" | "string"; readonly location: DataLocation }
  | { readonly kind: "array"; readonly location: DataLocation; readonly element: Descriptor; readonly length?: bigint }
  | { readonly kind: "struct"; readonly location: DataLocation; readonly id: number }
  | { readonly kind: "contract" | "enum" | "user-defined"; readonly id: number }
  | { readonly kind: "mapping"; readonly key: Descriptor }
  /** `form` is solc's kind of function: `internal`, `external`, `barecall`, `keccak256`, `abiencode`… */
  | { readonly kind: "function"; readonly form: string; readonly parameters: readonly Descriptor[] }
  | { readonly kind: "tuple"; readonly items: readonly Descriptor[] }
  /** `msg`, `block`, `tx` or `abi`. */
  | { readonly kind: "magic"; readonly name: string }
  /** `type(T)`. */
  | { readonly kind: "type-information"; readonly of: Descriptor }
  /** The name of a type or of an imported file, or `super`. */
  | { readonly kind: "namespace" };

const unknown: Descriptor = { kind: "unknown" };

/** solc writes `(` as `$_`, `)` as `_$` and `,` as `_$_`. */
class Reader {
  private position = 0;

  constructor(private readonly text: string) {}

  type(): Descriptor {
    if (this.take(/t_array/y)) {
      const [element = unknown] = this.list();
      const length = this.take(/dyn|(\d+)/y)?.[1];
      return { kind: "array", element, location: this.location(), ...(length && { length: BigInt(length) }) };
    }
    if (this.take(/t_mapping/y)) return { kind: "mapping", key: this.list()[0] ?? unknown };
    if (this.take(/t_tuple/y)) return { kind: "tuple", items: this.list() };
    if (this.take(/t_magic_meta_type_/y)) return { kind: "type-information", of: this.type() };
    if (this.take(/t_type(?=\$)/y)) {
      this.list();
      return { kind: "namespace" };
    }
    return this.function() ?? this.named() ?? this.elementary();
  }

  private function(): Descriptor | undefined {
    const form = this.take(/t_function_([a-z0-9]+)_[a-z]+/y)?.[1];
    if (!form) return undefined;
    const parameters = this.list();
    while (this.take(/(?:gas|value|salt)*(?:returns|bound_to|attached_to)/y)) this.list();
    this.take(/(?:gas|value|salt)*/y);
    return { kind: "function", form, parameters };
  }

  private named(): Descriptor | undefined {
    const match = this.take(/t_(struct|contract|super|enum|userDefinedValueType)\$_.*?_\$(\d+)/y);
    if (!match) return undefined;
    const [kind, id] = [match[1], Number(match[2])];
    if (kind === "super") return { kind: "namespace" };
    if (kind === "struct") return { kind, id, location: this.location() };
    return { kind: kind === "contract" || kind === "enum" ? kind : "user-defined", id };
  }

  private elementary(): Descriptor {
    const sized = this.take(/t_(uint|int|bytes)(\d+)/y);
    if (sized) {
      const [kind, size] = [sized[1], Number(sized[2])];
      return kind === "uint" || kind === "int" ? { kind, bits: size } : { kind: "fixed-bytes", bits: size * 8 };
    }
    const dynamic = this.take(/t_(bytes|string)(?=_)/y);
    if (dynamic) return { kind: dynamic[1] === "bytes" ? "bytes" : "string", location: this.location() };
    const integer = this.take(/t_rational_(minus_)?(\d+)_by_1(?!\d)/y);
    if (integer?.[2]) return { kind: "integer-literal", value: BigInt(integer[2]) * (integer[1] ? -1n : 1n) };
    const [, name, detail = ""] = this.take(/t_([a-z]+)(?:_?([a-z0-9]+(?:_[a-z0-9]+)*))?/y) ?? [];
    if (name === "address") return { kind: name, payable: detail === "payable" };
    if (name === "bool") return { kind: name };
    if (name === "stringliteral") return { kind: "string-literal" };
    if (name === "magic") return { kind: "magic", name: detail };
    return name === "module" ? { kind: "namespace" } : unknown;
  }

  private location(): DataLocation {
    const location = this.take(/_(memory|calldata|storage)(?:_ptr)?(?:_slice)?/y)?.[1];
    return location === "memory" || location === "calldata" ? location : "storage";
  }

  private list(): Descriptor[] {
    const items: Descriptor[] = [];
    if (!this.take(/\$_/y) || this.take(/_\$(?!_[^$])/y)) return items;
    do items.push(this.type());
    while (this.take(/_\$_(?!\$)/y));
    this.take(/_\$/y);
    return items;
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.position;
    const match = pattern.exec(this.text);
    if (match) this.position = pattern.lastIndex;
    return match;
  }
}

const parsed = new Map<string, Descriptor>();

export function parseDescriptor(typed: Typed | undefined): Descriptor {
  const identifier = typed?.typeIdentifier;
  if (!identifier) return unknown;
  let descriptor = parsed.get(identifier);
  if (!descriptor) parsed.set(identifier, (descriptor = new Reader(identifier).type()));
  return descriptor;
}

export function describe(node: { readonly typeDescriptions?: Typed }): Descriptor {
  return parseDescriptor(node.typeDescriptions);
}

/** solc's kind of function, or undefined for any other type. */
export function functionForm(node: { readonly typeDescriptions?: Typed }): string | undefined {
  const descriptor = describe(node);
  return descriptor.kind === "function" ? descriptor.form : undefined;
}
