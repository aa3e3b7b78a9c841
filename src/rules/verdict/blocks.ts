import type { Query } from "../../query/index.js";
import { conditionOf, verdicts } from "../../query/memory/index.js";
import type { BlockResult } from "../../findings/diagnostic.js";
import { reasonOf } from "./reasons.js";

/** The analysis's verdict on each block of a file, with its reason in words. Calls are counted later, over the project. */
export const blockResults = (query: Query): BlockResult[] =>
  verdicts(query).map((verdict) => {
    const { block, kind } = verdict;
    const condition = conditionOf(query, block);
    return {
      span: block.span,
      annotated: block.annotated,
      memory: kind,
      ...((kind === "violated" || kind === "unproved") && { reason: reasonOf(verdict) }),
      ...(condition !== undefined && { requires: { condition, calls: 0, met: 0 } }),
    };
  });
