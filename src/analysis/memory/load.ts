import { baseOf } from "../values/flow.js";
import { Knowledge } from "../values/knowledge.js";
import { and, offsetBy, or, shiftLeft, shiftRight } from "../values/operations.js";
import { printTerm } from "../values/print.js";
import { ANY_WORD, constant, symbol, type Term, WORD, ZERO } from "../values/term.js";
import { lowMask } from "../values/word.js";
import { mayHitLength, writesIn } from "./history.js";
import { type Cells, lowPieces } from "./low.js";
import type { Memory } from "./memory.js";
import { FREE_POINTER, isInMemory, MEMORY_LIMIT, MemoryObject, objectAt, ZERO_SLOT } from "./objects.js";
import { type Event, type Piece, type Place, placeOf, type Write } from "./write.js";

/** What a piece adds to the word that it is read into, where that is known. */
export function pieceValue({ source, write, skip = 0, from, to }: Piece): Term | undefined {
  if (source !== "written" || !write || !("value" in write.content)) return undefined;
  const { kind, value } = write.content;
  const bytes = to - from;
  if (bytes === 32 || (from === skip && isPointersLowPart(write, skip, to))) return value;
  const rightAligned = kind === "byte" ? value : shiftRight(value, 8 * (32 - skip - bytes));
  return shiftLeft(and(rightAligned, constant(lowMask(8 * bytes))), 8 * (32 - to));
}

/** Code that borrows the free pointer's high bytes puts zeros back, which is right for any pointer that gas can reach. */
const isPointersLowPart = ({ address, content }: Write, skip: number, to: number): boolean =>
  address.value === FREE_POINTER &&
  to === 32 &&
  lowMask(8 * (32 - skip)) >= MEMORY_LIMIT &&
  "value" in content &&
  baseOf(content.value) !== undefined;

/** The word at a constant address up to 0x60, by the writes to that very address. */
export function lowWord(memory: Memory, at: number, known = Knowledge.empty): Term {
  const { cells } = memory;
  const write = cells[at];
  // Nearly always one store put the whole word there.
  if (write?.content.kind === "word" && write.address.value === BigInt(at) && isAllOf(cells, at, write))
    return write.content.value;
  const pieces = lowPieces(cells, at, at + 32, known);
  const whole = pieces.length === 1 ? pieces[0] : undefined;
  return (whole && pieceValue(whole)) ?? compose(constant(BigInt(at)), pieces);
}

function isAllOf(cells: Cells, at: number, write: Write): boolean {
  for (let cell = at + 1; cell < at + 32; cell++) if (cells[cell] !== write) return false;
  return true;
}

export const loadAt = (memory: Memory, address: Term, known: Knowledge): Term =>
  load(memory, placeOf(known, address, WORD), known);

export function load(memory: Memory, place: Place, known: Knowledge): Term {
  const { address, region } = place;
  const pieces = memory.piecesAt(place, 32, known);
  if (readsThroughAlias(memory, place, pieces, known)) return unknownWord(address, pieces, []);
  const [first] = pieces;
  const original = first && pieces.length === 1 ? copiedWord(first) : undefined;
  if (original) return original;
  if (region.kind !== "object" || pieces.length > 1 || !first || first.source === "written") {
    return compose(address, pieces);
  }

  const { object } = region;
  const { event } = first;
  if (object.stride && address === object.address && event) {
    if (first.source === "initial" && event.time < object.time && object.lengths[0]) return object.lengths[0];
    // Whatever happened before this block left the object well-formed.
    if (event.time < memory.openedAt)
      return object.empty ? ZERO : remembered(event, `length ${address.id}`, () => object.newLength());
  }
  const type = object.typeAt(address);
  if (
    !type ||
    !isInMemory(type) ||
    !known.provesAtMost(object.stride ? offsetBy(object.address, 32n) : object.address, address)
  ) {
    return compose(address, pieces);
  }
  const { controlled, isView } = object;
  const name =
    type === (object.type.kind === "array" && object.type.element) ? `${object.name}[…]` : `${object.name}.…`;
  const create = (): Term => new MemoryObject(name, type, { controlled, isView, inputs: [address] }).address;
  return remembered(event, `object ${address.id}`, create);
}

/** A word that `mcopy` wrote is the one that its source held then. */
function copiedWord({ source, write, skip = 0 }: Piece): Term | undefined {
  if (source !== "written" || write?.content.kind !== "copy" || write.content.from !== "mcopy" || !write.step)
    return undefined;
  const { memory, known } = write.step;
  // Only a length is followed, so that a chain of copies costs nothing.
  return skip === 0 && objectAt(write.content.source)?.stride ? loadAt(memory, write.content.source, known) : undefined;
}

/** An empty array may be the zero slot itself, so a write to either may show in the other. */
export function readsThroughAlias(memory: Memory, place: Place, pieces: readonly Piece[], known: Knowledge): boolean {
  const { address, size, region } = place;
  if (region.kind === "object") {
    const { object } = region;
    if (!object.mayBeZeroSlot) return false;
    const isZero = known.range(lowWord(memory, Number(ZERO_SLOT), known)).hi === 0n;
    if (isZero && !pieces.some((piece) => precedesZeroSlotWrite(memory, piece))) return false;
    return mayReachZeroSlot(object, address, known);
  }
  if (region.kind !== "low" || known.range(address).hi + known.range(size).hi <= ZERO_SLOT) return false;
  for (let node = memory.history; node.previous && node.event.time > memory.openedAt; node = node.previous) {
    if (node.event.kind === "fog" && node.event.hidesLengths) return true;
    if (writesIn(node.event).some(mayHitLength)) return true;
  }
  return false;
}

/** Whether an access to an object can be one to the zero slot: it takes in the length, and the object may be empty. */
export const mayReachZeroSlot = (object: MemoryObject, address: Term, known: Knowledge): boolean =>
  object.mayBeZeroSlot &&
  !object.lengths.some((length) => known.range(length).lo > 0n) &&
  !known.provesAtMost(offsetBy(object.address, 32n), address);

function precedesZeroSlotWrite({ cells, openedAt }: Memory, { source, write }: Piece): boolean {
  if (source !== "written" || !write || write.time < openedAt) return false;
  return cells.slice(Number(ZERO_SLOT)).some((cell) => cell !== undefined && cell.time > write.time);
}

function compose(address: Term, pieces: readonly Piece[]): Term {
  const values = pieces.map(pieceValue);
  if (values.every((value) => value !== undefined)) return values.reduce(or, ZERO);
  let latest: Event | undefined;
  for (const { event } of pieces) if (event && (!latest || event.time > latest.time)) latest = event;
  const isSettled = pieces.every(({ event, source }) => event !== undefined || source === "unwritten");
  // What is known of the word's bits depends on which writes this path has ruled out.
  let key = `${address.id}`;
  for (const { to, source, write } of pieces) key += ` ${to}${source}${write?.time ?? ""}`;
  return remembered(isSettled ? latest : undefined, key, () => unknownWord(address, pieces, values));
}

function unknownWord(address: Term, pieces: readonly Piece[], values: readonly (Term | undefined)[]): Term {
  let possible = 0n;
  const inputs = [address];
  pieces.forEach(({ from, to, write }, index) => {
    possible |= values[index]?.possible ?? lowMask(8 * (to - from)) << BigInt(8 * (32 - to));
    const content = write?.content;
    if (content && "value" in content) inputs.push(content.value);
    else if (content?.kind === "copy") inputs.push(content.source);
  });
  const name = `mload(${printTerm(address, 2)})`;
  return symbol(name, { kind: "load", address, pieces }, { bounds: { ...ANY_WORD, possible }, inputs });
}

/** Two loads of one address with no event between them give one value. Paths share events, so the key has all else. */
function remembered(event: Event | undefined, key: string, create: () => Term): Term {
  if (!event) return create();
  event.loads ??= new Map();
  let value = event.loads.get(key);
  if (!value) event.loads.set(key, (value = create()));
  return value;
}
