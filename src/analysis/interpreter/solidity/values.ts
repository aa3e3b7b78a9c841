import type { Type, Variable } from "../../../solidity/model.js";
import { isInMemory, MemoryObject, objectAt, SIZE, strideOf, ZERO_SLOT } from "../../memory/objects.js";
import type { Knowledge } from "../../values/knowledge.js";
import { minus, negate } from "../../values/linear.js";
import { and, apply, isNonZero } from "../../values/operations.js";
import type { Cast, Origin } from "../../values/origin.js";
import { ANY_WORD, type Bounds, constant, symbol, type Term, ZERO } from "../../values/term.js";
import { lowMask, MAX_WORD } from "../../values/word.js";
import { secondSlot, type State } from "../state.js";
import { unknown } from "../symbols.js";
import { absolutePosition } from "../yul/environment.js";

/** How Solidity's types appear on the stack. */

export function isInCalldata(type: Type): boolean {
  return type.kind === "other" ? type.pointsTo === "calldata" : "location" in type && type.location === "calldata";
}

export function isInStorage(type: Type): boolean {
  if (type.kind === "other") return type.pointsTo === "storage";
  return type.kind === "mapping" || ("location" in type && type.location === "storage");
}

/** The bits of a stack word that hold a value of the type. */
export function significantBits(type: Type): bigint {
  switch (type.kind) {
    case "uint":
    case "int":
      return lowMask(type.bits);
    case "fixed-bytes":
      return MAX_WORD ^ lowMask(256 - type.bits);
    case "address":
      return lowMask(160);
    case "enum":
      return 0xffn;
    default:
      return MAX_WORD;
  }
}

/** The value as compiled code sees it, whatever the other bits of the word hold. */
export function cleaned(value: Term, type: Type): Term {
  const significant = significantBits(type);
  if (type.kind === "bool")
    return value.origin?.kind === "narrowed" && value.origin.significant === 0n ? value.origin.clean : isNonZero(value);
  if (significant === MAX_WORD) return value;
  return type.kind === "int"
    ? apply("signextend", constant(BigInt(type.bits / 8 - 1)), value)
    : and(value, constant(significant));
}

/** A word that holds a value of the type, with unknown contents in its other bits. */
export function maybeDirty(name: string, clean: Term, type: Type, cast?: Cast): Term {
  const significant = type.kind === "bool" ? 0n : significantBits(type);
  if (significant === MAX_WORD) return clean;
  const bounds = { ...ANY_WORD, possible: clean.possible | (MAX_WORD ^ significant), ones: clean.ones & significant };
  return symbol(
    name,
    { kind: "narrowed", clean, significant, ...(cast && { cast }) },
    { bounds, inputs: [clean], type },
  );
}

/** A word after compiled code has converted or loaded it, which may or may not clean it. */
export function copied(name: string, value: Term, type: Type, known: Knowledge, cast?: Cast): Term {
  const clean = cleaned(value, type);
  if (clean === value) return value;
  const fits = type.kind !== "int" && type.kind !== "fixed-bytes" && known.range(value).hi <= clean.hi;
  const earlier = value.origin?.kind === "narrowed" ? value.origin.cast : undefined;
  return fits ? value : maybeDirty(name, clean, type, cast ?? earlier);
}

export interface Provenance {
  readonly origin: Origin;
  readonly inputs?: readonly Term[];
  /** It was ABI-decoded, so it is clean and the caller picked it. */
  readonly controlled?: boolean;
  readonly clean?: boolean;
  /** Compiled code has checked that an enum is one of its members. */
  readonly validated?: boolean;
  readonly fitsCalldata?: boolean;
}

/** Any value of a type. */
export function anyValue(
  name: string,
  type: Type,
  {
    origin,
    inputs = [],
    controlled = false,
    clean = controlled,
    validated = clean,
    fitsCalldata = controlled,
  }: Provenance,
): Term {
  if (isInMemory(type)) return new MemoryObject(name, type, { controlled, inputs }).address;
  if (isInCalldata(type)) return calldataReference(name, type, { controlled, fitsCalldata, parent: inputs[0] });
  if (isInStorage(type)) return symbol(`${name}.slot`, { kind: "slot" }, { inputs, type });
  const possible = type.kind === "bool" ? 1n : type.kind === "int" ? MAX_WORD : significantBits(type);
  const hi = type.kind === "enum" && validated ? BigInt(type.members - 1) : possible;
  const word = symbol(name, origin, { bounds: { lo: 0n, hi, possible }, inputs, type });
  const value = type.kind === "int" ? cleaned(word, type) : word;
  value.type = type;
  value.name = name;
  return clean ? value : maybeDirty(name, value, type);
}

/** Compiled code cuts a value out of its slot, but does not look at it: a `bool` or an enum may be any byte. */
export const storedValue = (name: string, type: Type, origin: Origin, inputs: readonly Term[] = []): Term =>
  anyValue(name, type, { origin, inputs, clean: type.kind !== "bool", validated: false });

export interface CalldataTraits {
  readonly controlled: boolean;
  /** The value that it is a part of, or was made from. */
  readonly parent?: Term | undefined;
  /** What its offset equals. */
  readonly position?: Term | undefined;
  readonly length?: Term | undefined;
  /** Compiled code has checked its length. Assembly may assign any. */
  readonly fitsCalldata?: boolean;
  /** By default any: solc checks the offset of a nested value with a signed comparison, so it may be negative. */
  readonly bounds?: Bounds;
}

export function calldataReference(name: string, type: Type, traits: CalldataTraits): Term {
  const { controlled, parent } = traits;
  const position = traits.position && absolutePosition(traits.position);
  const stride = type.kind === "array" ? headSize(type.element) : 1n;
  const length =
    traits.length ??
    (strideOf(type)
      ? symbol(
          `${name}.length`,
          { kind: "calldata-length", controlled },
          { bounds: traits.fitsCalldata ? SIZE : ANY_WORD },
        )
      : undefined);
  const origin = {
    kind: "calldata-offset",
    stride,
    controlled,
    ...(length && { length }),
    ...(parent && { parent }),
    ...(position && { position }),
  } as const;
  const bounds = traits.bounds ?? ANY_WORD;
  const offset = symbol(length ? `${name}.offset` : name, origin, { bounds, type, inputs: parent ? [parent] : [] });
  const gap = position && minus(offset.linear, position.integer);
  if (gap) offset.laws = [gap, negate(gap)];
  return offset;
}

/** Whether a calldata value or a memory object came from whoever sent the transaction, or from another contract. */
export const isForeign = (reference: Term): boolean =>
  reference.origin?.kind === "calldata-offset"
    ? reference.origin.controlled
    : (objectAt(reference)?.controlled ?? false);

/** The bytes that a value takes in an ABI-encoded array or struct. */
export function headSize(type: Type): bigint {
  if (isInStorage(type) || isDynamic(type)) return 32n;
  if (type.kind === "array") return (type.length ?? 0n) * headSize(type.element);
  return type.kind === "struct" ? type.members.reduce((size, member) => size + headSize(member.type), 0n) : 32n;
}

export function isDynamic(type: Type): boolean {
  if (strideOf(type)) return true;
  return type.kind === "array"
    ? isDynamic(type.element)
    : type.kind === "struct" && type.members.some((member) => isDynamic(member.type));
}

export const calldataLength = ({ origin }: Term): Term | undefined =>
  origin?.kind === "calldata-offset" ? origin.length : undefined;

/** Code that is given a calldata value is given its length too. */
export const withLengths = (values: readonly Term[]): Term[] =>
  values.flatMap((value) => [value, calldataLength(value) ?? []].flat());

/** Whatever a memory variable holds between blocks is assumed to be a well-formed object. */
export function asObject({ name, type }: Pick<Variable, "name" | "type">, value: Term): Term {
  if (objectAt(value)) return value;
  return value.value === ZERO_SLOT
    ? emptyObject(name, type)
    : new MemoryObject(name, type, { inputs: [value] }).address;
}

export const emptyObject = (name: string, type: Type): Term =>
  new MemoryObject(name, type, { empty: true, length: ZERO }).address;

export function bind(state: State, variable: Variable, value: Term): void {
  const { name, type } = variable;
  state.variables.set(variable, value);
  if (isInCalldata(type) && strideOf(type))
    state.variables.set(secondSlot(variable), calldataLength(value) ?? unknown(`${name}.length`));
  else if (type.kind === "function" && type.external)
    state.variables.set(secondSlot(variable), unknown(`${name}.selector`));
}

/** A local variable's value, as compiled code passes it on. */
export function readLocal(state: State, variable: Variable): Term {
  const { name, type } = variable;
  const value = state.variables.get(variable) ?? anyValue(name, type, { origin: { kind: "unknown" } });
  const length = isInCalldata(type) ? state.variables.get(secondSlot(variable)) : undefined;
  if (length && length !== calldataLength(value))
    return calldataReference(name, type, {
      controlled: false,
      parent: value,
      position: value,
      length,
      bounds: state.known.range(value),
    });
  if (!isInMemory(type)) return value.origin?.kind === "narrowed" ? value : copied(name, value, type, state.known);
  const object = asObject(variable, value);
  state.variables.set(variable, object);
  return object;
}
