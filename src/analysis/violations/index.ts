import { perFacts } from "../facts.js";
import { endsEarlier } from "../values/witness.js";
import { showAccess } from "./access.js";
import { clobberedPointerUses, showFreePointer } from "./free-pointer.js";
import { showLength, showPointerSlot, showReference } from "./objects.js";
import { DIRECT, type Fault, type Showing, type Violation } from "./violation.js";

export const faultsOf = perFacts((facts): readonly Fault[] =>
  facts.breached().flatMap(({ step, run }) => step.breaches.map((breach) => ({ step, run, breach }))),
);

/** The faults for which some path is shown to break the model. */
export const violationsOf = perFacts((facts): readonly Violation[] => [
  ...faultsOf(facts).flatMap((fault) => violationOf(fault) ?? []),
  ...clobberedPointerUses(facts),
]);

function violationOf(fault: Fault): Violation | undefined {
  const { step, run } = fault;
  const isRefuted = fault.breach.witness !== undefined && endsEarlier(fault.breach.witness);
  const breach = isRefuted ? { ...fault.breach, certain: false, witness: undefined } : fault.breach;
  const shown = show({ step, run, breach });
  if (!shown) return undefined;
  const { how, culprit = step, resumes = true, witness = breach.witness } = shown;
  return { step, run, breach: { ...breach, certain: true, witness }, how, culprit, resumes };
}

function show({ step, run, breach }: Fault): Showing | undefined {
  switch (breach.kind) {
    case "access":
      return showAccess({ step, run, breach });
    case "free-pointer":
      return showFreePointer({ step, run, breach });
    case "zero-slot":
      return breach.certain ? { how: DIRECT, culprit: breach.culprit?.step } : undefined;
    case "length":
      return showLength({ step, run, breach });
    case "reference":
      return showReference({ step, run, breach });
    case "pointer-slot":
      return showPointerSlot({ step, run, breach });
    default:
      return undefined;
  }
}
