import type { AssemblyBlock } from "../../solidity/model.js";
import { objectAt } from "../memory/objects.js";
import { survey } from "../survey.js";
import type { Step } from "../trace.js";
import { dependsOn } from "../values/flow.js";
import type { State } from "./state.js";

/**
 * An object that the previous block built, and that only one variable has held, becomes raw memory again for a block
 * that assigns that variable. So it can be moved within its reservation, as when a prefix is put before a string.
 */
export function reopenObjects(state: State, { body, references }: AssemblyBlock): void {
  for (const name of body ? survey(body).assigned : []) {
    const variable = references.get(name)?.variable;
    const held = variable && state.variables.get(variable);
    const home = held && objectAt(held)?.home;
    if (!home || !followsDirectly(state.last, home.exit)) continue;
    if ([...state.variables].some(([key, value]) => key !== variable && dependsOn(value, held))) continue;
    state.variables.set(variable, home.address);
    state.reserved = [...state.reserved, home.reservation];
  }
}

/** No code in between can have passed a value on. */
function followsDirectly(last: Step | undefined, exit: Step): boolean {
  let step = last;
  while (step?.kind === "branch" && step.previous.length === 1) [step] = step.previous;
  return step === exit;
}
