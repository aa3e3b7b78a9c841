import type { Callable, ExpressionOf, Target, Type } from "../../../solidity/model.js";
import { sameType } from "../../../solidity/types.js";
import { functionValuesOf, overrideIn } from "../../hierarchy.js";
import { symbol, type Term } from "../../values/term.js";
import { type Machine, once } from "../machine.js";

/** Which function a call runs. */

/** In a run of one contract, with that contract's override as the callee. */
export function resolved<Named extends Target>({ contract }: Machine, target: Named): Named {
  return contract && target.overridable
    ? { ...target, callee: overrideIn(contract, target.callee, target.superOf) }
    : target;
}

export function functionValue(machine: Machine, target: Target): Term {
  const { callee, overridable, superOf } = target;
  const key = `function ${callee.span.source} ${callee.span.start} ${String(overridable)} ${superOf?.name ?? ""}`;
  return once(machine.fixed, key, () => symbol(callee.name, { kind: "function", target }));
}

type IndirectCall = ExpressionOf<"indirect-call">;

/** Assembly can give a function another type, and then its arguments and results are not what they seem. */
function fits({ parameters, returns }: Callable, call: IndirectCall): boolean {
  const tuple = (items: readonly { type: Type }[]): Type => ({ kind: "tuple", items: items.map(({ type }) => type) });
  const results = call.type.kind === "tuple" ? call.type : tuple([call]);
  return sameType(tuple(parameters), tuple(call.args)) && sameType(tuple(returns), results);
}

/** The function that a value holds. A run of one contract takes a stored value for the only function that it can be. */
export function targetOfValue({ contract }: Machine, call: IndirectCall, { origin }: Term): Target | undefined {
  if (origin?.kind === "function") return fits(origin.target.callee, call) ? origin.target : undefined;
  const isStored = origin?.kind === "state" || origin?.kind === "solidity";
  const [callee, another] = contract && isStored ? functionValuesOf(contract).filter((each) => fits(each, call)) : [];
  return callee && !another ? { callee, overridable: callee.isVirtual } : undefined;
}
