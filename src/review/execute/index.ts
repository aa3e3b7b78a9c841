import type { Plan } from "../change/plan.js";
import type { Tools } from "../check/tools.js";
import type { Outcome } from "../check/unit.js";
import type { ReviewOptions } from "../options.js";
import type { Executed } from "./execution.js";

/** The outcomes of the static checks, with what running the code adds to them. Loads nothing if nothing is to run. */
export async function withExecution(
  plan: Plan,
  checking: Promise<ReadonlyMap<string, Outcome>>,
  tools: Tools,
  root: string,
  options: ReviewOptions,
): Promise<Executed> {
  const { execute: mode = "auto" } = options;
  const runsFunctions =
    plan.head.units.length > 0 && (mode === "all" || (mode === "auto" && plan.base.units.length > 0));
  if (!runsFunctions) {
    const outcomes = await checking;
    const hasClaims = [...outcomes.values()].some(({ diagnostics }) => diagnostics.some(({ claim }) => claim));
    if (mode === "none" || !hasClaims) return { outcomes, behaviour: [], notes: [] };
  }
  // A failure of the checks is passed on later, and must not count as unhandled while the module loads.
  checking.catch(() => undefined);
  const { execute } = await import("./execution.js");
  return execute(plan, checking, tools, root, options);
}
