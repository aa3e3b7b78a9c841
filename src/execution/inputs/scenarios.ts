import { isPrecompile } from "../machine/surroundings.js";
import type { Trace } from "../machine/trace.js";
import {
  constructorOf,
  contractAddress,
  entriesOf,
  plainScenario,
  plainWorld,
  senders,
  usualStandIns,
  type Answer,
  type Call,
  type Placement,
  type Scenario,
  type World,
} from "../scenario.js";
import { addressWord, asBytes, asWord, fullWord, plainBytes, type Shape, type Value } from "../shape.js";
import type { Entry, Target } from "../target.js";
import { bytesOfHex, bytesOfWord, joinBytes, maxWord, paddedSlice } from "../words.js";
import { partsOf, type Part } from "./parts.js";
import type { Random } from "./random.js";
import { fitted, slotFor, type Values } from "./values.js";

/** A scenario, with what its runs showed. */
export interface Tried {
  readonly scenario: Scenario;
  readonly traces: readonly Trace[];
}

const mostSetups = 5;
const saying = (data: Uint8Array): Answer => ({ reverts: false, data });

/** Makes whole scenarios for a target, from nothing or from one that was tried. */
export class Scenarios {
  /** A construction that works, for new scenarios to share. */
  construction: Call | undefined;
  /** The world in which it works. */
  world = plainWorld;
  /** Whether earlier calls can matter. */
  isStateful = false;

  constructor(
    private readonly target: Target,
    private readonly values: Values,
    private readonly random: Random,
  ) {
    this.construction = plainScenario(target).construction;
  }

  /** The call with every argument at the same kind of edge, for a few kinds. */
  edges(): Scenario[] {
    const edges: [word: (bits: number) => bigint, length: number][] = [
      [() => 1n, 1],
      [() => 0n, 0],
      [() => maxWord, 2],
      [(bits) => 1n << BigInt(bits - 1), 3],
      [() => 0n, 2],
    ];
    return edges.map(([edge, length]) => {
      const scenario = { ...plainScenario(this.target), construction: this.construction };
      const args = this.target.entry.parameters.map(({ shape }) => uniform(shape, edge, length));
      return { ...scenario, call: { ...scenario.call, args } };
    });
  }

  fresh(): Scenario {
    const { random, target } = this;
    this.values.peers = [];
    const count = this.isStateful && target.setups.length > 0 ? random.pick([0, 1, 1, 2, 2, 3, 4]) : 0;
    const setups = Array.from({ length: count }, () => this.#setup());
    return {
      ...plainScenario(target),
      construction: this.construction,
      world: this.world,
      setups,
      call: this.#call(target.entry, 0),
      placement: this.#placement(),
    };
  }

  /** Another try at arguments for the constructor. Constructors mostly want contracts, and numbers that are not zero. */
  constructed(attempt: number): Call | undefined {
    const entry = this.target.isConstructible === false ? undefined : constructorOf(this.target);
    if (entry === undefined || attempt > 0) return entry && this.#call(entry, 0);
    const args = entry.parameters.map(({ shape }) => uniform(shape, () => 1n, 1));
    return { entry: 0, args, sender: senders[0], value: 0n };
  }

  /** `stageable` are the slots that may be given a value. */
  varied(tried: Tried, stageable: readonly bigint[]): Scenario {
    const { scenario, traces } = tried;
    const { random, values } = this;
    const parts = this.partsThatMatter(tried);
    values.peers = [
      ...parts.map(({ value }) => value),
      ...traces.flatMap(({ loads }) => loads.map(({ value }) => value)),
    ];
    const varyOneOf = (among: readonly Part[]): Scenario | undefined => {
      const part = random.pick(among);
      return part?.with(values.vary(part.shape, part.value));
    };
    const isOutgoing = traces.some(({ accounts }) => accounts.size > 0);
    return random.weighted(
      [
        [45, () => varyOneOf(parts.filter(({ isOfCall }) => isOfCall))],
        [20, () => varyOneOf(parts.filter(({ isOfCall }) => !isOfCall))],
        [6, () => ({ ...scenario, call: this.#call(this.target.entry, 0), placement: this.#placement() })],
        [this.isStateful ? 35 : 0, () => this.#withOtherSetups(scenario)],
        [isOutgoing ? 35 : 0, () => ({ ...scenario, world: this.#otherWorld(tried) })],
        [stageable.length > 0 ? 80 : 0, () => this.#staged(scenario, random.pick(stageable) ?? 0n)],
      ],
      () => this.fresh(),
    );
  }

  /** Leaves out what its runs never looked at. `traces[0]` decides on ether: the code that was there first. */
  partsThatMatter({ scenario, traces }: Tried): Part[] {
    const { entry } = this.target;
    const any = (test: (trace: Trace) => boolean): boolean => traces.some(test);
    const matters = ({ role, isOfCall }: Part): boolean => {
      if (role === "time") return any(({ readsTime }) => readsTime);
      if (role === "answer") return any(({ selectors }) => selectors.size > 0);
      if (role === "sender") return !isOfCall || any(({ readsSender }) => readsSender);
      return role !== "ether" || !isOfCall || entry.isPayable || traces[0]?.readsValue === true;
    };
    return partsOf(scenario, this.target).filter(matters);
  }

  #call(entry: Entry, index: number): Call {
    const { random, values } = this;
    const args = entry.parameters.map(({ shape }) => values.make(shape));
    if (entry.way === "raw" && args.length > 0 && random.chance(70)) args[0] = this.#message();
    const value = entry.isPayable && random.chance(50) ? BigInt.asUintN(72, asWord(values.make(fullWord))) : 0n;
    return {
      entry: index,
      args,
      value,
      sender: random.chance(75) ? senders[0] : random.pick([senders[1], usualStandIns[0]]),
    };
  }

  #placement(): Placement {
    return { offset: this.random.below(32), isSnug: this.random.chance(50) };
  }

  /** A selector and some words. */
  #message(): Uint8Array {
    const { random, values } = this;
    const selector =
      random.pick(this.target.constants.filter((word) => word >> 16n > 0n && word >> 32n === 0n)) ?? random.bits(32);
    const words = Array.from({ length: random.below(4) }, () =>
      values.make(random.chance(40) ? addressWord : fullWord),
    );
    return joinBytes([bytesOfWord(selector, 4), ...words.map((word) => bytesOfWord(asWord(word)))]);
  }

  /** Those that have most to do with the target come first, and are picked most. */
  #setup(): Call {
    const { random, target } = this;
    const index = 1 + random.below(random.chance(50) ? target.setups.length : Math.min(target.setups.length, 4));
    return this.#call(entriesOf(target)[index] ?? target.entry, index);
  }

  #withOtherSetups(scenario: Scenario): Scenario | undefined {
    const { setups, call } = scenario;
    const { random, target } = this;
    if (target.entry.way === "constructor") return undefined;
    if (setups.length >= mostSetups || (setups.length > 0 && random.chance(15))) {
      return { ...scenario, setups: setups.toSpliced(random.below(setups.length), 1) };
    }
    if (target.setups.length > 0 && random.chance(70)) return { ...scenario, setups: [...setups, this.#setup()] };
    return {
      ...scenario,
      setups: [...setups, call],
      call: random.chance(40) ? { ...call } : this.#call(target.entry, 0),
    };
  }

  #otherWorld({ scenario: { world }, traces }: Tried): World {
    const { random } = this;
    const selector = random.pick(traces.flatMap(({ selectors }) => [...selectors]));
    const isFree = (account: bigint): boolean =>
      ![0n, contractAddress, ...usualStandIns, ...world.standIns].includes(account) &&
      !isPrecompile(account) &&
      !this.target.program.libraries.some(({ address }) => address === account);
    const account = random.pick(traces.flatMap(({ accounts }) => [...accounts].filter(isFree)));
    if (account !== undefined && (selector === undefined || random.chance(30)))
      return { ...world, standIns: [...world.standIns, account] };
    if (selector === undefined) return this.world;
    const answer = this.#answer(selector);
    const isAlone = traces.every(({ selectors }) => selectors.size <= 1) && world.answers.size === 0;
    return isAlone ? { ...world, answer } : { ...world, answers: new Map(world.answers).set(selector, answer) };
  }

  #answer(selector: string): Answer {
    const { random, values } = this;
    const word = (): Uint8Array => bytesOfWord(asWord(values.make(fullWord)));
    const echo = paddedSlice(bytesOfHex(selector), 0, 32);
    return random.weighted<Answer>(
      [
        [20, () => saying(bytesOfWord(1n))],
        [10, () => saying(bytesOfWord(0n))],
        [5, () => saying(new Uint8Array())],
        [10, () => saying(random.pick([echo, word(), bytesOfWord(1n)]).slice(0, random.pick([1, 4, 31, 31])))],
        // Callbacks answer with their own selector.
        [10, () => saying(echo)],
        [10, () => saying(word())],
        [10, () => saying(joinBytes(Array.from({ length: 2 + random.below(3) }, word)))],
        [8, () => saying(joinBytes([bytesOfWord(32n), bytesOfWord(BigInt(random.below(33))), word()]))],
        [20, () => ({ reverts: true, data: random.chance(40) ? new Uint8Array() : asBytes(values.make(plainBytes)) })],
      ],
      () => plainWorld.answer,
    );
  }

  #staged(scenario: Scenario, slot: bigint): Scenario {
    const value = this.random.chance(30)
      ? this.random.pick([1n, scenario.call.sender])
      : asWord(this.values.make(fullWord));
    return { ...scenario, given: new Map(scenario.given).set(slot, value) };
  }
}

function uniform(shape: Shape, edge: (bits: number) => bigint, length: number): Value {
  switch (shape.kind) {
    case "word":
      if (shape.role === "slot") return slotFor(shape, 0);
      return shape.role === "address" && length === 1 ? usualStandIns[0] : fitted(shape, edge(shape.bits));
    case "bytes":
      return new Uint8Array(length).fill(Number(BigInt.asUintN(8, edge(8))));
    case "array":
      return Array.from({ length: shape.length ?? length }, () => uniform(shape.element, edge, length));
    case "struct":
      return shape.fields.map((field) => uniform(field, edge, length));
  }
}
