import type { Callable } from "../../solidity/model.js";
import type { Span } from "../../yul/ast.js";
import type { Facts, Sighting } from "../facts.js";
import type { Call } from "./check.js";

/** A place from which a function with assembly is called. Without `calls`, nothing is known of the arguments. */
export interface Site {
  readonly span: Span;
  readonly caller: Callable;
  readonly callee: Callable;
  readonly calls: Call[];
}

/** The calls in a file's own functions, and the other ways in which that file lets a function be called. */
export function sitesOf(facts: Facts): Site[] {
  const own = facts.solidity?.unit.callables ?? [];
  const seen = executedSites(facts, new Set(own));
  const unseen = own.flatMap((caller) => {
    const isSeen = (callee: Callable): boolean => seen.some((site) => site.caller === caller && site.callee === callee);
    const isCut = facts.runs.some(({ root, exhausted }) => root === caller && exhausted);
    const callees = [
      ...caller.callees.filter((callee) => callee.blocks.length > 0 && (isCut || !isSeen(callee))),
      ...caller.mentions,
      ...(caller.escapes || overrides(caller) ? [caller] : []),
    ];
    return [...new Set(callees)].map((callee) => ({ span: caller.span, caller, callee, calls: [] }));
  });
  return [...seen, ...unseen];
}

/** Every call of the base's function may come here. */
const overrides = ({ contract, overrideKey }: Callable): boolean =>
  !!contract?.linearization.slice(1).some((base) => base.callables.some((each) => each.overrideKey === overrideKey));

function executedSites(facts: Facts, own: ReadonlySet<Callable>): Site[] {
  const sites = new Map<Span, Site>();
  const add = (at: Sighting, callee: Callable, args: Call["args"]): void => {
    const { span, frame } = at.step;
    if (!frame || !own.has(frame.callable) || callee.blocks.length === 0) return;
    const site = sites.get(span) ?? { span, caller: frame.callable, callee, calls: [] };
    if (site.callee === callee) site.calls.push({ ...at, args });
    sites.set(span, site);
  };
  for (const at of facts.steps("call")) add(at, at.step.callee, at.step.args);
  for (const at of facts.steps("solidity")) {
    const { what, expression, operands } = at.step;
    if (what === "internal-call" && expression?.kind === "internal-call") add(at, expression.callee, operands);
  }
  return [...sites.values()];
}
