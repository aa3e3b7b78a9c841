import { Common, Hardfork, Mainnet } from "@ethereumjs/common";
import {
  EVM,
  EVMMockBlockchain,
  NobleBN254,
  type ExecResult,
  type getOpcodesForHF,
  type Message,
} from "@ethereumjs/evm";
import type { SimpleStateManager } from "@ethereumjs/statemanager";
import { createAccount, createZeroAddress } from "@ethereumjs/util";
import { paddedSlice, wordOfBytes } from "../words.js";

// The one file that relies on the inside of @ethereumjs/evm. Its `step` event copies all of memory for each
// instruction, its loop awaits each one, and it scans the whole code for each call. This loop runs the library's own
// handlers and gas rules without those costs. A test compares it with the library's loop.

export type Frame = NonNullable<ExecResult["runState"]>;
type Interpreter = Frame["interpreter"];
type Instruction = ReturnType<typeof getOpcodesForHF>["opcodeMap"][number];

/** Watches one call's instructions, but for those that only move the stack. */
export interface Observer {
  /** Each instruction that runs sets its place here to `stamp`. */
  readonly coverage?: { readonly visited: Uint32Array; readonly stamp: number };
  /** Returns true if it has done the instruction's work itself. */
  before(opcode: number, pc: number): boolean;
  after(opcode: number, pc: number): void;
}

export interface Monitor {
  stepsLeft: number;
  enter(frame: Frame): Observer;
}

/** A run has used up its steps or its memory. Nothing in the EVM can catch it. */
export class Exhausted extends Error {}
export const outOfSteps = new Exhausted("out of steps");

export class MonitoredEvm extends EVM {
  monitor: Monitor | undefined;

  static async create(stateManager: SimpleStateManager): Promise<MonitoredEvm> {
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- `createEVM` cannot make a subclass
    const evm = new MonitoredEvm({
      common: new Common({ chain: Mainnet, hardfork: Hardfork.Osaka }),
      blockchain: new EVMMockBlockchain(),
      bn254: new NobleBN254(),
      stateManager,
      allowUnlimitedContractSize: true,
      allowUnlimitedInitCodeSize: true,
    });
    // The library does not export its interpreter, but a result holds one.
    if (Interpreter === undefined) install((await evm.runCode({ code: new Uint8Array(1) })).runState?.interpreter);
    return evm;
  }

  get instructions(): readonly Instruction[] {
    return this._opcodeMap;
  }

  /** As the library's, which spends more time copying the frame into its result than a short call takes. */
  protected override async runInterpreter(message: Message): Promise<ExecResult> {
    if (this.monitor === undefined || Interpreter === undefined) return super.runInterpreter(message);
    const { to: address = createZeroAddress(), caller, gasLimit, selfdestruct, createdAddresses = new Set() } = message;
    const env = {
      address,
      caller,
      callData: message.data,
      callValue: message.value,
      code: message.code,
      isStatic: message.isStatic,
      isCreate: message.isCreate ?? false,
      depth: message.depth,
      gasPrice: this._tx?.gasPrice,
      origin: this._tx?.origin,
      block: this._block,
      contract: (await this.stateManager.getAccount(address)) ?? createAccount({}),
      codeAddress: message.codeAddress,
      gasRefund: message.gasRefund,
      blobVersionedHashes: [],
      createdAddresses,
    };
    const interpreter = new Interpreter(this, this.stateManager, this.blockchain, env, gasLimit, this.journal);
    Object.assign(interpreter._result, { selfdestruct, createdAddresses });
    const { runState, exceptionError } = await interpreter.run(message.code as Uint8Array);
    const { returnValue = new Uint8Array(), logs } = interpreter._result;
    const keepsGas = exceptionError === undefined || exceptionError.error === "revert";
    const executionGasUsed = keepsGas ? gasLimit - runState.gasLeft : gasLimit;
    const kept = exceptionError ? { logs: [] } : { logs, selfdestruct, createdAddresses };
    return { ...kept, runState, exceptionError, executionGasUsed, returnValue, gasRefund: runState.gasRefund };
  }
}

let Interpreter: (new (...parts: unknown[]) => Interpreter) | undefined;

function install(sample: Interpreter | undefined): void {
  if (Interpreter !== undefined) return;
  Interpreter = sample?.constructor as typeof Interpreter;
  const prototype = Object.getPrototypeOf(sample) as {
    runStep: (this: Interpreter, next?: Instruction) => Promise<void>;
  };
  const { runStep } = prototype;
  prototype.runStep = function (next) {
    const evm = this._evm;
    if (!(evm instanceof MonitoredEvm) || evm.monitor === undefined) return runStep.call(this, next);
    const frame = (this as unknown as { _runState: Frame })._runState;
    return runToEnd(frame, evm, evm.monitor, (instruction) => runStep.call(this, instruction));
  };
}

const [pop, mload, mstore, jumpdest, push1, push32, swap16] = [0x50, 0x51, 0x52, 0x5b, 0x60, 0x7f, 0x9f];

async function runToEnd(
  frame: Frame,
  evm: MonitoredEvm,
  monitor: Monitor,
  slowly: (next: Instruction) => Promise<void>,
): Promise<void> {
  const { code, stack } = frame;
  const { instructions, common } = evm;
  const { destinations, pushes } = scanned(code);
  frame.validJumps = destinations;
  const observer = monitor.enter(frame);
  const { visited, stamp = 0 } = observer.coverage ?? {};
  // The gas of instructions that only move the stack, which is charged before the next other one.
  let owed = 0;
  for (let pc = 0; pc < code.length; pc = frame.programCounter) {
    if (--monitor.stepsLeft < 0) throw outOfSteps;
    const opcode = code[pc] ?? 0;
    const instruction = instructions[opcode] as Instruction;
    const { fee, dynamicGas, isAsync, isInvalid } = instruction.opcodeInfo;
    if (visited) visited[pc] = stamp;
    frame.opCode = opcode;
    if (opcode >= push1 && opcode <= push32) {
      const size = opcode - push1 + 1;
      stack.push((pushes[pc] ??= wordOfBytes(paddedSlice(code, pc + 1, size))));
      frame.programCounter = pc + 1 + size;
      owed += fee;
      continue;
    }
    if ((opcode > push32 && opcode <= swap16) || opcode === pop || opcode === jumpdest) {
      frame.programCounter = pc + 1;
      void instruction.opHandler(frame, common);
      owed += fee;
      continue;
    }
    const isPlain =
      !isInvalid && ((!dynamicGas && !isAsync) || ((opcode === mload || opcode === mstore) && isInMemory(frame)));
    frame.interpreter.useGas(BigInt(isPlain ? owed + fee : owed));
    owed = 0;
    if (observer.before(opcode, pc)) {
      frame.programCounter = pc + 1;
      continue;
    }
    if (isPlain) {
      frame.programCounter = pc + 1;
      void instruction.opHandler(frame, common);
    } else {
      await slowly(instruction);
    }
    observer.after(opcode, pc);
  }
  frame.interpreter.useGas(BigInt(owed));
}

/** The word that the top of the stack points to needs no more memory, and so no more gas. */
function isInMemory(frame: Frame): boolean {
  return frame.stack.length > 0 && operand(frame, 0) + 32n <= frame.memoryWordCount * 32n;
}

const scans = new WeakMap<Uint8Array, { destinations: Uint8Array; pushes: (bigint | undefined)[] }>();

function scanned(code: Uint8Array): { destinations: Uint8Array; pushes: (bigint | undefined)[] } {
  let scan = scans.get(code);
  if (scan) return scan;
  scan = { destinations: new Uint8Array(code.length), pushes: new Array<undefined>(code.length) };
  for (let pc = 0; pc < code.length; pc += sizeOfInstruction(code[pc] ?? 0)) {
    if (code[pc] === jumpdest) scan.destinations[pc] = 1;
  }
  scans.set(code, scan);
  return scan;
}

export function sizeOfInstruction(opcode: number): number {
  return opcode >= push1 && opcode <= push32 ? opcode - push1 + 2 : 1;
}

const itemsOf = ({ stack }: Frame): bigint[] => (stack as unknown as { _store: bigint[] })._store;

/** The stack's item at a depth, the top being 0. */
export function operand(frame: Frame, depth: number): bigint {
  return itemsOf(frame)[frame.stack.length - 1 - depth] ?? 0n;
}

export function setOperand(frame: Frame, depth: number, word: bigint): void {
  if (depth < frame.stack.length) itemsOf(frame)[frame.stack.length - 1 - depth] = word;
}

/** The bytes of memory themselves, at least up to `end`. It costs no gas. */
export function memoryOf({ memory }: Frame, end = 0): Uint8Array {
  memory.extend(0, end);
  return memory._store;
}

/** Makes memory count as paid for up to `end`. */
export function payForMemory(frame: Frame, end: number): void {
  const words = BigInt(Math.ceil(end / 32));
  if (words <= frame.memoryWordCount) return;
  frame.memoryWordCount = words;
  frame.highestMemCost = 3n * words + (words * words) / 512n;
}
