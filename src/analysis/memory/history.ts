import type { Knowledge } from "../values/knowledge.js";
import { gapBetween, type Linear, minus, shift } from "../values/linear.js";
import { BORROWED } from "./access.js";
import type { MemoryObject } from "./objects.js";
import type { Event, Piece, Place, Region, Write } from "./write.js";

/** Code that was not followed ran here. It left every object well-formed. */
export interface Barrier extends Event {
  readonly kind: "barrier";
}

/** Stands for the writes of merged paths, of a loop's earlier iterations, or of a recursive function. */
export interface Fog extends Event {
  readonly kind: "fog";
  readonly hidesLengths: boolean;
  /** Any of the heap may have changed, beyond `writes`. A loop's fog is so until its writes are known. */
  isOpaque: boolean;
  writes: readonly Write[];
}

/** What happened to memory above 0x7f, the latest first. */
export interface History {
  readonly event: Write | Barrier | Fog;
  readonly previous: History | undefined;
  readonly depth: number;
  /** For a write past the free pointer: the first of the unbroken row of such writes that it ends. */
  readonly rowStart?: History | undefined;
}

function isFreeWrite(event: History["event"]): boolean {
  const isKnown = event.kind === "write" || (event.kind === "fog" && !event.isOpaque);
  return isKnown && writesIn(event).every(({ region }) => region.kind === "free");
}

export function extended(previous: History, event: History["event"]): History {
  const continuesRow = isFreeWrite(event) && isFreeWrite(previous.event);
  return {
    event,
    previous,
    depth: previous.depth + 1,
    rowStart: continuesRow ? (previous.rowStart ?? previous) : undefined,
  };
}

/** How far back a read looks. It keeps the cost of a long block linear. */
const MAX_LOOKBACK = 200;

/** The events after `since`, the latest first. */
export function eventsAfter(history: History | undefined, since: History | undefined): History["event"][] {
  const events = [];
  for (let node = history; node && node !== since; node = node.previous) events.push(node.event);
  return events;
}

export const writesIn = (event: History["event"]): readonly Write[] =>
  event.kind === "write" ? [event] : event.kind === "fog" ? event.writes : [];

export function mayHitLength(write: Write): boolean {
  const { region, address, step } = write;
  if (region.kind !== "object") return region.kind === "reserved" && region.since !== BORROWED;
  const { object } = region;
  write.hitsLength ??=
    object.stride !== undefined &&
    !step?.known.proves(shift(minus(step.known.integer(address), object.address.linear), -32n));
  return write.hitsLength;
}

/** The objects whose length may have been written after a time, each with one such write. */
export function lengthWrites(history: History, since: number): Map<MemoryObject, Write> {
  const touched = new Map<MemoryObject, Write>();
  for (let node = history; node.previous && node.event.time > since; node = node.rowStart ?? node.previous) {
    for (const write of writesIn(node.event)) {
      const { region } = write;
      if (region.kind === "object" && (write.roams || !touched.has(region.object)) && mayHitLength(write))
        touched.set(region.object, write);
    }
  }
  return touched;
}

/** Finds where each of `size` bytes comes from. `openedAt` is when the current block was entered. */
export function heapPieces(history: History, place: Place, size: number, known: Knowledge, openedAt: number): Piece[] {
  const object = place.region.kind === "object" ? place.region.object : undefined;
  const isLength = object?.stride !== undefined && !object.isView && place.address === object.address && size <= 32;
  const pieces: Piece[] = [];
  let gaps = [{ from: 0, to: size }];
  const finish = (rest: Omit<Piece, "from" | "to">): Piece[] =>
    [...pieces, ...gaps.map((gap) => ({ ...gap, ...rest }))].sort((a, b) => a.from - b.from);

  let node = history;
  for (let looked = 0; looked < MAX_LOOKBACK; looked++) {
    // What was written past the free pointer while the object existed cannot be its length, however much it is.
    if (isLength && node.rowStart && node.rowStart.event.time > object.time) node = node.rowStart;
    const { event, previous } = node;
    if (object?.fresh && event.time < object.time) return finish({ source: "initial", event });
    if (event.kind === "barrier" || !previous) {
      const isNew = place.region.kind === "free" && place.start.parts.some(({ atom }) => atom.id > event.time);
      return finish({ source: object ? "initial" : isNew ? "unwritten" : "unknown", event });
    }
    if (event.kind === "fog" && event.isOpaque && (event.hidesLengths || !isLength)) {
      return finish({ source: "unknown", event });
    }
    for (const write of writesIn(event)) {
      if (isLength && (write.region.kind === "object" || write.region.kind === "reserved") && !mayHitLength(write))
        continue;
      const distance = gapBetween(place.start, write.start);
      const reach = gapBetween(place.start, write.end);
      if (distance !== undefined && (distance >= size || (reach !== undefined && reach <= 0))) continue;
      const isExact = write.certain && distance !== undefined;
      const end = isExact ? (reach ?? (known.proves(minus(write.end, place.end)) ? size : undefined)) : undefined;
      if (distance === undefined || end === undefined) {
        if ((isLength && write.region.kind === "unknown") || isDisjoint(place, write, known, openedAt)) continue;
        return finish({ source: "maybe", write, event });
      }
      gaps = gaps.flatMap((gap) => {
        const [from, to] = [Math.max(gap.from, distance), Math.min(gap.to, end)];
        if (from >= to) return [gap];
        pieces.push({ from, to, source: "written", write, skip: from - distance, event });
        return [
          { from: gap.from, to: from },
          { from: to, to: gap.to },
        ].filter((rest) => rest.from < rest.to);
      });
      if (gaps.length === 0) return finish({ source: "unknown" });
    }
    node = previous;
  }
  return finish({ source: "unknown" });
}

function isDisjoint(place: Place, write: Write, known: Knowledge, openedAt: number): boolean {
  const [read, written] = [place.region, write.region];
  let apart: Linear | undefined;
  if (read.kind === "object" && written.kind === "object" && read.object !== written.object) {
    if (read.object.isView || written.object.isView) return false;
    const newer = read.object.time < written.object.time ? written : read;
    if (newer.object.fresh) return true;
    // They can only overlap by being one object, so their offsets decide.
    apart = minus(written.object.address.linear, read.object.address.linear);
  } else if (read.kind === "object" && written.kind !== "object") {
    const isBeyond = written.kind === "free" && (write.time > openedAt || write.time > read.object.time);
    if (isBeyond || liesOutside(read.object, written)) return true;
  } else if (written.kind === "object" && read.kind !== "object") {
    if (read.kind === "free" || liesOutside(written.object, read)) return true;
  }
  const misses = (range: Pick<Place, "start" | "end">, given: Knowledge): boolean => {
    const [start, end] = apart ? [minus(range.start, apart), minus(range.end, apart)] : [range.start, range.end];
    return given.proves(minus(start, place.end), 1) || given.proves(minus(place.start, end), 1);
  };
  if (misses(write, known)) return true;
  // What is known where a loop writes holds in every iteration, and so for any place that is the same in all.
  const { each, step } = write;
  if (!each || !step || write.roams) return false;
  return (
    [...place.start.parts, ...place.end.parts].every(({ atom }) => atom.id < each.since) && misses(each, step.known)
  );
}

const liesOutside = (object: MemoryObject, region: Region): boolean =>
  region.kind === "low" || (region.kind === "reserved" && (object.fresh || object.time < region.since));
