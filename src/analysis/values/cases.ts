import { learnCondition } from "./conditions.js";
import type { Knowledge } from "./knowledge.js";
import { minus, single } from "./linear.js";
import type { Alternative } from "./merge.js";
import type { Term } from "./term.js";

/** Values that a proof may take case by case: a flag, a choice between two values, and a merge of a few paths. */

const MAX_PATHS = 3;

function pathsOf({ origin }: Term): readonly Alternative[] | undefined {
  const paths = origin?.kind === "merged" ? origin.alternatives : undefined;
  return paths && paths.length <= MAX_PATHS ? paths : undefined;
}

export const isChoice = (atom: Term): boolean =>
  atom.operator === "select" || atom.operator === "lt" || atom.operator === "iszero" || pathsOf(atom) !== undefined;

/** Each adds one case to a draft. Together they cover all that can be. */
export function casesOf(choice: Term): ((draft: Knowledge) => void)[] {
  const equate = (draft: Knowledge, value: Term): void => {
    draft.learnZero(minus(single(choice), draft.integer(value)));
  };
  const paths = pathsOf(choice)?.map(({ value, known }) => (draft: Knowledge) => {
    draft.learnAll(known);
    equate(draft, value);
  });
  return (
    paths ??
    [true, false].map((truth) => (draft) => {
      learnCondition(draft, choice.operator === "select" ? choice.input(0) : choice, truth);
      if (choice.operator === "select") equate(draft, choice.input(truth ? 1 : 2));
    })
  );
}
