import { SIZE } from "../../memory/objects.js";
import { add, sub, times } from "../../values/operations.js";
import { printTerm } from "../../values/print.js";
import { ANY_WORD, type Bounds, symbol, type Term } from "../../values/term.js";
import { lowMask } from "../../values/word.js";
import { type Machine, once } from "../machine.js";
import type { State } from "../state.js";

export const ADDRESS: Bounds = { lo: 0n, hi: lowMask(160) };

const BOUNDS: Readonly<Record<string, Bounds>> = {
  address: ADDRESS,
  caller: ADDRESS,
  origin: ADDRESS,
  coinbase: ADDRESS,
  linkersymbol: ADDRESS,
  calldatasize: SIZE,
  codesize: SIZE,
  extcodesize: SIZE,
  datasize: SIZE,
  dataoffset: SIZE,
  msize: SIZE,
  gas: { lo: 0n, hi: lowMask(64) },
};

const ALWAYS_CHANGING = new Set(["gas", "msize", "pc"]);
/** Long names have no value to tell them apart. */
const TAKES_NAME = new Set(["datasize", "dataoffset", "linkersymbol", "loadimmutable"]);
const CHANGED_BY_CALLS = new Set(["sload", "tload", "balance", "selfbalance", "extcodesize", "extcodehash"]);

/** Two positions in calldata that are counted from different values may be one. */
export function absolutePosition(position: Term): Term {
  let absolute = position;
  for (const { atom, factor } of position.linear.parts) {
    const place = atom.origin?.kind === "calldata-offset" ? atom.origin.position : undefined;
    if (place) absolute = add(absolute, times(sub(place, atom), factor));
  }
  return absolute;
}

function keyOf(name: string, [argument]: readonly Term[]): string {
  const operand = argument && name === "calldataload" ? absolutePosition(argument) : argument;
  return `${name} ${operand?.id ?? ""}`;
}

/** Fixes what a builtin gives on every path, for a fact that compiled code has checked before the run's root starts. */
export function defineEnvironment(machine: Machine, name: string, args: readonly Term[], value: Term): void {
  machine.fixed.set(keyOf(name, args), value);
}

/** The result of a builtin that only reads the environment or the state. Equal reads give one symbol. */
export function readEnvironment(machine: Machine, state: State, name: string, args: readonly Term[]): Term {
  const create = (): Term =>
    symbol(
      `${name}(${args.map((arg) => printTerm(arg, 1)).join(", ")})`,
      { kind: "builtin", name },
      { bounds: BOUNDS[name] ?? ANY_WORD, inputs: args },
    );
  if (ALWAYS_CHANGING.has(name) || TAKES_NAME.has(name)) return create();
  const key = keyOf(name, args);
  if (!CHANGED_BY_CALLS.has(name)) return once(machine.fixed, key, create);
  // Compiled code changes storage in ways that are not followed.
  return once(state.world, name.endsWith("load") ? `${key} ${machine.visit?.time ?? ""}` : key, create);
}
