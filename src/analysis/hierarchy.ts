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

/** The functions that a contract's code names as values. */
export function functionValuesOf(contract: Contract): readonly Callable[] {
  return [
    ...new Set(contract.linearization.flatMap((base) => [base, ...base.callables].flatMap(({ mentions }) => mentions))),
  ];
}

/** What a function or modifier may run directly. In a contract, that takes in overrides and stored functions. */
export function successorsOf(caller: Callable, contract: Contract | undefined): readonly Callable[] {
  const named = [...caller.callees, ...caller.mentions];
  if (!contract) return named;
  return [...named, ...(caller.callsStoredFunction ? functionValuesOf(contract) : [])].flatMap((callee) => [
    callee,
    overrideIn(contract, callee),
    ...(callee.overrideKey === caller.overrideKey ? [overrideIn(contract, callee, caller.contract)] : []),
  ]);
}

/** The roots, and all that they may run. */
export function reachedFrom(roots: readonly Callable[], contract: Contract | undefined): Set<Callable> {
  const reached = new Set(roots);
  for (const caller of reached) for (const callee of successorsOf(caller, contract)) reached.add(callee);
  return reached;
}

export type Search = (root: Callable, contract: Contract | undefined) => boolean;

/** Whether a function, or anything that it may run, passes a test. Each is looked at once for a contract. */
export function searchFor(test: (callable: Callable) => boolean): Search {
  const anywhere = new WeakMap<Callable, boolean>();
  const byContract = new WeakMap<Contract, typeof anywhere>();
  return (root, contract) => {
    const answers = contract ? (byContract.get(contract) ?? new WeakMap<Callable, boolean>()) : anywhere;
    if (contract) byContract.set(contract, answers);
    const answer = answers.get(root);
    if (answer !== undefined) return answer;

    const callers = new Map<Callable, Callable[]>([[root, []]]);
    const passing = new Set<Callable>();
    for (const callable of callers.keys()) {
      if (answers.get(callable) ?? test(callable)) passing.add(callable);
      else if (!answers.has(callable)) {
        for (const callee of successorsOf(callable, contract))
          callers.set(callee, [...(callers.get(callee) ?? []), callable]);
      }
    }
    for (const callable of passing) for (const caller of callers.get(callable) ?? []) passing.add(caller);
    for (const callable of callers.keys()) answers.set(callable, passing.has(callable));
    return passing.has(root);
  };
}
