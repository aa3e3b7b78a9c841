import { encloses, type Entry } from "../target.js";
import { wordAt } from "../words.js";
import type { CodeMap } from "./code-map.js";
import { atReturn, junkByte, type Conditions } from "./conditions.js";
import { freePointer, zeroSlot, type Placed } from "./objects.js";
import { overlaps, type Region } from "./opcodes.js";
import { memoryOf, type Frame } from "./stepper.js";

/** Who last wrote a byte. `leftOver` is what Solidity's own code left in scratch space or free memory. */
const mark = { nobody: 0, leftOver: 1, solidity: 2, assembly: 3, caller: 4 } as const;
const scratchEnd = freePointer;
const heapStart = 0x80;

/** An instruction's accesses to bytes that are not its own to use. */
export interface Trespass {
  /** The first such byte. */
  readonly address: number;
  furthest: number;
}

/** A lasting breach of the memory model. */
export interface Damage {
  readonly kind: "zero-slot" | "free-pointer" | "foreign-write" | "unreserved";
  /** The instruction to blame. */
  readonly pc: number;
  /** Of the first byte that is wrong, or where the free pointer points. */
  readonly address: number;
}

export interface Access extends Region {
  readonly pc: number;
  readonly isWrite: boolean;
}

const mostAccesses = 2000;

/** Knows which bytes of one call's memory are defined, and puts junk into the others just before assembly reads them. */
export class MemoryWatch {
  /** By program counter. */
  readonly undefinedReads = new Map<number, Trespass>();
  readonly foreignWrites = new Map<number, Trespass>();
  /** The first ones that assembly made. */
  readonly accesses: Access[] = [];
  /** The addresses among the arguments at which any code began a read. */
  readonly readStarts = new Set<number>();
  /** Where the caller began to read what the function gave back. */
  resultStart: number | undefined;
  objects: readonly Placed[] = [];
  /** The free memory pointer when the function began, if a harness called it. */
  heapEnd = 0;
  #foreignStart = 0;
  #marks = new Uint8Array(0x2000).fill(mark.caller, scratchEnd, heapStart);
  readonly #originals = new Map<number, number>();
  readonly #writers = new Map<number, number>();
  #solidityEnd = 0;

  constructor(
    private readonly frame: Frame,
    private readonly map: CodeMap,
    private readonly entry: Entry,
    private readonly conditions: Conditions,
    /** The optimiser shares stores between Solidity and assembly, so that nobody can tell who left what. */
    private readonly seesLeftOvers: boolean,
  ) {}

  /** The harness has put these arguments between the old free pointer and the new one. */
  begin(objects: readonly Placed[], oldPointer: number, newPointer: number): void {
    [this.objects, this.#foreignStart, this.heapEnd, this.#solidityEnd] = [objects, oldPointer, newPointer, 0];
    const marks = this.#marksUpTo(newPointer).fill(mark.nobody, 0, scratchEnd).fill(mark.nobody, oldPointer);
    for (const { start, end } of objects) marks.fill(mark.caller, start, end);
  }

  read(pc: number, region: Region): void {
    if (region.start < this.heapEnd) this.readStarts.add(region.start);
    if (this.map.blocks[pc] === undefined) {
      const isFirstUse = this.conditions.reachesSolidity && this.accesses.length > 0 && region.start >= heapStart;
      if (isFirstUse && region.end - region.start === 32) this.#expose(atReturn, region, mark.nobody);
      return;
    }
    this.#note(pc, region, false);
    const span = this.map.spans[pc];
    // Nothing runs before the body of an external function, so nobody could leave junk there.
    const isFirst = this.entry.way !== "internal" && span !== undefined && encloses(this.entry.span, span);
    this.#expose(pc, region, isFirst ? mark.leftOver : mark.nobody);
  }

  write(pc: number, region: Region): void {
    const { start, end } = region;
    const isAssembly = this.map.blocks[pc] !== undefined;
    if (isAssembly) this.#note(pc, region, true);
    else this.#solidityEnd = Math.max(this.#solidityEnd, end);
    this.#marksUpTo(end).fill(isAssembly ? mark.assembly : mark.solidity, start, end);
    if (!isAssembly) return;
    for (const word of [freePointer, zeroSlot])
      if (overlaps(region, { start: word, end: word + 32 })) this.#writers.set(word, pc);
    if (start >= this.heapEnd || end <= this.#foreignStart) return;
    if (this.objects.some((object) => object.start <= start && end <= object.limit)) return;
    for (let at = Math.max(start, this.#foreignStart); at < Math.min(end, this.heapEnd); at++) {
      if (this.objects.some((object) => object.start <= at && at < object.limit)) continue;
      if (!this.#writers.has(at)) this.#writers.set(at, pc);
      trespass(this.foreignWrites, pc, at);
    }
  }

  /** What the caller finds in an object. One that nothing wrote at all is meant to be uninitialised. */
  readResult(region: Region, isLength: boolean): Uint8Array {
    this.resultStart ??= region.start;
    const isBegun = isLength || this.#marksUpTo(region.end).subarray(region.start, region.end).includes(mark.assembly);
    if (isBegun) this.#expose(atReturn, region, mark.nobody);
    return memoryOf(this.frame, region.end).slice(region.start, region.end);
  }

  /** What is wrong with memory as the function returns, given the objects that its caller can reach. */
  damage(reachable: readonly Region[]): Damage | undefined {
    const memory = memoryOf(this.frame, this.heapEnd);
    const pointer = Number(wordAt(memory, freePointer));
    const blame = (kind: Damage["kind"], address: number, pc = this.#writers.get(address)): Damage | undefined =>
      pc === undefined ? undefined : { kind, address, pc };
    if (wordAt(memory, zeroSlot) !== 0n) return blame("zero-slot", zeroSlot);
    if (pointer < heapStart || pointer >= 2 ** 64)
      return blame("free-pointer", pointer, this.#writers.get(freePointer));
    // To move the pointer back over an argument is to free it on purpose.
    const loose = pointer < this.heapEnd ? undefined : reachable.find(({ start, end }) => end > pointer && end > start);
    if (loose) {
      const region = { start: Math.max(loose.start, pointer), end: loose.end };
      return blame(
        "unreserved",
        region.start,
        this.accesses.findLast((each) => each.isWrite && overlaps(each, region))?.pc,
      );
    }
    // Only junk shows whether a borrowed word was put back.
    if (!this.conditions.junk.includes("memory") || this.conditions.only !== undefined) return undefined;
    const changed = [...this.#writers.keys()].find(
      (at) => at >= heapStart && memory[at] !== junkByte(this.conditions.seed, at),
    );
    return changed === undefined ? undefined : blame("foreign-write", changed);
  }

  #note(pc: number, { start, end }: Region, isWrite: boolean): void {
    if (this.accesses.length < mostAccesses) this.accesses.push({ pc, start, end, isWrite });
    if (this.#solidityEnd === 0 || !this.seesLeftOvers) return;
    const pointer = Math.max(heapStart, Number(wordAt(memoryOf(this.frame), freePointer)));
    for (const [from, to] of [
      [0, scratchEnd],
      [pointer, this.#solidityEnd],
    ] as const) {
      for (let at = from; at < to; at++) if (this.#marks[at] === mark.solidity) this.#marks[at] = mark.leftOver;
    }
    this.#solidityEnd = 0;
  }

  /** Sets the bytes whose marks are from `least` to `leftOver`: to junk if this instruction is to see it, else back. */
  #expose(pc: number, { start, end }: Region, least: number): void {
    const { junk, only, seed } = this.conditions;
    const [marks, memory] = [this.#marksUpTo(end), memoryOf(this.frame, end)];
    for (let at = start; at < end; at++) {
      const kind = marks[at] ?? mark.nobody;
      if (kind > mark.leftOver || kind < least) continue;
      trespass(this.undefinedReads, pc, at);
      if (!junk.includes("memory")) continue;
      if (only !== undefined && !this.#originals.has(at)) this.#originals.set(at, memory[at] ?? 0);
      memory[at] = only === undefined || only === pc ? junkByte(seed, at) : (this.#originals.get(at) ?? 0);
    }
  }

  #marksUpTo(end: number): Uint8Array {
    if (end > this.#marks.length) {
      const grown = new Uint8Array(2 * end);
      grown.set(this.#marks);
      this.#marks = grown;
    }
    return this.#marks;
  }
}

export function trespass(known: Map<number, Trespass>, pc: number, address: number): void {
  const earlier = known.get(pc);
  if (earlier) earlier.furthest = Math.max(earlier.furthest, address);
  else known.set(pc, { address, furthest: address });
}
