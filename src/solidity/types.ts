import type { Typed } from "./ast.js";
import type { Declarations } from "./declarations.js";
import { describe, type Descriptor } from "./descriptor.js";
import { pack } from "./layout.js";
import type { DataLocation, Member, Type } from "./model.js";

export const bool: Type = { kind: "bool" };
export const uint256: Type = { kind: "uint", bits: 256 };
export const bytes32: Type = { kind: "fixed-bytes", bits: 256 };
export const other: Type = { kind: "other" };
const memoryBytes: Type = { kind: "bytes", location: "memory" };

/** Whether values of the type are single words that the model can compute with. */
export function isValue(type: Type): boolean {
  return ["uint", "int", "fixed-bytes", "address", "bool", "enum"].includes(type.kind);
}

export function locationOf(type: Type): DataLocation | undefined {
  if (type.kind === "other") return type.pointsTo;
  if (type.kind === "mapping") return "storage";
  return "location" in type ? type.location : undefined;
}

const hasAliases = (type: Type): type is Type & { kind: "uint" | "int" | "fixed-bytes" | "address" | "bool" } =>
  isValue(type) && type.kind !== "enum";

export function sameType(a: Type, b: Type): boolean {
  if (a === b) return true;
  if (a.kind !== b.kind || locationOf(a) !== locationOf(b)) return false;
  if (hasAliases(a) && hasAliases(b) && a.alias !== b.alias) return false;
  if ("bits" in a && "bits" in b) return a.bits === b.bits;
  if (a.kind === "enum" && b.kind === "enum") return a.members === b.members;
  if (a.kind === "array" && b.kind === "array") return a.length === b.length && sameType(a.element, b.element);
  if (a.kind === "tuple" && b.kind === "tuple") {
    return a.items.length === b.items.length && a.items.every((item, i) => sameType(item, b.items[i] ?? other));
  }
  // There is one object for each struct and location.
  return a.kind !== "struct";
}

/** The smallest type that holds a literal. */
function literalType(value: bigint): Type {
  const magnitude = value < 0n ? (-value - 1n) * 2n : value;
  const bits = Math.ceil(magnitude.toString(2).length / 8) * 8;
  return bits > 256 ? other : { kind: value < 0n ? "int" : "uint", bits };
}

/** Turns solc's types into the model's. */
export class Types {
  private readonly structs = new Map<string, Type>();
  private readonly known = new Map<Descriptor, Type>();

  constructor(private readonly declarations: Declarations) {}

  of(node: { readonly typeDescriptions?: Typed }): Type {
    return this.from(describe(node));
  }

  from(descriptor: Descriptor): Type {
    let type = this.known.get(descriptor);
    if (!type) this.known.set(descriptor, (type = this.build(descriptor)));
    return type;
  }

  /** What a reference type holds shares its location, which is passed down as `within`. */
  private build(type: Descriptor, within?: DataLocation): Type {
    switch (type.kind) {
      case "uint":
      case "int":
      case "fixed-bytes":
        return type;
      case "address":
        return { kind: "address", ...(type.payable && { alias: "payable" }) };
      case "contract":
        return { kind: "address", alias: `contract ${type.id}`, contract: true };
      case "bool":
        return bool;
      case "integer-literal":
        return literalType(type.value);
      case "string-literal":
        return memoryBytes;
      case "bytes":
      case "string":
        return { kind: "bytes", location: within ?? type.location };
      case "array": {
        const location = within ?? type.location;
        return { ...type, location, element: this.build(type.element, location) };
      }
      case "struct":
        return this.struct(type.id, within ?? type.location);
      case "enum": {
        const definition = this.declarations.find(type.id, "EnumDefinition");
        return definition ? { kind: "enum", members: definition.members.length } : { kind: "uint", bits: 8 };
      }
      case "user-defined": {
        const definition = this.declarations.find(type.id, "UserDefinedValueTypeDefinition");
        const underlying = definition ? this.of(definition.underlyingType) : other;
        return hasAliases(underlying) ? { ...underlying, alias: `type ${type.id}` } : other;
      }
      case "mapping":
        return { kind: "mapping" };
      case "function":
        return { kind: "function", external: type.form === "external" };
      case "tuple":
        return { kind: "tuple", items: type.items.map((item) => this.from(item)) };
      default:
        return other;
    }
  }

  private struct(id: number, location: DataLocation): Type {
    const key = `${id} ${location}`;
    const known = this.structs.get(key);
    if (known) return known;
    const definition = this.declarations.find(id, "StructDefinition");
    if (!definition) return { kind: "other", pointsTo: location };

    // Registered before its members are, as they may lead back to it.
    const members: Member[] = [];
    const struct: Type = { kind: "struct", location, name: definition.name, members };
    this.structs.set(key, struct);
    const placements = location === "storage" ? pack(definition.members.map(describe), this.declarations) : [];
    definition.members.forEach((member, i) => {
      const type = this.build(describe(member), location);
      // Before 0.7 a struct with a mapping could be in memory, where the mapping takes no room.
      if (location !== "storage" && holdsMapping(type)) return;
      members.push({ name: member.name, type, ...(placements[i] && { placement: placements[i] }) });
    });
    return struct;
  }
}

function holdsMapping(type: Type): boolean {
  return type.kind === "mapping" || (type.kind === "array" && holdsMapping(type.element));
}
