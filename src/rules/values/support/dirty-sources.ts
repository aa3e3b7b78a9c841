import { significantBits } from "../../../analysis/interpreter/solidity/values.js";
import { MEMORY_LIMIT, objectAt } from "../../../analysis/memory/objects.js";
import { findAfter, isBuiltin, type Run, type Step, type StepOf } from "../../../analysis/trace.js";
import { baseOf, symbolsOf, wasTested } from "../../../analysis/values/flow.js";
import type { Term } from "../../../analysis/values/term.js";
import { bitLength } from "../../../analysis/values/word.js";
import type { Type } from "../../../solidity/model.js";
import type { Severity } from "../../old-rule.js";
import { isChosen } from "../../support/chosen.js";
import { isComparedLater } from "../../support/nearby.js";
import { alternativesOf, usesOf } from "../../support/uses.js";
import { declaredFields, extractOf, slotOf } from "./fields.js";

/** Whether the bits that a cast or a load leaves beside a narrow value hold anything. */

/** Any test that sets a limit on the word, and any code that was not followed, may be the check that it fits. */
export function wasRangeChecked(step: Step, word: Term): boolean {
  const { known } = step;
  const limitsIt = ({ operator, inputs }: Term): boolean =>
    operator === "lt" && inputs.includes(word) && inputs.some(({ value }) => value);
  if (isComparedLater(step, limitsIt)) return true;
  if (known.range(word).hi < word.hi) return true;
  for (let test = known.conditions; test; test = test.previous) if (test.term === word && !test.span) return true;
  return wasTested(known, ({ operator, inputs }) => ["eq", "lt", "slt"].includes(operator) && inputs.includes(word));
}

const isHash = ({ origin }: Term): boolean =>
  origin?.kind === "hash" ||
  (origin?.kind === "solidity" && origin.expression.kind === "opaque" && origin.expression.what === "keccak256");

/** How sure it is that a cast drops bits that hold data. Undefined for a number that its author may know to fit. */
export function castSeverity(run: Run, operand: Term, type: Type): Severity | undefined {
  const { word, from } = extractOf(operand.operator === "signextend" ? operand.input(1) : operand);
  // No length or count that gas can pay for needs more bits than a size has.
  if (word.operator !== "symbol" || (word.hi === MEMORY_LIMIT && significantBits(type) >= MEMORY_LIMIT - 1n)) return;
  if (isChosen(word) || isHash(word) || hasFieldFrom(run, word, from + bitLength(significantBits(type))))
    return "error";
  return from > 0 || type.kind === "fixed-bytes" || ("bits" in type && type.bits === 160) ? "warning" : undefined;
}

/** Unchecked arithmetic is usually known to fit, unless the caller picks all that goes into it. */
export function carrySeverity(result: Term): Severity | undefined {
  const isPicked = (symbol: Term): boolean => isChosen(symbol) && symbol.origin?.kind === "parameter";
  return result.value === undefined && symbolsOf(result).every(isPicked) ? "warning" : undefined;
}

/** Whether the run cuts another field out of the word, at or above a bit. */
const hasFieldFrom = (run: Run, word: Term, bit: number): boolean =>
  usesOf(run, word).some(
    ({ step, position }) => isBuiltin(step, "shr", "sar") && position === 1 && (step.args[0]?.value ?? 0n) >= bit,
  );

/** How sure it is that a loaded word holds more than the value. Undefined for a word that holds one value. */
export function loadSeverity(run: Run, step: Step, loaded: Term, meant: bigint): Severity | undefined {
  const { word, from } = extractOf(loaded);
  const hasNeighbour = (): boolean => hasFieldFrom(run, word, from + bitLength(meant));
  const { origin } = word;
  if (slotOf(word)) {
    const fields = declaredFields(word, step);
    const named = slotOf(word)?.origin;
    // Reading a packed variable from the wrong end of its slot is a mistake of its own.
    const isMisplaced =
      named?.kind === "slot" && fields.some((field) => field.name === named.variable?.name && field.from > from);
    if (isMisplaced && from === 0) return undefined;
    const isPacked = fields.some((field) => field.from > from);
    return isPacked || hasNeighbour() ? "error" : undefined;
  }
  const address = origin?.kind === "load" ? origin.address : word.inputs[0];
  if (!address) return undefined;
  const base = baseOf(address);
  const isBytes = origin?.kind === "load" && base && objectAt(base)?.type.kind === "bytes";
  if (isBytes ? address === base : origin?.kind !== "builtin" || origin.name !== "calldataload") return undefined;
  if (hasNeighbour()) return "error";
  // An encoder pads a word of ABI encoding with zeros, though a caller need not. Elsewhere the bytes are packed.
  const isAbiWord = [0n, 4n].includes(address.linear.constant % 32n);
  if (isAbiWord && from % 8 !== 0) return undefined;
  return from > 0 || !isAbiWord || isChosen(word) ? "warning" : undefined;
}

/** The block borrows the variable, and leaves something else in it. */
export function isWorkingValue(assignment: StepOf<"assign">): boolean {
  const left: Term[] = [];
  findAfter(assignment, (later) => {
    if (later.kind !== "exit") return false;
    left.push(later.variables.get(assignment.target.name) ?? assignment.value);
    return "stop";
  });
  return left.length > 0 && !left.flatMap((term) => [term, ...alternativesOf(term)]).includes(assignment.value);
}
