import { isIteration, isPointer, symbolsOf } from "../../analysis/values/flow.js";
import { testsSince } from "../../analysis/values/knowledge.js";
import { factorOf, minus } from "../../analysis/values/linear.js";
import { leavesOnPurpose } from "../../analysis/violations/access.js";
import { chooser, isChosenBy } from "../chooser.js";
import { type Guard, guardsOn } from "../guards.js";
import { actsOn, type Question, show, type Shown, succeeds } from "../show/show.js";
import type { Site } from "../site.js";
import { usesOf } from "../uses/uses.js";
import type { Value } from "../value.js";
import { usedBytes } from "./contents.js";
import type { Extent } from "./extents.js";
import type { HeapObject } from "./objects.js";

/** Whether the path proves that one value is no more than another. */
export const isAtMost = ({ term, site }: Value, other: Value): boolean =>
  site.step.known.provesAtMost(term, other.term);

const variablesIn = (value: Value): Value[] =>
  symbolsOf(value.term).flatMap((symbol) => (isPointer(symbol) ? [] : value.site.value(symbol)));

/** The access matters: a word that it loads decides something, and the call goes on to succeed if it can. */
function harmOf({ site }: Extent): Question {
  const loaded = site.is("mload") ? site.result : undefined;
  return { then: [...(loaded ? [actsOn(loaded)] : []), ...(site.canSucceed ? [succeeds] : [])] };
}

/** A loop's variables that are not known in terms of its counter still have their first values. */
const inFirstIteration = (value: Value): NonNullable<Question["given"]> =>
  symbolsOf(value.term).flatMap((symbol) => {
    const [first] = symbol.origin?.kind === "merged" && symbol.origin.loop ? symbol.inputs : [];
    // Where it only stands for an advance, the first value is a summand beside it.
    const isAdvance = symbol.inputs.some(
      ({ linear }) =>
        first &&
        factorOf(linear, symbol) !== 0n &&
        first.linear.parts.some(({ atom }) => factorOf(linear, atom) !== 0n),
    );
    return first ? [[value.site.value(symbol), isAdvance ? 0n : value.site.value(first)] as const] : [];
  });

/**
 * Whether the code tries to keep an access within its object, by tests that turn on nothing but positions and sizes.
 * If it does not, it leaves that to its callers, or to the contents as a search for a sentinel does.
 */
function triesToBound({ offset, size, mode }: Extent, { length }: HeapObject): boolean {
  const own = length ? variablesIn(length) : [];
  const isOwn = (value: Value): boolean => own.some((each) => each.is(value));
  const variables = [offset, size].flatMap(variablesIn);
  if (variables.some(({ term }) => term.origin?.kind === "merged")) return false;
  // The sender has no caller to leave it to.
  if (length && chooser(length) === "sender" && variables.every((each) => isChosenBy(each, "sender"))) return true;
  const isBound = ({ kind, isBefore, subject }: Guard): boolean =>
    kind === "test" && isBefore && variablesIn(subject).every(({ nature }) => nature !== "loaded");
  const others = variables.filter((each) => !isOwn(each));
  const isRelated = (guard: Guard): boolean =>
    isBound(guard) && (own.length === 0 || variablesIn(guard.subject).some(isOwn));
  if (!others.every((each) => guardsOn(each).some(isRelated))) return false;
  if (!length || own.length === 0 || others.length > 0) return true;
  return length.min > 0n || length.max < 32n || (mode === "write" && variables.length > 0);
}

/** Whether a loaded word goes through a mask or a shift of variable width, as it does to drop what lies past a length. */
const isCutToSize = ({ result }: Site): boolean =>
  (result ? usesOf(result, { through: [] }) : []).some(
    ({ site, other }) => site.is("and", "shr", "shl", "byte") && other.constant === undefined,
  );

/** Inputs with which bytes that matter lie outside an object, although the code tries to stay within it. */
export function overrunOf(extent: Extent): Shown | undefined {
  const { site, object, offset, place, mode } = extent;
  const { step, run } = site;
  // A callee has a run of its own, and its calls are held to its precondition.
  if (site.callers.length > 0) return undefined;
  if (!object || object.source === "built" || step.kind !== "builtin" || !triesToBound(extent, object))
    return undefined;
  if (leavesOnPurpose({ step, run, place: { ...place, mode } }, object.model)) return undefined;
  const used = site.is("mload") ? usedBytes(site) : { from: 0, to: undefined };
  if (!used || (site.is("mload") && isCutToSize(site))) return undefined;
  // What follows the data up to a whole word is the object's own where it is padded, and a copy may take it along.
  const hasPadding = object.stride === 1n && (object.model.padded || (mode === "read" && !site.is("mload")));
  const room = hasPadding ? object.size().op("add", 31n).op("and", ~31n) : object.size();
  const end = offset.op("add", used.to === undefined ? extent.size : BigInt(used.to));
  // An offset that skips the length word is meant to stay past it.
  const first = object.stride && offset.term.linear.constant >= 32n ? 32n : 0n;
  const isOutside = end.op("gt", room).op("or", offset.op("add", BigInt(used.from)).op("slt", first));
  // A length that is read again after unseen code is not known to be the one that was tested.
  if (object.model.lengths.length > 1 && guardsOn(object.length ?? offset).some(({ kind }) => kind === "unseen"))
    return undefined;
  const shown = show(site, { ...harmOf(extent), when: isOutside.op("and", extent.size.op("gt", 0n)) });
  return site.isWholeCall && shown?.evidence !== "path" ? undefined : shown;
}

/** The length of another object that is taken from an object's address, if nothing keeps that from wrapping below zero. */
export function underflowOf({ site, object, offset }: Extent): Value | undefined {
  const [taken, ...others] = offset.term.linear.parts;
  const origin = taken && taken.factor < 0n && others.length === 0 ? taken.atom.origin : undefined;
  if (!taken || !object || origin?.kind !== "object-length" || origin.object === object.model) return undefined;
  const length = site.value(taken.atom);
  return guardsOn(length).some(({ kind, isBefore }) => isBefore && kind !== "flag") ? undefined : length;
}

/** Inputs with which an index into an array comes to its length word, and that is taken for an element. */
export function indexesFromZero(extent: Extent): Shown | undefined {
  const { site, object, offset } = extent;
  if (!object?.stride || offset.constant !== undefined || offset.term.linear.constant !== 0n || offset.min > 0n)
    return undefined;
  // A position that follows from the length alone, such as the middle, is zero only for the shortest data.
  if (variablesIn(offset).every(({ nature }) => nature === "size")) return undefined;
  const given = inFirstIteration(offset);
  const isIndex = object.model.lengths.some((length) =>
    isAtMost(offset.op("add", 33n), object.size(site.value(length))),
  );
  const isSearch = given.length > 0 && object.stride === 32n;
  if (!isIndex && !isSearch) return undefined;
  return show(site, { ...(isIndex ? {} : { ...harmOf(extent), given }), when: offset.op("iszero") });
}

/** Whether an access steps a word at a time, while its loop's test sets that offset against the number of elements. */
export function stopsAtCount({ site, object, offset }: Extent): boolean {
  const counter = offset.term.linear.parts.find(({ atom, factor }) => isIteration(atom) && factor === 32n)?.atom;
  return (counter ? testsSince(site.step.known) : []).some(({ term, truth }) => {
    const room = truth && term.operator === "lt" ? minus(term.input(1).linear, term.input(0).linear) : undefined;
    return (
      room &&
      counter &&
      factorOf(room, counter) === -32n &&
      object?.model.lengths.some((each) => factorOf(room, each) === 1n)
    );
  });
}
