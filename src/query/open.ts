import { analyseUnit, analyseYul } from "../analysis/facts.js";
import type { Callable, Program, SourceUnit } from "../solidity/model.js";
import type { Block, Span } from "../yul/ast.js";
import { Query } from "./query.js";
import type { Site } from "./site.js";

/** Analyses the functions that hold or reach assembly. By default those of the whole file. */
export const queryUnit = (program: Program, unit: SourceUnit, callables?: readonly Callable[]): Query =>
  new Query(analyseUnit(program, unit, callables));

/** Analyses the code of one object of a Yul file. The block must have passed the static safety checker. */
export const queryYul = (code: Block, text: (span: Span) => string): Query => new Query(analyseYul(code, text));

/**
 * Whether a site was seen only in its own function's run, although the file calls that function and every such call
 * was followed. `others` are the sites at which the same was found.
 */
export function isAvoidedByCallers({ run, step, query, block, callers }: Site, others: readonly Site[]): boolean {
  const { root } = run;
  if (!root || !block || run.external || root.visibility === "public" || root.escapes || callers.length > 0)
    return false;
  const { runs } = query.facts;
  return (
    others.every((other) => other.root === root) &&
    runs.every(({ skipped, exhausted }) => !exhausted && !skipped.has(root)) &&
    query.facts.steps("enter").some((at) => at.run.root !== root && at.step.visit?.block === step.visit?.block)
  );
}
