import type { AssemblyBlock, Callable } from "../solidity/model.js";
import { type Facts, perFacts, type Sighting } from "./facts.js";
import { isInMemory } from "./memory/objects.js";
import { survey } from "./survey.js";
import { faultsOf, violationsOf } from "./violations/index.js";
import type { Fault, Violation } from "./violations/violation.js";

export { type Fault, faultsOf, type Violation, violationsOf };

export type Verdict =
  | { readonly kind: "untouched" | "proved" }
  | { readonly kind: "violated"; readonly violation: Violation }
  /** Without a fault, no path that the analysis found reaches the block, or it has no tree. */
  | { readonly kind: "unproved"; readonly fault: Fault | undefined };

/** The verdict on each block of the file. */
export const verdicts = perFacts(judgeBlocks);

function judgeBlocks(facts: Facts): ReadonlyMap<AssemblyBlock, Verdict> {
  const faults = groupByBlock(faultsOf(facts));
  const violated = groupByBlock(violationsOf(facts));
  const entries = groupByBlock(facts.steps("enter"));
  const callables = facts.solidity?.unit.callables ?? [];
  const judge = (block: AssemblyBlock): Verdict => {
    if (isUntouched(block)) return { kind: "untouched" };
    const { owner } = block;
    const isAlone = ({ run, step }: Sighting): boolean => run.root === owner && step.frame?.calls.length === 0;
    const all = faults.get(block) ?? [];
    const visits = entries.get(block) ?? [];
    const own = all.filter(isAlone);
    const isComplete = facts.runs.every(({ root, exhausted }) => root !== owner || !exhausted);
    const byCallers =
      own.length > 0 && all.every(isAlone) && visits.some((visit) => !isAlone(visit)) && allCallersSeen(owner, facts);
    if (byCallers) return { kind: "proved" };
    const shown = violated.get(block) ?? [];
    const violation = shown.find(({ resumes }) => resumes) ?? shown[0];
    if (violation) return { kind: "violated", violation };
    const fault = own.find(({ breach }) => breach.kind === "budget") ?? own[0];
    return !fault && isComplete && visits.some(isAlone) ? { kind: "proved" } : { kind: "unproved", fault };
  };
  return new Map(callables.flatMap(({ blocks }) => blocks.map((block) => [block, judge(block)] as const)));
}

function isUntouched({ body, references }: AssemblyBlock): boolean {
  if (!body) return false;
  const { touchesMemory, assigned } = survey(body);
  const assignsPointer = [...references].some(
    ([name, { variable }]) => assigned.has(name) && isInMemory(variable.type),
  );
  return !touchesMemory && !assignsPointer;
}

/** A private function has no callers but those in its file, so their runs cover all that can happen in it. */
export function allCallersSeen(callee: Callable, { solidity, runs }: Facts): boolean {
  if (
    callee.kind !== "function" ||
    callee.visibility !== "private" ||
    callee.escapes ||
    callee.callees.includes(callee)
  )
    return false;
  const callers = solidity?.unit.callables.filter(({ callees }) => callees.includes(callee)) ?? [];
  return runs.every(
    ({ root, contract, speculative, exhausted, skipped }) =>
      !root || contract !== undefined || !callers.includes(root) || !(speculative || exhausted || skipped.has(callee)),
  );
}

function groupByBlock<Item extends Sighting>(items: readonly Item[]): Map<AssemblyBlock | undefined, Item[]> {
  const groups = new Map<AssemblyBlock | undefined, Item[]>();
  for (const item of items) {
    const group = groups.get(item.step.visit?.block);
    if (group) group.push(item);
    else groups.set(item.step.visit?.block, [item]);
  }
  return groups;
}
