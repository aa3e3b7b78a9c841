import type { Callable, SourceUnit } from "../solidity/model.js";
import { isInCalldata } from "./interpreter/solidity/values.js";
import { strideOf } from "./memory/objects.js";
import { isNeverPaid } from "./payment.js";
import type { Run, Step } from "./trace.js";

/**
 * What holds of an internal function's callers unless code elsewhere goes out of its way. Faults are looked for under
 * it, since they would be that code's. A proof may not rest on it.
 * - `callvalue`: no ether was sent. A derived contract could add a payable caller.
 * - `calldata length`: its arrays fit in calldata. Assembly could assign any `.length`.
 */
export type Presumption = "callvalue" | "calldata length";

export function presumptionsFor(root: Callable, unit: SourceUnit): Presumption[] {
  const hasLength = root.parameters.some(({ type }) => isInCalldata(type) && strideOf(type));
  return [
    ...(isNeverPaid(root, unit) ? (["callvalue"] as const) : []),
    ...(hasLength ? (["calldata length"] as const) : []),
  ];
}

/** Leaves each block unproved that is safe in the run with the presumption, and not in the `strict` one without. */
export function withholdProofs(run: Run, strict: Run, name: Presumption): void {
  const faultsAt = ({ breaches }: Step): string[] =>
    breaches.map(({ kind, span }) => `${kind} ${span.source} ${span.start}`);
  const known = new Set(run.steps.flatMap(faultsAt));
  const exposed = strict.steps.filter((step) => faultsAt(step).some((fault) => !known.has(fault)));
  const blocks = new Set(exposed.map(({ visit }) => visit?.block));
  for (const step of run.steps) {
    if (step.kind !== "enter" || !(strict.exhausted || blocks.has(step.visit?.block))) continue;
    step.breaches = [...step.breaches, { kind: "not-understood", span: step.span, certain: false, name }];
  }
}
