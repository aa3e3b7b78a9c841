import type { Callable, SourceUnit } from "../solidity/model.js";
import { entryPointsOf, reachedFrom, searchFor } from "./hierarchy.js";
import { survey } from "./survey.js";
import type { Run, Step } from "./trace.js";

/** Where `callvalue()` is zero. */

/** Whether compiled code rejects a call from outside that brings ether. A library never does. */
export const rejectsEther = ({ mutability, contract }: Callable): boolean =>
  mutability !== "payable" && contract?.kind !== "library";

const readsValue = searchFor(({ blocks }) => blocks.some(({ body }) => body && survey(body).callees.has("callvalue")));

/** Whether its assembly reads `callvalue()`, and of the file's entry points only some that reject ether lead to it. */
export function isNeverPaid(callable: Callable, { contracts }: SourceUnit): boolean {
  if (!readsValue(callable, undefined)) return false;
  const leading = contracts.flatMap((contract) =>
    entryPointsOf(contract).filter((entry) => reachedFrom([entry], contract).has(callable)),
  );
  return leading.length > 0 && leading.every(rejectsEther);
}

/**
 * A contract in another file may add a payable caller. That is no fault of this file's, but a proof has to allow for
 * it: each block that is safe in the `unpaid` run and not in the `paid` one is left unproved.
 */
export function withholdProofs(unpaid: Run, paid: Run): void {
  const faultsAt = ({ breaches }: Step): string[] =>
    breaches.map(({ kind, span }) => `${kind} ${span.source} ${span.start}`);
  const known = new Set(unpaid.steps.flatMap(faultsAt));
  const exposed = paid.steps.filter((step) => faultsAt(step).some((fault) => !known.has(fault)));
  const blocks = new Set(exposed.map(({ visit }) => visit?.block));
  for (const step of unpaid.steps) {
    if (step.kind !== "enter" || !(paid.exhausted || blocks.has(step.visit?.block))) continue;
    step.breaches = [...step.breaches, { kind: "not-understood", span: step.span, certain: false, name: "callvalue" }];
  }
}
