import { createHash } from "node:crypto";
import { Common, Hardfork, Mainnet } from "@ethereumjs/common";
import { createEVM, getOpcodesForHF } from "@ethereumjs/evm";
import { bytesToBigInt, createAddressFromBigInt, hexToBytes } from "@ethereumjs/util";
import type { Mode, Oracle, Pointer } from "./oracle.js";
import { MODULUS } from "./random.js";
import { CODES, type Instrumented, SIGNAL } from "./signals.js";

/** Enough for any program that ends, and little enough to stop the others soon. */
const GAS = 600_000n;
const MAX_JUMPS = 1_500;

/** For each opcode, its ranges: the stack positions of the address and of the size, or a size in bytes. */
const RANGES: Record<string, [Mode, number, number | bigint][]> = {
  MLOAD: [["load", 0, 32n]],
  MSTORE: [["write", 0, 32n]],
  MSTORE8: [["write", 0, 1n]],
  MCOPY: [
    ["read", 1, 2],
    ["write", 0, 2],
  ],
  KECCAK256: [["read", 0, 1]],
  CALLDATACOPY: [["write", 0, 2]],
  CODECOPY: [["write", 0, 2]],
  RETURNDATACOPY: [["write", 0, 2]],
  LOG0: [["read", 0, 1]],
  RETURN: [["read", 0, 1]],
  REVERT: [["read", 0, 1]],
  STATICCALL: [
    ["read", 2, 3],
    ["write", 4, 5],
  ],
};
const PROBES = ["LOG2", "LOG3", "LOG4"];

export interface Probe {
  id: bigint;
  values: bigint[];
}

export interface Trace {
  /** The probes before any breach, even if the call fails later. Each has the blocks that were entered before it. */
  probes: (Probe & { after: number[] })[];
  /** A digest of all that the blocks left behind, up to the first with a doubtful load, or else of the result too. */
  outcome: string;
  /** Where the heap starts. It is past 0x80 if solc has moved variables to memory. */
  heapStart: bigint;
  /** The blocks whose function was called with arguments that do not meet their condition. */
  miscalled: Set<number>;
}

function readWord({ memory, memoryWordCount }, address: bigint) {
  const word = new Uint8Array(32);
  if (address < memoryWordCount * 32n) word.set(memory._store.subarray(Number(address), Number(address) + 32));
  return bytesToBigInt(word);
}

/** Follows one call, and shows an oracle all that its blocks do to memory. */
class Watcher {
  readonly probes: Trace["probes"] = [];
  readonly digest = createHash("sha1");
  heapStart = 0n;
  /** The bits to invert in the word that is being loaded. */
  inverted = 0n;
  /** A block with a doubtful load has ended, and what follows may see bits that it has rightly left undefined. */
  private isSettled = false;
  readonly miscalled = new Set<number>();
  private readonly args: bigint[] = [];
  private jumps = 0;
  private isInBlock = false;
  /** The block loads the length of an object that is the zero slot. */
  private measuresEmpty = false;
  private variables: Pointer[] = [];

  constructor(
    private readonly oracle: Oracle,
    private readonly subject: Instrumented,
    private readonly flipped: number | undefined,
  ) {}

  before(name: string, frame) {
    const { oracle } = this;
    const operand = (at: number): bigint => frame.stack.peek(at + 1)[at];
    this.inverted = 0n;
    if (name === "JUMPI" && ++this.jumps > MAX_JUMPS) frame.interpreter.useGas(frame.interpreter.getGasLeft());
    if (name === "MSTORE" && this.heapStart === 0n && operand(0) === 0x40n) this.heapStart = operand(1);
    if (PROBES.includes(name) && operand(1) === 0n && oracle.breaches.size === 0 && !oracle.isVoid) {
      const [id, ...values] = frame.stack.peek(2 + Number(name[3])).slice(2);
      this.probes.push({ id, values, after: [...oracle.entered] });
    }
    if (!this.isInBlock) return;
    if (name === "RETURNDATACOPY" && operand(1) + operand(2) > frame.interpreter.getReturnDataSize()) return;
    if (name === "MLOAD" && this.measuresEmpty && operand(0) === 0x60n && readWord(frame, 0x60n) !== 0n) {
      oracle.breach("loads an empty object's length while the zero slot is set", true);
      if (this.flipped !== undefined) this.inverted = MODULUS - 1n;
      return;
    }
    for (const [mode, address, size] of RANGES[name] ?? []) {
      const isMovedVariable = size === 32n && operand(address) >= 0x80n && operand(address) < this.heapStart;
      if (isMovedVariable) continue;
      const foreign = oracle.access(mode, operand(address), typeof size === "bigint" ? size : operand(size));
      if (this.flipped !== undefined) this.inverted = foreign[this.flipped] ?? 0n;
    }
  }

  note(effect: string | Uint8Array) {
    if (!this.isSettled) this.digest.update(effect);
  }

  signal(code: number, value: bigint, frame) {
    if (code === CODES.measured) return void (this.measuresEmpty ||= value === 0x60n);
    if (code === CODES.argument) return void this.args.push(value);
    if (code >= CODES.called && code < CODES.exit) {
      const block = code - CODES.called;
      if (!this.subject.conditions[block]!.holds(this.args.splice(0), this.oracle.isReserved))
        this.miscalled.add(block);
      return;
    }
    if (code < CODES.argument) return void this.variables.push({ layout: this.subject.layouts[code]!, address: value });
    if (code === CODES.assigned) return this.note(`${value} `);
    const read = (address: bigint) => readWord(frame, address);
    this.isInBlock = code < CODES.exit;
    if (this.isInBlock) this.oracle.enter(code - CODES.enter, this.variables, read);
    else {
      this.measuresEmpty = false;
      this.oracle.exit(this.variables, read);
      this.note(frame.memory._store.subarray(0, Number(frame.memoryWordCount) * 32));
      this.isSettled ||= this.oracle.overreads.size > 0;
    }
    this.variables = [];
  }
}

// An EVM adds the prices of its opcodes to the rules that it is given.
const { common } = await createEVM({ common: new Common({ chain: Mainnet, hardfork: Hardfork.Osaka }) });
const isSignal = (target: bigint) => target >> 16n === SIGNAL >> 16n;

/** The EVM's own opcodes, with a call of the watcher before gas is charged. Its step events cost far more. */
function watchedOpcodes(current: () => Watcher | undefined) {
  const { opcodes, handlers, dynamicGasHandlers } = getOpcodesForHF(common);
  const names = [...Object.keys(RANGES), ...PROBES, "JUMPI"];
  const watched = [...opcodes.values()].filter(({ fullName }) => names.includes(fullName));
  return watched.map(({ code, name: opcodeName, fullName: name, fee }) => {
    const signals = (frame) => name === "MCOPY" && isSignal(frame.stack.peek(1)[0]);
    const watcher = (frame) => (frame.env.depth === 0 ? current() : undefined);
    return {
      opcode: code,
      opcodeName,
      baseFee: fee,
      gasFunction: (frame, gas: bigint) => {
        if (signals(frame)) return 0n;
        watcher(frame)?.before(name, frame);
        return dynamicGasHandlers.get(code)?.(frame, gas, common) ?? gas;
      },
      logicFunction: async (frame) => {
        if (signals(frame)) {
          const [target, value] = frame.stack.popN(3);
          return watcher(frame)?.signal(Number(target - SIGNAL), value, frame);
        }
        await handlers.get(code)!(frame, common);
        const inverted = watcher(frame)?.inverted;
        if (inverted) frame.stack.push(frame.stack.pop() ^ inverted);
      },
    };
  });
}

/** Deploys creation code on a real EVM, and gives a way to call it. Every call starts from the deployed state. */
export async function deployTraced(code: string, subject: Instrumented) {
  let watcher: Watcher | undefined;
  const evm = await createEVM({
    common,
    allowUnlimitedContractSize: true,
    allowUnlimitedInitCodeSize: true,
    customOpcodes: watchedOpcodes(() => watcher),
    // A generated call may hit the KZG precompile, which throws without a library. This leaves an empty account there.
    customPrecompiles: [{ address: createAddressFromBigInt(0x0an) }],
  });
  const { createdAddress: to, execResult } = await evm.runCall({ data: hexToBytes(`0x${code}`), gasLimit: 1n << 32n });
  if (execResult.exceptionError) throw new Error(`The constructor failed: ${execResult.exceptionError.error}`);

  /** `flipped` picks one of the oracle's masks, by which the foreign bytes of each loaded word are inverted. */
  return async (calldata: string, oracle: Oracle, flipped?: number): Promise<Trace> => {
    const { probes, digest } = (watcher = new Watcher(oracle, subject, flipped));
    await evm.stateManager.checkpoint();
    const { execResult } = await evm.runCall({ to, data: hexToBytes(`0x${calldata}`), gasLimit: GAS });
    await evm.stateManager.revert();
    watcher.note(`${execResult.exceptionError?.error} ${execResult.returnValue} ${execResult.logs}`);
    return { probes, outcome: digest.digest("hex"), heapStart: watcher.heapStart, miscalled: watcher.miscalled };
  };
}
