import { zeroSlotClobber } from "../../analysis/memory/exit.js";
import { lowWord } from "../../analysis/memory/load.js";
import { FREE_POINTER } from "../../analysis/memory/objects.js";
import type { Piece } from "../../analysis/memory/write.js";
import { findAfter, findBefore, type Step } from "../../analysis/trace.js";
import { baseOf, isIteration, symbolsOf } from "../../analysis/values/flow.js";
import { offsetBy } from "../../analysis/values/operations.js";
import { MAX_WORD, min } from "../../analysis/values/word.js";
import { movesFreePointer } from "../../analysis/violations/lifetime.js";
import type { Query } from "../query.js";
import type { Site } from "../site.js";
import { DEEDS } from "../steps.js";
import { type Use, usedBytes, usesOf } from "../uses/uses.js";
import { consumedExtents, type Extent, extentsOf } from "./extents.js";

/** Some bytes of a range, counted from its start. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
  /**
   * - `stored`: assembly wrote them.
   * - `leftovers`: compiled code did, for its own ends. So it did the low bytes of the free pointer.
   * - `nothing`: no code of this run did.
   */
  readonly holds: "stored" | "leftovers" | "nothing" | "unknown";
  readonly writer: Site | undefined;
}

const MAX_BYTES = 1024n;
const MAX_REUSES = 8;

function piecesOf({ site: { step }, place, size }: Extent): readonly Piece[] {
  const origin = step.kind === "builtin" ? step.result?.origin : undefined;
  if (origin?.kind === "load" && origin.address === place.address) return origin.pieces;
  return step.memory.piecesAt(place, Number(min(size.min, MAX_BYTES) || 1n), step.known);
}

/** After such a block the analysis takes a new free pointer, whatever the word holds. */
const spoilsFreePointer = ({ breaches }: Step): boolean => breaches.some(({ kind }) => kind === "free-pointer");

/** What a range holds: the bytes that are read on every execution or, if there are none, the first. */
export function contents(extent: Extent): Stretch[] {
  const { site, base } = extent;
  const holds = ({ source, write, event, from, to, skip = 0 }: Piece): Stretch["holds"] => {
    if (source === "unwritten") return !event || base.term.id > event.time ? "nothing" : "unknown";
    if (write?.step?.kind === "builtin") return "stored";
    // Code that was not followed may hold assembly that prepares the bytes.
    if (write?.step && DEEDS["run unseen code"](write.step)) return "unknown";
    // The high bytes of the free pointer are zeros, which tight code relies on.
    const isPointer = write?.content.kind === "word" && write.address.value === FREE_POINTER && skip + to - from === 32;
    if (isPointer) return findBefore(site.step, spoilsFreePointer) ? "unknown" : "leftovers";
    return source === "written" && write?.content.kind === "solidity" ? "leftovers" : "unknown";
  };
  return piecesOf(extent).map((piece) => ({
    from: piece.from,
    to: piece.to,
    holds: holds(piece),
    writer: piece.write?.step && site.at(piece.write.step),
  }));
}

/** The write that is shown to have set the zero slot, which is still set at a site. */
export function zeroSlotWriter(site: Site): Site | undefined {
  const step = zeroSlotClobber(site.step)?.step;
  return step && site.at(step);
}

/** The bytes of a loaded word that matter. To put it back, or to copy it word by word, is no use of them. */
export function bytesTakenBy(load: Site): ReturnType<typeof usedBytes> {
  const { result } = load;
  // What a loop loads is used in later iterations, and after it.
  const isInLoop = symbolsOf(load.arg(0).term).some(isIteration);
  const matters = ({ kind, via }: Use): boolean =>
    kind !== "memory" && !(kind === "stored" && isInLoop && via.length === 0);
  return result && usedBytes(result, usesOf(result, { anywhere: isInLoop }).filter(matters));
}

/** Whether a loaded word goes through a mask or a shift of variable width, as it does to drop what lies past a length. */
export const isCutToSize = ({ result }: Site): boolean =>
  (result ? usesOf(result, { through: [] }) : []).some(
    ({ site, other }) =>
      other.constant === undefined &&
      (site.is("and", "shr", "shl", "byte") ||
        (site.is("or") && other.nature === "computed" && other.bits === MAX_WORD)),
  );

function temporary(query: Query): Extent[] {
  const loads = query.facts.builtins("mload").filter(({ step }) => step.args[0]?.value !== FREE_POINTER);
  return [...consumedExtents(query), ...loads.flatMap(({ step, run }) => extentsOf(query.siteOf(step, run)))].filter(
    ({ site, area, place: { address } }) =>
      site.block && (area === "low" ? address.value !== undefined : area === "free" && baseOf(address)),
  );
}

/** The reads of scratch space and of unreserved memory in assembly blocks, but for those of the free pointer. */
export const temporaryReads = (query: Query): readonly Extent[] => query.once(temporary);

export interface Overwriting {
  readonly stored: Site;
  readonly reuse: Site;
}

/** A store by an earlier block to the range, and the code that has written over it since. */
export function overwrittenIn(extent: Extent): Overwriting | undefined {
  const { site } = extent;
  const pieces = piecesOf(extent);
  const isLoad = site.is("mload");
  if (isLoad && pieces.length > 1) return undefined;
  const found =
    pieces.flatMap((piece) => storeBeneath(piece, extent) ?? [])[0] ??
    (isLoad || pieces[0]?.source === "written" ? undefined : reuseOnSomePath(extent));
  return found && (!isLoad || bytesTakenBy(site))
    ? { stored: site.at(found.stored), reuse: site.at(found.reuse) }
    : undefined;
}

type Steps = Readonly<Record<keyof Overwriting, Step>>;

function storeBeneath(top: Piece, { site: { step }, place, area }: Extent): Steps | undefined {
  // In scratch space, the assembly of a function that was called meanwhile is as foreign as compiled code.
  const isForeign = ({ write }: Piece): boolean =>
    write?.content.kind === "solidity" ||
    (area === "low" && !!write && write.address.hi < FREE_POINTER && depthOf(write.step) > depthOf(step));
  let [piece, reuse]: [Piece | undefined, Step | undefined] = [top, undefined];
  for (let depth = 0; piece?.write?.step && isForeign(piece) && depth < MAX_REUSES; depth++) {
    if (piece.source === "written") reuse = piece.write.step;
    const beneath: Piece[] = piece.write.step.memory.pieces(
      offsetBy(place.address, BigInt(top.from)),
      top.to - top.from,
      step.known,
    );
    piece = beneath.find(({ write }) => write?.step);
  }
  const stored = piece?.write?.step;
  if (!reuse || stored?.kind !== "builtin") return undefined;
  // What another function left in scratch space was not meant for this one.
  const isMeant = area !== "low" || stored.frame?.callable === step.frame?.callable;
  return isMeant && (piece?.source === "written" || reuse.kind === "solidity") ? { stored, reuse } : undefined;
}

const depthOf = (step: Step | undefined): number => step?.frame?.calls.length ?? 0;

/** After a loop or a merge the contents of memory are not known, so the steps on the way must tell. */
function reuseOnSomePath({ site: { step }, place, area }: Extent): Steps | undefined {
  if (area !== "free" || step.breaches.length === 0) return undefined;
  const stores = (other: Step): boolean => other.kind === "builtin" && other.write?.address === place.address;
  const stored = findBefore(step, stores);
  const exit = stored && stored.visit !== step.visit ? findAfter(stored, ({ kind }) => kind === "exit") : undefined;
  if (!stored || !exit || lowWord(exit.memory, 0x40, exit.known) !== place.address) return undefined;
  const reuse = findAfter(exit, (later) => {
    if (later === step || movesFreePointer(later)) return "stop";
    if (later.kind !== "solidity" || !later.effects.usesFreeMemory) return false;
    if (later.effects.writesObjects) return "stop";
    return findAfter(later, (next) => (stores(next) ? "stop" : next === step)) !== undefined;
  });
  return reuse && { stored, reuse };
}
