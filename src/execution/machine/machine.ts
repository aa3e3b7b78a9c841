import {
  constructorOf,
  contractAddress,
  entriesOf,
  plainPlacement,
  senders,
  usualStandIns,
  type Call,
  type Scenario,
  type World,
} from "../scenario.js";
import type { Entry, Program, Target } from "../target.js";
import { bytesOfHex, joinBytes } from "../words.js";
import { CodeMap } from "./code-map.js";
import { clean, type Conditions } from "./conditions.js";
import type { Probe } from "./inspector.js";
import type { Outcome } from "./outcome.js";
import { addressOf, emptySnapshot, State, type Snapshot } from "./state.js";
import { MonitoredEvm } from "./stepper.js";
import { standInCode } from "./surroundings.js";
import { Transaction, type Request, type Result } from "./transaction.js";

/** The result of a scenario's last call, or of its construction if that failed. */
export interface Run extends Result {
  readonly isDeployed: boolean;
  readonly setups: readonly Outcome[];
  /** What the instructions of the call are marked with in the code map. */
  readonly stamp: number;
}

export interface RunOptions {
  readonly probe?: Probe;
  readonly steps?: number;
}

/** The state that some calls lead to. */
interface Stage {
  readonly snapshot: Snapshot;
  readonly transient: ReadonlyMap<bigint, bigint>;
  readonly setups: readonly Outcome[];
  /** The construction, if it failed. */
  readonly failure?: Result;
}

interface Maps {
  readonly runtime: CodeMap;
  readonly creation: CodeMap | undefined;
}

const stepsOfCall = 40_000;
const stepsOfConstruction = 200_000;
const extraCode = 37;
const balance = 10n ** 24n;
/** By the id of the program. The functions of one file come one after another. */
const loaded = new Map<string, Maps>();
const mostLoaded = 8;
const lengthened = new WeakMap<Uint8Array, Uint8Array>();
let shared: Promise<{ evm: MonitoredEvm; state: State }> | undefined;
let lastStamp = 0;

/** Runs scenarios against one target. The machines of a thread share an EVM, so their runs must not overlap. */
export class Machine {
  /** That of the code in which the target's function runs. */
  readonly map: CodeMap;
  /** Instructions with a later stamp were executed by this machine. */
  readonly firstStamp = lastStamp + 1;
  /** The work done so far. */
  steps = 0;
  readonly #maps: Maps;
  /** By the setups or the construction that lead there. Most scenarios share those with the one that they came from. */
  readonly #stages = new WeakMap<object, { construction: Call | undefined; world: World; stage: Stage }>();
  #genesis: Snapshot | undefined;

  private constructor(
    readonly target: Target,
    private readonly evm: MonitoredEvm,
    readonly state: State,
    private readonly padding: number,
  ) {
    this.#maps = mapsOf(target.program);
    this.map = this.#mapOf(target.entry);
  }

  /** The code is made as long as that of `other`, so that no test of its size tells two versions apart. */
  static async for(target: Target, other = target): Promise<Machine> {
    const { evm, state } = await (shared ??= startEvm());
    const [own = 0, wanted = 0] = [target, other].map(({ program }) => program.runtime.object.length >> 1);
    return new Machine(target, evm, state, Math.max(wanted - own, 0));
  }

  async run(
    scenario: Scenario,
    conditions: Conditions = clean,
    { probe, steps = stepsOfCall }: RunOptions = {},
  ): Promise<Run> {
    const { snapshot, transient, setups, failure } = await this.#prepared(scenario);
    const stamp = ++lastStamp;
    if (failure) return { ...failure, isDeployed: false, setups, stamp };
    this.state.restore(snapshot);
    for (const [slot, value] of scenario.given) this.state.store(contractAddress, slot, value);
    if (conditions.isMoved) this.#lengthenCode(extraCode);
    const details = { conditions, probe, steps, stamp, placement: scenario.placement, suffix: scenario.suffix };
    const result = await this.#send(this.target.entry, scenario.call, scenario.world, new Map(transient), details);
    return { ...result, isDeployed: true, setups, stamp };
  }

  async #prepared(scenario: Scenario): Promise<Stage> {
    const { construction, setups, world } = scenario;
    const deployed = await this.#remembered(construction ?? world, scenario, () => this.#deploy(construction, world));
    if (deployed.failure || setups.length === 0) return deployed;
    return this.#remembered(setups, scenario, async () => {
      this.state.restore(deployed.snapshot);
      const [transient, outcomes] = [new Map<bigint, bigint>(), new Array<Outcome>()];
      for (const call of setups) {
        const entry = entriesOf(this.target)[call.entry] ?? this.target.entry;
        outcomes.push((await this.#send(entry, call, world, transient)).outcome);
      }
      return { snapshot: this.state.snapshot(), transient, setups: outcomes };
    });
  }

  async #remembered(key: object, { construction, world }: Scenario, make: () => Promise<Stage>): Promise<Stage> {
    const known = this.#stages.get(key);
    if (known && known.construction === construction && known.world === world) return known.stage;
    const stage = await make();
    this.#stages.set(key, { construction, world, stage });
    return stage;
  }

  async #deploy(construction: Call | undefined, world: World): Promise<Stage> {
    const { state, target } = this;
    state.restore((this.#genesis ??= await this.#createGenesis()));
    for (const address of world.standIns) await state.install(address, standInCode);
    const stage = { transient: new Map<bigint, bigint>(), setups: [] };
    const entry = constructorOf(target);
    if (entry && construction) {
      const result = await this.#send(entry, construction, world, new Map(), { steps: stepsOfConstruction });
      // The library hashes the new code, which takes time but no instructions.
      this.steps += this.#maps.runtime.code.length >> 1;
      if (result.outcome.end !== "succeeds") return { ...stage, snapshot: emptySnapshot, failure: result };
    } else if (target.entry.way !== "constructor") {
      await state.modifyAccountFields(addressOf(contractAddress), { nonce: 1n });
      state.replaceCode(contractAddress, this.#maps.runtime.code);
    }
    if (this.padding > 0) this.#lengthenCode(this.padding, this.#maps.runtime.code.length);
    return { ...stage, snapshot: state.snapshot() };
  }

  async #createGenesis(): Promise<Snapshot> {
    const { state } = this;
    state.restore(emptySnapshot);
    for (const address of usualStandIns) await state.install(address, standInCode);
    for (const { address, code } of this.target.program.libraries) await state.install(address, bytesOfHex(code));
    for (const address of [...senders, contractAddress])
      await state.modifyAccountFields(addressOf(address), { balance });
    return state.snapshot();
  }

  async #send(
    entry: Entry,
    call: Call,
    world: World,
    transient: Map<bigint, bigint>,
    details: Partial<Request> = {},
  ): Promise<Result> {
    const usual = { conditions: clean, steps: stepsOfCall, stamp: 0, placement: plainPlacement };
    const code = { map: this.#mapOf(entry), isOptimized: this.target.program.isOptimized };
    // Another sender would create the contract at another address.
    const own = entry.way === "constructor" ? { ...call, sender: senders[0] } : call;
    const request = { ...usual, ...code, ...details, entry, call: own, world };
    const result = await new Transaction(request).run(this.evm, this.state, transient);
    this.steps += result.steps;
    return result;
  }

  #mapOf({ way }: Entry): CodeMap {
    return (way === "constructor" ? this.#maps.creation : undefined) ?? this.#maps.runtime;
  }

  /** Puts zeros at the end of the code, or in front of what a constructor has appended to it. */
  #lengthenCode(size: number, at = Infinity): void {
    const code = this.state.codeAt(contractAddress);
    if (code === undefined) return;
    const known = lengthened.get(code);
    const longer =
      known?.length === code.length + size
        ? known
        : joinBytes([code.subarray(0, at), new Uint8Array(size), code.subarray(at)]);
    lengthened.set(code, longer);
    this.state.replaceCode(contractAddress, longer);
  }
}

function mapsOf(program: Program): Maps {
  const { id, runtime, deployment } = program;
  const maps = loaded.get(id) ?? {
    runtime: new CodeMap(runtime, program),
    creation: deployment && new CodeMap(deployment.code, program),
  };
  if (loaded.size >= mostLoaded) loaded.clear();
  loaded.set(id, maps);
  return maps;
}

async function startEvm(): Promise<{ evm: MonitoredEvm; state: State }> {
  const state = new State();
  return { evm: await MonitoredEvm.create(state), state };
}
