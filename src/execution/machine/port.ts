import type { Placement } from "../scenario.js";
import { asWord, cleaned, hasLength, type Value } from "../shape.js";
import { portAddress, signals, type Entry } from "../target.js";
import { bytesOfWord, paddedSlice, wordAt } from "../words.js";
import type { Calldata } from "./calldata.js";
import { dirtied, shiftUnder, type Conditions } from "./conditions.js";
import type { Damage, MemoryWatch } from "./memory-watch.js";
import { freePointer, gap, Layout, readValue } from "./objects.js";
import { op, type Region } from "./opcodes.js";
import { memoryOf, operand, payForMemory, type Frame } from "./stepper.js";

/** Arguments begin here. Below lies memory that belongs to others, where a raw address is likely to point. */
export const argumentsStart = 0x1000;

/** What the caller of an internal function has afterwards. A value that cannot be read is undefined. */
export interface Returned {
  readonly results: readonly (Value | undefined)[];
  /** By parameter: the values of those in memory. */
  readonly arguments: ReadonlyMap<number, Value | undefined>;
  readonly damage: Damage | undefined;
}

const mostCalldata = 1 << 16;

/** The machine's end of a wrapper: it hands over the arguments of one internal call, and takes its results. */
export class Port {
  /** Each dirty word that was handed over, with the clean one and its parameter. */
  readonly dirty = new Map<bigint, { readonly word: bigint; readonly parameter: number }>();
  gasAtStart = 0n;
  gasAtEnd: bigint | undefined;
  readonly #words: bigint[];
  readonly #given: bigint[] = [];

  constructor(
    private readonly frame: Frame,
    private readonly watch: MemoryWatch,
    private readonly entry: Entry,
    private readonly input: {
      readonly args: readonly Value[];
      readonly placement: Placement;
      readonly calldata: Calldata;
    },
    private readonly conditions: Conditions,
  ) {
    this.#words = input.args.map(asWord);
  }

  /** Answers the next instruction if it is a signal. */
  serve(opcode: number): boolean {
    const { frame } = this;
    if (opcode !== op.staticcall || operand(frame, 1) !== portAddress) return false;
    const [signal, , word = 0n] = frame.stack.popN(6);
    if (signal === signals.enter) this.#enter();
    if (signal === signals.enter || signal === signals.take) this.gasAtStart = frame.gasLeft;
    if (signal === signals.leave) this.gasAtEnd = frame.gasLeft;
    if (signal === signals.give) this.#given.push(word);
    frame.stack.push(signal === signals.take ? (this.#words[Number(word)] ?? 0n) : 0n);
    return true;
  }

  /** Undefined if the function did not return, as it halted or reverted. */
  returned(): Returned | undefined {
    if (this.gasAtEnd === undefined) return undefined;
    const reachable: Region[] = [];
    const read = (region: Region, isLength: boolean): Uint8Array => {
      reachable.push(region);
      return this.watch.readResult(region, isLength);
    };
    const words = [...this.#given];
    const results = this.entry.results.map(({ shape, place }): Value | undefined => {
      const word = words.shift() ?? 0n;
      if (place !== "calldata") return readValue(shape, word, read);
      if (!hasLength(shape)) return word;
      const length = words.shift() ?? 0n;
      if (length > mostCalldata) return undefined;
      const size = Number(length) * (shape.kind === "bytes" ? 1 : 32);
      return paddedSlice(this.frame.env.callData, Number(word), size);
    });
    const inMemory = this.entry.parameters.flatMap(({ shape, place }, index) =>
      place === "memory" ? [[index, readValue(shape, this.#words[index] ?? 0n, read)] as const] : [],
    );
    return { results, arguments: new Map(inMemory), damage: this.watch.damage(reachable) };
  }

  #enter(): void {
    const { frame, conditions, input } = this;
    // The selector is the wrapper's, and must not tell two versions of a function apart.
    for (const form of [frame.env.callData, input.calldata.clean, input.calldata.junked]) form.fill(0, 0, 4);
    const oldPointer = Number(BigInt.asUintN(16, wordAt(memoryOf(frame), freePointer)));
    const layout = new Layout(
      Math.max(oldPointer, argumentsStart) + 32 * input.placement.offset + shiftUnder(conditions),
      conditions.junk.includes("empty"),
    );
    this.entry.parameters.forEach(({ shape, place }, parameter) => {
      if (place === "calldata") return;
      const word = layout.place(shape, input.args[parameter], parameter);
      const isDirty = shape.kind === "word" && conditions.junk.includes("bits");
      const handed = isDirty ? dirtied(shape, word, conditions.seed, parameter) : word;
      if (isDirty && handed !== word) this.dirty.set(handed, { word: cleaned(shape, handed), parameter });
      this.#words[parameter] = handed;
    });
    const pointer = layout.end - (input.placement.isSnug && layout.objects.length > 0 ? gap : 0);
    const memory = memoryOf(frame, layout.end).fill(0, oldPointer);
    layout.writeTo(memory);
    memory.set(bytesOfWord(BigInt(pointer)), freePointer);
    payForMemory(frame, pointer);
    this.watch.begin(layout.objects, oldPointer, pointer);
  }
}
