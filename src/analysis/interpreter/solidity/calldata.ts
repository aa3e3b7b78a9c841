import type { Type } from "../../../solidity/model.js";
import { isValue } from "../../../solidity/types.js";
import { strideOf } from "../../memory/objects.js";
import { minus, negate, shift } from "../../values/linear.js";
import { add, offsetBy, select, sub, times } from "../../values/operations.js";
import { printTerm } from "../../values/print.js";
import { type Term, ZERO } from "../../values/term.js";
import { type Machine, once, typeId } from "../machine.js";
import type { State } from "../state.js";
import { readEnvironment } from "../yul/environment.js";
import { anyValue, calldataLength, calldataReference, cleaned, headSize, isDynamic, isForeign } from "./values.js";

/** Solidity's values in calldata are made of the same terms that `calldataload` gives. */

export const calldataWord = (machine: Machine, state: State, position: Term): Term =>
  readEnvironment(machine, state, "calldataload", [position]);

export function messageData(machine: Machine, state: State): Term {
  const length = readEnvironment(machine, state, "calldatasize", []);
  const traits = { controlled: true, position: ZERO, length, bounds: { lo: 0n, hi: 0n } };
  return once(machine.fixed, "msg.data", () =>
    calldataReference("msg.data", { kind: "bytes", location: "calldata" }, traits),
  );
}

function learnEqual(state: State, a: Term, b: Term): void {
  const gap = minus(state.known.integer(a), state.known.integer(b));
  state.learn(gap);
  state.learn(negate(gap));
}

/** The value that the ABI decoder makes of a word. Version 2 reverts unless the word is clean. */
export function decodeWord(machine: Machine, state: State, name: string, word: Term, type: Type): Term {
  const value = cleaned(word, type);
  if (machine.validates) {
    if (value !== word) learnEqual(state, word, value);
    if (type.kind === "enum")
      for (const term of [word, value]) state.learn(shift(negate(term.integer), BigInt(type.members - 1)));
  }
  if (value.value === undefined) {
    value.name ??= name;
    value.type ??= type;
  }
  return value;
}

/** Whether the size of its encoding is known. */
export function isLaidOut(type: Type): boolean {
  if (isDynamic(type)) return true;
  if (type.kind === "array") return isLaidOut(type.element);
  return type.kind === "struct" ? type.members.every((member) => isLaidOut(member.type)) : type.kind !== "other";
}

/** Where the head of an item starts in the encoding of a tuple. The index may be that of the end. */
export function headOffset(types: readonly Type[], index: number): bigint | undefined {
  const earlier = types.slice(0, index);
  return earlier.every(isLaidOut) ? earlier.reduce((size, type) => size + headSize(type), 0n) : undefined;
}

export interface CalldataPart {
  readonly name: string;
  readonly type: Type;
  /** The struct or array that holds it. */
  readonly parent: Term;
  /** From the parent's start to its head. */
  readonly offset: Term | undefined;
}

export function readCalldata(machine: Machine, state: State, { name, type, parent, offset }: CalldataPart): Term {
  const controlled = isForeign(parent);
  const head = offset && add(parent, offset);
  if (!head || !(isValue(type) || "location" in type)) {
    return anyValue(name, type, { origin: { kind: "calldata-value", controlled }, inputs: [parent], controlled });
  }
  if (isValue(type)) return decodeWord(machine, state, name, calldataWord(machine, state, head), type);
  if (!isDynamic(type))
    return calldataReference(name, type, { controlled, parent, position: head, bounds: state.known.range(head) });
  const start = add(parent, calldataWord(machine, state, head));
  const position = strideOf(type) ? offsetBy(start, 32n) : start;
  const reference = once(machine.fixed, `calldata ${position.id} ${typeId(type)}`, () =>
    calldataReference(name, type, { controlled, parent, position, fitsCalldata: true }),
  );
  const length = calldataLength(reference);
  if (length) learnEqual(state, calldataWord(machine, state, start), length);
  return reference;
}

/** `test ? a : b`. */
export function eitherReference(name: string, type: Type, test: Term, a: Term, b: Term): Term {
  const [first, second] = [calldataLength(a), calldataLength(b)];
  const position = select(test, a, b);
  const length = first && second && select(test, first, second);
  return calldataReference(name, type, {
    controlled: isForeign(a) && isForeign(b),
    position,
    length,
    bounds: position,
  });
}

export function slice(state: State, type: Type, base: Term, from = ZERO, to = calldataLength(base)): Term {
  const whole = calldataLength(base);
  const name = `${printTerm(base, 1).replace(/\.offset$/, "")}[…]`;
  const position = add(base, times(from, type.kind === "array" ? headSize(type.element) : 1n));
  const traits = { controlled: isForeign(base), parent: base, position };
  if (!to || !whole) return calldataReference(name, type, traits);
  state.learn(minus(state.known.integer(whole), state.known.integer(to)));
  state.learn(minus(state.known.integer(to), state.known.integer(from)));
  return calldataReference(name, type, { ...traits, length: sub(to, from), bounds: state.known.range(position) });
}
