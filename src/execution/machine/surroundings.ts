import { contractAddress, type World } from "../scenario.js";
import { portAddress } from "../target.js";
import { bytesOfHex, hexOf, paddedSlice } from "../words.js";
import { builtins, isCall, isCreation, op, regionOf } from "./opcodes.js";
import { Exhausted, memoryOf, operand, setOperand, type Frame } from "./stepper.js";
import type { Trace } from "./trace.js";

/** A call, a creation or a `selfdestruct` that leaves the contract. */
export interface Message {
  readonly kind: string;
  /** The account, or the salt of a creation. */
  readonly to: bigint;
  readonly value: bigint;
  readonly data: Uint8Array;
}

/** The machine answers in its place, so it never runs. */
export const standInCode = bytesOfHex("5b".repeat(63) + "fe");

export const outOfMemory = new Exhausted("out of memory");
/** No amount of gas pays for this much memory. */
export const beyondAllGas = new Exhausted("beyond all gas");
const inHarness = new Exhausted("in the harness");

const mostMemory = 1 << 18;
const mostPrecompileGas = 200_000n;
/** What the metadata at the end of each compiled contract holds. */
const compilerMark = Buffer.from("dsolcC");

export const isPrecompile = (address: bigint): boolean => (address > 0n && address <= 0x11n) || address === 0x100n;

export function answerAsStandIn(frame: Frame, { answer, answers }: World, trace: Trace): void {
  const selector = hexOf(frame.env.callData.subarray(0, 4));
  trace.selectors.add(selector);
  const { reverts, data } = answers.get(selector) ?? answer;
  if (reverts) frame.interpreter.revert(data);
  else frame.interpreter.finish(data);
}

/** Holds every frame of a call to the limits, and records what the contract does to the world outside. */
export class Surroundings {
  readonly messages: Message[] = [];
  readonly transientSlots = new Set<bigint>();
  /** Compiled contracts that it copied out of its own code. */
  readonly embedded: Uint8Array[] = [];
  /** It copied some of the code that is deployed at its own address. */
  readsItself = false;

  constructor(private readonly trace: Trace) {}

  /** Gives the steps that the next instruction's memory costs. Throws `Exhausted`. */
  admit(opcode: number, frame: Frame): number {
    const builtin = builtins[opcode];
    if (!builtin?.touchesMemory) return 0;
    let steps = 0;
    for (const region of [regionOf(frame, builtin.reads), regionOf(frame, builtin.writes)]) {
      if (region === undefined) continue;
      if (region.end > mostMemory) throw region.end > 2 ** 32 && frame.env.depth <= 1 ? beyondAllGas : outOfMemory;
      steps += (region.end - region.start) >> (opcode === op.keccak256 ? 0 : 3);
    }
    return steps;
  }

  /** Gives the steps that the next instruction's message costs. */
  record(opcode: number, frame: Frame, isContract: boolean): number {
    if (isCall(opcode)) return this.#call(opcode, frame, isContract);
    if (isContract) this.#note(opcode, frame);
    return isCreation(opcode) ? 500 : 0;
  }

  #call(opcode: number, frame: Frame, isContract: boolean): number {
    const to = BigInt.asUintN(160, operand(frame, 1));
    // Only the outermost wrapper is served. The contract has called another, which the real one does not have.
    if (to === portAddress) throw inHarness;
    if (isPrecompile(to)) {
      this.trace.callsPrecompile = true;
      if (operand(frame, 0) > mostPrecompileGas) setOperand(frame, 0, mostPrecompileGas);
      // Hashes and copies are quick. Curves and powers take as long as thousands of instructions.
      return to >= 2n && to <= 4n ? 100 : 5000;
    }
    if (isContract && to !== contractAddress) {
      this.trace.accounts.add(to);
      this.#send(opcode, frame, to, opcode === op.call || opcode === op.callcode ? operand(frame, 2) : 0n);
    }
    return 100;
  }

  #note(opcode: number, frame: Frame): void {
    if (opcode === op.tstore) this.transientSlots.add(operand(frame, 0));
    else if (isCreation(opcode))
      this.#send(opcode, frame, opcode === op.create2 ? operand(frame, 3) : 0n, operand(frame, 0));
    else if (opcode === op.selfdestruct) this.#send(opcode, frame, BigInt.asUintN(160, operand(frame, 0)), 0n);
    else if (opcode === op.extcodesize || opcode === op.extcodehash || opcode === op.extcodecopy) {
      const account = BigInt.asUintN(160, operand(frame, 0));
      this.trace.accounts.add(account);
      const isOwnCode = opcode === op.extcodecopy && account === contractAddress && !frame.env.isCreate;
      this.readsItself ||= isOwnCode && operand(frame, 2) < frame.code.length && operand(frame, 3) > 0n;
    } else if (opcode === op.codecopy) {
      const start = Number(operand(frame, 1));
      const copied = frame.code.subarray(start, start + Number(operand(frame, 2)));
      if (Buffer.from(copied).includes(compilerMark)) this.embedded.push(copied);
    }
  }

  #send(opcode: number, frame: Frame, to: bigint, value: bigint): void {
    const builtin = builtins[opcode];
    const { start = 0, end = 0 } = regionOf(frame, builtin?.reads) ?? {};
    this.messages.push({
      kind: builtin?.name ?? "",
      to,
      value,
      data: paddedSlice(memoryOf(frame), start, end - start),
    });
  }
}
