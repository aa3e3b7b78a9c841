import { lowWord } from "../../analysis/memory/load.js";
import { FREE_POINTER } from "../../analysis/memory/objects.js";
import type { Place, Write } from "../../analysis/memory/write.js";
import { findAfter, type Step } from "../../analysis/trace.js";
import { baseOf } from "../../analysis/values/flow.js";
import { gapBetween, minus } from "../../analysis/values/linear.js";
import { loadsFreePointer } from "../../analysis/violations/lifetime.js";
import type { Query } from "../query.js";
import type { Site } from "../site.js";
import { CALLS } from "../steps.js";
import { usesOf } from "../uses/uses.js";
import { contents } from "./contents.js";
import { consumedExtents, Extent } from "./extents.js";
import { type Bytes, bytesBetween, bytesWith, isLoss, type Meaning, meaningOf } from "./meaning.js";

/** A value that is stored for a hash, a call, a log or a return, and does not get there. */
export interface LostStore {
  readonly reader: Extent;
  readonly store: Site;
  /** The write that covers it. Undefined when it lies outside the range. */
  readonly eraser: Site | undefined;
  /** A part of a number or of a copy may be all that is wanted. A part of an address is not. */
  readonly lost: "all" | "part of an address" | "part";
}

/** How far the searches go. They keep the cost of a long block linear. */
const MAX_WRITES = 24;
const MAX_STEPS = 400;

interface Prepared {
  readonly store: Site;
  readonly write: Write;
  /** How many branches lie between it and the reader. */
  readonly forks: number;
}

function lost(query: Query): LostStore[] {
  return consumedExtents(query).flatMap((reader) => {
    const writes = writesFor(reader);
    for (const prepared of writes) {
      const loss = lossOf(reader, prepared, writes);
      if (loss) return { reader, store: prepared.store, ...loss };
    }
    const latest = isBlank(reader) ? writes.find(({ store, write }) => meaningOf(write, store)) : undefined;
    return latest && isNeverRead(reader, latest) ? { reader, store: latest.store, eraser: undefined, lost: "all" } : [];
  });
}

export const lostStores = (query: Query): readonly LostStore[] => query.once(lost);

/** A range of scratch space in which no assembly has stored anything. */
const isBlank = (extent: Extent): boolean =>
  extent.site.block !== undefined &&
  (extent.start.constant ?? FREE_POINTER) + (extent.size.constant ?? FREE_POINTER + 1n) <= FREE_POINTER &&
  contents(extent).every(({ holds }) => holds !== "stored");

const isNear = (a: Place, b: Place): boolean =>
  a.region.kind === "unknown" || b.region.kind === "unknown" || baseOf(a.address) === baseOf(b.address);

/** The writes near a range since that memory was last read, the latest first. */
function writesFor({ site, place }: Extent): Prepared[] {
  const writes: Prepared[] = [];
  let [step, forks, isPointerRead]: [Step, number, boolean] = [site.step, 0, false];
  for (let count = 0; count < MAX_STEPS && writes.length < MAX_WRITES; count++) {
    const [previous, another] = step.previous;
    if (!previous || another || previous.visit !== site.step.visit) break;
    step = previous;
    if (step.kind === "branch" || step.kind === "switch") forks++;
    if (step.kind !== "builtin") continue;
    const { read, write } = step;
    if (loadsFreePointer(step)) isPointerRead = true;
    else if (read && isNear(read, place)) break;
    if (write && isNear(write, place) && !(isPointerRead && write.address.value === FREE_POINTER))
      writes.push({ store: site.at(step), write, forks });
  }
  return writes;
}

/** The bytes of a stored word that a place is known to cover. */
function covered(word: Place, { start, end }: Place): Bytes {
  const [from, to] = [gapBetween(word.start, start), gapBetween(word.start, end)];
  return from === undefined || to === undefined ? 0 : bytesBetween(from, to);
}

/** The later writes that hit some of a word. One on one side of a branch only replaces a default. */
const erasersOf = (prepared: Prepared, all: readonly Prepared[], bytes: Bytes): Prepared[] =>
  all
    .slice(0, all.indexOf(prepared))
    .filter(({ forks, write }) => forks === prepared.forks && covered(prepared.write, write) & bytes);

const erasedOf = (word: Write, erasers: readonly Prepared[]): Bytes =>
  erasers.reduce((bytes, { write }) => bytes | covered(word, write), 0);

function lossOf(
  reader: Extent,
  prepared: Prepared,
  all: readonly Prepared[],
): Pick<LostStore, "eraser" | "lost"> | undefined {
  const { site, place } = reader;
  const { store, write } = prepared;
  const [from, to] = [gapBetween(write.start, place.start), gapBetween(write.start, place.end)];
  if (write.content.kind === "copy") {
    const isCut = (gapBetween(place.end, write.end) ?? 0) > 0 && write.size.value === undefined && (from ?? 0) < 0;
    return isCut && isNeverRead(reader, prepared) ? { eraser: undefined, lost: "part" } : undefined;
  }
  if ((from === undefined && to === undefined) || (from ?? 0) > 32 || (to ?? 32) < 0) return undefined;
  const meaning = meaningOf(write, store);
  if (!meaning) return undefined;
  const inRange = bytesBetween(from ?? 0, to ?? 32);
  const erasers = erasersOf(prepared, all, meaning.bytes);
  const erased = erasedOf(write, erasers);
  // By the ABI, every argument of a call follows the selector as a whole word.
  const isArgument = site.is(...CALLS) && from !== undefined && -from % 32 === 4;
  const isFirstArgument =
    isArgument && from === -4 && (place.size.value ?? 0n) % 32n === 4n && meaning.kind === "number";
  const isErased =
    (erased & inRange & meaning.bytes) !== 0 && (isFirstArgument || isLoss(meaning, erased, !site.is("keccak256")));
  const isLeftOut = (isArgument && to === 28) || (isLoss(meaning, ~inRange, true) && isNeverRead(reader, prepared));
  const missing = isErased ? erased : ~inRange;
  if (!(isErased || isLeftOut) || arrivesOtherwise(meaning, missing, prepared, all)) return undefined;
  const lost = (meaning.bytes & ~missing) === 0 ? "all" : meaning.kind === "address" ? "part of an address" : "part";
  return { eraser: isErased ? erasers.at(-1)?.store : undefined, lost };
}

/** Whether another store of the value keeps the missing bytes, or those of a key pick a place beside the hash of the rest. */
function arrivesOtherwise(
  { value, bytes, kind }: Meaning,
  missing: Bytes,
  prepared: Prepared,
  all: readonly Prepared[],
): boolean {
  const copies = all.filter(
    (other) => other !== prepared && other.write.content.kind === "word" && other.write.content.value === value.term,
  );
  if (copies.some((copy) => (erasedOf(copy.write, erasersOf(copy, all, bytes)) & bytes & missing) === 0)) return true;
  if (kind !== "number" || (bytes & ~missing) === 0) return false;
  const besides = usesOf(value, { anywhere: true }).filter(
    ({ via, kind }) => via.length > 0 && !["memory", "hashed", "sent", "logged"].includes(kind),
  );
  return besides.some(({ bits }) => (missing & bytes & ~bytesWith(bits)) === 0);
}

/** Whether the write is to temporary memory, and nothing but the reader may look at it on any path. */
function isNeverRead(reader: Extent, { store, write }: Prepared): boolean {
  const { visit } = store.step;
  const base = baseOf(write.address);
  const isScratch = write.address.value !== undefined || (!base && reader.start.constant !== undefined);
  if (!visit || !(isScratch || (write.region.kind === "free" && base === baseOf(visit.pointer)))) return false;
  let steps = 0;
  const use = findAfter(store.step, (step) => {
    if (++steps > MAX_STEPS) return true;
    if (step.kind === "exit" && step.visit === visit && !isScratch) {
      const isNamed = [...step.variables.values()].some((value) => baseOf(value) === base);
      return isNamed || lowWord(step.memory, 0x40) !== visit.pointer || "stop";
    }
    if (step.kind !== "builtin") return false;
    const { read, known } = step;
    if (read && step.node !== reader.site.node && isNear(read, write)) {
      const isApart = known.proves(minus(read.start, write.end)) || known.proves(minus(write.start, read.end));
      if (!isApart) return true;
    }
    const isReplaced = step.write && step.write.content.kind !== "output" && covered(write, step.write) === ~0;
    return isReplaced && write.size.value === 32n ? "stop" : false;
  });
  return use === undefined;
}

/** The store of a whole word, not yet read, whose end the leading zeros of a right-aligned value cover. */
export function erasedByPadding(store: Site): { readonly victim: Site; readonly bytes: number } | undefined {
  const write = store.step.kind === "builtin" ? store.step.write : undefined;
  const meaning =
    write?.content.kind === "word" && write.content.value.value === undefined ? meaningOf(write, store) : undefined;
  if (!write || !meaning || meaning.bytes & 1) return undefined;
  for (const { write: earlier, store: victim, forks } of writesFor(new Extent(store, write, "write"))) {
    const gap = gapBetween(earlier.start, write.start);
    if (gap === undefined || forks > 0 || (covered(write, earlier) & 1) === 0) continue;
    const whole = meaningOf(earlier, victim);
    const isWhole = whole?.bytes === ~0 && whole.value.constant === undefined && whole.value.nature !== "size";
    return isWhole && gap > 0 && (meaning.bytes & covered(write, earlier)) === 0
      ? { victim, bytes: 32 - gap }
      : undefined;
  }
  return undefined;
}
