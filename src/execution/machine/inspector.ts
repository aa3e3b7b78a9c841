import type { Placement } from "../scenario.js";
import type { Value } from "../shape.js";
import type { Entry } from "../target.js";
import type { Calldata } from "./calldata.js";
import type { CodeMap } from "./code-map.js";
import { shiftUnder, type Conditions } from "./conditions.js";
import { MemoryWatch, trespass, type Trespass } from "./memory-watch.js";
import { freePointer } from "./objects.js";
import { builtins, isCall, op, regionOf, type Region } from "./opcodes.js";
import { Port } from "./port.js";
import { operand, setOperand, type Frame } from "./stepper.js";

/** A judge's own look at the instructions of the call that it judges. */
export interface Probe {
  before?(opcode: number, pc: number, frame: Frame): void;
  after?(opcode: number, pc: number, frame: Frame): void;
}

export interface Invocation {
  readonly entry: Entry;
  readonly args: readonly Value[];
  readonly placement: Placement;
  readonly calldata: Calldata;
  readonly conditions: Conditions;
  readonly map: CodeMap;
  readonly isOptimized: boolean;
}

/** Attends the outermost frame of a call: serves its wrapper, and lets its assembly see the junk that it is to see. */
export class Inspector {
  readonly memory: MemoryWatch;
  readonly port: Port | undefined;
  /** By program counter: assembly's reads of calldata that means nothing. */
  readonly calldataReads = new Map<number, Trespass>();
  /** By program counter: the parameter whose dirty word an instruction of assembly got. */
  readonly dirtyUses = new Map<number, number>();
  #output: Region | undefined;
  #shift: number;

  constructor(
    private readonly frame: Frame,
    private readonly invocation: Invocation,
  ) {
    const { map, entry, conditions, isOptimized } = invocation;
    this.memory = new MemoryWatch(frame, map, entry, conditions, !isOptimized);
    this.port = entry.way === "internal" ? new Port(frame, this.memory, entry, invocation, conditions) : undefined;
    // Optimised code may know the first value of the free pointer without loading it.
    this.#shift = this.port || isOptimized ? 0 : shiftUnder(conditions);
  }

  /** Comes before the check of limits, as it may change the operands. */
  prepare(opcode: number, pc: number): void {
    const { frame } = this;
    if (this.#shift > 0 && opcode === op.mstore) {
      if (operand(frame, 0) === BigInt(freePointer)) setOperand(frame, 1, operand(frame, 1) + BigInt(this.#shift));
      this.#shift = 0;
    }
    if (this.invocation.map.blocks[pc] && this.port?.dirty.size) this.#screenBits(opcode, pc, this.port);
  }

  before(opcode: number, pc: number): void {
    const { frame, memory } = this;
    if (opcode === op.calldataload || opcode === op.calldatacopy) this.#screenCalldata(opcode, pc);
    const builtin = builtins[opcode];
    if (!builtin?.touchesMemory) return;
    const [read, written] = [regionOf(frame, builtin.reads), regionOf(frame, builtin.writes)];
    if (read) memory.read(pc, read);
    if (isCall(opcode)) this.#output = written;
    else if (written) memory.write(pc, written);
  }

  after(opcode: number, pc: number): void {
    if (!isCall(opcode) || this.#output === undefined) return;
    const { start, end } = this.#output;
    const size = Math.min(end - start, this.frame.returnBytes.length);
    if (size > 0) this.memory.write(pc, { start, end: start + size });
  }

  #screenBits(opcode: number, pc: number, { dirty }: Port): void {
    const { only } = this.invocation.conditions;
    const inputs = opcode === op.jumpi ? 2 : (builtins[opcode]?.inputs ?? 0);
    for (let depth = 0; depth < inputs; depth++) {
      const known = dirty.get(operand(this.frame, depth));
      if (known === undefined) continue;
      this.dirtyUses.set(pc, known.parameter);
      if (only !== undefined && only !== pc) setOperand(this.frame, depth, known.word);
    }
  }

  #screenCalldata(opcode: number, pc: number): void {
    const { calldata, conditions, map } = this.invocation;
    const { clean, junked } = calldata;
    if (clean === junked) return;
    this.frame.env.callData = conditions.only === undefined || conditions.only === pc ? junked : clean;
    if (map.blocks[pc] === undefined) return;
    const start = Number(operand(this.frame, opcode === op.calldataload ? 0 : 1));
    const end = start + (opcode === op.calldataload ? 32 : Number(operand(this.frame, 2)));
    for (let at = start; at < Math.min(end, clean.length); at++)
      if (clean[at] !== junked[at]) trespass(this.calldataReads, pc, at);
    // Past the end there are only zeros, but how far it reads tells whether it has any bound.
    if (end > clean.length) trespass(this.calldataReads, pc, end - 1);
  }
}
