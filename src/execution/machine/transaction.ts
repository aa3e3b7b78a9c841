import type { EVMResult, EVMRunCallOpts } from "@ethereumjs/evm";
import { contractAddress, type Call, type Placement, type World } from "../scenario.js";
import { asBytes } from "../shape.js";
import type { Entry } from "../target.js";
import { bytesOfHex, bytesOfWord, wordOfBytes } from "../words.js";
import { encode, joined, plain, type Calldata } from "./calldata.js";
import type { CodeMap } from "./code-map.js";
import type { Conditions } from "./conditions.js";
import { Inspector, type Probe } from "./inspector.js";
import { op } from "./opcodes.js";
import { failed, type Outcome } from "./outcome.js";
import { addressOf, type State, type Write } from "./state.js";
import { outOfSteps, type Frame, type Monitor, type MonitoredEvm, type Observer } from "./stepper.js";
import { answerAsStandIn, beyondAllGas, standInCode, Surroundings } from "./surroundings.js";
import { Trace } from "./trace.js";

export interface Request {
  readonly entry: Entry;
  readonly call: Call;
  readonly world: World;
  readonly placement: Placement;
  readonly suffix?: Uint8Array;
  readonly conditions: Conditions;
  readonly map: CodeMap;
  readonly isOptimized: boolean;
  readonly steps: number;
  /** Marks what it executes in the map. With 0 it marks nothing. */
  readonly stamp: number;
  readonly probe?: Probe;
}

export interface Result {
  readonly outcome: Outcome;
  readonly trace: Trace;
  /** Undefined if no code ran. */
  readonly inspector: Inspector | undefined;
  readonly embedded: readonly Uint8Array[];
  readonly readsItself: boolean;
  readonly steps: number;
  readonly gas: number;
}

const contract = addressOf(contractAddress);
const [coinbase, prevRandao] = [addressOf(0xc014ba5en), bytesOfWord(0x5eedn)];
const gasLimit = 60_000_000n;
/** What setting up a call costs, in the time of so many instructions. */
const overheadSteps = 300;

/** One call from outside, from its calldata to its outcome. */
export class Transaction implements Monitor {
  stepsLeft: number;
  readonly #trace = new Trace();
  readonly #surroundings: Surroundings;
  readonly #calldata: Calldata;
  #inspector: Inspector | undefined;

  constructor(private readonly request: Request) {
    this.stepsLeft = request.steps;
    this.#surroundings = new Surroundings(this.#trace);
    this.#calldata = calldataOf(request);
  }

  /** `transient` is the contract's transient storage, and is kept up to date. */
  async run(evm: MonitoredEvm, state: State, transient: Map<bigint, bigint>): Promise<Result> {
    const before = state.snapshot();
    evm.monitor = this;
    evm.journal.cleanJournal();
    evm.transientStorage.clear();
    state.originalStorageCache.clear();
    for (const [slot, value] of transient) evm.transientStorage.put(contract, bytesOfWord(slot), bytesOfWord(value));
    let outcome: Outcome;
    let gas = 0n;
    try {
      const execResult = await this.#execute(evm, state);
      const port = this.#inspector?.port;
      gas = port?.gasAtEnd === undefined ? execResult.executionGasUsed : port.gasAtStart - port.gasAtEnd;
      outcome = failureOf(execResult) ?? {
        ...this.#success(execResult),
        writes: state.writesSince(before),
        transientWrites: this.#updateTransient(evm, transient),
      };
    } catch (error) {
      // Anything else is a limit of ours or of the library's, such as a precompile that it lacks.
      outcome = failed(error === outOfSteps ? "runs-on" : error === beyondAllGas ? "overflows" : "unknown");
    }
    if (outcome.end !== "succeeds") state.restore(before);
    const steps = this.request.steps - Math.max(this.stepsLeft, 0) + overheadSteps;
    // The last code that a constructor copies is the contract's own.
    const embedded = this.#surroundings.embedded.slice(0, this.request.entry.way === "constructor" ? -1 : undefined);
    const { readsItself } = this.#surroundings;
    return { outcome, trace: this.#trace, inspector: this.#inspector, embedded, readsItself, steps, gas: Number(gas) };
  }

  enter(frame: Frame): Observer {
    const { world, map, stamp, probe, call } = this.request;
    const [trace, surroundings] = [this.#trace, this.#surroundings];
    if (frame.code === standInCode) answerAsStandIn(frame, world, trace);
    const isOutermost = this.#inspector === undefined;
    const inspector = isOutermost
      ? new Inspector(frame, { ...this.request, args: call.args, calldata: this.#calldata })
      : undefined;
    this.#inspector ??= inspector;
    const isContract = frame.env.address.equals(contract);
    const isMapped = isOutermost || (!frame.env.isCreate && frame.env.codeAddress.equals(contract));
    return {
      coverage: isMapped && stamp > 0 ? { visited: map.visited, stamp } : undefined,
      before: (opcode, pc) => {
        if (inspector?.port?.serve(opcode)) return true;
        inspector?.prepare(opcode, pc);
        if (inspector) probe?.before?.(opcode, pc, frame);
        // Junk must be in memory before a message is recorded, and only once that memory is known to be in bounds.
        this.stepsLeft -= surroundings.admit(opcode, frame);
        inspector?.before(opcode, pc);
        this.stepsLeft -= surroundings.record(opcode, frame, isContract);
        if (isMapped) trace.before(opcode, pc, frame);
        if (opcode === op.callvalue && isMapped && map.spans[pc]) trace.readsValue = true;
        return false;
      },
      after: (opcode, pc) => {
        inspector?.after(opcode, pc);
        if (inspector) probe?.after?.(opcode, pc, frame);
        if (isMapped) trace.after(opcode, pc, frame, map.blocks[pc] !== undefined);
      },
    };
  }

  /** Without ether to move, the code can be run as it is: `run` undoes a failure itself. */
  async #execute(evm: MonitoredEvm, state: State): Promise<EVMResult["execResult"]> {
    const options = this.#options();
    const code = options.to && options.value === 0n ? state.codeAt(contractAddress) : undefined;
    return code ? evm.runCode({ ...options, code }) : (await evm.runCall(options)).execResult;
  }

  #options(): EVMRunCallOpts {
    const { entry, call, world, conditions } = this.request;
    const header = { number: 20_000_000n, timestamp: world.timestamp, gasLimit, baseFeePerGas: 7n, difficulty: 0n };
    const isCreation = entry.way === "constructor";
    return {
      to: isCreation ? undefined : contract,
      // Below the top, the library leaves transient storage in place for the outcome and the next call.
      depth: isCreation ? 0 : 1,
      caller: addressOf(call.sender),
      value: call.value,
      data: conditions.only === undefined ? this.#calldata.junked : this.#calldata.clean,
      gasLimit: (isCreation ? 10n * gasLimit : gasLimit) - (conditions.isMoved ? 1_234_567n : 0n),
      skipBalance: call.value > 0n,
      block: {
        header: {
          ...header,
          coinbase,
          prevRandao,
          getBlobGasPrice: () => 1n,
        },
      },
    };
  }

  #success({ returnValue, logs = [] }: EVMResult["execResult"]): Omit<Outcome, "writes" | "transientWrites"> {
    return {
      end: "succeeds",
      data: this.request.entry.way === "constructor" ? new Uint8Array() : returnValue,
      returned: this.#inspector?.port?.returned(),
      logs: logs.map(([, topics, data]) => ({ topics: topics.map(wordOfBytes), data })),
      messages: this.#surroundings.messages,
    };
  }

  #updateTransient(evm: MonitoredEvm, transient: Map<bigint, bigint>): Write[] {
    const writes = [...this.#surroundings.transientSlots]
      .sort((a, b) => (a < b ? -1 : 1))
      .map((slot) => ({
        account: contractAddress,
        slot,
        value: wordOfBytes(evm.transientStorage.get(contract, bytesOfWord(slot))),
      }))
      .filter(({ slot, value }) => value !== (transient.get(slot) ?? 0n));
    for (const { slot, value } of writes) transient.set(slot, value);
    return writes;
  }
}

function failureOf({ exceptionError, returnValue, runState }: EVMResult["execResult"]): Outcome | undefined {
  if (exceptionError === undefined) return undefined;
  if (exceptionError.error === "revert") return failed("reverts", returnValue);
  // A copy from past the end of the returned data is reported as a lack of gas, but fails with any amount.
  const isOutOfGas = exceptionError.error === "out of gas" && runState?.opCode !== op.returndatacopy;
  return failed(isOutOfGas ? "unknown" : "reverts");
}

function calldataOf({ entry, call, conditions, map, suffix }: Request): Calldata {
  if (entry.way === "raw") return plain(asBytes(call.args[0]));
  const isEncoded = (_: unknown, index: number): boolean =>
    entry.way !== "internal" || entry.parameters[index]?.place === "calldata";
  const prefix = entry.way === "constructor" ? map.code : bytesOfHex(entry.selector);
  const encoded = encode(prefix, entry.parameters.filter(isEncoded), call.args.filter(isEncoded), conditions);
  return suffix?.length ? joined([encoded, plain(suffix)]) : encoded;
}
