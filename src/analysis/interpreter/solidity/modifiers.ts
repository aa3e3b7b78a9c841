import type { Callable, Statement } from "../../../solidity/model.js";
import { statementsIn } from "../../../solidity/traverse.js";
import { assignedBy } from "../../footprint.js";
import type { State } from "../state.js";
import { anyValue, bind } from "./values.js";

/** A later run of a function's body finds what the last one left under the legacy generator, and new values via IR. */
export function forgetEarlierRun(callable: Callable, state: State): void {
  const assigned = assignedBy(callable);
  for (const variable of [...callable.parameters.filter((each) => assigned.has(each)), ...callable.returns]) {
    const inputs = [state.variables.get(variable) ?? []].flat();
    bind(state, variable, anyValue(variable.name, variable.type, { origin: { kind: "unknown" }, inputs }));
  }
}

/** Whether one run of a modifier may pass a `_` more than once. */
export function mayRepeatBody({ body }: Callable): boolean {
  const placeholdersIn = (statement: Statement | undefined): number =>
    statementsIn(statement).filter(({ kind }) => kind === "placeholder").length;
  return (
    placeholdersIn(body) > 1 || statementsIn(body).some((each) => each.kind === "loop" && placeholdersIn(each) > 0)
  );
}
