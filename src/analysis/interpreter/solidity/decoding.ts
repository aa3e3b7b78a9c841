import type { Expression, Type } from "../../../solidity/model.js";
import { isValue } from "../../../solidity/types.js";
import { loadAt } from "../../memory/load.js";
import { isInMemory, MemoryObject } from "../../memory/objects.js";
import { shift } from "../../values/linear.js";
import { add, and, apply, lessThan, not, offsetBy, select, times } from "../../values/operations.js";
import { constant, type Term, ZERO } from "../../values/term.js";
import { MAX_WORD } from "../../values/word.js";
import type { Machine } from "../machine.js";
import type { State } from "../state.js";
import { calldataWord, decodeWord, headOffset } from "./calldata.js";
import { anyValue, cleaned, copied, isForeign, isInCalldata } from "./values.js";

/** Values that compiled code takes out of `bytes`. */

/** `bytes` or a string, in any location. */
export interface Bytes {
  readonly type: Type;
  readonly reference: Term;
  readonly length: Term;
}

/** The 32 bytes from an offset on. Undefined in storage. */
export function wordIn(
  machine: Machine,
  state: State,
  { type, reference }: Omit<Bytes, "length">,
  offset: Term,
): Term | undefined {
  const position = add(reference, offset);
  if (isInCalldata(type)) return calldataWord(machine, state, position);
  return isInMemory(type) ? loadAt(state.memory, offsetBy(position, 32n), state.known) : undefined;
}

/** `bytesN(data)`, which pads short data with zeros. */
export function leadingBytes(machine: Machine, state: State, data: Bytes, type: Type): Term | undefined {
  const word = wordIn(machine, state, data, ZERO);
  if (!word || type.kind !== "fixed-bytes") return undefined;
  const [whole, size] = [cleaned(word, type), constant(BigInt(type.bits / 8))];
  if (state.known.provesAtMost(size, data.length)) return whole;
  const present = not(apply("shr", times(data.length, 8n), constant(MAX_WORD)));
  return select(lessThan(data.length, size), and(whole, present), whole);
}

/** The results of `abi.decode`, which reverts unless the data holds all of their heads. */
export function abiDecode(machine: Machine, state: State, data: Bytes, call: Expression, name: string): Term[] {
  const types = call.type.kind === "tuple" ? call.type.items : [call.type];
  state.learn(shift(state.known.integer(data.length), -(headOffset(types, types.length) ?? 0n)));
  const controlled = isForeign(data.reference);
  return types.map((type, index) => {
    const offset = isValue(type) ? headOffset(types, index) : undefined;
    const word = offset === undefined ? undefined : wordIn(machine, state, data, constant(offset));
    // Version 1 takes a word from memory as it is.
    if (word && isInMemory(data.type) && !machine.validates) return copied(name, word, type, state.known);
    if (word) return decodeWord(machine, state, name, word, type);
    if (isInMemory(type) && isInMemory(data.type) && !machine.validates)
      return new MemoryObject(name, type, { controlled, isView: true, inputs: [data.reference] }).address;
    const origin = { kind: "solidity", expression: call } as const;
    return anyValue(name, type, { origin, inputs: [data.reference], controlled, clean: machine.validates });
  });
}
