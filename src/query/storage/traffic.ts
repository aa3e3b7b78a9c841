import type { Term } from "../../analysis/values/term.js";
import type { Callable } from "../../solidity/model.js";
import type { Query } from "../query.js";
import type { Site } from "../site.js";
import { reachesBuiltin, statementsIn } from "../solidity-code.js";
import { append } from "../steps.js";
import { hostsOf, variableAt } from "./layout.js";

const MAX_DEPTH = 4;
/** Compiled code may use any slot up to here, without naming it. */
const LAST_DECLARED_SLOT = 1n << 32n;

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

/**
 * Loads of a hashed constant slot from one kind of storage, which the file only stores to in the other kind and never
 * loads from there, each with such a store.
 */
export function loadsFromOtherStorage(query: Query): { readonly load: Site; readonly store: Site }[] {
  const bySlot = new Map<bigint, Site[]>();
  for (const site of query.builtins("tload", "tstore", "sload", "sstore")) {
    const { constant = 0n } = site.arg(0);
    if (constant > LAST_DECLARED_SLOT) append(bySlot, constant, site);
  }
  return [...bySlot.values()].flatMap((sites) => {
    const names = new Set(sites.map(({ name }) => name));
    const store = sites.find((site) => site.is("tstore", "sstore"));
    const loads = sites.filter((site) => site.is(store?.is("tstore") ? "sload" : "tload"));
    return store && names.size === 2 ? loads.map((load) => ({ load, store })) : [];
  });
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
