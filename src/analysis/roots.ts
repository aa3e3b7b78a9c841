import type { Callable, Contract, Program, SourceUnit } from "../solidity/model.js";
import { isWorthRunning, leadsToAssembly } from "./context.js";
import { REACH } from "./follow.js";
import { entryPointsOf, isEntryPoint, reachedFrom, successorsOf } from "./hierarchy.js";
import { presumptionsFor, withholdProofs } from "./presumptions.js";
import { runCallable } from "./run.js";
import type { Run } from "./trace.js";

/** Which runs a file gets. */

/** The runs of those of a file's functions and modifiers that hold or reach assembly. */
export function ownRuns(program: Program, unit: SourceUnit, callables: readonly Callable[]): Run[] {
  const roots = callables.filter((callable) => callable.isImplemented && isWorthRunning(callable, undefined));
  const called = roots.length > 0 ? calledIn(unit) : new Set<Callable>();
  const explored = new Set<Callable>();
  const internalRun = (root: Callable): Run => {
    const isOutermost = !called.has(root) && !isEntryPoint(root);
    const options = { isOpen: isOutermost || isExported(root), reach: isOutermost ? REACH.outermost : REACH.inner };
    const presumed = presumptionsFor(root, unit);
    const run = runCallable(program, root, false, { ...options, presumed });
    if (presumed[0] && bearsProof(root)) withholdProofs(run, runCallable(program, root, false, options), presumed[0]);
    return run;
  };
  return roots.flatMap((root) => {
    if (!isEntryPoint(root)) return [internalRun(root)];
    // An internal caller passes values that no decoder has checked, and may have made calls before.
    // A derived contract is such a caller of a constructor.
    return [
      runCallable(program, root, true, { explored }),
      ...(root.visibility === "public" && bearsProof(root) ? [internalRun(root)] : []),
    ];
  });
}

/** A private callee may be proved through its caller's run. */
function bearsProof(root: Callable): boolean {
  return [root, ...root.callees.filter(({ visibility }) => visibility === "private")].some(
    ({ blocks }) => blocks.length > 0,
  );
}

/** It is written to be called by code elsewhere. */
function isExported({ visibility, contract }: Callable): boolean {
  return visibility !== "private" && contract?.kind !== "contract";
}

/** What the file's code calls or names, and what its contracts' inherited code calls in place of a base's function. */
function calledIn({ callables, contracts }: SourceUnit): Set<Callable> {
  const othersOf = (caller: Callable, contract?: Contract): Callable[] =>
    successorsOf(caller, contract).filter((callee) => callee !== caller);
  return new Set([
    ...callables.flatMap((caller) => othersOf(caller)),
    ...contracts.flatMap((contract) => [
      ...contract.mentions,
      ...contract.linearization.flatMap((base) => base.callables.flatMap((caller) => othersOf(caller, contract))),
    ]),
  ]);
}

/** One more run of each entry point that, in one of the file's contracts, does something that its own run does not show. */
export function contractRuns(program: Program, { contracts }: SourceUnit): Run[] {
  const done: { entry: Callable; choices: ReadonlySet<Callable> }[] = [];
  const explored = new Set<Callable>();
  return contracts.flatMap((contract) =>
    entryPointsOf(contract).flatMap((entry) => {
      if ((contract.kind !== "contract" && entry.contract !== contract) || !isWorthRunning(entry, contract)) return [];
      const choices = choicesOf(entry, contract);
      const isSame = (other: (typeof done)[number]): boolean =>
        other.entry === entry &&
        other.choices.size === choices.size &&
        [...choices].every((each) => other.choices.has(each));
      if (choices.size === 0 || done.some(isSame)) return [];
      done.push({ entry, choices });
      return [runCallable(program, entry, true, { contract, explored })];
    }),
  );
}

/** What an entry point runs in a contract, and not in its own run. */
function choicesOf(entry: Callable, contract: Contract): Set<Callable> {
  const alone = reachedFrom([entry], undefined);
  const reached = [...reachedFrom([entry], contract)];
  // With a block of its own, it follows nothing that is virtual.
  const isPassedOver = (callee: Callable): boolean =>
    entry.blocks.length > 0 &&
    entry.contract === contract &&
    callee !== entry &&
    callee.isVirtual &&
    leadsToAssembly(callee, contract);
  return new Set(reached.filter((callee) => !alone.has(callee) || isPassedOver(callee)));
}
