import { op } from "./opcodes.js";
import { operand, type Frame } from "./stepper.js";

export interface Comparison {
  readonly pc: number;
  readonly left: bigint;
  readonly right: bigint;
}

export interface Load {
  readonly pc: number;
  readonly slot: bigint;
  readonly value: bigint;
  readonly isAssembly: boolean;
}

const mostComparisons = 128;
const mostRepeats = 3;
const mostLoads = 32;

/** What a search learns from one call: where it went, what it compared, and what it asked of its surroundings. */
export class Trace {
  /** How often each test had each result. */
  readonly counts = new Map<number, number>();
  readonly comparisons: Comparison[] = [];
  readonly loads: Load[] = [];
  /** Other accounts that it called or looked at. */
  readonly accounts = new Set<bigint>();
  /** Those of its calls to stand-ins, in hex. */
  readonly selectors = new Set<string>();
  readsValue = false;
  readsTime = false;
  hashes = false;
  readsState = false;
  readsSender = false;
  callsPrecompile = false;
  #slot = 0n;

  before(opcode: number, pc: number, frame: Frame): void {
    if (opcode === op.jumpi) this.#count(pc, operand(frame, 1) !== 0n);
    else if (opcode === op.sload) this.#slot = operand(frame, 0);
    else if (opcode === op.caller || opcode === op.origin) this.readsSender = true;
    else if (opcode === op.keccak256) this.hashes = true;
    else if (opcode === op.timestamp) this.readsTime = true;
    else if (isComparison(opcode) || opcode === op.sub || opcode === op.xor) {
      const [left, right] = [operand(frame, 0), operand(frame, 1)];
      // Equal operands are a case of their own: it is where `<` and `<=` part.
      const count = this.#count(-1 - pc, left === right);
      if (count <= mostRepeats && this.comparisons.length < mostComparisons) this.comparisons.push({ pc, left, right });
    }
  }

  after(opcode: number, pc: number, frame: Frame, isAssembly: boolean): void {
    // Code without branches has its cases too.
    if (isComparison(opcode) || opcode === op.iszero || opcode === op.sload || opcode === op.tload) {
      this.#count(pc, operand(frame, 0) !== 0n);
    }
    this.readsState ||= opcode === op.sload || opcode === op.tload || opcode === op.create2;
    if (opcode === op.sload && this.loads.length < mostLoads)
      this.loads.push({ pc, slot: this.#slot, value: operand(frame, 0), isAssembly });
  }

  /** Numbers that stand for what it covered, with counts in a few classes. */
  get features(): number[] {
    return Array.from(this.counts, ([test, count]) => 4 * test + (count < 3 ? count - 1 : count < 8 ? 2 : 3));
  }

  #count(place: number, result: boolean): number {
    const test = 2 * place + Number(result);
    const count = (this.counts.get(test) ?? 0) + 1;
    this.counts.set(test, count);
    return count;
  }
}

const isComparison = (opcode: number): boolean => opcode >= op.lt && opcode <= op.eq;
