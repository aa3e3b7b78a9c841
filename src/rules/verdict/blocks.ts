import { verdicts } from "../../analysis/verdict.js";
import type { BlockResult } from "../../findings/diagnostic.js";
import type { Query } from "../../query/index.js";
import { describeFault } from "./support/breach-text.js";
import { describeUnproved } from "./support/verdict-text.js";

/** The analysis's verdict on each block of a file, with its reason in words. */
export const blockResults = (query: Query): BlockResult[] =>
  [...verdicts(query.facts)].map(([{ span, annotated }, verdict]) => ({
    span,
    annotated,
    memory: verdict.kind,
    ...(verdict.kind === "violated" && { reason: describeFault(verdict.violation) }),
    ...(verdict.kind === "unproved" && { reason: describeUnproved(verdict.fault) }),
  }));
