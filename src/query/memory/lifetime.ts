import { FREE_POINTER, holdsPointers, isInMemory, objectAt, strideOf } from "../../analysis/memory/objects.js";
import { findAfter, isBuiltin, type Step } from "../../analysis/trace.js";
import { baseOf, symbolsOf } from "../../analysis/values/flow.js";
import type { Term } from "../../analysis/values/term.js";
import * as borrowing from "../../analysis/violations/borrowing.js";
import * as lifetime from "../../analysis/violations/lifetime.js";
import * as objects from "../../analysis/violations/objects.js";
import type { Callable } from "../../solidity/model.js";
import { statementsIn } from "../../solidity/traverse.js";
import type { Span } from "../../yul/ast.js";
import { isJudgedAlone } from "../chooser.js";
import { reach } from "../reach.js";
import type { Site } from "../site.js";
import { operandsOf } from "../steps.js";
import type { Value } from "../value.js";
import { HeapObject } from "./objects.js";

/**
 * The next use of an object that compiled code allocated before the site's block: of any, or of one in the memory that
 * it took from an old free pointer on.
 */
export function liveAfter(site: Site, from?: Value): { readonly object: HeapObject; readonly use: Site } | undefined {
  const since = (from && baseOf(from.term)?.id) ?? 0;
  const isHit: lifetime.ObjectTest = ({ fresh, time }) => fresh && time > since && time < (site.step.visit?.time ?? 0);
  const use = lifetime.nextUse(site.step, isHit);
  const object = use && lifetime.objectUsedBy(use, isHit);
  return object && { object: new HeapObject(object, site), use: site.at(use) };
}

/** Whether what an object has grown into is another's, or is seen to be written over while the object is in use. */
export function exposureOf({ step, run }: Site, { model }: HeapObject): boolean {
  const pointer = step.visit?.pointer.origin;
  if (pointer?.kind !== "free-pointer" || (pointer.object ?? model) !== model) return true;
  const exposure = lifetime.exposureOf(step, run, (other) => other === model);
  return exposure !== undefined && !(exposure.reuse && borrowing.isUnfollowed(exposure.reuse));
}

/** Whether Solidity goes on to take the first word of a variable that a block has set for its length. */
export const isLengthTrusted = ({ step, run }: Site, assignment: Span): boolean =>
  step.breaches.some(
    (breach) =>
      breach.kind === "reference" && breach.span === assignment && objects.isLengthTrusted({ step, run, breach }),
  );

export type Fate = "used" | "may be used" | "unused";

/** What becomes of the free pointer or the zero slot, which a block leaves spoiled, before it is put right. */
export function fateOfWord(exit: Site, word: bigint): Fate {
  const { run, root, query } = exit;
  const restores = ({ step }: Site): boolean => isBuiltin(step, "mstore") && step.args[0]?.value === word;
  const isUnseen = ({ step }: Site): boolean => borrowing.isUnfollowed(step);
  // The callers in this file have runs of their own, which show what they do with it.
  const goesElsewhere =
    isJudgedAlone(exit) && !query.unit?.callables.some(({ callees }) => root && callees.includes(root));
  const needs = (site: Site): boolean =>
    (site.is("finish") && goesElsewhere) || (word === FREE_POINTER ? needsFreePointer(site) : mayMeetEmptyArray(site));
  const use = reach(exit, {
    to: (site) => !isUnseen(site) && needs(site),
    unless: (site) => restores(site) || isUnseen(site),
  });
  // An author who resets the zero slot later has seen to it that no empty array is met before.
  if (use) return word !== FREE_POINTER && reach(exit, { to: restores }) ? "may be used" : "used";
  const mayNeed = (site: Site): boolean =>
    isUnseen(site) ||
    (site.is("finish") ? !run.external || site.args.length > 0 : site.name === "revert" && !site.isBuiltin);
  return reach(exit, { to: mayNeed, unless: restores }) ? "may be used" : "unused";
}

/** Encoding the results of a call takes the pointer too. */
function needsFreePointer({ step, run }: Site): boolean {
  if (step.kind === "finish") return run.external && step.results.length > 0;
  if (step.kind !== "solidity") return lifetime.loadsFreePointer(step);
  return step.what !== "revert" && (step.effects.allocates || step.effects.usesFreeMemory);
}

/** Reading a length leaves no step, so any compiled code counts in a function that has an unassigned array. */
function mayMeetEmptyArray({ step, owner, root }: Site): boolean {
  const mayBeEmpty = (term: Term): boolean => {
    const object = objectAt(term);
    return object !== undefined && (object.mayBeZeroSlot || holdsPointers(object.type));
  };
  if (step.visit) return isBuiltin(step, "mload") && step.args.some(mayBeEmpty);
  const callable = owner ?? root;
  return operandsOf(step).some(mayBeEmpty) || (callable !== undefined && hasUnassignedArray(callable));
}

const hasUnassignedArray = ({ body, returns }: Callable): boolean =>
  [
    ...returns,
    ...statementsIn(body).flatMap((each) => (each.kind === "declare" && !each.value ? each.variables : [])),
  ].some((variable) => variable && isInMemory(variable.type) && strideOf(variable.type) !== undefined);

/** Where Solidity updates or tests an element of the array that a block made at an address, before it has set any. */
export function firstReadOf(exit: Site, start: Value): Site | undefined {
  const isInArray = (address: Term): boolean => {
    const object = objectAt(baseOf(address) ?? address);
    return object !== undefined && lifetime.madeFrom(start.term)(object);
  };
  const readsElement = (term: Term): boolean =>
    symbolsOf(term).some(
      ({ origin }) => origin?.kind === "load" && isInArray(origin.address) && !objectAt(origin.address),
    );
  const read = findAfter(exit.step, (later: Step) => {
    if (later.kind === "branch") return readsElement(later.condition);
    if (later.kind === "enter") return "stop";
    if (later.kind !== "solidity" || later.what === "index" || !later.operands.some(isInArray)) return false;
    return (later.what === "store" && later.operands.slice(0, 1).some(readsElement)) || "stop";
  });
  return read && exit.at(read);
}

/** Whether the block can end with what an assignment puts in a Solidity variable, which may hold anything until then. */
export const lasts = (assignment: Site): boolean =>
  !!reach(assignment, {
    to: (later) => later.is("exit"),
    unless: ({ target }) => target === assignment.target,
    inBlock: true,
  });
