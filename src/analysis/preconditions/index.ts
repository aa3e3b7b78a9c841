import type { AssemblyBlock, Callable, Program } from "../../solidity/model.js";
import type { Span } from "../../yul/ast.js";
import { type Facts, perFacts, type Sighting } from "../facts.js";
import { runCallable } from "../run.js";
import { survey } from "../survey.js";
import type { Run } from "../trace.js";
import type { Witness } from "../values/witness.js";
import { allCallersSeen, faultsOf, verdicts } from "../verdict.js";
import { breakageOf, type Call, meets } from "./check.js";
import type { Clause } from "./clause.js";
import { inferRequirement, type Requirement, takesPrecondition } from "./infer.js";
import { type Site, sitesOf } from "./sites.js";
import { conditionText } from "./text.js";

export type { Clause, Quantity, Sum } from "./clause.js";
export type { Requirement };

type Requirements = ReadonlyMap<AssemblyBlock, Requirement>;

/** What one call in the source does about the condition of one block of its callee. */
export type CheckedCall = {
  readonly span: Span;
  readonly callee: Callable;
  /** It may be in an imported file. */
  readonly block: Span;
  readonly condition: string;
} & (
  | { readonly outcome: "met" | "not-shown" }
  /** `broken` is the clause that fails. The run of `at` may start in a caller of the function that makes the call. */
  | { readonly outcome: "broken"; readonly broken: string; readonly witness: Witness; readonly at: Sighting }
);

function requirementsIn(program: Program, blocks: readonly AssemblyBlock[], run: Run): Requirements {
  return new Map(
    blocks.flatMap((block) => {
      const requirement = inferRequirement(program, block, run);
      return requirement ? [[block, requirement] as const] : [];
    }),
  );
}

const ownRequirements = perFacts((facts): Requirements => {
  const program = facts.solidity?.program;
  // Nobody can be held to a condition on the arguments that come from outside.
  const exposed = new Set(
    faultsOf(facts).flatMap(({ run, step }) =>
      run.external && step.visit?.block?.owner === run.root ? step.visit?.block : [],
    ),
  );
  const isOpen = (block: AssemblyBlock): boolean =>
    !exposed.has(block) && ["unproved", "violated"].includes(verdicts(facts).get(block)?.kind ?? "");
  return new Map(
    facts.runs.flatMap((run) =>
      program && run.root && !run.external && takesPrecondition(run.root)
        ? [...requirementsIn(program, run.root.blocks.filter(isOpen), run)]
        : [],
    ),
  );
});

/** The file's own unproved blocks that are proved under a condition on their function's arguments. */
export const requirementsOf = perFacts(
  (facts): Requirements =>
    new Map([...ownRequirements(facts)].filter(([block]) => verdicts(facts).get(block)?.kind === "unproved")),
);

const alone = new WeakMap<Callable, Requirements>();

/** The conditions of a function's blocks, whichever file it is in, and whatever its callers are known to pass. */
export function preconditionsOf(program: Program, callable: Callable): Requirements {
  let requirements = alone.get(callable);
  if (!requirements) {
    const blocks = takesPrecondition(callable)
      ? callable.blocks.filter(({ body }) => body && survey(body).touchesMemory)
      : [];
    requirements =
      blocks.length > 0 ? requirementsIn(program, blocks, runCallable(program, callable, false)) : new Map();
    alone.set(callable, requirements);
  }
  return requirements;
}

/** It says where the function may reach, and not only that an array is long enough for a fixed access. */
const isOnOffset = (clause: Clause): boolean =>
  clause.kind === "memory" || clause.sum.parts.some(({ factor }) => factor < 0n);

/** Whether a function makes no attempt to bound an offset or a pointer that it is given, and leaves that to its callers. */
export const isRawAccessor = (program: Program, callable: Callable): boolean =>
  [...preconditionsOf(program, callable).values()].some(({ clauses }) =>
    clauses.some((clause) => isOnOffset(clause) && clause.guard !== "related"),
  );

/** Every call in the file to a function that has a condition, once for each such block. */
export const callsOf = perFacts((facts): readonly CheckedCall[] => {
  if (!facts.solidity) return [];
  const { program, unit } = facts.solidity;
  return sitesOf(facts).flatMap((site) => {
    const { span, callee } = site;
    const isOwn = callee.span.source === unit.name;
    const requirements = isOwn ? ownRequirements(facts) : preconditionsOf(program, callee);
    return callee.blocks.flatMap((block): CheckedCall[] => {
      const requirement = requirements.get(block);
      if (!requirement) return [];
      const checked = { span, callee, block: block.span, condition: requirement.condition };
      if (isMetAt(site, requirement, facts)) return [{ ...checked, outcome: "met" }];
      // An entry point's inputs make the strongest case.
      for (const call of site.calls.toSorted((a, b) => Number(b.run.external) - Number(a.run.external))) {
        const breakage = meets(call, requirement) ? undefined : breakageOf(call, block, requirement);
        if (!breakage) continue;
        const at = { step: call.step, run: call.run };
        return [
          { ...checked, outcome: "broken", broken: conditionText([breakage.clause]), witness: breakage.witness, at },
        ];
      }
      return [{ ...checked, outcome: "not-shown" }];
    });
  });
});

/** It is met for any arguments of the caller or, if all calls of the caller are in sight, for those that it gets. */
function isMetAt({ caller, calls }: Site, requirement: Requirement, facts: Facts): boolean {
  const isAlone = ({ run, step }: Call): boolean => run.root === caller && step.frame?.calls.length === 0;
  const allMeet = (some: readonly Call[]): boolean =>
    some.length > 0 && some.every((call) => !call.run.speculative && !call.run.exhausted && meets(call, requirement));
  const proving = calls.filter(({ run }) => !run.contract);
  if (allMeet(proving.filter(isAlone))) return true;
  return allCallersSeen(caller, facts) && allMeet(proving.filter((call) => !isAlone(call)));
}
