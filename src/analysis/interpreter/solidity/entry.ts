import type { Callable, Variable } from "../../../solidity/model.js";
import { isValue } from "../../../solidity/types.js";
import { isInMemory, MEMORY_LIMIT, MemoryObject, strideOf } from "../../memory/objects.js";
import { minus, plus, scale, shift } from "../../values/linear.js";
import { offsetBy } from "../../values/operations.js";
import { constant, type Term } from "../../values/term.js";
import { MAX_WORD } from "../../values/word.js";
import type { Machine } from "../machine.js";
import type { State } from "../state.js";
import { defineEnvironment, readEnvironment } from "../yul/environment.js";
import { headOffset, messageData } from "./calldata.js";
import { anyValue, calldataReference, isDynamic, isInCalldata, type Provenance, significantBits } from "./values.js";

/** The arguments of a run's root. */

const SELECTOR_SIZE = 4n;

/** What an unknown function of the same contract may pass. */
export const anyArguments = ({ parameters }: Callable, fitsCalldata: boolean): Term[] =>
  parameters.map((variable) => anyArgument(variable, { fitsCalldata }));

function anyArgument(variable: Variable, traits: Omit<Provenance, "origin">): Term {
  const { name, type } = variable;
  const { controlled = false } = traits;
  if (controlled && isInMemory(type))
    return new MemoryObject(name, type, { fresh: true, padded: true, controlled }).address;
  return anyValue(name, type, { origin: { kind: "parameter", variable, controlled }, ...traits });
}

/** What the ABI decoder passes, with all that it has checked of calldata. */
export function decodedArguments(machine: Machine, state: State, root: Callable): Term[] {
  const { kind, parameters } = root;
  // A constructor's arguments are decoded from memory, where version 1 cleans nothing.
  const validated = root.abiCoder === 2;
  const decoded = (variable: Variable): Term =>
    anyArgument(variable, { controlled: true, clean: validated || kind !== "constructor", validated });
  if (kind !== "function")
    return parameters.map((each) => (isInCalldata(each.type) ? messageData(machine, state) : decoded(each)));
  const types = parameters.map(({ type }) => type);
  const size = readEnvironment(machine, state, "calldatasize", []).integer;
  state.learn(shift(size, -SELECTOR_SIZE - (headOffset(types, types.length) ?? 0n)));
  const define = (position: Term, word: Term): void => {
    defineEnvironment(machine, "calldataload", [position], word);
  };
  return parameters.map((variable, index) => {
    const { name, type } = variable;
    const offset = headOffset(types, index);
    if (offset === undefined) return decoded(variable);
    const head = constant(SELECTOR_SIZE + offset);
    if (!isInCalldata(type) || type.kind === "other") {
      const value = decoded(variable);
      const fillsWord = type.kind !== "bool" && significantBits(type) === MAX_WORD;
      if (isValue(type) && (validated || fillsWord)) define(head, value);
      return value;
    }
    if (!isDynamic(type)) {
      return calldataReference(name, type, { controlled: true, position: head, bounds: { lo: head.lo, hi: head.lo } });
    }
    // The head counts from the end of the selector, and leads to the length if there is one.
    const skipped = SELECTOR_SIZE + (strideOf(type) ? 32n : 0n);
    const reference = calldataReference(name, type, {
      controlled: true,
      fitsCalldata: true,
      bounds: { lo: skipped, hi: MEMORY_LIMIT },
    });
    define(head, offsetBy(reference, -skipped));
    const { origin } = reference;
    if (origin?.kind === "calldata-offset" && origin.length) {
      define(offsetBy(reference, -32n), origin.length);
      state.learn(minus(size, plus(reference.linear, scale(origin.length.linear, origin.stride))));
    }
    return reference;
  });
}
