import { zeroOf, type Value } from "./shape.js";
import type { Entry, Target } from "./target.js";

export interface Call {
  /** An index into `entriesOf` the target. A construction has none. */
  readonly entry: number;
  readonly args: readonly Value[];
  readonly sender: bigint;
  readonly value: bigint;
}

/** What a stand-in does when it is called. */
export interface Answer {
  readonly reverts: boolean;
  readonly data: Uint8Array;
}

/** All that the contract meets outside itself. */
export interface World {
  readonly answer: Answer;
  /** Other answers, by selector in hex. */
  readonly answers: ReadonlyMap<string, Answer>;
  /** Addresses that have a stand-in's code, besides the usual ones. */
  readonly standIns: readonly bigint[];
  readonly timestamp: bigint;
}

/** Where the memory arguments of an internal call lie. */
export interface Placement {
  /** How many words further up they begin. Code may work only for some addresses. */
  readonly offset: number;
  /** The last one ends at the free memory pointer. */
  readonly isSnug: boolean;
}

export const plainPlacement: Placement = { offset: 7, isSnug: false };

/** One input: how the state came about, and the call that is judged. */
export interface Scenario {
  /** Undefined where the code is put in place as it is. */
  readonly construction: Call | undefined;
  readonly setups: readonly Call[];
  readonly world: World;
  /** Values by slot that are put into storage just before the call. No real calls need lead there. */
  readonly given: ReadonlyMap<bigint, bigint>;
  readonly call: Call;
  readonly placement: Placement;
  /** Calldata after the call's arguments, for code that looks at the whole message. */
  readonly suffix: Uint8Array;
}

/** The first one deploys. Neither has code. */
export const senders = [0xa11cen, 0xb0bn] as const;
export const usualStandIns = [0xc0de1n, 0xc0de2n] as const;
/** Where the first sender's first creation lands. */
export const contractAddress = 0x6b182f1488e8efeb2eb298155ed5bd7ff8a14042n;

export const plainWorld: World = {
  answer: { reverts: false, data: new Uint8Array() },
  answers: new Map(),
  standIns: [],
  timestamp: 1_700_000_000n,
};

export const entriesOf = ({ entry, setups }: Target): readonly Entry[] => [entry, ...setups];

/** The constructor that runs before the target's call, if one does. */
export function constructorOf({ entry, program }: Target): Entry | undefined {
  return entry.way === "constructor" ? undefined : program.deployment?.entry;
}

export function plainCall({ parameters }: Entry, index = 0): Call {
  return { entry: index, args: parameters.map(({ shape }) => zeroOf(shape)), sender: senders[0], value: 0n };
}

/** Whether its state did not come from real calls alone. */
export function isStaged({ given, construction }: Scenario, target: Target): boolean {
  return given.size > 0 || (construction === undefined && constructorOf(target) !== undefined);
}

export function plainScenario(target: Target): Scenario {
  const constructor = constructorOf(target);
  const construction = constructor && plainCall(constructor);
  return {
    construction,
    setups: [],
    world: plainWorld,
    given: new Map(),
    call: plainCall(target.entry),
    placement: plainPlacement,
    suffix: new Uint8Array(),
  };
}
