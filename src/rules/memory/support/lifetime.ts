import { FREE_POINTER, type MemoryObject, objectAt } from "../../../analysis/memory/objects.js";
import { findAfter, findBefore, isBuiltin, type Run, type Step } from "../../../analysis/trace.js";
import { baseOf, symbolsOf } from "../../../analysis/values/flow.js";
import type { Term } from "../../../analysis/values/term.js";
import type { Note } from "../../old-rule.js";
import { isUnfollowed } from "./borrowing.js";

/** How long memory objects stay in use, and what compiled code writes meanwhile. */

export type ObjectTest = (object: MemoryObject) => boolean;

/** An object that is still in use although the free pointer does not protect it. */
export interface Exposure {
  readonly object: MemoryObject;
  readonly use: Step;
  /** The code that writes at the free pointer. Undefined when the object is returned before any does. */
  readonly reuse: Step | undefined;
}

/** Matches the object that Solidity sees in a variable which a block set to `address`. */
export const madeFrom =
  (address: Term): ObjectTest =>
  (object) =>
    !object.fresh && object.address.inputs[0] === address;

/** An object that a value points into, on any of the paths that were merged in it. */
function targetOf(term: Term, matches: ObjectTest): MemoryObject | undefined {
  const seen = new Set([term]);
  for (const each of seen) {
    const pointer = baseOf(each) ?? each;
    const object = objectAt(pointer);
    if (object && matches(object)) return object;
    const isAlias = pointer.origin?.kind === "merged" || object?.fresh === false;
    if (isAlias && pointer.inputs.every((input) => !baseOf(input) || baseOf(input) === input))
      for (const input of pointer.inputs) seen.add(input);
  }
  return undefined;
}

function operandsOf(step: Step): readonly Term[] {
  if (step.kind === "builtin") return step.read ? [step.read.address] : [];
  if (step.kind === "finish") return step.results;
  return step.kind === "solidity" ? step.operands : [];
}

/** The object among those that match which a step reads or hands on. */
export function objectUsedBy(step: Step, matches: ObjectTest): MemoryObject | undefined {
  for (const operand of operandsOf(step)) {
    const object = targetOf(operand, matches);
    if (object) return object;
  }
  return undefined;
}

/** Past the head of a loop that began before an object was made, the same terms stand for the next iteration's. */
const startsOver = (step: Step, madeBy: number): boolean => step.kind === "loop" && step.time <= madeBy;

const entryOf = ({ visit }: Step): number => visit?.time ?? 0;

export const movesFreePointer = (step: Step): boolean =>
  isBuiltin(step, "mstore") && step.args[0]?.value === FREE_POINTER;

const writesFreeMemory = (step: Step): boolean =>
  step.kind === "solidity"
    ? step.effects.usesFreeMemory
    : step.kind === "builtin" && step.write?.region.kind === "free" && step.write.address === step.visit?.pointer;

/** The next step that uses a matching object. */
export const nextUse = (from: Step, matches: ObjectTest): Step | undefined =>
  findAfter(from, (later) => (startsOver(later, entryOf(from)) ? "stop" : objectUsedBy(later, matches) !== undefined));

/** Shows that an object past the free pointer is in use when others write there, before any block reserves it. */
export function exposureOf(exit: Step, run: Run, isUnprotected: ObjectTest): Exposure | undefined {
  const loop = findBefore(exit, (earlier) => earlier.kind === "loop" && !earlier.visit);
  const matches = withHolders(exit, isUnprotected);
  let exposure = exposureSince(entryOf(exit), exit, run, matches);
  if (loop?.kind === "loop")
    exposure ??= exposureSince(loop.time - 1, exit, run, (object) => object.time < loop.time && matches(object));
  return exposure && !mayBeAnotherObject(exit, exposure, isUnprotected) ? exposure : undefined;
}

/** The path that skips a later reservation may be the one on which a merged value is another object. */
function mayBeAnotherObject(exit: Step, { object, use }: Exposure, isUnprotected: ObjectTest): boolean {
  const isNamed = (operand: Term): boolean => objectAt(baseOf(operand) ?? operand) === object;
  const isMerged = objectUsedBy(use, (each) => each === object) && !operandsOf(use).some(isNamed);
  return (isMerged || !isUnprotected(object)) && reservationAfter(exit, entryOf(exit)) !== undefined;
}

const reservationAfter = (exit: Step, madeBy: number): Step | undefined =>
  findAfter(exit, (later) => (startsOver(later, madeBy) ? "stop" : movesFreePointer(later)));

function exposureSince(madeBy: number, exit: Step, run: Run, matches: ObjectTest): Exposure | undefined {
  // The callers of a private function have runs of their own.
  const escapes = (step: Step): boolean => step.kind !== "finish" || run.root?.visibility !== "private";
  const isReservedLater = reservationAfter(exit, madeBy);
  const reached = findAfter(exit, (later) => {
    if (movesFreePointer(later) || startsOver(later, madeBy)) return "stop";
    // Code that was not followed only may use memory, and an author who reserves afterwards has seen to that.
    if (isUnfollowed(later) && isReservedLater) return false;
    return writesFreeMemory(later) || (later.kind === "finish" && escapes(later) && !!objectUsedBy(later, matches));
  });
  if (!reached || isStillBuilding(reached, matches)) return undefined;
  const since = reached.next[0]?.memory.history.event.time ?? Infinity;
  const usedBy = (step: Step): MemoryObject | undefined =>
    objectUsedBy(step, matches) ?? loadedFrom(step, matches, since);
  const use = objectUsedBy(reached, matches)
    ? reached
    : findAfter(reached, (later) => (startsOver(later, madeBy) ? "stop" : !!usedBy(later)));
  const object = use && usedBy(use);
  return object && { object, use, reuse: reached.kind === "finish" ? undefined : reached };
}

/** An object lives as long as the arrays and structs that Solidity puts it in. */
function withHolders(exit: Step, matches: ObjectTest): ObjectTest {
  const holders = new Set<MemoryObject | undefined>();
  const note = (step: Step): false => {
    const [stored, holder] = step.kind === "solidity" && step.what === "store" ? step.operands : [];
    if (stored && holder && targetOf(stored, matches)) holders.add(objectAt(holder));
    return false;
  };
  findAfter(exit, note);
  findBefore(exit, note);
  return (object) => matches(object) || holders.has(object);
}

/** Solidity's reads of a member leave no step, so they show only in the values that they give. */
function loadedFrom(step: Step, matches: ObjectTest, since: number): MemoryObject | undefined {
  const values = step.kind === "branch" ? [step.condition] : operandsOf(step);
  for (const { id, origin } of values.flatMap(symbolsOf)) {
    const object = id > since && origin?.kind === "load" ? targetOf(origin.address, matches) : undefined;
    if (object) return object;
  }
  return undefined;
}

/** A later block that names the object and writes at the free pointer is still building it. */
function isStillBuilding(step: Step, matches: ObjectTest): boolean {
  if (step.kind !== "builtin") return false;
  const exit = findAfter(step, ({ kind }) => kind === "exit");
  return exit?.kind === "exit" && [...exit.variables.values()].some((value) => targetOf(value, matches));
}

export function exposureNotes({ use, reuse }: Exposure): Note[] {
  const notes = reuse ? [{ span: reuse.span, message: "This writes at the free memory pointer." }] : [];
  if (use === reuse || use.kind === "finish") return notes;
  return [...notes, { span: use.span, message: "The overwritten memory is used here." }];
}

/** The end of a sentence: what becomes of the object. */
export const consequenceOf = ({ reuse }: Exposure): string =>
  reuse
    ? "later code writes over it while it is still in use"
    : "it is returned, and the next allocation or the ABI encoder writes over it";
