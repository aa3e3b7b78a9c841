import { Memo } from "../analysis/memo.js";
import { isBuiltin, type Run, type Step, succeeds } from "../analysis/trace.js";
import type { Term } from "../analysis/values/term.js";
import { isPure } from "../analysis/values/word.js";

export const CALLS = ["call", "callcode", "delegatecall", "staticcall"];
export const CREATIONS = ["create", "create2"];
export const LOGS = ["log0", "log1", "log2", "log3", "log4"];
export const COMPARISONS = ["lt", "gt", "slt", "sgt", "eq"];

const isCompiled = (step: Step, ...whats: readonly string[]): boolean =>
  step.kind === "solidity" && whats.includes(step.what);

function writesStorage(step: Step): boolean {
  if (step.kind !== "solidity") return isBuiltin(step, "sstore", "tstore");
  const { what, expression } = step;
  if (what !== "store") return what === "push";
  const holder = expression && "base" in expression ? expression.base.type : undefined;
  return !(holder && "location" in holder && holder.location === "memory");
}

const logs = (step: Step): boolean => isBuiltin(step, ...LOGS) || isCompiled(step, "emit");

/** What a step can be said to do, whether assembly or compiled code does it. */
export const DEEDS = {
  /** The call ends with its effects kept, or the run's root returns. */
  succeed: succeeds,
  test: ({ kind }: Step): boolean => kind === "branch" || kind === "switch",
  /** It runs another account's code, and so replaces the returndata. */
  call: (step: Step): boolean => isBuiltin(step, ...CALLS, ...CREATIONS) || isCompiled(step, ...CALLS, "external-call"),
  log: logs,
  "write storage": writesStorage,
  record: (step: Step): boolean => logs(step) || writesStorage(step),
  /** The contract's own code runs, and the analysis did not follow it. It may test or change anything. */
  "run unseen code": (step: Step): boolean => isCompiled(step, "internal-call", "indirect-call", "modifier"),
} as const;

export type Deed = keyof typeof DEEDS;

/** The values that a step takes. */
export function operandsOf(step: Step): readonly Term[] {
  switch (step.kind) {
    case "builtin":
    case "call":
      return step.args;
    case "branch":
      return [step.condition];
    case "switch":
      return [step.subject];
    case "assign":
      return [step.value];
    case "finish":
      return step.results;
    case "solidity":
      return step.operands;
    default:
      return [];
  }
}

/** The values that a step acts on. What only computes, or passes a value along, has none. */
export function actedOn(step: Step): readonly Term[] {
  const isInert =
    step.kind === "builtin" ? isPure(step.name) || step.name === "pop" : ["call", "assign"].includes(step.kind);
  return isInert ? [] : operandsOf(step);
}

/** A function of a run that is worked out once. */
export function perRun<Result extends object>(compute: (run: Run) => Result): (run: Run) => Result {
  const results = new Memo<Run, Result>();
  return (run) => results.of(run, compute);
}

export function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
