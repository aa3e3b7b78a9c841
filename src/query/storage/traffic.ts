import type { Term } from "../../analysis/values/term.js";
import type { Callable } from "../../solidity/model.js";
import type { Query } from "../query.js";
import type { Site } from "../site.js";
import { reachesBuiltin, statementsIn } from "../solidity-code.js";
import { hostsOf, variableAt } from "./layout.js";

const MAX_DEPTH = 4;

function keyOfSlot({ origin, value, inputs, linear }: Term, depth: number): string | undefined {
  if (value !== undefined) return value.toString(16);
  if ((origin?.kind === "slot" || origin?.kind === "state") && origin.variable)
    return `${origin.variable.span.source}:${origin.variable.span.start}`;
  if (depth === 0 || (origin && origin.kind !== "hash")) return undefined;
  const parts = inputs.flatMap((input) => keyOfSlot(input, depth - 1) ?? []);
  return origin || parts.length > 0 ? `(${parts.join()})+${linear.constant}` : undefined;
}

/** All that a file does with one transient slot, or with the entries of one mapping. */
export interface Traffic {
  /** The slot could be any. */
  readonly isAnywhere: boolean;
  readonly loads: Site[];
  readonly stores: Site[];
}

export function transientTraffic(query: Query): Traffic[] {
  const traffic = new Map<string | undefined, Traffic>();
  for (const site of query.builtins("tload", "tstore")) {
    const key = keyOfSlot(site.arg(0).term, MAX_DEPTH);
    const entry = traffic.get(key) ?? { isAnywhere: key === undefined, loads: [], stores: [] };
    (site.is("tload") ? entry.loads : entry.stores).push(site);
    traffic.set(key, entry);
  }
  return [...traffic.values()];
}

/** Whether code runs at a site, in this contract's storage, that was not followed and may store to transient storage. */
export function mayStoreUnseen(site: Site): boolean {
  const expression = site.step.kind === "solidity" ? site.step.expression : undefined;
  if (expression?.kind !== "internal-call") return site.name === "delegatecall" || site.name === "indirect-call";
  return !expression.callee.body || reachesBuiltin(expression.callee, "tstore");
}

/** Whether a slot is also written by Solidity, or may be by an inherited entry point or a modifier that no run covers. */
export function isStoredOutOfSight(store: Site): boolean {
  const variable = variableAt(store.arg(0), "slot");
  const isUnseen = (callable: Callable): boolean =>
    callable.kind === "modifier"
      ? store.run.skipped.has(callable)
      : ["external", "public"].includes(callable.visibility) && callable.span.source !== store.query.unit?.name;
  const assigns = ({ body }: Callable): boolean =>
    statementsIn(body).some(
      (each) =>
        each.kind === "assign" &&
        each.targets.some((target) => target?.kind === "variable" && target.variable === variable),
    );
  return hostsOf(store)
    .flatMap(({ linearization }) => linearization.flatMap(({ callables }) => callables))
    .some(
      (callable) =>
        (isUnseen(callable) && reachesBuiltin(callable, "tstore")) || (variable !== undefined && assigns(callable)),
    );
}
