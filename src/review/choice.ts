import { UsageError } from "./errors.js";
import type { FailOn } from "./gate.js";
import type { ExecuteMode } from "./options.js";

export const failOnLevels: readonly FailOn[] = ["error", "warning", "never"];
export const executeModes: readonly ExecuteMode[] = ["auto", "all", "none"];

/** The choice that a flag's or an input's value names, in any letter case. */
export function choose<Choice extends string>(name: string, value: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((each) => each === value.trim().toLowerCase());
  if (choice === undefined) throw new UsageError(`${name} is "${value}", but must be one of: ${choices.join(", ")}.`);
  return choice;
}
