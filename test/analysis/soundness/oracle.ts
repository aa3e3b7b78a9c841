import { RESERVED } from "./inputs.js";
import { admitsView, type Layout } from "./layouts.js";

/** Judges one execution by Solidity's memory model. It shares nothing with the analysis, and sees only numbers. */

export interface Pointer {
  layout: Layout;
  address: bigint;
}

export type Mode = "load" | "read" | "write";

interface Range {
  start: bigint;
  end: bigint;
}

type Found = Range & { layout: Layout };

type Read = (address: bigint) => bigint;

const ZERO_SLOT = 0x60n;
const AFFORDABLE = 1n << 32n;
/** Past this, adding a size to the free pointer could wrap. */
const LARGEST_POINTER = 1n << 224n;
/** More than any test's gas can fill with pointers. */
const MAX_ELEMENTS = 10_000n;

const hex = (value: bigint) => `0x${value.toString(16)}`;
const lastBytes = (count: bigint) => (1n << (8n * (count < 32n ? count : 32n))) - 1n;
const contains = (outer: Range, inner: Range) => outer.start <= inner.start && inner.end <= outer.end;
const overlaps = (a: Range, b: Range) => a.start < b.end && b.start < a.end;

export class Oracle {
  /** How each block that broke the model did so. */
  readonly breaches = new Map<number, string>();
  readonly entered = new Set<number>();
  /** The blocks whose only breach is to load words. They may discard the bytes that are not theirs to read. */
  readonly overreads = new Set<number>();
  /** Every object that was seen, with the most that it was seen to hold. */
  private readonly objects = new Map<bigint, Found>();
  private readonly reserved: Range[] = [];
  /** The addresses in the variables when the block began. */
  private held: bigint[] = [];
  private block = 0;
  private pointer = 0n;
  /** A block may assume that the ones before it kept to the model, so nothing is judged once memory is corrupt. */
  isVoid = false;

  /** The heap below `imageEnd` was made by the test: some reserved memory, and objects without padding. */
  constructor(private readonly imageEnd: bigint) {
    if (imageEnd > 0n) this.reserved.push(RESERVED);
  }

  isReserved = (start: bigint, size: bigint) => {
    const range = { start, end: start + size };
    const isTaken = [...this.objects.values()].some((object) => overlaps(object, range));
    return !isTaken && this.reserved.some((own) => contains(own, range));
  };

  enter(block: number, variables: Pointer[], read: Read) {
    this.block = block;
    this.pointer = read(0x40n);
    if (this.isVoid) return;
    this.entered.add(block);
    this.held = variables.map(({ address }) => address);
    for (const object of reachable(variables, read)) this.remember(object);
  }

  /** For a word that may not be read, gives masks of its foreign bytes: as seen from its first byte, and from its last. */
  access(mode: Mode, start: bigint, size: bigint): bigint[] {
    const range = { start, end: start + size };
    if (size === 0n || size > AFFORDABLE || range.end <= 0x80n || start >= this.pointer) return [];
    const owned = [...this.reserved, ...[...this.objects.values()].map((object) => this.usable(object, mode))];
    if (owned.some((own) => contains(own, range) || (own.start <= start && own.end >= this.pointer))) return [];
    this.breach(
      `${mode}s ${hex(start)} to ${hex(range.end)}, with the free pointer at ${hex(this.pointer)}`,
      mode === "load",
    );
    this.isVoid ||= mode === "write";
    if (mode !== "load") return [];
    const homes = [{ start: 0n, end: 0x80n }, ...owned, { start: this.pointer, end: range.end }];
    const [first, last] = [start, range.end - 1n].map((at) => homes.find((own) => own.start <= at && at < own.end));
    return [
      lastBytes(range.end - (first?.end ?? start)),
      lastBytes(32n) ^ lastBytes(range.end - (last?.start ?? range.end)),
    ];
  }

  exit(variables: Pointer[], read: Read) {
    // The analysis assumes that zeros put back the high 27 bytes of the free pointer.
    this.isVoid ||= this.pointer >> 40n !== 0n && read(0x40n) < this.pointer;
    if (this.isVoid) return;
    const fault = this.faultOnExit(variables, read);
    if (!fault) return;
    this.breach(fault);
    this.isVoid = true;
  }

  private faultOnExit(variables: Pointer[], read: Read) {
    const pointer = read(0x40n);
    if (pointer < this.pointer || pointer > LARGEST_POINTER) return `leaves the free pointer at ${hex(pointer)}`;
    if (read(ZERO_SLOT) !== 0n) return "leaves the zero slot set";
    if (pointer > this.pointer) this.reserved.push({ start: this.pointer, end: pointer });
    // A block may take an object in reserved memory apart, if it lets go of it.
    for (const start of this.held) {
      const isLetGo = !variables.some(({ address }) => address === start);
      if (isLetGo && this.reserved.some((range) => range.start <= start && start < range.end))
        this.objects.delete(start);
    }
    const older = [...this.objects.values()].map(({ layout, start }) => ({ layout, address: start }));
    for (const object of reachable([...older, ...variables], read)) {
      const known = this.objects.get(object.start);
      const name = `${object.layout.name} at ${hex(object.start)} to ${hex(object.end)}`;
      if (known && !admitsView(known.layout, object.layout)) return `takes ${known.layout.name} for ${name}`;
      const room = known && this.usable(known, "write");
      const homes = room
        ? [room.end >= this.pointer ? { ...room, end: pointer } : room, ...this.reserved]
        : this.reserved;
      if (!homes.some((home) => contains(home, object)) && !(room && contains(room, object)))
        return `leaves ${name}, which is not allocated`;
      // ABI coder v1 decodes in place, so objects may have overlapped before the block.
      const isLarger = object.end > (known?.end ?? 0n);
      if (isLarger && this.others(object).some((other) => overlaps(other, object)))
        return `leaves ${name}, over another object`;
      this.remember(object);
    }
    return undefined;
  }

  /** A read may run to the end of the last word. A write may too, if compiled code left that room unused. */
  private usable(object: Range, mode: Mode): Range {
    const padded = { start: object.start, end: object.end + ((object.start - object.end) & 31n) };
    const isSpare =
      object.start >= this.imageEnd &&
      padded.end <= this.pointer &&
      !this.others(object).some((other) => overlaps(other, padded));
    return mode !== "write" || isSpare ? padded : object;
  }

  private others = (object: Range) => [...this.objects.values()].filter(({ start }) => start !== object.start);

  private remember(object: Found) {
    if (object.end > (this.objects.get(object.start)?.end ?? 0n)) this.objects.set(object.start, object);
  }

  breach(how: string, isOverread = false) {
    const { block, breaches, overreads } = this;
    if (this.isVoid || (breaches.has(block) && !overreads.has(block))) return;
    breaches.set(block, how);
    if (isOverread) overreads.add(block);
    else overreads.delete(block);
  }
}

/** Each object comes before those that it points to, so that a caller can stop at one that is not sound. */
function* reachable(pointers: Pointer[], read: Read): Generator<Found> {
  for (const { layout, address } of pointers) {
    const { stride, element, members = [] } = layout;
    if (stride && address === ZERO_SLOT) continue;
    const length = stride ? read(address) : BigInt(members.length);
    const data = stride ? address + 32n : address;
    yield { layout, start: address, end: data + length * BigInt(stride ?? 32) };
    const slots = element ? new Array(Number(length < MAX_ELEMENTS ? length : MAX_ELEMENTS)).fill(element) : members;
    const inner = slots.flatMap((slot, at) => (slot ? [{ layout: slot, address: read(data + 32n * BigInt(at)) }] : []));
    yield* reachable(inner, read);
  }
}
