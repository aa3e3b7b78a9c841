import { isIteration, isPointer, symbolsOf } from "../../analysis/values/flow.js";
import { testsSince } from "../../analysis/values/knowledge.js";
import { factorOf, minus } from "../../analysis/values/linear.js";
import type { Term } from "../../analysis/values/term.js";
import { leavesOnPurpose } from "../../analysis/violations/access.js";
import { chooser, isChosenBy } from "../chooser.js";
import { guardsOn } from "../guards.js";
import { actsOn, type Question, show, type Shown, succeeds } from "../show/show.js";
import { sourcesIn } from "../show/sources.js";
import type { Value } from "../value.js";
import { isCutToSize, bytesTakenBy } from "./contents.js";
import type { Extent } from "./extents.js";
import type { HeapObject } from "./objects.js";
import { borrows } from "./borrowing.js";

/** Whether the path proves that one value is no more than another. */
export const isAtMost = ({ term, site }: Value, other: Value): boolean =>
  site.step.known.provesAtMost(term, other.term);

/** What decides a value, other than where objects lie. */
const variablesIn = ({ term, site }: Value): Value[] =>
  sourcesIn(site.run)
    .inputsOf(term)
    .flatMap((symbol) => (isPointer(symbol) || isChoice(symbol) ? [] : site.value(symbol)));

const isChoice = ({ origin }: Term): boolean =>
  origin?.kind === "narrowed" || (origin?.kind === "merged" && !!origin.alternatives);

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

/** A store that is not proved may have hit the length, so a test after it reads a length of its own. */
const laterReadingsOf = ({ model }: HeapObject, { term, site }: Value): Value[] =>
  model.lengths.flatMap((each) => (each.id > term.id && each.origin?.kind === "object-length" ? site.value(each) : []));

/**
 * How the code tries to keep an access within its object, by tests that turn on nothing but positions and sizes. If it
 * does not, it leaves that to its callers, or to the contents as a search for a sentinel does.
 */
function attemptToBound({ offset, size, mode }: Extent, object: HeapObject): "before" | "after" | undefined {
  const { length } = object;
  const own = length ? [...variablesIn(length), ...laterReadingsOf(object, length)] : [];
  const isOwn = (value: Value): boolean => own.some((each) => each.is(value));
  const variables = [offset, size].flatMap(variablesIn);
  const others = variables.filter((each) => !isOwn(each));
  if (variables.some(({ term }) => term.origin?.kind === "merged")) return undefined;
  // The sender has no caller to leave it to.
  if (length && chooser(length) === "sender" && variables.every((each) => isChosenBy(each, "sender"))) return "before";
  if (others.length === 0) {
    // A test for emptiness is no bound.
    const isSized = !length || own.length === 0 || length.min > 1n || length.max < 32n;
    return object.source !== "built" && (isSized || (mode === "write" && variables.length > 0)) ? "before" : undefined;
  }
  const relates = (test: Value, index: Value): boolean => {
    const tested = variablesIn(test);
    const isOnSizes = tested.every(({ nature }) => nature !== "loaded");
    return isOnSizes && tested.some((each) => each.is(index)) && (own.length === 0 || tested.some(isOwn));
  };
  const attempts = others.map((index) => {
    const isClamped = offset.dependsOn((part) => part.isTruth && relates(part, index));
    const tests = guardsOn(index).filter(({ kind, subject }) => kind === "test" && relates(subject, index));
    return isClamped || tests.some(({ isBefore }) => isBefore) ? "before" : tests.length > 0 ? "after" : undefined;
  });
  return attempts.includes(undefined) ? undefined : attempts.includes("after") ? "after" : "before";
}

/** Inputs with which bytes that matter lie outside an object, although the code tries to stay within it. */
export function overrunOf(extent: Extent): Shown | undefined {
  const { site, object, offset, size, place, mode } = extent;
  const { step, run } = site;
  // A callee has a run of its own, and its calls are held to its precondition.
  const isOwnCode = site.callers.length === 0 || (site.isWholeCall && site.owner?.visibility === "private");
  const attempt = object && isOwnCode ? attemptToBound(extent, object) : undefined;
  if (!object || !attempt || step.kind !== "builtin") return undefined;
  if (leavesOnPurpose({ step, run, place: { ...place, mode } }, object.model)) return undefined;
  // A length that is read again after unseen code is not known to be the one that was tested.
  if (object.model.lengths.length > 1 && guardsOn(object.length ?? offset).some(({ kind }) => kind === "unseen"))
    return undefined;
  const used = site.is("mload") ? bytesTakenBy(site) : { from: 0n, to: size };
  if (!used || (site.is("mload") && isCutToSize(site))) return undefined;

  // What follows the data up to a whole word is the object's own where it is padded, and a copy may take it along.
  const hasPadding = object.stride === 1n && (object.model.padded || (mode === "read" && !site.is("mload")));
  const room = hasPadding ? object.size().op("add", 31n).op("and", ~31n) : object.size();
  // An offset that skips the length word is meant to stay past it.
  const first = object.stride && offset.term.linear.constant >= 32n ? 32n : 0n;
  const [start, end] = [offset.op("add", used.from), offset.op("add", used.to)];
  const when = end.op("gt", room).op("or", start.op("slt", first)).op("and", size.op("gt", 0n));
  // A loop that tests at its end is right from its second iteration on, or else the verdict shows it.
  const counters = attempt === "after" ? variablesIn(offset).filter(({ term }) => isIteration(term)) : [];
  const { length } = object;
  const shown = show(site, {
    ...harmOf(extent),
    given: length && attempt === "after" ? laterReadingsOf(object, length).map((later) => [later, length]) : [],
    when: counters.reduce((all, counter) => all.op("and", counter.op("iszero")), when),
  });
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
  const { site, object, offset, mode } = extent;
  if (!object?.stride || offset.constant !== undefined || offset.term.linear.constant !== 0n || offset.min > 0n)
    return undefined;
  // A position that follows from the length alone, such as the middle, is zero only for the shortest data.
  if (variablesIn(offset).every(({ nature }) => nature === "size"))
    return mode === "write" && site.callers.length === 0 && !borrows(site) && object.stride === 32n
      ? show(site, { when: offset.op("iszero") })
      : undefined;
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
