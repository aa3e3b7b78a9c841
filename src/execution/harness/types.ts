import type { Shape, WordShape } from "../shape.js";
import type { Parameter } from "../target.js";
import type { Survey } from "./survey.js";
import { nameOf, typeStringOf, type Syntax } from "./syntax.js";

/** A function cannot be called from a harness. The message is a sentence for the report. */
export class Unrunnable extends Error {}

/** Static arrays larger than this take a run's whole memory. */
const mostElements = 1024;

export function parameterOf(variable: Syntax, survey: Survey): Parameter {
  const { name = "", storageLocation: location } = variable;
  if (location === "storage") {
    return { name, place: "stack", shape: { kind: "word", role: "slot", bits: 256, name: typeStringOf(variable) } };
  }
  const shape = shapeOf(variable.typeName ?? variable, survey, []);
  return { name, shape, place: shape.kind === "word" ? "stack" : location === "calldata" ? location : "memory" };
}

function shapeOf(type: Syntax, survey: Survey, within: readonly Syntax[]): Shape {
  if (type.baseType) {
    const length = lengthOf(type);
    if (length !== undefined && length > mostElements) throw unsupported(type);
    return { kind: "array", element: shapeOf(type.baseType, survey, within), length };
  }
  if (type.nodeType === "ElementaryTypeName") return elementary(type);
  const definition = survey.byId(type.referencedDeclaration);
  if (definition === undefined || within.includes(definition)) throw unsupported(type);
  const { nodeType, members = [], underlyingType } = definition;
  const name = nameOf(definition);
  if (underlyingType) return { ...(elementary(underlyingType) as WordShape), name: `${name}.wrap` };
  if (nodeType === "ContractDefinition") return { kind: "word", role: "address", bits: 160, name };
  if (nodeType === "EnumDefinition") return { kind: "word", role: "enum", bits: 8, name, members: members.map(nameOf) };
  const fields = members.map((member) => shapeOf(member.typeName ?? member, survey, [...within, definition]));
  return { kind: "struct", name, fields };
}

function elementary(type: Syntax): Shape {
  const [, base, size] = /^([a-z]+)(\d*)/.exec(typeStringOf(type)) ?? [];
  if (base === "uint") return { kind: "word", role: "unsigned", bits: Number(size) };
  if (base === "int") return { kind: "word", role: "signed", bits: Number(size) };
  if (base === "address") return { kind: "word", role: "address", bits: 160 };
  if (base === "bool") return { kind: "word", role: "bool", bits: 8 };
  if (base === "bytes" && size) return { kind: "word", role: "bytes", bits: 8 * Number(size) };
  if (base === "bytes" || base === "string") return { kind: "bytes", isText: base === "string" };
  throw unsupported(type);
}

function lengthOf(array: Syntax): number | undefined {
  const length = /\[(\d*)\][^[]*$/.exec(typeStringOf(array))?.[1];
  return length ? Number(length) : undefined;
}

function unsupported(type: Syntax): Unrunnable {
  return new Unrunnable(`No values can be made of the type \`${typeStringOf(type)}\`.`);
}

/** Writes types and contracts so that they resolve anywhere in the harness's file, whatever that imports. */
export class Namer {
  readonly #imported = new Set<Syntax>();

  constructor(private readonly survey: Survey) {}

  /** The directives that the names given so far need. */
  get imports(): string {
    const directive = (node: Syntax): string =>
      `import {${nameOf(node)} as ${aliasOf(node)}} from ${JSON.stringify(this.survey.spanOf(node).source)};`;
    return [...this.#imported].map(directive).join("\n");
  }

  declaration(node: Syntax): string {
    const container = this.survey.containerOf(node);
    if (container) return `${this.declaration(container)}.${nameOf(node)}`;
    if (this.survey.spanOf(node).source === this.survey.compilation.file.path) return nameOf(node);
    this.#imported.add(node);
    return aliasOf(node);
  }

  /** The type of a variable, with its location. */
  variable(variable: Syntax, location = variable.storageLocation): string {
    const type = this.#type(variable.typeName ?? variable);
    return location === undefined || location === "default" ? type : `${type} ${location}`;
  }

  #type(type: Syntax): string {
    if (type.baseType) return `${this.#type(type.baseType)}[${lengthOf(type) ?? ""}]`;
    if (type.keyType && type.valueType) return `mapping(${this.#type(type.keyType)} => ${this.#type(type.valueType)})`;
    const definition = this.survey.byId(type.referencedDeclaration);
    if (definition) return this.declaration(definition);
    const { source, start, end } = this.survey.spanOf(type);
    // The source of a function type runs on to the name that it declares.
    if (type.nodeType === "FunctionTypeName") return typeStringOf(type).replace(/\b(struct|enum|contract) /g, "");
    return this.survey.texts.get(source)?.toString("utf8", start, end) ?? "";
  }
}

const aliasOf = (node: Syntax): string => `Yulguard${node.id}`;
