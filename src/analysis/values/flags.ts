import { learnCondition } from "./conditions.js";
import { commonKnowledge, type Knowledge } from "./knowledge.js";
import { minus } from "./linear.js";
import type { Alternative } from "./merge.js";
import type { Term } from "./term.js";

/** A flag that is merged from flags is followed this far, as each level may double the work. */
const MAX_NESTING = 4;

let nesting = 0;

/** Adds to a draft what made a symbol non-zero, or zero: the test that it holds, or the paths that can have set it so. */
export function learnBehindFlag(draft: Knowledge, flag: Term, truth: boolean): void {
  const { origin } = flag;
  // A `bool` has no significant bit of its own: any word but zero is true.
  if (origin?.kind === "narrowed" && origin.significant === 0n) learnCondition(draft, origin.clean, truth);
  if (origin?.kind !== "merged" || !origin.alternatives || nesting >= MAX_NESTING) return;
  if (!flag.isBoolean && !origin.alternatives.some(({ value }) => value.value !== undefined)) return;
  nesting++;
  try {
    learnOfPaths(draft, origin.alternatives, truth);
  } finally {
    nesting--;
  }
}

function learnOfPaths(draft: Knowledge, alternatives: readonly Alternative[], truth: boolean): void {
  const possible = alternatives.flatMap((path) => {
    const known = path.known.assume(path.value, truth);
    return known ? [{ ...path, known }] : [];
  });
  const [first] = possible;
  if (!first) {
    draft.contradictory = true;
    return;
  }
  draft.learnAll(commonKnowledge(possible.map(({ known }) => known)));
  for (const [merged, value] of first.peers ?? []) {
    if (possible.every(({ peers }) => peers?.get(merged) === value))
      draft.learnZero(minus(draft.integer(merged), draft.integer(value)));
  }
}
