import type { Expression, Type } from "../../../solidity/model.js";
import { isValue, uint256 } from "../../../solidity/types.js";
import { loadAt } from "../../memory/load.js";
import { isInMemory, LENGTH_LIMIT, MEMORY_LIMIT, objectAt } from "../../memory/objects.js";
import { type Content, placeOf, writeOf } from "../../memory/write.js";
import type { Step } from "../../trace.js";
import { minus, negate, shift } from "../../values/linear.js";
import { add, apply, lessThan, offsetBy, shiftLeft, times } from "../../values/operations.js";
import { printTerm } from "../../values/print.js";
import { constant, ONE, type Term, WORD, ZERO } from "../../values/term.js";
import { type Machine, once, typeId } from "../machine.js";
import type { State } from "../state.js";
import { headOffset, isLaidOut, readCalldata } from "./calldata.js";
import { wordIn } from "./decoding.js";
import {
  anyValue,
  asObject,
  calldataLength,
  cleaned,
  copied,
  headSize,
  isInCalldata,
  isInStorage,
  storedValue,
} from "./values.js";

/** Lengths, members and elements of Solidity's reference types. */

export type Part = Extract<Expression, { kind: "member" | "index" }>;

export function lengthOf(state: State, type: Type, base: Term, expression: Expression): Term {
  if (type.kind === "array" && type.length !== undefined) return constant(type.length);
  if (type.kind === "fixed-bytes") return constant(BigInt(type.bits / 8));
  if (isInMemory(type)) {
    const length = loadAt(state.memory, base, state.known);
    state.learn(shift(negate(state.known.integer(length)), LENGTH_LIMIT));
    return length;
  }
  const origin = { kind: "solidity", expression } as const;
  const create = (): Term => anyValue(`${nameOf(base)}.length`, uint256, { origin, inputs: [base] });
  if (isInStorage(type)) return once(state.world, `length ${base.id} ${type.kind}`, create);
  return calldataLength(base) ?? create();
}

const nameOf = (base: Term): string => printTerm(base, 1).replace(/\.(slot|offset)$/, "");

/** An index out of bounds reverts. */
export function checkIndex(state: State, part: Part, base: Term, index: Term): void {
  const { type } = part.base;
  if (type.kind === "mapping" || type.kind === "other") return;
  const length = lengthOf(state, type, base, part);
  // Nothing bounds a length in storage, so only as a test does the check keep a search from trying a huge index.
  if (length.hi > MEMORY_LIMIT && isInStorage(type)) state.know(state.known.assume(lessThan(index, length), true));
  else state.learn(shift(minus(state.known.integer(length), state.known.integer(index)), -1n));
}

function memberIndex(part: Part): number {
  const { type } = part.base;
  return part.kind === "member" && type.kind === "struct"
    ? type.members.findIndex(({ name }) => name === part.name)
    : -1;
}

function addressOf(part: Part, base: Term, index: Term): Term | undefined {
  const { type } = part.base;
  if (type.kind === "bytes") return offsetBy(add(base, index), 32n);
  if (type.kind === "array") return offsetBy(add(base, times(index, 32n)), type.length === undefined ? 32n : 0n);
  const position = memberIndex(part);
  return position < 0 ? undefined : offsetBy(base, 32n * BigInt(position));
}

/** Whether memory holds it as the stack does. An external function is packed there, with its selector. */
function isHeldAsWord(type: Type): boolean {
  return type.kind === "function" ? !type.external : isValue(type) || isInMemory(type);
}

function calldataOffsetOf(part: Part, index: Term): Term | undefined {
  const { type } = part.base;
  if (type.kind === "array") return isLaidOut(type.element) ? times(index, headSize(type.element)) : undefined;
  if (type.kind !== "struct") return undefined;
  const offset = headOffset(
    type.members.map((member) => member.type),
    memberIndex(part),
  );
  return offset === undefined ? undefined : constant(offset);
}

export function readPart(machine: Machine, state: State, part: Part, base: Term, index = ZERO): Term {
  const { type } = part.base;
  if (type.kind === "fixed-bytes") return shiftLeft(apply("byte", index, cleaned(base, type)), 248);
  const word = type.kind === "bytes" && wordIn(machine, state, { type, reference: base }, index);
  if (word) return cleaned(word, part.type);

  const name = `${nameOf(base)}${part.kind === "member" ? `.${part.name}` : `[${printTerm(index, 1)}]`}`;
  if (isInCalldata(type)) {
    return readCalldata(machine, state, { name, type: part.type, parent: base, offset: calldataOffsetOf(part, index) });
  }
  const address = isInMemory(type) ? addressOf(part, base, index) : undefined;
  if (address) {
    const value = loadAt(state.memory, address, state.known);
    if (!isHeldAsWord(part.type)) return anyValue(name, part.type, { origin: { kind: "unknown" }, inputs: [value] });
    return isInMemory(part.type)
      ? asObject({ name, type: part.type }, value)
      : copied(name, value, part.type, state.known);
  }
  const inputs = part.kind === "index" ? [base, index] : [base];
  const origin = { kind: "solidity", expression: part } as const;
  if (!isInStorage(type)) return anyValue(name, part.type, { origin, inputs });
  const key = `part ${base.id} ${typeId(type)} ${part.kind === "member" ? part.name : index.id}`;
  return once(state.world, key, () => storedValue(name, part.type, origin, inputs));
}

const contentOf = (value: Term, type: Type): Content =>
  isHeldAsWord(type) ? { kind: "word", value: cleaned(value, type) } : { kind: "solidity" };

export function writePart(state: State, step: Step, part: Part, base: Term, index: Term, value: Term): void {
  const address = addressOf(part, base, index);
  const object = objectAt(base);
  if (!address || !object) {
    state.memory = state.memory.afterBarrier();
    return;
  }
  const isByte = part.base.type.kind === "bytes";
  const place = placeOf(state.known, address, isByte ? ONE : WORD, { kind: "object", object });
  state.memory = state.memory.after(writeOf(place, isByte ? { kind: "solidity" } : contentOf(value, part.type), step));
}

/** Each item is one more write for later loads to look past. */
const MAX_FILLED = 16;

/** The types of a struct's members or a fixed array's elements, as far as `fill` writes them. */
export function itemsOf(type: Type): Type[] {
  if (type.kind === "struct") return type.members.slice(0, MAX_FILLED).map((member) => member.type);
  return type.kind === "array"
    ? new Array<Type>(Math.min(Number(type.length ?? 0n), MAX_FILLED)).fill(type.element)
    : [];
}

/** Gives a new struct or fixed array its items. One without a value stays unknown. */
export function fill(state: State, address: Term, values: readonly (Term | undefined)[]): void {
  const object = objectAt(address);
  if (!object) return;
  for (const [index, type] of itemsOf(object.type).entries()) {
    const value = values[index];
    const place = placeOf(state.known, offsetBy(address, 32n * BigInt(index)), WORD, { kind: "object", object });
    if (value) state.memory = state.memory.after(writeOf(place, contentOf(value, type)));
  }
}
