import type { Span } from "../../yul/ast.js";
import { findAfter, type Visit } from "../trace.js";
import { baseOf, findSource, isControlled, isPointer, symbolsOf, wasTested } from "../values/flow.js";
import type { Knowledge } from "../values/knowledge.js";
import { minus, shift } from "../values/linear.js";
import type { Term } from "../values/term.js";
import { Searches, valueAt } from "../values/witness.js";
import { lowMask } from "../values/word.js";
import { isChoosable, showsOverflow } from "./access.js";
import type { Breach } from "./breach.js";
import { lengthWrites } from "./history.js";
import { isModestGrowth } from "./limits.js";
import { loadAt, lowWord, pieceValue } from "./load.js";
import { lowPieces } from "./low.js";
import type { Memory } from "./memory.js";
import { HEAP_START, MEMORY_LIMIT, sizeWith } from "./objects.js";
import type { Piece, Write } from "./write.js";

/** What a block owes Solidity when it ends: a sound free pointer, a zero slot of zero, and lengths that fit. */

export interface Moment {
  readonly memory: Memory;
  readonly known: Knowledge;
}

/** Undefined when the free pointer is where it was on entry, or further on. */
export function freePointerBreach({ memory, known }: Moment, visit: Visit, span: Span): Breach | undefined {
  const value = lowWord(memory, 0x40, known);
  if (value === visit.pointer) return undefined;
  const pieces = lowPieces(memory.cells, 0x40, 0x60, known);
  const isOnward = pieces.length === 1 && known.provesAtMost(visit.pointer, value);
  if (isOnward && isModestGrowth(minus(known.integer(value), known.integer(visit.pointer)), known)) return undefined;
  const culprit = pointerClobber({ memory, known });
  const suspect = culprit ?? pieces.find(({ write }) => write?.step)?.write;
  return {
    kind: "free-pointer",
    span: suspect?.step?.span ?? span,
    certain: culprit !== undefined,
    value,
    culprit: suspect,
    tooFar: isOnward && culprit === undefined,
  };
}

/** The write that is shown to have put something other than a pointer into the free pointer's word. */
export function pointerClobber({ memory, known }: Moment): Write | undefined {
  return lowPieces(memory.cells, 0x40, 0x60, known).find((piece) => isData(piece, 0x40, known))?.write;
}

/** The write that is shown to have put something other than zero into the zero slot. */
export function zeroSlotClobber({ memory, known }: Moment): Write | undefined {
  const pieces = lowPieces(memory.cells, 0x60, 0x80, known);
  return pieces.find((piece) => mayBeSet(piece, 0x60, known) && !isSavedWord(piece))?.write;
}

export function zeroSlotBreach({ memory, known }: Moment, span: Span): Breach | undefined {
  const value = lowWord(memory, 0x60, known);
  if (known.range(value).hi === 0n) return undefined;
  const pieces = lowPieces(memory.cells, 0x60, 0x80, known);
  const culprit = zeroSlotClobber({ memory, known });
  const suspect = culprit ?? pieces.find(({ write }) => write?.step)?.write;
  return {
    kind: "zero-slot",
    span: suspect?.step?.span ?? span,
    certain: culprit !== undefined,
    value,
    culprit: suspect,
  };
}

/** A word that was loaded and put back, or that differs between paths, may well be what was there. */
function isSavedWord({ write }: Piece): boolean {
  const origin = write?.content.kind === "word" ? write.content.value.origin : undefined;
  return origin?.kind === "merged" || (origin?.kind === "load" && origin.address.value === write?.address.value);
}

/** Whether the block is shown to put bits that can be set into this piece of the word at `at`. */
function mayBeSet(piece: Piece, at: number, known: Knowledge): boolean {
  const { write, from } = piece;
  if (!write?.step) return false;
  const { content } = write;
  if (piece.source === "maybe") {
    const reach = Number(known.range(write.address).hi) + 32 - at - from;
    if (content.kind === "word" && (content.value.possible & lowMask(8 * reach)) === 0n) return false;
    return showsOverflow(write, BigInt(at + from), known) !== undefined;
  }
  if (content.kind === "output") return true;
  const value = pieceValue(piece);
  if (value && known.range(value).hi === 0n) return false;
  // The unused bits of a narrow value are almost always zero.
  const symbols = value ? symbolsOf(value) : [];
  const clean = new Map(
    symbols.flatMap((each) =>
      each.origin?.kind === "narrowed" ? [[each, each.origin.significant || 1n] as const] : [],
    ),
  );
  return !value || valueAt(value, clean) !== 0n;
}

/** Whether this piece of the free pointer's word is shown to be something other than a pointer. */
function isData(piece: Piece, at: number, known: Knowledge): boolean {
  const { write, from, to } = piece;
  if (!write?.step) return false;
  const { content } = write;
  if (content.kind !== "word" || write.address.value !== BigInt(at)) {
    // Zeros are harmless only in the high bytes, where the pointer has zeros too.
    return mayBeSet(piece, at, known) || (piece.source === "written" && to > 30);
  }
  if (to - from < 32 && to < 32) return mayBeSet(piece, at, known);
  const { value } = content;
  if (baseOf(value) || symbolsOf(value).some(isPointer)) return false;
  const { lo, hi } = known.range(value);
  if (hi < HEAP_START || lo > MEMORY_LIMIT) return true;
  // A fixed address plus a size is how code with a layout of its own sets the pointer.
  if (isSavedWord(piece) || (value.operator === "sum" && value.linear.constant >= HEAP_START)) return false;
  const isForeign = (symbol: Term): boolean =>
    isControlled(symbol) || symbol.origin?.kind === "hash" || symbol.origin?.kind === "builtin";
  if (value.value === undefined && !findSource(value, isPointer) && symbolsOf(value).every(isForeign)) return true;
  return isReadAsData(write);
}

/** A hash, a call or a log takes it in along with its neighbours. */
function isReadAsData(write: Write): boolean {
  if (!write.step) return false;
  const reader = findAfter(write.step, (step) => {
    if (step.memory.cells[0x5f] !== write && step.previous[0] !== write.step) return "stop";
    const read = step.kind === "builtin" && step.name !== "mload" ? step.read : undefined;
    return read?.region.kind === "low" && read.address.hi <= 0x40n && read.address.lo + read.size.hi > 0x40n;
  });
  return reader !== undefined;
}

export function lengthBreaches({ memory, known }: Moment, visit: Visit, span: Span): Breach[] {
  return [...lengthWrites(memory.history, visit.time)].flatMap(([object, write]): Breach[] => {
    const value = loadAt(memory, object.address, known);
    // Of the objects that a loop went through, only the last can be checked here.
    if (!write.roams && object.hadLength(value, known)) return [];
    const [length] = object.lengths;
    // A block that moves the free pointer may be growing the latest object in place.
    // Whether a path is taken may hang on memory of which nothing is known, such as a capacity kept beside the object.
    const isSure = !wasTested(known, ({ id, origin }) => origin?.kind === "load" && id > visit.time);
    const isExact =
      (object.empty && isSure) ||
      (object.fresh && object.lengths.length === 1 && lowWord(memory, 0x40) === visit.pointer);
    const [room] = object.sizes(known, true);
    const excess = room && shift(minus(sizeWith(object.type, known.integer(value)), room), -1n);
    const isAnotherValue = ({ origin }: Term): boolean => origin?.kind !== "load" || origin.address !== object.address;
    const searches = new Searches();
    const witness =
      isExact && length && excess
        ? searches.find(known, excess, object.empty ? isAnotherValue : isChoosable)
        : undefined;
    const shown = { certain: witness !== undefined, witness, gaveUp: searches.gaveUp };
    return [{ kind: "length", span: write.step?.span ?? span, object, value, ...shown }];
  });
}
