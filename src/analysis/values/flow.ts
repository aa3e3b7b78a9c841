import type { Knowledge } from "./knowledge.js";
import type { Origin } from "./origin.js";
import type { Term } from "./term.js";

/** The first term that `matches`, among a value and all that it was computed from. */
export function findSource(term: Term, matches: (source: Term) => boolean): Term | undefined {
  if (term.inputs.length === 0) return matches(term) ? term : undefined;
  const seen = new Set([term]);
  for (const source of seen) {
    if (matches(source)) return source;
    for (const input of source.inputs) seen.add(input);
  }
  return undefined;
}

export const dependsOn = (term: Term, source: Term): boolean =>
  findSource(term, (each) => each === source) !== undefined;

/** The symbols that a term is an expression over. Unlike `findSource`, it does not look behind them. */
export function symbolsOf(term: Term): Term[] {
  const symbols: Term[] = [];
  const seen = new Set([term]);
  for (const each of seen) {
    if (each.operator === "symbol") symbols.push(each);
    else for (const input of each.inputs) seen.add(input);
  }
  return symbols;
}

/** Whether any test on the way here may have looked at something that `matches`. */
export function wasTested(known: Knowledge, matches: (source: Term) => boolean): boolean {
  const seen = new Set<Term>();
  for (let condition = known.conditions; condition; condition = condition.previous) seen.add(condition.term);
  for (const source of seen) {
    if (matches(source)) return true;
    for (const input of source.inputs) seen.add(input);
  }
  return false;
}

/** Whether whoever sends the transaction, or a contract that it calls, picks this symbol's value. */
export function isControlled(symbol: Term): boolean {
  const { origin } = symbol;
  switch (origin?.kind) {
    case "parameter":
    case "calldata-length":
    case "calldata-value":
      return origin.controlled;
    case "object-length":
      return origin.object.controlled;
    case "load":
      return isForeignData(origin);
    case "returndata-size":
      return origin.call !== undefined && !origin.precompiled;
    case "builtin":
      // What an internal function is pointed to in calldata, its caller may have checked.
      if (origin.name === "calldataload") return !findSource(symbol, isInternalArgument);
      return origin.name === "calldatasize" || origin.name === "callvalue";
    default:
      return false;
  }
}

/** A word of `bytes` that came from outside, and that nothing has written to since. */
function isForeignData({ address, pieces }: Origin & { kind: "load" }): boolean {
  const base = baseOf(address)?.origin;
  const isForeign = base?.kind === "object" && base.object.controlled && base.object.type.kind === "bytes";
  return isForeign && pieces.every(({ source }) => source === "initial");
}

const isInternalArgument = ({ origin }: Term): boolean =>
  (origin?.kind === "parameter" || origin?.kind === "calldata-offset") && !origin.controlled;

/** Whether a value is what one of the named builtins read from the environment or the state. */
export const isResultOf = (term: Term | undefined, ...names: readonly string[]): boolean =>
  term?.origin?.kind === "builtin" && names.includes(term.origin.name);

export const isIteration = ({ origin }: Term): boolean => origin?.kind === "iterations";

export const isPointer = ({ origin }: Term): boolean => origin?.kind === "object" || origin?.kind === "free-pointer";

/** The object or free pointer that an address is an offset from. */
export function baseOf(address: Term): Term | undefined {
  let base: Term | undefined;
  for (const { atom, factor } of address.linear.parts) {
    if (!isPointer(atom)) continue;
    if (base || factor !== 1n) return undefined;
    base = atom;
  }
  return base;
}
