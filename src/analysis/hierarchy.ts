import type { Callable, Contract } from "../solidity/model.js";

/** What a contract runs, once its overrides are taken into account. */

interface Table {
  /** The implementations of each function or modifier, the most derived first. */
  readonly implementations: ReadonlyMap<string, readonly Callable[]>;
  readonly entryPoints: readonly Callable[];
}

const tables = new WeakMap<Contract, Table>();

export const isEntryPoint = ({ kind, visibility }: Callable): boolean =>
  kind !== "modifier" && (visibility === "external" || visibility === "public");

function tableOf(contract: Contract): Table {
  let table = tables.get(contract);
  if (table) return table;
  const implementations = new Map<string, Callable[]>();
  for (const callable of contract.linearization.flatMap(({ callables }) => callables)) {
    const { overrideKey, isImplemented } = callable;
    if (isImplemented) implementations.set(overrideKey, [...(implementations.get(overrideKey) ?? []), callable]);
  }
  const entryPoints = [...implementations.values()]
    .flatMap((all) => all.slice(0, 1))
    .filter(
      (callable) => isEntryPoint(callable) && (callable.kind !== "constructor" || callable.contract === contract),
    );
  tables.set(contract, (table = { implementations, entryPoints }));
  return table;
}

/** The functions that can be called from outside, inherited ones and its own constructor included. */
export const entryPointsOf = (contract: Contract): readonly Callable[] => tableOf(contract).entryPoints;

/** What a call of a function or modifier by its name runs. With `caller`, the call is that contract's `super` call. */
export function overrideIn(contract: Contract, callee: Callable, caller?: Contract): Callable {
  const { linearization } = contract;
  const rank = (owner: Contract | undefined): number => (owner ? linearization.indexOf(owner) : -1);
  if (rank(callee.contract) < 0) return callee;
  const candidates = tableOf(contract).implementations.get(callee.overrideKey);
  return candidates?.find((candidate) => rank(candidate.contract) > rank(caller)) ?? callee;
}

/** The roots, and all that they may run in a contract. */
export function reachedFrom(roots: readonly Callable[], contract: Contract | undefined): Set<Callable> {
  const reached = new Set(roots);
  for (const caller of reached) {
    for (const callee of [...caller.callees, ...caller.mentions]) {
      reached.add(callee);
      if (!contract) continue;
      reached.add(overrideIn(contract, callee));
      if (callee.overrideKey === caller.overrideKey) reached.add(overrideIn(contract, callee, caller.contract));
    }
  }
  return reached;
}
