import type { Type } from "../../solidity/model.js";
import { isLength } from "../memory/access.js";
import { loadAt, lowWord } from "../memory/load.js";
import { fixedSize, isInMemory, objectAt, sizeWith, strideOf } from "../memory/objects.js";
import { findAfter, isBuiltin, type Step } from "../trace.js";
import { baseOf, dependsOn, isControlled, isIteration, symbolsOf } from "../values/flow.js";
import { gapBetween, minus, number, plus, shift, single } from "../values/linear.js";
import { sub } from "../values/operations.js";
import { type Term, ZERO } from "../values/term.js";
import { formAt, type Witness } from "../values/witness.js";
import { foreignBase } from "./addresses.js";
import { earlierInBlock, laterInBlock, loadsLength } from "./borrowing.js";
import { unboundedInput } from "./inputs.js";
import { exposureOf, madeFrom, movesFreePointer, nextUse, objectUsedBy } from "./lifetime.js";
import { executionsOf } from "./replay.js";
import { DIRECT, type Fault, type Showing } from "./violation.js";

/** Shows that a block leaves Solidity an object that is not well formed. */

export function showLength(fault: Fault<"length">): Showing | undefined {
  const { step, breach } = fault;
  const { object, value } = breach;
  const store = step.memory.pieces(object.address, 32, step.known).find(({ write }) => write)?.write;
  const culprit = store?.step;
  if (value.type?.kind === "fixed-bytes" || value.type?.kind === "address")
    return { how: { kind: "data-as-length" }, culprit };
  const reader = culprit && store.certain && !object.empty ? borrower(fault, culprit) : undefined;
  if (reader) return { how: { kind: "not-restored", object, reader }, culprit };
  return breach.certain || growsPastPointer(fault) ? { how: DIRECT, culprit } : undefined;
}

/** The path knows where the object lies, as after a test that it is the latest, and no block reserves what it gains. */
function growsPastPointer({ step, breach: { object, value } }: Fault<"length">): boolean {
  const { known, memory } = step;
  const end = plus(object.address.linear, sizeWith(object.type, known.integer(value)));
  const excess = minus(end, known.integer(lowWord(memory, 0x40, known)));
  return known.proves(shift(excess, -1n)) && !findAfter(step, movesFreePointer);
}

/** The hash, call or log that takes in what a store put over a length, unless that may be a new length. */
function borrower(fault: Fault<"length">, store: Step): Step | undefined {
  const { object, value } = fault.breach;
  const address = store.kind === "builtin" && store.visit === fault.step.visit ? store.write?.address : undefined;
  const offset = address && fault.step.known.interval(minus(address.linear, object.address.linear));
  if (!offset || offset.lo <= -32n || offset.hi >= 32n) return undefined;
  if (address === object.address) {
    if (value.operator !== "or" && object.lengths.some((length) => dependsOn(value, length))) return undefined;
    const restores = (later: Step): boolean =>
      isBuiltin(later, "mstore") && later.args[0] === address && object.lengths.includes(later.args[1] ?? ZERO);
    // A number that the block was given may be the length to put back.
    const isGiven = value.origin?.kind === "parameter" && !value.origin.controlled && !laterInBlock(store, restores);
    if (value.type?.kind === "uint" && (isGiven || !loadsLength(fault, object))) return undefined;
  }
  return laterInBlock(store, (later) => {
    const read = later.kind === "builtin" && later.name !== "mload" && later.name !== "mcopy" ? later.read : undefined;
    return read !== undefined && (gapBetween(object.address.linear, read.address.linear) ?? 32) < 32;
  });
}

export function showReference(fault: Fault<"reference">): Showing | undefined {
  const { step, breach } = fault;
  const shown = misplaced(fault) ?? withFalseLength(fault) ?? withDataAsPointer(fault) ?? unprotected(fault);
  const assigns = (earlier: Step): boolean => earlier.kind === "assign" && earlier.span === breach.span;
  return shown && { ...shown, culprit: shown.culprit ?? earlierInBlock(step, assigns) };
}

function misplaced(fault: Fault<"reference">): Showing | undefined {
  const { value, cause, certain } = fault.breach;
  if (cause === "constant") return certain ? { how: DIRECT } : undefined;
  const base = foreignBase(value);
  if (base) return { how: { kind: "foreign", base } };
  const input = baseOf(value) && unboundedInput(fault, value);
  return input && { how: { kind: "wild", input } };
}

function withFalseLength(fault: Fault<"reference">): Showing | undefined {
  const { step, breach } = fault;
  const { value, cause, variable } = breach;
  if (!strideOf(variable.type)) return undefined;
  if (cause === "no-length") return isLengthTrusted(fault) ? { how: { kind: "no-length" } } : undefined;
  const outer = objectAt(baseOf(value) ?? ZERO);
  const offset = outer?.stride ? sub(value, outer.address) : ZERO;
  if (!outer || offset.lo === 0n || offset.hi >= 32n) return undefined;
  const last = step.memory.pieces(value, 32, step.known).at(-1);
  const isUnset = last && last.source !== "unknown" && last.write?.step?.kind !== "builtin";
  return isUnset && isLengthTrusted(fault)
    ? { how: { kind: "shifted", outer, reader: nextUse(step, madeFrom(value)) } }
    : undefined;
}

/** A variable that only assembly uses again is a mere cursor, and a later block may yet write the length. */
export function isLengthTrusted({ step: exit, breach: { variable, value } }: Fault<"reference">): boolean {
  const isMoved = madeFrom(value);
  const isHeader = (target: Term | undefined): boolean => {
    const object = target && objectAt(target);
    return target === value || (object !== undefined && isMoved(object));
  };
  const setsLength = (later: Step): boolean => {
    if (!isBuiltin(later, "mstore")) return false;
    // After a loop or a merge, only its name tells that it is the same variable.
    const [target] = later.node.args;
    const named = target?.kind === "identifier" ? later.visit?.block?.references.get(target.name) : undefined;
    return isHeader(later.args[0]) || named?.variable === variable;
  };
  if (findAfter(exit, setsLength)) return false;
  const trusts = (later: Step): boolean =>
    later.kind === "builtin" ? later.name === "mload" && isHeader(later.args[0]) : !!objectUsedBy(later, isMoved);
  // Reading `.length` leaves no step, so a callee's result is taken to be used.
  return variable.kind === "return" || findAfter(exit, trusts) !== undefined;
}

/** The offsets at which an object of the type holds its first pointers. */
function pointerOffsets(type: Type): bigint[] {
  if (type.kind === "array") return isInMemory(type.element) ? [strideOf(type) ?? 0n] : [];
  const members = type.kind === "struct" ? type.members : [];
  return members.flatMap((member, index) => (isInMemory(member.type) ? [32n * BigInt(index)] : []));
}

function isData(word: Term): boolean {
  // An argument in memory may hold pointers of its own, unless it is a byte array.
  const isBytes = ({ origin }: Term): boolean =>
    origin?.kind === "load" && objectAt(baseOf(origin.address) ?? ZERO)?.stride === 1n;
  const symbols = symbolsOf(word);
  return (
    symbols.length > 0 && symbols.every((each) => isControlled(each) || isBytes(each) || each.origin?.kind === "hash")
  );
}

function withDataAsPointer({ step: exit, breach }: Fault<"reference">): Showing | undefined {
  if (!isNew(breach.value, exit)) return undefined;
  for (const offset of pointerOffsets(breach.variable.type)) {
    // A loop's first iteration stands for the others.
    const culprit = earlierInBlock(exit, (step) => {
      const gap = step.kind === "builtin" && step.write && minus(step.write.address.linear, breach.value.linear);
      return !!gap && gap.constant === offset && gap.parts.every(({ atom }) => isIteration(atom));
    });
    if (culprit && isBuiltin(culprit, "mstore") && isData(culprit.args[1] ?? ZERO))
      return { how: { kind: "data-as-pointer" }, culprit };
  }
  return undefined;
}

const isNew = (address: Term, { visit }: Step): boolean => !!visit && baseOf(address) === baseOf(visit.pointer);

function unprotected({ step, run, breach }: Fault<"reference">): Showing | undefined {
  const { cause, certain, value, variable } = breach;
  if (cause !== "unreserved" && cause !== "undersized") return undefined;
  // A free pointer that is clobbered explains this as well.
  if (step.breaches.some((other) => other.kind === "free-pointer" && other.certain)) return undefined;
  const witness = certain ? breach.witness : shortfallOf(step, variable.type, value);
  if (!certain && !witness) return undefined;
  const exposure = exposureOf(step, run, madeFrom(value));
  const culprit = cause === "undersized" ? earlierInBlock(step, movesFreePointer) : undefined;
  return exposure && { how: { kind: cause, exposure }, culprit, witness };
}

const isSize = (symbol: Term): boolean =>
  isControlled(symbol) ||
  isLength(symbol) ||
  ["parameter", "returndata-size", "builtin"].includes(symbol.origin?.kind ?? "");

/** A size that is no whole number of words, and one that takes several. */
const ORDINARY_SIZES = [33n, 70n];

/** Shows that less is reserved than a new object takes, at each of some ordinary sizes. Empty if the least will do too. */
function shortfallOf(exit: Step, type: Type, address: Term): Witness | undefined {
  const pointer = lowWord(exit.memory, 0x40, exit.known);
  const length = strideOf(type) ? loadAt(exit.memory, address, exit.known) : undefined;
  const needed = length ? sizeWith(type, length.linear) : number(fixedSize(type) ?? 0n);
  if ((gapBetween(minus(pointer.linear, address.linear), needed) ?? 0) > 0) return new Map();
  const shortfall = minus(needed, minus(single(pointer), single(address)));
  const shortAt = (size: bigint): Witness | undefined => {
    const terms = [pointer, address, length ?? ZERO];
    const last = executionsOf(exit, terms, (symbol) => (isSize(symbol) ? size : undefined))?.at(-1);
    return last && (formAt(shortfall, last) ?? 0n) > 0n ? last : undefined;
  };
  const witnesses = ORDINARY_SIZES.map(shortAt);
  return witnesses.includes(undefined) ? undefined : shortAt(1n) ? new Map() : witnesses[0];
}

/** A block builds an object in free memory, hands it over as a member of another, and reserves too little. */
export function showPointerSlot({ step, breach }: Fault<"pointer-slot">): Showing | undefined {
  if (step.kind !== "builtin" || step.write?.content.kind !== "word") return undefined;
  const address = step.write.content.value;
  const type = breach.object.typeAt(step.write.address);
  if (!type || !isInMemory(type) || !isNew(address, step)) return undefined;
  const exit = findAfter(step, ({ kind }) => (kind === "loop" || kind === "merge" ? "stop" : kind === "exit"));
  const witness = exit && shortfallOf(exit, type, address);
  if (!witness || findAfter(exit, movesFreePointer)) return undefined;
  return { how: { kind: "undersized", exposure: undefined }, culprit: earlierInBlock(exit, movesFreePointer), witness };
}
